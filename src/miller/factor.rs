//! What each step of a chain contributes to Miller's function.

use super::function::Function;
use super::walk::Stepper;
use crate::chain::Step;
use crate::curve::frame::Scale;
use crate::curve::law::Affine;
use crate::curve::multiples::Multiples;
use crate::field::Field;

/// A line or a parabola, over the vertical line through the step's result.
///
/// A step that stores cP has the factor g_c, the vertical line through cP, for f_{−c} = 1/(f_c·g_c).
#[derive(Clone, Debug)]
pub(super) struct StepFactor<F> {
    pub numerator: Function<F>,
    pub denominator: Function<F>,
}

impl<F: Field> StepFactor<F> {
    /// The factor of a step that stores `p`.
    pub fn storing(p: Option<&Affine<F>>) -> Self {
        Self { numerator: Function::vertical(p), denominator: Function::One }
    }

    /// The same factor on the image of the curve.
    pub fn scaled(self, by: &Scale<F>) -> Self {
        Self { numerator: self.numerator.scaled(by), denominator: self.denominator.scaled(by) }
    }
}

/// A factor on the image of the curve under a scale (`None` for 1).
pub(super) struct ScaledFactor<F> {
    pub factor: StepFactor<F>,
    pub scale: Option<Scale<F>>,
}

/// Makes each factor from the multiples of P.
pub(super) struct Factors<'a, F>(pub Multiples<'a, F>);

impl<F: Field> Stepper for Factors<'_, F> {
    type Factor = ScaledFactor<F>;

    fn step(&mut self, step: Step) -> ScaledFactor<F> {
        let figure = self.0.advance(step);
        let t = self.0.t.image.as_ref();
        let factor = match step {
            Step::Store => StepFactor::storing(t),
            Step::Load(_) => StepFactor::storing(None),
            _ => StepFactor { numerator: Function::new(figure), denominator: Function::vertical(t) },
        };
        ScaledFactor { factor, scale: self.0.t.scale.clone() }
    }
}
