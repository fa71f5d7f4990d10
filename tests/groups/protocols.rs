//! The examples' own code, from bytes to a verdict.

#[path = "../../examples/bls.rs"]
#[allow(dead_code, reason = "its `main`")]
mod bls;
#[path = "../../examples/drand.rs"]
#[allow(dead_code, reason = "its `main`")]
mod drand;
#[path = "../../examples/kzg.rs"]
#[allow(dead_code, reason = "its `main`")]
mod kzg;
#[path = "../../examples/groth16/simulator.rs"]
mod simulator;
#[path = "../../examples/groth16/verifier.rs"]
mod verifier;

use ark_ec::AffineRepr;
use ark_ff::{Field, Zero};
use ark_serialize::{Compress, Validate};
use parabola_pairing::bls12_381::{Bls12_381, Fr, G1Affine, G2Affine, g1, g2, hash_to_g2};
use parabola_pairing::group::{G1, G2, Group};
use parabola_pairing::{Engine, Error};
use serde_json::Value;
use sha2::{Digest, Sha256};
use verifier::Verifier;

use crate::samples::*;
use crate::vectors::{bytes, cases, coordinate, element, numbers, point, read};

fn list(items: &Value) -> Vec<Vec<u8>> {
    items.as_array().unwrap().iter().map(bytes).collect()
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn published_bls_signatures() {
    let file = read("bls-signatures");
    assert_eq!(file.as_object().unwrap().len(), 9);
    let run = |kind: &str, count: usize, output: &dyn Fn(&Value) -> Value| {
        let cases = file[kind].as_object().unwrap();
        assert_eq!(cases.len(), count);
        cases.iter().for_each(|(name, case)| assert_eq!(output(&case["input"]), case["output"], "{name}"));
    };
    let verdict = |result: Result<bool, Error>| Value::from(result == Ok(true));
    let hex = |bytes: Vec<u8>| bytes.iter().fold("0x".to_string(), |text, byte| format!("{text}{byte:02x}"));

    run("verify", 29, &|input| {
        let [key, message, signature] = ["pubkey", "message", "signature"].map(|name| bytes(&input[name]));
        let is_valid = bls::verify(&key, &message, &signature) == Ok(true);
        let known = bls::KnownKey::new(&key).unwrap();
        assert_eq!(known.is_some_and(|key| key.verify(&message, &signature) == Ok(true)), is_valid);
        assert_eq!(bls::verify_batch(&[key], &[message], &[signature], &mut rng()) == Ok(true), is_valid);
        is_valid.into()
    });
    run("aggregate", 6, &|input| bls::aggregate(&list(input)).unwrap().map(hex).into());
    run("aggregate_verify", 5, &|input| {
        verdict(bls::verify_aggregate(
            &list(&input["pubkeys"]),
            &list(&input["messages"]),
            &bytes(&input["signature"]),
        ))
    });
    run("fast_aggregate_verify", 12, &|input| {
        verdict(bls::verify_common(
            &list(&input["pubkeys"]),
            &bytes(&input["message"]),
            &bytes(&input["signature"]),
        ))
    });
    run("batch_verify", 2, &|input| {
        let [keys, messages, signatures] =
            ["pubkeys", "messages", "signatures"].map(|name| list(&input[name]));
        verdict(bls::verify_batch(&keys, &messages, &signatures, &mut rng()))
    });
    run("sign", 10, &|input| {
        let secret = element::<Fr>(&bytes(&input["privkey"])).filter(|secret| !secret.is_zero());
        let signature = secret.map(|secret| hash_to_g2(&bytes(&input["message"]), bls::DOMAIN) * secret);
        signature.map(|signature| hex(encode(&signature, Compress::Yes))).into()
    });
    run("deserialization_G1", 13, &|input| {
        G1::<Bls12_381>::decode(&bytes(&input["pubkey"]), Compress::Yes, Validate::Yes).is_ok().into()
    });
    run("deserialization_G2", 15, &|input| {
        G2::<Bls12_381>::decode(&bytes(&input["signature"]), Compress::Yes, Validate::Yes).is_ok().into()
    });

    let hashes = file["hash_to_G2"].as_object().unwrap();
    assert_eq!(hashes.len(), 4);
    for case in hashes.values() {
        let message = case["input"]["msg"].as_str().unwrap().as_bytes();
        let hash = hash_to_g2(message, b"QUUX-V01-CS02-with-BLS12381G2_XMD:SHA-256_SSWU_RO_");
        assert_eq!([hash.x, hash.y], ["x", "y"].map(|name| coordinate(&case["output"][name])));
    }
}

/// A part of small order changes no pairing, so only the subgroup tests can refuse it.
#[test]
fn bls_refuses_points_outside_their_groups() {
    let (secret, message) = (Fr::from(2003), b"pay 5");
    let (key, signature) = (G1Affine::generator() * secret, hash_to_g2(message, bls::DOMAIN) * secret);
    let bad_key = key + of_small_order::<g1::Config>(&mut rng())[0];
    let bad_signature = signature + of_small_order::<g2::Config>(&mut rng())[0];
    for (key, signature, expected) in
        [(key, signature, Some(true)), (bad_key, signature, None), (key, bad_signature, None)]
    {
        let (key, signature) = (encode(&key, Compress::Yes), encode(&signature, Compress::Yes));
        let verdicts = [
            bls::verify(&key, message, &signature),
            bls::verify_common(&[&key], message, &signature),
            bls::verify_aggregate(&[&key], &[message], &signature),
            bls::verify_batch(&[&key], &[message], &[&signature], &mut rng()),
            bls::KnownKey::new(&key).and_then(|key| key.unwrap().verify(message, &signature)),
        ];
        assert_eq!(verdicts.map(Result::ok), [expected; 5]);
    }
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn published_drand_beacons() {
    for case in cases(&read("drand"), 3) {
        let (key, signature) = (bytes(&case["public_key"]), bytes(&case["signature"]));
        let round = case["round"].as_u64().unwrap();
        for (round, is_valid) in [(round, true), (round + 1, false)] {
            let verdict = if key.len() == 96 {
                drand::Network::new(&key).unwrap().unwrap().verify(round, &signature)
            } else {
                // The older networks have their keys in G1, and another domain than the BLS example's.
                let message =
                    Sha256::digest([bytes(&case["previous_signature"]), round.to_be_bytes().into()].concat());
                let hash = hash_to_g2(&message, case["dst"].as_str().unwrap().as_bytes());
                let key = G1::<Bls12_381>::decode(&key, Compress::Yes, Validate::Yes).unwrap();
                let signature = G2::<Bls12_381>::decode(&signature, Compress::Yes, Validate::Yes).unwrap();
                Bls12_381::product_is_one([key, -G1Affine::generator()], [hash, signature])
            };
            assert_eq!(verdict, Ok(is_valid), "{}", case["network"]);
        }
    }
    assert!(drand::Network::new(&encode(&G2Affine::identity(), Compress::Yes)).unwrap().is_none());
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn published_kzg_proofs() {
    let file = read("kzg");
    let setup = kzg::Setup::new(&bytes(&file["tau_g2"])).unwrap();
    for case in cases(&file["cases"], 122) {
        let [commitment, z, y, proof] = ["commitment", "z", "y", "proof"].map(|name| bytes(&case[name]));
        assert_eq!(
            setup.verify(&commitment, &z, &y, &proof).ok(),
            case["output"].as_bool(),
            "{}",
            case["name"]
        );
    }
}

fn snarkjs<E: Engine>(curve: &str) {
    let [key, proof, public] =
        ["vk", "proof", "public"].map(|part| read(&format!("groth16/snarkjs_{part}_{curve}")));
    let g1 = |value: &Value| -> E::G1Affine { point(&numbers(value)[..2]) };
    let g2 = |value: &Value| -> E::G2Affine { point(&numbers(value)[..4]) };
    let [beta, gamma, delta] = ["vk_beta_2", "vk_gamma_2", "vk_delta_2"].map(|name| g2(&key[name]));
    let bases: Vec<_> = key["IC"].as_array().unwrap().iter().map(g1).collect();
    let key = encode(&(g1(&key["vk_alpha_1"]), beta, gamma, delta, bases), Compress::Yes);
    let proof = encode(&(g1(&proof["pi_a"]), g2(&proof["pi_b"]), g1(&proof["pi_c"])), Compress::Yes);

    let (verifier, inputs) = (Verifier::<E>::new(&key).unwrap(), numbers::<E::ScalarField>(&public));
    let others: Vec<_> = inputs.iter().map(|&input| input + E::ScalarField::ONE).collect();
    for (last, is_valid) in [(&inputs, true), (&others, false)] {
        assert_eq!(verifier.verify(&proof, last), Ok(is_valid));
        assert_eq!(verifier.verify_batch(&[(&proof, &inputs), (&proof, last)], &mut rng()), Ok(is_valid));
    }
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn published_groth16_proofs() {
    snarkjs::<Bls12_381>("bls12381");
    #[cfg(feature = "bn254")]
    snarkjs::<parabola_pairing::bn254::Bn254>("bn254");
}

#[test]
fn a_groth16_batch_refuses_faults_that_cancel() {
    let rng = &mut rng();
    let trapdoor = simulator::Trapdoor::<Bls12_381>::new(1, rng);
    let verifier = Verifier::<Bls12_381>::new(&trapdoor.key()).unwrap();
    let mut batch = [29, 44].map(|x| (trapdoor.prove(&[x.into()], rng), vec![Fr::from(x)]));
    assert_eq!(verifier.verify_batch(&batch, rng), Ok(true));
    [batch[0].1[0], batch[1].1[0]] = [30, 43].map(Fr::from);
    assert_eq!(verifier.verify_batch(&batch, rng), Ok(false));

    let (proof, inputs) = &mut batch[1];
    assert_eq!(verifier.verify(&proof[1..], inputs), Err(Error::WrongLength { expected: 192, found: 191 }));
    let outside = on_curve::<g1::Config>(rng);
    let forged = [&encode(&outside, Compress::Yes), &proof[48..]].concat();
    assert_eq!(verifier.verify(&forged, inputs), Err(item(0, Error::NotInG1)));
    inputs.clear();
    assert_eq!(verifier.verify(proof, inputs), Err(Error::LengthMismatch { left: 1, right: 0 }));
    assert_eq!(verifier.verify_batch(&batch, rng), Err(Error::LengthMismatch { left: 1, right: 0 }));
}
