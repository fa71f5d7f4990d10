//! The value h_b = f_b(Q1)/f_b(Q2) along a chain (equation 1 and section 6.1).

use alloc::vec::Vec;

use super::factor::{ScaledFactor, StepFactor};
use super::place::Place;
use super::ratio::Ratio;
use super::walk::Consumer;
use crate::chain::{Step, Term};
use crate::curve::frame::Scale;
use crate::curve::law::{Affine, Law};
use crate::field::Field;

/// h_c and h_{−c}, for a stored multiple cP.
struct Stored<F> {
    positive: Ratio<F>,
    negative: Ratio<F>,
}

/// Evaluates each factor as it comes.
pub(super) struct Accumulator<'a, F> {
    places: [Place<'a, F>; 2],
    /// h_b, for the running multiple bP.
    h: Ratio<F>,
    slots: Vec<Stored<F>>,
}

impl<'a, F: Field> Accumulator<'a, F> {
    /// Starts from h_1 = 1, for the point `p` and the places Q1 and Q2.
    pub fn new(law: &'a Law<F>, p: Option<&Affine<F>>, q: [Option<&'a Affine<F>>; 2]) -> Self {
        let mut start = Self { places: q.map(|q| Place::new(law, q)), h: Ratio::ONE, slots: Vec::new() };
        start.take(Step::Store, &StepFactor::storing(p), None);
        start
    }

    /// h_b, or h_{−b} after a last step that stored bP.
    pub fn finish(mut self, is_negated: bool) -> Ratio<F> {
        self.slots.pop().filter(|_| is_negated).map_or(self.h, |last| last.negative)
    }

    fn take(&mut self, step: Step, factor: &StepFactor<F>, scale: Option<&Scale<F>>) {
        match step {
            Step::Double => self.h.square(),
            Step::Add(c) => self.multiply_by_stored(c),
            Step::DoubleAdd(c) => {
                self.h.square();
                self.multiply_by_stored(c);
            }
            Step::Store => {
                // h_{−c} = 1/(h_c·g_c). Adding −cP with it gives the paper's h_{b−c}.
                let mut negative = Ratio::ONE;
                negative.divide(&self.h);
                negative.divide(&self.quotient(factor, scale));
                return self.slots.push(Stored { positive: self.h.clone(), negative });
            }
            Step::Load(slot) => return self.h.clone_from(&self.slots[slot].positive),
        }
        self.h.multiply(&self.quotient(factor, scale));
    }

    fn multiply_by_stored(&mut self, c: Term) {
        let stored = &self.slots[c.slot];
        self.h.multiply(if c.negative { &stored.negative } else { &stored.positive });
    }

    /// factor(Q1)/factor(Q2).
    fn quotient(&self, factor: &StepFactor<F>, scale: Option<&Scale<F>>) -> Ratio<F> {
        let mut quotient = self.places[0].evaluate(factor, scale);
        quotient.divide(&self.places[1].evaluate(factor, scale));
        quotient
    }
}

impl<F: Field> Consumer<ScaledFactor<F>> for Accumulator<'_, F> {
    fn consume(&mut self, step: Step, ScaledFactor { factor, scale }: ScaledFactor<F>) {
        self.take(step, &factor, scale.as_ref());
    }
}

impl<F: Field> Consumer<&StepFactor<F>> for Accumulator<'_, F> {
    fn consume(&mut self, step: Step, factor: &StepFactor<F>) {
        self.take(step, factor, None);
    }
}
