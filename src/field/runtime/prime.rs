//! Vectors over Fp for an odd p.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crypto_bigint::{U64, U128, U256, U384, U512, U768, U1024, U2048, U4096, Word};
use num_bigint::BigUint;

use super::modulus::Modulus;
use super::ring::is_zero;

/// Fp, acting on vectors whose entries lie end to end, each of the same number of words.
///
/// Only this layer is compiled once per width. An operation on two vectors stops with the shorter.
pub(super) trait PrimeField: Send + Sync {
    fn one(&self) -> &[Word];
    /// The entry for an integer less than p.
    fn entry(&self, integer: &BigUint) -> Vec<Word>;
    fn integer(&self, entry: &[Word]) -> BigUint;
    /// `None` for zero.
    fn inverse(&self, entry: &[Word]) -> Option<Vec<Word>>;

    /// a += b.
    fn add(&self, a: &mut [Word], b: &[Word]);
    /// a −= b.
    fn sub(&self, a: &mut [Word], b: &[Word]);
    /// a += c·b, for one entry c. Zeros cost nothing, and neither does ±1 in b.
    fn add_scaled(&self, a: &mut [Word], c: &[Word], b: &[Word]);
}

/// Fp at the least width that holds p. `None` if p is even or too wide.
pub(super) fn prime_field(p: &BigUint) -> Option<Box<dyn PrimeField>> {
    match p.bits() {
        0..=64 => boxed::<{ U64::LIMBS }>(p),
        65..=128 => boxed::<{ U128::LIMBS }>(p),
        129..=256 => boxed::<{ U256::LIMBS }>(p),
        257..=384 => boxed::<{ U384::LIMBS }>(p),
        385..=512 => boxed::<{ U512::LIMBS }>(p),
        513..=768 => boxed::<{ U768::LIMBS }>(p),
        769..=1024 => boxed::<{ U1024::LIMBS }>(p),
        1025..=2048 => boxed::<{ U2048::LIMBS }>(p),
        2049..=4096 => boxed::<{ U4096::LIMBS }>(p),
        _ => None,
    }
}

fn boxed<const L: usize>(p: &BigUint) -> Option<Box<dyn PrimeField>> {
    Some(Box::new(Modulus::<L>::new(p)?))
}

impl<const L: usize> PrimeField for Modulus<L> {
    fn one(&self) -> &[Word] {
        self.one()
    }

    fn entry(&self, integer: &BigUint) -> Vec<Word> {
        self.residue(integer).into()
    }

    fn integer(&self, entry: &[Word]) -> BigUint {
        self.integer(first(entry))
    }

    fn inverse(&self, entry: &[Word]) -> Option<Vec<Word>> {
        Some(self.inverse(first(entry))?.into())
    }

    fn add(&self, a: &mut [Word], b: &[Word]) {
        update(a, b, |a, b| self.add(a, b));
    }

    fn sub(&self, a: &mut [Word], b: &[Word]) {
        update(a, b, |a, b| self.sub(a, b));
    }

    fn add_scaled(&self, a: &mut [Word], c: &[Word], b: &[Word]) {
        if is_zero(c) {
            return;
        }
        let (c, one) = (first(c), self.one());
        let minus_one = self.sub(&[0; L], one);
        update(a, b, |a, b| match b {
            _ if b == one => self.add(a, c),
            _ if *b == minus_one => self.sub(a, c),
            _ => self.add(a, &self.mul(c, b)),
        });
    }
}

fn first<const L: usize>(vector: &[Word]) -> &[Word; L] {
    &vector.as_chunks().0[0]
}

/// aᵢ = operation(aᵢ, bᵢ) wherever bᵢ is not zero.
fn update<const L: usize>(
    a: &mut [Word],
    b: &[Word],
    operation: impl Fn(&[Word; L], &[Word; L]) -> [Word; L],
) {
    for (a, b) in a.as_chunks_mut().0.iter_mut().zip(b.as_chunks().0) {
        if !is_zero(b) {
            *a = operation(a, b);
        }
    }
}
