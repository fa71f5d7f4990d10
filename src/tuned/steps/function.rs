//! Lines and parabolas, and their values at a point.

use core::array::from_mut;

use crate::backend::{Arithmetic, Element, eval};
use crate::tuned::equation::Coordinates;

/// The line μ·y − `slope`·x + `constant`, on the curve that the step leaves.
pub(super) struct Line<'a, A: Arithmetic, const D: usize> {
    pub mu: &'a Element<A, D>,
    pub mu2: &'a Element<A, D>,
    pub slope: &'a Element<A, D>,
    pub constant: &'a Element<A, D>,
}

/// The parabola (x − x1)(x − x4 + s·λ2) − s·(y − y1), on the curve that the step reaches.
pub(super) struct Parabola<'a, A: Arithmetic, const D: usize> {
    pub mu: &'a Element<A, D>,
    pub mu2: &'a Element<A, D>,
    pub x1: &'a Element<A, D>,
    /// s·λ2 − x4.
    pub shift: &'a Element<A, D>,
    pub half_s: &'a Element<A, D>,
    /// The value at (0, 0).
    pub constant: &'a Element<A, D>,
}

/// The function of a step, with the step's scale μ and its square.
pub(super) enum Function<'a, A: Arithmetic, const D: usize> {
    /// Here `mu` and `mu2` hold half of μ and of μ².
    Tangent(Line<'a, A, D>),
    Chord(Line<'a, A, D>),
    Parabola(Parabola<'a, A, D>),
}

/// An evaluation point, which follows the running point from curve to isomorphic curve.
pub(super) struct Probe<A: Arithmetic, const E: usize> {
    arithmetic: A,
    pub x: Element<A, E>,
    y: Element<A, E>,
    terms: [Element<A, E>; 4],
}

impl<A: Arithmetic, const E: usize> Probe<A, E> {
    pub fn new(arithmetic: A, &[x, y]: &Coordinates<A, E>) -> Self {
        Self { arithmetic, x, y, terms: [[arithmetic.zero(); E]; 4] }
    }

    /// The terms of the next step's function here, in the order 1, x, y and, for a parabola, x².
    #[inline(never)]
    pub fn evaluate<const D: usize>(&mut self, function: Function<A, D>) -> &[Element<A, E>] {
        let count = if matches!(function, Function::Parabola(_)) { 4 } else { 3 };
        A::run(
            #[inline(always)]
            || match function {
                Function::Tangent(line) => self.line::<D, 2>(line),
                Function::Chord(line) => self.line::<D, 1>(line),
                Function::Parabola(parabola) => self.parabola(parabola),
            },
        );
        &self.terms[..count]
    }

    /// Evaluates a line whose μ and μ² are `K` times the stored ones.
    #[inline(always)]
    fn line<const D: usize, const K: u32>(&mut self, Line { mu, mu2, slope, constant }: Line<A, D>) {
        let Self { arithmetic, x, y, terms: [one_term, others @ ..] } = self;
        eval!(
            arithmetic,
            others = |x, y, mu, mu2, slope| [-slope.scale(x), K * mu.scale(y), K * mu2.scale(x)]
        );
        let ([_, y_term, next_x], next_y) = (others, from_mut(y));
        eval!(arithmetic, next_y = |mu2, y_term| [K * mu2.scale(y_term)]);
        *x = *next_x;
        one_term[..D].copy_from_slice(constant);
    }

    #[inline(always)]
    fn parabola<const D: usize>(
        &mut self,
        Parabola { mu, mu2, x1, shift, half_s, constant }: Parabola<A, D>,
    ) {
        let Self { arithmetic, x, y, terms: [one_term, x_term, y_term, xx_term] } = self;
        let y_mu;
        [*x, y_mu] = eval!(arithmetic, |x, y, mu, mu2| [mu2.scale(x), mu.scale(y)]);
        [*y, *x_term, *xx_term] =
            eval!(arithmetic, |x, y_mu, mu2, x1, shift| [mu2.scale(y_mu), (shift - x1).scale(x), x.square()]);
        let y_term = from_mut(y_term);
        eval!(arithmetic, y_term = |half_s, y| [-(2 * half_s.scale(y))]);
        one_term[..D].copy_from_slice(constant);
    }
}
