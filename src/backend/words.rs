//! Masks and integers of 64-bit words, with no branch on their values.

use ark_ff::BigInteger;
use cmov::Cmov;

/// All ones or all zeros. The compiler cannot see that, so it cannot turn a choice by it into a branch.
#[derive(Clone, Copy)]
pub(crate) struct Mask(pub u64);

impl Mask {
    #[inline(always)]
    pub fn new(condition: bool) -> Self {
        let mut mask = 0u64;
        mask.cmovnz(&u64::MAX, condition.into());
        Self(mask)
    }

    /// Whether all words are 0.
    #[inline]
    pub fn if_zero<W: BigInteger>(integers: &[W]) -> Self {
        Self::new(integers.iter().flat_map(W::as_ref).fold(0, |any, word| any | word) == 0)
    }

    /// Gives the condition away.
    pub fn is_set(self) -> bool {
        self.0 != 0
    }

    /// `set` or `clear`, as this mask is.
    #[inline(always)]
    pub fn pick(self, set: u64, clear: u64) -> u64 {
        clear ^ (self.0 & (set ^ clear))
    }

    /// x ← y, if this mask is set.
    #[inline(always)]
    pub fn assign<W: BigInteger>(self, x: &mut W, y: &W) {
        for i in 0..W::NUM_LIMBS {
            x.as_mut()[i] = self.pick(y.as_ref()[i], x.as_ref()[i]);
        }
    }
}

/// x + p if `condition` holds, and otherwise x.
#[inline(always)]
pub(super) fn add_if<W: BigInteger>(condition: bool, mut x: W, mut p: W) -> W {
    let mask = Mask::new(condition);
    for i in 0..W::NUM_LIMBS {
        p.as_mut()[i] &= mask.0;
    }
    x.add_with_carry(&p);
    x
}

/// The low and high words of x·y + a + b.
#[inline(always)]
pub(crate) fn mul_add(x: u64, y: u64, a: u64, b: u64) -> (u64, u64) {
    // WebAssembly has no high half of a product, and calls a library for one.
    if cfg!(target_family = "wasm") {
        const LOW: u64 = u32::MAX as u64;
        let first = (x & LOW) * (y & LOW) + (a & LOW) + (b & LOW);
        let second = (x & LOW) * (y >> 32) + (a >> 32) + (first >> 32);
        let third = (x >> 32) * (y & LOW) + (b >> 32) + (second & LOW);
        return (third << 32 | first & LOW, (x >> 32) * (y >> 32) + (second >> 32) + (third >> 32));
    }
    let sum = u128::from(x) * u128::from(y) + u128::from(a) + u128::from(b);
    (sum as u64, (sum >> 64) as u64)
}

/// sum ← sum + k·x, where both have as many words. Gives the word that is carried out.
#[inline(always)]
pub(crate) fn add_row(sum: &mut [u64], k: u64, x: &[u64]) -> u64 {
    let mut carry = 0;
    for i in 0..sum.len() {
        (sum[i], carry) = mul_add(k, x[i], sum[i], carry);
    }
    carry
}

/// 1/x modulo 2⁶⁴ for odd x, by Newton's iteration.
#[inline(always)]
pub(super) fn word_inverse(x: u64) -> u64 {
    (0..6).fold(1, |y: u64, _| y.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(y))))
}
