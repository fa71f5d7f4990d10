//! F2\[t\]/(f), with one coefficient to a bit.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use crypto_bigint::Word;
use num_bigint::BigUint;
use num_traits::Zero;

use super::ring::Ring;

const BITS: usize = Word::BITS as usize;

/// F2\[t\]/(f). An element has room for f itself: m/`BITS` + 1 words.
pub(super) struct BinaryRing {
    f: Vec<Word>,
    /// The degree of f.
    m: usize,
    /// ⌊t²ᵐ/f⌋, for Barrett's reduction.
    mu: Vec<Word>,
}

impl BinaryRing {
    /// `f` is monic and not constant.
    pub fn new(f: &[BigUint]) -> Self {
        let (m, f) = (f.len() - 1, pack(f));
        let mut power = vec![0; 2 * m / BITS + 1];
        add_shifted(&mut power, &[1], 2 * m);
        let mut mu = divide(&mut power, &f);
        mu.truncate(f.len());
        Self { f, m, mu }
    }

    /// Reduces a polynomial of degree below 2m. Without carries, Barrett's quotient is exact.
    fn reduce(&self, mut a: Vec<Word>) -> Vec<Word> {
        let quotient = self.high_half(&product(&self.mu, &self.high_half(&a)));
        a.truncate(self.f.len());
        add_shifted(&mut a, &product(&self.f, &quotient), 0);
        a
    }

    /// ⌊a/tᵐ⌋, for a product of two elements.
    fn high_half(&self, a: &[Word]) -> Vec<Word> {
        let (words, bits) = (self.m / BITS, self.m % BITS);
        a[words..].windows(2).map(|pair| pair[0] >> bits | pair[1] << 1 << (BITS - 1 - bits)).collect()
    }
}

impl Ring for BinaryRing {
    fn element(&self, coefficients: &[BigUint]) -> Vec<Word> {
        let mut a = pack(coefficients);
        divide(&mut a, &self.f);
        a.resize(self.f.len(), 0);
        a
    }

    fn coefficients(&self, a: &[Word]) -> Vec<BigUint> {
        (0..self.m).map(|i| (a[i / BITS] >> (i % BITS) & 1).into()).collect()
    }

    fn one(&self) -> Vec<Word> {
        let mut one = vec![0; self.f.len()];
        one[0] = 1;
        one
    }

    fn add(&self, a: &mut [Word], b: &[Word]) {
        add_shifted(a, b, 0);
    }

    fn sub(&self, a: &mut [Word], b: &[Word]) {
        self.add(a, b);
    }

    fn mul(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        self.reduce(product(a, b))
    }

    fn square(&self, a: &[Word]) -> Vec<Word> {
        self.reduce(a.iter().flat_map(|&word| [spread(word), spread(word >> (BITS / 2))]).collect())
    }

    /// Euclid's algorithm, keeping u·a ≡ r and v·a ≡ s.
    fn inverse(&self, a: &[Word]) -> Option<Vec<Word>> {
        let (mut r, mut u) = (a.to_vec(), self.one());
        let (mut s, mut v) = (self.f.clone(), vec![0; a.len()]);
        loop {
            let (deg_r, deg_s) = (degree(&r)?, degree(&s)?);
            if deg_r == 0 {
                return Some(u);
            }
            if deg_r < deg_s {
                mem::swap(&mut r, &mut s);
                mem::swap(&mut u, &mut v);
            }
            add_shifted(&mut r, &s, deg_r.abs_diff(deg_s));
            add_shifted(&mut u, &v, deg_r.abs_diff(deg_s));
        }
    }

    fn frobenius(&self, a: &[Word]) -> Vec<Word> {
        self.square(a)
    }
}

fn pack(coefficients: &[BigUint]) -> Vec<Word> {
    let word = |bits: &[BigUint]| bits.iter().rev().fold(0, |word, c| word << 1 | Word::from(!c.is_zero()));
    coefficients.chunks(BITS).map(word).collect()
}

/// `None` for zero.
fn degree(a: &[Word]) -> Option<usize> {
    a.iter().rposition(|&word| word != 0).map(|i| i * BITS + a[i].ilog2() as usize)
}

/// a += b·t^shift, dropping the terms that do not fit.
fn add_shifted(a: &mut [Word], b: &[Word], shift: usize) {
    let (words, bits) = (shift / BITS, shift % BITS);
    for (a, b) in a[words..].iter_mut().zip(b) {
        *a ^= b << bits;
    }
    if bits > 0 {
        for (a, b) in a[words + 1..].iter_mut().zip(b) {
            *a ^= b >> (BITS - bits);
        }
    }
}

/// Returns ⌊a/f⌋ and leaves the remainder in `a`.
fn divide(a: &mut [Word], f: &[Word]) -> Vec<Word> {
    let mut quotient = vec![0; a.len()];
    while let Some(shift) = degree(a).and_then(|deg_a| deg_a.checked_sub(degree(f)?)) {
        add_shifted(a, f, shift);
        add_shifted(&mut quotient, &[1], shift);
    }
    quotient
}

/// a·b, in time proportional to the number of terms of `a`. For a trinomial f, both f and μ have few.
fn product(a: &[Word], b: &[Word]) -> Vec<Word> {
    let mut product = vec![0; a.len() + b.len()];
    for (i, mut word) in a.iter().copied().enumerate() {
        while word != 0 {
            add_shifted(&mut product, b, i * BITS + word.trailing_zeros() as usize);
            word &= word - 1;
        }
    }
    product
}

/// The square of the low half of a word: bit i moves to bit 2i.
fn spread(word: Word) -> Word {
    (0..BITS / 2).fold(0, |square, i| square | (word >> i & 1) << (2 * i))
}
