//! What commit 7800f04 saved loads, gives the right values, and saves to the same bytes.
//!
//! `vectors/README.md` says what each line of `vectors/saved.txt` stands for.

use ark_ec::scalar_mul::double_and_add_affine;
use ark_ec::{AffineRepr, pairing::Pairing};
use ark_ff::PrimeField;
use ark_groth16::{Groth16, PreparedVerifyingKey, Proof};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Compress, Validate};
use parabola_pairing::{Engine, FixedP, G1Prepared, G2Prepared};

include!("../../../vectors/exponents.rs");

/// The values of one kind, with the k of each, loaded with and without validation.
fn load<T: CanonicalDeserialize + CanonicalSerialize>(curve: &str, kind: &str) -> Vec<(i64, T)> {
    let (prefix, mut values) = (format!("{curve} {kind} "), Vec::new());
    for line in include_str!("../../../vectors/saved.txt").lines().filter_map(|l| l.strip_prefix(&prefix)) {
        let [k, form, hex] = line.split(' ').collect::<Vec<_>>().try_into().unwrap();
        let mode = if form == "compressed" { Compress::Yes } else { Compress::No };
        let byte = |i| u8::from_str_radix(&hex[2 * i..][..2], 16).unwrap();
        let bytes: Vec<_> = (0..hex.len() / 2).map(byte).collect();
        for validate in [Validate::Yes, Validate::No] {
            let value = T::deserialize_with_mode(&*bytes, mode, validate)
                .unwrap_or_else(|error| panic!("{prefix}{k} {form} does not load: {error}"));
            let mut again = Vec::new();
            value.serialize_with_mode(&mut again, mode).unwrap();
            assert_eq!((&again, value.serialized_size(mode)), (&bytes, bytes.len()), "{prefix}{k} {form}");
            values.push((k.parse().unwrap(), value));
        }
    }
    assert_eq!(values.len(), 12);
    values
}

/// k times the generator, by arkworks' plain ladder.
fn multiple<A: AffineRepr>(k: i64) -> A {
    double_and_add_affine(&A::generator(), A::ScalarField::from(k).into_bigint()).into()
}

fn points_load<E: Engine>(curve: &str, exponents: [&str; 2]) {
    let (g, h) = (E::G1Affine::generator(), E::G2Affine::generator());
    let e = |k| E::Arkworks::pairing(multiple::<E::G1Affine>(k), h).0;
    for (k, fixed) in load::<FixedP<E>>(curve, "FixedP") {
        assert_eq!(fixed.point(), multiple::<E::G1Affine>(k));
        assert_eq!(fixed.tate(h, AffineRepr::zero()).unwrap().0, tate_and_weil_from(e(k), exponents)[0]);
    }
    for (k, p) in load::<G1Prepared<E>>(curve, "G1Prepared") {
        assert_eq!((p.point(), E::pairing(p, h).0), (multiple(k), e(k)));
    }
    for (k, q) in load::<G2Prepared<E>>(curve, "G2Prepared") {
        assert_eq!((q.point(), E::pairing(g, q).0), (multiple(k), e(k)));
    }
}

fn keys_load<E: Engine>(curve: &str) {
    for (k, key) in load::<PreparedVerifyingKey<E>>(curve, "PreparedVerifyingKey") {
        // Knowing the key's logarithms, anyone can solve a·b = α·β + (k + 7·input)·γ + c·δ for a proof.
        let (input, c) = (11, 13);
        let a = 2 * 3 + (k + 7 * input) * 5 + c * k;
        let proof = Proof::<E> { a: multiple(a), b: multiple(1), c: multiple(c) };
        assert_eq!(Groth16::<E>::verify_proof(&key, &proof, &[input.into()]), Ok(true));
        assert_eq!(Groth16::<E>::verify_proof(&key, &proof, &[(input + 1).into()]), Ok(false));
    }
}

fn all_load<E: Engine>(curve: &str, exponents: [&str; 2]) {
    points_load::<E>(curve, exponents);
    keys_load::<E>(curve);
}

#[test]
fn bls12_381() {
    all_load::<parabola_pairing::Bls12_381>("bls12-381", BLS12_381_EXPONENTS);
    all_load::<parabola_pairing::bls12_381::Bls12_381>("bls12-381", BLS12_381_EXPONENTS);
}

#[test]
fn bn254() {
    all_load::<parabola_pairing::Bn254>("bn254", BN254_EXPONENTS);
    all_load::<parabola_pairing::bn254::Bn254>("bn254", BN254_EXPONENTS);
}
