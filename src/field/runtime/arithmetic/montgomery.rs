//! Sums of products modulo a p that takes whole words.
//!
//! R has one word more than p. So a sum of any number of products is below p·R, and one reduction brings it
//! below 2p.

use alloc::vec::Vec;
use core::iter::zip;

use super::kernel::{Kernel, subtract_if_past, with_carry};
use super::rows::Rows;
use crate::field::word::{wide, word_inverse};

/// The most words of a [`Narrow`] p.
const NARROW: usize = 8;

/// The most words of a [`Wide`] p.
const WIDE: usize = 64;

/// A p of exactly `L` words, with code that is unrolled for that width.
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
            add_product(&mut sum, a, b, Rows::PORTABLE);
        }
        let top = clear_low_words(&mut sum, &self.p, self.factor, Rows::PORTABLE);
        subtract_if_past(&mut sum[L + 1..][..L], top, &self.p);
        out[..L].copy_from_slice(&sum[L + 1..][..L]);
    }
}

/// A p of any number of words.
pub(super) struct Wide {
    p: Vec<u64>,
    /// −1/p modulo 2⁶⁴.
    factor: u64,
    rows: Rows,
}

impl Wide {
    pub fn new(p: &[u64]) -> Self {
        Self { p: p.to_vec(), factor: word_inverse(p[0]).wrapping_neg(), rows: Rows::fastest() }
    }

    /// [`Kernel::dot`] for a width of `REST` modulo 8, so that a row does not have to ask how it ends.
    fn dot_at<const REST: usize>(&self, a: &[u64], b: &[u64], out: &mut [u64]) {
        let (w, rows, mut sum) = (self.p.len() / 8 * 8 + REST, self.rows, [0; 2 * WIDE + 1]);
        if a.len() == w && core::ptr::eq(a, b) {
            self.square_into(&mut sum, a);
        } else {
            for (a, b) in zip(a.chunks(w), b.rchunks(w)) {
                add_product(&mut sum, &a[..w], b, rows);
            }
        }
        let top = clear_low_words(&mut sum, &self.p[..w], self.factor, rows);
        out.copy_from_slice(&sum[w + 1..][..w]);
        // This is rare, since R is so much larger than p.
        if top || out.iter().rev().ge(self.p.iter().rev()) {
            subtract_if_past(out, top, &self.p);
        }
    }

    /// a², for half as many products, into a `sum` that is zero.
    fn square_into(&self, sum: &mut [u64], a: &[u64]) {
        for i in 0..a.len() {
            sum[i + a.len()] = self.rows.add(&mut sum[2 * i + 1..], &a[i + 1..], a[i]);
        }
        let (mut shifted_out, mut carry) = (0, false);
        for (pair, &a) in zip(sum.as_chunks_mut::<2>().0, a) {
            let cross = u128::from(pair[0]) | u128::from(pair[1]) << 64;
            let total;
            (total, carry) = (cross << 1 | shifted_out).overflowing_add(wide(a, a) + u128::from(carry));
            (*pair, shifted_out) = ([total as u64, (total >> 64) as u64], cross >> 127);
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
        let ways = [
            Self::dot_at::<0>,
            Self::dot_at::<1>,
            Self::dot_at::<2>,
            Self::dot_at::<3>,
            Self::dot_at::<4>,
            Self::dot_at::<5>,
            Self::dot_at::<6>,
            Self::dot_at::<7>,
        ];
        ways[self.p.len() % 8](self, a, b, out);
    }
}

/// `sum` += a·b, for factors of one length.
#[inline(always)]
fn add_product(sum: &mut [u64], a: &[u64], b: &[u64], rows: Rows) {
    let (w, mut carry) = (a.len(), false);
    for (i, &b) in b.iter().enumerate() {
        let high = rows.add(&mut sum[i..], a, b);
        (sum[i + w], carry) = with_carry(sum[i + w], high, carry, u64::overflowing_add);
    }
    sum[2 * w] += u64::from(carry);
}

/// Adds the multiple of p that makes `sum` a multiple of R, and returns the carry.
#[inline(always)]
fn clear_low_words(sum: &mut [u64], p: &[u64], factor: u64, rows: Rows) -> bool {
    let (w, mut carry) = (p.len(), false);
    for i in 0..w + 1 {
        let q = sum[i].wrapping_mul(factor);
        let high = rows.add(&mut sum[i..], p, q);
        (sum[i + w], carry) = with_carry(sum[i + w], high, carry, u64::overflowing_add);
    }
    carry
}
