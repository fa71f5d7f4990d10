//! No call should be slower than arkworks' own, however small its input. Both sides run the same source, one
//! on the drop-in types and one on arkworks'.

use std::iter::repeat_with;
use std::time::Duration;

use ark_ec::hashing::curve_maps::wb::{WBConfig, WBMap};
use ark_ec::hashing::{HashToCurve, map_to_curve_hasher::MapToCurveBasedHasher};
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ec::{AffineRepr, VariableBaseMSM};
use ark_ff::{PrimeField, UniformRand, field_hashers::DefaultFieldHasher};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Compress, Validate};
use ark_std::rand::Rng;
use parabola_pairing::{Engine, bls12_381, bn254};
use peers::many_points;
use peers::twin::{G1, G2, Twin};

use crate::groups::{doubles, target_elements};
use crate::jobs::bls::DOMAIN;
use crate::sheet::{Sheet, TURNS, in_turn, random, rng};
use crate::support::Contender;

pub fn run(sheet: &mut Sheet) {
    sheet.time = Duration::from_millis(30);
    group::<bls12_381::g1::Config, ark_bls12_381::g1::Config>(sheet, "G1");
    hashing::<G1, ark_bls12_381::g1::Config>(sheet);
    group::<bls12_381::g2::Config, ark_bls12_381::g2::Config>(sheet, "G2");
    hashing::<G2, ark_bls12_381::g2::Config>(sheet);
    powers::<bls12_381::Bls12_381>(sheet, "GT");
    group::<bn254::g1::Config, ark_bn254::g1::Config>(sheet, "BN254 G1");
    group::<bn254::g2::Config, ark_bn254::g2::Config>(sheet, "BN254 G2");
    powers::<bn254::Bn254>(sheet, "BN254 GT");
}

/// Named lists of scalars of one kind each.
fn scalars<F: PrimeField>() -> Vec<(String, Vec<F>)> {
    let of_length = |bits: u32| {
        let (rng, top) = (&mut rng(), 1u64 << (bits - 1));
        (format!("a {bits}-bit scalar"), (0..TURNS).map(|_| F::from(top + rng.gen_range(0..top))).collect())
    };
    let mut kinds: Vec<_> = [1, 2, 3, 4, 8, 16, 32, 64].map(of_length).into();
    for exponent in [16, 200] {
        kinds.push((format!("2^{exponent}"), vec![F::from(2u8).pow([exponent]); TURNS]));
    }
    kinds.push(("a full scalar".into(), random(TURNS)));
    kinds
}

fn group<Ours: SWCurveConfig, Theirs: SWCurveConfig>(sheet: &Sheet, group: &str) {
    for ((name, ours), (_, theirs)) in calls::<Ours>().into_iter().zip(calls::<Theirs>()) {
        sheet.duel(&format!("{group}: {name}"), ours, "arkworks", theirs);
    }
}

fn calls<C: SWCurveConfig>() -> Vec<(String, Contender<'static>)> {
    let affine = &*many_points::<Projective<C>>(2 * TURNS, &mut rng()).leak();
    let projective = &*doubles(affine).leak();
    let mut calls = Vec::new();
    for (kind, k) in scalars::<C::ScalarField>() {
        let k = &*k.leak();
        calls.push((format!("affine point times {kind}"), in_turn(|i| affine[i] * k[i])));
        calls.push((format!("projective point times {kind}"), in_turn(|i| projective[i] * k[i])));
    }

    let full = &*random::<C::ScalarField>(2 * TURNS).leak();
    let bytes = &*random::<u8>(2 * TURNS).into_iter().map(Into::into).collect::<Vec<_>>().leak();
    for (kind, k) in [("full", full), ("8-bit", bytes)] {
        for count in [1, 2, 3, 8, 32] {
            let sum = in_turn(move |i| Projective::msm(&affine[i..][..count], &k[i..][..count]));
            calls.push((format!("sum of {count} with {kind} scalars"), sum));
        }
    }

    if !C::cofactor_is_one() {
        let rng = &mut rng();
        let on_curve = repeat_with(|| Affine::<C>::get_point_from_x_unchecked(UniformRand::rand(rng), true));
        let on_curve: Vec<_> = on_curve.flatten().take(TURNS).collect();
        calls.push((
            "subgroup test".into(),
            in_turn(|i| affine[i].is_in_correct_subgroup_assuming_on_curve()),
        ));
        calls.push(("clear the cofactor".into(), in_turn(move |i| on_curve[i].clear_cofactor())));
    }

    for (form, mode) in [("compressed", Compress::Yes), ("uncompressed", Compress::No)] {
        let mut items = vec![Vec::new(); TURNS];
        items.iter_mut().zip(affine).for_each(|(item, p)| p.serialize_with_mode(item, mode).unwrap());
        let items = &*items.leak();
        for (verb, validate) in [("decode", Validate::No), ("decode and test", Validate::Yes)] {
            let decode =
                in_turn(move |i| Affine::<C>::deserialize_with_mode(&*items[i], mode, validate).unwrap());
            calls.push((format!("{verb}, {form}"), decode));
        }
    }
    calls
}

fn hashing<G: Twin, Theirs: WBConfig>(sheet: &Sheet) {
    type Hasher<C> = MapToCurveBasedHasher<Projective<C>, DefaultFieldHasher<sha2::Sha256>, WBMap<C>>;
    let hasher = Hasher::<Theirs>::new(DOMAIN).unwrap();
    let (ours, theirs) =
        (in_turn(|i| G::hash(&[i as u8; 32], DOMAIN)), in_turn(|i| hasher.hash(&[i as u8; 32])));
    sheet.duel(&format!("{}: hash", G::NAME), ours, "arkworks", theirs);
}

fn powers<E: Engine>(sheet: &Sheet, group: &str) {
    let e = target_elements::<E>();
    for (kind, k) in scalars::<E::ScalarField>() {
        let ours = in_turn(|i| E::gt_pow(e[i], k[i]));
        sheet.duel(&format!("{group}: power by {kind}"), ours, "arkworks", in_turn(|i| e[i] * k[i]));
    }
}
