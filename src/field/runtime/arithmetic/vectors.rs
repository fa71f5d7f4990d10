//! Vectors over Fp for an odd p, whatever its size.

use alloc::boxed::Box;
use core::iter::zip;

use num_bigint::BigUint;

use super::inverse::{shifted_inverse, to_integer};
use super::kernel::Kernel;
use super::montgomery::{Narrow, Wide};
use super::packed::Packed;
use super::words::{Words, is_zero};
use crate::field::word::invert_modulo;

/// Room for one coefficient.
type Entry = Words<8>;

/// Fp, acting on vectors in the form that [`Kernel`] describes.
///
/// Only this layer is compiled once per kernel. An operation on two vectors stops with the shorter.
pub(super) trait Vectors: Send + Sync {
    /// The entry for an integer less than p.
    fn entry(&self, integer: &BigUint) -> Words;
    fn integer(&self, entry: &[u64]) -> BigUint;
    /// The inverse of an entry that is not zero.
    fn inverse(&self, entry: &[u64]) -> Words;

    /// a += b.
    fn add(&self, a: &mut [u64], b: &[u64]);
    /// a −= b.
    fn sub(&self, a: &mut [u64], b: &[u64]);
    /// a ·= c, for one entry c.
    fn scale(&self, a: &mut [u64], c: &[u64]);
    /// a += c·b, for one entry c. For c = 0 or ±1 it does not multiply.
    fn add_scaled(&self, a: &mut [u64], c: &[u64], b: &[u64]);
    /// a += c·b, for polynomials c of one or two coefficients and b of any number.
    fn add_short_product(&self, a: &mut [u64], c: &[u64], b: &[u64]);

    /// See [`Kernel::dot`].
    fn dot(&self, a: &[u64], b: &[u64], out: &mut [u64]);
    /// `out` += the [`dot`](Self::dot) of `a` with the end of each row, of `row_len` words.
    fn add_dots(&self, a: &[u64], rows: &[u64], row_len: usize, out: &mut [u64]);
    /// See [`Kernel::product`].
    fn product(&self, a: &[u64], b: &[u64], from: usize, out: &mut [u64]);
    /// See [`Kernel::mul_modulo`].
    fn mul_modulo(&self, a: &mut [u64], b: &[u64], rows: &[u64]);
    /// See [`Kernel::square`].
    fn square(&self, a: &[u64], out: &mut [u64]);
}

/// Fp on its fastest kernel, for polynomials of at most `terms` coefficients.
pub(super) fn vectors(p: &BigUint, terms: usize) -> Box<dyn Vectors> {
    let words = p.to_u64_digits();
    match words.len() {
        1 => {
            Packed::new(words[0], terms).map_or_else(|| on(Narrow::<1>::new(&words), p), |small| on(small, p))
        }
        2 => on(Narrow::<2>::new(&words), p),
        3 => on(Narrow::<3>::new(&words), p),
        4 => on(Narrow::<4>::new(&words), p),
        5 => on(Narrow::<5>::new(&words), p),
        6 => on(Narrow::<6>::new(&words), p),
        7 => on(Narrow::<7>::new(&words), p),
        8 => on(Narrow::<8>::new(&words), p),
        _ => on(Wide::new(&words), p),
    }
}

fn on(kernel: impl Kernel + 'static, p: &BigUint) -> Box<dyn Vectors> {
    let (r, width) = ((BigUint::from(1u8) << (64 * kernel.radix_words())) % p, kernel.p().len());
    let [one, minus_one, r2] = [&r, &(p - &r), &(&r * &r % p)].map(|integer| to_words(integer, width));
    Box::new(Residues { kernel, one, minus_one, r2 })
}

/// A kernel with its constants.
struct Residues<K> {
    kernel: K,
    one: Words,
    minus_one: Words,
    /// R² modulo p.
    r2: Words,
}

impl<K: Kernel> Residues<K> {
    /// The first entry of `sum` += [`Kernel::dot`], with `room` for an entry.
    #[inline(always)]
    fn add_dot(&self, sum: &mut [u64], a: &[u64], b: &[u64], room: &mut [u64]) {
        let width = self.kernel.p().len();
        self.kernel.dot(a, b, &mut room[..width]);
        self.kernel.add(&mut sum[..width], &room[..width]);
    }
}

impl<K: Kernel> Vectors for Residues<K> {
    fn entry(&self, integer: &BigUint) -> Words {
        let mut entry = to_words(integer, self.one.len());
        self.scale(&mut entry, &self.r2);
        entry
    }

    fn integer(&self, entry: &[u64]) -> BigUint {
        let mut integer = to_words(&1u8.into(), entry.len());
        self.scale(&mut integer, entry);
        to_integer(&integer)
    }

    fn inverse(&self, entry: &[u64]) -> Words {
        // The inverse of c·R as an integer is R² short of the entry for 1/c.
        let (&[a], &[p]) = (entry, self.kernel.p()) else {
            return to_words(
                &shifted_inverse(entry, self.kernel.p(), 128 * self.kernel.radix_words()),
                entry.len(),
            );
        };
        let mut inverse = Words::from(&[invert_modulo(a, p)][..]);
        self.scale(&mut inverse, &self.r2);
        self.scale(&mut inverse, &self.r2);
        inverse
    }

    fn add(&self, a: &mut [u64], b: &[u64]) {
        self.kernel.add(a, b);
    }

    fn sub(&self, a: &mut [u64], b: &[u64]) {
        self.kernel.sub(a, b);
    }

    fn scale(&self, a: &mut [u64], c: &[u64]) {
        let width = self.kernel.p().len();
        let product = &mut Entry::zeros(width)[..width];
        for a in a.chunks_exact_mut(width).filter(|a| width == 1 || !is_zero(a)) {
            self.kernel.dot(a, &c[..width], product);
            a.copy_from_slice(product);
        }
    }

    fn add_scaled(&self, a: &mut [u64], c: &[u64], b: &[u64]) {
        let width = self.kernel.p().len();
        let c = &c[..width];
        if is_zero(c) {
            return;
        }
        if *c == self.one[..width] {
            return self.kernel.add(a, b);
        }
        if *c == self.minus_one[..width] {
            return self.kernel.sub(a, b);
        }
        let room = &mut Entry::zeros(width)[..];
        for (a, b) in zip(a.chunks_exact_mut(width), b.chunks_exact(width)) {
            self.add_dot(a, b, c, room);
        }
    }

    fn add_short_product(&self, a: &mut [u64], c: &[u64], b: &[u64]) {
        let width = self.kernel.p().len();
        if c.len() == width {
            return self.add_scaled(a, c, b);
        }
        if c.chunks(width).all(|c| is_zero(c) || *c == self.one[..width] || *c == self.minus_one[..width]) {
            self.add_scaled(a, c, b);
            return self.add_scaled(&mut a[width..], &c[width..], b);
        }
        let (c, room) = (&c[..2 * width], &mut Entry::zeros(width)[..]);
        self.add_dot(a, &c[..width], &b[..width], room);
        let mut rest = b;
        for a in a[width..b.len()].chunks_exact_mut(width) {
            self.add_dot(a, c, &rest[..2 * width], room);
            rest = &rest[width..];
        }
        self.add_dot(&mut a[b.len()..], &c[width..2 * width], &rest[..width], room);
    }

    fn mul_modulo(&self, a: &mut [u64], b: &[u64], rows: &[u64]) {
        self.kernel.mul_modulo(a, b, rows);
    }

    fn dot(&self, a: &[u64], b: &[u64], out: &mut [u64]) {
        self.kernel.dot(a, b, out);
    }

    fn add_dots(&self, a: &[u64], mut rows: &[u64], row_len: usize, out: &mut [u64]) {
        let width = self.kernel.p().len();
        let room = &mut Entry::zeros(width)[..];
        for out in out.chunks_exact_mut(width) {
            self.add_dot(out, a, &rows[row_len - a.len()..row_len], room);
            rows = &rows[row_len..];
        }
    }

    fn product(&self, a: &[u64], b: &[u64], from: usize, out: &mut [u64]) {
        self.kernel.product(a, b, from, out);
    }

    fn square(&self, a: &[u64], out: &mut [u64]) {
        self.kernel.square(a, out);
    }
}

fn to_words(integer: &BigUint, width: usize) -> Words {
    let mut words = Words::zeros(width);
    zip(&mut *words, integer.iter_u64_digits()).for_each(|(word, digit)| *word = digit);
    words
}
