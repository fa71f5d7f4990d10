//! Why an input was refused.

use alloc::boxed::Box;
use core::fmt;

/// The cause of a refusal.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A point does not satisfy its curve's equation.
    NotOnCurve,
    /// A point is on the curve but outside the subgroup G1.
    NotInG1,
    /// A point is on the twist but outside the subgroup G2.
    NotInG2,
    /// Two lists that are paired item by item differ in length.
    LengthMismatch {
        /// The length of the first list.
        left: usize,
        /// The length of the second list.
        right: usize,
    },
    /// A size or a width is outside its stated limits.
    OutOfRange {
        /// The quantity, in words.
        what: &'static str,
        /// The least value allowed.
        min: usize,
        /// The greatest value allowed.
        max: usize,
    },
    /// One item of a batch was refused.
    Item {
        /// The item's position, from 0.
        index: usize,
        /// Why it was refused.
        cause: Box<Error>,
    },
}

impl Error {
    /// This error as that of item `index` of a batch.
    pub(crate) fn at(self, index: usize) -> Self {
        Self::Item { index, cause: Box::new(self) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotOnCurve => f.write_str("the point is not on the curve"),
            Self::NotInG1 => f.write_str("the point is outside the subgroup G1"),
            Self::NotInG2 => f.write_str("the point is outside the subgroup G2"),
            Self::LengthMismatch { left, right } => {
                write!(f, "the lists differ in length: {left} and {right}")
            }
            Self::OutOfRange { what, min, max } => write!(f, "{what} must be from {min} to {max}"),
            Self::Item { index, cause } => write!(f, "item {index}: {cause}"),
        }
    }
}

impl core::error::Error for Error {}
