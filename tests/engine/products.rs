//! The `Pairing` trait gives exactly arkworks' values.

use ark_bls12_381::{G1Affine, G2Affine};
use ark_ec::AffineRepr;
use ark_ec::pairing::{MillerLoopOutput, Pairing};
use ark_ff::{AdditiveGroup, Field, UniformRand, Zero};
use parabola_pairing::{Engine, Error, G2Prepared, Merge};

use crate::{Bls12_381, on_every_curve};

on_every_curve!(values_are_arkworks but SmallBls12);
fn values_are_arkworks<E: Engine>() {
    let rng = &mut ark_std::test_rng();
    let (p, q) = (E::G1Affine::rand(rng), E::G2Affine::rand(rng));
    let e = E::Arkworks::pairing(p, q).0;
    assert_eq!(E::pairing(p, q).0, e);
    for width in 1..=8 {
        assert_eq!(E::pairing(p, G2Prepared::with_table(q, Merge::new(width).unwrap()).unwrap()).0, e);
    }

    // Either engine's final power ends the other's loop.
    assert_eq!(E::Arkworks::final_exponentiation(MillerLoopOutput(E::miller_loop(p, q).0)).unwrap().0, e);
    let w = E::TargetField::new(AdditiveGroup::ZERO, Field::ONE);
    for f in [E::Arkworks::miller_loop(p, q).0, UniformRand::rand(rng), Field::ONE, AdditiveGroup::ZERO, w] {
        let expected = E::Arkworks::final_exponentiation(MillerLoopOutput(f)).map(|e| e.0);
        assert_eq!(E::final_exponentiation(MillerLoopOutput(f)).map(|e| e.0), expected);
    }
}

on_every_curve!(identities_and_inverses);
fn identities_and_inverses<E: Engine>() {
    let rng = &mut ark_std::test_rng();
    let (p, q) = (E::G1Affine::rand(rng), E::G2Affine::rand(rng));
    let (o1, o2) = (E::G1Affine::zero(), E::G2Affine::zero());
    let fresh = G2Prepared::<E>::from;
    let merged = |q| G2Prepared::<E>::with_table(q, Merge::default()).unwrap();
    let product = |pairs: Vec<(E::G1Affine, G2Prepared<E>)>| {
        let (a, b): (Vec<_>, Vec<_>) = pairs.into_iter().unzip();
        assert_eq!(E::product_is_one(&a, &b), Ok(E::multi_pairing(&a, &b).is_zero()));
        E::multi_pairing(&a, &b).0
    };
    let (one, e) = (E::TargetField::ONE, E::pairing(p, q).0);
    assert_ne!(e, one);

    assert_eq!(product(vec![]), one);
    for trivial in [(o1, fresh(q)), (p, fresh(o2)), (o1, fresh(o2)), (o1, merged(q)), (p, merged(o2))] {
        assert_eq!(product(vec![trivial.clone()]), one);
        assert_eq!(product(vec![trivial.clone(), (p, fresh(q))]), e);
        assert_eq!(product(vec![(p, fresh(q)), trivial.clone()]), e);
        assert_eq!(product(vec![(p, merged(q)), trivial, (p, fresh(q))]), e.square());
    }
    // The final power of these compresses 1, whose decompression would divide by 0.
    assert_eq!(product(vec![(p, fresh(q)), (-p, fresh(q))]), one);
    assert_eq!(product(vec![(p, fresh(q)), (p, fresh(-q))]), one);
    assert_eq!(product(vec![(p, merged(q)), (-p, fresh(q))]), one);
}

on_every_curve!(long_mixed_products but SmallBls12);
fn long_mixed_products<E: Engine>() {
    let rng = &mut ark_std::test_rng();
    let (a, b): (Vec<_>, Vec<_>) = (0..70).map(|_| (E::G1Affine::rand(rng), E::G2Affine::rand(rng))).unzip();
    let prepare = |(i, &q)| match Merge::new(i % 7) {
        Ok(merge) if i % 3 == 0 => G2Prepared::<E>::with_table(q, merge).unwrap(),
        _ => q.into(),
    };
    let mixed: Vec<_> = b.iter().enumerate().map(prepare).collect();
    let each: Vec<_> = a.iter().zip(&b).map(|(p, q)| E::Arkworks::pairing(*p, *q).0).collect();

    // The lengths straddle a thread's least share and its batch.
    for n in [2, 4, 5, 9, 32, 33, 64, 65, 70] {
        let expected: E::TargetField = each[..n].iter().product();
        assert_eq!(E::multi_pairing(&a[..n], &mixed[..n]).0, expected, "{n} pairs");
    }
    let of_unknown_length = a.iter().filter(|p| !p.is_zero());
    assert_eq!(E::multi_pairing(of_unknown_length, &b).0, each.iter().product());
    assert_eq!(E::pairings(&a, &mixed).unwrap().iter().map(|e| e.0).collect::<Vec<_>>(), each);
}

#[test]
fn unequal_lists_are_never_truncated() {
    let (p, q) = (G1Affine::generator(), G2Affine::generator());
    for (left, right) in [(1, 0), (0, 1), (2, 3), (65, 64)] {
        let (a, b) = (vec![p; left], vec![q; right]);
        assert_eq!(Bls12_381::product_is_one(&a, &b), Err(Error::LengthMismatch { left, right }));
        assert_eq!(Bls12_381::pairings(&a, &b), Err(Error::LengthMismatch { left, right }));
        let uncounted =
            Bls12_381::product_is_one(a.iter().filter(|p| !p.is_zero()), b.iter().filter(|q| !q.is_zero()));
        assert_eq!(uncounted, Err(Error::LengthMismatch { left, right }));
        assert!(
            std::panic::catch_unwind(|| Bls12_381::multi_pairing(a.iter().filter(|p| !p.is_zero()), &b))
                .is_err()
        );
        assert!(std::panic::catch_unwind(|| Bls12_381::multi_pairing(&a, &b)).is_err());
        assert!(std::panic::catch_unwind(|| Bls12_381::multi_miller_loop(&a, &b)).is_err());
    }
}

#[test]
fn an_endless_list_is_refused() {
    let endless = std::iter::repeat(G2Affine::generator());
    let refusal = Err(Error::LengthMismatch { left: 1, right: usize::MAX });
    assert_eq!(Bls12_381::product_is_one([G1Affine::generator()], endless), refusal);
}

#[test]
fn generic_code_keeps_the_arithmetic_of_pairing() {
    fn is_bilinear<E: Engine>(s: E::ScalarField) -> Result<bool, Error> {
        let (p, q) = (E::G1Affine::generator(), E::G2Affine::generator());
        let (left, right): ([E::G1; 2], [E::G2; 2]) = ([p * s, -p.into_group()], [q.into_group(), q * s]);
        Ok(E::product_is_one(left, right)? && E::Arkworks::multi_pairing(left, right).is_zero())
    }
    assert_eq!(is_bilinear::<Bls12_381>(29.into()), Ok(true));
}
