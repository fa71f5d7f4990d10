//! Verifies that a committed polynomial has the value y at z, from the bytes of Ethereum's EIP-4844.
//!
//! A proof π for the commitment C is valid if e(C − y·g + z·π, h) · e(−π, τ·h) = 1. Both G2 points are fixed.
//!
//! To lift it: `cargo add ark-ec@0.6 ark-ff@0.6 ark-serialize@0.6`.

use ark_ec::{AffineRepr, pairing::Pairing};
use ark_ff::{BigInteger, PrimeField, Zero};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Compress, Validate};
use parabola_pairing::bls12_381::{Bls12_381, Fr, G1Affine, G2Affine};
use parabola_pairing::group::{G1, G2, Group};
use parabola_pairing::{Error, G2Prepared, Merge};

/// The generator h of G2 and the trusted setup's τ·h, each with its table.
pub struct Setup([G2Prepared<Bls12_381>; 2]);

impl Setup {
    /// Reads τ·h.
    pub fn new(tau_h: &[u8]) -> Result<Self, Error> {
        // Building a table tests the subgroup.
        let tau_h = G2::<Bls12_381>::decode(tau_h, Compress::Yes, Validate::No)?;
        let prepare = |point| G2Prepared::with_table(point, Merge::default());
        Ok(Self([prepare(G2Affine::generator())?, prepare(tau_h)?]))
    }

    /// Whether the proof is valid. Bytes that are no point of G1, or no scalar, give an error.
    pub fn verify(&self, commitment: &[u8], z: &[u8], y: &[u8], proof: &[u8]) -> Result<bool, Error> {
        let (z, y) = (scalar(z)?, scalar(y)?);
        let points = G1::<Bls12_381>::decode_many(&[commitment, proof], Compress::Yes, Validate::Yes)?;
        let (commitment, proof) = (points[0], points[1]);
        let left = G1::<Bls12_381>::msm(&[-G1Affine::generator(), proof], &[y, z])? + commitment;
        // arkworks writes the target group additively, so 1 is `zero`.
        Ok(Bls12_381::multi_pairing([left, (-proof).into()], &self.0).is_zero())
    }
}

/// A big-endian number below r.
fn scalar(bytes: &[u8]) -> Result<Fr, Error> {
    let wrong_length = |_| Error::WrongLength { expected: 32, found: bytes.len() };
    let mut bytes: [u8; 32] = bytes.try_into().map_err(wrong_length)?;
    bytes.reverse();
    Fr::deserialize_compressed(&bytes[..]).map_err(|_| Error::NotCanonical)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // A toy setup, whose τ is known. It commits to X² + 1, which is 10 + (X − 3)(X + 3).
    let (tau, [mut tau_h, mut commitment, mut proof]) = (Fr::from(0x5ec2e7), [const { Vec::new() }; 3]);
    (G2Affine::generator() * tau).serialize_compressed(&mut tau_h)?;
    (G1Affine::generator() * (tau * tau + Fr::from(1))).serialize_compressed(&mut commitment)?;
    (G1Affine::generator() * (tau + Fr::from(3))).serialize_compressed(&mut proof)?;

    let setup = Setup::new(&tau_h)?;
    let encode = |n: u64| Fr::from(n).into_bigint().to_bytes_be();
    for y in [10, 11] {
        println!("the value at 3 is {y}: {}", setup.verify(&commitment, &encode(3), &encode(y), &proof)?);
    }
    Ok(())
}
