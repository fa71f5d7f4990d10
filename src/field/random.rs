//! Uniformly random integers and elements, in any finite field.

use alloc::vec;
use alloc::vec::Vec;

use ark_std::rand::RngCore;
use num_bigint::BigUint;

use super::Field;

/// An integer from 0 to `bound` − 1, for a positive bound.
pub(crate) fn random_below(bound: &BigUint, rng: &mut (impl RngCore + ?Sized)) -> BigUint {
    // With 128 bits to spare, no test can see the bias of the remainder.
    let mut bytes = vec![0; bound.bits().div_ceil(8) as usize + 16];
    rng.fill_bytes(&mut bytes);
    BigUint::from_bytes_le(&bytes) % bound
}

/// An element of the field of `a`.
pub(crate) fn random_like<F: Field>(a: &F, rng: &mut (impl RngCore + ?Sized)) -> F {
    let p = a.characteristic();
    a.with_digits(&(0..a.degree()).map(|_| random_below(&p, rng)).collect::<Vec<_>>())
}
