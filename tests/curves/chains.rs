//! Chains reach their targets, and those that do not are refused.

use ark_ec::{AffineRepr, CurveGroup};
use ark_secp256r1::{Affine, Config, Fr};
use num_bigint::BigUint;
use parabola_pairing::chain::Link::{Add, Double, DoubleAdd, DoubleSub, Sub};
use parabola_pairing::chain::{Chain, Link};
use parabola_pairing::{Curve, Error};
use proptest::prelude::*;

// The limits that the documentation of `chain` states.
pub const MAX_BITS: usize = 65_536;
const MAX_WIDTH: usize = 10;
const MAX_LINKS: usize = 131_072;
const MAX_STORED: usize = 1024;

/// A chain for m by each method.
pub fn every_method(m: &BigUint, width: usize) -> Vec<Chain> {
    let chains = [
        Chain::binary(m),
        Chain::sliding_window(m, width),
        Chain::fixed_window(m, width),
        Chain::signed_fixed_window(m, width),
        Chain::signed_sliding_window(m, width),
        Chain::naf(m),
        Chain::naf(m).map(|chain| chain.unfused()),
    ];
    chains.map(Result::unwrap).to_vec()
}

/// Follows a chain on a curve of large order, and compares with arkworks.
fn check_reaches(chain: &Chain, m: &BigUint) {
    let curve = Curve::from_config::<Config>().unwrap();
    let p = curve.point_from_affine(Affine::generator()).unwrap();
    let expected = (Affine::generator() * Fr::from(m.clone())).into_affine();
    assert_eq!(chain.target(), m);
    assert_eq!(curve.mul_by_chain(chain, &p).unwrap().to_affine(), Ok(expected), "{chain:?}");
}

#[test]
fn small_targets_at_small_widths() {
    for m in (1..=70u8).map(BigUint::from) {
        for width in 1..=4 {
            every_method(&m, width).iter().for_each(|chain| check_reaches(chain, &m));
        }
    }
}

#[test]
fn long_runs_of_ones_and_zeros_at_every_width() {
    for m in [u64::MAX.into(), 1 << 64, (1u128 << 64) + 1].map(BigUint::from) {
        for width in 1..=MAX_WIDTH {
            every_method(&m, width).iter().for_each(|chain| check_reaches(chain, &m));
        }
    }
}

fn links() -> impl Strategy<Value = (Vec<Link>, i128)> {
    prop::collection::vec((0..5, any::<usize>(), any::<usize>()), 0..24).prop_map(|choices| {
        let (mut links, mut entries) = (vec![], vec![1i128]);
        for (kind, b, c) in choices {
            let (b, c) = (b % entries.len(), c % entries.len());
            let (link, entry) = match kind {
                0 => (Double(b), 2 * entries[b]),
                1 => (Add(b, c), entries[b] + entries[c]),
                2 => (Sub(b, c), entries[b] - entries[c]),
                3 => (DoubleAdd(b, c), 2 * entries[b] + entries[c]),
                _ => (DoubleSub(b, c), 2 * entries[b] - entries[c]),
            };
            links.push(link);
            entries.push(entry);
        }
        (links, entries[entries.len() - 1])
    })
}

proptest! {
    #![proptest_config(crate::seeded(40))]

    #[test]
    fn random_targets(m in 1u128.., width in 1..=7usize) {
        every_method(&m.into(), width).iter().for_each(|chain| check_reaches(chain, &m.into()));
    }

    #[test]
    fn the_callers_own_chain((links, m) in links()) {
        prop_assert_eq!(Chain::from_links(m.abs() + 1, &links), Err(Error::ChainMissesTarget));
        match Chain::from_links(m.abs(), &links) {
            Ok(chain) => check_reaches(&chain, &u128::try_from(m).unwrap().into()),
            Err(Error::NotPositive) => prop_assert_eq!(m, 0),
            Err(error) => prop_assert!(m < 0 && error == Error::ChainMissesTarget),
        }
    }
}

/// The upper limit that a refusal names.
pub fn limit<T>(result: Result<T, Error>) -> Option<usize> {
    match result {
        Err(Error::OutOfRange { max, .. }) => Some(max),
        _ => None,
    }
}

#[test]
fn a_link_may_only_name_earlier_entries() {
    for link in [Double(2), Add(0, 2), Sub(2, 0), DoubleAdd(usize::MAX, 0), DoubleSub(1, usize::MAX)] {
        let error = Chain::from_links(4, &[Double(0), link]).unwrap_err();
        assert_eq!(error.to_string(), "item 1: the position of an earlier entry must be from 0 to 1");
    }
}

#[test]
fn limits_on_bits_and_widths() {
    let too_large = BigUint::from(1u8) << MAX_BITS;
    assert!(Chain::naf(&too_large - 1u8).is_ok());
    assert_eq!(limit(Chain::naf(&too_large)), Some(MAX_BITS));
    for width in [0, MAX_WIDTH + 1, usize::MAX] {
        assert_eq!(limit(Chain::fixed_window(5, width)), Some(MAX_WIDTH));
        assert_eq!(limit(Chain::signed_sliding_window(5, width)), Some(MAX_WIDTH));
    }
}

#[test]
fn limits_on_the_callers_own_chain() {
    let counting = |n: usize| (0..n).map(|entry| Add(entry, 0)).collect::<Vec<_>>();
    assert!(Chain::from_links(MAX_LINKS + 1, &counting(MAX_LINKS)).is_ok());
    assert_eq!(limit(Chain::from_links(MAX_LINKS + 2, &counting(MAX_LINKS + 1))), Some(MAX_LINKS));

    let storing = |n: usize| (0..n).map(|entry| DoubleSub(entry, entry)).collect::<Vec<_>>();
    assert!(Chain::from_links(1, &storing(MAX_STORED)).is_ok());
    assert_eq!(limit(Chain::from_links(1, &storing(MAX_STORED + 1))), Some(MAX_STORED));

    let doubling: Vec<_> = (0..MAX_BITS).map(Double).collect();
    assert_eq!(limit(Chain::from_links(1, &doubling)), Some(MAX_BITS));
}
