//! arkworks' `Pairing` trait, for both families.

use ark_ec::CurveConfig;
use ark_ec::bls12::{self, Bls12Config};
use ark_ec::bn::{self, BnConfig};
use ark_ec::pairing::{MillerLoopOutput, Pairing, PairingOutput};
use ark_ec::short_weierstrass::{Affine, Projective};
use ark_ff::Fp12;

use super::context::pairings;
use super::family::{Bls12, Bn};
use super::interface::Engine;
use super::pairs::with_pairs;
use super::prepared::{G1Prepared, G2Prepared};
use super::words::{fp12_words, from_fp12_words, output};
use crate::tuned::Trust;

macro_rules! engine {
    ($name:ident, $config:ident, $module:ident) => {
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
                let f = with_pairs(a, b, |pairs| Ok(pairings::<Self>().miller_loop(pairs)));
                MillerLoopOutput(from_fp12_words(&f.unwrap_or_else(|mismatch| panic!("{mismatch}"))))
            }

            /// arkworks' final power, or `None` for 0.
            fn final_exponentiation(f: MillerLoopOutput<Self>) -> Option<PairingOutput<Self>> {
                output(&pairings::<Self>().final_power(&fp12_words(&f.0)))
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
                let e = with_pairs(a, b, |pairs| pairings::<Self>().pairing(pairs, Trust::Trusted));
                let e = e.unwrap_or_else(|mismatch| panic!("{mismatch}"));
                output(&e).expect("a point is off its curve or outside its subgroup")
            }
        }
    };
}

engine!(Bls12, Bls12Config, bls12);
engine!(Bn, BnConfig, bn);
