//! What a table of each width costs to build and to keep, and what it saves: `cargo bench --bench tables`.
//!
//! Times are multiples of one call without a table, in alternating rounds.

mod support;

use ark_bls12_381::{G1Affine, G2Affine};
use ark_ec::pairing::Pairing;
use ark_ff::UniformRand;
use parabola_pairing::{Bls12_381, Engine, FixedP, G2Prepared, Merge, tate};
use support::{Race, contender};

const ROUNDS: usize = 61;

/// A row for each width. `build` makes a table, `apply` uses it, and `fresh` does without.
fn widths<T, U>(
    name: &str,
    fresh: impl Fn() -> U,
    build: impl Fn(Merge) -> T,
    apply: impl Fn(&T) -> U,
    bytes: impl Fn(&T) -> usize,
) {
    let merges = [1, 2, 3, 4, 5, 6].map(|width| Merge::new(width).unwrap());
    let (tables, build, apply) = (merges.map(&build), &build, &apply);
    let mut contenders = vec![contender(fresh)];
    for (merge, table) in merges.into_iter().zip(&tables) {
        contenders.extend([contender(move || build(merge)), contender(move || apply(table))]);
    }
    let race = Race::run(ROUNDS, &mut contenders);
    for (i, table) in tables.iter().enumerate() {
        let [building, using] = [2 * i + 1, 2 * i + 2].map(|contender| race.speedup(0, contender));
        let (width, size, uses) = (i + 1, bytes(table) / 1000, (building / (1.0 - using)).ceil());
        let uses = if using < 1.0 { uses.to_string() } else { "never".into() };
        println!("| {name} | {width} | {size} | {building:.2} | {using:.3} | {uses} |");
    }
}

fn main() {
    let rng = &mut ark_std::test_rng();
    let (p, q1, q2) = (G1Affine::rand(rng), G2Affine::rand(rng), G2Affine::rand(rng));
    println!("Back end: {}\n", Bls12_381::backend());
    println!("| table | width | KB | build | use | uses to pay |\n|---|--:|--:|--:|--:|--:|");
    widths(
        "`G2Prepared`",
        || Bls12_381::pairing(p, q1),
        |merge| G2Prepared::<Bls12_381>::with_table(q1, merge).unwrap(),
        |prepared| Bls12_381::pairing(p, prepared),
        G2Prepared::table_bytes,
    );
    widths(
        "`FixedP`",
        || tate(p, q1, q2),
        |merge| FixedP::<Bls12_381>::with_table(p, merge).unwrap(),
        |fixed| fixed.tate(q1, q2),
        FixedP::table_bytes,
    );
}
