//! Small operations on arkworks' points.

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ff::Field;

use crate::Error;
use crate::backend::inverse::FastInverse;
use crate::miller::sparse::point::Jacobian;

/// The coordinates of a point, or `None` for the identity.
pub(super) fn coordinates<C: SWCurveConfig>(point: &Affine<C>) -> Option<[C::BaseField; 2]> {
    point.xy().map(Into::into)
}

#[inline(never)]
pub(super) fn require_on_curve<C: SWCurveConfig>(point: &Affine<C>) -> Result<(), Error> {
    if point.is_on_curve() { Ok(()) } else { Err(Error::NotOnCurve) }
}

/// The affine coordinates of a point, or `None` if z = 0.
#[inline(never)]
pub(super) fn normalize<F: Field>(Jacobian { x, y, z }: Jacobian<F>) -> Option<[F; 2]> {
    let scale = if z.is_one() { z } else { z.fast_inverse()? };
    let square = scale.square();
    Some([x * square, y * square * scale])
}

/// arkworks' `into_affine`, with a faster inversion.
pub(super) fn to_affine<C: SWCurveConfig>(point: &Projective<C>) -> Affine<C> {
    let point = Jacobian { x: point.x, y: point.y, z: point.z };
    normalize(point).map_or(Affine::identity(), |[x, y]| Affine::new_unchecked(x, y))
}

/// q1 − q2, for points that must lie on the curve.
#[inline(never)]
pub(super) fn difference<C: SWCurveConfig>(q1: &Affine<C>, q2: &Affine<C>) -> Result<Affine<C>, Error> {
    require_on_curve(q1)?;
    require_on_curve(q2)?;
    Ok(to_affine(&(*q1 - *q2)))
}
