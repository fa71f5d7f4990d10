//! Each curve's algorithms on its back end, built part by part at first use and then kept.

use alloc::boxed::Box;
use core::any::TypeId;

use ark_ec::CurveConfig;
use ark_ec::short_weierstrass::SWCurveConfig;
use ark_ff::{Fp2Config, Fp6Config, Fp12Config, PrimeField};
use num_bigint::{BigInt, Sign};
use once_cell::race::OnceBox;

use super::compiled::{Erased, PairingsPart, Part, builder};
use super::family::{Family, Fq, Fq2Config, Fq6Config, Scalar, Words};
use super::words::{form, integers};
use crate::backend::{Timing, canonical, preferred};
use crate::family::{Member, integer};
use crate::tuned::groups::Points;
use crate::tuned::pairing::Pairings;
use crate::tuned::{DoubleAdd, Options, Setup};

/// The pairings of `E`.
pub(super) fn pairings<E: Family>() -> &'static dyn Pairings<Words<E>> {
    &**part::<E, PairingsPart, false, Box<dyn Pairings<Words<E>>>>()
}

/// One group of `E`.
pub(super) fn points<E: Family, P: Part>() -> &'static dyn Points<Words<E>> {
    &**part::<E, P, false, Box<dyn Points<Words<E>>>>()
}

/// The pairings of `E`, with inversions in constant time.
#[cfg(feature = "secret")]
pub(crate) fn secret_pairings<E: Family>() -> &'static dyn Pairings<Words<E>> {
    &**part::<E, PairingsPart, true, Box<dyn Pairings<Words<E>>>>()
}

/// G1 (`D` = 1) or G2 (`D` = 2) of `E`, with inversions in constant time.
#[cfg(feature = "secret")]
pub(crate) fn secret_points<E: Family, const D: usize>() -> &'static dyn Points<Words<E>> {
    use super::compiled::{G1Part, G2Part};
    let part = if const { D == 1 } { part::<E, G1Part, true, _> } else { part::<E, G2Part, true, _> };
    &**(part() as &Box<dyn Points<Words<E>>>)
}

fn part<E: Family, P: Part, const IS_SECRET: bool, T: 'static>() -> &'static T {
    struct Key<E, P, const IS_SECRET: bool>(E, P);
    kept(TypeId::of::<Key<E, P, IS_SECRET>>(), &|| {
        let timing = if IS_SECRET { Timing::Constant } else { Timing::Variable };
        build::<E, P>(Options { timing, ..options::<E>() })
    })
    .downcast_ref()
    .expect("the words are those that the part was compiled for")
}

pub(super) fn build<E: Family, P: Part>(options: Options) -> Erased {
    (const { builder::<E, P>() })(&Setup::new(&member::<E>(), options))
}

/// The options of the public calls.
pub(crate) fn options<E: Family>() -> Options {
    Options {
        backend: preferred(),
        form: form::<Fq<E>>(),
        timing: Timing::Variable,
        double_add: DoubleAdd::Fused,
    }
}

/// The constants of `E`.
pub(crate) fn member<E: Family>() -> Member {
    let (seed, is_negative) = E::SEED;
    Member {
        kind: E::KIND,
        seed: BigInt::from_biguint(if is_negative { Sign::Minus } else { Sign::Plus }, integer(seed)),
        untwist: E::UNTWIST,
        p: integer(Fq::<E>::MODULUS.as_ref()),
        r: integer(Scalar::<E>::MODULUS.as_ref()),
        beta: canonical(&Fq2Config::<E>::NONRESIDUE).into(),
        xi: integers(&Fq6Config::<E>::NONRESIDUE),
        gamma: integers(&E::Tower::FROBENIUS_COEFF_FP12_C1[1]),
        b: [integers(&E::G1Config::COEFF_B), integers(&E::G2Config::COEFF_B)],
        generator_x: canonical(&E::G1Config::GENERATOR.x).into(),
        cofactors: [integer(E::G1Config::COFACTOR), integer(E::G2Config::COFACTOR)],
    }
}

/// What `make` gave at the first call for the type `K`.
pub(super) fn remembered<K: 'static, T: Send + Sync + 'static>(make: impl Fn() -> T) -> &'static T {
    kept(TypeId::of::<(K, T)>(), &|| Box::new(make())).downcast_ref().expect("the key names the type")
}

fn kept(key: TypeId, make: &dyn Fn() -> Erased) -> &'static Erased {
    // A static cannot be generic, so all that is kept shares a list that only grows.
    struct Node {
        key: TypeId,
        value: Erased,
        next: OnceBox<Node>,
    }
    static FIRST: OnceBox<Node> = OnceBox::new();

    let mut link = &FIRST;
    loop {
        let node = link.get_or_init(|| Box::new(Node { key, value: make(), next: OnceBox::new() }));
        if node.key == key {
            return &node.value;
        }
        link = &node.next;
    }
}
