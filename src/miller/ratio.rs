//! Quotients whose numerator and denominator are kept apart.

use crate::curve::frame::invert;
use crate::field::Field;

/// A quotient of non-zero elements. `None` is a 1 that costs no multiplication.
#[derive(Clone, Debug)]
pub(crate) struct Ratio<F> {
    pub(super) numerator: Option<F>,
    pub(super) denominator: Option<F>,
}

impl<F: Field> Ratio<F> {
    pub const ONE: Self = Self { numerator: None, denominator: None };

    pub fn square(&mut self) {
        for part in [&mut self.numerator, &mut self.denominator].into_iter().flatten() {
            *part = part.square();
        }
    }

    pub fn multiply(&mut self, other: &Self) {
        multiply(&mut self.numerator, other.numerator.as_ref());
        multiply(&mut self.denominator, other.denominator.as_ref());
    }

    pub fn divide(&mut self, other: &Self) {
        multiply(&mut self.numerator, other.denominator.as_ref());
        multiply(&mut self.denominator, other.numerator.as_ref());
    }

    /// The one division.
    pub fn value(mut self, one: F) -> F {
        multiply(&mut self.numerator, self.denominator.as_ref().map(invert).as_ref());
        self.numerator.unwrap_or(one)
    }
}

fn multiply<F: Field>(product: &mut Option<F>, factor: Option<&F>) {
    match (product.as_mut(), factor) {
        (Some(product), Some(factor)) => *product *= factor,
        (None, _) => *product = factor.cloned(),
        (_, None) => {}
    }
}
