//! ark-groth16 and ark-poly-commit, on the drop-in modules and on the engine for arkworks' points.

use ark_ec::pairing::Pairing;
use ark_ff::UniformRand;
use ark_groth16::{Groth16, Proof, ProvingKey, prepare_verifying_key};
use ark_poly::{DenseUVPolynomial, Polynomial, univariate::DensePolynomial};
use ark_poly_commit::kzg10::{KZG10, Powers, VerifierKey};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize};
use ark_std::rand::{SeedableRng, rngs::StdRng};
use parabola_pairing::{Engine, bls12_381, bn254};
use peers::{circuit::HashChain, encode};

/// The same bytes, read as another engine's type.
fn transfer<T: CanonicalDeserialize>(value: &impl CanonicalSerialize) -> T {
    T::deserialize_compressed(&*encode(value)).unwrap()
}

/// From the same randomness, both engines make the same key and the same proof.
fn groth16<E: Engine, Arkworks: Pairing<ScalarField = E::ScalarField>>() {
    fn prove<E: Pairing>(circuit: HashChain<E::ScalarField>) -> (ProvingKey<E>, Proof<E>) {
        let rng = &mut StdRng::seed_from_u64(2003);
        let key = Groth16::<E>::generate_random_parameters_with_reduction(circuit, rng).unwrap();
        let proof = Groth16::<E>::create_random_proof_with_reduction(circuit, &key, rng).unwrap();
        (key, proof)
    }
    let circuit = HashChain { secret: E::ScalarField::from(2003u64) };
    let (ours, theirs) = (prove::<E>(circuit), prove::<Arkworks>(circuit));
    assert!(encode(&ours) == encode(&theirs));
    let (key, proof): (ProvingKey<E>, _) = transfer(&theirs);

    // The later rounds use the key's tables.
    let key = transfer(&prepare_verifying_key(&key.vk));
    for _ in 0..32 {
        for (input, is_valid) in [(circuit.digest(), true), (-circuit.digest(), false)] {
            assert_eq!(Groth16::<E>::verify_proof(&key, &proof, &[input]), Ok(is_valid));
        }
    }
    assert!(key.delta_g2_neg_pc.table_bytes() > 0);
}

fn kzg<E: Engine>() {
    type Kzg<E> = KZG10<E, DensePolynomial<<E as Pairing>::ScalarField>>;
    let rng = &mut ark_std::test_rng();
    let setup = Kzg::<E>::setup(8, false, rng).unwrap();
    let gamma: Vec<_> = setup.powers_of_gamma_g.values().copied().collect();
    let key = VerifierKey {
        g: setup.powers_of_g[0],
        gamma_g: gamma[0],
        h: setup.h,
        beta_h: setup.beta_h,
        prepared_h: setup.prepared_h,
        prepared_beta_h: setup.prepared_beta_h,
    };
    let powers = Powers { powers_of_g: setup.powers_of_g.into(), powers_of_gamma_g: gamma.into() };

    let (polynomial, point) = (DensePolynomial::rand(8, rng), E::ScalarField::rand(rng));
    let (commitment, blinding) = Kzg::<E>::commit(&powers, &polynomial, Some(1), Some(rng)).unwrap();
    let proof = Kzg::<E>::open(&powers, &polynomial, point, &blinding).unwrap();
    for (value, is_valid) in [(polynomial.evaluate(&point), true), (point, false)] {
        assert_eq!(Kzg::<E>::check(&key, &commitment, point, value, &proof).unwrap(), is_valid);
        assert_eq!(
            Kzg::<E>::batch_check(&key, &[commitment], &[point], &[value], &[proof], rng).unwrap(),
            is_valid
        );
    }
}

#[test]
fn groth16_keys_and_proofs_are_arkworks_own() {
    groth16::<bls12_381::Bls12_381, ark_bls12_381::Bls12_381>();
    groth16::<bn254::Bn254, ark_bn254::Bn254>();
    groth16::<parabola_pairing::Bls12_381, ark_bls12_381::Bls12_381>();
}

#[test]
fn kzg_openings_verify() {
    kzg::<bls12_381::Bls12_381>();
    kzg::<bn254::Bn254>();
    kzg::<parabola_pairing::Bls12_381>();
}
