//! The ring Fp\[t\]/(f) on machine words, and the test that it is a field.

use alloc::vec;
use alloc::vec::Vec;

use crypto_bigint::Word;
use num_bigint::BigUint;

/// Arithmetic in Fp\[t\]/(f), for a prime p and a monic f.
///
/// All elements of one ring have the same length, each has one representation, and zero is all zeros.
pub(super) trait Ring: Send + Sync {
    /// The class of a polynomial of any degree, whose coefficients are less than p.
    fn element(&self, coefficients: &[BigUint]) -> Vec<Word>;
    /// The deg f coefficients of `a`, from the constant term up.
    fn coefficients(&self, a: &[Word]) -> Vec<BigUint>;
    fn one(&self) -> Vec<Word>;

    /// a += b.
    fn add(&self, a: &mut [Word], b: &[Word]);
    /// a −= b.
    fn sub(&self, a: &mut [Word], b: &[Word]);
    fn mul(&self, a: &[Word], b: &[Word]) -> Vec<Word>;
    fn square(&self, a: &[Word]) -> Vec<Word>;
    /// `None` if `a` has a factor in common with f.
    fn inverse(&self, a: &[Word]) -> Option<Vec<Word>>;
    /// aᵖ.
    fn frobenius(&self, a: &[Word]) -> Vec<Word>;

    fn neg(&self, a: &[Word]) -> Vec<Word> {
        let mut negative = vec![0; a.len()];
        self.sub(&mut negative, a);
        negative
    }

    fn t(&self) -> Vec<Word> {
        self.element(&[0u8.into(), 1u8.into()])
    }

    fn pow(&self, a: &[Word], exponent: &BigUint) -> Vec<Word> {
        (0..exponent.bits()).rev().fold(self.one(), |power, i| {
            let square = self.square(&power);
            if exponent.bit(i) { self.mul(&square, a) } else { square }
        })
    }

    /// Rabin's test: f of degree n is irreducible if and only if it divides t^(pⁿ) − t, and is coprime to
    /// t^(pᵈ) − t for each proper divisor d of n.
    fn is_field(&self, n: usize) -> bool {
        let (t, mut conjugate) = (self.t(), self.t());
        for d in 1..n {
            conjugate = self.frobenius(&conjugate);
            let mut difference = conjugate.clone();
            self.sub(&mut difference, &t);
            if n.is_multiple_of(d) && self.inverse(&difference).is_none() {
                return false;
            }
        }
        self.frobenius(&conjugate) == t
    }
}

pub(super) fn is_zero(a: &[Word]) -> bool {
    a.iter().all(|&word| word == 0)
}
