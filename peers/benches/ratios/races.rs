//! What is timed. Our calls take and give arkworks' types; blst gets its own types, and checks nothing.

use ark_bls12_381::{Bls12_381 as Arkworks, Fr, G1Affine, G2Affine};
use ark_ec::pairing::Pairing;
use ark_ff::UniformRand;
use ark_groth16::{Groth16, prepare_verifying_key};
use blst::{blst_fp6, blst_fp12, blst_p1_affine, blst_p2_affine};
use parabola_pairing::{Bls12_381, Bn, FixedP, G2Prepared, Merge, tate, weil};
use peers::{circuit::HashChain, to_blst};

use crate::Row;
use crate::support::{Contender, Race, contender};

const ROUNDS: usize = 101;

/// Races named contenders, and gives a row for each pair (ours, peer) of positions.
fn race(rounds: usize, entries: Vec<(&'static str, Contender)>, rows: &[(usize, usize)]) -> Vec<Row> {
    let (names, mut contenders): (Vec<_>, Vec<_>) = entries.into_iter().unzip();
    let race = Race::run(rounds, &mut contenders);
    let row = |&(ours, peer): &(usize, usize)| Row {
        call: names[ours],
        peer: names[peer],
        micros: [ours, peer].map(|i| race.micros(i)),
        speedup: race.speedup(ours, peer),
    };
    rows.iter().map(row).collect()
}

fn points<E: Pairing>(count: usize) -> (Vec<E::G1Affine>, Vec<E::G2Affine>) {
    let rng = &mut ark_std::test_rng();
    (0..count).map(|_| (E::G1Affine::rand(rng), E::G2Affine::rand(rng))).unzip()
}

/// Calls with 0, 1, …, 31, 0, …, so that no contender's branches can be learnt.
fn in_turn<'a, T>(call: impl Fn(usize) -> T + 'a) -> Contender<'a> {
    let mut turns = (0..32).cycle();
    contender(move || turns.next().map(&call))
}

fn merged(q: &G2Affine) -> G2Prepared<Bls12_381> {
    G2Prepared::with_table(*q, Merge::default()).unwrap()
}

fn for_blst(p: &[G1Affine], q: &[G2Affine]) -> (Vec<blst_p1_affine>, Vec<blst_p2_affine>) {
    (p.iter().map(to_blst::g1).collect(), q.iter().map(to_blst::g2).collect())
}

/// blst's pairing with the lines of q computed once.
#[allow(unsafe_code, reason = "blst has no safe call for its prepared form")]
fn blst_prepared(q: &blst_p2_affine) -> impl Fn(&blst_p1_affine) -> blst_fp12 {
    let mut lines = [blst_fp6::default(); 68];
    // SAFETY: blst.h declares the array with 68 entries, and q is a valid reference.
    unsafe { blst::blst_precompute_lines(lines.as_mut_ptr(), q) };
    move |p| {
        let mut f = blst_fp12::default();
        // SAFETY: the 68 lines are filled, and the other two are valid references.
        unsafe { blst::blst_miller_loop_lines(&mut f, lines.as_ptr(), p) };
        f.final_exp()
    }
}

pub fn pairings() -> Vec<Row> {
    let (p, q) = points::<Arkworks>(33);
    let (blst_p, blst_q) = for_blst(&p, &q);
    let (prepared, lines, fixed) = (merged(&q[0]), blst_prepared(&blst_q[0]), FixedP::new(p[0]).unwrap());
    assert!(lines(&blst_p[1]) == to_blst::fp12(Bls12_381::pairing(p[1], &prepared).0));
    let entries = vec![
        ("blst", in_turn(|i| blst_fp12::miller_loop(&blst_q[i], &blst_p[i]).final_exp())),
        ("blst, prepared", in_turn(|i| lines(&blst_p[i]))),
        ("arkworks", in_turn(|i| Arkworks::pairing(p[i], q[i]))),
        ("BLS12-381 pairing", in_turn(|i| Bls12_381::pairing(p[i], q[i]))),
        ("with a prepared G2 point", in_turn(|i| Bls12_381::pairing(p[i], prepared.clone()))),
        ("`tate`", in_turn(|i| tate(p[i], q[i], q[i + 1]).unwrap())),
        ("`weil`", in_turn(|i| weil(p[i], q[i]).unwrap())),
        ("`FixedP::tate`", in_turn(|i| fixed.tate(q[i], q[i + 1]).unwrap())),
    ];
    race(ROUNDS, entries, &[(3, 0), (3, 2), (4, 0), (4, 1), (5, 0), (6, 0), (7, 0)])
}

pub fn products() -> Vec<Row> {
    let (p, q) = points::<Arkworks>(256);
    let ((blst_p, blst_q), prepared) = (for_blst(&p, &q), q.iter().map(merged).collect::<Vec<_>>());
    let entries = vec![
        ("blst's product", contender(|| blst_fp12::miller_loop_n(&blst_q, &blst_p).final_exp())),
        ("product of 256", contender(|| Bls12_381::multi_pairing(&p, &q))),
        ("product of 256 prepared", contender(|| Bls12_381::multi_pairing(&p, &prepared))),
    ];
    race(ROUNDS / 2, entries, &[(1, 0), (2, 0)])
}

pub fn bn254() -> Vec<Row> {
    let (p, q) = points::<ark_bn254::Bn254>(32);
    let entries = vec![
        ("arkworks", in_turn(|i| ark_bn254::Bn254::pairing(p[i], q[i]))),
        ("BN254 pairing", in_turn(|i| Bn::<ark_bn254::Config>::pairing(p[i], q[i]))),
    ];
    race(ROUNDS, entries, &[(1, 0)])
}

pub fn groth16() -> Vec<Row> {
    fn verifier<E: Pairing<ScalarField = Fr>>() -> Contender<'static> {
        let rng = &mut ark_std::test_rng();
        let circuit = HashChain { secret: Fr::rand(rng) };
        let key = Groth16::<E>::generate_random_parameters_with_reduction(circuit, rng).unwrap();
        let proof = Groth16::<E>::create_random_proof_with_reduction(circuit, &key, rng).unwrap();
        let (key, inputs) = (prepare_verifying_key(&key.vk), [circuit.digest()]);
        contender(move || assert_eq!(Groth16::<E>::verify_proof(&key, &proof, &inputs), Ok(true)))
    }
    let entries =
        vec![("arkworks", verifier::<Arkworks>()), ("Groth16 verification", verifier::<Bls12_381>())];
    race(ROUNDS, entries, &[(1, 0)])
}

pub fn against_ourselves() -> Vec<Row> {
    let (p, q) = points::<Arkworks>(1000);
    let fixed = FixedP::new(p[0]).unwrap();
    let build_and_use = || {
        let fixed = FixedP::new(p[0]).unwrap();
        (0..20).map(|i| fixed.tate(q[i], q[i + 1])).collect::<Vec<_>>()
    };
    let entries = vec![
        ("`tate`", in_turn(|i| tate(p[0], q[i], q[i + 1]))),
        ("`FixedP::tate`", in_turn(|i| fixed.tate(q[i], q[i + 1]))),
        ("20 of `tate`", contender(|| (0..20).map(|i| tate(p[0], q[i], q[i + 1])).collect::<Vec<_>>())),
        ("`FixedP::new` and 20 uses", contender(build_and_use)),
    ];
    let mut rows = race(ROUNDS, entries, &[(1, 0), (3, 2)]);

    let (long_p, long_q) = (p.repeat(10), q.repeat(10));
    let entries = vec![
        ("10 products of 1,000", contender(|| [(); 10].map(|()| Bls12_381::multi_pairing(&p, &q)))),
        ("product of 10,000", contender(|| Bls12_381::multi_pairing(&long_p, &long_q))),
    ];
    rows.extend(race(15, entries, &[(1, 0)]));

    #[cfg(feature = "parallel")]
    {
        use parabola_pairing::Engine;
        use rayon::prelude::*;
        let (p, q) = (&p[..256], &q[..256]);
        let (blst_p, blst_q) = &for_blst(&p[..48], &q[..48]);
        let pools =
            [1, 2].map(|threads| rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap());
        let ours = |i: usize| pools[i].install(|| Bls12_381::pairings(p, q));
        // The same for blst shows how much of a second core this machine gives.
        let pairing = |(p, q)| blst_fp12::miller_loop(q, p).final_exp();
        let blst = |i: usize| {
            pools[i]
                .install(|| blst_p.par_iter().zip(blst_q).with_max_len(1).map(pairing).collect::<Vec<_>>())
        };
        let entries = vec![
            ("one thread", contender(|| ours(0))),
            ("256 pairings on two threads", contender(|| ours(1))),
            ("one thread", contender(|| blst(0))),
            ("control: 48 of blst's on two threads", contender(|| blst(1))),
        ];
        rows.extend(race(ROUNDS / 2, entries, &[(1, 0), (3, 2)]));
    }
    rows
}

pub fn portable() -> Vec<Row> {
    let ((p, q), (bn_p, bn_q)) = (points::<Arkworks>(32), points::<ark_bn254::Bn254>(32));
    let (ours, theirs) = (merged(&q[0]), <Arkworks as Pairing>::G2Prepared::from(q[0]));
    let entries = vec![
        ("arkworks", in_turn(|i| Arkworks::pairing(p[i], q[i]))),
        ("portable pairing", in_turn(|i| Bls12_381::pairing(p[i], q[i]))),
        ("arkworks, prepared", in_turn(|i| Arkworks::pairing(p[i], theirs.clone()))),
        ("portable, prepared", in_turn(|i| Bls12_381::pairing(p[i], ours.clone()))),
        ("arkworks", in_turn(|i| ark_bn254::Bn254::pairing(bn_p[i], bn_q[i]))),
        ("portable BN254 pairing", in_turn(|i| Bn::<ark_bn254::Config>::pairing(bn_p[i], bn_q[i]))),
    ];
    race(ROUNDS, entries, &[(1, 0), (3, 2), (5, 4)])
}
