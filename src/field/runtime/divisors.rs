//! The factors of an integer that can be found in a moment.

use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::primality::is_prime;

/// Trial division goes up to 2 to this power.
const TRIAL_BITS: u32 = 10;

/// (b, e) with n = bᵉ and e as large as can be, if n is a prime power. For another n, b is not prime.
pub(super) fn as_prime_power(n: &BigUint) -> (BigUint, usize) {
    if let Some(prime) = small_factor(n).filter(|_| !n.is_zero()) {
        let mut rest = n.clone();
        let exponent = remove(&mut rest, &prime);
        return if rest.is_one() { (prime, exponent) } else { (BigUint::one(), 1) };
    }
    let exponents =
        (2..=n.bits() as u32 / TRIAL_BITS).filter(|&e| is_prime(&e.into()) && could_be_power(n, e));
    match exponents.map(|e| (n.nth_root(e), e)).find(|(root, e)| root.pow(*e) == *n) {
        Some((root, e)) => {
            let (base, exponent) = as_prime_power(&root);
            (base, exponent * e as usize)
        }
        None => (n.clone(), 1),
    }
}

/// Whether n is an e-th power modulo a few primes. That rules most exponents out, for far less than a root costs.
fn could_be_power(n: &BigUint, e: u32) -> bool {
    let primes = (1u32..).map(|k| (k, BigUint::from(k * e + 1))).filter(|(_, prime)| is_prime(prime));
    primes.take(3).all(|(k, prime)| (n % &prime).modpow(&k.into(), &prime) <= BigUint::one())
}

/// The primes that divide a positive n, with their exponents. `None` if two of them are too large to find.
pub(crate) fn factorize(n: &BigUint) -> Option<Vec<(BigUint, usize)>> {
    let (mut rest, mut factors) = (n.clone(), vec![]);
    while !rest.is_one() {
        let mut factor = small_factor(&rest).unwrap_or_else(|| as_prime_power(&rest).0);
        while !is_prime(&factor) {
            factor = rho(&factor)?;
        }
        let exponent = remove(&mut rest, &factor);
        factors.push((factor, exponent));
    }
    Some(factors)
}

/// Divides a positive n by a prime as often as it can, and returns how often.
pub(crate) fn remove(n: &mut BigUint, prime: &BigUint) -> usize {
    let mut exponent = 0;
    while n.is_multiple_of(prime) {
        *n /= prime;
        exponent += 1;
    }
    exponent
}

fn small_factor(n: &BigUint) -> Option<BigUint> {
    (2..1u32 << TRIAL_BITS).find(|&divisor| (n % divisor).is_zero()).map(BigUint::from)
}

/// A proper divisor of a composite n, by Pollard's rho with Brent's cycle search. It gives up after a second or so.
fn rho(n: &BigUint) -> Option<BigUint> {
    let mut budget = (1u64 << 24) / (n.bits().div_ceil(64) + 2).pow(2);
    // A walk fails if it meets all factors between two greatest common divisors. The later ones take more of those.
    for c in 1u32.. {
        let (mut x, mut saved, mut product) = (BigUint::from(2u8), BigUint::from(2u8), BigUint::one());
        for step in 1u64.. {
            budget = budget.checked_sub(1)?;
            x = (&x * &x + c) % n;
            product = product * (&x + n - &saved) % n;
            if step.is_multiple_of((256 >> c.min(8)).min(step.next_power_of_two() / 8).max(1)) {
                match product.gcd(n) {
                    divisor if divisor == *n => break,
                    divisor if !divisor.is_one() => return Some(divisor),
                    _ => {}
                }
            }
            if step.is_power_of_two() {
                saved = x.clone();
            }
        }
    }
    None
}
