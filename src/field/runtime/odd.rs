//! Fp\[t\]/(f) for an odd p. The prime field itself is the case f = t.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;
use core::{iter, mem};

use crypto_bigint::Word;
use num_bigint::BigUint;

use super::prime::{PrimeField, prime_field};
use super::ring::{Ring, is_zero};

/// Fp\[t\]/(f). A polynomial is the vector of its coefficients, from the constant term up.
pub(super) struct OddRing {
    fp: Box<dyn PrimeField>,
    /// Words in a coefficient.
    width: usize,
    /// tⁿ mod f, where n is the degree of f.
    t_to_the_n: Vec<Word>,
    /// The matrix of the Frobenius map: row i is (tⁱ)ᵖ.
    frobenius: Vec<Vec<Word>>,
}

impl OddRing {
    /// `f` is monic and not constant. `None` if p is even or too wide.
    pub fn new(p: &BigUint, f: &[BigUint]) -> Option<Self> {
        let (fp, n) = (prime_field(p)?, f.len() - 1);
        let t_to_the_n = f[..n].iter().flat_map(|c| fp.entry(&((p - c) % p))).collect();
        let ring = Self { width: fp.one().len(), fp, t_to_the_n, frobenius: Vec::new() };

        let t_to_the_p = ring.pow(&ring.t(), p);
        let rows = iter::successors(Some(ring.one()), |row| Some(ring.mul(&t_to_the_p, row)));
        Some(Self { frobenius: rows.take(n).collect(), ..ring })
    }

    /// Words in an element.
    fn len(&self) -> usize {
        self.t_to_the_n.len()
    }

    /// The offset and value of each coefficient.
    fn terms<'a>(&self, a: &'a [Word]) -> impl DoubleEndedIterator<Item = (usize, &'a [Word])> + use<'a> {
        let width = self.width;
        a.chunks_exact(width).enumerate().map(move |(i, c)| (i * width, c))
    }

    fn leading_term<'a>(&self, a: &'a [Word]) -> Option<(usize, &'a [Word])> {
        self.terms(a).rfind(|(_, c)| !is_zero(c))
    }

    /// Room for the product of two elements.
    fn wide_zero(&self) -> Vec<Word> {
        vec![0; 2 * self.len() - self.width]
    }

    fn reduce(&self, mut a: Vec<Word>) -> Vec<Word> {
        while a.len() > self.len() {
            let top = a.len() - self.width;
            let (lower, c) = a.split_at_mut(top);
            self.fp.add_scaled(&mut lower[top - self.len()..], c, &self.t_to_the_n);
            a.truncate(top);
        }
        a.resize(self.len(), 0);
        a
    }

    fn scaled(&self, c: &[Word], a: &[Word]) -> Vec<Word> {
        let mut scaled = vec![0; a.len()];
        self.fp.add_scaled(&mut scaled, c, a);
        scaled
    }
}

impl Ring for OddRing {
    fn element(&self, coefficients: &[BigUint]) -> Vec<Word> {
        self.reduce(coefficients.iter().flat_map(|c| self.fp.entry(c)).collect())
    }

    fn coefficients(&self, a: &[Word]) -> Vec<BigUint> {
        self.terms(a).map(|(_, c)| self.fp.integer(c)).collect()
    }

    fn one(&self) -> Vec<Word> {
        self.reduce(self.fp.one().to_vec())
    }

    fn add(&self, a: &mut [Word], b: &[Word]) {
        self.fp.add(a, b);
    }

    fn sub(&self, a: &mut [Word], b: &[Word]) {
        self.fp.sub(a, b);
    }

    fn mul(&self, a: &[Word], b: &[Word]) -> Vec<Word> {
        let mut product = self.wide_zero();
        for (i, c) in self.terms(a) {
            self.fp.add_scaled(&mut product[i..], c, b);
        }
        self.reduce(product)
    }

    fn square(&self, a: &[Word]) -> Vec<Word> {
        // Row i is aᵢ·(aᵢ, 2aᵢ₊₁, 2aᵢ₊₂, …), so each cross term is multiplied once.
        let (mut square, mut row) = (self.wide_zero(), a.to_vec());
        self.add(&mut row, a);
        for (i, c) in self.terms(a) {
            row[i..i + self.width].copy_from_slice(c);
            self.fp.add_scaled(&mut square[2 * i..], c, &row[i..]);
        }
        self.reduce(square)
    }

    /// Euclid's algorithm, keeping u·a ≡ r and v·a ≡ s.
    fn inverse(&self, a: &[Word]) -> Option<Vec<Word>> {
        let (mut r, mut u) = (a.to_vec(), self.one());
        let mut s = [&self.neg(&self.t_to_the_n), self.fp.one()].concat();
        let mut v = vec![0; self.len()];
        loop {
            let (deg_r, lead_r) = self.leading_term(&r)?;
            let reciprocal = self.fp.inverse(lead_r)?;
            if deg_r == 0 {
                return Some(self.scaled(&reciprocal, &u));
            }
            while let Some((deg_s, lead_s)) = self.leading_term(&s).filter(|&(deg_s, _)| deg_s >= deg_r) {
                let c = self.neg(&self.scaled(&reciprocal, lead_s));
                self.fp.add_scaled(&mut s[deg_s - deg_r..], &c, &r);
                self.fp.add_scaled(&mut v[deg_s - deg_r..], &c, &u);
            }
            mem::swap(&mut r, &mut s);
            mem::swap(&mut u, &mut v);
        }
    }

    fn frobenius(&self, a: &[Word]) -> Vec<Word> {
        let mut image = vec![0; self.len()];
        for ((_, c), row) in self.terms(a).zip(&self.frobenius) {
            self.fp.add_scaled(&mut image, c, row);
        }
        image
    }
}
