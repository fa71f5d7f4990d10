//! Pairings against blst and arkworks.

use ark_ec::AffineRepr;
use ark_ff::{UniformRand, Zero};
use ark_std::rand::{Rng, SeedableRng, rngs::StdRng};
use blst::blst_fp12;
use parabola_pairing::{Bls12, Bls12_381, Bn254, Engine, FixedP, G2Prepared, Merge};
use peers::{many_points, to_blst};

use crate::{seed, setting};

include!("../../../vectors/exponents.rs");

/// The pairs that share a round's prepared point.
const ROUND: usize = 100;

/// Compares `count` single pairings, a quarter of them prepared, and in each round their product. Given
/// the exponents c and d, it also compares each round's first Tate and Weil pairings with e^c and e^d.
fn compare<E: Engine>(
    count: u64,
    exponents: Option<[&str; 2]>,
    agrees: impl Fn(E::G1Affine, E::G2Affine, E::TargetField) -> bool,
) {
    let seed = seed();
    let rng = &mut StdRng::seed_from_u64(seed);
    let rounds = count.div_ceil(ROUND as u64);
    for round in 0..rounds {
        let (p, q) = (many_points::<E::G1>(ROUND, rng), many_points::<E::G2>(ROUND, rng));
        let merge = Merge::new(rng.gen_range(1..=5)).unwrap();
        let merged = G2Prepared::<E>::with_table(E::G2Affine::rand(rng), merge).unwrap();
        let q: Vec<_> = (0..ROUND).map(|i| if i % 4 == 3 { merged.clone() } else { q[i].into() }).collect();

        let values = E::pairings(&p, &q).unwrap();
        for (i, value) in values.iter().enumerate() {
            assert!(agrees(p[i], q[i].point(), value.0), "seed {seed}, round {round}, pair {i}");
        }
        let product = values.iter().sum();
        assert_eq!(E::multi_pairing(&p, &q), product, "seed {seed}, round {round}");
        assert!(!product.is_zero());

        let Some(exponents) = exponents else { continue };
        let [tate, weil] = tate_and_weil_from(values[0].0, exponents);
        let (p, q, o) = (p[0], q[0].point(), E::G2Affine::zero());
        let ours = [E::tate(p, q, o), FixedP::<E>::with_table(p, merge).unwrap().tate(q, o), E::weil(p, q)];
        assert_eq!(ours.map(|value| value.unwrap().0), [tate, tate, weil], "seed {seed}, round {round}");
    }
    println!(
        "{} pairings agree on the {} back end: {}",
        rounds * ROUND as u64,
        E::backend(),
        std::any::type_name::<E>()
    );
}

fn agrees_with_arkworks<E: Engine>(p: E::G1Affine, q: E::G2Affine, value: E::TargetField) -> bool {
    <E::Arkworks as ark_ec::pairing::Pairing>::pairing(p, q).0 == value
}

#[test]
fn no_pairing_differs() {
    let tenth = setting("PARABOLA_PAIRINGS", 500_000) / 10;
    compare::<Bls12_381>(8 * tenth, Some(BLS12_381_EXPONENTS), |p, q, value| {
        blst_fp12::miller_loop(&to_blst::g2(&q), &to_blst::g1(&p)).final_exp() == to_blst::fp12(value)
    });

    compare::<Bn254>(3 * tenth / 2, Some(BN254_EXPONENTS), agrees_with_arkworks::<Bn254>);

    type Bls12_377 = Bls12<ark_bls12_377::Config>;
    compare::<Bls12_377>(tenth / 2, None, agrees_with_arkworks::<Bls12_377>);
}
