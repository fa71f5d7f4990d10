//! Agreement with arkworks: its scalar multiplication, and known powers of its pairing.

use ark_ec::pairing::Pairing;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{AdditiveGroup, Field, Fp2, Fp6, Fp6Config, Fp12, Fp12Config, PrimeField, UniformRand};
use ark_secp256r1::{Affine, Config, Fq, Fr};
use num_bigint::BigUint;
use parabola_pairing::{Curve, Error};
use proptest::prelude::*;

type Quadratic<T> = Fp2<<<T as Fp12Config>::Fp6Config as Fp6Config>::Fp2Config>;

/// Checks tate = e^c and weil = e^d on y² = x³ + b over Fq12, where e is arkworks' pairing. The twist
/// maps to that curve by (x, y) ↦ (x·w², y·w³) for w = `untwist` of the tower's generator.
fn check_powers<E, T>(b: u64, untwist: fn(Fp12<T>) -> Fp12<T>, [c, d]: [&str; 2])
where
    T: Fp12Config,
    E: Pairing<TargetField = Fp12<T>>,
    E::G1Affine: AffineRepr<BaseField = <Fp12<T> as Field>::BasePrimeField>,
    E::G2Affine: AffineRepr<BaseField = Quadratic<T>>,
{
    let curve = Curve::new([0, 0, 0, 0, b].map(Fp12::<T>::from)).unwrap();
    let w = untwist(Fp12::new(Fp6::ZERO, Fp6::ONE));
    let lift = |c0| Fp12::<T>::new(Fp6::new(c0, Fp2::ZERO, Fp2::ZERO), Fp6::ZERO);
    let lift_g2 = |q: E::G2| {
        let (x, y) = q.into_affine().xy().unwrap();
        curve.point(lift(x) * w * w, lift(y) * w * w * w).unwrap()
    };
    let rng = &mut ark_std::test_rng();
    let (g1, g2, shift) = (E::G1::rand(rng), E::G2::rand(rng), E::G2::rand(rng));
    let (x, y) = g1.into_affine().xy().unwrap();
    let p = curve.point(Fp12::from_base_prime_field(x), Fp12::from_base_prime_field(y)).unwrap();
    let (q, q1, q2) = (lift_g2(g2), lift_g2(g2 + shift), lift_g2(shift));

    let power = |hex: &str| {
        E::pairing(g1, g2).0.pow(BigUint::parse_bytes(hex.as_bytes(), 16).unwrap().to_u64_digits())
    };
    let r: BigUint = E::ScalarField::MODULUS.into();
    assert_eq!(curve.tate(&r, &p, &q, &curve.infinity()), Ok(power(c)));
    assert_eq!(curve.tate(&r, &p, &q1, &q2), Ok(power(c)));
    assert_eq!(curve.fixed_tate(&r, &p).unwrap().tate(&q1, &q2), Ok(power(c)));
    assert_eq!(curve.weil(&r, &p, &q), Ok(power(d)));
}

#[test]
fn bls12_381_over_fq12() {
    let c = "26a48d1bb889d46d66689d580335f2ae03370aae000348038354555755545555";
    let d = "39f6d3a994cebea4020f49e19bd06b35107d615641a912aa1b557fff5555aaab";
    check_powers::<ark_bls12_381::Bls12_381, _>(4, |w| w.inverse().unwrap(), [c, d]);
}

#[test]
fn bn254_over_fq12() {
    let c = "de9b0491dd70b3fb2b700d794de671db";
    let d = "4085bdee81978036b0b9e821aa75ac04a8698086d558f54598c6748e53484f9";
    check_powers::<ark_bn254::Bn254, _>(3, |w| w, [c, d]);
}

#[test]
fn points_convert_both_ways() {
    let curve = Curve::from_config::<Config>().unwrap();
    let g = Affine::generator();
    let p = curve.point_from_affine(g).unwrap();
    assert_eq!(p.xy(), Some((&g.x, &g.y)));
    assert_eq!(p.to_affine(), Ok(g));
    assert_eq!(curve.point_from_affine(Affine::identity()), Ok(curve.infinity()));
    assert_eq!(curve.infinity().to_affine(), Ok(Affine::identity()));
    assert_eq!(curve.mul(Fr::MODULUS, &p), Ok(curve.infinity()));

    assert_eq!(curve.point_from_affine(Affine::new_unchecked(g.x, g.x)), Err(Error::NotOnCurve));
    for i in 0..5 {
        let mut coefficients = *curve.coefficients();
        coefficients[i] += Fq::ONE;
        let other = Curve::new(coefficients).unwrap();
        assert_eq!(other.point_from_affine(Affine::identity()), Err(Error::WrongCurve));
        assert_eq!(other.infinity().to_affine::<Config>(), Err(Error::WrongCurve));
    }
}

proptest! {
    #![proptest_config(crate::seeded(12))]

    #[test]
    fn scalar_multiplication_on_secp256r1(bytes: [[u8; 32]; 3]) {
        let [k1, k2, k3] = bytes.map(|bytes| Fr::from_le_bytes_mod_order(&bytes));
        let (curve, g) = (Curve::from_config::<Config>()?, Affine::generator());
        let multiple = |k: Fr| curve.point_from_affine((g * k).into_affine()).unwrap();
        prop_assert_eq!(curve.mul(k1, &multiple(k2))?, multiple(k1 * k2));
        let terms = [(k1, &multiple(k2)), (k2, &multiple(k3)), (k3, &multiple(k1))];
        prop_assert_eq!(curve.multi_mul(&terms)?, multiple(k1 * k2 + k2 * k3 + k3 * k1));
    }
}
