//! A product of Miller functions that share their squarings.
//!
//! A factor at level n is squared n times on its way to the end of its chain. So the product keeps one
//! running value for each level, whatever the number of chains, and Horner's rule does the squarings
//! once. The last chain applies that rule as it goes, so a single chain stores nothing.

use alloc::vec::Vec;

use super::factor::{Factor, Probe, Terms};
use super::point::{Coordinates, RunningPoint};
use super::{Twist, doublings};
use crate::backend::{Arithmetic, Fp2, Fp12};
use crate::chain::Step;
use crate::miller::walk::{Consumer, walk};

/// A product of factors in Fp12, sparse where it can be.
pub(super) enum Partial<A: Arithmetic> {
    One,
    Sparse(Terms<A, 2>),
    Dense(Fp12<A>),
}

/// The powers of w at which the terms 1, x, y of a line stand.
const fn line_powers(twist: Twist) -> [usize; 3] {
    match twist {
        Twist::Multiply => [0, 2, 3],
        Twist::Divide => [3, 1, 0],
    }
}

/// The powers of w at which the terms 1, x, y, x² of a parabola stand.
const fn parabola_powers(twist: Twist) -> [usize; 4] {
    match twist {
        Twist::Multiply => [0, 2, 3, 4],
        Twist::Divide => [4, 2, 1, 0],
    }
}

impl<A: Arithmetic> Partial<A> {
    /// Makes the value dense.
    pub fn dense(&mut self, arithmetic: A, twist: Twist) -> &mut Fp12<A> {
        let spread = |terms: &[Fp2<A>], powers: &[usize]| {
            let mut f = [[arithmetic.zero(); 2]; 6];
            terms.iter().zip(powers).for_each(|(term, &power)| f[power] = *term);
            Self::Dense(f)
        };
        match self {
            Self::Dense(f) => return f,
            Self::One => *self = spread(&[arithmetic.unit()], &[0]),
            Self::Sparse(Terms::Line(terms)) => *self = spread(terms, &line_powers(twist)),
            Self::Sparse(Terms::Parabola(terms)) => *self = spread(terms, &parabola_powers(twist)),
        }
        self.dense(arithmetic, twist)
    }

    /// self ← self · other. `other` may be left with any value.
    fn absorb(&mut self, other: &mut Self, arithmetic: A, twist: Twist) {
        if matches!((&*self, &*other), (Self::One, _) | (Self::Sparse(_), Self::Dense(_))) {
            core::mem::swap(self, other);
        }
        match other {
            Self::One => {}
            Self::Sparse(Terms::Line(terms)) => {
                arithmetic.mul_sparse(self.dense(arithmetic, twist), terms, line_powers(twist));
            }
            Self::Sparse(Terms::Parabola(terms)) => {
                arithmetic.mul_sparse(self.dense(arithmetic, twist), terms, parabola_powers(twist));
            }
            Self::Dense(g) => arithmetic.mul(self.dense(arithmetic, twist), g),
        }
    }
}

/// A product of Miller functions.
pub(crate) struct Product<A: Arithmetic> {
    pub(super) arithmetic: A,
    pub(super) twist: Twist,
    /// The product of the factors at each level.
    levels: Vec<Partial<A>>,
    /// Whether the last chain has begun.
    closing: bool,
    /// The product of all levels from `reached` up, once the last chain has begun.
    total: Partial<A>,
    reached: usize,
}

impl<A: Arithmetic> Product<A> {
    /// The empty product.
    pub fn new(arithmetic: A, twist: Twist) -> Self {
        Self {
            arithmetic,
            twist,
            levels: Vec::new(),
            closing: false,
            total: Partial::One,
            reached: usize::MAX,
        }
    }

    /// Says whether the next chain is the last.
    pub fn next_is_last(&mut self, is_last: bool) {
        assert!(!self.closing, "no chain follows the last");
        self.closing = is_last;
    }

    /// Walks `point` along `steps`, and multiplies by its Miller function at `at`.
    pub fn walk<const D: usize>(
        &mut self,
        steps: &[Step],
        point: &mut RunningPoint<A, D>,
        at: Coordinates<A, 2>,
    ) {
        let probe = Probe::new(self.arithmetic, at);
        walk(steps, point, &mut Evaluation { product: self, probe, level: doublings(steps) });
    }

    /// Multiplies by value^(2^`level`). Within a chain, levels never rise.
    pub(super) fn multiply(&mut self, level: usize, value: &mut Partial<A>) {
        let target = if self.closing {
            self.descend(level);
            &mut self.total
        } else {
            if self.levels.len() <= level {
                self.levels.resize_with(level + 1, || Partial::One);
            }
            &mut self.levels[level]
        };
        target.absorb(value, self.arithmetic, self.twist);
    }

    /// The value of the product.
    pub fn finish(&mut self) -> Fp12<A> {
        self.descend(0);
        *self.total.dense(self.arithmetic, self.twist)
    }

    /// Horner's rule, down to `level`.
    fn descend(&mut self, level: usize) {
        if matches!(self.total, Partial::One) {
            self.reached = self.reached.min(self.levels.len().max(level + 1));
        }
        while self.reached > level {
            self.reached -= 1;
            if !matches!(self.total, Partial::One) {
                self.arithmetic.square(self.total.dense(self.arithmetic, self.twist));
            }
            if let Some(value) = self.levels.get_mut(self.reached) {
                self.total.absorb(value, self.arithmetic, self.twist);
            }
        }
    }
}

/// The consumer that evaluates each factor at once.
struct Evaluation<'a, A: Arithmetic> {
    product: &'a mut Product<A>,
    probe: Probe<A, 2>,
    level: usize,
}

impl<A: Arithmetic, const D: usize> Consumer<Factor<A, D>> for Evaluation<'_, A> {
    fn consume(&mut self, step: Step, factor: Factor<A, D>) {
        self.level -= doublings(&[step]);
        self.product.multiply(self.level, &mut Partial::Sparse(self.probe.evaluate(&factor)));
    }
}

/// The consumer of a walk that is made only to see where it ends.
pub(crate) struct Discard;

impl<F> Consumer<F> for Discard {
    fn consume(&mut self, _: Step, _: F) {}
}
