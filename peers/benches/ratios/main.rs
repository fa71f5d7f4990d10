//! The speed of each call as a ratio to a peer: the table of `docs/performance.md`.
//!
//! `cargo bench -p peers --bench ratios --features parallel -- --chart docs/speed.svg`
//!
//! The feature adds the row for two threads, and the argument draws the chart. Both may be left out.

mod chart;
mod races;
#[path = "../../../benches/support/mod.rs"]
mod support;

use std::process::Command;

use parabola_pairing::{Bls12_381, Engine};

/// One call against one peer.
struct Row {
    call: &'static str,
    peer: &'static str,
    micros: [f64; 2],
    speedup: f64,
}

fn main() -> std::io::Result<()> {
    #[cfg(feature = "parallel")]
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("the pool is not yet built");
    let arguments: Vec<String> = std::env::args().collect();
    if arguments.iter().any(|argument| argument == "--portable-rows") {
        print(&races::portable());
        return Ok(());
    }

    println!("Back end: {}\n", Bls12_381::backend());
    println!("| call | µs | peer | peer's µs | times as fast |\n|---|--:|---|--:|--:|");
    let headline = [races::pairings, races::products, races::bn254, races::groth16].map(|race| race());
    let headline: Vec<Row> = headline.into_iter().flatten().collect();
    print(&headline);
    print(&races::against_ourselves());
    // A process has one back end, so these rows get a process of their own.
    Command::new(std::env::current_exe()?)
        .arg("--portable-rows")
        .env("PARABOLA_BACKEND", "portable")
        .status()?;

    match arguments.iter().skip_while(|argument| *argument != "--chart").nth(1) {
        Some(path) => std::fs::write(path, chart::svg(&headline)),
        None => Ok(()),
    }
}

fn print(rows: &[Row]) {
    for Row { call, peer, micros: [ours, theirs], speedup } in rows {
        println!("| {call} | {ours:.0} | {peer} | {theirs:.0} | {speedup:.2} |");
    }
}
