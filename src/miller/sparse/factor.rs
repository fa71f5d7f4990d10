//! Lines and parabolas, and their values at a point.

use super::point::Coordinates;
use crate::backend::{Arithmetic, Element, eval};

/// The line μ·y − `slope`·x + `constant`, on the curve that the step leaves.
pub(crate) struct Line<A: Arithmetic, const D: usize> {
    pub(super) mu: Element<A, D>,
    pub(super) mu2: Element<A, D>,
    pub(super) slope: Element<A, D>,
    pub(super) constant: Element<A, D>,
}

/// The parabola (x − x1)(x − x4 + s·λ2) − s·(y − y1), on the curve that the step reaches.
pub(crate) struct Parabola<A: Arithmetic, const D: usize> {
    pub(super) mu: Element<A, D>,
    pub(super) mu2: Element<A, D>,
    pub(super) x1: Element<A, D>,
    /// s·λ2 − x4.
    pub(super) shift: Element<A, D>,
    pub(super) half_s: Element<A, D>,
    /// The value at (0, 0).
    pub(super) constant: Element<A, D>,
}

/// The function of a step, with the step's scale μ and its square.
pub(crate) enum Factor<A: Arithmetic, const D: usize> {
    /// Here `mu` and `mu2` hold half of μ and of μ².
    Tangent(Line<A, D>),
    Chord(Line<A, D>),
    Parabola(Parabola<A, D>),
}

/// The terms of a function at a point, in the order 1, x, y, x².
pub(crate) enum Terms<A: Arithmetic, const E: usize> {
    Line([Element<A, E>; 3]),
    Parabola([Element<A, E>; 4]),
}

/// An evaluation point, which follows the running point from curve to isomorphic curve.
pub(crate) struct Probe<A: Arithmetic, const E: usize> {
    arithmetic: A,
    pub(super) x: Element<A, E>,
    y: Element<A, E>,
}

impl<A: Arithmetic, const E: usize> Probe<A, E> {
    pub fn new(arithmetic: A, [x, y]: Coordinates<A, E>) -> Self {
        Self { arithmetic, x, y }
    }

    /// Evaluates the next step's factor.
    pub fn evaluate<const D: usize>(&mut self, factor: &Factor<A, D>) -> Terms<A, E> {
        A::run(
            #[inline(always)]
            || match factor {
                Factor::Tangent(line) => self.line::<D, 2>(line),
                Factor::Chord(line) => self.line::<D, 1>(line),
                Factor::Parabola(parabola) => self.parabola(parabola),
            },
        )
    }

    /// Evaluates a line whose μ and μ² are `K` times the stored ones.
    #[inline(always)]
    fn line<const D: usize, const K: u32>(&mut self, line: &Line<A, D>) -> Terms<A, E> {
        let (Self { arithmetic, x, y }, Line { mu, mu2, slope, constant }) = (&mut *self, line);
        let [x_term, y_term, next_x] =
            eval!(arithmetic, |x, y, mu, mu2, slope| [-slope.scale(x), K * mu.scale(y), K * mu2.scale(x)]);
        [*y] = eval!(arithmetic, |mu2, y_term| [K * mu2.scale(y_term)]);
        *x = next_x;
        Terms::Line([self.embed(constant), x_term, y_term])
    }

    #[inline(always)]
    fn parabola<const D: usize>(&mut self, parabola: &Parabola<A, D>) -> Terms<A, E> {
        let (Self { arithmetic, x, y }, Parabola { mu, mu2, x1, shift, half_s, constant }) =
            (&mut *self, parabola);
        let y_mu;
        [*x, y_mu] = eval!(arithmetic, |x, y, mu, mu2| [mu2.scale(x), mu.scale(y)]);
        let [next_y, x_term, xx] =
            eval!(arithmetic, |x, y_mu, mu2, x1, shift| [mu2.scale(y_mu), (shift - x1).scale(x), x.square()]);
        let [y_term] = eval!(arithmetic, |half_s, next_y| [-(2 * half_s.scale(next_y))]);
        *y = next_y;
        Terms::Parabola([self.embed(constant), x_term, y_term, xx])
    }

    #[inline(always)]
    fn embed<const D: usize>(&self, x: &Element<A, D>) -> Element<A, E> {
        let mut embedded = [self.arithmetic.zero(); E];
        embedded[..D].copy_from_slice(x);
        embedded
    }
}
