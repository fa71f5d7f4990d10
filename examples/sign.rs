//! Signs with BLS in constant time: keys in G1 and signatures in G2, as Ethereum has them.
//!
//! **An illustration, unaudited.** It leaves out how a key is made, stored and wiped, and the proof of
//! possession that aggregation needs. Only the calls of `secret` are constant-time: see docs/security.md.
//!
//!     cargo run --release --features secret --example sign

use ark_ec::AffineRepr;
use ark_ff::{UniformRand, Zero};
use parabola_pairing::bls12_381::{Bls12_381, Fr, G1Affine, G2Affine, hash_to_g2};
use parabola_pairing::{Engine, Error, secret};

const DOMAIN: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_";

/// A scalar other than 0.
pub struct SecretKey(Fr);

impl SecretKey {
    /// Refuses 0, under which all messages have one signature.
    pub fn new(scalar: Fr) -> Option<Self> {
        (!scalar.is_zero()).then_some(Self(scalar))
    }

    /// The key that verifies this one's signatures.
    pub fn public_key(&self) -> G1Affine {
        secret::mul(G1Affine::generator(), self.0)
    }

    /// Hashing takes variable time, so the message must be public.
    pub fn sign(&self, message: &[u8]) -> G2Affine {
        secret::mul(hash_to_g2(message, DOMAIN), self.0)
    }
}

fn main() -> Result<(), Error> {
    // This generator has a fixed seed. A real key comes from the operating system's.
    let key = SecretKey::new(Fr::rand(&mut ark_std::test_rng())).expect("a random scalar is not 0");
    let (public_key, signature) = (key.public_key(), key.sign(b"pay 5"));

    for message in ["pay 5", "pay 50"] {
        let hash = hash_to_g2(message.as_bytes(), DOMAIN);
        let is_valid = Bls12_381::product_is_one([public_key, -G1Affine::generator()], [hash, signature])?;
        println!("valid for {message:?}: {is_valid}");
    }
    Ok(())
}
