//! The result of factoring.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::fmt;

use num_bigint::BigUint;

/// One factor of N.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Factor {
    /// The factor, greater than 1.
    pub value: BigUint,
    /// Its power in the factorization.
    pub exponent: u32,
    /// Whether it passes the Baillie–PSW test, which is exact below 2⁶⁴ and which no composite is known to
    /// pass. If not, it is certainly composite, and the effort ran out before it split.
    pub is_prime: bool,
}

/// Factors whose product is N. It displays as `2^3 * 5 * 1000036000099 (composite)`.
///
/// ```
/// let factorization = parabola_pairing::ecm::Ecm::new().factor(40)?;
/// let [two, five] = factorization.factors() else { panic!() };
/// assert_eq!((&two.value, two.exponent), (&2u8.into(), 3));
/// assert!(five.is_prime);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Factorization(Vec<Factor>);

impl Factorization {
    /// Sorts the factors, and joins equal ones.
    pub(super) fn new(factors: Vec<Factor>) -> Self {
        let mut sorted = BTreeMap::<BigUint, Factor>::new();
        for factor in factors {
            sorted
                .entry(factor.value.clone())
                .and_modify(|f| f.exponent += factor.exponent)
                .or_insert(factor);
        }
        Self(sorted.into_values().collect())
    }

    /// The distinct factors, in increasing order. 1 has none.
    pub fn factors(&self) -> &[Factor] {
        &self.0
    }

    /// Whether every factor is prime.
    pub fn is_complete(&self) -> bool {
        self.0.iter().all(|factor| factor.is_prime)
    }
}

impl fmt::Display for Factor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.value)?;
        if self.exponent > 1 {
            write!(f, "^{}", self.exponent)?;
        }
        f.write_str(if self.is_prime { "" } else { " (composite)" })
    }
}

impl fmt::Display for Factorization {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some((first, rest)) = self.0.split_first() else { return f.write_str("1") };
        write!(f, "{first}")?;
        rest.iter().try_for_each(|factor| write!(f, " * {factor}"))
    }
}
