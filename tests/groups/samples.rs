//! Points and scalars at the edges, and the plain multiple that gives the expected values.

use std::iter::{repeat_with, successors};

use ark_ec::scalar_mul::double_and_add_affine;
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ec::{AffineRepr, CurveConfig, CurveGroup};
use ark_ff::{Field, PrimeField, UniformRand, Zero};
use ark_serialize::{CanonicalSerialize, Compress};
use ark_std::rand::{Rng, SeedableRng, rngs::StdRng};
use num_bigint::{BigInt, BigUint, Sign};
use parabola_pairing::Error;
use parabola_pairing::group::Group;

pub type Point<G> = Affine<<G as Group>::Config>;
pub type Scalar<G> = <<G as Group>::Config as CurveConfig>::ScalarField;

pub fn rng() -> StdRng {
    StdRng::seed_from_u64(2003)
}

pub fn integer(k: impl PrimeField) -> BigUint {
    k.into()
}

pub fn order<F: PrimeField>() -> BigUint {
    F::MODULUS.into()
}

/// kP by arkworks' double-and-add, which no config replaces.
pub fn times<C: SWCurveConfig>(p: Affine<C>, k: impl Into<BigInt>) -> Affine<C> {
    let (sign, limbs) = k.into().to_u64_digits();
    double_and_add_affine(&if sign == Sign::Minus { -p } else { p }, limbs).into_affine()
}

pub fn is_inside<C: SWCurveConfig>(p: Affine<C>) -> bool {
    times(p, order::<C::ScalarField>()).is_zero()
}

pub fn cofactor<C: SWCurveConfig>() -> BigUint {
    C::COFACTOR.iter().rfold(BigUint::ZERO, |high, &limb| (high << 64) + limb)
}

/// A random point of the whole curve, which is almost never in the subgroup unless the cofactor is 1.
pub fn on_curve<C: SWCurveConfig>(rng: &mut StdRng) -> Affine<C> {
    repeat_with(|| Affine::get_point_from_x_unchecked(C::BaseField::rand(rng), rng.r#gen()))
        .flatten()
        .next()
        .unwrap()
}

pub fn inside<C: SWCurveConfig>(rng: &mut StdRng) -> Affine<C> {
    times(Affine::generator(), integer(C::ScalarField::rand(rng)))
}

/// A point of y² = x³ + 64b that is the image of `point`, so that it has the same order.
pub fn off_curve<C: SWCurveConfig>(point: Affine<C>) -> Affine<C> {
    Affine::new_unchecked(point.x * C::BaseField::from(4u8), point.y * C::BaseField::from(8u8))
}

/// A point of each prime order below a million that the curve has, and of the order's powers, least first.
pub fn of_small_order<C: SWCurveConfig>(rng: &mut StdRng) -> Vec<Affine<C>> {
    let (mut rest, mut points) = (cofactor::<C>(), Vec::new());
    for prime in 2..1_000_000u32 {
        let mut others = None;
        while (&rest % prime).is_zero() {
            rest /= prime;
            *others.get_or_insert_with(|| cofactor::<C>() * order::<C::ScalarField>()) /= prime;
        }
        let Some(others) = others else { continue };
        let start = repeat_with(|| times(on_curve(rng), others.clone())).find(|p| !p.is_zero());
        let descent: Vec<_> =
            successors(start, |&p| Some(times(p, prime)).filter(|p| !p.is_zero())).collect();
        points.extend(descent.into_iter().rev().take(3));
    }
    points
}

/// The identity, points of the subgroup, of the whole curve and of small order, and sums of those.
pub fn edge_points<C: SWCurveConfig>() -> Vec<Affine<C>> {
    let rng = &mut rng();
    let (p, small) = (inside(rng), of_small_order::<C>(rng));
    let shifted = small.iter().map(|&t| (p + t).into_affine());
    [Affine::identity(), Affine::generator(), p, on_curve(rng)]
        .into_iter()
        .chain(shifted)
        .chain(small.clone())
        .collect()
}

/// The points start + i·step.
pub fn progression<C: SWCurveConfig>(start: Affine<C>, step: Affine<C>, count: usize) -> Vec<Affine<C>> {
    let points: Vec<_> = successors(Some(start.into_group()), |&p| Some(p + step)).take(count).collect();
    Projective::normalize_batch(&points)
}

/// Scalars of few bits, near a word's edge, near r, and near what an endomorphism multiplies by.
pub fn edge_scalars<F: PrimeField, Base: Field>() -> Vec<F> {
    let rng = &mut rng();
    // Modulo r, p is the seed z of a BLS12 curve, and 6z² on a BN curve. It has order 12.
    let p = F::from(order::<Base::BasePrimeField>());
    let roots = (0..12).map(|i| p.pow([i]));
    let powers =
        [4, 8, 16, 32, 63, 64, 127, 128, 192, F::MODULUS_BIT_SIZE - 1].map(|n| F::from(2u8).pow([n.into()]));
    let near = roots
        .chain(powers)
        .chain([F::from(2u8).inverse().unwrap()])
        .flat_map(|k| [k - F::ONE, k, k + F::ONE]);
    let short =
        [10, 20, 40, 70, 100, 140].map(|bits| F::from(integer(F::rand(rng)) % (BigUint::from(1u8) << bits)));
    let random = [(); 4].map(|()| F::rand(rng));
    near.chain((3..14u8).map(F::from)).chain(short).chain(short.map(|k| -k)).chain(random).collect()
}

pub fn scalars_of<C: SWCurveConfig>() -> Vec<C::ScalarField> {
    edge_scalars::<_, C::BaseField>()
}

pub fn encode(value: &impl CanonicalSerialize, mode: Compress) -> Vec<u8> {
    let mut bytes = Vec::new();
    value.serialize_with_mode(&mut bytes, mode).unwrap();
    bytes
}

pub fn item(index: usize, cause: Error) -> Error {
    Error::Item { index, cause: Box::new(cause) }
}

/// The error for a point outside the group. Only G2 lies over an extension field.
pub fn not_inside<C: SWCurveConfig>() -> Error {
    if C::BaseField::extension_degree() == 1 { Error::NotInG1 } else { Error::NotInG2 }
}
