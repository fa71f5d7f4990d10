//! Factoring by the elliptic curve method (section 5.3).
//!
//! Up to 128 curves over Z/NZ move in step, in affine coordinates with double-add steps, and share each
//! inversion. When an inversion fails, it yields a factor. The time depends mostly on the size of the
//! second-largest prime factor.
//!
//! ```
//! use parabola_pairing::ecm::Ecm;
//!
//! let factorization = Ecm::new().factor(8 * ((1u128 << 64) + 1))?;
//! assert_eq!(factorization.to_string(), "2^3 * 274177 * 67280421310721");
//! assert!(factorization.is_complete());
//! # Ok::<(), parabola_pairing::Error>(())
//! ```

mod factorization;
mod modulus;
mod primes;
mod residue;
mod search;
mod stages;

use core::ops::ControlFlow;

use ark_std::rand::{SeedableRng, rngs::StdRng};
use num_bigint::BigUint;
use num_traits::Zero;

pub use factorization::{Factor, Factorization};

use crate::Error;
use crate::chain::Integer;
use crate::field::runtime::primality::is_prime;
use search::{LANES, Search, run_curves};

/// The settings of a search for factors. Equal settings give equal results.
///
/// Every call refuses N ≤ 0 with [`Error::NotPositive`], and more than 4,096 bits with [`Error::OutOfRange`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Ecm {
    seed: u64,
    max_digits: usize,
}

/// The bounds of the two stages, for [`Ecm::find_divisor`].
///
/// A curve finds a prime p if the order of its point modulo p is a product of prime powers up to B1, and of at
/// most one more prime up to B2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// B1.
    pub b1: u32,
    /// B2. There is no second stage unless it exceeds B1.
    pub b2: u32,
}

/// What a search is about to do. [`Ecm::factor_with_progress`] reports it before each batch of curves.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The divisor of N that is to be split.
    pub composite: &'a BigUint,
    /// The decimal digits of the factors that these bounds suit.
    pub digits: usize,
    /// The present bounds.
    pub bounds: Bounds,
    /// The curves that have failed at these bounds.
    pub curves_done: usize,
    /// The curves to run at these bounds before they rise.
    pub curves: usize,
}

impl Ecm {
    /// Seed 0, and an effort that suits factors of up to 25 digits.
    pub const fn new() -> Self {
        Self { seed: 0, max_digits: 25 }
    }

    /// Sets the seed from which the curves are chosen.
    pub const fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Limits the effort: the search gives up on a composite after the curves that usually find a factor of
    /// this many decimal digits. Five more digits take about ten times as long.
    ///
    /// It is rounded up to one of 10, 15, …, 45, and factoring refuses more with [`Error::OutOfRange`].
    /// With 0, no curve is run.
    pub const fn max_digits(self, max_digits: usize) -> Self {
        Self { max_digits, ..self }
    }

    /// Factors N, as far as the effort allows: see [`Factorization::is_complete`].
    pub fn factor(&self, n: impl Integer) -> Result<Factorization, Error> {
        self.factor_with_progress(n, |_| ControlFlow::Continue(()))
    }

    /// [`factor`](Self::factor), with a report before each batch of curves. If `report` breaks, no more curves
    /// are run, and the factors found so far are returned.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use parabola_pairing::ecm::Ecm;
    ///
    /// let stopped = Ecm::new().factor_with_progress(3 * 1000003 * 1000033u64, |progress| {
    ///     eprintln!("about to try B1 = {}", progress.bounds.b1);
    ///     ControlFlow::Break(())
    /// })?;
    /// assert_eq!(stopped.to_string(), "3 * 1000036000099 (composite)");
    /// # Ok::<(), parabola_pairing::Error>(())
    /// ```
    pub fn factor_with_progress(
        &self,
        n: impl Integer,
        mut report: impl FnMut(&Progress<'_>) -> ControlFlow<()>,
    ) -> Result<Factorization, Error> {
        Error::check_range("the number of digits of the factors sought", self.max_digits, 0, 45)?;
        Ok(Search { rng: self.rng(), max_digits: self.max_digits, report: &mut report }.factor(&check(n)?))
    }

    /// Runs up to `curves` curves at fixed bounds, and returns the first proper divisor of N that they find,
    /// which need not be prime. Of the settings, only the seed applies. A factor below 10 needs no curve.
    ///
    /// ```
    /// use parabola_pairing::ecm::{Bounds, Ecm};
    ///
    /// let divisor = Ecm::new().find_divisor((1u128 << 64) + 1, 16, Bounds { b1: 50, b2: 1000 })?;
    /// assert_eq!(divisor, Some(274177u32.into()));
    /// # Ok::<(), parabola_pairing::Error>(())
    /// ```
    pub fn find_divisor(
        &self,
        n: impl Integer,
        curves: usize,
        bounds: Bounds,
    ) -> Result<Option<BigUint>, Error> {
        let (n, mut rng) = (check(n)?, self.rng());
        if n.bits() == 1 || is_prime(&n) {
            return Ok(None);
        }
        // Modulo these primes the curves degenerate.
        if let Some(divisor) = [2u8, 3, 5, 7].into_iter().find(|&divisor| (&n % divisor).is_zero()) {
            return Ok(Some(divisor.into()));
        }
        let mut batches = (0..curves).step_by(LANES).map(|done| LANES.min(curves - done));
        Ok(batches.find_map(|lanes| run_curves(&n, lanes, bounds, &mut rng)))
    }

    fn rng(&self) -> StdRng {
        StdRng::seed_from_u64(self.seed)
    }
}

impl Default for Ecm {
    fn default() -> Self {
        Self::new()
    }
}

fn check(n: impl Integer) -> Result<BigUint, Error> {
    match n.positive() {
        Ok(n) if n.bits() <= 4096 => Ok(n),
        Err(Error::NotPositive) => Err(Error::NotPositive),
        _ => Err(Error::OutOfRange { what: "the number of bits of N", min: 1, max: 4096 }),
    }
}
