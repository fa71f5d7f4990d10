//! The pairings that `race.mjs` times, and that `model.py` traces.

mod host;

use std::hint::black_box;
use std::sync::LazyLock;

use ark_bls12_381::{Fq12, G1Affine, G2Affine};
use ark_ec::pairing::Pairing;
use ark_ff::UniformRand;
use parabola_pairing::{Bls12_381, Engine};

static POINTS: LazyLock<(G1Affine, G2Affine)> = LazyLock::new(|| UniformRand::rand(&mut ark_std::test_rng()));

fn pair<E: Pairing<G1Affine = G1Affine, G2Affine = G2Affine, TargetField = Fq12>>() -> Fq12 {
    let (p, q) = black_box(*POINTS);
    black_box(E::pairing(p, q).0)
}

#[unsafe(no_mangle)]
#[inline(never)]
extern "C" fn ours() {
    pair::<Bls12_381>();
}

#[unsafe(no_mangle)]
extern "C" fn arkworks() {
    pair::<ark_bls12_381::Bls12_381>();
}

fn main() {
    host::show_panics();
    assert_eq!(pair::<Bls12_381>(), pair::<ark_bls12_381::Bls12_381>());
    host::say(&format!("back end: {}", Bls12_381::backend()));
    // The trace is of this call, which finds everything set up.
    ours();
}
