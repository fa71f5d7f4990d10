//! Arithmetic modulo an odd integer of a fixed width.
//!
//! `crypto-bigint` supplies the constants and the inverse. Its sums and products are made for constant time,
//! which nothing here needs, and are slower. So those are written out.

use core::array;
use core::hint::select_unpredictable;

use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};
use crypto_bigint::{Odd, Uint, WideWord, Word};
use num_bigint::BigUint;

/// An odd modulus n of at most `L` words. Residues are fully reduced integers in Montgomery form.
#[derive(Debug)]
pub(super) struct Modulus<const L: usize>(FixedMontyParams<L>);

impl<const L: usize> Modulus<L> {
    /// `None` if `n` is even or too wide.
    pub fn new(n: &BigUint) -> Option<Self> {
        let odd = Odd::new(uint(n)).into_option().filter(|_| n.bits() <= Uint::<L>::BITS.into())?;
        Some(Self(FixedMontyParams::new_vartime(odd)))
    }

    /// The residue of an integer less than the modulus.
    pub fn residue(&self, integer: &BigUint) -> [Word; L] {
        self.mul(uint(integer).as_words(), self.0.r2().as_words())
    }

    pub fn integer(&self, a: &[Word; L]) -> BigUint {
        BigUint::from_bytes_le(&Uint::from_words(self.mul(a, Uint::ONE.as_words())).to_le_bytes())
    }

    pub fn one(&self) -> &[Word; L] {
        self.0.one().as_words()
    }

    #[inline]
    pub fn add(&self, a: &[Word; L], b: &[Word; L]) -> [Word; L] {
        let (sum, carry) = ripple(a, b, Word::overflowing_add);
        self.reduce(sum, carry)
    }

    #[inline]
    pub fn sub(&self, a: &[Word; L], b: &[Word; L]) -> [Word; L] {
        let (difference, borrow) = ripple(a, b, Word::overflowing_sub);
        let correction = select_unpredictable(borrow, self.n(), const { &[0; L] });
        ripple(&difference, correction, Word::overflowing_add).0
    }

    /// Montgomery's product, a word of b at a time. The running value (`top`, `t`) stays below 2n.
    #[inline]
    pub fn mul(&self, a: &[Word; L], b: &[Word; L]) -> [Word; L] {
        let (mut t, mut top) = ([0; L], false);
        for &b in b {
            let mut high = 0;
            for j in 0..L {
                (t[j], high) = mul_add(a[j], b, t[j], high);
            }
            // Add the multiple of n that clears the lowest word, and drop that word.
            let q = t[0].wrapping_mul(self.0.mod_neg_inv().0);
            let (_, mut carry) = mul_add(q, self.n()[0], t[0], 0);
            for j in 1..L {
                (t[j - 1], carry) = mul_add(q, self.n()[j], t[j], carry);
            }
            (t[L - 1], top) = with_carry(high, carry, top, Word::overflowing_add);
        }
        self.reduce(t, top)
    }

    /// `None` if `a` has a factor in common with the modulus.
    pub fn inverse(&self, a: &[Word; L]) -> Option<[Word; L]> {
        let a = FixedMontyForm::from_montgomery(Uint::from_words(*a), &self.0);
        Some(a.invert_vartime().into_option()?.to_montgomery().to_words())
    }

    #[inline(always)]
    fn n(&self) -> &[Word; L] {
        self.0.modulus().as_ref().as_words()
    }

    /// Reduces a value below 2n, whose bit above the `L` words is `top`.
    #[inline(always)]
    fn reduce(&self, a: [Word; L], top: bool) -> [Word; L] {
        let (difference, borrow) = ripple(&a, self.n(), Word::overflowing_sub);
        array::from_fn(|i| select_unpredictable(borrow & !top, a[i], difference[i]))
    }
}

/// A sum or a difference of integers, and its carry.
#[inline(always)]
fn ripple<const L: usize>(
    a: &[Word; L],
    b: &[Word; L],
    operation: impl Fn(Word, Word) -> (Word, bool),
) -> ([Word; L], bool) {
    let (mut result, mut carry) = ([0; L], false);
    for i in 0..L {
        (result[i], carry) = with_carry(a[i], b[i], carry, &operation);
    }
    (result, carry)
}

#[inline(always)]
fn with_carry(a: Word, b: Word, carry: bool, operation: impl Fn(Word, Word) -> (Word, bool)) -> (Word, bool) {
    let (word, first) = operation(a, b);
    let (word, second) = operation(word, carry.into());
    (word, first | second)
}

/// The low and high words of a·b + c + d, which cannot overflow.
#[inline(always)]
fn mul_add(a: Word, b: Word, c: Word, d: Word) -> (Word, Word) {
    let wide = WideWord::from(a) * WideWord::from(b) + WideWord::from(c) + WideWord::from(d);
    (wide as Word, (wide >> Word::BITS) as Word)
}

/// The low `L` words of an integer.
fn uint<const L: usize>(integer: &BigUint) -> Uint<L> {
    let mut bytes = integer.to_bytes_le();
    bytes.resize(Uint::<L>::BYTES, 0);
    Uint::from_le_slice(&bytes)
}
