//! What a parabola and a fixed P save in Miller's algorithm on a generic curve, and what an inversion costs.
//!
//! `cargo bench --bench steps -- ratios` prints the times of `docs/costs.md`. Without the filter,
//! criterion also times each Miller loop.

mod support;

use std::hint::black_box;

use ark_ec::short_weierstrass::SWCurveConfig;
use ark_ec::{CurveGroup, PrimeGroup};
use ark_ff::{PrimeField, UniformRand};
use criterion::Criterion;
use num_bigint::BigUint;
use parabola_pairing::chain::Chain;
use parabola_pairing::field::Field;
use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::miller::Miller;
use parabola_pairing::{Curve, Point};

use support::{Contender, Race, contender};

const ROUNDS: usize = 101;

/// A curve's points P, Q1 and Q2, the NAF of an integer as long as its order, and the field's operations.
struct Case<F> {
    name: &'static str,
    points: [Point<F>; 3],
    chain: Chain,
    invert: fn(&F) -> F,
}

fn random_naf(bits: u32) -> Chain {
    let rng = &mut ark_std::test_rng();
    let words = bits.div_ceil(32);
    Chain::naf(BigUint::new((0..words).map(|_| u32::rand(rng)).collect()) >> (32 * words - bits)).unwrap()
}

fn arkworks<C: SWCurveConfig>(name: &'static str) -> Case<C::BaseField> {
    let (curve, rng) = (Curve::from_config::<C>().unwrap(), &mut ark_std::test_rng());
    let generator = ark_ec::short_weierstrass::Projective::<C>::generator();
    let points = [(); 3].map(|()| (generator * C::ScalarField::rand(rng)).into_affine());
    Case {
        name,
        points: points.map(|p| curve.point_from_affine(p).unwrap()),
        chain: random_naf(C::ScalarField::MODULUS_BIT_SIZE),
        invert: |a| ark_ff::Field::inverse(a).unwrap(),
    }
}

/// The curve y² + xy = x³ + x² + a6 through an arbitrary point, over the field of NIST's B-163.
fn binary() -> Case<Element> {
    let field = FiniteField::binary("t^163 + t^7 + t^6 + t^3 + 1").unwrap();
    let [x, y] = [1 << 20, 1 << 21].map(|n| field.element("t^2 + t + 1").unwrap().pow(n).unwrap());
    let a6 = (y.clone() + &x) * &y - (x.clone() + field.one()) * &x * &x;
    let curve = Curve::new([field.one(), field.one(), field.zero(), field.zero(), a6]).unwrap();
    let p = curve.point(x, y).unwrap();
    let points = [1, 1 << 20, 3 << 20].map(|k| curve.mul(k, &p).unwrap());
    Case { name: "GF(2^163)", points, chain: random_naf(163), invert: |a| a.inverse().unwrap() }
}

impl<F: Field> Case<F> {
    /// h_m in each way, by two lines and then by parabolas; last, the building of a table.
    fn loops(&self) -> Vec<(String, Contender<'_>)> {
        let [p, q1, q2] = &self.points;
        let parabolas = Miller::new(self.chain.clone());
        let mut loops = Vec::new();
        for way in ["affine", "Jacobian", "fixed P"] {
            for (step, miller) in
                [("two lines", parabolas.clone().two_lines()), ("parabola", parabolas.clone())]
            {
                let (affine, recording) = (miller.clone().affine(), miller.record(p));
                let call = match way {
                    "affine" => contender(move || affine.h(p, q1, q2).unwrap()),
                    "Jacobian" => contender(move || miller.h(p, q1, q2).unwrap()),
                    _ => contender(move || recording.h(q1, q2).unwrap()),
                };
                loops.push((format!("{way}, {step}"), call));
            }
        }
        loops.push(("building the table".into(), contender(move || parabolas.record(p))));
        loops
    }

    /// An inversion in multiplications. Each takes fresh operands, since an inversion's time depends on them.
    fn alpha(&self) -> (f64, f64) {
        let (x, y) = self.points[0].xy().unwrap();
        let (mut a, mut b) = (x.clone(), x.clone());
        let multiply = contender(|| (0..100).for_each(|_| a *= black_box(y)));
        let invert = contender(|| (0..100).for_each(|_| b = (self.invert)(&b) + y));
        let race = Race::run(ROUNDS, &mut [multiply, invert]);
        (race.micros(0) * 10.0, race.speedup(0, 1))
    }

    fn print_ratios(&self) {
        let compare = |name: &str, race: &Race, standard: usize| {
            let [before, after] = [standard, standard + 1].map(|i| race.micros(i));
            let saved = 100.0 * (1.0 - 1.0 / race.speedup(standard + 1, standard));
            println!("  {name:<32}{before:>9.1} µs{after:>9.1} µs{saved:>7.1}%");
        };
        let (nanos, alpha) = self.alpha();
        println!("\n{}: a multiplication takes {nanos:.0} ns, and α = {alpha:.0}", self.name);
        println!("  {:<32}{:>12}{:>12}{:>8}", "", "standard", "double-add", "saved");

        let p = &self.points[0];
        let chains = [self.chain.unfused(), self.chain.clone()];
        let mut multiplications =
            chains.map(|chain| contender(move || p.curve().mul_by_chain(&chain, p).unwrap()));
        compare("mP, affine", &Race::run(ROUNDS, &mut multiplications), 0);
        let mut mul = [contender(|| p.curve().mul(self.chain.target(), p).unwrap())];
        println!("  {:<44}{:>9.1} µs", "mP by `mul`, Jacobian", Race::run(ROUNDS, &mut mul).micros(0));

        let race = Race::run(ROUNDS, &mut self.loops().into_iter().map(|(_, call)| call).collect::<Vec<_>>());
        compare("h_m, affine", &race, 0);
        compare("h_m, Jacobian", &race, 2);
        compare("h_m, fixed P", &race, 4);
        let (speedup, table) = (race.speedup(5, 3), race.micros(6));
        println!("  fixed P is {speedup:.2}× as fast as fresh P; its table takes {table:.1} µs to build");
    }

    fn run(&self, criterion: &mut Criterion) {
        if std::env::args().any(|argument| argument == "--bench") {
            self.print_ratios();
        }
        let mut group = criterion.benchmark_group(self.name);
        for (name, mut call) in self.loops() {
            group.bench_function(name, |bencher| bencher.iter(&mut call));
        }
    }
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    arkworks::<ark_secp256r1::Config>("secp256r1").run(&mut criterion);
    arkworks::<ark_bls12_381::g1::Config>("BLS12-381 G1").run(&mut criterion);
    arkworks::<ark_bls12_381::g2::Config>("BLS12-381 G2").run(&mut criterion);
    binary().run(&mut criterion);
    criterion.final_summary();
}
