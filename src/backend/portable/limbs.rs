//! Montgomery arithmetic on 64-bit limbs. R is 2⁶⁴ to the number of limbs.

use core::hint::select_unpredictable;

use ark_ff::{BigInteger, PrimeField};

use crate::backend::inverse::word_inverse;

/// An integer below p.
#[derive(Clone, Copy)]
pub(crate) struct Narrow<F: PrimeField>(pub(super) F::BigInt);

/// The product low + R·high, which is below p·R.
#[derive(Clone, Copy)]
pub(super) struct Wide<F: PrimeField> {
    low: F::BigInt,
    high: F::BigInt,
}

impl<F: PrimeField> Narrow<F> {
    /// Whether 2p < R.
    pub(super) const HAS_SPARE_BIT: bool = (F::MODULUS_BIT_SIZE as usize) < 64 * F::BigInt::NUM_LIMBS;

    #[inline]
    pub(super) fn zero() -> Self {
        Self(F::BigInt::default())
    }

    /// self + other modulo p. One of them may equal p.
    #[inline(always)]
    pub(super) fn add(mut self, other: &Self) -> Self {
        let carry = self.0.add_with_carry(&other.0) & !Self::HAS_SPARE_BIT;
        let mut less = self.0;
        let is_below_p = less.sub_with_borrow(&F::MODULUS) & !carry;
        Self(select(is_below_p, self.0, &less))
    }

    /// self − other modulo p. `other` may equal p.
    #[inline(always)]
    pub(super) fn sub(mut self, other: &Self) -> Self {
        let borrow = self.0.sub_with_borrow(&other.0);
        self.0.add_with_carry(&select(borrow, F::MODULUS, &F::BigInt::default()));
        self
    }

    /// self + other as a factor of [`Narrow::mul`], which may exceed p if there is a spare bit.
    #[inline(always)]
    pub(super) fn loose_add(mut self, other: &Self) -> Self {
        if !Self::HAS_SPARE_BIT {
            return self.add(other);
        }
        self.0.add_with_carry(&other.0);
        self
    }

    /// self · other.
    #[inline(never)]
    pub(super) fn mul(&self, other: &Self) -> Wide<F> {
        let (mut low, mut high) = (F::BigInt::default(), F::BigInt::default());
        for i in 0..F::BigInt::NUM_LIMBS {
            low.as_mut()[i] = mul_add_shift(&mut high, self.0.as_ref()[i], &other.0);
        }
        Wide { low, high }
    }
}

impl<F: PrimeField> Wide<F> {
    /// self + other modulo p·R.
    #[inline(always)]
    pub(super) fn add(mut self, other: &Self) -> Self {
        self.high.add_with_carry(&u8::from(self.low.add_with_carry(&other.low)).into());
        Self { low: self.low, high: Narrow::<F>(self.high).add(&Narrow(other.high)).0 }
    }

    /// self + other, where that is at most 8p². It needs no reduction if p has three spare bits.
    #[inline(always)]
    pub(super) fn small_add(mut self, other: &Self) -> Self {
        if const { F::MODULUS_BIT_SIZE as usize + 3 > 64 * F::BigInt::NUM_LIMBS } {
            return self.add(other);
        }
        self.high.add_with_carry(&u8::from(self.low.add_with_carry(&other.low)).into());
        self.high.add_with_carry(&other.high);
        self
    }

    /// self − other modulo p·R.
    #[inline(always)]
    pub(super) fn sub(mut self, other: &Self) -> Self {
        let mut high = other.high;
        high.add_with_carry(&u8::from(self.low.sub_with_borrow(&other.low)).into());
        Self { low: self.low, high: Narrow::<F>(self.high).sub(&Narrow(high)).0 }
    }

    /// self − other, where `self` is a product of loose sums and `other` is one of its terms.
    #[inline(always)]
    pub(super) fn loose_sub(mut self, other: &Self) -> Self {
        if !Narrow::<F>::HAS_SPARE_BIT {
            return self.sub(other);
        }
        self.high.sub_with_borrow(&u8::from(self.low.sub_with_borrow(&other.low)).into());
        self.high.sub_with_borrow(&other.high);
        self
    }

    /// self / R modulo p.
    #[inline(never)]
    pub(super) fn reduce(&self) -> Narrow<F> {
        let factor = word_inverse(F::MODULUS.as_ref()[0]).wrapping_neg();
        let mut low = self.low;
        for _ in 0..F::BigInt::NUM_LIMBS {
            let digit = low.as_ref()[0].wrapping_mul(factor);
            mul_add_shift(&mut low, digit, &F::MODULUS);
        }
        Narrow(low).add(&Narrow(self.high))
    }
}

/// `x` or else `y`, without a branch, which would be mispredicted half of the time.
#[inline(always)]
fn select<B: BigInteger>(condition: bool, mut x: B, y: &B) -> B {
    for i in 0..B::NUM_LIMBS {
        x.as_mut()[i] = select_unpredictable(condition, x.as_ref()[i], y.as_ref()[i]);
    }
    x
}

/// Gives the lowest word of sum + k·x, and leaves the others in `sum`.
#[inline(always)]
fn mul_add_shift<B: BigInteger>(sum: &mut B, k: u64, x: &B) -> u64 {
    let (sum, x) = (sum.as_mut(), x.as_ref());
    let mut column = u128::from(k) * u128::from(x[0]) + u128::from(sum[0]);
    let lowest = column as u64;
    for i in 1..B::NUM_LIMBS {
        column = u128::from(k) * u128::from(x[i]) + u128::from(sum[i]) + (column >> 64);
        sum[i - 1] = column as u64;
    }
    sum[B::NUM_LIMBS - 1] = (column >> 64) as u64;
    lowest
}
