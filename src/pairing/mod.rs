//! Tate, Weil and ate pairings on any curve, by their definitions.
//!
//! Tate and Weil take the leading coefficient of f_{m,P} where its value would be 0 or ∞. Since mP = O, every
//! zero or pole of f_{m,P} has an order divisible by m. Another local parameter therefore changes a
//! leading coefficient by an m-th power, which Tate's final power removes. Weil needs no such point.

mod ate;
mod final_power;
mod fixed;
mod problem;

pub use fixed::FixedTate;

use crate::chain::{Chain, Integer};
use crate::field::Field;
use crate::{Curve, Error, Point};
use problem::{Pairing, solve};

/// Pairings of any order m, even and composite too. They agree with PARI and Sage.
///
/// They are deterministic, and need no auxiliary point: any point may be O, the points may be
/// dependent, and their orders may be smaller than m.
///
/// ```
/// use ark_ff::{Fp64, MontBackend, MontConfig};
/// use parabola_pairing::{Curve, Error};
///
/// #[derive(MontConfig)]
/// #[modulus = "7"]
/// #[generator = "3"]
/// struct Config;
/// type F = Fp64<MontBackend<Config, 1>>;
///
/// let curve = Curve::new([0, 0, 0, 0, 2].map(F::from))?;
/// let (p, o) = (curve.point(F::from(3), F::from(1))?, curve.infinity());
/// assert_eq!(curve.weil(3, &p, &p)?, F::from(1));
/// assert_eq!(curve.tate(3, &p, &p, &o)?, F::from(2));
/// assert_eq!(curve.tate(2, &p, &p, &o), Err(Error::NotTorsion));
/// # Ok::<(), Error>(())
/// ```
impl<F: Field> Curve<F> {
    /// The reduced Tate pairing (f_{m,P}(Q1)/f_{m,P}(Q2))^((|K| − 1)/m).
    ///
    /// It depends only on Q1 − Q2, so Q2 = O gives the usual t(P, Q1). It fails with
    /// [`Error::NotPositive`] unless m > 0, with [`Error::NoRootsOfUnity`] unless m divides |K| − 1,
    /// and with [`Error::NotTorsion`] unless mP = O. Q1 and Q2 may have any order.
    pub fn tate(&self, m: impl Integer, p: &Point<F>, q1: &Point<F>, q2: &Point<F>) -> Result<F, Error> {
        let (p, chain) = (self.own(p)?, Chain::naf(m)?);
        solve(Pairing::Tate, chain, self, [p, self.own(q1)?, self.own(q2)?])
    }

    /// The Weil pairing (−1)^m · f_{m,P}(Q)/f_{m,Q}(P).
    ///
    /// It fails with [`Error::NotPositive`] unless m > 0, and with [`Error::NotTorsion`] unless
    /// mP = mQ = O.
    pub fn weil(&self, m: impl Integer, p: &Point<F>, q: &Point<F>) -> Result<F, Error> {
        solve(Pairing::Weil, Chain::naf(m)?, self, [self.own(p)?, self.own(q)?, None])
    }
}
