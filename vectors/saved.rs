//! Makes `saved.txt`. Its worth is that commit 7800f04 wrote it, so run this in a checkout of that commit:
//!
//!     cp path/to/saved.rs examples/ && cargo run --release --features bn254 --example saved > saved.txt

use ark_ec::AffineRepr;
use ark_groth16::{VerifyingKey, prepare_verifying_key};
use ark_serialize::{CanonicalSerialize, Compress};
use parabola_pairing::{Bls12_381, Bn254, Engine, FixedP, G1Prepared, G2Prepared, Merge};

fn main() {
    save_all::<Bls12_381>("bls12-381");
    save_all::<Bn254>("bn254");
}

fn save_all<E: Engine>(curve: &str) {
    let g1 = |k: i64| E::G1Affine::from(E::G1Affine::generator() * E::ScalarField::from(k));
    let g2 = |k: i64| E::G2Affine::from(E::G2Affine::generator() * E::ScalarField::from(k));
    for k in [0, 2003, -2003] {
        let key = VerifyingKey::<E> {
            alpha_g1: g1(2),
            beta_g2: g2(3),
            gamma_g2: g2(5),
            delta_g2: g2(k),
            gamma_abc_g1: vec![g1(k), g1(7)],
        };
        save(curve, "FixedP", k, FixedP::<E>::with_table(g1(k), Merge::default()).unwrap());
        save(curve, "G1Prepared", k, G1Prepared::<E>::from(g1(k)));
        save(curve, "G2Prepared", k, G2Prepared::<E>::with_table(g2(k), Merge::default()).unwrap());
        save(curve, "PreparedVerifyingKey", k, prepare_verifying_key(&key));
    }
}

fn save(curve: &str, kind: &str, k: i64, value: impl CanonicalSerialize) {
    for (name, mode) in [("compressed", Compress::Yes), ("uncompressed", Compress::No)] {
        let mut bytes = Vec::new();
        value.serialize_with_mode(&mut bytes, mode).unwrap();
        let hex: String = bytes.iter().map(|byte| format!("{byte:02x}")).collect();
        println!("{curve} {kind} {k} {name} {hex}");
    }
}
