//! From N to its factors: trial division, perfect powers, then curves under rising bounds.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use ark_std::rand::{Rng, rngs::StdRng};
use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::primes::primes;
use super::{Bounds, Factor, Factorization, Progress, stages};
use crate::field::runtime::primality::is_prime;

/// Trial division removes every prime of up to this many bits.
const TRIAL_BITS: u32 = 16;

/// The most curves that share an inversion.
pub(super) const LANES: usize = 128;

/// The digits of the factors sought, the B1 that suits them, and a number of curves that usually finds one.
const LEVELS: [(usize, u32, usize); 8] = [
    (10, 200, 32),
    (15, 2_000, 64),
    (20, 11_000, 128),
    (25, 50_000, 384),
    (30, 250_000, 768),
    (35, 1_000_000, 1_792),
    (40, 3_000_000, 5_120),
    (45, 11_000_000, 10_624),
];

/// A divisor of N that is yet to be examined.
struct Part {
    value: BigUint,
    exponent: u32,
    /// The curves that have failed to split it: its place in the schedule.
    curves: usize,
}

/// One call's search.
pub(super) struct Search<'a> {
    pub rng: StdRng,
    /// The digits of the largest factors to look for; 0 once the caller has asked to stop.
    pub max_digits: usize,
    pub report: &'a mut dyn FnMut(&Progress<'_>) -> ControlFlow<()>,
}

impl Search<'_> {
    /// `n` is positive.
    pub fn factor(&mut self, n: &BigUint) -> Factorization {
        let (mut factors, value) = trial_division(n.clone());
        let mut parts = Vec::from([Part { value, exponent: 1, curves: 0 }]);
        while let Some(mut part) = parts.pop() {
            if part.value.is_one() {
                continue;
            }
            let exponent = part.exponent;
            if is_prime(&part.value) {
                // A prime is found once, however many times it divides N.
                let more: u32 =
                    parts.iter_mut().map(|p| p.exponent * remove(&mut p.value, &part.value)).sum();
                factors.push(Factor { value: part.value, exponent: exponent + more, is_prime: true });
            } else if let Some((value, power)) = perfect_power(&part.value) {
                parts.push(Part { value, exponent: exponent * power, ..part });
            } else if let Some(divisor) = self.split(&mut part) {
                // The primes of a composite divisor fell to one curve together, so smaller bounds suit it.
                let cofactor = Part { value: part.value / &divisor, ..part };
                parts.extend([cofactor, Part { value: divisor, exponent, curves: 0 }]);
            } else {
                factors.push(Factor { value: part.value, exponent, is_prime: false });
            }
        }
        Factorization::new(factors)
    }

    /// Runs the rest of the schedule on a composite, until it gives a proper divisor.
    fn split(&mut self, part: &mut Part) -> Option<BigUint> {
        let (mut previous_digits, mut end) = (0, 0);
        for (digits, b1, curves) in LEVELS {
            end += curves;
            while part.curves < end && previous_digits < self.max_digits {
                let (bounds, lanes) = (Bounds { b1, b2: 100 * b1 }, LANES.min(end - part.curves));
                let curves_done = part.curves + curves - end;
                let progress = Progress { composite: &part.value, digits, bounds, curves_done, curves };
                if (self.report)(&progress).is_break() {
                    self.max_digits = 0;
                } else if let Some(divisor) = run_curves(&part.value, lanes, bounds, &mut self.rng) {
                    return Some(divisor);
                }
                part.curves += lanes;
            }
            previous_digits = digits;
        }
        None
    }
}

/// Runs `lanes` random curves on an odd N.
pub(super) fn run_curves(n: &BigUint, lanes: usize, bounds: Bounds, rng: &mut StdRng) -> Option<BigUint> {
    let sigmas: Vec<u64> = (0..lanes).map(|_| rng.gen_range(6..u64::MAX)).collect();
    stages::run(n, &sigmas, bounds)
}

/// The small prime factors, and what is left.
fn trial_division(mut n: BigUint) -> (Vec<Factor>, BigUint) {
    let factors = primes(0, 1 << TRIAL_BITS).map(BigUint::from).filter_map(|value| {
        let exponent = remove(&mut n, &value);
        (exponent > 0).then_some(Factor { value, exponent, is_prime: true })
    });
    (factors.collect(), n)
}

/// Divides a positive n by p as often as it can, and says how often.
fn remove(n: &mut BigUint, p: &BigUint) -> u32 {
    let mut exponent = 0;
    while (&*n % p).is_zero() {
        *n /= p;
        exponent += 1;
    }
    exponent
}

/// (r, e) with n = rᵉ and e prime, for an n that trial division has left.
fn perfect_power(n: &BigUint) -> Option<(BigUint, u32)> {
    let mut roots = primes(0, n.bits() as u32 / TRIAL_BITS).map(|e| (n.nth_root(e as u32), e as u32));
    roots.find(|(root, e)| root.pow(*e) == *n)
}
