//! Every call on emulated lanes, which proves the bounds of every kernel that the calls reach.

use ark_ec::pairing::Pairing;
use ark_ff::{Field, UniformRand};

use super::family::{Family, G1, G2, Kind, Member};
use super::instruments::{DoubleAdd, Instrument};
use super::parameters::Parameters;
use super::relations::Relations;
use super::{Bls12, Bn, Engine, Merge};

include!("../../vectors/exponents.rs");

/// Compares the calls with arkworks' pairing, and with its powers where their `exponents` are known.
fn calls_agree<E: Engine>(exponents: Option<[&str; 2]>) {
    let rng = &mut ark_std::test_rng();
    let (p, q) = (G1::<E>::rand(rng), G2::<E>::rand(rng));
    let e = E::Arkworks::pairing(p, q).0;

    let emulated = Instrument::<E>::emulated(DoubleAdd::Parabola);
    let [tate, weil] = [emulated.0.tate(&p, &q), emulated.0.weil(&p, &q)].map(Result::unwrap);
    if let Some(exponents) = exponents {
        assert_eq!([tate, weil], tate_and_weil_from(e, exponents));
    }
    assert_eq!(emulated.0.final_power(&emulated.miller_loop(p, q)), Some(e));
    let pairs = [(p, q.into()), (p, emulated.prepare(q, Merge::new(6).unwrap())), (p, q.into())];
    assert_eq!(emulated.0.checked_pairing(&mut pairs.into_iter()), Ok(e.pow([3])));
    let tables = emulated.0.tate_tables(&p, Merge::default()).unwrap();
    assert_eq!(emulated.0.fixed_tate(&[(tables.as_ref(), q)]), Ok(tate));

    let two_lines = Instrument::<E>::emulated(DoubleAdd::TwoLines);
    assert_eq!(two_lines.pairing(p, q), e);
    assert_eq!(two_lines.0.tate(&p, &q), Ok(tate));
}

#[test]
#[should_panic(expected = "not of its family")]
fn a_seed_that_does_not_give_the_moduli_is_refused() {
    struct WrongSeed;
    impl Family for WrongSeed {
        type Tower = ark_bls12_381::Fq12Config;
        type G1Config = ark_bls12_381::g1::Config;
        type G2Config = ark_bls12_381::g2::Config;

        const KIND: Kind = Kind::Bls12;

        fn member() -> Member {
            Bls12::<ark_bls12_377::Config>::member()
        }
    }
    Parameters::<WrongSeed>::new();
}

#[test]
fn the_smallest_seeds_have_exponents() {
    for (kind, z, p) in [(Kind::Bn, 1, 103), (Kind::Bn, -1, 19), (Kind::Bls12, -2, 37)] {
        let relations = Relations::new(kind, &z.into());
        assert_eq!(relations.p, p.into());
        assert!(relations.exponents().iter().all(|n| n.bits() > 0));
    }
}

#[test]
fn bls12_381_stays_within_its_bounds() {
    calls_agree::<Bls12<ark_bls12_381::Config>>(Some(BLS12_381_EXPONENTS));
}

#[test]
fn bls12_377_stays_within_its_bounds() {
    calls_agree::<Bls12<ark_bls12_377::Config>>(None);
}

#[test]
fn bn254_stays_within_its_bounds() {
    calls_agree::<Bn<ark_bn254::Config>>(Some(BN254_EXPONENTS));
}
