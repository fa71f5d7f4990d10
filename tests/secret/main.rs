//! The module `secret`, on the back end that `PARABOLA_BACKEND` and the CPU select.
//!
//! These test its values and its wiping. `.ci/memcheck` checks that it is constant-time.

mod curves;
mod examples;
mod values;
#[path = "../support/vectors.rs"]
mod vectors;
mod wiping;

macro_rules! on_each {
    ($($(#[$condition:meta])? $name:ident $engine:ty,)*) => {$(
        $(#[$condition])?
        mod $name {
            on_each!(@tests $engine: values::multiples values::pairings values::powers wiping::scalars_are_wiped);
        }
    )*};
    (@tests $engine:ty: $($module:ident::$test:ident)*) => {$(
        #[test]
        fn $test() {
            crate::$module::$test::<$engine>();
        }
    )*};
}

on_each! {
    bls12_381 parabola_pairing::Bls12_381,
    bls12_381_drop_in parabola_pairing::bls12_381::Bls12_381,
    #[cfg(feature = "bn254")]
    bn254 parabola_pairing::Bn254,
    #[cfg(feature = "bn254")]
    bn254_drop_in parabola_pairing::bn254::Bn254,
}
