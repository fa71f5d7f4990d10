//! The controls: `secret::mul` with one small leak each. A check that misses its control shows nothing.

use std::hint::black_box;

use ark_ec::AffineRepr;
use ark_ff::AdditiveGroup;
use parabola_pairing::bls12_381::{Fr, G1Affine};
use parabola_pairing::secret;

fn low_limb(k: Fr) -> u64 {
    k.0.0[0]
}

/// Spends one more doubling if a bit of the scalar is set.
pub fn branch(p: G1Affine, k: Fr) -> G1Affine {
    if low_limb(k) & 1 == 1 {
        let _ = black_box(black_box(G1Affine::generator().into_group()).double());
    }
    secret::mul(p, k)
}

/// Reads a table at a byte of the scalar.
pub fn address(p: G1Affine, k: Fr) -> G1Affine {
    black_box(black_box(&[0u8; 256])[usize::from(low_limb(k) as u8)]);
    secret::mul(p, k)
}

/// Divides a limb of the scalar.
pub fn division(p: G1Affine, k: Fr) -> G1Affine {
    black_box((low_limb(k) | 1 << 63) / black_box(2003));
    secret::mul(p, k)
}
