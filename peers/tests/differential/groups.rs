//! The groups of BLS12-381 against blst. A round has 64 points, and gives each to every operation.

use std::iter::repeat_with;

use ark_ec::short_weierstrass::{Affine, Projective};
use ark_ec::{AffineRepr, CurveGroup, VariableBaseMSM, pairing::Pairing};
use ark_ff::{BigInt, Field, UniformRand};
use ark_serialize::{Compress, Validate};
use ark_std::rand::{Rng, SeedableRng, rngs::StdRng};
use parabola_pairing::bls12_381::{Bls12_381, Fq12, Fr, G1Affine, G2Affine};
use parabola_pairing::{Engine, batch_mul, batch_mul_each};
use peers::twin::{G1, G2, Twin, little_endian};
use peers::{encode, many_points, to_blst};

use crate::{seed, setting};

const ROUND: usize = 64;

/// A scalar of full size, a short one, the negative of a short one, or one with long runs of equal bits.
fn scalar(rng: &mut StdRng) -> Fr {
    let short = Fr::from(BigInt::<4>::rand(rng) >> rng.gen_range(2..256));
    match rng.gen_range(0..6) {
        0 => short,
        1 => -short,
        2 => Fr::from(2).pow([rng.gen_range(0..255)]) - Fr::from(2).pow([rng.gen_range(0..255)]),
        _ => Fr::rand(rng),
    }
}

fn outside<G: Twin>(rng: &mut StdRng) -> Affine<G::Config> {
    repeat_with(|| Affine::get_point_from_x_unchecked(UniformRand::rand(rng), rng.r#gen()))
        .flatten()
        .next()
        .unwrap()
}

fn bytes(rng: &mut StdRng) -> Vec<u8> {
    (0..rng.gen_range(1..300)).map(|_| rng.r#gen()).collect()
}

fn multiples<G: Twin>(points: &[Affine<G::Config>], rng: &mut StdRng) {
    let scalars: Vec<_> = points.iter().map(|_| scalar(rng)).collect();
    let (each, by_one) = (batch_mul_each(points, &scalars).unwrap(), batch_mul(points, scalars[0]).unwrap());
    for (i, (&p, &k)) in points.iter().zip(&scalars).enumerate() {
        let is_inside = G::blst_is_in_group(&G::to_blst(&p));
        let mul = if is_inside { G::blst_mul } else { G::blst_mul_outside };
        let blst = |k| G::blst_affine(&mul(&G::blst_projective(&G::to_blst(&p)), &little_endian(k)));
        let (expected, projective) = (blst(&k), if is_inside { p.into_group() * k } else { G::mul(p, k) });
        assert_eq!(
            [(p * k).into_affine(), projective.into_affine(), each[i]].map(|p| G::to_blst(&p)),
            [expected; 3]
        );
        assert_eq!(G::to_blst(&by_one[i]), blst(&scalars[0]));
        assert_eq!(G::check(&p).is_ok(), is_inside);
    }
}

/// Each point's own bytes, or those with one bit changed.
fn decoding<G: Twin>(points: &[Affine<G::Config>], rng: &mut StdRng) {
    let mut items: Vec<_> = points.iter().map(encode).collect();
    for item in items.iter_mut().step_by(2) {
        let byte = if rng.r#gen() { 0 } else { rng.gen_range(0..item.len()) };
        item[byte] ^= 1 << rng.gen_range(0..8);
    }
    let (mut valid, mut expected) = (Vec::new(), Vec::new());
    for item in &items {
        let blst = G::blst_decode(item);
        assert_eq!(
            G::decode(item, Compress::Yes, Validate::Yes).ok().map(|p| G::to_blst(&p)),
            blst,
            "{item:02x?}"
        );
        valid.extend(blst.map(|_| item));
        expected.extend(blst);
    }
    let many = G::decode_many(&valid, Compress::Yes, Validate::Yes).unwrap();
    assert_eq!(many.iter().map(G::to_blst).collect::<Vec<_>>(), expected);
}

fn hashing<G: Twin>(rng: &mut StdRng) {
    let (domain, messages): (_, Vec<_>) = (bytes(rng), (0..ROUND).map(|_| bytes(rng)).collect());
    let many = G::hash_many(&messages, &domain);
    assert_eq!(many.len(), ROUND);
    for (message, point) in messages.iter().zip(many) {
        let ours = [point, G::hash(message, &domain)].map(|p| G::to_blst(&p));
        assert_eq!(ours, [G::blst_hash(message, &domain); 2]);
        let u = UniformRand::rand(rng);
        assert_eq!(G::to_blst(&G::map(u)), G::blst_map(u), "{u}");
    }
}

/// Up to 4,096 terms, drawn from few enough points that equal and opposite ones meet.
fn sum<G: Twin>(rng: &mut StdRng) {
    let count = 2f64.powf(rng.gen_range(0.0..12.0)) as usize;
    let pool = many_points::<Projective<G::Config>>(rng.gen_range(1..=2 * count), rng);
    let term = |_| {
        let point = pool[rng.gen_range(0..pool.len())];
        (if rng.r#gen() { point } else { -point }, scalar(rng))
    };
    let (points, scalars): (Vec<_>, Vec<_>) = (0..count).map(term).unzip();
    let blst_points: Vec<_> = points.iter().map(G::to_blst).collect();
    let expected = G::blst_msm(&blst_points, &scalars.iter().map(little_endian).collect::<Vec<_>>());
    let ours = Projective::msm(&points, &scalars).unwrap().into_affine();
    assert_eq!(G::to_blst(&ours), G::blst_affine(&expected), "{count} terms");
}

fn group<G: Twin>(rng: &mut StdRng) {
    let mut points = many_points::<Projective<G::Config>>(ROUND, rng);
    // Half the rounds have only points of the subgroup, for which a batch may take a faster way.
    if rng.r#gen() {
        (0..8).for_each(|_| points[rng.gen_range(0..ROUND)] = outside::<G>(rng));
    }
    points[rng.gen_range(0..ROUND)] = Affine::identity();
    multiples::<G>(&points, rng);
    decoding::<G>(&points, rng);
    hashing::<G>(rng);
    sum::<G>(rng);
}

/// blst has no power in GT, but e(kP, Q) is one.
fn target_group(rng: &mut StdRng) {
    let (p, q, k) = (G1Affine::rand(rng), G2Affine::rand(rng), scalar(rng));
    let power = Bls12_381::gt_pow(Bls12_381::pairing(p, q), k).0;
    let multiple = G1::blst_affine(&G1::blst_mul(&G1::blst_projective(&to_blst::g1(&p)), &little_endian(&k)));
    assert_eq!(to_blst::fp12(power), blst::blst_fp12::miller_loop(&to_blst::g2(&q), &multiple).final_exp());

    let f = Fq12::rand(rng);
    let unitary = f.frobenius_map(6) / f;
    for f in [power, -power, f, unitary, unitary.frobenius_map(2) * unitary] {
        assert_eq!(Bls12_381::is_in_gt(&f), to_blst::fp12(f).in_group());
    }
}

/// Names the round that a failure is in.
struct Round(u64);

impl Drop for Round {
    fn drop(&mut self) {
        if std::thread::panicking() {
            eprintln!("seed {}, round {}", seed(), self.0);
        }
    }
}

#[test]
fn no_group_operation_differs() {
    let rng = &mut StdRng::seed_from_u64(seed());
    let rounds = setting("PARABOLA_POINTS", 50_000).div_ceil(ROUND as u64);
    for _round in (0..rounds).map(Round) {
        group::<G1>(rng);
        group::<G2>(rng);
        (0..8).for_each(|_| target_group(rng));
    }
    println!("{} points of each group agree on the {} back end", rounds * ROUND as u64, Bls12_381::backend());
}
