//! arkworks' own clients, unchanged.

use ark_bls12_381::{Bls12_381 as Arkworks, Fr};
use ark_ff::UniformRand;
use ark_groth16::{Groth16, prepare_verifying_key};
use ark_poly::{DenseUVPolynomial, Polynomial, univariate::DensePolynomial};
use ark_poly_commit::kzg10::{KZG10, Powers, VerifierKey};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize};
use parabola_pairing::Bls12_381;
use peers::circuit::HashChain;

ark_algebra_test_templates::test_pairing!(template_on_bls12_381; parabola_pairing::Bls12_381);
ark_algebra_test_templates::test_pairing!(template_on_bn254; parabola_pairing::Bn254);

/// The same bytes, read as another engine's type.
fn transfer<T: CanonicalDeserialize>(value: &impl CanonicalSerialize) -> T {
    let mut bytes = Vec::new();
    value.serialize_uncompressed(&mut bytes).unwrap();
    T::deserialize_uncompressed(&*bytes).unwrap()
}

#[test]
fn groth16_keys_and_proofs_are_interchangeable() {
    let rng = &mut ark_std::test_rng();
    let circuit = HashChain { secret: Fr::rand(rng) };
    let digest = circuit.digest();
    let key = Groth16::<Bls12_381>::generate_random_parameters_with_reduction(circuit, rng).unwrap();
    let ours = Groth16::<Bls12_381>::create_random_proof_with_reduction(circuit, &key, rng).unwrap();
    let theirs =
        Groth16::<Arkworks>::create_random_proof_with_reduction(circuit, &transfer(&key), rng).unwrap();

    let our_key = transfer(&prepare_verifying_key(&key.vk));
    let their_key = prepare_verifying_key(&transfer(&key.vk));
    // The later rounds use the key's tables.
    for proof in [ours, transfer(&theirs)].iter().cycle().take(16) {
        for (input, is_valid) in [(digest, true), (-digest, false)] {
            assert_eq!(Groth16::<Bls12_381>::verify_proof(&our_key, proof, &[input]), Ok(is_valid));
            assert_eq!(
                Groth16::<Arkworks>::verify_proof(&their_key, &transfer(proof), &[input]),
                Ok(is_valid)
            );
        }
    }
    assert!(our_key.delta_g2_neg_pc.table_bytes() > 0);
}

#[test]
fn kzg_openings_verify() {
    type Kzg = KZG10<Bls12_381, DensePolynomial<Fr>>;
    let rng = &mut ark_std::test_rng();
    let setup = Kzg::setup(8, false, rng).unwrap();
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

    let (polynomial, point) = (DensePolynomial::rand(8, rng), Fr::rand(rng));
    let (commitment, blinding) = Kzg::commit(&powers, &polynomial, Some(1), Some(rng)).unwrap();
    let proof = Kzg::open(&powers, &polynomial, point, &blinding).unwrap();
    for (value, is_valid) in [(polynomial.evaluate(&point), true), (point, false)] {
        assert_eq!(Kzg::check(&key, &commitment, point, value, &proof).unwrap(), is_valid);
        assert_eq!(
            Kzg::batch_check(&key, &[commitment], &[point], &[value], &[proof], rng).unwrap(),
            is_valid
        );
    }
}
