//! Verifies Groth16 proofs from their bytes, one or a batch, on any engine.
//!
//! A proof (A, B, C) is valid if e(A, B) · e(I, −γ) · e(C, −δ) = e(α, β), where I = I₀ + Σ xᵢ·Iᵢ over the
//! public inputs xᵢ. Keys and proofs are in ark-groth16's compressed encoding.

use ark_ec::pairing::PairingOutput;
use ark_ff::{AdditiveGroup, Field};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Compress, SerializationError, Validate};
use ark_std::rand::{CryptoRng, Rng};
use parabola_pairing::group::{G1, G2, Group};
use parabola_pairing::{Engine, Error, G2Prepared, Merge};

/// A verifying key, with everything that does not depend on a proof worked out.
pub struct Verifier<E: Engine> {
    alpha_beta: PairingOutput<E>,
    minus_gamma_delta: [G2Prepared<E>; 2],
    /// I₀, I₁, …
    bases: Vec<E::G1Affine>,
}

/// The A, B and C of some proofs.
struct Proofs<E: Engine> {
    a: Vec<E::G1Affine>,
    b: Vec<E::G2Affine>,
    c: Vec<E::G1Affine>,
}

impl<E: Engine> Verifier<E> {
    /// Reads a verifying key.
    pub fn new(key: &[u8]) -> Result<Self, SerializationError> {
        let (alpha, beta, gamma, delta, bases) =
            <(E::G1Affine, E::G2Affine, E::G2Affine, E::G2Affine, Vec<E::G1Affine>)>::deserialize_compressed(
                key,
            )?;
        if bases.is_empty() {
            return Err(SerializationError::InvalidData);
        }
        let prepare =
            |q| G2Prepared::with_table(q, Merge::default()).map_err(|_| SerializationError::InvalidData);
        let minus_gamma_delta = [prepare(-gamma)?, prepare(-delta)?];
        Ok(Self { alpha_beta: E::pairing(alpha, beta), minus_gamma_delta, bases })
    }

    /// Whether the proof is valid. Bytes that are no proof give an error, as does a wrong number of inputs.
    pub fn verify(&self, proof: &[u8], inputs: &[E::ScalarField]) -> Result<bool, Error> {
        let Proofs { a, b, c } = Proofs::<E>::decode(&[proof])?;
        let input = G1::<E>::msm(&self.bases[1..], inputs)? + self.bases[0];
        Ok(self.product(&a, &b, [input, c[0].into()]) == self.alpha_beta)
    }

    /// Whether every proof is valid. A bad batch passes once in 2¹²⁸ tries, if no prover can predict `rng`.
    pub fn verify_batch(
        &self,
        batch: &[(impl AsRef<[u8]>, impl AsRef<[E::ScalarField]>)],
        rng: &mut (impl Rng + CryptoRng),
    ) -> Result<bool, Error> {
        let proofs: Vec<_> = batch.iter().map(|(proof, _)| proof.as_ref()).collect();
        let Proofs { a, b, c } = Proofs::<E>::decode(&proofs)?;

        // Raise each proof's equation to a random weight, and multiply them all.
        let weights: Vec<E::ScalarField> =
            batch.iter().map(|_| rng.gen_range(1..=u128::MAX).into()).collect();
        let mut scalars = vec![E::ScalarField::ZERO; self.bases.len()];
        for ((_, inputs), weight) in batch.iter().zip(&weights) {
            let (left, right) = (self.bases.len() - 1, inputs.as_ref().len());
            if left != right {
                return Err(Error::LengthMismatch { left, right });
            }
            for (scalar, input) in scalars.iter_mut().zip([E::ScalarField::ONE].iter().chain(inputs.as_ref()))
            {
                *scalar += *input * weight;
            }
        }
        let sums = [G1::<E>::msm(&self.bases, &scalars)?, G1::<E>::msm(&c, &weights)?];
        Ok(self.product(&G1::<E>::mul_each(&a, &weights)?, &b, sums)
            == E::gt_pow(self.alpha_beta, scalars[0]))
    }

    /// Π e(Aᵢ, Bᵢ) · e(I, −γ) · e(C, −δ).
    fn product(&self, a: &[E::G1Affine], b: &[E::G2Affine], input_and_c: [E::G1; 2]) -> PairingOutput<E> {
        let left = a.iter().map(E::G1Prepared::from).chain(input_and_c.map(E::G1Prepared::from));
        E::multi_pairing(left, b.iter().map(G2Prepared::from).chain(self.minus_gamma_delta.clone()))
    }
}

impl<E: Engine> Proofs<E> {
    /// Decodes the points side by side, and tests their subgroups.
    fn decode(proofs: &[&[u8]]) -> Result<Self, Error> {
        let (g1, g2) = (E::G1Affine::default().compressed_size(), E::G2Affine::default().compressed_size());
        if let Some(proof) = proofs.iter().find(|proof| proof.len() != 2 * g1 + g2) {
            return Err(Error::WrongLength { expected: 2 * g1 + g2, found: proof.len() });
        }
        let part = |start: usize, length: usize| proofs.iter().map(move |proof| &proof[start..][..length]);
        let a_and_c: Vec<_> = part(0, g1).chain(part(g1 + g2, g1)).collect();
        let mut a = G1::<E>::decode_many(&a_and_c, Compress::Yes, Validate::Yes)?;
        let b = G2::<E>::decode_many(&part(g1, g2).collect::<Vec<_>>(), Compress::Yes, Validate::Yes)?;
        Ok(Self { c: a.split_off(proofs.len()), a, b })
    }
}
