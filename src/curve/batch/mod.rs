//! Scalar multiplication of many arkworks points in step.

pub(crate) mod lockstep;

use alloc::{vec, vec::Vec};

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::AdditiveGroup;
use num_bigint::{BigInt, Sign};

use super::law::{self, Law};
use crate::backend::inverse::FastInverse;
use crate::chain::digits;
use lockstep::Lockstep;

/// Signed sliding windows, of the width at which the table and the walk together cost least.
fn recode(k: &BigInt) -> Vec<i32> {
    let (sign, k) = (k.sign(), k.magnitude());
    let width = match k.bits() {
        0..=32 => 2,
        33..=160 => 4,
        _ => 5,
    };
    let mut digits = digits::signed_sliding(k, width);
    if sign == Sign::Minus {
        digits.iter_mut().for_each(|digit| *digit = -*digit);
    }
    digits
}

/// kᵢ·Pᵢ for each i, or k·Pᵢ if there is one scalar, on any curve and in arkworks' field.
pub(crate) fn multiply<C: SWCurveConfig>(points: &[Affine<C>], scalars: &[BigInt]) -> Vec<Affine<C>> {
    let digits: Vec<_> = scalars.iter().map(recode).collect();
    let digits: &Vec<_> = &digits.iter().map(Vec::as_slice).cycle().take(points.len()).collect();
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
