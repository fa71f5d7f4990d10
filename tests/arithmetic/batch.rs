//! Batches of scalar multiplications agree with arkworks, whatever each lane meets.

use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ec::{AffineRepr, CurveConfig};
use ark_ff::{Fp64, MontBackend, MontConfig, MontFp, UniformRand};
use ark_std::rand::{SeedableRng, rngs::StdRng};
use num_bigint::BigUint;
use parabola_pairing::chain::Integer;
use parabola_pairing::{Error, batch_mul, batch_mul_each};

#[derive(MontConfig)]
#[modulus = "23"]
#[generator = "5"]
struct FqConfig;
type Fq = Fp64<MontBackend<FqConfig, 1>>;

#[derive(MontConfig)]
#[modulus = "7"]
#[generator = "3"]
struct FrConfig;

/// y² = x³ + x + 1 over F23. Its 28 points meet every special case of Figure 1 within a few steps.
struct Tiny;

impl CurveConfig for Tiny {
    type BaseField = Fq;
    type ScalarField = Fp64<MontBackend<FrConfig, 1>>;
    const COFACTOR: &[u64] = &[4];
    const COFACTOR_INV: Self::ScalarField = MontFp!("2");
}

impl SWCurveConfig for Tiny {
    type ZeroFlag = bool;
    const COEFF_A: Fq = MontFp!("1");
    const COEFF_B: Fq = MontFp!("1");
    const GENERATOR: Affine<Self> = Affine::new_unchecked(MontFp!("17"), MontFp!("3"));
}

fn tiny_points() -> Vec<Affine<Tiny>> {
    let pairs = (0..23 * 23).map(|n| Affine::new_unchecked(Fq::from(n / 23), Fq::from(n % 23)));
    let points: Vec<_> = pairs.filter(Affine::is_on_curve).chain([Affine::identity()]).collect();
    assert_eq!(points.len(), 28);
    points
}

fn times(p: Affine<Tiny>, k: i64) -> Affine<Tiny> {
    if k < 0 { -p } else { p }.mul_bigint([k.unsigned_abs()]).into()
}

#[test]
fn a_special_case_in_one_lane_spoils_no_other() {
    let points = tiny_points();
    // The long scalars use a table of odd multiples. There are more products than lanes.
    let scalars = (-40..=40).chain((0..40).map(|i| 0x1234_5678_9abc * (i - 20) + i));
    for k in scalars.clone() {
        assert_eq!(batch_mul(&points, k), Ok(points.iter().map(|&p| times(p, k)).collect()), "{k}");
    }
    let (points, scalars): (Vec<_>, Vec<_>) =
        scalars.flat_map(|k| points.iter().map(move |&p| (p, k))).unzip();
    let expected = points.iter().zip(&scalars).map(|(&p, &k)| times(p, k)).collect();
    assert_eq!(batch_mul_each(&points, &scalars), Ok(expected));
}

fn agrees_with_arkworks<C: SWCurveConfig<ScalarField: Integer>>() {
    let rng = &mut StdRng::seed_from_u64(4);
    let (mut points, mut scalars): (Vec<_>, Vec<_>) =
        (0..8).map(|_| (Affine::<C>::rand(rng), C::ScalarField::rand(rng))).unzip();
    points[1] = Affine::identity();
    scalars[2..5].copy_from_slice(&[0, 1, -1].map(C::ScalarField::from));

    let expected = points.iter().zip(&scalars).map(|(&p, k)| (p * k).into()).collect();
    assert_eq!(batch_mul_each(&points, &scalars), Ok(expected));
    assert_eq!(batch_mul(&points, scalars[0]), Ok(points.iter().map(|&p| (p * scalars[0]).into()).collect()));
    let order: BigUint = <C::ScalarField as ark_ff::PrimeField>::MODULUS.into();
    assert_eq!(batch_mul(&points, order), Ok(vec![Affine::identity(); 8]));
}

#[test]
fn standard_curves() {
    agrees_with_arkworks::<ark_secp256r1::Config>();
    agrees_with_arkworks::<ark_bls12_381::g1::Config>();
    agrees_with_arkworks::<ark_bls12_381::g2::Config>();
}

#[test]
fn errors_name_the_item() {
    let item = |index, cause| Err(Error::Item { index, cause: Box::new(cause) });
    let mut points = vec![Tiny::GENERATOR; 1500];
    assert_eq!(batch_mul(&points[..0], 5), Ok(vec![]));
    assert_eq!(batch_mul_each(&points, &[1, 2]), Err(Error::LengthMismatch { left: 1500, right: 2 }));

    let mut scalars = vec![BigUint::from(1u8); 1500];
    scalars[1400] <<= 65536;
    let too_long = batch_mul(&points, &scalars[1400]).unwrap_err();
    assert!(matches!(too_long, Error::OutOfRange { max: 65536, .. }));
    assert_eq!(batch_mul_each(&points, &scalars), item(1400, too_long));

    points[1300] = Affine::new_unchecked(Fq::from(1), Fq::from(1));
    assert_eq!(batch_mul(&points, 5), item(1300, Error::NotOnCurve));
}
