//! Finite fields chosen at run time: Fp, Fp\[t\]/(f) and GF(2ᵐ).
//!
//! Type in a field and a curve as you would in Sage or PARI, with no type to declare. An [`Element`] is a
//! [`Field`](super::Field), so everything that a [`Curve`](crate::Curve) does works over it.
//!
//! ```
//! use parabola_pairing::{Curve, field::runtime::FiniteField};
//!
//! // Example 5.1.1 of Costello's "Pairings for Beginners".
//! let k = FiniteField::extension(23, "i^2 + 1")?;
//! let curve = Curve::new(k.elements([0, 0, 0, -1, 0])?)?;
//! let p = curve.point(k.element(2)?, k.element(11)?)?;
//! let q = curve.point(k.element(21)?, k.element("12*i")?)?;
//! assert_eq!(curve.weil(3, &p, &q)?.to_string(), "15*i + 11");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Limits
//! Past these comes [`FieldError::TooLarge`], before any long computation or large allocation. Close to
//! them, the tests of p and f can take about ten seconds.
//!
//! | quantity | at most |
//! |---|---|
//! | bits of p | 4,096 |
//! | bits of the field's order, and of a term's coefficient in a text | 32,768 |
//! | degree of f, for an odd p | 1,024 |
//! | degree of f for p = 2, and of any polynomial in a text | 8,192 |
//! | bytes of a text | 131,072 |

mod binary;
mod element;
mod error;
mod finite_field;
pub(crate) mod modulus;
mod odd;
mod parse;
pub(crate) mod primality;
mod prime;
mod ring;

pub use element::Element;
pub use error::FieldError;
pub use finite_field::FiniteField;
