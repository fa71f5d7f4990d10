use num_bigint::{BigInt, BigUint};

use super::lattice::{Lattice, take_sign};
use super::windows::{fixed, sliding};
use super::{Kind, Relations, integer};
use crate::engine::member;
use crate::{Bls12, Bls12_381, Bn};

#[test]
fn the_smallest_seeds_have_paris_exponents() {
    for (kind, z, p, exponents) in include!("../../vectors/seeds.rs") {
        let relations = Relations::new(kind, &z.into());
        assert_eq!(relations.p, p.into());
        assert_eq!(relations.exponents(), exponents.map(|n: u32| n.into()), "{z}");
    }
}

#[test]
#[should_panic(expected = "not of its family")]
fn a_seed_that_does_not_give_the_moduli_is_refused() {
    let mut wrong = member::<Bls12_381>();
    wrong.seed = member::<Bls12<ark_bls12_377::Config>>().seed;
    Relations::of(&wrong);
}

/// 0, r − 1, the numbers around r/2 and around each power of the seed, and some that look random.
fn scalars(Relations { seed, r, .. }: &Relations) -> Vec<BigUint> {
    let near = (0..4).map(|k| seed.pow(k)).chain([r / 2]).flat_map(|x| [&x - 1, &x / 2, &x + 1, -&x, x]);
    let others = (1..200u32).map(|k| BigInt::from(7u8).modpow(&(k * 1009).into(), r));
    near.chain(others).map(|k| num_integer::Integer::mod_floor(&k, r).into_parts().1).collect()
}

#[test]
fn a_scalar_is_the_sum_of_its_parts() {
    let known =
        [member::<Bls12_381>(), member::<Bn<ark_bn254::Config>>()].map(|member| Relations::of(&member));
    let small = [(Kind::Bn, -1), (Kind::Bn, 82), (Kind::Bls12, -2), (Kind::Bls12, -304892)];
    for relations in known.into_iter().chain(small.map(|(kind, z)| Relations::new(kind, &z.into()))) {
        let Relations { p, r, ate, .. } = &relations;
        let ways =
            [(&ate[..], 4, p.clone()), (&relations.on_g1(), 2, p * p), (&relations.on_curve(), 2, p * p)];
        for (relation, parts, lambda) in ways {
            let lattice = Lattice::new(relation, parts, r);
            for k in scalars(&relations) {
                let mut split = lattice.split(&k.to_u64_digits());
                let sum = split.chunks_mut(lattice.words).rfold(BigInt::ZERO, |high, part| {
                    let windows = (0..lattice.bits.div_ceil(4)).map(|i| fixed(part, i, 4));
                    let by_windows = windows.rfold(BigInt::ZERO, |high, digit| high * 16 + digit);
                    let sign = if take_sign(part) { -1 } else { 1 };
                    assert_eq!(by_windows, BigInt::from(integer(part)) * sign);
                    high * &lambda + by_windows
                });
                assert_eq!((sum - BigInt::from(k)) % r, BigInt::ZERO);
            }
        }
    }
}

#[test]
fn sliding_windows_give_their_integer() {
    for k in scalars(&Relations::of(&member::<Bls12_381>())).into_iter().chain([u128::MAX.into()]) {
        for width in 2..=5 {
            let digits = sliding(&k.to_u64_digits(), true, width);
            assert!(
                digits.iter().all(|&digit| digit == 0 || digit % 2 != 0 && digit.abs() < 1 << (width - 1))
            );
            assert_eq!(
                digits.iter().rfold(BigInt::ZERO, |high, &digit| high * 2 + digit),
                -BigInt::from(k.clone())
            );
        }
    }
}
