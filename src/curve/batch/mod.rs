//! Scalar multiplication of many arkworks points in step.

pub(crate) mod lockstep;

use alloc::{vec, vec::Vec};

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::AdditiveGroup;
use num_bigint::Sign;

use super::law::{self, Law};
use crate::Error;
use crate::backend::inverse::FastInverse;
use crate::chain::{Integer, digits};
use lockstep::Lockstep;

/// The most points that move in step. More would save little on inversions, and outgrow the cache.
const LANES: usize = 256;

/// kP for each of many points P, in affine coordinates.
///
/// The points move in step and share each inversion, so the paper's affine double-add beats projective
/// formulas once there are a few dozen of them. arkworks' `p * k` is faster for fewer, and on a curve for
/// which it uses an endomorphism.
///
/// The points may have any order, and k either sign. A point off the curve is refused with an
/// [`Error::Item`]. The time depends on the scalar, so it must not be secret.
///
/// ```
/// use ark_bls12_381::{Fr, G1Affine};
/// use ark_ec::AffineRepr;
///
/// let (g, k) = (G1Affine::generator(), Fr::from(1133044));
/// let products = parabola_pairing::batch_mul(&[g, -g], k)?;
/// assert_eq!(products, [g * k, -g * k]);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
pub fn batch_mul<C: SWCurveConfig>(points: &[Affine<C>], k: impl Integer) -> Result<Vec<Affine<C>>, Error> {
    let digits = recode(k)?;
    in_batches(points, |batch| Ok(multiply(&points[batch.clone()], &vec![&digits[..]; batch.len()])))
}

/// kᵢ·Pᵢ for each i: [`batch_mul`] with a scalar for each point.
///
/// Lists of unequal length are refused with [`Error::LengthMismatch`].
///
/// ```
/// use ark_bls12_381::{Fr, G1Affine};
/// use ark_ec::AffineRepr;
///
/// let g = G1Affine::generator();
/// let products = parabola_pairing::batch_mul_each(&[g, g, g], &[29, 0, -1])?;
/// assert_eq!(products, [(g * Fr::from(29)).into(), G1Affine::identity(), -g]);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
pub fn batch_mul_each<C: SWCurveConfig>(
    points: &[Affine<C>],
    scalars: &[impl Integer],
) -> Result<Vec<Affine<C>>, Error> {
    if points.len() != scalars.len() {
        return Err(Error::LengthMismatch { left: points.len(), right: scalars.len() });
    }
    in_batches(points, |batch| {
        let digits = batch.clone().map(|i| recode(&scalars[i]).map_err(|cause| cause.at(i)));
        let digits = digits.collect::<Result<Vec<_>, _>>()?;
        Ok(multiply(&points[batch], &digits.iter().map(Vec::as_slice).collect::<Vec<_>>()))
    })
}

/// Checks the points, and joins the `products` of nearly equal batches of them.
fn in_batches<C: SWCurveConfig>(
    points: &[Affine<C>],
    products: impl Fn(core::ops::Range<usize>) -> Result<Vec<Affine<C>>, Error>,
) -> Result<Vec<Affine<C>>, Error> {
    if let Some(index) = points.iter().position(|p| !p.is_on_curve()) {
        return Err(Error::NotOnCurve.at(index));
    }
    let mut all = Vec::with_capacity(points.len());
    for batches_left in (1..=points.len().div_ceil(LANES)).rev() {
        let size = (points.len() - all.len()) / batches_left;
        all.extend(products(all.len()..all.len() + size)?);
    }
    Ok(all)
}

/// Signed sliding windows, of the width at which the table and the walk together cost least.
fn recode(k: impl Integer) -> Result<Vec<i32>, Error> {
    let (sign, k) = k.signed()?.into_parts();
    let width = match k.bits() {
        0..=32 => 2,
        33..=160 => 4,
        _ => 5,
    };
    let mut digits = digits::signed_sliding(&k, width);
    if sign == Sign::Minus {
        digits.iter_mut().for_each(|digit| *digit = -*digit);
    }
    Ok(digits)
}

fn multiply<C: SWCurveConfig>(points: &[Affine<C>], digits: &[&[i32]]) -> Vec<Affine<C>> {
    let zero = &C::BaseField::ZERO;
    let law = Law::new([zero, zero, zero, &C::COEFF_A]);
    let lanes = points.iter().map(|p| p.xy().map(|(x, y)| law::Affine { x, y })).collect();
    let products = Lockstep::new(vec![&law; points.len()], FastInverse::fast_inverse).mul(lanes, digits);
    let products = products.expect("a field has no zero divisors");
    products
        .into_iter()
        .map(|p| p.map_or_else(Affine::identity, |p| Affine::new_unchecked(p.x, p.y)))
        .collect()
}
