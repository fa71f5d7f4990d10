//! Prints fields and elements, in a form that reads back.

use core::fmt::{self, Debug, Display};

use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::field::runtime::element::Element;
use crate::field::runtime::finite_field::FiniteField;

/// `F23`, or `F23[i]/(i^2 + 1)`.
impl Display for FiniteField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "F{}", self.characteristic())?;
        let Some(t) = self.names().next() else { return Ok(()) };
        write!(f, "[{t}]/(")?;
        print(self, self.polynomial(), f)?;
        f.write_str(")")
    }
}

impl Debug for FiniteField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.parts() {
            Ok((k, a)) => print(k, &k.ring().coefficients(a), f),
            Err(cause) => write!(f, "undefined ({cause})"),
        }
    }
}

impl Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// Prints a polynomial in the field's variable, as Sage and PARI do.
fn print(k: &FiniteField, coefficients: &[BigUint], f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let t = k.names().next().unwrap_or_default();
    let mut separator = "";
    for (degree, c) in coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
        match (degree, c.is_one()) {
            (0, _) => write!(f, "{separator}{c}"),
            (1, true) => write!(f, "{separator}{t}"),
            (1, false) => write!(f, "{separator}{c}*{t}"),
            (_, true) => write!(f, "{separator}{t}^{degree}"),
            (_, false) => write!(f, "{separator}{c}*{t}^{degree}"),
        }?;
        separator = " + ";
    }
    if separator.is_empty() { f.write_str("0") } else { Ok(()) }
}
