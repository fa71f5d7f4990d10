//! BN254, in place of `ark_bn254`: change one line, and arkworks' own calls run on the back end.
//!
//! It needs the feature `bn254`, and works as [`bls12_381`](crate::bls12_381) does.
//!
//! ```
//! use ark_ec::{AffineRepr, pairing::Pairing};
//! use parabola_pairing::bn254::{Bn254, Fr, G1Affine, G2Affine};
//!
//! let (g, h, k) = (G1Affine::generator(), G2Affine::generator(), -Fr::from(29));
//! assert_eq!(Bn254::pairing(g * k, h), Bn254::pairing(g, h * k));
//! ```

use ark_ec::bn::{BnConfig, TwistType};

pub use crate::drop_in::Convert;
pub use ark_bn254::{
    Fq, Fq2, Fq2Config, Fq6, Fq6Config, Fq12, Fq12Config, FqConfig, Fr, FrConfig, fq, fq2, fq6, fq12, fr,
};
pub use g1::{G1Affine, G1Projective};
pub use g2::{G2Affine, G2Projective};

/// The engine on this module's points.
pub type Bn254 = crate::Bn<Config>;

/// The configuration of the curve, with this module's groups.
pub struct Config;

impl BnConfig for Config {
    const X: &[u64] = ark_bn254::Config::X;
    const X_IS_NEGATIVE: bool = ark_bn254::Config::X_IS_NEGATIVE;
    const ATE_LOOP_COUNT: &[i8] = ark_bn254::Config::ATE_LOOP_COUNT;
    const TWIST_TYPE: TwistType = ark_bn254::Config::TWIST_TYPE;
    const TWIST_MUL_BY_Q_X: Fq2 = ark_bn254::Config::TWIST_MUL_BY_Q_X;
    const TWIST_MUL_BY_Q_Y: Fq2 = ark_bn254::Config::TWIST_MUL_BY_Q_Y;

    type Fp = Fq;
    type Fp2Config = Fq2Config;
    type Fp6Config = Fq6Config;
    type Fp12Config = Fq12Config;
    type G1Config = g1::Config;
    type G2Config = g2::Config;
}

impl crate::engine::Sealed for g1::Config {}
impl crate::KnownCurve for g1::Config {
    type Engine = Bn254;
}

/// The group G1.
pub mod g1 {
    pub use ark_bn254::g1::{G1_GENERATOR_X, G1_GENERATOR_Y};

    crate::drop_in::group!(ark_bn254::g1, crate::group::G1<crate::Bn254>, Trusted, G1Affine, G1Projective);
}

/// The group G2.
pub mod g2 {
    pub use ark_bn254::g2::{
        G2_GENERATOR_X, G2_GENERATOR_X_C0, G2_GENERATOR_X_C1, G2_GENERATOR_Y, G2_GENERATOR_Y_C0,
        G2_GENERATOR_Y_C1,
    };

    crate::drop_in::group!(ark_bn254::g2, crate::group::G2<crate::Bn254>, Untrusted, G2Affine, G2Projective);
}
