//! Tate, Weil and optimal ate pairings by Miller's algorithm with parabola steps.
#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

pub mod chain;
mod curve;
#[cfg(feature = "ecm")]
pub mod ecm;
mod error;
pub mod field;
pub mod miller;
mod pairing;

pub use curve::*;
pub use error::*;
pub use pairing::*;
