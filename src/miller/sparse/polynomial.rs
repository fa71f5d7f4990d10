//! Functions a(x) + y·b(x) on the curve y² = x³ + b.

use alloc::{vec, vec::Vec};

use ark_ff::Field;

/// Entry k is the coefficient of the monomial with a pole of order k at O: 1, none, x, y, x², xy, x³, ….
pub(super) struct Polynomial<F>(pub Vec<F>);

impl<F: Field> Polynomial<F> {
    /// self · other.
    pub fn mul(&self, other: &Self, b: F) -> Self {
        let terms = self.terms().flat_map(|(i, x)| other.terms().map(move |(j, y)| (i, j, x * y)));
        Self::collect(self.0.len() + other.0.len() - 1, terms, b)
    }

    /// self².
    pub fn square(&self, b: F) -> Self {
        let terms = self.terms().flat_map(|(i, x)| {
            let twice = x.double();
            let below = self.terms().take_while(move |&(j, _)| j < i);
            below.map(move |(j, y)| (i, j, twice * y)).chain([(i, i, x.square())])
        });
        Self::collect(2 * self.0.len() - 1, terms, b)
    }

    /// self / (x − x0), where the division is exact.
    pub fn over_vertical(mut self, x0: F) -> Self {
        for k in (4..self.0.len()).rev() {
            let carry = self.0[k] * x0;
            self.0[k - 2] += carry;
        }
        self.0.drain(..2);
        self
    }

    /// The orders and coefficients of the monomials.
    pub fn terms(&self) -> impl Iterator<Item = (usize, F)> {
        self.0.iter().copied().enumerate().filter(|&(k, _)| k != 1)
    }

    /// Sums the coefficients of products of monomials i and j. Where both hold y, y² = x³ + b.
    fn collect(len: usize, terms: impl Iterator<Item = (usize, usize, F)>, b: F) -> Self {
        let (mut sum, mut with_yy) = (vec![F::ZERO; len], vec![F::ZERO; len]);
        terms.for_each(|(i, j, c)| if i & j & 1 == 1 { with_yy[i + j] += c } else { sum[i + j] += c });
        for k in (6..len).step_by(2) {
            sum[k] += with_yy[k];
            sum[k - 6] += with_yy[k] * b;
        }
        Self(sum)
    }
}
