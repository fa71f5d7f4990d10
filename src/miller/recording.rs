//! Miller's function for a fixed P (section 6.3).

use alloc::vec::Vec;
use core::{fmt, slice};

use super::accumulator::Accumulator;
use super::factor::{ScaledFactor, StepFactor};
use super::ratio::Ratio;
use super::walk::{Consumer, Stepper, walk};
use super::{Miller, Support};
use crate::chain::Step;
use crate::curve::divisions::divide_all;
use crate::curve::frame::Scale;
use crate::curve::law::{Affine, Fraction};
use crate::field::Field;
use crate::{Error, Point};

/// f_{m,P} with the coefficients of all its lines and parabolas computed, from [`Miller::record`].
///
/// An evaluation does no arithmetic on P. A recording takes the room of about eight field elements for
/// each step of its chain.
///
/// ```
/// use ark_bls12_381::Fq;
/// use parabola_pairing::{Curve, chain::Chain, miller::Miller};
///
/// let curve = Curve::new([0, 0, 0, 0, 17].map(Fq::from))?;
/// let p = curve.point(Fq::from(-2), Fq::from(3))?;
/// let q = curve.point(Fq::from(2), Fq::from(5))?;
/// let miller = Miller::new(Chain::naf(1000)?);
/// assert_eq!(miller.record(&p).f(&q)?, miller.f(&p, &q)?);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
#[derive(Clone)]
pub struct Recording<F> {
    steps: Vec<Step>,
    factors: Vec<StepFactor<F>>,
    pub(crate) support: Support<F>,
}

impl<F: Field> Recording<F> {
    pub(super) fn new(miller: &Miller, p: &Point<F>) -> Self {
        let mut recorder = Recorder(Vec::with_capacity(miller.chain.steps().len()));
        let support = miller.walk(p, &mut recorder);
        Self {
            steps: [miller.chain.steps(), miller.last_steps()].concat(),
            factors: recorder.unscale(),
            support,
        }
    }

    /// f_{m,P}(Q), as [`Miller::f`] returns it.
    pub fn f(&self, q: &Point<F>) -> Result<F, Error> {
        self.h(q, &q.curve().infinity())
    }

    /// f_{m,P}(Q1)/f_{m,P}(Q2), as [`Miller::h`] returns it.
    pub fn h(&self, q1: &Point<F>, q2: &Point<F>) -> Result<F, Error> {
        let curve = self.support.p.curve();
        let q = [curve.own(q1)?, curve.own(q2)?];
        self.support.avoid(q)?;
        Ok(self.leading(q).value(curve.one()))
    }

    /// The quotient of the leading coefficients of f_{m,P} at Q1 and Q2.
    pub(crate) fn leading(&self, q: [Option<&Affine<F>>; 2]) -> Ratio<F> {
        let p = &self.support.p;
        let mut accumulator = Accumulator::new(p.curve().law(), p.affine(), q);
        walk(&self.steps, &mut Replay(self.factors.iter()), &mut accumulator);
        accumulator.finish(self.support.is_negated)
    }
}

impl<F: fmt::Debug> fmt::Debug for Recording<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Recording").field("p", &self.support.p).finish_non_exhaustive()
    }
}

/// Keeps each factor, with the z of its scale.
struct Recorder<F>(Vec<(StepFactor<F>, Option<F>)>);

impl<F: Field> Consumer<ScaledFactor<F>> for Recorder<F> {
    fn consume(&mut self, _: Step, ScaledFactor { factor, scale }: ScaledFactor<F>) {
        self.0.push((factor, scale.map(|scale| scale.z)));
    }
}

impl<F: Field> Recorder<F> {
    /// The factors on the curve itself, for one inversion in all.
    fn unscale(self) -> Vec<StepFactor<F>> {
        let scales = self.0.iter().filter_map(|(_, z)| z.clone());
        let fractions = scales.map(|z| Fraction { numerator: z.one_like(), denominator: z });
        let mut inverses = divide_all(fractions, F::inverse).expect("no scale is 0").into_iter();
        let unscale = |(factor, z): (StepFactor<F>, Option<F>)| match z.and_then(|_| inverses.next()) {
            Some(inverse) => factor.scaled(&Scale::new(inverse)),
            None => factor,
        };
        self.0.into_iter().map(unscale).collect()
    }
}

/// Hands out recorded factors in their order.
struct Replay<'a, F>(slice::Iter<'a, StepFactor<F>>);

impl<'a, F> Stepper for Replay<'a, F> {
    type Factor = &'a StepFactor<F>;

    fn step(&mut self, _: Step) -> &'a StepFactor<F> {
        self.0.next().expect("a recording has a factor for each step")
    }
}
