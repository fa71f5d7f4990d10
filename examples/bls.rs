//! Verifies BLS signatures under a fixed public key in G1.
//!
//! A signature σ on m is valid if t(key, H(m)) · t(−g, σ) = 1. Both G1 points are fixed.
//!
//! To lift it: `cargo add ark-bls12-381@0.6 ark-ec@0.6 ark-ff@0.6 sha2@0.10`.

use ark_bls12_381::{Fr, G1Affine, G2Affine, G2Projective, g2};
use ark_ec::hashing::{HashToCurve, curve_maps::wb::WBMap, map_to_curve_hasher::MapToCurveBasedHasher};
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{Zero, field_hashers::DefaultFieldHasher};
use parabola_pairing::{Error, FixedP};

const DOMAIN: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_";

fn hash(message: &[u8]) -> G2Affine {
    type Hasher = MapToCurveBasedHasher<G2Projective, DefaultFieldHasher<sha2::Sha256>, WBMap<g2::Config>>;
    Hasher::new(DOMAIN).and_then(|hasher| hasher.hash(message)).expect("the map is defined everywhere")
}

struct Verifier {
    key: FixedP,
    minus_generator: FixedP,
}

impl Verifier {
    /// Gives `None` for a key outside G1, and for the identity, under which every message has a signature.
    fn new(key: G1Affine) -> Option<Self> {
        let key = FixedP::new(key).ok().filter(|_| !key.is_zero())?;
        Some(Self { key, minus_generator: FixedP::new(-G1Affine::generator()).ok()? })
    }

    /// Fails if the signature is not a point of G2.
    fn verify(&self, message: &[u8], signature: G2Affine) -> Result<bool, Error> {
        let product =
            FixedP::tate_product(&[(&self.key, hash(message)), (&self.minus_generator, signature)])?;
        // arkworks writes the target group additively, so 1 is `zero`.
        Ok(product.is_zero())
    }
}

fn main() -> Result<(), Error> {
    let secret = Fr::from(0x5ec2e7);
    let verifier = Verifier::new((G1Affine::generator() * secret).into_affine()).expect("the key is valid");
    let signature = (hash(b"pay 5") * secret).into_affine();
    for message in ["pay 5", "pay 50"] {
        println!("valid for {message:?}: {}", verifier.verify(message.as_bytes(), signature)?);
    }
    Ok(())
}
