//! Prepared points: when they get a table, and their saved form.

use ark_bls12_381::{G1Affine, G2Affine};
use ark_ec::AffineRepr;
use ark_ec::pairing::Pairing;
use ark_ff::UniformRand;
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Compress, Valid, Validate};
use parabola_pairing::{Bls12_381, Merge};

use crate::{off_curve, on_curve};

type G1Prepared = parabola_pairing::G1Prepared<Bls12_381>;
type G2Prepared = parabola_pairing::G2Prepared<Bls12_381>;

fn saved(value: &impl CanonicalSerialize, mode: Compress) -> Vec<u8> {
    let mut bytes = Vec::new();
    value.serialize_with_mode(&mut bytes, mode).unwrap();
    assert_eq!(bytes.len(), value.serialized_size(mode));
    bytes
}

#[test]
fn clones_share_a_table_that_reuse_builds() {
    let (p, q) = (G1Affine::generator(), G2Affine::generator());
    let (prepared, e) = (G2Prepared::from(q), ark_bls12_381::Bls12_381::pairing(p, q).0);
    let use_it = |times| (0..times).for_each(|_| assert_eq!(Bls12_381::pairing(p, prepared.clone()).0, e));
    use_it(3);
    assert_eq!(prepared.table_bytes(), 0);
    std::thread::scope(|scope| (0..4).for_each(|_| drop(scope.spawn(|| use_it(8)))));
    assert_eq!(prepared.table_bytes(), G2Prepared::with_table(q, Merge::default()).unwrap().table_bytes());
}

#[test]
fn the_compact_table_is_the_smallest() {
    let size = |merge| G2Prepared::with_table(G2Affine::generator(), merge).unwrap().table_bytes();
    assert_eq!((1..=6).map(|width| size(Merge::new(width).unwrap())).min(), Some(size(Merge::COMPACT)));
}

#[test]
fn projective_points_convert() {
    let rng = &mut ark_std::test_rng();
    for (p, q) in [(UniformRand::rand(rng), UniformRand::rand(rng)), (G1Affine::zero(), G2Affine::zero())] {
        assert_eq!(G1Prepared::from(p + p + p).point(), p + p + p);
        assert_eq!(G2Prepared::from(q + q + q).point(), q + q + q);
    }
}

#[test]
fn the_saved_form_is_the_point() {
    let rng = &mut ark_std::test_rng();
    for mode in [Compress::Yes, Compress::No] {
        for (p, q) in [(UniformRand::rand(rng), UniformRand::rand(rng)), (G1Affine::zero(), G2Affine::zero())]
        {
            let prepared = G2Prepared::with_table(q, Merge::COMPACT).unwrap();
            let bytes = saved(&q, mode);
            assert_eq!(saved(&prepared, mode), bytes);
            assert_eq!(G2Prepared::deserialize_with_mode(&*bytes, mode, Validate::Yes).unwrap(), prepared);
            for cut in 0..bytes.len() {
                assert!(G2Prepared::deserialize_with_mode(&bytes[..cut], mode, Validate::No).is_err());
            }
            let bytes = saved(&G1Prepared::from(p), mode);
            assert_eq!(bytes, saved(&p, mode));
            assert_eq!(G1Prepared::deserialize_with_mode(&*bytes, mode, Validate::Yes).unwrap().point(), p);
        }
    }
}

#[test]
fn loading_validates() {
    fn is_refused<T: CanonicalDeserialize>(point: &impl CanonicalSerialize, mode: Compress) {
        let bytes = saved(point, mode);
        assert!(T::deserialize_with_mode(&*bytes, mode, Validate::Yes).is_err());
        assert!(Valid::check(&T::deserialize_with_mode(&*bytes, mode, Validate::No).unwrap()).is_err());
    }
    let rng = &mut ark_std::test_rng();
    let (p, q): (G1Affine, G2Affine) = (on_curve(rng), on_curve(rng));
    for mode in [Compress::Yes, Compress::No] {
        is_refused::<G1Prepared>(&p, mode);
        is_refused::<G2Prepared>(&q, mode);
    }
    is_refused::<G1Prepared>(&off_curve(G1Affine::generator()), Compress::No);
    is_refused::<G2Prepared>(&off_curve(G2Affine::generator()), Compress::No);
}

#[test]
fn a_length_in_the_bytes_is_not_trusted() {
    let bytes = [saved(&(1u64 << 60), Compress::Yes), saved(&G2Affine::generator(), Compress::Yes)].concat();
    assert!(Vec::<G2Prepared>::deserialize_compressed(&*bytes).is_err());
}
