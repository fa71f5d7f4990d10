//! Small operations on arkworks' points.

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ff::{Field, One};

use crate::Error;
use crate::backend::inverse::FastInverse;

/// arkworks' `into_affine`, with a faster inversion.
#[inline(never)]
pub(super) fn to_affine<C: SWCurveConfig>(&Projective { x, y, z }: &Projective<C>) -> Affine<C> {
    let Some(scale) = (if z.is_one() { Some(z) } else { z.fast_inverse() }) else {
        return Affine::identity();
    };
    let square = scale.square();
    Affine::new_unchecked(x * square, y * square * scale)
}

/// q1 − q2, for points that must lie on the curve.
#[inline(never)]
pub(super) fn difference<C: SWCurveConfig>(q1: &Affine<C>, q2: &Affine<C>) -> Result<Affine<C>, Error> {
    match (q1.is_on_curve() && q2.is_on_curve(), q2.is_zero()) {
        (false, _) => Err(Error::NotOnCurve),
        (true, true) => Ok(*q1),
        (true, false) => Ok(to_affine(&(*q1 - *q2))),
    }
}
