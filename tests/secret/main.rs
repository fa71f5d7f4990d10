//! The module `secret`, on the back end that `PARABOLA_BACKEND` and the CPU select.
//!
//! These test its values. `.ci/memcheck` checks that it is constant-time.

mod curves;
mod examples;
mod values;
#[path = "../support/vectors.rs"]
mod vectors;

macro_rules! on_each {
    ($($(#[$condition:meta])? $name:ident $engine:ty,)*) => {$(
        $(#[$condition])?
        mod $name {
            on_each!(@tests $engine: multiples pairings powers);
        }
    )*};
    (@tests $engine:ty: $($test:ident)*) => {$(
        #[test]
        fn $test() {
            crate::values::$test::<$engine>();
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
