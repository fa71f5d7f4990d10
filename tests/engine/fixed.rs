//! `FixedP`: batches, products, its table and its saved form.

use ark_bls12_381::{G1Affine, G2Affine};
use ark_ec::AffineRepr;
use ark_ff::{UniformRand, Zero};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize};
use parabola_pairing::{Engine, Error, FixedP, Merge, tate};

use crate::{off_curve, on_curve, on_every_curve};

on_every_curve!(a_product_is_that_of_its_pairings but SmallBls12);
fn a_product_is_that_of_its_pairings<E: Engine>() {
    let rng = &mut ark_std::test_rng();
    let mut pairs: Vec<_> = (0..3).map(|_| (E::G1Affine::rand(rng), E::G2Affine::rand(rng))).collect();
    pairs.extend([(AffineRepr::zero(), pairs[0].1), (pairs[1].0, AffineRepr::zero())]);
    for _ in 0..pairs.len() {
        pairs.rotate_left(1);
        let table = |(i, &(p, _))| FixedP::<E>::with_table(p, Merge::new(i + 1).unwrap()).unwrap();
        let fixed: Vec<_> = pairs.iter().enumerate().map(table).collect();
        let items: Vec<_> = fixed.iter().zip(&pairs).map(|(fixed, &(_, q))| (fixed, q)).collect();
        let expected = pairs.iter().map(|&(p, q)| E::tate(p, q, AffineRepr::zero())).sum();
        assert_eq!(FixedP::tate_product(&items), expected);
    }
    assert!(FixedP::<E>::tate_product(&[]).unwrap().is_zero());
}

#[test]
fn a_batch_keeps_its_order_and_names_its_first_bad_item() -> Result<(), Error> {
    let rng = &mut ark_std::test_rng();
    let p = G1Affine::rand(rng);
    let fixed = FixedP::new(p)?;
    let mut items: Vec<_> = (0..9).map(|_| (G2Affine::rand(rng), G2Affine::rand(rng))).collect();
    assert_eq!(fixed.tate_many(&items), items.iter().map(|&(q1, q2)| tate(p, q1, q2)).collect());
    assert_eq!(fixed.tate_many(&[])?, []);

    let item = |index, cause| Some(Error::Item { index, cause: Box::new(cause) });
    items[7].1 = off_curve(items[7].1);
    assert_eq!(fixed.tate_many(&items).err(), item(7, Error::NotOnCurve));
    items[2].0 = on_curve(rng);
    assert_eq!(fixed.tate_many(&items).err(), item(2, Error::NotInG2));
    assert_eq!(
        FixedP::tate_product(&[(&fixed, items[0].0), (&fixed, items[2].0)]).err(),
        item(1, Error::NotInG2)
    );
    Ok(())
}

#[test]
fn a_table_is_small_and_shared_between_threads() -> Result<(), Error> {
    let (p, q) = (G1Affine::generator(), G2Affine::generator());
    let fixed = FixedP::new(p)?;
    assert!((1..=256_000).contains(&fixed.table_bytes()));
    let clone = fixed.clone();
    assert_eq!(std::thread::spawn(move || clone.tate(q, -q)).join().unwrap(), tate(p, q, -q));
    assert_eq!(std::thread::scope(|scope| scope.spawn(|| fixed.tate(q, -q)).join().unwrap()), tate(p, q, -q));
    Ok(())
}

#[test]
fn widths_have_limits() {
    for width in [0, 9, usize::MAX] {
        assert!(matches!(Merge::new(width), Err(Error::OutOfRange { min: 1, max: 8, .. })));
    }
}

#[test]
fn loading_checks_the_point_even_when_asked_not_to() {
    let rng = &mut ark_std::test_rng();
    let (p, q) = (G1Affine::rand(rng), G2Affine::rand(rng));
    let mut saved = Vec::new();
    FixedP::new(p).unwrap().serialize_compressed(&mut saved).unwrap();
    assert_eq!(G1Affine::deserialize_compressed(&*saved).unwrap(), p);
    let loaded: FixedP = FixedP::deserialize_compressed(&*saved).unwrap();
    assert_eq!(loaded.tate(q, -q), tate(p, q, -q));

    for bad in [on_curve(rng), off_curve(p)] {
        saved.clear();
        bad.serialize_uncompressed(&mut saved).unwrap();
        assert!(<FixedP>::deserialize_uncompressed(&*saved).is_err());
        assert!(<FixedP>::deserialize_uncompressed_unchecked(&*saved).is_err());
    }
}
