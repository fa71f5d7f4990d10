//! The form in which a pairing computes with a small run-time field.
//!
//! An element borrows its field and has a fixed size, and so is `Copy`. In a small field, to count handles and to
//! find the length of each result would cost more than the arithmetic.

use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::ops::{AddAssign, MulAssign, Neg, SubAssign};

use num_bigint::BigUint;

use super::arithmetic::{Block, Words, to_block};
use super::modulus::Modulus;
use crate::field;

/// An element of a field that [fits in a block](super::arithmetic::Quotient::fits_block).
#[derive(Clone, Copy)]
pub struct Short<'a> {
    block: Block,
    modulus: &'a Modulus,
}

impl<'a> Short<'a> {
    pub(super) fn new(modulus: &'a Modulus, a: &[u64]) -> Option<Self> {
        modulus.ring.fits_block().then(|| Self { block: to_block(a), modulus })
    }

    fn with(&self, a: &[u64]) -> Self {
        Self { block: to_block(a), ..*self }
    }

    fn words(&self) -> Words {
        self.modulus.ring.element_of_block(&self.block)
    }
}

impl PartialEq for Short<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.block.iter().eq(&other.block)
    }
}

impl Eq for Short<'_> {}

impl Debug for Short<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        field::Finite::digits(self).fmt(f)
    }
}

impl AddAssign<&Self> for Short<'_> {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        self.modulus.ring.add_blocks(&mut self.block, &other.block);
    }
}

impl SubAssign<&Self> for Short<'_> {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        self.modulus.ring.sub_blocks(&mut self.block, &other.block);
    }
}

impl MulAssign<&Self> for Short<'_> {
    #[inline]
    fn mul_assign(&mut self, other: &Self) {
        self.modulus.ring.mul_blocks(&mut self.block, &other.block);
    }
}

field::by_value!([] Short<'_>);

impl Neg for Short<'_> {
    type Output = Self;
    fn neg(self) -> Self {
        self.with(&[]) - self
    }
}

impl field::Ring for Short<'_> {
    fn zero_like(&self) -> Self {
        self.with(&[])
    }

    fn one_like(&self) -> Self {
        self.with(self.modulus.ring.one())
    }

    fn is_zero(&self) -> bool {
        *self == self.zero_like()
    }

    fn is_one(&self) -> bool {
        *self == self.one_like()
    }

    #[inline]
    fn square(&self) -> Self {
        *self * self
    }

    fn inverse(&self) -> Option<Self> {
        self.modulus.ring.inverse(&self.words()).map(|inverse| self.with(&inverse))
    }
}

impl field::Finite for Short<'_> {
    type Working = Self;

    fn to_working(&self) -> Self {
        *self
    }

    fn from_working(working: Self) -> Self {
        working
    }

    fn characteristic(&self) -> BigUint {
        self.modulus.p.clone()
    }

    fn degree(&self) -> usize {
        self.modulus.f.len() - 1
    }

    fn digits(&self) -> Vec<BigUint> {
        self.modulus.ring.coefficients(&self.words())
    }

    fn with_digits(&self, digits: &[BigUint]) -> Self {
        self.with(&self.modulus.ring.element(digits))
    }

    fn same_field(&self, other: &Self) -> bool {
        self.modulus == other.modulus
    }

    fn frobenius(&self) -> Option<Self> {
        let ring = &self.modulus.ring;
        ring.frobenius_is_cheap().then(|| self.with(&ring.frobenius(&self.words())))
    }

    fn inversion_is_cheap(&self) -> bool {
        self.modulus.ring.inversion_is_cheap()
    }
}

impl field::Field for Short<'_> {}
