//! What follows from a curve's seed: chains, exponents and endomorphisms. It is all integers, on no back end.

pub(crate) mod chains;
pub(crate) mod exponent;
pub(crate) mod lattice;
mod member;
mod relations;
#[cfg(test)]
mod tests;
pub(crate) mod windows;

pub use member::{Kind, Twist};
pub(crate) use member::{Member, integer};
pub(crate) use relations::{Relations, Side};
