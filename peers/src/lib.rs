//! What the comparisons with other libraries share.

pub mod circuit;
pub mod to_blst;
