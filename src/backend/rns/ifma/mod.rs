//! Residues on the 52-bit multipliers of AVX-512 IFMA.
//!
//! A base has up to eight moduli just below a power of two, so an element is two vectors, and a product is four
//! multiply-adds.

#[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx512ifma")))]
pub(crate) mod avx512;
#[cfg(test)]
pub(crate) mod checked;
#[cfg(feature = "__instruments")]
pub(crate) mod emulated;
mod lanes;
mod method;
mod residues;

#[cfg(test)]
pub(super) use method::Ifma;
