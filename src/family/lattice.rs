//! Scalars written as k₀ + k₁·λ + …, with short parts, where an endomorphism acts as λ (Gallant, Lambert and Vanstone).
//!
//! λ is a root of unity, of order 6 or 12. If a short polynomial v has v(λ) = 0 on a group, then k acts there as
//! k − v·round(k/v) does, and the coefficients of that are as short as v's. The splitting has no branch on k.

use alloc::{vec, vec::Vec};

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::Signed;
use zeroize::Zeroizing;

use super::windows::{bit_length, weight};
use crate::backend::words::{add_row, mul_add};

/// The multiples of v, and what it takes to round to them.
pub(crate) struct Lattice {
    /// The words of a scalar, and of each of its parts.
    pub words: usize,
    /// The parts of a scalar.
    pub parts: usize,
    /// The bits of a part, with its sign.
    pub bits: usize,
    rows: Vec<Row>,
}

/// One of v, λ·v, λ²·v, ….
struct Row {
    /// The absolute value of its coefficient in 1/v, with twice a scalar's words after the point.
    fraction: Vec<u64>,
    /// What each part gains when the row is taken away once, in two's complement.
    gains: Vec<Vec<u64>>,
}

impl Lattice {
    /// Splits scalars below r. The `relation` v has two coefficients, or is taken to have four.
    pub fn new(relation: &[BigInt], parts: usize, r: &BigInt) -> Self {
        let mut v = relation.to_vec();
        v.resize(parts, BigInt::ZERO);
        let basis: Vec<_> = core::iter::successors(Some(v), |v| Some(times_lambda(v))).take(parts).collect();
        let (norm, words) = (determinant(&basis), (r.bits() as usize).div_ceil(64));

        let (mut rows, mut twice_bounds) = (Vec::new(), vec![BigInt::ZERO; parts]);
        for (j, row) in basis.iter().enumerate() {
            let cofactor = cofactor(&basis, j);
            // Of two rows, one that would be taken at most once is left out. arkworks does the same.
            let is_left_out = parts == 2 && cofactor.abs() * r <= norm.abs();
            for (bound, c) in twice_bounds.iter_mut().zip(row) {
                *bound += c.abs() * if is_left_out { 2 } else { 1 };
            }
            if !is_left_out {
                let fraction = ((cofactor.abs() << (128 * words + 1)) / norm.abs() + 1) >> 1;
                let gain = |c: &BigInt| twos_complement(&(-c * cofactor.signum() * norm.signum()), words);
                rows.push(Row {
                    fraction: twos_complement(&fraction, 2 * words + 1),
                    gains: row.iter().map(gain).collect(),
                });
            }
        }
        let bits = twice_bounds.iter().map(|twice: &BigInt| (twice / 2u8 + 1u8).bits() as usize + 1).max();
        Self { words, parts, bits: bits.unwrap_or(0), rows }
    }

    /// Whether the parts of k take fewer steps than k does, even after some `extra` doublings.
    ///
    /// An addition counts as one and a half doublings. Parts are dense even where k is sparse.
    pub fn saves_steps(&self, k: &[u64], extra: usize) -> bool {
        let bits = bit_length(k);
        2 * (self.bits + extra) + 3 * self.parts * self.bits / 5 < 2 * bits + 3 * weight(k).min(bits / 6)
    }

    /// The parts of k, one after another, in two's complement.
    pub fn split(&self, k: &[u64]) -> Zeroizing<Vec<u64>> {
        let (n, k) = (self.words, &k[..k.len().min(self.words)]);
        let mut parts = Zeroizing::new(vec![0; self.parts * n]);
        parts[..k.len()].copy_from_slice(k);
        let mut product = Zeroizing::new(vec![0; 3 * n + 1]);
        for Row { fraction, gains } in &self.rows {
            product.fill(0);
            product[2 * n - 1] = 1 << 63;
            for (i, &word) in k.iter().enumerate() {
                product[i + 2 * n + 1] = add_row(&mut product[i..=i + 2 * n], word, fraction);
            }
            for (j, gain) in gains.iter().enumerate() {
                for (i, &word) in product[2 * n..3 * n].iter().enumerate() {
                    add_row(&mut parts[j * n + i..(j + 1) * n], word, gain);
                }
            }
        }
        parts
    }
}

/// Makes a number in two's complement positive, and says whether it was negative.
pub(crate) fn take_sign(words: &mut [u64]) -> bool {
    let is_negative = words.last().is_some_and(|top| top >> 63 == 1);
    if is_negative {
        let mut carry = 1;
        words.iter_mut().for_each(|word| (*word, carry) = mul_add(0, 0, !*word, carry));
    }
    is_negative
}

/// λ·v, where λ² = λ − 1 or λ⁴ = λ² − 1.
fn times_lambda(v: &[BigInt]) -> Vec<BigInt> {
    let mut product = v.to_vec();
    product.rotate_right(1);
    let top = core::mem::take(&mut product[0]);
    product[v.len() / 2] += &top;
    product[0] = -top;
    product
}

fn determinant(matrix: &[Vec<BigInt>]) -> BigInt {
    if matrix.is_empty() {
        1.into()
    } else {
        (0..matrix.len()).map(|j| &matrix[j][0] * cofactor(matrix, j)).sum()
    }
}

/// The cofactor of row j's first entry.
fn cofactor(matrix: &[Vec<BigInt>], j: usize) -> BigInt {
    let minor: Vec<_> = (0..matrix.len()).filter(|&i| i != j).map(|i| matrix[i][1..].to_vec()).collect();
    determinant(&minor) * if j.is_even() { 1 } else { -1 }
}

fn twos_complement(x: &BigInt, words: usize) -> Vec<u64> {
    let residue: BigUint = x.mod_floor(&(BigInt::from(1) << (64 * words))).into_parts().1;
    residue.iter_u64_digits().chain(core::iter::repeat(0)).take(words).collect()
}
