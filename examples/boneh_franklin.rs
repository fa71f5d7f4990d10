//! Boneh and Franklin's identity-based scheme as a key encapsulation: anyone can make a key that only the
//! holder of an identity can recover.
//!
//! **An illustration, unaudited.** This is the basic scheme, with no transform against chosen ciphertexts, and
//! it follows no standard's encoding. Only the calls of `secret` are constant-time: see docs/security.md.
//!
//!     cargo run --release --features secret --example boneh_franklin

use ark_ec::{AffineRepr, pairing::Pairing};
use ark_ff::{Field, UniformRand};
use parabola_pairing::bls12_381::{Bls12_381, Fq12, Fr, G1Affine, G2Affine, hash_to_g2};
use parabola_pairing::group::{G1, Group};
use parabola_pairing::{Error, secret};
use sha2::{Digest, Sha256};

const DOMAIN: &[u8] = b"EXAMPLE-IBE-V01-CS01-with-BLS12381G2_XMD:SHA-256_SSWU_RO_";

/// The authority's public key s·g, for its master secret s.
pub fn public_key(master: Fr) -> G1Affine {
    secret::mul(G1Affine::generator(), master)
}

/// The private key s·H(identity), which the authority hands to its owner.
pub fn extract(master: Fr, identity: &[u8]) -> G2Affine {
    secret::mul(hash_to_g2(identity, DOMAIN), master)
}

/// The capsule r·g and its key, from e(s·g, H(identity))^r. The scalar r must be random, secret and used once.
///
/// The authority's key is trusted to be a point of G1 other than the identity.
pub fn encapsulate(authority: G1Affine, identity: &[u8], r: Fr) -> (G1Affine, [u8; 32]) {
    // Both of these points are public.
    let base = Bls12_381::pairing(authority, hash_to_g2(identity, DOMAIN));
    (secret::mul(G1Affine::generator(), r), derive_key(secret::pow(base, r).0))
}

/// The capsule's key, from e(r·g, s·H(identity)).
pub fn decapsulate(private_key: G2Affine, capsule: G1Affine) -> Result<[u8; 32], Error> {
    // `secret` trusts its points, and this one comes from outside.
    G1::<Bls12_381>::check(&capsule)?;
    Ok(derive_key(secret::pairing(capsule, private_key).0))
}

/// Hashes the limbs as they are stored, since arkworks' serialization does arithmetic in variable time.
fn derive_key(shared: Fq12) -> [u8; 32] {
    let limbs = shared.to_base_prime_field_elements().flat_map(|coefficient| coefficient.0.0);
    limbs.fold(Sha256::new(), |hash, limb| hash.chain_update(limb.to_le_bytes())).finalize().into()
}

fn main() -> Result<(), Error> {
    // This generator has a fixed seed. Real secrets come from the operating system's.
    let rng = &mut ark_std::test_rng();
    let master = Fr::rand(rng);
    let (capsule, key) = encapsulate(public_key(master), b"alice", Fr::rand(rng));

    for name in ["alice", "bob"] {
        let recovered = decapsulate(extract(master, name.as_bytes()), capsule)?;
        println!("{name} recovers the key: {}", recovered == key);
    }
    Ok(())
}
