//! Run-time fields, setting a problem up, batches of scalar multiplications, and factoring.

mod batch;
#[cfg(feature = "ecm")]
mod factor_example;
#[cfg(feature = "ecm")]
mod factoring;
mod field_errors;
mod fields;
mod gaussian;
mod lines;
mod notation;
mod pari_vectors;
mod setup;
mod setup_errors;
mod worked_examples;

type Outcome = Result<(), Box<dyn std::error::Error>>;
