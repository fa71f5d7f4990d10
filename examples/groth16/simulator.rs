//! Makes Groth16 keys and proofs without a circuit: whoever knows a key's trapdoor can prove anything.

use ark_ec::{CurveGroup, pairing::Pairing};
use ark_ff::UniformRand;
use ark_serialize::CanonicalSerialize;
use ark_std::rand::Rng;

/// The discrete logarithms of a verifying key's points.
pub struct Trapdoor<E: Pairing> {
    alpha: E::ScalarField,
    beta: E::ScalarField,
    gamma: E::ScalarField,
    delta: E::ScalarField,
    bases: Vec<E::ScalarField>,
}

impl<E: Pairing> Trapdoor<E> {
    /// A random key for that many public inputs.
    pub fn new(inputs: usize, rng: &mut impl Rng) -> Self {
        let [alpha, beta, gamma, delta] = [(); 4].map(|()| E::ScalarField::rand(rng));
        Self { alpha, beta, gamma, delta, bases: (0..=inputs).map(|_| E::ScalarField::rand(rng)).collect() }
    }

    /// The bytes of the verifying key.
    pub fn key(&self) -> Vec<u8> {
        let [beta, gamma, delta] = [self.beta, self.gamma, self.delta].map(point::<E::G2>);
        let bases: Vec<_> = self.bases.iter().copied().map(point::<E::G1>).collect();
        encode((point::<E::G1>(self.alpha), beta, gamma, delta, bases))
    }

    /// The bytes of a valid proof for these inputs.
    pub fn prove(&self, inputs: &[E::ScalarField], rng: &mut impl Rng) -> Vec<u8> {
        let input = self.bases[1..].iter().zip(inputs).fold(self.bases[0], |sum, (base, x)| sum + *base * x);
        let [a, b] = [(); 2].map(|()| E::ScalarField::rand(rng));
        let c = (a * b - self.alpha * self.beta - input * self.gamma) / self.delta;
        encode((point::<E::G1>(a), point::<E::G2>(b), point::<E::G1>(c)))
    }
}

fn point<G: CurveGroup>(logarithm: G::ScalarField) -> G::Affine {
    (G::generator() * logarithm).into_affine()
}

fn encode(value: impl CanonicalSerialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    value.serialize_compressed(&mut bytes).expect("a vector takes any bytes");
    bytes
}
