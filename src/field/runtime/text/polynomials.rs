//! The value of a text as a polynomial over a field.

use alloc::collections::BTreeMap;

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use super::expression::{Domain, Elements, Operator};
use crate::field::runtime::element::Element;
use crate::field::runtime::error::{FieldError, Limit};
use crate::field::runtime::finite_field::FiniteField;

/// The coefficients that are not zero, by their degree.
type Terms = BTreeMap<usize, Element>;

/// K\[x\], where x is the variable after those of K. A division must be exact.
pub(super) struct Polynomials<'a> {
    k: Elements<'a>,
    /// The products of terms so far, each counted once for each word of |K|.
    work: u64,
}

impl<'a> Polynomials<'a> {
    pub fn over(k: &'a FiniteField) -> Self {
        Self { k: Elements(k), work: 0 }
    }

    /// Counts `products` before they are computed.
    fn spend(&mut self, products: usize) -> Result<(), FieldError> {
        self.work += products as u64 * self.k.0.order().bits().div_ceil(64);
        Limit::EXPANSION.check(self.work).map(drop)
    }

    fn mul(&mut self, a: &Terms, b: &Terms) -> Result<Terms, FieldError> {
        Limit::DEGREE.check(degree(a) + degree(b))?;
        self.spend((a.len() * b.len()).saturating_sub(1))?;
        let mut product = Terms::new();
        for (i, a) in a {
            add(&mut product, b.iter().map(|(j, b)| (i + j, a * b)));
        }
        Ok(product)
    }

    fn div(&mut self, mut a: Terms, b: &Terms, position: usize) -> Result<Terms, FieldError> {
        let reciprocal = b.last_key_value().ok_or(FieldError::DivisionByZero)?.1.inverse()?;
        let mut quotient = Terms::new();
        while let Some((top, lead)) = a.last_key_value() {
            let (i, c) =
                (top.checked_sub(degree(b)).ok_or(FieldError::Inexact { position })?, lead * &reciprocal);
            self.spend(b.len())?;
            add(&mut a, b.iter().map(|(j, b)| (i + j, -(b * &c))));
            quotient.insert(i, c);
        }
        Ok(quotient)
    }
}

impl Domain for Polynomials<'_> {
    type Value = Terms;

    fn characteristic(&self) -> Option<&BigUint> {
        self.k.characteristic()
    }

    fn integer(&self, n: &BigUint) -> Terms {
        term(0, self.k.integer(n))
    }

    fn variable(&self, index: usize) -> Option<Terms> {
        Some(self.k.variable(index).map_or_else(|| term(1, self.k.0.one()), |constant| term(0, constant)))
    }

    fn apply(&mut self, mut a: Terms, operator: Operator, b: Terms) -> Result<Terms, FieldError> {
        match operator {
            Operator::Add => add(&mut a, b),
            Operator::Sub => add(&mut a, b.into_iter().map(|(i, c)| (i, -c))),
            Operator::Mul => return self.mul(&a, &b),
            Operator::Div { position } => return self.div(a, &b, position),
        }
        Ok(a)
    }

    fn pow(&mut self, mut base: Terms, exponent: &BigInt, position: usize) -> Result<Terms, FieldError> {
        let (one, size) = (term(0, self.k.0.one()), exponent.magnitude());
        if exponent.is_negative() {
            base = self.div(one.clone(), &base, position)?;
        }
        let degree = Limit::DEGREE.check(size * degree(&base))?;
        if base.len() <= 1 {
            let c = base.into_values().next().unwrap_or_else(|| self.k.0.zero());
            return Ok(term(degree, c.pow(size)?));
        }
        (0..size.bits()).rev().try_fold(one, |power, i| {
            let square = self.mul(&power, &power)?;
            if size.bit(i) { self.mul(&square, &base) } else { Ok(square) }
        })
    }
}

fn term(degree: usize, c: Element) -> Terms {
    Some((degree, c)).into_iter().filter(|(_, c)| !c.is_zero()).collect()
}

/// The degree, or 0 for zero.
fn degree(a: &Terms) -> usize {
    a.last_key_value().map_or(0, |(&degree, _)| degree)
}

fn add(sum: &mut Terms, terms: impl IntoIterator<Item = (usize, Element)>) {
    for (i, c) in terms {
        if sum.entry(i).and_modify(|sum| *sum += &c).or_insert(c).is_zero() {
            sum.remove(&i);
        }
    }
}
