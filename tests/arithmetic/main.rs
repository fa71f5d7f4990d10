//! Run-time fields, batches of scalar multiplications, and factoring.

mod batch;
#[cfg(feature = "ecm")]
mod factor_example;
#[cfg(feature = "ecm")]
mod factoring;
mod field_errors;
mod fields;
mod gaussian;
mod pari_vectors;
mod worked_examples;

type Outcome = Result<(), Box<dyn std::error::Error>>;
