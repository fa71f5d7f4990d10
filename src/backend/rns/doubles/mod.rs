//! Residues on doubles, which hold every integer up to 2⁵³ and which every vector unit multiplies at full rate.
//!
//! A base has twelve or sixteen moduli of under 25 bits. Residues are signed and centred, so a subtraction needs no
//! pad and a product has no high half. Every operation is exact but the rounding of a quotient, which only needs to be
//! near; so it does not matter whether a multiply-add is fused.

#[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx2")))]
pub(crate) mod avx2;
#[cfg(test)]
pub(crate) mod checked;
mod lanes;
mod method;
#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
pub(crate) mod neon;
mod residues;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub(crate) mod simd128;

#[cfg(test)]
pub(super) use method::Doubles;
