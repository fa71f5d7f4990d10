//! The groups of BLS12-381, each with the same calls in this library and in blst.

use core::fmt::Debug;
use core::ptr::null;

use ark_ec::CurveConfig;
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::{BigInteger, PrimeField};
use blst::*;
use parabola_pairing::bls12_381::{self, Bls12_381, Fr};
use parabola_pairing::group::{self, Group};

use crate::to_blst;

pub type G1 = group::G1<Bls12_381>;
pub type G2 = group::G2<Bls12_381>;

/// The field of a group's coordinates.
pub type Base<G> = <<G as Group>::Config as CurveConfig>::BaseField;

/// A group's hashing, and blst's calls on its own types.
pub trait Twin: Group<Config: SWCurveConfig<ScalarField = Fr>> {
    const NAME: &str;
    type BlstAffine: Copy + Debug + PartialEq;
    type BlstPoint: Copy;

    fn hash(message: &[u8], domain: &[u8]) -> Affine<Self::Config>;
    fn hash_many(messages: &[Vec<u8>], domain: &[u8]) -> Vec<Affine<Self::Config>>;
    fn map(u: Base<Self>) -> Affine<Self::Config>;

    fn to_blst(p: &Affine<Self::Config>) -> Self::BlstAffine;
    fn blst_projective(p: &Self::BlstAffine) -> Self::BlstPoint;
    fn blst_affine(p: &Self::BlstPoint) -> Self::BlstAffine;
    /// With an endomorphism, so only for a point of the subgroup. Scalars are little-endian.
    fn blst_mul(p: &Self::BlstPoint, k: &[u8; 32]) -> Self::BlstPoint;
    fn blst_mul_outside(p: &Self::BlstPoint, k: &[u8; 32]) -> Self::BlstPoint;
    fn blst_msm(points: &[Self::BlstAffine], scalars: &[[u8; 32]]) -> Self::BlstPoint;
    fn blst_is_in_group(p: &Self::BlstAffine) -> bool;
    /// Reads a compressed point, and tests its subgroup.
    fn blst_decode(bytes: &[u8]) -> Option<Self::BlstAffine>;
    fn blst_hash(message: &[u8], domain: &[u8]) -> Self::BlstAffine;
    fn blst_map(u: Base<Self>) -> Self::BlstAffine;
}

/// A scalar as blst takes it.
pub fn little_endian(k: &Fr) -> [u8; 32] {
    k.into_bigint().to_bytes_le().try_into().expect("a scalar has four limbs")
}

/// Calls a function of blst that writes its result through its first argument.
macro_rules! output {
    ($function:ident($($argument:expr),*)) => {{
        let mut output = Default::default();
        // SAFETY: each pointer is a reference, comes with its length, or is a null that blst allows.
        unsafe { $function(&mut output, $($argument),*) };
        output
    }};
}

macro_rules! twin {
    (
        $group:ident, $size:literal, $hash:ident, $hash_many:ident, $map:ident, $point:ident, $field:ident;
        $affine:ident, $projective:ident, $from_affine:ident, $to_affine:ident, $mult:ident,
        $unchecked_mult:ident, $in_group:ident, $uncompress:ident, $blst_hash:ident, $blst_map:ident
    ) => {
        impl Twin for $group {
            const NAME: &str = stringify!($group);
            type BlstAffine = $affine;
            type BlstPoint = $projective;

            fn hash(message: &[u8], domain: &[u8]) -> Affine<Self::Config> {
                bls12_381::$hash(message, domain)
            }

            fn hash_many(messages: &[Vec<u8>], domain: &[u8]) -> Vec<Affine<Self::Config>> {
                bls12_381::$hash_many(messages, domain)
            }

            fn map(u: Base<Self>) -> Affine<Self::Config> {
                bls12_381::$map(u)
            }

            fn to_blst(p: &Affine<Self::Config>) -> $affine {
                to_blst::$point(p)
            }

            fn blst_projective(p: &$affine) -> $projective {
                output!($from_affine(p))
            }

            fn blst_affine(p: &$projective) -> $affine {
                output!($to_affine(p))
            }

            fn blst_mul(p: &$projective, k: &[u8; 32]) -> $projective {
                output!($mult(p, k.as_ptr(), 255))
            }

            fn blst_mul_outside(p: &$projective, k: &[u8; 32]) -> $projective {
                output!($unchecked_mult(p, k.as_ptr(), 255))
            }

            fn blst_msm(points: &[$affine], scalars: &[[u8; 32]]) -> $projective {
                points.mult(scalars.as_flattened(), 255)
            }

            fn blst_is_in_group(p: &$affine) -> bool {
                // SAFETY: the pointer is a reference.
                unsafe { $in_group(p) }
            }

            fn blst_decode(bytes: &[u8]) -> Option<$affine> {
                let (bytes, mut point): (&[u8; $size], _) = (bytes.try_into().ok()?, $affine::default());
                // SAFETY: blst reads as many bytes as the array has.
                let status = unsafe { $uncompress(&mut point, bytes.as_ptr()) };
                (status == BLST_ERROR::BLST_SUCCESS && Self::blst_is_in_group(&point)).then_some(point)
            }

            fn blst_hash(message: &[u8], domain: &[u8]) -> $affine {
                let (m, d) = (message, domain);
                Self::blst_affine(&output!($blst_hash(m.as_ptr(), m.len(), d.as_ptr(), d.len(), null(), 0)))
            }

            fn blst_map(u: Base<Self>) -> $affine {
                Self::blst_affine(&output!($blst_map(&to_blst::$field(u), null())))
            }
        }
    };
}

twin! {
    G1, 48, hash_to_g1, hash_many_to_g1, map_to_g1, g1, fp;
    blst_p1_affine, blst_p1, blst_p1_from_affine, blst_p1_to_affine, blst_p1_mult, blst_p1_unchecked_mult,
    blst_p1_affine_in_g1, blst_p1_uncompress, blst_hash_to_g1, blst_map_to_g1
}

twin! {
    G2, 96, hash_to_g2, hash_many_to_g2, map_to_g2, g2, fp2;
    blst_p2_affine, blst_p2, blst_p2_from_affine, blst_p2_to_affine, blst_p2_mult, blst_p2_unchecked_mult,
    blst_p2_affine_in_g2, blst_p2_uncompress, blst_hash_to_g2, blst_map_to_g2
}
