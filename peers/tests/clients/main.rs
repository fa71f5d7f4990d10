//! Other people's crates, unchanged, on this library.

mod arkworks;
mod snarkjs;
#[path = "../../../tests/support/vectors.rs"]
mod vectors;
