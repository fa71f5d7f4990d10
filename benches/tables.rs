//! What a table of each width costs to build and to keep, and what it saves: `cargo bench --bench tables`.
#![allow(missing_docs, reason = "criterion_group! makes a public function")]

use ark_bls12_381::{G1Affine, G2Affine};
use ark_ec::pairing::Pairing;
use ark_ff::UniformRand;
use criterion::{Criterion, criterion_group, criterion_main};
use parabola_pairing::{Bls12_381, FixedP, G2Prepared, Merge, tate};

fn tables(criterion: &mut Criterion) {
    let rng = &mut ark_std::test_rng();
    let (p, q1, q2) = (G1Affine::rand(rng), G2Affine::rand(rng), G2Affine::rand(rng));
    criterion.bench_function("fresh P/use", |b| b.iter(|| tate(p, q1, q2)));
    criterion.bench_function("fresh Q/use", |b| b.iter(|| Bls12_381::pairing(p, q1)));

    for width in 1..=6 {
        let merge = Merge::new(width).unwrap();
        let fix = || FixedP::<Bls12_381>::with_table(p, merge).unwrap();
        let prepare = || G2Prepared::<Bls12_381>::with_table(q1, merge).unwrap();
        let (fixed, prepared) = (fix(), prepare());
        println!(
            "width {width}: FixedP {} bytes, G2Prepared {} bytes\n",
            fixed.table_bytes(),
            prepared.table_bytes()
        );
        criterion.bench_function(&format!("FixedP/{width}/build"), |b| b.iter(fix));
        criterion.bench_function(&format!("FixedP/{width}/use"), |b| b.iter(|| fixed.tate(q1, q2)));
        criterion.bench_function(&format!("G2Prepared/{width}/build"), |b| b.iter(prepare));
        criterion.bench_function(&format!("G2Prepared/{width}/use"), |b| {
            b.iter(|| Bls12_381::pairing(p, &prepared))
        });
    }
}

criterion_group!(benches, tables);
criterion_main!(benches);
