//! The one walk over a chain.

use crate::chain::Step;

/// Turns a chain's steps into functions on the curve: a line or a parabola each.
pub(crate) trait Stepper {
    /// What one step contributes to Miller's function.
    type Factor;

    /// Moves the running point.
    fn step(&mut self, step: Step) -> Self::Factor;
}

/// Takes the factors of a walk: evaluates them now, or records them for later.
pub(crate) trait Consumer<Factor> {
    /// Takes the factor of `step`.
    fn consume(&mut self, step: Step, factor: Factor);
}

/// Walks `steps`, and hands each step's factor to `consumer`.
pub(crate) fn walk<S: Stepper>(steps: &[Step], stepper: &mut S, consumer: &mut impl Consumer<S::Factor>) {
    for &step in steps {
        consumer.consume(step, stepper.step(step));
    }
}
