//! The groups, against arkworks' plain ladder.

use ark_ec::scalar_mul::double_and_add_affine;
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ec::{AffineRepr, CurveConfig, CurveGroup};
use ark_ff::{AdditiveGroup, Field, PrimeField, UniformRand};
use ark_serialize::{CanonicalSerialize, Compress, Validate};
use num_bigint::BigUint;
use parabola_pairing::group::Group;
use parabola_pairing::{Error, batch_mul, batch_mul_each};

use crate::{off_curve, on_curve};

type Point<G> = Affine<<G as Group>::Config>;
type Scalar<G> = <<G as Group>::Config as CurveConfig>::ScalarField;

fn times<C: SWCurveConfig>(p: &Affine<C>, k: C::ScalarField) -> Projective<C> {
    double_and_add_affine(p, k.into_bigint())
}

/// A point of the subgroup, one of the whole curve, and the identity.
fn points<C: SWCurveConfig>() -> [Affine<C>; 3] {
    let rng = &mut ark_std::test_rng();
    [Affine::rand(rng), on_curve(rng), Affine::zero()]
}

pub fn multiples_are_true<G: Group>() {
    let rng = &mut ark_std::test_rng();
    for p in points::<G::Config>() {
        for k in [Scalar::<G>::rand(rng), 0.into(), 1.into(), 2003.into(), u64::MAX.into(), (-1).into()] {
            assert_eq!(G::mul(p, k), times(&p, k), "{k}");
        }
        let long: [u64; 7] = UniformRand::rand(rng);
        assert_eq!(G::mul_bigint(p, long), double_and_add_affine(&p, long));
    }
}

/// The points are the multiples −3g, −2g, … of the generator, so equal, opposite and identity points all meet.
pub fn sums_and_batches_are_true<G: Group>() {
    let (rng, g) = (&mut ark_std::test_rng(), Point::<G>::generator());
    let logarithms: Vec<_> = (0..700).map(|i| Scalar::<G>::from(i % 150 - 3)).collect();
    let multiples: Vec<_> = logarithms.iter().map(|&k| times(&g, k)).collect();
    let points = Projective::normalize_batch(&multiples);
    let mut scalars: Vec<Scalar<G>> = points.iter().map(|_| UniformRand::rand(rng)).collect();
    (scalars[1], scalars[4], scalars[7], scalars[8]) =
        (AdditiveGroup::ZERO, scalars[2], Field::ONE, (-1).into());
    scalars.copy_within(..20, 150);

    let products: Vec<_> = logarithms.iter().zip(&scalars).map(|(a, b)| *a * b).collect();
    for n in [0, 1, 2, 9, 40, 700] {
        let expected = times(&g, products[..n].iter().sum());
        assert_eq!(G::msm(&points[..n], &scalars[..n]), Ok(expected), "{n} points");
    }
    let each: Vec<_> = products[..70].iter().map(|&k| times(&g, k).into_affine()).collect();
    for n in [0, 1, 5, 70] {
        assert_eq!(G::mul_each(&points[..n], &scalars[..n]).unwrap(), each[..n], "{n} points");
    }
    let integers: Vec<BigUint> = scalars[..70].iter().map(|&k| k.into()).collect();
    assert_eq!(batch_mul_each(&points[..70], &integers), Ok(each));
    let expected = points[..9].iter().map(|p| times(p, scalars[0]).into_affine()).collect();
    assert_eq!(batch_mul(&points[..9], &integers[0]), Ok(expected));
}

pub fn checks_and_cofactors_are_arkworks<G: Group>() {
    for p in points::<G::Config>() {
        assert_eq!(G::check(&p).is_ok(), p.is_in_correct_subgroup_assuming_on_curve());
        assert_eq!(G::clear_cofactor(&p), p.clear_cofactor());
    }
    assert_eq!(G::check(&off_curve(Affine::generator())), Err(Error::NotOnCurve));
}

pub fn decoding_undoes_arkworks_encoding<G: Group>() {
    let [good, any, zero] = points::<G::Config>();
    for mode in [Compress::Yes, Compress::No] {
        let encode = |p: Point<G>| {
            let mut bytes = Vec::new();
            p.serialize_with_mode(&mut bytes, mode).unwrap();
            bytes
        };
        let batch = [good, -good, zero, Affine::generator()].repeat(5);
        let items: Vec<_> = batch.iter().copied().map(encode).collect();
        assert_eq!(G::decode(&items[0], mode, Validate::Yes), Ok(good));
        assert_eq!(G::decode_many(&items, mode, Validate::Yes), Ok(batch));
        assert_eq!(G::decode(&encode(any), mode, Validate::No), Ok(any));
        let is_valid = any.is_in_correct_subgroup_assuming_on_curve();
        assert_eq!(G::decode(&encode(any), mode, Validate::Yes).is_ok(), is_valid);
        assert_eq!(G::decode_many(&[good, any].map(encode), mode, Validate::Yes).is_ok(), is_valid);
    }
}
