//! What each size of an odd p must supply, and the products of polynomials that follow from it.
//!
//! A coefficient c is kept as the least residue of c·R, where R is a power of 2⁶⁴: Montgomery's form. A
//! polynomial is its coefficients end to end, from the constant term up. Offsets and lengths count words.

use alloc::vec;
use core::iter::zip;

use super::words::{BLOCK, Scratch};

/// The least number of coefficients at which a level of Karatsuba's method pays.
const KARATSUBA: usize = 32;

/// Arithmetic modulo an odd p.
pub(super) trait Kernel: Send + Sync + Sized {
    /// p, in as many words as a coefficient has.
    fn p(&self) -> &[u64];

    /// The logarithm of R to the base 2⁶⁴.
    fn radix_words(&self) -> usize;

    /// `out` = (a₀·bₖ + a₁·bₖ₋₁ + … + aₖ·b₀)/R, for one reduction in all.
    fn dot(&self, a: &[u64], b: &[u64], out: &mut [u64]);

    /// a += b, coefficient by coefficient, to the end of the shorter.
    #[inline]
    fn add(&self, a: &mut [u64], b: &[u64]) {
        let p = self.p();
        for (a, b) in zip(a.chunks_exact_mut(p.len()), b.chunks_exact(p.len())) {
            let carry = ripple(a, b, !0, u64::overflowing_add);
            subtract_if_past(a, carry, p);
        }
    }

    /// a −= b, likewise.
    #[inline]
    fn sub(&self, a: &mut [u64], b: &[u64]) {
        let p = self.p();
        for (a, b) in zip(a.chunks_exact_mut(p.len()), b.chunks_exact(p.len())) {
            let borrow = ripple(a, b, !0, u64::overflowing_sub);
            ripple(a, p, mask(borrow), u64::overflowing_add);
        }
    }

    /// Fills `out` with the coefficients of a·b from the offset `from` on. They must exist.
    fn product(&self, a: &[u64], b: &[u64], from: usize, out: &mut [u64]) {
        let (w, whole) = (self.p().len(), a.len() + b.len() - self.p().len());
        // Leaving half of the columns out saves as much as two or three levels do.
        let least = if out.len() == whole { KARATSUBA } else { 6 * KARATSUBA };
        let half = (a.len().max(b.len()) / w).div_ceil(2) * w;
        if a.len().min(b.len()) < (least * w).max(half + w) {
            return columns(self, a, b, from, out);
        }
        let mut product = vec![0; whole];
        karatsuba(self, a, b, half, &mut product, |a, b, out| self.product(a, b, 0, out));
        out.copy_from_slice(&product[from..][..out.len()]);
    }

    /// a ·= b modulo f, for n coefficients of one word each, and the rows of the table of f.
    fn mul_modulo(&self, a: &mut [u64], b: &[u64], rows: &[u64]) {
        let (n, mut product, mut dot) = (a.len(), [0; 2 * BLOCK], [0]);
        columns(self, a, b, 0, &mut product[..2 * n - 1]);
        for (i, a) in a.iter_mut().enumerate() {
            self.dot(&product[n..2 * n - 1], &rows[i * n + 1..(i + 1) * n], &mut dot);
            self.add(&mut dot, &product[i..]);
            *a = dot[0];
        }
    }

    /// Fills `out` with a².
    fn square(&self, a: &[u64], out: &mut [u64]) {
        let w = self.p().len();
        if a.len() < 2 * KARATSUBA * w {
            return square_by_columns(self, a, out);
        }
        karatsuba(self, a, a, (a.len() / w).div_ceil(2) * w, out, |a, _, out| self.square(a, out));
    }
}

/// [`Kernel::product`] by its definition.
#[inline]
pub(super) fn columns(kernel: &impl Kernel, a: &[u64], b: &[u64], from: usize, out: &mut [u64]) {
    let w = kernel.p().len();
    for (i, out) in out.chunks_exact_mut(w).enumerate() {
        let k = from + i * w;
        let (first, last) = (k.saturating_sub(b.len() - w), k.min(a.len() - w));
        kernel.dot(&a[first..last + w], &b[k - last..k - first + w], out);
    }
}

/// [`Kernel::square`] by its definition, with each cross term multiplied once.
#[inline]
pub(super) fn square_by_columns(kernel: &impl Kernel, a: &[u64], out: &mut [u64]) {
    let (w, mut doubled) = (kernel.p().len(), Scratch::from(a));
    for (i, out) in out.chunks_exact_mut(w).enumerate() {
        let (k, middle) = (i * w, i / 2 * w);
        if i % 2 == 1 {
            kernel.add(&mut doubled[middle..middle + w], &a[middle..]);
        }
        let first = k.saturating_sub(a.len() - w);
        let left = if first == middle && i % 2 == 0 { a } else { &doubled };
        kernel.dot(&left[first..middle + w], &a[k - middle..k - first + w], out);
    }
}

/// `out` = a·b, by three products of parts no longer than `half`. Both factors are longer than that.
fn karatsuba(
    kernel: &impl Kernel,
    a: &[u64],
    b: &[u64],
    half: usize,
    out: &mut [u64],
    product: impl Fn(&[u64], &[u64], &mut [u64]),
) {
    let ((a0, a1), (b0, b1)) = (a.split_at(half), b.split_at(half));
    let (mut a01, mut b01, mut middle) = (a0.to_vec(), b0.to_vec(), vec![0; 2 * half - kernel.p().len()]);
    kernel.add(&mut a01, a1);
    kernel.add(&mut b01, b1);
    product(&a01, &b01, &mut middle);
    out[middle.len()..2 * half].fill(0);
    product(a0, b0, &mut out[..middle.len()]);
    product(a1, b1, &mut out[2 * half..]);
    kernel.sub(&mut middle, out);
    kernel.sub(&mut middle, &out[2 * half..]);
    kernel.add(&mut out[half..], &middle);
}

/// Reduces a value below 2p, whose bit above its words is `top`.
#[inline(always)]
pub(super) fn subtract_if_past(a: &mut [u64], top: bool, p: &[u64]) {
    let borrow = ripple(a, p, !0, u64::overflowing_sub);
    ripple(a, p, mask(borrow & !top), u64::overflowing_add);
}

/// a ± (b & mask) for integers, and its carry.
#[inline(always)]
fn ripple(a: &mut [u64], b: &[u64], mask: u64, operation: impl Fn(u64, u64) -> (u64, bool)) -> bool {
    let mut carry = false;
    for (a, b) in zip(a, b) {
        (*a, carry) = with_carry(*a, b & mask, carry, &operation);
    }
    carry
}

#[inline(always)]
pub(super) fn with_carry(
    a: u64,
    b: u64,
    carry: bool,
    operation: impl Fn(u64, u64) -> (u64, bool),
) -> (u64, bool) {
    let (word, first) = operation(a, b);
    let (word, second) = operation(word, carry.into());
    (word, first | second)
}

/// All ones if `set`, without a branch that could not be predicted.
#[inline(always)]
fn mask(set: bool) -> u64 {
    core::hint::select_unpredictable(set, !0, 0)
}
