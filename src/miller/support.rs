//! The zeros and poles of Miller's function.

use crate::curve::law::Affine;
use crate::curve::multiples::Scaled;
use crate::field::Field;
use crate::{Error, Point};

/// The points of the divisor m(P) − (mP) − (m − 1)(O) of f_{m,P}, as a walk finds them.
#[derive(Clone)]
pub(crate) struct Support<F> {
    pub p: Point<F>,
    pub(super) mp: Scaled<F>,
    /// Whether the function is f_{−m,P}, which has −mP in place of mP.
    pub(super) is_negated: bool,
    /// Whether the divisor is 0, as it is for m = 1 and for P = O.
    pub(super) empty: bool,
}

impl<F: Field> Support<F> {
    /// Requires mP = O.
    pub fn check_torsion(&self) -> Result<(), Error> {
        if self.mp.image.is_none() { Ok(()) } else { Err(Error::NotTorsion) }
    }

    /// Requires that Q1 is no zero or pole, and that Q2 is none or is O.
    pub(super) fn avoid(&self, [q1, q2]: [Option<&Affine<F>>; 2]) -> Result<(), Error> {
        if self.contains(q1) || (q2.is_some() && self.contains(q2)) { Err(Error::ZeroOrPole) } else { Ok(()) }
    }

    fn contains(&self, q: Option<&Affine<F>>) -> bool {
        let negative = q.filter(|_| self.is_negated).map(|q| self.p.curve().law().neg(q));
        !self.empty && (q.is_none() || q == self.p.affine() || self.mp.is(negative.as_ref().or(q)))
    }
}
