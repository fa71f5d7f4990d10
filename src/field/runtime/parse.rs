//! Reads integers and polynomials as Sage and PARI print them.
//!
//! ```text
//! sum   = [sign] term {sign term}
//! term  = power {["*"] power}          "*" is optional only before the variable
//! power = (integer | variable) [("^" | "**") integer]
//! ```

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt::{self, Display, Write};

use num_bigint::{BigInt, BigUint};
use num_traits::{One, Pow};

use super::error::{FieldError, Limit};

/// Which variable a text may use.
#[derive(Clone, Copy)]
pub(super) enum Variable<'a> {
    None,
    Named(&'a str),
    /// Whichever it names first.
    Any,
}

/// A polynomial over the integers.
pub(super) struct Polynomial {
    /// From the constant term up; never empty.
    pub coefficients: Vec<BigInt>,
    pub variable: Option<String>,
}

/// Reads an integer, such as `2^255 - 19`.
pub(super) fn integer(value: &dyn Display) -> Result<BigInt, FieldError> {
    Ok(polynomial(value, Variable::None)?.coefficients.swap_remove(0))
}

/// Reads a polynomial, such as `u^4 - 4u^2 + 5`.
pub(super) fn polynomial(value: &dyn Display, variable: Variable<'_>) -> Result<Polynomial, FieldError> {
    let mut text = Text::default();
    let written = write!(text, "{value}");
    Limit::TEXT.check(text.offered)?;
    written.map_err(|_| FieldError::Syntax { position: text.offered })?;

    let mut parser = Parser { text: &text.kept, position: 0, variable };
    let coefficients = parser.sum()?;
    let variable = if let Variable::Named(name) = parser.variable { Some(name.into()) } else { None };
    Ok(Polynomial { coefficients, variable })
}

/// A string that stops growing at the limit.
#[derive(Default)]
struct Text {
    kept: String,
    offered: usize,
}

impl Write for Text {
    fn write_str(&mut self, more: &str) -> fmt::Result {
        self.offered = self.offered.saturating_add(more.len());
        Limit::TEXT.check(self.offered).map_err(|_| fmt::Error)?;
        self.kept.write_str(more)
    }
}

struct Parser<'a> {
    text: &'a str,
    position: usize,
    variable: Variable<'a>,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Result<Vec<BigInt>, FieldError> {
        let mut coefficients = Vec::new();
        let mut negative = self.sign().unwrap_or(false);
        loop {
            let (coefficient, degree) = self.term()?;
            coefficients.resize(coefficients.len().max(degree + 1), BigInt::ZERO);
            coefficients[degree] += if negative { -BigInt::from(coefficient) } else { coefficient.into() };
            match self.sign() {
                Some(next) => negative = next,
                None if self.rest().is_empty() => return Ok(coefficients),
                None => return Err(FieldError::Syntax { position: self.position }),
            }
        }
    }

    /// Whether the next sign, if there is one, is a minus.
    fn sign(&mut self) -> Option<bool> {
        if self.eat("+") { Some(false) } else { (self.eat("-") || self.eat("−")).then_some(true) }
    }

    /// The coefficient and degree of a monomial.
    fn term(&mut self) -> Result<(BigUint, usize), FieldError> {
        let (mut coefficient, mut degree) = (BigUint::one(), 0);
        loop {
            if self.at_variable() {
                self.variable()?;
                degree = Limit::DEGREE.check(self.exponent()? + degree)?;
            } else {
                let (base, exponent) = (self.integer()?, self.exponent()?);
                // A lower bound first, so that a power is refused before it is computed.
                Limit::ORDER_BITS.check(&exponent * base.bits().saturating_sub(1))?;
                coefficient *= Pow::pow(base, exponent);
                Limit::ORDER_BITS.check(coefficient.bits())?;
            }
            if !self.eat("*") && !self.at_variable() {
                return Ok((coefficient, degree));
            }
        }
    }

    fn exponent(&mut self) -> Result<BigUint, FieldError> {
        if self.eat("^") || self.eat("**") { self.integer() } else { Ok(BigUint::one()) }
    }

    fn integer(&mut self) -> Result<BigUint, FieldError> {
        let radix = if self.eat("0x") || self.eat("0X") { 16 } else { 10 };
        let digits = self.take_while(|c| c.is_digit(radix) || c == '_');
        BigUint::parse_bytes(digits.as_bytes(), radix)
            .ok_or(FieldError::Syntax { position: self.position - digits.len() })
    }

    fn variable(&mut self) -> Result<(), FieldError> {
        let position = self.position;
        let name = self.take_while(|c| c.is_alphanumeric() || c == '_');
        match self.variable {
            Variable::Any => self.variable = Variable::Named(name),
            Variable::Named(known) if known == name => {}
            _ => return Err(FieldError::UnknownVariable { position }),
        }
        Ok(())
    }

    fn at_variable(&mut self) -> bool {
        self.rest().starts_with(char::is_alphabetic)
    }

    fn eat(&mut self, token: &str) -> bool {
        let found = self.rest().starts_with(token);
        self.position += if found { token.len() } else { 0 };
        found
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.len() - rest.trim_start_matches(wanted).len();
        self.position += length;
        &rest[..length]
    }

    /// Skips white space and returns the unread text.
    fn rest(&mut self) -> &'a str {
        let rest = self.text[self.position..].trim_start();
        self.position = self.text.len() - rest.len();
        rest
    }
}
