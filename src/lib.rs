//! Tate, Weil and optimal ate pairings by Miller's algorithm with parabola steps.
#![cfg_attr(not(any(feature = "std", test)), no_std)]

extern crate alloc;

mod backend;
pub mod chain;
mod curve;
#[cfg(feature = "ecm")]
pub mod ecm;
mod engine;
mod error;
pub mod field;
pub mod miller;
mod pairing;

pub use backend::Backend;
pub use curve::*;
pub use engine::*;
pub use error::*;
pub use pairing::*;
