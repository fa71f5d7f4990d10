//! Every call against arkworks, as a plain program: `.ci/aarch64` runs it under qemu, and `.ci/wasm` in node.
//!
//! The first failure ends it. The scripts check the back end that it names.

mod fields;
#[path = "../host.rs"]
mod host;
mod pairings;

use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::UniformRand;
use ark_std::rand::Rng;
use parabola_pairing::{Bls12, Bls12_381, Bn254, Engine};

type Bls12_377 = Bls12<ark_bls12_377::Config>;

/// Each generic test on each of its types, with its name.
macro_rules! tests {
    ($($module:ident::$test:ident $(on $($on:ty),+)?;)*) => {
        [$(tests!(@each $module $test $($($on),+)?)),*].concat()
    };
    (@each $module:ident $test:ident) => {
        vec![(stringify!($test), "", $module::$test as fn())]
    };
    (@each $module:ident $test:ident $($on:ty),+) => {
        vec![$((stringify!($test), stringify!($on), $module::$test::<$on> as fn())),+]
    };
}

fn main() {
    host::show_panics();
    let backend = Bls12_381::backend();
    assert_eq!([Bn254::backend(), Bls12_377::backend()], [backend; 2]);
    host::say(&format!("back end: {backend}"));

    let tests = tests! {
        pairings::values_are_arkworks on Bls12_381, Bn254, Bls12_377;
        pairings::reuse_builds_a_table on Bls12_381, Bn254, Bls12_377;
        pairings::products_are_arkworks on Bls12_381, Bn254, Bls12_377;
        pairings::tate_and_weil_are_powers_of_arkworks on Bls12_381, Bn254, Bls12_377;
        pairings::bad_points_are_refused on Bls12_381, Bn254, Bls12_377;
        fields::a_quartic_extension_gives_the_published_pairings;
        fields::the_base_point_of_b163_has_its_published_order;
    };
    for (name, on, test) in &tests {
        host::say(&format!("{name} {on}"));
        test();
    }
    host::say(&format!("{} passed, 0 failed", tests.len()));
}

/// A random point of the whole curve, which is almost never in the subgroup unless the cofactor is 1.
fn on_curve<C: SWCurveConfig>(rng: &mut impl Rng) -> Affine<C> {
    core::iter::repeat_with(|| C::BaseField::rand(rng))
        .find_map(|x| Affine::get_point_from_x_unchecked(x, true))
        .unwrap()
}

/// A point of y² = x³ + 64b that is the image of `point`, so that it has the same order.
fn off_curve<C: SWCurveConfig>(point: Affine<C>) -> Affine<C> {
    Affine::new_unchecked(point.x * C::BaseField::from(4u8), point.y * C::BaseField::from(8u8))
}
