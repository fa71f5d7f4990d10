//! Whole factorizations, and stage 1 against GMP-ECM. The latter needs `ecm` on the path.

mod support;

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use num_bigint::BigUint;
use parabola_pairing::ecm::{Bounds, Ecm};
use support::{Race, contender};

/// 256 bits: a product of two primes of 128 bits, so that no curve stops early.
const HARD: &str = "84462420222245354832369382279191364872112736386560269903547037827452517616721";

/// Products of a random prime of 20 digits and a larger one, of 70 digits each.
const SEVENTY_DIGITS: [&str; 7] = [
    "2405955823120075557260712657258858725536820231519604830696352156292501",
    "1124612832743272045955818702548997525090298692509221407555857779336407",
    "5235131859167555315063874698796646697643044352021325262253241636984747",
    "1740222839545614926164215966676772275334848728624269912141045400864463",
    "4928295850050808740472148666149271543610123810677113875049542079417387",
    "8471595466183015695190111258431074961776778182413773230971123562228773",
    "1918991252832582698745961378593051314612248873021955402227307241697009",
];

/// One full batch of ours.
const OUR_CURVES: usize = 128;
/// GMP-ECM runs its curves one after another, and this many make its start-up negligible.
const PEER_CURVES: usize = 32;

/// Runs stage 1 alone, with GMP-ECM's default curves.
fn gmp_ecm(b1: u32) -> std::io::Result<()> {
    let mut ecm = Command::new("ecm");
    ecm.args(["-q", "-c", &PEER_CURVES.to_string(), &b1.to_string(), "0"]);
    let child = ecm.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    writeln!(child.stdin.as_ref().unwrap(), "{HARD}")?;
    assert_eq!(String::from_utf8_lossy(&child.wait_with_output()?.stdout).trim(), HARD);
    Ok(())
}

fn stage1() {
    let n: BigUint = HARD.parse().unwrap();
    println!("| B1 | GMP-ECM, per curve | `find_divisor`, per curve | speed |\n|---|---|---|---|");
    for (b1, rounds) in [(11_000, 7), (50_000, 3)] {
        let ours = || assert_eq!(Ecm::new().find_divisor(&n, OUR_CURVES, Bounds { b1, b2: 0 }), Ok(None));
        let race = Race::run(rounds, &mut [contender(|| gmp_ecm(b1).unwrap()), contender(ours)]);
        let (peer, ours) = (race.micros(0) / PEER_CURVES as f64, race.micros(1) / OUR_CURVES as f64);
        let speed = race.speedup(1, 0) * (OUR_CURVES / PEER_CURVES) as f64;
        println!("| {b1} | {:.1} ms | {:.1} ms | {speed:.2}× |", peer / 1e3, ours / 1e3);
    }
    println!();
}

/// Prints the median and the longest time to factor the numbers, each with a seed of its own.
fn factor(label: &str, numbers: [BigUint; 7]) {
    let time = |(seed, n)| {
        let start = Instant::now();
        assert!(Ecm::new().seed(seed).max_digits(30).factor(n).unwrap().is_complete());
        start.elapsed().as_secs_f64()
    };
    let mut seconds: Vec<f64> = (0..).zip(numbers).map(time).collect();
    seconds.sort_by(f64::total_cmp);
    println!("| {label} | {:.1} s | {:.1} s |", seconds[3], seconds[6]);
}

fn main() {
    match gmp_ecm(10) {
        Ok(()) => stage1(),
        Err(_) => eprintln!("stage 1 skipped: GMP-ECM (`ecm`) is not installed"),
    }
    println!("| N | median of 7 | longest |\n|---|---|---|");
    for bits in [128, 256] {
        factor(&format!("2^{bits} + 1"), [(); 7].map(|()| (BigUint::from(1u8) << bits) + 1u8));
    }
    factor("70 digits, with a factor of 20", SEVENTY_DIGITS.map(|n| n.parse().unwrap()));
}
