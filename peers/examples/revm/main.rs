//! Puts this library under revm's precompiles with `crypto.rs`, and calls one of them.

mod crypto;

use ark_ec::AffineRepr;
use parabola_pairing::bn254::G1Affine;
use revm_precompile::primitives::hex;
use revm_precompile::{PrecompileHalt, bn254, install_crypto};

fn main() -> Result<(), PrecompileHalt> {
    assert!(install_crypto(crypto::Parabola), "install it before the first call of any precompile");

    let generator: [u8; 64] = crypto::encode(G1Affine::generator());
    let input = [&generator[..], &[0; 31], &[29]].concat();
    let output = bn254::run_mul(&input, bn254::mul::ISTANBUL_MUL_GAS_COST, u64::MAX)?;
    println!("29 times the generator of BN254: {}", hex::encode(output.bytes));
    Ok(())
}
