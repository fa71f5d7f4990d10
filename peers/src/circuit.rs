//! A circuit for Groth16: knowledge of a preimage under a toy hash in the style of MiMC.

use ark_ff::PrimeField;
use ark_relations::gr1cs::{ConstraintSynthesizer, ConstraintSystemRef, SynthesisError, Variable};
use ark_relations::lc;

const ROUNDS: u64 = 16;

/// The statement that the public input is the digest of `secret`. Round i is x ← (x + i)³.
#[derive(Clone, Copy)]
pub struct HashChain<F> {
    pub secret: F,
}

impl<F: PrimeField> HashChain<F> {
    pub fn digest(&self) -> F {
        (1..=ROUNDS).fold(self.secret, |x, i| (x + F::from(i)).pow([3]))
    }
}

impl<F: PrimeField> ConstraintSynthesizer<F> for HashChain<F> {
    fn generate_constraints(self, system: ConstraintSystemRef<F>) -> Result<(), SynthesisError> {
        let (mut value, mut x) = (self.secret, system.new_witness_variable(|| Ok(self.secret))?);
        for i in 1..=ROUNDS {
            let shifted = || lc!() + x + (F::from(i), Variable::One);
            value += F::from(i);
            let square = system.new_witness_variable(|| Ok(value.square()))?;
            value *= value.square();
            let cube = match i {
                ROUNDS => system.new_input_variable(|| Ok(value))?,
                _ => system.new_witness_variable(|| Ok(value))?,
            };
            system.enforce_r1cs_constraint(shifted, shifted, || lc!() + square)?;
            system.enforce_r1cs_constraint(shifted, || lc!() + square, || lc!() + cube)?;
            x = cube;
        }
        Ok(())
    }
}
