//! Hashing to BLS12-381, against arkworks and RFC 9380.

use ark_ec::hashing::curve_maps::swu::{SWUConfig, SWUMap};
use ark_ec::hashing::curve_maps::wb::{WBConfig, WBMap};
use ark_ec::hashing::map_to_curve_hasher::{MapToCurve, MapToCurveBasedHasher};
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ec::{AffineRepr, hashing::HashToCurve};
use ark_ff::{AdditiveGroup, Field, UniformRand, field_hashers::DefaultFieldHasher};
use parabola_pairing::bls12_381::*;
use serde_json::Value;

use crate::samples::*;
use crate::vectors::{cases, coordinate, read};

/// A group's calls, and arkworks' config for it.
trait Suite: SWCurveConfig {
    type Arkworks: WBConfig<BaseField = Self::BaseField>;
    const HASH: Hash<[u8], Affine<Self>>;
    const HASH_MANY: Hash<[Vec<u8>], Vec<Affine<Self>>>;
    const MAP: fn(Self::BaseField) -> Affine<Self>;
}

type Hash<Input, Output> = fn(&Input, &[u8]) -> Output;

impl Suite for g1::Config {
    type Arkworks = ark_bls12_381::g1::Config;
    const HASH: Hash<[u8], G1Affine> = hash_to_g1;
    const HASH_MANY: Hash<[Vec<u8>], Vec<G1Affine>> = hash_many_to_g1;
    const MAP: fn(Fq) -> G1Affine = map_to_g1;
}

impl Suite for g2::Config {
    type Arkworks = ark_bls12_381::g2::Config;
    const HASH: Hash<[u8], G2Affine> = hash_to_g2;
    const HASH_MANY: Hash<[Vec<u8>], Vec<G2Affine>> = hash_many_to_g2;
    const MAP: fn(Fq2) -> G2Affine = map_to_g2;
}

fn by_arkworks<C: WBConfig>(message: &[u8], domain: &[u8]) -> Affine<C> {
    type Hasher<C> = MapToCurveBasedHasher<Projective<C>, DefaultFieldHasher<sha2::Sha256>, WBMap<C>>;
    Hasher::<C>::new(domain).unwrap().hash(message).unwrap()
}

fn hashes<C: Suite>() {
    let messages: Vec<_> = (0..140).map(|length| vec![length as u8; length]).collect();
    // A domain of over 255 bytes is hashed first.
    for domain in [0, 1, 43, 255, 256, 1000].map(|length| vec![b'd'; length]) {
        for message in messages.iter().step_by(28) {
            assert_eq!(C::HASH(message, &domain).xy(), by_arkworks::<C::Arkworks>(message, &domain).xy());
        }
        assert_eq!(C::HASH_MANY(&messages[..1], &domain), [C::HASH(&[], &domain)]);
    }
    let expected: Vec<_> =
        messages.iter().map(|message| by_arkworks::<C::Arkworks>(message, b"many").xy()).collect();
    for count in (0..10).chain([17, 33, 140]) {
        let points = C::HASH_MANY(&messages[..count], b"many");
        assert_eq!(points.iter().map(Affine::xy).collect::<Vec<_>>(), expected[..count]);
    }
}

#[test]
fn hashes_are_those_of_arkworks() {
    hashes::<g1::Config>();
    hashes::<g2::Config>();
}

#[test]
fn the_drop_in_configs_serve_arkworks_hasher() {
    assert_eq!(by_arkworks::<g1::Config>(b"abc", b"domain"), hash_to_g1(b"abc", b"domain"));
    assert_eq!(by_arkworks::<g2::Config>(b"abc", b"domain"), hash_to_g2(b"abc", b"domain"));
}

type Isogenous<C> = <<C as Suite>::Arkworks as WBConfig>::IsogenousCurve;

fn maps<C: Suite>(inputs: impl IntoIterator<Item = C::BaseField>) {
    let rng = &mut rng();
    for u in inputs.into_iter().chain((0..32).map(|_| UniformRand::rand(rng))).flat_map(|u| [u, -u]) {
        let expected = WBMap::<C::Arkworks>::map_to_curve(u).unwrap().clear_cofactor();
        assert_eq!(C::MAP(u).xy(), expected.xy(), "{u}");
    }
}

#[test]
fn maps_are_those_of_arkworks() {
    // The map's denominator is 0 where Z·u² is 0 or −1. In Fq2 the latter has no solution.
    let pole = (-Isogenous::<g1::Config>::ZETA).inverse().unwrap().sqrt().unwrap();
    maps::<g1::Config>([Fq::ZERO, Fq::ONE, pole]);
    // The sign of u is that of its first nonzero coefficient.
    let small = [0, 1, 2, -1].map(Fq::from);
    maps::<g2::Config>(small.into_iter().flat_map(|a| small.map(|b| Fq2::new(a, b))));
}

/// G1's isogeny has degree 11, and its kernel lies over Fq. That of G2 has no points over Fq2.
#[test]
fn the_kernel_of_the_isogeny_maps_to_the_identity() {
    type Curve = Isogenous<g1::Config>;
    let generator =
        of_small_order::<Curve>(&mut rng()).into_iter().find(|&p| times(p, 11).is_zero()).unwrap();
    let mut inputs = Vec::new();
    for x in (1..=5).map(|k| times(generator, k).x) {
        // With t = Z·u², the map gives x = −B/A · (1 + 1/(t² + t)) or t times that. Each is a quadratic in t.
        let c = -Curve::COEFF_A * x / Curve::COEFF_B - Fq::ONE;
        for (linear, constant) in [(Fq::ONE, -c.inverse().unwrap()), (-c, -c)] {
            let root = (linear.square() - constant.double().double()).sqrt();
            let t = root.into_iter().flat_map(|root| [root, -root]).map(|root| (root - linear) / Fq::from(2));
            let u = t.filter_map(|t| (t / Curve::ZETA).sqrt());
            inputs.extend(u.filter(|&u| SWUMap::<Curve>::map_to_curve(u).unwrap().x == x));
        }
    }
    assert!(!inputs.is_empty());
    for u in inputs {
        assert!(map_to_g1(u).is_zero(), "{u}");
    }
}

fn published<C: Suite>(group: &str) {
    let point = |case: &Value| Affine::<C>::new(coordinate(&case["P"]["x"]), coordinate(&case["P"]["y"]));
    let file = read(&format!("rfc9380/{group}-ro"));
    let domain = file["dst"].as_str().unwrap().as_bytes();
    let message = |case: &Value| case["msg"].as_str().unwrap().as_bytes().to_vec();
    let (messages, points): (Vec<_>, Vec<_>) =
        cases(&file["vectors"], 5).iter().map(|case| (message(case), point(case))).unzip();
    assert_eq!(messages.iter().map(|message| C::HASH(message, domain)).collect::<Vec<_>>(), points);
    assert_eq!(C::HASH_MANY(&messages, domain), points);

    for case in cases(&read(&format!("rfc9380/{group}-nu"))["vectors"], 5) {
        assert_eq!(C::MAP(coordinate(&case["u"][0])), point(case), "{}", case["msg"]);
    }
}

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn published_in_rfc_9380() {
    published::<g1::Config>("g1");
    published::<g2::Config>("g2");
}
