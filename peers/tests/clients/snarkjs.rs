//! ark-groth16 on proofs that snarkjs made.

use ark_ff::Field;
use ark_groth16::{Groth16, Proof, VerifyingKey, prepare_verifying_key};
use parabola_pairing::{Engine, bls12_381, bn254};
use serde_json::Value;

use crate::vectors::{numbers, point, read};

fn snarkjs<E: Engine>(curve: &str) {
    let [key, proof, public] =
        ["vk", "proof", "public"].map(|part| read(&format!("groth16/snarkjs_{part}_{curve}")));
    let g1 = |value: &Value| point(&numbers(value)[..2]);
    let g2 = |value: &Value| point(&numbers(value)[..4]);
    let prepared = prepare_verifying_key(&VerifyingKey::<E> {
        alpha_g1: g1(&key["vk_alpha_1"]),
        beta_g2: g2(&key["vk_beta_2"]),
        gamma_g2: g2(&key["vk_gamma_2"]),
        delta_g2: g2(&key["vk_delta_2"]),
        gamma_abc_g1: key["IC"].as_array().unwrap().iter().map(g1).collect(),
    });
    assert_eq!(
        Some(prepared.alpha_g1_beta_g2),
        Field::from_base_prime_field_elems(numbers(&key["vk_alphabeta_12"]))
    );

    let proof = Proof { a: g1(&proof["pi_a"]), b: g2(&proof["pi_b"]), c: g1(&proof["pi_c"]) };
    let mut inputs = numbers(&public);
    assert_eq!(Groth16::<E>::verify_proof(&prepared, &proof, &inputs), Ok(true));
    inputs[0] += E::ScalarField::ONE;
    assert_eq!(Groth16::<E>::verify_proof(&prepared, &proof, &inputs), Ok(false));
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn snarkjs_groth16() {
    snarkjs::<bls12_381::Bls12_381>("bls12381");
    snarkjs::<bn254::Bn254>("bn254");
    snarkjs::<parabola_pairing::Bls12_381>("bls12381");
    snarkjs::<parabola_pairing::Bn254>("bn254");
}
