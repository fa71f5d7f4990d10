//! blst and blstrs pair the same points, and write the same bytes.

use ark_ec::pairing::Pairing;
use ark_ff::{AdditiveGroup, Field, UniformRand};
use blstrs::{Compress, Gt};
use parabola_pairing::bls12_381::{Bls12_381, Fq6, Fq12, G1Affine, G2Affine, gt};
use peers::{encode, to_blst};

fn pairings() -> impl Iterator<Item = (G1Affine, G2Affine, Fq12)> {
    let mut rng = ark_std::test_rng();
    (0..16).map(move |_| {
        let (p, q) = (G1Affine::rand(&mut rng), G2Affine::rand(&mut rng));
        (p, q, Bls12_381::pairing(p, q).0)
    })
}

#[test]
fn the_full_form_is_that_of_blst() {
    let theirs = |p, q| blst::blst_fp12::miller_loop(&to_blst::g2(&q), &to_blst::g1(&p)).final_exp();
    for (e, theirs) in pairings().map(|(p, q, e)| (e, theirs(p, q))).chain([(Fq12::ONE, Default::default())])
    {
        assert_eq!(gt::to_blst_bytes(&e), theirs.to_bendian());
        assert_eq!(gt::from_blst_bytes(&theirs.to_bendian()), Ok(e));
    }
}

#[test]
fn the_compressed_form_is_that_of_blstrs() {
    for (p, q, e) in pairings() {
        let p = blstrs::G1Affine::from_compressed(&encode(&p).try_into().unwrap()).unwrap();
        let q = blstrs::G2Affine::from_compressed(&encode(&q).try_into().unwrap()).unwrap();
        let (theirs, mut bytes) = (blstrs::pairing(&p, &q), Vec::new());
        theirs.write_compressed(&mut bytes).unwrap();
        assert_eq!(gt::to_compressed(&e).unwrap()[..], bytes);
        assert_eq!(gt::from_compressed(&bytes), Ok(e));
    }
}

#[test]
fn blstrs_refuses_the_identity_and_what_is_outside_gt() {
    let f = Fq12::new(Fq6::rand(&mut ark_std::test_rng()), Fq6::ONE.double());
    for (f, is_read) in [(Fq12::ONE, true), (f.frobenius_map(6) / f, false)] {
        let bytes = gt::to_compressed(&f).unwrap();
        assert!(Gt::read_compressed(&bytes[..]).is_err());
        assert_eq!(gt::from_compressed(&bytes).is_ok(), is_read);
    }
}
