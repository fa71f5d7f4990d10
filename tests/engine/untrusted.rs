//! The checked calls refuse each bad point, and say why.

use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{PrimeField, UniformRand};
use num_bigint::BigUint;
use parabola_pairing::{Engine, Error, FixedP, G2Prepared, Merge};

use crate::{off_curve, on_curve, on_every_curve};

/// Points with their faults: off the curve, of each small prime order, and such a point plus a good one.
fn bad_points<C: SWCurveConfig>(outside: Error) -> Vec<(Affine<C>, Error)> {
    let rng = &mut ark_std::test_rng();
    let good = Affine::<C>::rand(rng);
    let cofactor = C::COFACTOR.iter().rfold(BigUint::ZERO, |high, &word| (high << 64u8) + word);
    let mut points = if C::cofactor_is_one() { vec![] } else { vec![on_curve(rng)] };
    let mut rest = cofactor.clone();
    for prime in 2..11_000u64 {
        let mut power = BigUint::from(1u8);
        while &rest % prime == BigUint::ZERO {
            (rest, power) = (rest / prime, power * prime);
        }
        if power.bits() > 1 {
            let others = &cofactor / power * C::ScalarField::MODULUS.into();
            // The curve's own multiplication may assume a point of the subgroup.
            let times = |point: &Affine<C>, k: &[u64]| {
                ark_ec::scalar_mul::double_and_add_affine(point, k).into_affine()
            };
            let mut primary = std::iter::repeat_with(|| times(&on_curve(rng), &others.to_u64_digits()));
            let start = primary.find(|point| !point.is_zero());
            let multiples = std::iter::successors(start, |point| Some(times(point, &[prime])));
            let small = multiples.take_while(|point| !point.is_zero()).last().unwrap();
            points.extend([small, (small + good).into_affine()]);
        }
    }
    points
        .into_iter()
        .map(|point| (point, outside.clone()))
        .chain([(off_curve(good), Error::NotOnCurve)])
        .collect()
}

fn item(index: usize, cause: &Error) -> Result<bool, Error> {
    Err(Error::Item { index, cause: Box::new(cause.clone()) })
}

on_every_curve!(bad_g1_points);
fn bad_g1_points<E: Engine>() {
    let (g, q, o) = (E::G1Affine::generator(), E::G2Affine::generator(), E::G2Affine::zero());
    for (p, fault) in bad_points(Error::NotInG1) {
        for q in [q, o] {
            assert_eq!(E::product_is_one([g, p, -p], [q; 3]), item(1, &fault));
            assert_eq!(E::tate(p, q, o), Err(fault.clone()));
            assert_eq!(E::weil(p, q), Err(fault.clone()));
        }
        assert_eq!(FixedP::<E>::with_table(p, Merge::default()), Err(fault));
    }
}

// On the tiny curve, 13 divides both the cofactor and the norm of the ate relation, so the second test runs.
on_every_curve!(bad_g2_points: small_bls12 SmallBls12, tiny_bn TinyBn);
fn bad_g2_points<E: Engine>() {
    let (g, h, o) = (E::G1Affine::generator(), E::G2Affine::generator(), E::G2Affine::zero());
    let points = [g, E::G1Affine::zero()].map(|p| (p, FixedP::<E>::with_table(p, Merge::COMPACT).unwrap()));
    for (q, fault) in bad_points(Error::NotInG2) {
        for &(p, ref fixed) in &points {
            assert_eq!(E::product_is_one([g, p, p], [h, q, -q]), item(1, &fault));
            for result in [E::tate(p, q, o), E::tate(p, h, q), E::weil(p, q), fixed.tate(q, h)] {
                assert_eq!(result, Err(fault.clone()));
            }
        }
        assert_eq!(G2Prepared::<E>::with_table(q, Merge::default()), Err(fault.clone()));

        // Trusted use gives a meaningless value, but no table that would spare the point its check.
        let prepared = G2Prepared::<E>::from(q);
        let _ = E::multi_miller_loop([g; 30], vec![prepared.clone(); 30]);
        assert_eq!(E::product_is_one([g], [prepared]), item(0, &fault));
    }
}

#[test]
fn a_long_product_names_its_first_bad_pair() {
    use ark_bls12_381::{G1Affine, G2Affine};
    let (mut a, mut b) = (vec![G1Affine::generator(); 100], vec![G2Affine::generator(); 100]);
    for index in [99, 70, 40, 3] {
        (a[index], b[99]) = (off_curve(a[index]), on_curve(&mut ark_std::test_rng()));
        assert_eq!(crate::Bls12_381::product_is_one(&a, &b), item(index, &Error::NotOnCurve));
    }
}

/// Threads read ahead by different amounts, and that must not decide which of two faults is named.
#[test]
fn an_error_does_not_depend_on_how_far_the_lists_were_read() {
    use ark_bls12_381::{G1Affine, G2Affine};
    let check = || {
        for (count, index) in [(1, 0), (4, 3), (40, 0), (40, 39), (70, 33)] {
            let (mut a, b) = (vec![G1Affine::generator(); count], vec![G2Affine::generator(); count + 1]);
            a[index] = off_curve(a[index]);
            let uncounted = a.iter().filter(|_| true);
            assert_eq!(crate::Bls12_381::product_is_one(uncounted, &b), item(index, &Error::NotOnCurve));
        }
    };
    check();
    #[cfg(feature = "parallel")]
    for threads in 1..=3 {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap().install(check);
    }
}

/// Were the value 0, any two such pairings would compare equal.
#[test]
fn a_trusted_loop_of_zero_is_never_a_value() {
    use ark_bls12_381::{Bls12_381 as Arkworks, Fq2, G1Affine, G2Affine};
    use ark_ec::pairing::Pairing;
    let (p, h, q) =
        (G1Affine::generator(), G2Affine::generator(), G2Affine::new_unchecked(Fq2::from(1), Fq2::from(0)));
    assert!(std::panic::catch_unwind(|| Arkworks::pairing(p, q)).is_err());
    let prepared = G2Prepared::from(q);
    assert!(std::panic::catch_unwind(|| crate::Bls12_381::pairing(p, &prepared)).is_err());
    assert_eq!(crate::Bls12_381::pairings([p, p], [h, q]).err(), item(1, &Error::NotOnCurve).err());
}

/// Each of q1 and q2 is checked itself: the group law's formulas can put a bad difference on the curve.
#[test]
fn tate_checks_the_curve_before_it_subtracts() {
    use ark_bls12_381::{Fq2, G1Affine, G2Affine};
    let (p, q) = (G1Affine::generator(), G2Affine::generator());
    // With equal x and unequal y, the formulas give the identity.
    let bad = G2Affine::new_unchecked(q.x, Fq2::from(1));
    for (q1, q2) in [(bad, q), (q, bad), (bad, bad)] {
        assert_eq!(parabola_pairing::tate(p, q1, q2), Err(Error::NotOnCurve));
    }
}
