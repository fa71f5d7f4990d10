//! The primes up to a bound, by a segmented sieve.

use alloc::{vec, vec::Vec};

const SEGMENT: u64 = 1 << 16;

/// The primes p with `low` < p ≤ `high`, in increasing order and in constant memory.
pub(super) fn primes(low: u32, high: u32) -> impl Iterator<Item = u64> {
    let divisors: Vec<u64> = if high < 4 { Vec::new() } else { primes(0, high.isqrt()).collect() };
    let (start, end) = (u64::from(low.max(1)) + 1, u64::from(high) + 1);
    (0..end.saturating_sub(start).div_ceil(SEGMENT)).flat_map(move |segment| {
        let start = start + segment * SEGMENT;
        let mut is_prime = vec![true; SEGMENT.min(end - start) as usize];
        for &p in &divisors {
            let first = (p * p).max(start.next_multiple_of(p));
            is_prime.iter_mut().skip((first - start) as usize).step_by(p as usize).for_each(|m| *m = false);
        }
        (start..).zip(is_prime).filter_map(|(n, is_prime)| is_prime.then_some(n))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected values are PARI's `primepi` and `primes`.
    #[test]
    fn finds_the_primes_of_an_interval() {
        assert_eq!(primes(0, 1_000_000).count(), 78498);
        assert!(primes(2, 11).eq([3, 5, 7, 11]));
        assert!(primes(u32::MAX - 100, u32::MAX).eq([4294967197, 4294967231, 4294967279, 4294967291]));
        assert_eq!(primes(0, 1).chain(primes(7, 7)).chain(primes(100, 0)).count(), 0);
    }
}
