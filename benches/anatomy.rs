//! Where the speed comes from, and how far it is from the CPU's limit: `cargo bench --bench anatomy`.
//!
//! The switches are no part of the library's interface, so this benchmark compiles its source.
#![allow(dead_code, unused_imports, reason = "it uses a part of the library")]
#![allow(clippy::wrong_self_convention, reason = "the library exports these names")]

extern crate alloc;

#[path = "../src/backend/mod.rs"]
mod backend;
#[path = "../src/chain/mod.rs"]
mod chain;
#[path = "../src/curve/mod.rs"]
mod curve;
#[path = "../src/engine/mod.rs"]
mod engine;
#[path = "../src/error.rs"]
mod error;
#[path = "../src/field/mod.rs"]
mod field;
#[path = "../src/miller/mod.rs"]
mod miller;
mod support;

use ark_bls12_381::{G1Affine, G2Affine};
use ark_ff::UniformRand;
use backend::Backend;
use backend::rns::checked::MULTIPLY_ADDS;
use curve::*;
use engine::instruments::{DoubleAdd, Instrument};
use engine::{Bls12_381, Bn, Engine, Merge};
use error::Error;
use support::{Race, contender};

const ROUNDS: usize = 301;

fn main() {
    println!("Back end: {}\n", Bls12_381::backend());
    println!("| curve | switched off | call | on, µs | off, µs | gain |\n|---|---|---|--:|--:|--:|");
    parts::<Bls12_381>("BLS12-381");
    parts::<Bn<ark_bn254::Config>>("BN254");
    #[cfg(target_arch = "x86_64")]
    if Bls12_381::backend() == Backend::Ifma {
        limit();
    }
}

fn parts<E: Engine>(curve: &str) {
    let rng = &mut ark_std::test_rng();
    let (p, q) = (E::G1Affine::rand(rng), E::G2Affine::rand(rng));
    let whole = Instrument::<E>::selected(DoubleAdd::Parabola);
    let two_lines = Instrument::<E>::selected(DoubleAdd::TwoLines);
    let portable = Instrument::<E>::portable(DoubleAdd::Parabola);
    let [merged, unmerged] = [Merge::default(), Merge::new(1).unwrap()].map(|merge| whole.prepare(q, merge));
    let race = Race::run(
        ROUNDS,
        &mut [
            contender(|| whole.pairing(p, q)),
            contender(|| two_lines.pairing(p, q)),
            contender(|| portable.pairing(p, q)),
            contender(|| whole.pairing(p, &merged)),
            contender(|| whole.pairing(p, &unmerged)),
            contender(|| whole.miller_loop(p, q)),
            contender(|| two_lines.miller_loop(p, q)),
        ],
    );
    for (part, call, on, off) in [
        ("parabolas", "Miller loop", 5, 6),
        ("parabolas", "pairing", 0, 1),
        ("merged steps", "prepared pairing", 3, 4),
        ("vector back end", "pairing", 0, 2),
    ] {
        let (gain, [on, off]) = (race.speedup(on, off), [on, off].map(|i| race.micros(i)));
        println!("| {curve} | {part} | {call} | {on:.1} | {off:.1} | {gain:.2} |");
    }
}

#[cfg(target_arch = "x86_64")]
fn limit() {
    let rng = &mut ark_std::test_rng();
    let (p, q) = (G1Affine::rand(rng), G2Affine::rand(rng));
    let emulated = Instrument::<Bls12_381>::emulated(DoubleAdd::Parabola);
    MULTIPLY_ADDS.set(0);
    emulated.pairing(p, q);
    let count = MULTIPLY_ADDS.get();

    let whole = Instrument::<Bls12_381>::selected(DoubleAdd::Parabola);
    let bare = contender(|| backend::rns::avx512::issue_multiply_adds(count));
    let race = Race::run(ROUNDS, &mut [contender(|| whole.pairing(p, q)), bare]);
    let (pairing, bare) = (race.micros(0), race.micros(1));
    println!(
        "\nA BLS12-381 pairing has {count} multiply-adds. This CPU issues {:.2} per ns,",
        count as f64 / bare / 1e3
    );
    println!(
        "so they need {bare:.0} µs. The pairing takes {pairing:.0} µs: {:.2} times that.",
        race.speedup(1, 0)
    );
}
