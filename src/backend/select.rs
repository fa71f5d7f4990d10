//! The choice of a back end.

use core::fmt;

use ark_ff::Fp12Config;

use super::Arithmetic;
use super::portable::Portable;

/// The arithmetic that a curve's pairings run on. Both give the same values.
///
/// The choice is made once for each curve, at its first use. Setting the environment variable
/// `PARABOLA_BACKEND` to `portable` before then forces [`Backend::Portable`].
///
/// ```
/// use parabola_pairing::{Bls12_381, Engine};
///
/// println!("running on the {} back end", Bls12_381::backend());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Backend {
    /// Residue arithmetic on AVX-512 IFMA.
    Ifma,
    /// Scalar arithmetic, for every CPU and curve.
    Portable,
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Ifma => "ifma",
            Self::Portable => "portable",
        })
    }
}

/// Something to build on whichever arithmetic is chosen for the tower `T`.
pub(crate) trait WithArithmetic<T> {
    /// What is built.
    type Output;

    /// Builds it.
    fn with<A: Arithmetic<Tower = T>>(&self, arithmetic: A) -> Self::Output;
}

/// Builds on the fastest arithmetic that this CPU has for the tower `T`.
///
/// A back end leaks its constants, so call this once for each tower.
pub(crate) fn select<T: Fp12Config, W: WithArithmetic<T>>(builder: &W) -> W::Output {
    #[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx512ifma")))]
    if !portable_is_forced()
        && let Some(output) = super::rns::on_avx512(builder)
    {
        return output;
    }
    builder.with(Portable::new())
}

#[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx512ifma")))]
fn portable_is_forced() -> bool {
    #[cfg(feature = "std")]
    if let Ok(name) = std::env::var("PARABOLA_BACKEND") {
        return name.trim().eq_ignore_ascii_case("portable");
    }
    false
}
