//! The Baillie–PSW test. It is exact below 2⁶⁴, and no composite is known to pass it.

use core::mem;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

pub(crate) fn is_prime(n: &BigUint) -> bool {
    if n.bits() < 2 {
        return false;
    }
    match (2..256u32).find(|&divisor| (n % divisor).is_zero()) {
        Some(divisor) => *n == divisor.into(),
        None => n.bits() <= 16 || is_strong_probable_prime(n) && is_lucas_probable_prime(n),
    }
}

/// The Miller–Rabin test to base 2, for an odd n > 1.
fn is_strong_probable_prime(n: &BigUint) -> bool {
    let minus_one = n - 1u8;
    let (d, s) = odd_part(&minus_one);
    let power = BigUint::from(2u8).modpow(&d, n);
    power.is_one() || repeat(power, s, |x| x * x % n).any(|x| x == minus_one)
}

/// The extra strong Lucas test for an odd n > 5, with Q = 1 and the least P ≥ 3 for which the Jacobi symbol
/// of P² − 4 is −1.
fn is_lucas_probable_prime(n: &BigUint) -> bool {
    // No P exists for a square.
    if n.sqrt().pow(2) == *n {
        return false;
    }
    // A symbol of 0 on the way shows a factor of n.
    let mut symbols = (3u64..).map(|p| (p, jacobi((p * p - 4).into(), n.clone())));
    let Some((p, -1)) = symbols.find(|&(_, symbol)| symbol != 1) else { return false };
    let (p, two) = (BigUint::from(p), BigUint::from(2u8));
    let double = |v: &BigUint| (v * v + n - &two) % n;

    // (V_k, V_{k+1}) for ever longer prefixes k of d.
    let (d, s) = odd_part(&(n + 1u8));
    let (v, v_next) = (0..d.bits()).rev().fold((two.clone(), p.clone()), |(v, v_next), i| {
        let between = (&v * &v_next + n - &p) % n;
        if d.bit(i) { (between, double(&v_next)) } else { (double(&v), between) }
    });
    let u_is_zero = (&v_next << 1) % n == &p * &v % n;
    u_is_zero && (v == two || v == n - &two) || repeat(v, s - 1, double).any(|v| v.is_zero())
}

/// The Jacobi symbol (a/n), for an odd n.
fn jacobi(mut a: BigUint, mut n: BigUint) -> i8 {
    let mut symbol = 1;
    while !a.is_zero() {
        let twos;
        (a, twos) = odd_part(&a);
        let two_is_not_square = n.bit(1) != n.bit(2);
        if (twos.is_odd() && two_is_not_square) != (a.bit(1) && n.bit(1)) {
            symbol = -symbol;
        }
        mem::swap(&mut a, &mut n);
        a %= &n;
    }
    if n.is_one() { symbol } else { 0 }
}

/// (d, s) with n = d·2ˢ and d odd.
fn odd_part(n: &BigUint) -> (BigUint, u64) {
    let s = n.trailing_zeros().unwrap_or(0);
    (n >> s, s)
}

/// The first `count` of x, step(x), step(step(x)), …
fn repeat(x: BigUint, count: u64, step: impl Fn(&BigUint) -> BigUint) -> impl Iterator<Item = BigUint> {
    core::iter::successors(Some(x), move |x| Some(step(x))).take(count as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_trial_division(n: u32) -> bool {
        n >= 2 && (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor))
    }

    #[test]
    fn agrees_with_trial_division() {
        for n in (0..1000).chain(65_000..70_000) {
            assert_eq!(is_prime(&n.into()), by_trial_division(n), "{n}");
        }
    }

    /// The pseudoprimes are OEIS A001262 and A217719.
    #[test]
    fn each_half_errs_on_its_known_pseudoprimes_only() {
        let errors = |test: fn(&BigUint) -> bool| -> Vec<u32> {
            (7..16_000).step_by(2).filter(|&n| test(&n.into()) != by_trial_division(n)).collect()
        };
        assert_eq!(errors(is_strong_probable_prime), [2047, 3277, 4033, 4681, 8321, 15841]);
        assert_eq!(errors(is_lucas_probable_prime), [989, 3239, 5777, 10877]);
    }
}
