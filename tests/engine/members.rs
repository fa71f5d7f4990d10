//! A user's own curves: arkworks configurations of the family members in `vectors/families.rs`.
#![allow(unexpected_cfgs, reason = "the MontConfig derive tests for a feature `asm`")]

macro_rules! fq2 {
    (($c0:literal, $c1:literal)) => {
        Fq2::new(MontFp!($c0), MontFp!($c1))
    };
}

macro_rules! group {
    ($name:ident, $field:ty, $b:expr, $cofactor:expr, $inverse:literal, $x:expr, $y:expr) => {
        pub struct $name;

        impl CurveConfig for $name {
            type BaseField = $field;
            type ScalarField = Fr;
            const COFACTOR: &[u64] = &$cofactor;
            const COFACTOR_INV: Fr = MontFp!($inverse);
        }

        impl SWCurveConfig for $name {
            type ZeroFlag = bool;
            const COEFF_A: $field = AdditiveGroup::ZERO;
            const COEFF_B: $field = $b;
            const GENERATOR: Affine<Self> = Affine::new_unchecked($x, $y);
        }
    };
}

macro_rules! member {
    (
        $name:ident: $family:ident, twist $twist:ident, seed $seed:literal negative $negative:literal,
        limbs $limbs:literal, p $p:literal generator $p_generator:literal, r $r:literal generator $r_generator:literal,
        beta $beta:literal, xi $xi:tt, w [$($w:tt),*], v [$($v:tt),*], vv [$($vv:tt),*],
        g1 b $b1:literal cofactor $h1:tt inverse $i1:literal at $x1:literal $y1:literal,
        g2 b $b2:tt cofactor $h2:tt inverse $i2:literal at $x2:tt $y2:tt,
        $(loop $count:tt psi $psi_x:tt $psi_y:tt)?
    ) => {
        pub mod $name {
            use ark_ec::CurveConfig;
            use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
            use ark_ff::*;

            use super::$family::{Family, TwistType};

            #[derive(MontConfig)]
            #[modulus = $p]
            #[generator = $p_generator]
            pub struct FqConfig;

            #[derive(MontConfig)]
            #[modulus = $r]
            #[generator = $r_generator]
            pub struct FrConfig;

            type Fq = Fp<MontBackend<FqConfig, $limbs>, $limbs>;
            type Fr = Fp<MontBackend<FrConfig, $limbs>, $limbs>;
            type Fq2 = Fp2<Config>;

            #[derive(Clone, Copy)]
            pub struct Config;

            impl Fp2Config for Config {
                type Fp = Fq;
                const NONRESIDUE: Fq = MontFp!($beta);
                const FROBENIUS_COEFF_FP2_C1: &[Fq] = &[Fq::ONE, MontFp!("-1")];
            }

            impl Fp6Config for Config {
                type Fp2Config = Self;
                const NONRESIDUE: Fq2 = fq2!($xi);
                const FROBENIUS_COEFF_FP6_C1: &[Fq2] = &[$(fq2!($v)),*];
                const FROBENIUS_COEFF_FP6_C2: &[Fq2] = &[$(fq2!($vv)),*];
            }

            impl Fp12Config for Config {
                type Fp6Config = Self;
                const NONRESIDUE: Fp6<Self> = Fp6::new(Fq2::ZERO, Fq2::ONE, Fq2::ZERO);
                const FROBENIUS_COEFF_FP12_C1: &[Fq2] = &[$(fq2!($w)),*];
            }

            group!(G1, Fq, MontFp!($b1), $h1, $i1, MontFp!($x1), MontFp!($y1));
            group!(G2, Fq2, fq2!($b2), $h2, $i2, fq2!($x2), fq2!($y2));

            impl Family for Config {
                type Fp = Fq;
                type Fp2Config = Self;
                type Fp6Config = Self;
                type Fp12Config = Self;
                type G1Config = G1;
                type G2Config = G2;
                const X: &[u64] = &[$seed];
                const X_IS_NEGATIVE: bool = $negative;
                const TWIST_TYPE: TwistType = TwistType::$twist;
                $(
                    const ATE_LOOP_COUNT: &[i8] = &$count;
                    const TWIST_MUL_BY_Q_X: Fq2 = fq2!($psi_x);
                    const TWIST_MUL_BY_Q_Y: Fq2 = fq2!($psi_y);
                )?
            }
        }
    };
}

mod bls12 {
    pub use ark_ec::bls12::{Bls12Config as Family, TwistType};
}

mod bn {
    pub use ark_ec::bn::{BnConfig as Family, TwistType};
}

include!("../../vectors/families.rs");
