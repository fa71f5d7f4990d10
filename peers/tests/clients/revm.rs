//! revm's precompiles on the example's `Crypto`, with Ethereum's test vectors.

#[path = "../../examples/revm/crypto.rs"]
mod crypto;

use std::sync::Once;

use revm_precompile::PrecompileHalt::{self, *};
use revm_precompile::bls12_381::{g1_add, g1_msm, g2_add, g2_msm, map_fp_to_g1, map_fp2_to_g2, pairing};
use revm_precompile::bn254::{add, mul, pair};
use revm_precompile::{Crypto, DefaultCrypto, Precompile, install_crypto, kzg_point_evaluation};
use serde_json::Value;

use crate::vectors::{bytes, cases, read};

/// The output and the gas used.
fn call(precompile: &Precompile, case: &Value) -> Result<(Vec<u8>, u64), PrecompileHalt> {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| assert!(install_crypto(crypto::Parabola)));
    let output = precompile.execute(&bytes(&case["Input"]), u64::MAX, 0).unwrap();
    output.halt_reason().cloned().map_or(Ok((output.bytes.to_vec(), output.gas_used)), Err)
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn valid_calls_give_their_outputs() {
    for (file, count, precompile) in [
        ("precompiles/blsG1Add", 112, g1_add::PRECOMPILE),
        ("precompiles/blsG1Mul", 11, g1_msm::PRECOMPILE),
        ("precompiles/blsG2Add", 112, g2_add::PRECOMPILE),
        ("precompiles/blsG2Mul", 11, g2_msm::PRECOMPILE),
        ("precompiles/blsMapG1", 105, map_fp_to_g1::PRECOMPILE),
        ("precompiles/blsMapG2", 105, map_fp2_to_g2::PRECOMPILE),
        ("precompiles/blsPairing", 106, pairing::PRECOMPILE),
        ("precompiles/bn256Add", 16, add::ISTANBUL),
        ("precompiles/bn256ScalarMul", 19, mul::ISTANBUL),
        ("precompiles/pointEvaluation", 1, kzg_point_evaluation::POINT_EVALUATION),
        ("eip2537-valid", 15, pairing::PRECOMPILE),
        ("eip197", 14, pair::ISTANBUL),
    ] {
        for case in cases(&read(file), count) {
            let expected = (bytes(&case["Expected"]), case["Gas"].as_u64().unwrap());
            assert_eq!(call(&precompile, case), Ok(expected), "{file}: {}", case["Name"]);
        }
    }
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn invalid_calls_halt_for_their_reasons() {
    for (file, count, precompile) in [
        ("precompiles/fail-blsG1Add", 6, g1_add::PRECOMPILE),
        ("precompiles/fail-blsG1Mul", 7, g1_msm::PRECOMPILE),
        ("precompiles/fail-blsG1MultiExp", 7, g1_msm::PRECOMPILE),
        ("precompiles/fail-blsG2Add", 6, g2_add::PRECOMPILE),
        ("precompiles/fail-blsG2Mul", 7, g2_msm::PRECOMPILE),
        ("precompiles/fail-blsG2MultiExp", 7, g2_msm::PRECOMPILE),
        ("precompiles/fail-blsMapG1", 5, map_fp_to_g1::PRECOMPILE),
        ("precompiles/fail-blsMapG2", 5, map_fp2_to_g2::PRECOMPILE),
        ("precompiles/fail-blsPairing", 9, pairing::PRECOMPILE),
        ("eip2537-invalid", 25, pairing::PRECOMPILE),
    ] {
        for case in cases(&read(file), count) {
            let (halt, reason) =
                (call(&precompile, case).unwrap_err(), case["ExpectedError"].as_str().unwrap());
            let words = match halt {
                NonCanonicalFp => "fp.Element encoding",
                Bls12381FpPaddingInvalid => "top bytes",
                Bls12381G1NotOnCurve | Bls12381G2NotOnCurve => "not on curve",
                Bls12381G1NotInSubgroup => "g1 point is not",
                Bls12381G2NotInSubgroup => "g2 point is not",
                _ if format!("{halt:?}").ends_with("InputLength") => "input length",
                _ => panic!("{file}: {}: {halt:?}", case["Name"]),
            };
            assert!(reason.contains(words), "{file}: {}: {halt:?}", case["Name"]);
        }
    }
}

/// The files have no invalid call on BN254, so revm's own code gives the answers for changed inputs.
#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn changed_calls_on_bn254_end_as_by_default() {
    let mut input = bytes(&read("eip197")[0]["Input"]);
    for place in (0..input.len()).step_by(32) {
        for (place, change) in [(place, 0xc0), (place + 31, 1)] {
            input[place] ^= change;
            let pairs: Vec<_> = input.chunks(192).map(|pair| pair.split_at(64)).collect();
            let [ours, theirs] = [&crypto::Parabola as &dyn Crypto, &DefaultCrypto].map(|crypto| {
                let (p, q) = (pairs[0].0, pairs[1].0);
                (
                    crypto.bn254_pairing_check(&pairs),
                    crypto.bn254_g1_add(p, q),
                    crypto.bn254_g1_mul(p, &q[..32]),
                )
            });
            assert!(ours.0.is_err());
            assert_eq!(ours, theirs, "byte {place}");
            input[place] ^= change;
        }
    }
}
