//! Verifies the beacons of a drand network such as quicknet: BLS signatures in G1, under one key in G2.
//!
//! A signature σ on a round is valid if e(H(round), K) · e(−σ, g) = 1. Both G2 points are fixed.
//!
//! To lift it: `cargo add ark-ec@0.6 ark-ff@0.6 ark-serialize@0.6 sha2@0.10`.

use ark_ec::{AffineRepr, pairing::Pairing};
use ark_ff::Zero;
use ark_serialize::{CanonicalSerialize, Compress, Validate};
use parabola_pairing::bls12_381::{Bls12_381, Fr, G1Affine, G2Affine, hash_to_g1};
use parabola_pairing::group::{G1, G2, Group};
use parabola_pairing::{Error, G2Prepared, Merge};
use sha2::{Digest, Sha256};

/// The domain of signatures in G1.
pub const DOMAIN: &[u8] = b"BLS_SIG_BLS12381G1_XMD:SHA-256_SSWU_RO_NUL_";

/// A network's key and the generator, each with its table.
pub struct Network([G2Prepared<Bls12_381>; 2]);

impl Network {
    /// Gives `None` for the identity, under which every round would have a signature.
    pub fn new(key: &[u8]) -> Result<Option<Self>, Error> {
        // Building a table tests the subgroup.
        let key = G2::<Bls12_381>::decode(key, Compress::Yes, Validate::No)?;
        let prepare = |point| G2Prepared::with_table(point, Merge::default());
        Ok(if key.is_zero() { None } else { Some(Self([prepare(key)?, prepare(G2Affine::generator())?])) })
    }

    /// Whether this is the network's signature on the round. Bytes that are no point of G1 give an error.
    pub fn verify(&self, round: u64, signature: &[u8]) -> Result<bool, Error> {
        let signature = G1::<Bls12_381>::decode(signature, Compress::Yes, Validate::Yes)?;
        // arkworks writes the target group additively, so 1 is `zero`.
        Ok(Bls12_381::multi_pairing([hash(round), -signature], &self.0).is_zero())
    }
}

fn hash(round: u64) -> G1Affine {
    hash_to_g1(&Sha256::digest(round.to_be_bytes()), DOMAIN)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // A toy network.
    let (secret, mut key, mut signature) = (Fr::from(0x5ec2e7), Vec::new(), Vec::new());
    (G2Affine::generator() * secret).serialize_compressed(&mut key)?;
    (hash(1000) * secret).serialize_compressed(&mut signature)?;

    let network = Network::new(&key)?.ok_or("the key is the identity")?;
    for round in [1000, 1001] {
        println!("valid for round {round}: {}", network.verify(round, &signature)?);
    }
    Ok(())
}
