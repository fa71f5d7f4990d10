//! Powers and membership in GT, and its byte forms.

use ark_ec::{AffineRepr, pairing::PairingOutput};
use ark_ff::{AdditiveGroup, BigInteger, Field, PrimeField, UniformRand};
use parabola_pairing::bls12_381::{Fq, Fq12, gt};
use parabola_pairing::{Bls12_381, Engine, Error};

use crate::samples::*;

crate::on_every_curve!(powers_are_true, membership_is_the_definition);

/// Three elements of GT, and then others that pass a part of its test.
fn elements<E: Engine>() -> Vec<E::TargetField> {
    let (zero, one) = (E::TargetField::ZERO, E::TargetField::ONE);
    let rng = &mut rng();
    let e = E::pairing(E::G1Affine::generator(), E::G2Affine::generator()).0;
    let f = E::TargetField::rand(rng);
    let unitary = f.frobenius_map(6) / f;
    let cyclotomic = unitary.frobenius_map(2) * unitary;
    let of_the_cofactor = cyclotomic.pow(E::ScalarField::MODULUS);
    // On a BLS12 curve a cube root of 1 has f^p = f^z, as the elements of GT do.
    let third = (order::<E::BaseField>() / 3u8).to_u64_digits();
    let cube_root = (2..100u8).map(|n| E::TargetField::from(n).pow(&third)).find(|&f| f != one).unwrap();
    let random = e.pow(E::ScalarField::rand(rng).into_bigint());
    vec![one, e, random, zero, -one, -e, f, unitary, cyclotomic, of_the_cofactor, cube_root, cube_root * e]
}

fn powers_are_true<E: Engine>() {
    let scalars = edge_scalars::<E::ScalarField, E::BaseField>();
    for (i, f) in elements::<E>().into_iter().enumerate() {
        // The scalars go in threes, so every seventh has some of each kind. The first is 0.
        for &k in scalars.iter().step_by(if i == 2 { 1 } else { 7 }) {
            assert_eq!(
                E::gt_pow(PairingOutput::<E>(f), k).0,
                f.pow(k.into_bigint()),
                "element {i} to the {k}"
            );
        }
    }
}

fn membership_is_the_definition<E: Engine>() {
    for (i, f) in elements::<E>().into_iter().enumerate() {
        assert_eq!(f.pow(E::ScalarField::MODULUS) == E::TargetField::ONE, i < 3, "element {i}");
        assert_eq!(E::is_in_gt(&f), i < 3, "element {i}");
    }
}

#[test]
fn a_power_keeps_the_type_of_its_base() {
    let e = PairingOutput::<ark_bls12_381::Bls12_381>(elements::<Bls12_381>()[1]);
    assert_eq!(Bls12_381::gt_pow(e, 3.into()), e + e + e);
}

#[test]
fn only_the_bytes_of_gt_are_read() {
    for (i, f) in elements::<Bls12_381>().into_iter().enumerate() {
        let expected = if i < 3 { Ok(f) } else { Err(Error::NotInGt) };
        assert_eq!(gt::from_blst_bytes(&gt::to_blst_bytes(&f)), expected, "element {i}");
        assert_eq!(
            gt::to_compressed(&f).and_then(|bytes| gt::from_compressed(&bytes)),
            expected,
            "element {i}"
        );
        let has_a_short_form = f * f.frobenius_map(6) == Fq12::ONE && f != -Fq12::ONE;
        assert_eq!(gt::to_compressed(&f).is_ok(), has_a_short_form, "element {i}");
    }
    assert_eq!(gt::to_compressed(&Fq12::ONE), Ok([0; 288]));
}

#[test]
fn errors_in_the_bytes_of_gt_name_their_cause() {
    type Read = fn(&[u8]) -> Result<Fq12, Error>;
    let e = elements::<Bls12_381>()[1];
    let forms: [(Read, Vec<u8>, _); 2] = [
        (gt::from_blst_bytes, gt::to_blst_bytes(&e).into(), Fq::MODULUS.to_bytes_be()),
        (gt::from_compressed, gt::to_compressed(&e).unwrap().into(), Fq::MODULUS.to_bytes_le()),
    ];
    for (read, good, p) in forms {
        let expected = good.len();
        for found in [0, expected - 1, expected + 1, 2 * expected] {
            assert_eq!(read(&good.repeat(2)[..found]), Err(Error::WrongLength { expected, found }));
        }
        for start in (0..expected).step_by(48) {
            for (word, error) in [(&p[..], Error::NotCanonical), (&[1; 48], Error::NotInGt)] {
                assert_eq!(read(&[&good[..start], word, &good[start + 48..]].concat()), Err(error));
            }
        }
    }
}
