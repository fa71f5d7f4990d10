//! The tuned pairings of the BLS12 and BN families.
//!
//! The public types call a curve's [`context`](context::context), which is a [`Tuned`](tuned::Tuned) on the
//! back end that was chosen for it: [`ate`] and [`legs`] are its chains, and [`final_power`] ends them.

mod ate;
mod context;
mod exponent;
mod family;
mod final_power;
mod fixed;
#[cfg(test)]
pub(crate) mod instruments;
mod interface;
mod known;
mod legs;
mod merge;
mod pairs;
mod parameters;
mod points;
mod prepared;
mod relations;
mod saved;
#[cfg(test)]
mod tests;
mod threads;
mod tuned;

pub use family::{Bls12, Bn};
pub use fixed::FixedP;
pub use interface::Engine;
#[cfg(feature = "bn254")]
pub use known::Bn254;
pub use known::{Bls12_381, KnownCurve, tate, weil};
pub use merge::Merge;
pub use prepared::{G1Prepared, G2Prepared};
