//! The fields that curves are defined over.

pub mod runtime;
