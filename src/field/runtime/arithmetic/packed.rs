//! Polynomials modulo a p so small that a sum of products needs no third word.
//!
//! A product is taken over the integers, and reduced afterwards. Several coefficients go into each word,
//! so far apart that their sums do not meet (Kronecker's substitution): one multiplication of words then does
//! 4 of coefficients for a 16-bit p, and at least 25 for p = 3.

use alloc::vec;
use core::iter::zip;
use core::slice;

use super::kernel::{Kernel, columns, for_each_product, square_by_columns};
use super::words::Scratch;
use crate::field::word::{wide, word_inverse};

/// Packing pays once the length of a factor, times the coefficients in a word, is this much.
const PACKING: usize = 24;

/// The least number of words at which a level of Karatsuba's method pays.
const KARATSUBA: usize = 48;

/// A p with R = 2⁶⁴, for polynomials of a bounded length.
pub(super) struct Packed {
    p: u64,
    /// 1/p modulo 2⁶⁴.
    inverse: u64,
    /// Coefficients in a word.
    count: usize,
    /// Bits from one coefficient in a word to the next, where there are several.
    spacing: u32,
}

impl Packed {
    /// For factors of at most `terms` coefficients. `None` if p is too large for that.
    pub fn new(p: u64, terms: usize) -> Option<Self> {
        let sum = p.checked_mul(2 * terms as u64)? / 2;
        let spacing = wide(p - 1, sum - terms as u64).ilog2() + 1;
        // The product of two words must fit in two, and a word must survive Karatsuba's sums.
        let top = ((p - 1) * (2 * terms).div_ceil(KARATSUBA) as u64).ilog2() + 2;
        let fits = |count: &u32| (2 * count - 1) * spacing <= 128 && (count - 1) * spacing + top <= 64;
        let count = (2..64).take_while(fits).last().unwrap_or(1) as usize;
        Some(Self { p, inverse: word_inverse(p), count, spacing })
    }

    /// x/R modulo p, for x < p·R.
    #[inline(always)]
    fn reduce(&self, x: u128) -> u64 {
        let multiple = wide((x as u64).wrapping_mul(self.inverse), self.p);
        self.lift(((x >> 64) as u64).wrapping_sub((multiple >> 64) as u64))
    }

    /// The least residue of a signed value from −p to p − 1.
    #[inline(always)]
    fn lift(&self, x: u64) -> u64 {
        x.wrapping_add(self.p & (x >> 63).wrapping_neg())
    }

    fn pack(&self, a: &[u64]) -> Scratch {
        let mut packed = Scratch::zeros(a.len().div_ceil(self.count));
        for (word, coefficients) in zip(&mut *packed, a.chunks(self.count)) {
            *word = coefficients.iter().rfold(0, |word: u64, c| word.wrapping_shl(self.spacing) | c);
        }
        packed
    }

    /// Fills `out` from the offset `from` on, given the product of packed factors column by column.
    #[inline(always)]
    fn unpack(&self, from: usize, out: &mut [u64], column: impl Fn(usize) -> u128) {
        if self.count == 1 {
            return zip(from.., out).for_each(|(k, out)| *out = self.reduce(column(k)));
        }
        // A column holds 2·count − 1 coefficients, and so overlaps the next.
        let (spacing, mut k) = (self.spacing % 64, from / self.count);
        let carried = k.checked_sub(1).map_or(0, |k| column(k) >> (self.count as u32 * spacing));
        let mut sum = (carried + column(k)) >> ((from % self.count) as u32 * spacing);
        let (mut slots, mut rest) = (self.count - from % self.count, out);
        loop {
            let out;
            (out, rest) = rest.split_at_mut(slots.min(rest.len()));
            for out in out {
                *out = self.reduce((sum as u64 & ((1 << spacing) - 1)).into());
                sum >>= spacing;
            }
            if rest.is_empty() {
                return;
            }
            (k, slots) = (k + 1, self.count);
            sum += column(k);
        }
    }

    /// [`Kernel::product`] for packed factors, of which `is_whole` says whether all of it is wanted.
    fn packed_product(&self, a: &[u64], b: &[u64], from: usize, out: &mut [u64], is_whole: bool) {
        // Leaving half of the columns out saves as much as two or three levels do.
        if a.len().min(b.len()) < if is_whole { KARATSUBA } else { 5 * KARATSUBA } {
            return self.unpack(
                from,
                out,
                #[inline(always)]
                |k| column(a, b, k),
            );
        }
        let mut product = vec![0; a.len() + b.len()];
        integer_product(a, b, &mut product);
        self.unpack(from, out, |k| product[k]);
    }
}

impl Kernel for Packed {
    fn p(&self) -> &[u64] {
        slice::from_ref(&self.p)
    }

    fn radix_words(&self) -> usize {
        1
    }

    #[inline(always)]
    fn dot(&self, a: &[u64], b: &[u64], out: &mut [u64]) {
        out[0] = self.reduce(dot(a, b));
    }

    #[inline]
    fn add(&self, a: &mut [u64], b: &[u64]) {
        zip(a, b).for_each(|(a, b)| *a = self.lift((*a + b).wrapping_sub(self.p)));
    }

    #[inline]
    fn sub(&self, a: &mut [u64], b: &[u64]) {
        zip(a, b).for_each(|(a, b)| *a = self.lift(a.wrapping_sub(*b)));
    }

    fn product(&self, a: &[u64], b: &[u64], from: usize, out: &mut [u64]) {
        if a.len().max(b.len()) * self.count < PACKING {
            return columns(self, a, b, from, out);
        }
        let is_whole = out.len() == a.len() + b.len() - 1;
        self.packed_product(&self.pack(a), &self.pack(b), from, out, is_whole);
    }

    fn square(&self, a: &[u64], out: &mut [u64]) {
        if a.len() * self.count < PACKING {
            return square_by_columns(self, a, out);
        }
        let packed = self.pack(a);
        self.packed_product(&packed, &packed, 0, out, true);
    }
}

/// a₀·bₖ + … + aₖ·b₀, modulo 2¹²⁸.
#[inline(always)]
fn dot(a: &[u64], b: &[u64]) -> u128 {
    let mut sum = 0u128;
    for_each_product(a, b, |product| sum = sum.wrapping_add(product));
    sum
}

/// Coefficient k of a·b, modulo 2¹²⁸, for k < `a.len() + b.len()`. A square takes half as many products.
#[inline(always)]
fn column(a: &[u64], b: &[u64], k: usize) -> u128 {
    let (first, end) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
    if !core::ptr::eq(a, b) {
        return dot(&a[first..end], &b[k + 1 - end..]);
    }
    let (half, is_odd) = ((end - first) / 2, (end - first) % 2 == 1);
    let cross = dot(&a[first..first + half], &a[end - half..]) << 1;
    if is_odd { cross.wrapping_add(wide(a[k / 2], a[k / 2])) } else { cross }
}

/// Fills the `a.len() + b.len()` entries of `out` with a·b, by Karatsuba's method. Sums on the way may
/// wrap, since the result does not.
fn integer_product(a: &[u64], b: &[u64], out: &mut [u128]) {
    let (half, is_square) = (a.len().max(b.len()).div_ceil(2), core::ptr::eq(a, b));
    if a.len().min(b.len()) < (KARATSUBA << usize::from(is_square)).max(half + 1) {
        return out.iter_mut().enumerate().for_each(|(k, out)| *out = column(a, b, k));
    }
    let sum_of_halves = |a: &[u64]| {
        let mut sum = a[..half].to_vec();
        zip(&mut sum, &a[half..]).for_each(|(sum, a)| *sum += a);
        sum
    };
    let (a01, b01) = (sum_of_halves(a), (!is_square).then(|| sum_of_halves(b)));
    let mut middle = vec![0; 2 * half];
    integer_product(&a01, b01.as_ref().unwrap_or(&a01), &mut middle);
    let (low, high) = out.split_at_mut(2 * half);
    integer_product(&a[..half], &b[..half], low);
    integer_product(&a[half..], &b[half..], high);
    for part in [low, high] {
        zip(&mut middle, part).for_each(|(middle, part)| *middle = middle.wrapping_sub(*part));
    }
    zip(&mut out[half..], middle).for_each(|(out, middle)| *out = out.wrapping_add(middle));
}
