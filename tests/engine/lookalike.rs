//! A configuration with BLS12-381's seed runs on the code that is compiled for that curve. Its fields and constants
//! are still its own.
#![allow(unexpected_cfgs, reason = "the MontConfig derive tests for a feature `asm`")]

use ark_bls12_381 as known;
use ark_ec::bls12::{Bls12Config, TwistType};
use ark_ec::pairing::Pairing;
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ec::{AffineRepr, CurveConfig};
use ark_ff::*;
use parabola_pairing::{Bls12, Engine};

#[derive(MontConfig)]
#[modulus = "4002409555221667393417789825735904156556882819939007885332058136124031650490837864442687629129015664037894272559787"]
#[generator = "2"]
struct FqConfig;
type Fq = Fp384<MontBackend<FqConfig, 6>>;

/// The tower with the conjugate ξ = 1 − u, which no vector back end serves.
#[derive(Clone, Copy)]
struct Config;

const fn conjugate(x: known::Fq2) -> Fp2<Config> {
    let mut c1 = x.c1.0.0;
    if !matches!(c1, [0, 0, 0, 0, 0, 0]) {
        let (mut i, mut borrow) = (0, 0);
        while i < 6 {
            let difference = Fq::MODULUS.0[i] as i128 - c1[i] as i128 - borrow;
            (c1[i], borrow) = (difference as u64, (difference < 0) as i128);
            i += 1;
        }
    }
    Fp2::<Config>::new(Fq::new_unchecked(x.c0.0), Fq::new_unchecked(BigInt(c1)))
}

const fn conjugates<const N: usize>(list: &[known::Fq2]) -> [Fp2<Config>; N] {
    let (mut all, mut i) = ([Fp2::<Config>::ZERO; N], 0);
    while i < N {
        all[i] = conjugate(list[i]);
        i += 1;
    }
    all
}

impl Fp2Config for Config {
    type Fp = Fq;
    const NONRESIDUE: Fq = MontFp!("-1");
    const FROBENIUS_COEFF_FP2_C1: &[Fq] = &[Fq::ONE, MontFp!("-1")];
}

impl Fp6Config for Config {
    type Fp2Config = Self;
    const NONRESIDUE: Fp2<Self> = conjugate(known::Fq6Config::NONRESIDUE);
    const FROBENIUS_COEFF_FP6_C1: &[Fp2<Self>] = &conjugates::<6>(known::Fq6Config::FROBENIUS_COEFF_FP6_C1);
    const FROBENIUS_COEFF_FP6_C2: &[Fp2<Self>] = &conjugates::<6>(known::Fq6Config::FROBENIUS_COEFF_FP6_C2);
}

impl Fp12Config for Config {
    type Fp6Config = Self;
    const NONRESIDUE: Fp6<Self> = Fp6::new(Fp2::<Self>::ZERO, Fp2::<Self>::ONE, Fp2::<Self>::ZERO);
    const FROBENIUS_COEFF_FP12_C1: &[Fp2<Self>] =
        &conjugates::<12>(known::Fq12Config::FROBENIUS_COEFF_FP12_C1);
}

macro_rules! group {
    ($name:ident, $known:ident, $field:ty, |$x:ident| $image:expr) => {
        struct $name;

        impl CurveConfig for $name {
            type BaseField = $field;
            type ScalarField = known::Fr;
            const COFACTOR: &[u64] = known::$known::Config::COFACTOR;
            const COFACTOR_INV: known::Fr = known::$known::Config::COFACTOR_INV;
        }

        impl $name {
            const fn image($x: <known::$known::Config as CurveConfig>::BaseField) -> $field {
                $image
            }
        }

        impl SWCurveConfig for $name {
            type ZeroFlag = bool;
            const COEFF_A: $field = <$field>::ZERO;
            const COEFF_B: $field = Self::image(known::$known::Config::COEFF_B);
            const GENERATOR: Affine<Self> = {
                let g = known::$known::Config::GENERATOR;
                Affine::new_unchecked(Self::image(g.x), Self::image(g.y))
            };
        }
    };
}

group!(G1, g1, Fq, |x| Fq::new_unchecked(x.0));
group!(G2, g2, Fp2<Config>, |x| conjugate(x));

impl Bls12Config for Config {
    const X: &[u64] = known::Config::X;
    const X_IS_NEGATIVE: bool = true;
    const TWIST_TYPE: TwistType = TwistType::M;
    type Fp = Fq;
    type Fp2Config = Self;
    type Fp6Config = Self;
    type Fp12Config = Self;
    type G1Config = G1;
    type G2Config = G2;
}

#[test]
fn another_tower_over_the_same_prime_gives_its_own_values() {
    let e = known::Bls12_381::pairing(known::G1Affine::generator(), known::G2Affine::generator()).0;
    let [c0, c1] =
        [e.c0, e.c1].map(|c| Fp6::<Config>::new(conjugate(c.c0), conjugate(c.c1), conjugate(c.c2)));
    let (p, q) = (G1::GENERATOR, G2::GENERATOR);
    assert_eq!(Bls12::<Config>::pairing(p, q).0, Fp12::<Config>::new(c0, c1));
    assert_eq!(Bls12::<Config>::product_is_one([p, -p], [q, q]), Ok(true));
    assert_eq!(Bls12::<Config>::backend(), parabola_pairing::Backend::Portable);
}
