//! Ways to write m as Σ dᵢ·2ⁱ with few non-zero digits.
//!
//! Each function returns one digit for each bit position, the least significant first. The last digit
//! is positive, and 0 has no digits.

use alloc::vec::Vec;

use num_bigint::BigUint;

/// A digit in 0..2^width at every `width`-th position.
pub(crate) fn fixed(m: &BigUint, width: usize) -> Vec<i32> {
    recode(m, width, |position, _| position % width == 0, |_| false)
}

/// A digit with |d| ≤ 2^(width − 1) at every `width`-th position.
pub(crate) fn signed_fixed(m: &BigUint, width: usize) -> Vec<i32> {
    recode(m, width, |position, _| position % width == 0, |window| window > 1 << (width - 1))
}

/// Odd digits below 2^width, at least `width` positions apart. Width 1 is binary.
pub(crate) fn sliding(m: &BigUint, width: usize) -> Vec<i32> {
    recode(m, width, |_, window| window % 2 == 1, |_| false)
}

/// Odd digits with |d| ≤ 2^(width − 1), at least `width` positions apart. Width 2 is the NAF.
pub(crate) fn signed_sliding(m: &BigUint, width: usize) -> Vec<i32> {
    recode(m, width, |_, window| window % 2 == 1, |window| window > 1 << (width - 1))
}

/// Cuts m into windows, from the right. A window that `borrows` takes 2^width from the next one.
fn recode(
    m: &BigUint,
    width: usize,
    starts: impl Fn(usize, i32) -> bool,
    borrows: impl Fn(i32) -> bool,
) -> Vec<i32> {
    let bits = m.bits() as usize;
    let (mut digits, mut carry) = (Vec::with_capacity(bits + 2 * width), 0);
    while digits.len() < bits || carry != 0 {
        let position = digits.len();
        let window = carry + (0..width).map(|i| i32::from(m.bit((position + i) as u64)) << i).sum::<i32>();
        if starts(position, window) {
            carry = i32::from(borrows(window));
            digits.push(window - (carry << width));
            digits.resize(position + width, 0);
        } else {
            digits.push(0);
        }
    }
    digits.truncate(digits.iter().rposition(|&digit| digit != 0).map_or(0, |last| last + 1));
    digits
}
