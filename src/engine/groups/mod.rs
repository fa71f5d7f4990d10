//! The calls on G1 and G2, on arkworks' points.

mod batch;
pub(crate) mod decoding;
pub(crate) mod hooks;
mod interface;
mod layouts;
pub(crate) mod maps;
pub(super) mod multiples;
pub(super) mod sums;

pub use batch::{batch_mul, batch_mul_each};
pub use interface::{G1, G2, Group};
