//! Scalar multiplication on any curve, against arkworks' multiplication followed by `normalize_batch`.
//!
//! The groups of BLS12-381 and BN254 have a tuned path, which the benchmark `ratios` times.

mod support;

use ark_ec::CurveGroup;
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ff::{PrimeField, UniformRand};
use ark_std::rand::{SeedableRng, rngs::StdRng};
use parabola_pairing::chain::Chain;
use parabola_pairing::{Curve, batch_mul, batch_mul_each};
use support::{Race, contender};

fn random<C: SWCurveConfig>(count: usize) -> (Vec<Affine<C>>, Vec<C::ScalarField>) {
    let rng = &mut StdRng::seed_from_u64(1);
    (0..count).map(|_| (Affine::rand(rng), C::ScalarField::rand(rng))).unzip()
}

/// arkworks' products, from affine points or from projective ones. Only the latter use an endomorphism.
fn arkworks<C: SWCurveConfig>(
    points: &[Affine<C>],
    scalars: &[C::ScalarField],
    projective: bool,
) -> Vec<Affine<C>> {
    let product = |(&p, k): (&Affine<C>, _)| if projective { Projective::from(p) * k } else { p * k };
    Projective::normalize_batch(&points.iter().zip(scalars).map(product).collect::<Vec<_>>())
}

/// The time of one product by the faster of arkworks' two ways (contenders 0 and 1), then the others' speed.
fn print_row(label: &str, race: &Race, products: usize) {
    let peer = usize::from(race.micros(1) < race.micros(0));
    let micros = race.micros(peer) / products as f64;
    println!("| {label} | {micros:.0} µs | {:.2}× | {:.2}× |", race.speedup(2, peer), race.speedup(3, peer));
}

fn batches<C: SWCurveConfig<ScalarField: parabola_pairing::chain::Integer>>(name: &str) {
    for (count, rounds) in [(1, 51), (16, 51), (64, 31), (1024, 11)] {
        let (points, scalars) = random::<C>(count);
        assert_eq!(batch_mul_each(&points, &scalars), Ok(arkworks(&points, &scalars, false)));
        let race = Race::run(
            rounds,
            &mut [
                contender(|| arkworks(&points, &scalars, false)),
                contender(|| arkworks(&points, &scalars, true)),
                contender(|| batch_mul_each(&points, &scalars)),
                contender(|| batch_mul(&points, scalars[0])),
            ],
        );
        print_row(&format!("{name} | {count}"), &race, count);
    }
}

fn single<C: SWCurveConfig>(name: &str) {
    let (points, scalars) = random::<C>(1);
    let curve = Curve::from_config::<C>().unwrap();
    let (p, k): (_, num_bigint::BigUint) =
        (curve.point_from_affine(points[0]).unwrap(), scalars[0].into_bigint().into());
    let chain = Chain::signed_sliding_window(&k, 5).unwrap();
    let race = Race::run(
        101,
        &mut [
            contender(|| arkworks(&points, &scalars, false)),
            contender(|| arkworks(&points, &scalars, true)),
            contender(|| curve.mul(&k, &p)),
            contender(|| curve.mul_by_chain(&chain, &p)),
        ],
    );
    print_row(name, &race, 1);
}

fn main() {
    println!(
        "| curve | points | arkworks, per point | `batch_mul_each` | `batch_mul` |\n|---|---|---|---|---|"
    );
    batches::<ark_secp256r1::Config>("secp256r1");

    println!("\n| curve | arkworks | `Curve::mul` | `Curve::mul_by_chain` |\n|---|---|---|---|");
    single::<ark_secp256r1::Config>("secp256r1");
    single::<ark_bls12_381::g1::Config>("BLS12-381 G1");
}
