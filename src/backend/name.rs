//! The back ends, by name.

use core::fmt;

/// The arithmetic that a curve runs on. All give the same values.
///
/// The fastest that the CPU has is chosen once for each curve, at its first use. Setting the environment variable
/// `PARABOLA_BACKEND` to a back end's name before then asks for that one. One that the CPU lacks is never used.
///
/// ```
/// use parabola_pairing::{Bls12_381, Engine};
///
/// println!("running on the {} back end", Bls12_381::backend());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// `ifma`: residues on the 52-bit multipliers of AVX-512 IFMA.
    Ifma,
    /// `portable`: scalar arithmetic, for every CPU and curve.
    Portable,
    /// `avx2`: residues on doubles, with AVX2 and FMA.
    Avx2,
    /// `neon`: residues on doubles, on 64-bit ARM.
    Neon,
    /// `simd128`: residues on doubles, in WebAssembly that is compiled with that target feature.
    Simd128,
}

impl Backend {
    /// The fastest first.
    pub(super) const ALL: [Self; 5] = [Self::Ifma, Self::Avx2, Self::Neon, Self::Simd128, Self::Portable];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Ifma => "ifma",
            Self::Portable => "portable",
            Self::Avx2 => "avx2",
            Self::Neon => "neon",
            Self::Simd128 => "simd128",
        }
    }
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
