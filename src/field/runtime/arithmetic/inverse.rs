//! Inverses of integers modulo an odd prime, in variable time.
//!
//! Integers of several words take the division steps of Bernstein and Yang's "Fast constant-time gcd computation
//! and modular inversion" (2019), 62 at a time. The cofactors are never reduced, so they start short and grow as the
//! remainders shrink, and one power of 2 is removed at the end.

use alloc::vec;
use alloc::vec::Vec;
use core::iter::zip;

use num_bigint::BigUint;

use crate::field::word::word_inverse;

/// The bits in a limb, and the division steps in a round.
const STEPS: usize = 62;
const MASK: i64 = (1 << STEPS) - 1;

/// Two signed integers in base 2⁶², limb by limb. Only the last limbs may be negative.
type Pair = Vec<[i64; 2]>;

/// 2^`shift`/a modulo p, for 0 < a < p in as many words as p.
pub(super) fn shifted_inverse(a: &[u64], p: &[u64], shift: usize) -> BigUint {
    // Throughout, (f, g)·2^steps ≡ (d, e)·a modulo p.
    let mut fg: Pair = (0..=64 * p.len() / STEPS).map(|i| [limb(p, i), limb(a, i)]).collect();
    let (mut de, mut steps, mut eta) = (Pair::with_capacity(2 * fg.len()), 0, -1);
    de.push([0, 1]);
    while fg.iter().any(|&[_, g]| g != 0) {
        let matrix = division_steps(&mut eta, fg[0]);
        transform(matrix, &mut fg);
        fg.remove(0);
        transform(matrix, &mut de);
        [&mut fg, &mut de].into_iter().for_each(shorten);
        steps += STEPS;
    }

    // Now f = ±1.
    let ((mut inverse, is_negative), modulus) = (magnitude(&de), to_integer(p));
    let words = steps.saturating_sub(shift).div_ceil(64);
    inverse <<= shift + 64 * words - steps;
    let factor = word_inverse(p[0]).wrapping_neg();
    for _ in 0..words {
        inverse += &modulus * inverse.iter_u64_digits().next().unwrap_or(0).wrapping_mul(factor);
        inverse >>= 64;
    }
    inverse %= &modulus;
    if is_negative == (fg[0][0] < 0) { inverse } else { modulus - inverse }
}

pub(super) fn to_integer(words: &[u64]) -> BigUint {
    match *words {
        [word] => word.into(),
        _ => BigUint::new(words.iter().flat_map(|&word| [word as u32, (word >> 32) as u32]).collect()),
    }
}

fn limb(words: &[u64], i: usize) -> i64 {
    let pair = words.iter().skip(STEPS * i / 64).take(2).rfold(0, |high, &low| high << 64 | u128::from(low));
    (pair >> (STEPS * i % 64)) as i64 & MASK
}

/// The size of the first of a pair, and whether it is negative.
fn magnitude(pair: &[[i64; 2]]) -> (BigUint, bool) {
    let is_negative = pair[pair.len() - 1][0] < 0;
    let mut words = vec![0; pair.len() + 1];
    for (i, [limb, _]) in pair.iter().enumerate() {
        // −x is the complement of x, plus 1.
        let bits = ((if is_negative { !limb } else { *limb } & MASK) as u128) << (STEPS * i % 64);
        words[STEPS * i / 64] |= bits as u64;
        words[STEPS * i / 64 + 1] |= (bits >> 64) as u64;
    }
    (to_integer(&words) + u8::from(is_negative), is_negative)
}

/// 2⁶² times the matrix by which the next 62 division steps act on (f, g), from their low limbs.
fn division_steps(eta: &mut i64, [mut f, mut g]: [i64; 2]) -> [[i64; 2]; 2] {
    let (mut f_row, mut g_row, mut left) = ([1i64, 0], [0i64, 1], STEPS as i64);
    loop {
        let zeros = i64::from((g | 1 << left).trailing_zeros());
        (g, f_row) = (g >> zeros, f_row.map(|x| x << zeros));
        (*eta, left) = (*eta - zeros, left - zeros);
        if left == 0 {
            return [f_row, g_row];
        }
        if *eta < 0 {
            (*eta, f, g) = (-*eta, g, f.wrapping_neg());
            (f_row, g_row) = (g_row, f_row.map(|x| -x));
        }
        // Clear up to six bits of g at once: f·(f² − 2) ≡ −1/f modulo 64.
        let mask = (1 << (*eta + 1).min(left).min(6)) - 1;
        let k = f.wrapping_mul(g).wrapping_mul(f.wrapping_mul(f).wrapping_sub(2)) & mask;
        g = g.wrapping_add(k.wrapping_mul(f));
        g_row = [g_row[0] + k * f_row[0], g_row[1] + k * f_row[1]];
    }
}

/// Multiplies a pair by a matrix. That makes it one limb longer.
fn transform(matrix: [[i64; 2]; 2], pair: &mut Pair) {
    let product = |a: i64, b: i64| i128::from(a) * i128::from(b);
    let mut carries = [0i128; 2];
    for limbs in pair.iter_mut() {
        let [x, y] = *limbs;
        for ((limb, carry), [a, b]) in zip(zip(limbs, &mut carries), matrix) {
            *carry += product(a, x) + product(b, y);
            (*limb, *carry) = (*carry as i64 & MASK, *carry >> STEPS);
        }
    }
    pair.push(carries.map(|carry| carry as i64));
}

/// Drops the last limbs while they hold nothing but signs.
fn shorten(pair: &mut Pair) {
    while let [.., lower, last @ [-1 | 0, -1 | 0]] = &mut pair[..] {
        *lower = [0, 1].map(|i| lower[i] | last[i] << STEPS);
        pair.pop();
    }
}
