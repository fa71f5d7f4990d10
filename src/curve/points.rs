//! Finding points: by their x, at random, and by their order.

use alloc::vec::Vec;

use ark_std::rand::RngCore;
use num_bigint::BigUint;
use num_integer::Integer as _;
use num_traits::{Pow, Zero};

use super::law::Affine;
use super::{Curve, Point};
use crate::Error;
use crate::chain::Integer;
use crate::field::Field;
use crate::field::random::{random_below, random_like};
use crate::field::roots::{conjugate, solve_quadratic};
use crate::field::runtime::divisors::{factorize, remove};

/// How many random points are tried for each prime. Each serves with a chance of at least 1/2, if any can.
const TRIES: usize = 64;

/// Finding points, in every characteristic.
///
/// ```
/// use parabola_pairing::{Curve, field::runtime::FiniteField};
///
/// let k = FiniteField::prime(631)?;
/// let curve = Curve::new(k.elements([0, 0, 0, 30, 34])?)?;
/// assert_eq!(format!("{:?}", curve.points_with_x(&k.element(36)?)?), "[(36, 60), (36, 571)]");
///
/// // The curve has 650 points.
/// let p = curve.point_of_order(13, 650, &mut ark_std::test_rng())?;
/// assert!(!p.is_infinity() && curve.mul(13, &p)?.is_infinity());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl<F: Field> Curve<F> {
    /// The points with this x: none, one or two, the lesser y first. Elements compare by their coefficients over
    /// Fp, from the last.
    ///
    /// It fails with [`Error::FieldMismatch`] if x is from another run-time field.
    pub fn points_with_x(&self, x: &F) -> Result<Vec<Point<F>>, Error> {
        if self.one().same_field(x) { Ok(self.above(x)) } else { Err(Error::FieldMismatch) }
    }

    /// A uniformly random point. As in Sage, it can be O.
    pub fn random_point(&self, rng: &mut (impl RngCore + ?Sized)) -> Point<F> {
        // One chance for O, and two for each x.
        let chances = self.one().field_size() * 2u8 + 1u8;
        loop {
            let chance = random_below(&chances, rng);
            if chance.is_zero() {
                return self.infinity();
            }
            if let Some(p) =
                self.above(&random_like(&self.one(), rng)).into_iter().nth(chance.is_odd().into())
            {
                return p;
            }
        }
    }

    /// A random point of order exactly m, given the number of points over K.
    ///
    /// Where the group has Z/ℓᵃ × Z/ℓᵇ with a > b for a prime ℓ of m, the points favour the longer factor, so
    /// two of them are often dependent.
    ///
    /// It fails with [`Error::WrongGroupOrder`] if that number is outside Hasse's interval or a point
    /// contradicts it, and with [`Error::NoPointOfOrder`] if there is none (or, for each prime of m, with
    /// a chance below 2⁻⁶⁴). It must factor m, and fails with [`Error::CannotFactor`] if two primes are large: then
    /// add a point for each prime.
    pub fn point_of_order(
        &self,
        m: impl Integer,
        group_order: impl Integer,
        rng: &mut (impl RngCore + ?Sized),
    ) -> Result<Point<F>, Error> {
        let (m, group_order) = (m.positive()?, group_order.positive()?);
        self.trace(&group_order)?;
        if !group_order.is_multiple_of(&m) {
            return Err(Error::NoPointOfOrder);
        }
        let factors = factorize(&m).ok_or(Error::CannotFactor)?;
        factors.iter().try_fold(self.infinity(), |sum, (prime, exponent)| {
            self.add(&sum, &self.point_of_prime_power_order(prime, *exponent, group_order.clone(), rng)?)
        })
    }

    /// The image of P under (x, y) ↦ (x^q, y^q), for q = p^`degree`.
    ///
    /// It fails with [`Error::NotOverSubfield`] unless that map fixes the curve's coefficients.
    pub fn frobenius(&self, degree: usize, p: &Point<F>) -> Result<Point<F>, Error> {
        if self.coefficients().iter().any(|a| conjugate(a, degree) != *a) {
            return Err(Error::NotOverSubfield);
        }
        Ok(self.wrap(self.own(p)?.map(|p| Affine { x: conjugate(&p.x, degree), y: conjugate(&p.y, degree) })))
    }

    fn above(&self, x: &F) -> Vec<Point<F>> {
        let [a1, a2, a3, a4, a6] = self.coefficients();
        let ys = solve_quadratic(&(x.clone() * a1 + a3), &(((x.clone() + a2) * x + a4) * x + a6));
        ys.into_iter().map(|y| self.wrap(Some(Affine { x: x.clone(), y }))).collect()
    }

    fn point_of_prime_power_order(
        &self,
        prime: &BigUint,
        exponent: usize,
        mut cofactor: BigUint,
        rng: &mut (impl RngCore + ?Sized),
    ) -> Result<Point<F>, Error> {
        let valuation = remove(&mut cofactor, prime);
        for _ in 0..TRIES {
            let p = self.mul(&cofactor, &self.random_point(rng))?;
            // The order of P is the prime to this power.
            let (mut multiple, mut height) = (p.clone(), 0);
            while !multiple.is_infinity() {
                if height == valuation {
                    return Err(Error::WrongGroupOrder);
                }
                (multiple, height) = (self.mul(prime, &multiple)?, height + 1);
            }
            if let Some(excess) = height.checked_sub(exponent) {
                return self.mul(Pow::pow(prime, excess), &p);
            }
        }
        Err(Error::NoPointOfOrder)
    }
}
