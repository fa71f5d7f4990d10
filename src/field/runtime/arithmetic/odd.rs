//! Fp\[t\]/(f) for an odd p. The prime field itself is the case f = t.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::iter::{successors, zip};
use core::mem;

use num_bigint::BigUint;
use once_cell::race::OnceBox;

use super::Quotient;
use super::euclid;
use super::matrix::Matrix;
use super::reduction::Reduction;
use super::vectors::{Vectors, vectors};
use super::words::{BLOCK, Block, Scratch, Words, is_zero, trimmed};
use crate::field::Ring;
use crate::field::word::Word;

/// Fp\[t\]/(f). Offsets and lengths count words.
pub(super) struct Odd {
    p: BigUint,
    fp: Box<dyn Vectors>,
    /// Words in a coefficient.
    width: usize,
    /// The degree of f.
    n: usize,
    f: Words,
    one: Words,
    reduction: Reduction,
    /// If this ring has the form of a [`Word`]: the factor that takes an entry, read as one, to its value.
    word_factor: Option<Word>,
    frobenius: OnceBox<Matrix>,
}

impl Odd {
    /// `f` is monic and not constant.
    pub fn new(p: &BigUint, f: &[BigUint]) -> Self {
        let n = f.len() - 1;
        let fp = vectors(p, n);
        let one = fp.entry(&1u8.into());
        let (width, f) = (one.len(), entries(&*fp, one.len(), f));
        let reduction = Reduction::new(&*fp, &f, width);
        let word_factor =
            u64::try_from(p).ok().filter(|_| n == 1).and_then(|p| Word::new(one[0], p).inverse());
        Self { p: p.clone(), fp, width, n, f, one, reduction, word_factor, frobenius: OnceBox::new() }
    }

    /// The offset of the first coefficient that is not zero.
    fn valuation(&self, a: &[u64]) -> usize {
        if a[0] != 0 { 0 } else { a.chunks(self.width).take_while(|c| is_zero(c)).count() * self.width }
    }

    /// a = `product` modulo f, for a product of two elements.
    fn assign_reduced(&self, a: &mut Words, product: &mut [u64]) {
        a.assign(trimmed(self.reduction.of_product(&*self.fp, product), self.width));
    }

    /// About how many multiplications in Fp an inversion there costs.
    fn inversion_cost(&self) -> usize {
        if self.width == 1 { self.p.bits() as usize / 2 + 4 } else { 8 + 64 / self.width }
    }

    /// Whether the matrix, at n² products in Fp, gives aᵖ sooner than a power does.
    fn has_matrix(&self) -> bool {
        self.p.bits() as usize > self.bits_of_a_cheap_power()
    }

    /// The most bits of a p for which that power costs no more than the matrix and its share of making it.
    fn bits_of_a_cheap_power(&self) -> usize {
        (self.n / 16).min(9)
    }

    fn frobenius_matrix(&self) -> Matrix {
        let t_to_the_p = self.pow(&self.t(), &self.p);
        let powers = successors(Some(self.one.clone()), |power| {
            let mut next = power.clone();
            self.mul(&mut next, &t_to_the_p);
            Some(next)
        });
        Matrix::new(self.width, self.n, powers)
    }
}

impl Quotient for Odd {
    fn element(&self, coefficients: &[BigUint]) -> Words {
        let mut a = entries(&*self.fp, self.width, coefficients);
        trimmed(self.reduction.by_division(&*self.fp, &mut a), self.width).into()
    }

    fn coefficients(&self, a: &[u64]) -> Vec<BigUint> {
        let mut coefficients: Vec<_> = a.chunks(self.width).map(|c| self.fp.integer(c)).collect();
        coefficients.resize(self.n, BigUint::ZERO);
        coefficients
    }

    fn leading_term(&self, a: &[u64]) -> Option<(usize, Words)> {
        a.len().checked_sub(self.width).map(|offset| (offset / self.width, a[offset..].into()))
    }

    fn one(&self) -> &Words {
        &self.one
    }

    fn add(&self, a: &mut Words, b: &[u64]) {
        a.pad(b.len());
        self.fp.add(a, b);
        a.trim(self.width);
    }

    fn sub(&self, a: &mut Words, b: &[u64]) {
        a.pad(b.len());
        self.fp.sub(a, b);
        a.trim(self.width);
    }

    fn mul(&self, a: &mut Words, b: &[u64]) {
        if b.len() == self.width {
            self.fp.scale(a, b);
        } else if a.is_empty() || b.is_empty() {
            *a = Words::EMPTY;
        } else if a.len() == self.width {
            let c = mem::replace(a, b.into());
            self.fp.scale(a, &c);
        } else {
            let (i, j) = (self.valuation(a), self.valuation(b));
            let mut product = Scratch::zeros(a.len() + b.len() - self.width);
            self.fp.product(&a[i..], &b[j..], 0, &mut product[i + j..]);
            self.assign_reduced(a, &mut product);
        }
    }

    fn square(&self, a: &mut Words) {
        if a.len() == self.width {
            let c = Words::<8>::from(&a[..]);
            self.fp.dot(&c, &c, a);
        } else if !a.is_empty() {
            let (i, mut square) = (self.valuation(a), Scratch::zeros(2 * a.len() - self.width));
            self.fp.square(&a[i..], &mut square[2 * i..]);
            self.assign_reduced(a, &mut square);
        }
    }

    fn inverse(&self, a: &[u64]) -> Option<Words> {
        if a.len() == self.width {
            return Some(self.fp.inverse(a));
        }
        euclid::inverse(&*self.fp, self.width, a, &self.f, self.n < self.inversion_cost())
    }

    fn frobenius(&self, a: &[u64]) -> Words {
        if a.len() <= self.width {
            return a.into();
        }
        if !self.has_matrix() {
            return self.pow(a, &self.p);
        }
        let mut image = Words::zeros(self.n * self.width);
        self.frobenius.get_or_init(|| self.frobenius_matrix().into()).add_image(&*self.fp, a, &mut image);
        image.trim(self.width);
        image
    }

    fn to_word(&self, a: &[u64]) -> Option<Word> {
        self.word_factor.map(|factor| factor.with(a.first().copied().unwrap_or(0)) * factor)
    }

    fn fits_block(&self) -> bool {
        (self.n == 1 || self.width == 1) && self.n * self.width <= BLOCK
    }

    fn element_of_block(&self, a: &Block) -> Words {
        trimmed(&a[..self.n * self.width], self.width).into()
    }

    fn add_blocks(&self, a: &mut Block, b: &Block) {
        self.fp.add(a, &b[..self.n * self.width]);
    }

    fn sub_blocks(&self, a: &mut Block, b: &Block) {
        self.fp.sub(a, &b[..self.n * self.width]);
    }

    fn mul_blocks(&self, a: &mut Block, b: &Block) {
        match self.reduction.table() {
            Some(table) => self.fp.mul_modulo(&mut a[..self.n], &b[..self.n], table.rows()),
            None => self.fp.dot(&{ *a }[..self.width], &b[..self.width], &mut a[..self.width]),
        }
    }

    fn inversion_is_cheap(&self) -> bool {
        if self.width == 1 {
            self.n <= 16 + 8 * self.p.bits() as usize
        } else {
            self.n * self.n * self.width > 24
        }
    }

    fn frobenius_is_cheap(&self) -> bool {
        self.n > 1 && self.p.bits() as usize > 1 + self.bits_of_a_cheap_power()
    }
}

/// The vector of some integers less than p.
fn entries(fp: &dyn Vectors, width: usize, integers: &[BigUint]) -> Words {
    let mut entries = Words::zeros(integers.len() * width);
    zip(entries.chunks_mut(width), integers).for_each(|(entry, c)| entry.copy_from_slice(&fp.entry(c)));
    entries
}
