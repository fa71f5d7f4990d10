//! Products of polynomials whose coefficients are words, modulo 2¹²⁸.

use alloc::vec;
use core::iter::zip;

use super::rows::dot;
use super::words::Words;

/// The least length at which a level of Karatsuba's method pays.
pub(super) const KARATSUBA: usize = 40;

/// How many coefficients of the shorter factor meet the longer one in one pass.
const STRIP: usize = 4;

/// Fills an `out` that is zero with the coefficients of a·b from `from` on. There are `a.len() + b.len()` in all.
pub(super) fn convolve(a: &[u64], b: &[u64], from: usize, out: &mut [u128]) {
    let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
    let (whole, half) = (a.len() + b.len(), long.len().div_ceil(2).next_multiple_of(STRIP));
    // Leaving half of the coefficients out saves as much as three levels do.
    let least = if 4 * out.len() > 3 * whole { KARATSUBA } else { 8 * KARATSUBA };
    if short.len() < least.max(half + 1) {
        by_strips(short, long, from, out);
    } else if out.len() == whole {
        karatsuba(a, b, half, out);
    } else {
        let mut product = vec![0; whole];
        karatsuba(a, b, half, &mut product);
        out.copy_from_slice(&product[from..][..out.len()]);
    }
}

fn by_strips(short: &[u64], long: &[u64], from: usize, out: &mut [u128]) {
    let mut padded = Words::<48>::zeros(long.len() + 2 * (STRIP - 1));
    padded[STRIP - 1..][..long.len()].copy_from_slice(long);
    for (offset, strip) in zip((0..).step_by(STRIP), short.chunks(STRIP)) {
        let strip: [u64; STRIP] = core::array::from_fn(|i| strip.get(i).copied().unwrap_or(0));
        let out = out.get_mut(usize::saturating_sub(offset, from)..).unwrap_or_default();
        let windows = padded.get(from.saturating_sub(offset)..).unwrap_or_default().windows(STRIP);
        zip(out, windows).for_each(|(out, window)| *out = out.wrapping_add(dot(&strip, window)));
    }
}

/// Three products of parts no longer than `half`. Both factors are longer than that.
fn karatsuba(a: &[u64], b: &[u64], half: usize, out: &mut [u128]) {
    let sum_of_halves = |a: &[u64]| {
        let mut sum = a[..half].to_vec();
        zip(&mut sum, &a[half..]).for_each(|(sum, a)| *sum += a);
        sum
    };
    let (mut middle, (low, high)) = (vec![0; 2 * half], out.split_at_mut(2 * half));
    convolve(&sum_of_halves(a), &sum_of_halves(b), 0, &mut middle);
    convolve(&a[..half], &b[..half], 0, low);
    convolve(&a[half..], &b[half..], 0, high);
    for part in [low, high] {
        zip(&mut middle, part).for_each(|(middle, part)| *middle = middle.wrapping_sub(*part));
    }
    zip(&mut out[half..], middle).for_each(|(out, middle)| *out = out.wrapping_add(middle));
}
