//! The BLS12 and BN families, as arkworks configures them.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use ark_ec::CurveConfig;
use ark_ec::bls12::{self, Bls12Config};
use ark_ec::bn::{self, BnConfig};
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::{Fp2, Fp2Config, Fp6Config, Fp12, Fp12Config, PrimeField};

use crate::family::{Kind, Twist};

/// The types of a curve. This trait cannot be named outside the crate, which seals [`Engine`](crate::Engine).
pub trait Family: Clone + 'static {
    /// The tower of fields.
    #[doc(hidden)]
    type Tower: Fp12Config;
    /// The curve, over Fp.
    type G1Config: SWCurveConfig<BaseField = Fq<Self>>;
    /// Its twist, over Fp2.
    type G2Config: SWCurveConfig<BaseField = Fp2<Fq2Config<Self>>, ScalarField = Scalar<Self>>;

    /// Which family.
    #[doc(hidden)]
    const KIND: Kind;
    /// The words of the seed's absolute value, and whether it is negative.
    #[doc(hidden)]
    const SEED: (&[u64], bool);
    /// How a point of the twist reaches the curve.
    #[doc(hidden)]
    const UNTWIST: Twist;
}

pub(crate) type Fq6Config<E> = <<E as Family>::Tower as Fp12Config>::Fp6Config;
pub(crate) type Fq2Config<E> = <Fq6Config<E> as Fp6Config>::Fp2Config;
pub(crate) type Fq<E> = <Fq2Config<E> as Fp2Config>::Fp;
pub(crate) type Fq12<E> = Fp12<<E as Family>::Tower>;
pub(crate) type G1Point<E> = Affine<<E as Family>::G1Config>;
pub(crate) type G2Point<E> = Affine<<E as Family>::G2Config>;
pub(crate) type Scalar<E> = <<E as Family>::G1Config as CurveConfig>::ScalarField;
/// An element of Fp on its way to or from a back end.
pub(crate) type Words<E> = <Fq<E> as PrimeField>::BigInt;

/// The engine of BLS12-381, in place of `ark_bls12_381::Bls12_381`.
///
/// ```
/// use ark_bls12_381::{G1Affine, G2Affine};
/// use ark_ec::{AffineRepr, pairing::Pairing};
///
/// let (p, q) = (G1Affine::generator(), G2Affine::generator());
/// assert_eq!(parabola_pairing::Bls12_381::pairing(p, q).0, ark_bls12_381::Bls12_381::pairing(p, q).0);
/// ```
pub type Bls12_381 = Bls12<ark_bls12_381::Config>;

/// The engine of BN254, in place of `ark_bn254::Bn254`. It needs the feature `bn254`.
#[cfg(feature = "bn254")]
pub type Bn254 = Bn<ark_bn254::Config>;

macro_rules! family {
    ($(#[$doc:meta])* $name:ident, $config:ident, $module:ident) => {
        $(#[$doc])*
        ///
        /// # Panics
        /// At its first use, if `C` is not a member of the family: its seed must give p and r by the family's
        /// polynomials. `C` must also keep arkworks' default Miller loop and final power, which is not checked.
        pub struct $name<C: $config>(PhantomData<fn() -> C>);

        impl<C: $config> Family for $name<C> {
            type Tower = C::Fp12Config;
            type G1Config = C::G1Config;
            type G2Config = C::G2Config;

            const KIND: Kind = Kind::$name;
            const SEED: (&[u64], bool) = (C::X, C::X_IS_NEGATIVE);
            const UNTWIST: Twist = match C::TWIST_TYPE {
                $module::TwistType::M => Twist::Divide,
                $module::TwistType::D => Twist::Multiply,
            };
        }

        // Deriving these would ask the same of `C`.
        impl<C: $config> Clone for $name<C> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<C: $config> Copy for $name<C> {}

        impl<C: $config> PartialEq for $name<C> {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl<C: $config> Eq for $name<C> {}

        impl<C: $config> Hash for $name<C> {
            fn hash<H: Hasher>(&self, _: &mut H) {}
        }

        impl<C: $config> fmt::Debug for $name<C> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str(core::any::type_name::<Self>())
            }
        }
    };
}

family! {
    /// The [`Engine`](crate::Engine) of a BLS12 curve, in place of [`ark_ec::bls12::Bls12`].
    ///
    /// ```
    /// use ark_bls12_377::{Config, G1Affine, G2Affine};
    /// use ark_ec::{AffineRepr, pairing::Pairing};
    ///
    /// type Bls12_377 = parabola_pairing::Bls12<Config>;
    /// let (p, q) = (G1Affine::generator(), G2Affine::generator());
    /// assert_eq!(Bls12_377::pairing(p, q).0, ark_bls12_377::Bls12_377::pairing(p, q).0);
    /// ```
    Bls12, Bls12Config, bls12
}

family! {
    /// The [`Engine`](crate::Engine) of a BN curve, in place of [`ark_ec::bn::Bn`].
    ///
    /// ```
    /// use ark_bn254::{Config, G1Affine, G2Affine};
    /// use ark_ec::{AffineRepr, pairing::Pairing};
    ///
    /// let (p, q) = (G1Affine::generator(), G2Affine::generator());
    /// assert_eq!(parabola_pairing::Bn::<Config>::pairing(p, q).0, ark_bn254::Bn254::pairing(p, q).0);
    /// ```
    Bn, BnConfig, bn
}
