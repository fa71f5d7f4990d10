//! Does a call's time tell a fixed input from random ones?
//!
//! The method is that of Reparaz, Balasch and Verbauwhede's dudect: time the two classes in random order, and
//! compare them by Welch's t-test, also without the slowest times, which are mostly interruptions.
//!
//!     cargo bench -p constant-time [-- SAMPLES [PART-OF-A-CALL'S-NAME]]

#[path = "../../../tests/secret/curves.rs"]
mod curves;
#[path = "../src/leaky.rs"]
#[allow(dead_code, reason = "only the branch takes long enough to time")]
mod leaky;

use std::hint::black_box;
use std::time::Instant;

use ark_ec::AffineRepr;
use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ff::{AdditiveGroup, Field, UniformRand, Zero};
use ark_std::rand::{Rng, seq::SliceRandom};
use curves::Known;
use parabola_pairing::{Bls12_381, Bn254, Engine, bls12_381::G1Affine, secret};

/// A |t| above this is evidence of a leak.
const THRESHOLD: f64 = 4.5;
/// The shares of the times, fastest first, that are tested.
const SHARES: [f64; 6] = [1.0, 0.99, 0.9, 0.75, 0.5, 0.25];
/// How many inputs are laid out before any of them is timed, and how many random values they are drawn from.
const BATCH: usize = 1000;

fn main() {
    let mut arguments = std::env::args().skip(1).filter(|argument| argument != "--bench");
    let samples = arguments.next().map_or(100_000, |samples| samples.parse().expect("a number of samples"));
    println!(
        "{samples} calls a row on the {} back end. A leak shows as |t| > {THRESHOLD}.\n",
        Bls12_381::backend()
    );
    println!("| call | fixed input | median, µs | greatest \\|t\\| | difference there, ns | |");
    println!("|---|---|--:|--:|--:|---|");
    let test = Test { samples, filter: arguments.next().unwrap_or_default() };
    test.curve::<Bls12_381>("BLS12-381");
    test.curve::<Bn254>("BN254");
    test.call("control: `mul` with a branch", leaky::branch, &[("O, 0", G1Affine::zero(), Zero::zero())]);
}

struct Test {
    samples: usize,
    filter: String,
}

impl Test {
    fn curve<E: Known>(&self, curve: &str) {
        let (g, h) = (E::G1Affine::generator(), E::G2Affine::generator());
        let (o1, o2, e) = (E::G1Affine::zero(), E::G2Affine::zero(), E::Arkworks::pairing(g, h));
        let (zero, one) = (E::ScalarField::ZERO, E::ScalarField::ONE);
        self.call(
            &format!("{curve} `mul` in G1"),
            secret::mul::<E::G1Config>,
            &[("O, 0", o1, zero), ("g, 1", g, one)],
        );
        self.call(
            &format!("{curve} `mul` in G2"),
            secret::mul::<E::G2Config>,
            &[("O, 0", o2, zero), ("h, 1", h, one)],
        );
        self.call(&format!("{curve} `pairing`"), secret::pairing, &[("O, O", o1, o2), ("g, h", g, h)]);
        let fixed = [("1, 0", PairingOutput::zero(), zero), ("e(g, h), 1", e, one)];
        self.call(&format!("{curve} `pow`"), secret::pow, &fixed);
    }

    /// Prints a row for each fixed input.
    fn call<A, B, T>(&self, name: &str, call: fn(A, B) -> T, fixed: &[(&str, A, B)])
    where
        A: Copy + UniformRand,
        B: Copy + UniformRand,
    {
        if !name.contains(&self.filter) {
            return;
        }
        let rng = &mut ark_std::test_rng();
        let (firsts, seconds): (Vec<_>, Vec<_>) = (0..BATCH).map(|_| (A::rand(rng), B::rand(rng))).unzip();
        for &(input, a, b) in fixed {
            let mut times = Vec::with_capacity(self.samples + BATCH);
            while times.len() < self.samples {
                let draw = |_| match rng.gen_bool(0.5) {
                    true => (true, (a, b)),
                    false => (false, (*firsts.choose(rng).unwrap(), *seconds.choose(rng).unwrap())),
                };
                let (classes, inputs): (Vec<_>, Vec<_>) = (0..BATCH).map(draw).unzip();
                let batch: Vec<_> = inputs.iter().map(|input| nanoseconds(call, input)).collect();
                times.extend(batch.into_iter().zip(classes));
            }
            report(name, input, times);
        }
    }
}

#[inline(never)]
fn nanoseconds<A: Copy, B: Copy, T>(call: fn(A, B) -> T, &(a, b): &(A, B)) -> f64 {
    let start = Instant::now();
    black_box(black_box(call)(a, b));
    start.elapsed().as_nanos() as f64
}

fn report(name: &str, input: &str, mut times: Vec<(f64, bool)>) {
    times.sort_by(|a, b| a.0.total_cmp(&b.0));
    let tests = SHARES.map(|share| welch(&times[..(share * times.len() as f64) as usize]));
    let (t, difference) = tests.into_iter().max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
    let verdict = if t <= THRESHOLD { "no leak seen" } else { "**leaks**" };
    let median = times[times.len() / 2].0 / 1000.0;
    println!("| {name} | {input} | {median:.1} | {t:.1} | {difference:+.0} | {verdict} |");
}

/// Welch's |t|, and the fixed class's mean time less the random class's. It is NaN if a class is empty.
fn welch(times: &[(f64, bool)]) -> (f64, f64) {
    let [(fixed, fixed_error), (random, random_error)] = [true, false].map(|class| {
        let times: Vec<_> = times.iter().filter(|time| time.1 == class).map(|time| time.0).collect();
        let n = times.len() as f64;
        let mean = times.iter().sum::<f64>() / n;
        let variance = times.iter().map(|time| (time - mean).powi(2)).sum::<f64>() / (n - 1.0);
        (mean, variance / n)
    });
    (((fixed - random) / (fixed_error + random_error).sqrt()).abs(), fixed - random)
}
