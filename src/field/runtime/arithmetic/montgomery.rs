//! Sums of products modulo a p that takes whole words.
//!
//! R has one word more than p. So a sum of any number of products is below p·R, and one reduction brings it
//! below 2p.

use alloc::vec::Vec;
use core::iter::zip;

use super::kernel::{Kernel, for_each_product, subtract_if_past, with_carry};
use crate::field::word::{wide, word_inverse};

/// The most words of a [`Narrow`] p.
const NARROW: usize = 12;

/// The most words of a [`Wide`] p.
const WIDE: usize = 64;

/// A p of exactly `L` words, multiplied row by row in code that is unrolled for that width.
pub(super) struct Narrow<const L: usize> {
    p: [u64; L],
    /// −1/p modulo 2⁶⁴.
    factor: u64,
}

impl<const L: usize> Narrow<L> {
    pub fn new(p: &[u64]) -> Self {
        const { assert!(L <= NARROW) };
        Self { p: core::array::from_fn(|i| p[i]), factor: word_inverse(p[0]).wrapping_neg() }
    }
}

impl<const L: usize> Kernel for Narrow<L> {
    fn p(&self) -> &[u64] {
        &self.p
    }

    fn radix_words(&self) -> usize {
        L + 1
    }

    fn dot(&self, a: &[u64], b: &[u64], out: &mut [u64]) {
        let mut sum = [0; 2 * NARROW + 1];
        for (a, b) in zip(a.as_chunks::<L>().0, b.as_chunks::<L>().0.iter().rev()) {
            let mut carry = false;
            for i in 0..L {
                carry = add_row(&mut sum[i..], a, b[i], carry);
            }
            sum[2 * L] += u64::from(carry);
        }
        // Add the multiples of p that clear the low words.
        let mut carry = false;
        for i in 0..L + 1 {
            let q = sum[i].wrapping_mul(self.factor);
            carry = add_row(&mut sum[i..], &self.p, q, carry);
        }
        subtract_if_past(&mut sum[L + 1..][..L], carry, &self.p);
        out[..L].copy_from_slice(&sum[L + 1..][..L]);
    }
}

/// `sum` += a·b + `carry`·2^(64·L), in `L` + 1 words. It returns the carry out of those.
#[inline(always)]
fn add_row<const L: usize>(sum: &mut [u64], a: &[u64; L], b: u64, mut carry: bool) -> bool {
    let mut high = 0;
    for i in 0..L {
        let word = wide(a[i], b) + u128::from(sum[i]) + u128::from(high);
        (sum[i], high) = (word as u64, (word >> 64) as u64);
    }
    (sum[L], carry) = with_carry(sum[L], high, carry, u64::overflowing_add);
    carry
}

/// A p of any number of words, multiplied column by column, so that the running sum stays in registers.
pub(super) struct Wide {
    p: Vec<u64>,
    /// −1/p modulo 2⁶⁴.
    factor: u64,
}

impl Wide {
    pub fn new(p: &[u64]) -> Self {
        Self { p: p.to_vec(), factor: word_inverse(p[0]).wrapping_neg() }
    }

    /// `out` = x/R, where `add_column` adds the part of x in which the words at `first..end` take part.
    #[inline(always)]
    fn reduce(&self, out: &mut [u64], add_column: impl Fn(&mut Column, usize, usize)) {
        let (p, w) = (&self.p[..], self.p.len());
        let (mut column, mut q) = (Column::default(), [0; WIDE + 1]);
        for k in 0..w + 1 {
            let first = (k + 1).saturating_sub(w);
            add_column(&mut column, first, w.min(k + 1));
            column.add_dot(&q[first..k], &p[1..k + 1 - first]);
            q[k] = (column.low as u64).wrapping_mul(self.factor);
            column.add(wide(q[k], p[0]));
            column.shift();
        }
        for (first, out) in zip(2..w + 1, &mut *out) {
            add_column(&mut column, first, w);
            column.add_dot(&q[first..w + 1], &p[first - 1..]);
            *out = column.shift();
        }
        out[w - 1] = column.shift();
        if column.low != 0 || out.iter().rev().ge(p.iter().rev()) {
            subtract_if_past(out, true, p);
        }
    }
}

impl Kernel for Wide {
    fn p(&self) -> &[u64] {
        &self.p
    }

    fn radix_words(&self) -> usize {
        self.p.len() + 1
    }

    fn dot(&self, a: &[u64], b: &[u64], out: &mut [u64]) {
        let w = self.p.len();
        if a.len() == w && core::ptr::eq(a, b) {
            return self.reduce(
                out,
                #[inline(always)]
                |column, first, end| column.add_square(&a[first..end]),
            );
        }
        self.reduce(
            out,
            #[inline(always)]
            |column, first, end| {
                let (mut i, mut j) = (0, b.len());
                while j >= w {
                    j -= w;
                    column.add_dot(&a[i + first..i + end], &b[j + first..j + end]);
                    i += w;
                }
            },
        );
    }
}

/// A sum of products of words, in three words.
#[derive(Default)]
struct Column {
    low: u128,
    high: u64,
}

impl Column {
    #[inline(always)]
    fn add(&mut self, term: u128) {
        let carry;
        (self.low, carry) = self.low.overflowing_add(term);
        self.high += u64::from(carry);
    }

    /// Adds a₀·bₖ + … + aₖ·b₀.
    #[inline(always)]
    fn add_dot(&mut self, a: &[u64], b: &[u64]) {
        for_each_product(a, b, |product| self.add(product));
    }

    /// Adds a₀·aₖ + … + aₖ·a₀, for half as many products.
    #[inline(always)]
    fn add_square(&mut self, a: &[u64]) {
        let (half, mut cross) = (a.len() / 2, Self::default());
        cross.add_dot(&a[..half], &a[a.len() - half..]);
        self.add(cross.low << 1);
        self.high += cross.high << 1 | (cross.low >> 127) as u64;
        if a.len() % 2 == 1 {
            self.add(wide(a[half], a[half]));
        }
    }

    /// Takes the lowest word off.
    #[inline(always)]
    fn shift(&mut self) -> u64 {
        let word = self.low as u64;
        *self = Self { low: self.low >> 64 | u128::from(self.high) << 64, high: 0 };
        word
    }
}
