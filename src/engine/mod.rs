//! The public types of the BLS12 and BN families, and the one crossing to a curve's back end.
//!
//! A call turns arkworks' elements into [`words`], and hands them to the curve's [`context`].

mod arkworks;
mod compiled;
mod context;
mod family;
mod fixed;
pub(crate) mod groups;
#[cfg(feature = "__instruments")]
pub mod instruments;
mod interface;
mod known;
mod merge;
mod pairs;
mod points;
mod prepared;
mod saved;
mod words;

#[cfg(test)]
pub(crate) use context::{member, options};
#[cfg(feature = "secret")]
pub(crate) use context::{secret_pairings, secret_points};
#[cfg(feature = "bn254")]
pub use family::Bn254;
#[cfg(feature = "secret")]
pub(crate) use family::Family;
pub use family::{Bls12, Bls12_381, Bn};
pub use fixed::FixedP;
pub use interface::Engine;
pub(crate) use known::Sealed;
pub use known::{KnownCurve, tate, weil};
pub use merge::Merge;
pub use prepared::{G1Prepared, G2Prepared};
#[cfg(feature = "secret")]
pub(crate) use words::from_fp12_words;
#[cfg(any(feature = "secret", test))]
pub(crate) use words::{fp12_words, from_words, words_of};
