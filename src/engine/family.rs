//! The BLS12 and BN families, as arkworks configures them.

use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

use ark_ec::CurveConfig;
use ark_ec::bls12::{self, Bls12Config};
use ark_ec::bn::{self, BnConfig};
use ark_ec::pairing::{MillerLoopOutput, Pairing, PairingOutput};
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ff::{Fp12, Fp12Config};
use num_bigint::BigInt;

use super::context::context;
use super::pairs::with_pairs;
use super::{Engine, G1Prepared, G2Prepared};
use crate::backend::{ArkFp, ArkFp2};
use crate::miller::sparse::Twist;

/// The types of a curve. This trait cannot be named outside the crate, which seals [`Engine`].
pub trait Family: Sized + 'static {
    /// The tower of fields.
    #[doc(hidden)]
    type Tower: Fp12Config;
    /// The curve, over Fp.
    type G1Config: SWCurveConfig<BaseField = ArkFp<Self::Tower>>;
    /// Its twist, over Fp2.
    type G2Config: SWCurveConfig<BaseField = ArkFp2<Self::Tower>, ScalarField = Scalar<Self>>;

    /// Which family. It is a constant so that the other's code is not compiled.
    #[doc(hidden)]
    const KIND: Kind;

    /// The curve's place in its family.
    #[doc(hidden)]
    fn member() -> Member;
}

pub(super) type G1<E> = Affine<<E as Family>::G1Config>;
pub(super) type G2<E> = Affine<<E as Family>::G2Config>;
pub(super) type Fq<E> = ArkFp<<E as Family>::Tower>;
pub(super) type Fq2<E> = ArkFp2<<E as Family>::Tower>;
pub(super) type Fq12<E> = Fp12<<E as Family>::Tower>;
pub(super) type Scalar<E> = <<E as Family>::G1Config as CurveConfig>::ScalarField;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Bls12,
    Bn,
}

/// What sets one curve apart.
pub struct Member {
    /// The seed z.
    pub(super) seed: BigInt,
    /// How a point of the twist reaches the curve.
    pub(super) untwist: Twist,
}

/// The integer with these words, from the lowest up.
pub(super) fn integer(words: &[u64]) -> BigInt {
    words.iter().rfold(BigInt::ZERO, |high, &word| (high << 64) + word)
}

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

            fn member() -> Member {
                let size = integer(C::X);
                Member {
                    seed: if C::X_IS_NEGATIVE { -size } else { size },
                    untwist: match C::TWIST_TYPE {
                        $module::TwistType::M => Twist::Divide,
                        $module::TwistType::D => Twist::Multiply,
                    },
                }
            }
        }

        impl<C: $config> Engine for $name<C> {
            type Arkworks = $module::$name<C>;
        }

        impl<C: $config> Pairing for $name<C> {
            type BaseField = C::Fp;
            type ScalarField = <C::G1Config as CurveConfig>::ScalarField;
            type G1 = Projective<C::G1Config>;
            type G1Affine = Affine<C::G1Config>;
            type G1Prepared = G1Prepared<Self>;
            type G2 = Projective<C::G2Config>;
            type G2Affine = Affine<C::G2Config>;
            type G2Prepared = G2Prepared<Self>;
            type TargetField = Fp12<C::Fp12Config>;

            /// The product of the Miller functions, up to a factor that the final power removes.
            ///
            /// It may differ from arkworks' by an element of Fp6 and a power of w, and between calls
            /// as a prepared point gains its table. Compare only after the final power, which can
            /// be this engine's or arkworks'. The points are trusted to lie in their subgroups.
            ///
            /// # Panics
            /// If the lists differ in length, as in arkworks.
            fn multi_miller_loop(
                a: impl IntoIterator<Item = impl Into<G1Prepared<Self>>>,
                b: impl IntoIterator<Item = impl Into<G2Prepared<Self>>>,
            ) -> MillerLoopOutput<Self> {
                let f = with_pairs(a, b, |pairs| context::<Self>().miller_loop(pairs));
                MillerLoopOutput(f.unwrap_or_else(|mismatch| panic!("{mismatch}")))
            }

            /// arkworks' final power, or `None` for 0.
            fn final_exponentiation(f: MillerLoopOutput<Self>) -> Option<PairingOutput<Self>> {
                context::<Self>().final_power(&f.0).map(PairingOutput)
            }

            /// The product of the pairings, exactly as arkworks gives it.
            ///
            /// The points are trusted to lie in their subgroups; other points give a meaningless value.
            /// [`Engine::product_is_one`] checks them.
            ///
            /// # Panics
            /// As in arkworks: if the lists differ in length, or a bad point makes the Miller loop 0.
            fn multi_pairing(
                a: impl IntoIterator<Item = impl Into<G1Prepared<Self>>>,
                b: impl IntoIterator<Item = impl Into<G2Prepared<Self>>>,
            ) -> PairingOutput<Self> {
                let e = with_pairs(a, b, |pairs| context::<Self>().pairing(pairs));
                let e = e.unwrap_or_else(|mismatch| panic!("{mismatch}"));
                PairingOutput(e.expect("a point is off its curve or outside its subgroup"))
            }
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
    /// The [`Engine`] of a BLS12 curve, in place of [`ark_ec::bls12::Bls12`].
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
    /// The [`Engine`] of a BN curve, in place of [`ark_ec::bn::Bn`].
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
