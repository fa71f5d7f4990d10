//! The two bases of moduli, found at compile time.

/// The index of base A, in which Montgomery's quotient is found. Its product is M.
pub(super) const A: usize = 0;
/// The index of base B, in which the division takes place. Its product is N.
pub(super) const B: usize = 1;
/// The most moduli in a base.
pub(super) const MOST_MODULI: usize = 16;

/// Base A, whose moduli are primes congruent to 3 modulo 4, and base B, whose moduli are pairwise coprime.
pub(crate) struct Bases {
    /// The moduli in each base.
    pub(super) count: usize,
    pub(super) moduli: [[u64; MOST_MODULI]; 2],
}

impl Bases {
    /// The largest moduli that serve, below an even bound.
    pub(super) const fn below(bound: u64, count: usize) -> Self {
        let mut moduli = [[1; MOST_MODULI]; 2];
        let mut found = [0; 2];
        let mut m = bound - 1;
        while found[A] < count || found[B] < count {
            let base = if m % 4 == 3 && is_prime(m) { A } else { B };
            if found[base] < count && is_coprime(m, &moduli[B]) {
                moduli[base][found[base]] = m;
                found[base] += 1;
            }
            m -= 2;
        }
        Self { count, moduli }
    }

    /// The greatest weight of a sum whose reduction is again within `multiple` times a prime of `bits` bits.
    ///
    /// Reducing T gives at most |T|/M + (`count`/2)·p, up to rounding.
    pub(super) const fn max_weight(&self, multiple: u32, bits: u32) -> u32 {
        let mut weight = (multiple as f64 - self.count as f64 / 2.0) / multiple.pow(2) as f64 * 63.0 / 64.0;
        let mut i = 0;
        while i < self.count {
            weight *= self.moduli[A][i] as f64;
            i += 1;
        }
        (weight / f64::from_bits((1023 + bits as u64) << 52)) as u32
    }
}

const fn is_coprime(m: u64, others: &[u64; MOST_MODULI]) -> bool {
    let mut i = 0;
    while i < others.len() {
        let (mut a, mut b) = (m, others[i]);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        if a != 1 {
            return false;
        }
        i += 1;
    }
    true
}

/// The Miller–Rabin test for m ≡ 3 modulo 4. These bases decide every m below 2⁶¹.
const fn is_prime(m: u64) -> bool {
    let witnesses = [2, 3, 5, 7, 11, 13, 17, 19, 23];
    let mut i = 0;
    while i < witnesses.len() {
        let x = power(witnesses[i], m / 2, m);
        if x != 1 && x != m - 1 {
            return false;
        }
        i += 1;
    }
    true
}

/// x^`exponent` modulo m.
pub(super) const fn power(mut x: u64, mut exponent: u64, m: u64) -> u64 {
    let mut result = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            result = product(result, x, m);
        }
        x = product(x, x, m);
        exponent >>= 1;
    }
    result
}

/// x · y modulo m.
pub(super) const fn product(x: u64, y: u64, m: u64) -> u64 {
    (x as u128 * y as u128 % m as u128) as u64
}
