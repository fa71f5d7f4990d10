//! Fp for an odd p of one word: the form in which a pairing computes with such a run-time field.
//!
//! An element carries its modulus, and so is `Copy`. A shared handle would cost more than the arithmetic.

use alloc::vec;
use alloc::vec::Vec;
use core::hint::select_unpredictable;
use core::ops::{AddAssign, MulAssign, Neg, SubAssign};

use num_bigint::BigUint;

/// An integer modulo p, in Montgomery's form with R = 2⁶⁴.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word {
    /// The least residue of R times the integer.
    value: u64,
    p: u64,
    /// 1/p modulo R.
    inverse: u64,
}

impl Word {
    /// The element of Fp whose form is `value`.
    pub(super) fn new(value: u64, p: u64) -> Self {
        Self { value, p, inverse: word_inverse(p) }
    }

    #[inline]
    pub(super) fn with(self, value: u64) -> Self {
        Self { value, ..self }
    }

    fn integer(self) -> u64 {
        (self * self.with(1)).value
    }

    fn with_integer(self, integer: u64) -> Self {
        self.with(((u128::from(integer) << 64) % u128::from(self.p)) as u64)
    }

    /// a + b modulo p, which cannot overflow as a − (p − b).
    #[inline]
    fn sum(&self, a: u64, b: u64) -> u64 {
        self.difference(a, self.p - b)
    }

    /// a − b modulo p, for a difference of at least −p.
    #[inline]
    fn difference(&self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).wrapping_add(select_unpredictable(a < b, self.p, 0))
    }
}

/// 1/x modulo 2⁶⁴ for an odd x, by Newton's iteration.
pub(super) fn word_inverse(x: u64) -> u64 {
    (0..5).fold(x, |y, _| y.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(y))))
}

/// 1/a modulo a prime p > a > 0, by Euclid's algorithm. The cofactors alternate in sign, so only their sizes are kept.
pub(super) fn invert_modulo(a: u64, p: u64) -> u64 {
    let ((mut r, mut u), (mut s, mut v), mut is_negative) = ((a, 1), (p, 0), false);
    while r > 1 {
        ((r, u), (s, v), is_negative) = ((s % r, v + s / r * u), (r, u), !is_negative);
    }
    if is_negative { p - u } else { u }
}

/// The whole product of two words.
#[inline(always)]
pub(super) fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

impl AddAssign<&Self> for Word {
    #[inline]
    fn add_assign(&mut self, other: &Self) {
        self.value = self.sum(self.value, other.value);
    }
}

impl SubAssign<&Self> for Word {
    #[inline]
    fn sub_assign(&mut self, other: &Self) {
        self.value = self.difference(self.value, other.value);
    }
}

impl MulAssign<&Self> for Word {
    #[inline]
    fn mul_assign(&mut self, other: &Self) {
        let product = wide(self.value, other.value);
        let multiple = wide((product as u64).wrapping_mul(self.inverse), self.p);
        self.value = self.difference((product >> 64) as u64, (multiple >> 64) as u64);
    }
}

super::by_value!([] Word);

impl Neg for Word {
    type Output = Self;
    fn neg(self) -> Self {
        self.with(0) - self
    }
}

impl super::Ring for Word {
    fn zero_like(&self) -> Self {
        self.with(0)
    }

    fn one_like(&self) -> Self {
        self.with(self.p.wrapping_neg() % self.p)
    }

    fn is_zero(&self) -> bool {
        self.value == 0
    }

    fn is_one(&self) -> bool {
        self.integer() == 1
    }

    #[inline]
    fn square(&self) -> Self {
        *self * self
    }

    fn inverse(&self) -> Option<Self> {
        (self.value != 0).then(|| self.with_integer(invert_modulo(self.integer(), self.p)))
    }
}

impl super::Finite for Word {
    type Working = Self;

    fn to_working(&self) -> Self {
        *self
    }

    fn from_working(working: Self) -> Self {
        working
    }

    fn characteristic(&self) -> BigUint {
        self.p.into()
    }

    fn degree(&self) -> usize {
        1
    }

    fn digits(&self) -> Vec<BigUint> {
        vec![self.integer().into()]
    }

    fn with_digits(&self, digits: &[BigUint]) -> Self {
        self.with_integer(digits[0].iter_u64_digits().next().unwrap_or(0))
    }

    fn same_field(&self, other: &Self) -> bool {
        self.p == other.p
    }

    fn frobenius(&self) -> Option<Self> {
        None
    }
}

impl super::Field for Word {}
