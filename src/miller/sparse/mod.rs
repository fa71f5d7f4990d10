//! Miller's algorithm on y² = x³ + b and its sextic twist, over a back end.
//!
//! The chain runs on one of the two curves and the evaluation point lies on the other, so its
//! coordinates are x·w^±2 and y·w^±3. Lines and parabolas are then sparse elements of Fp12. Verticals
//! lie in Fp6, and the final power removes them, as it does every constant factor and every power of w:
//! values here are exact only up to those.
//!
//! [`point`] is the stepper of the walk. Its factors are evaluated at once ([`factor`]) or merged into a
//! table ([`merged`]), and either way their values go to a [`product`].

pub(crate) mod factor;
pub(crate) mod merged;
pub(crate) mod point;
mod polynomial;
pub(crate) mod product;

use crate::chain::Step;

/// How the evaluation point (x, y) reaches the chain's curve.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Twist {
    /// As (x·w², y·w³).
    Multiply,
    /// As (x/w², y/w³).
    Divide,
}

impl Twist {
    /// The way back.
    pub fn inverse(self) -> Self {
        match self {
            Self::Multiply => Self::Divide,
            Self::Divide => Self::Multiply,
        }
    }
}

/// The number of doublings in some steps. A factor's *level* is the number that come after it.
pub(crate) fn doublings(steps: &[Step]) -> usize {
    steps.iter().filter(|step| matches!(step, Step::Double | Step::DoubleAdd(_))).count()
}
