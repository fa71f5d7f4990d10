//! Functions a(x) + y·b(x) on a curve y² = x³ + b.

use alloc::{vec, vec::Vec};

use crate::backend::formula::Value;
use crate::backend::{Arithmetic, Element};
use crate::tuned::equation::Equation;

/// Coefficients, from the constant up.
type Coefficients<A, const D: usize> = Vec<[Element<A, D>; 1]>;

/// The function `even`(x) + y·`odd`(x). Its monomials 1, x, y, x², xy, x³, … have poles at O of order 0, 2, 3, 4, ….
pub(super) struct CurveFunction<A: Arithmetic, const D: usize> {
    even: Coefficients<A, D>,
    odd: Coefficients<A, D>,
}

impl<A: Arithmetic, const D: usize> CurveFunction<A, D> {
    /// The line or parabola with these coefficients of 1, x, y and x².
    pub fn new(terms: &[Element<A, D>]) -> Self {
        let even = terms[..2].iter().chain(&terms[3..]);
        Self { even: even.map(|&c| [c]).collect(), odd: vec![[terms[2]]] }
    }

    /// The order of the pole at O, which is also the number of coefficients.
    pub fn order(&self) -> usize {
        self.even.len() + self.odd.len()
    }

    /// The orders and coefficients of the monomials.
    pub fn terms(&self) -> impl Iterator<Item = (usize, &Element<A, D>)> {
        let orders = (0..=self.order()).filter(|&k| k != 1);
        orders.map(|k| (k, if k % 2 == 0 { &self.even[k / 2][0] } else { &self.odd[k / 2 - 1][0] }))
    }

    /// self · other.
    pub fn mul(&self, other: &Self, Equation { arithmetic, b, .. }: &Equation<A, D>) -> Self {
        let (order, zero) = (self.order() + other.order(), [[arithmetic.zero(); D]]);
        let (mut even, mut odd) = (vec![zero; order / 2 + 1], vec![zero; (order - 1) / 2]);
        let add_product = |sum: &mut [_], x: &[[Element<A, D>; 1]], y: &[_]| {
            x.iter().enumerate().for_each(|(i, [k])| add_multiple(*arithmetic, &mut sum[i..], k, y));
        };
        // Where both hold y, y² = x³ + b.
        let mut with_yy = vec![zero; self.odd.len() + other.odd.len() - 1];
        add_product(&mut with_yy, &other.odd, &self.odd);
        even[3..][..with_yy.len()].copy_from_slice(&with_yy);
        add_multiple(*arithmetic, &mut even, b, &with_yy);
        add_product(&mut even, &other.even, &self.even);
        add_product(&mut odd, &other.odd, &self.even);
        add_product(&mut odd, &other.even, &self.odd);
        Self { even, odd }
    }

    /// self / (x − x0), where the division is exact.
    #[inline(never)]
    pub fn over_vertical(mut self, arithmetic: A, x0: &Element<A, D>) -> Self {
        for part in [&mut self.even, &mut self.odd] {
            for k in (2..part.len()).rev() {
                let (low, high) = part.split_at_mut(k);
                add_multiple(arithmetic, &mut low[k - 1..], x0, &high[..1]);
            }
            part.remove(0);
        }
        self
    }
}

/// sum ← sum + k·x, as far as x goes.
#[inline(never)]
fn add_multiple<A: Arithmetic, const D: usize>(
    arithmetic: A,
    sum: &mut [[Element<A, D>; 1]],
    k: &Element<A, D>,
    x: &[[Element<A, D>; 1]],
) {
    arithmetic.update_each(
        &mut sum[..x.len()],
        #[inline(always)]
        |at, i, [sum]| [(Value::load(at, k) * Value::load(at, &x[i][0])).plus(1, Value::load(at, sum))],
    );
}
