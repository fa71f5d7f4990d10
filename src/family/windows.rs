//! Signed windows, read straight from a scalar's words.

use alloc::{vec, vec::Vec};

/// The bits of an unsigned integer.
pub(crate) fn bit_length(words: &[u64]) -> usize {
    words.iter().rposition(|&word| word != 0).map_or(0, |top| 64 * top + words[top].ilog2() as usize + 1)
}

/// The bits that are set.
pub(crate) fn weight(words: &[u64]) -> usize {
    words.iter().map(|word| word.count_ones() as usize).sum()
}

/// `count` bits from `position` up. Those past the last word are 0.
#[inline]
fn bits_at(words: &[u64], position: usize, count: usize) -> i32 {
    let word = |i: usize| u128::from(words.get(position / 64 + i).copied().unwrap_or(0));
    ((word(1) << 64 | word(0)) >> (position % 64)) as i32 & ((1 << count) - 1)
}

/// Booth's digit number `index`, from −2^(`width` − 1) to 2^(`width` − 1). There is no branch on the words.
///
/// The first n digits give the integer's first n·`width` bits, read in two's complement.
#[inline]
pub(crate) fn fixed(words: &[u64], index: usize, width: usize) -> i32 {
    let bits =
        if index == 0 { bits_at(words, 0, width) << 1 } else { bits_at(words, index * width - 1, width + 1) };
    (bits.wrapping_add(1) >> 1).wrapping_sub(bits >> width << width)
}

/// Digit number `index` of `count`, which is odd and lies between ±2^`width`.
///
/// The digits give the integer's first `count`·`width` + 1 bits, read in two's complement, with the lowest bit set.
pub(crate) fn odd(words: &[u64], index: usize, count: usize, width: usize) -> i32 {
    let sign = if index + 1 == count { 1 << (width - 1) } else { 0 };
    2 * (bits_at(words, index * width + 1, width) ^ sign) + 1 - (1 << width)
}

/// A digit for each bit of ±`words`: odd, below 2^(`width` − 1) and at least `width` apart, or 0.
pub(crate) fn sliding(words: &[u64], is_negative: bool, width: usize) -> Vec<i8> {
    let bits = bit_length(words);
    let (mut digits, mut position, mut carry, mut len) = (vec![0; bits + 1], 0, 0, 0);
    while position <= bits {
        let window = bits_at(words, position, width) + carry;
        if window % 2 == 0 {
            position += 1;
            continue;
        }
        carry = window >> (width - 1);
        let digit = (window - (carry << width)) as i8;
        digits[position] = if is_negative { -digit } else { digit };
        (len, position) = (position + 1, position + width);
    }
    digits.truncate(len);
    digits
}

/// The width at which a table of odd multiples, and the additions from it, cost least for a scalar of so many bits.
pub(crate) fn sliding_width(bits: usize) -> usize {
    match bits {
        0..=12 => 2,
        13..=40 => 3,
        41..=120 => 4,
        _ => 5,
    }
}
