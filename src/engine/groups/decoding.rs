//! From bytes to checked points.

use alloc::vec::Vec;

use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::Field;
use ark_serialize::{Compress, Validate};

use super::layouts::{Layout, Parsed};
use super::multiples::{Calls, finite};
use crate::Error;
use crate::engine::context::remembered;
use crate::engine::words::{from_words, words_of};

/// The items that a thread takes at a time.
pub(super) const BATCH: usize = 48;

/// The points, or the first bad item and its fault.
pub(super) fn decode<C: SWCurveConfig>(
    calls: Calls<C>,
    items: &[&[u8]],
    mode: Compress,
    validate: Validate,
) -> Result<Vec<Affine<C>>, (usize, Error)> {
    // Each stage stops at its first fault, and the next looks only at the items before that.
    let (layout, mut fault) = (*remembered::<C, _>(Layout::of::<C>), None);
    let parsed: Vec<Parsed<C>> = items
        .iter()
        .map_while(|bytes| layout.parse(bytes, mode).map_err(|cause| fault = Some(cause)).ok())
        .collect();

    let xs =
        parsed.iter().filter_map(|item| if let Parsed::Compressed(x, _) = item { Some(*x) } else { None });
    let mut ys = ordinates::<C>(calls, &xs.collect::<Vec<_>>()).into_iter();
    let point = |item: &Parsed<C>| match *item {
        Parsed::Whole(p) => Some(p),
        Parsed::Compressed(x, is_greater) => {
            ys.next().flatten().map(|y| Affine::new_unchecked(x, if (y > -y) == is_greater { y } else { -y }))
        }
    };
    let points: Vec<_> = parsed.iter().map_while(point).collect();
    if validate == Validate::Yes {
        check(calls, &points)?;
    }
    let fault = if points.len() < parsed.len() { Some(Error::NotOnCurve) } else { fault };
    fault.map_or(Ok(()), |cause| Err((points.len(), cause))).map(|()| points)
}

/// A y for each x, where the curve has one.
fn ordinates<C: SWCurveConfig>(calls: Calls<C>, xs: &[C::BaseField]) -> Vec<Option<C::BaseField>> {
    match calls.ordinates(&words_of(xs)) {
        Some(ys) => ys.iter().map(|(exists, y)| exists.then(|| from_words::<_, 1>(y)[0])).collect(),
        None => xs.iter().map(|&x| C::add_b(x.square() * x).sqrt()).collect(),
    }
}

/// The first point that is off the curve or outside the subgroup, and which.
pub(super) fn check<C: SWCurveConfig>(calls: Calls<C>, points: &[Affine<C>]) -> Result<(), (usize, Error)> {
    // Where every point is a member, the equation alone is not worth a conversion.
    if C::cofactor_is_one() {
        return points
            .iter()
            .position(|p| !p.is_on_curve())
            .map_or(Ok(()), |index| Err((index, Error::NotOnCurve)));
    }
    let (words, positions) = finite(points, 0..);
    calls.check(&words).map_err(|(index, cause)| (positions[index], cause))
}
