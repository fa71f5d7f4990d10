//! The running point, and the line or parabola of each of its steps.
//!
//! These are the paper's affine steps, without their divisions. Where a slope has the denominator μ,
//! the step moves to the isomorphic curve (x, y) ↦ (μ²x, μ³y), on which the slope is its numerator. The
//! product z of these scales makes (x, y, z) Jacobian coordinates. No formula involves b.
//!
//! A degenerate case of Figure 1 has μ = 0, after which z stays 0. Chains here are shorter than the
//! order of the subgroup, so that happens only to points outside it.

use ark_ff::Field;

use super::factor::{Factor, Line, Parabola};
use crate::backend::{Arithmetic, ArkFp, Element, eval};
use crate::chain::{Step, Term};
use crate::miller::walk::Stepper;

/// Affine coordinates in Fp (`D` = 1) or Fp2 (`D` = 2).
pub(crate) type Coordinates<A, const D: usize> = [Element<A, D>; 2];

/// The running multiple T of a chain.
pub(crate) struct RunningPoint<'a, A: Arithmetic, const D: usize> {
    arithmetic: A,
    pub(super) x: Element<A, D>,
    y: Element<A, D>,
    z: Element<A, D>,
    /// The points that steps add. The chain starts at the first.
    slots: &'a [Coordinates<A, D>],
}

/// A point (x/z², y/z³) in arkworks' field.
pub(crate) struct Jacobian<F> {
    pub x: F,
    pub y: F,
    pub z: F,
}

impl<F: Field> Jacobian<F> {
    /// Whether no step on the way here was degenerate.
    pub fn is_finite(&self) -> bool {
        !self.z.is_zero()
    }

    /// Whether this is the finite point (x, y).
    #[inline(never)]
    pub fn is(&self, [x, y]: [F; 2]) -> bool {
        let zz = self.z.square();
        self.is_finite() && self.x == x * zz && self.y == y * zz * self.z
    }
}

impl<'a, A: Arithmetic, const D: usize> RunningPoint<'a, A, D> {
    pub fn new(arithmetic: A, slots: &'a [Coordinates<A, D>]) -> Self {
        let [x, y] = slots[0];
        Self { arithmetic, x, y, z: arithmetic.unit(), slots }
    }

    /// Where the walk has arrived.
    #[inline(never)]
    pub fn position<F: Field<BasePrimeField = ArkFp<A::Tower>>>(&self) -> Jacobian<F> {
        let [x, y, z] = [&self.x, &self.y, &self.z].map(|c| self.arithmetic.export(c));
        Jacobian { x, y, z }
    }

    /// T ← 2T. The slope is 3x²/2y.
    #[inline(always)]
    fn double(&mut self) -> Factor<A, D> {
        let Self { arithmetic, x, y, z, .. } = self;
        let [slope, yy2, z3] = eval!(arithmetic, |x, y, z| [3 * x.square(), 2 * y.square(), 2 * (y * z)]);
        let [constant, x3] =
            eval!(arithmetic, |x, slope, yy2| [(slope * x).plus(-1, yy2), slope.square() - 4 * (x * yy2)]);
        let [y3] = eval!(arithmetic, |yy2, constant| [yy2.square() - 3 * constant.square()]);
        let tangent = Factor::Tangent(Line { mu: *y, mu2: yy2, slope, constant });
        (*x, *y, *z) = (x3, y3, z3);
        tangent
    }

    /// The differences of S and T in x and in y.
    #[inline(always)]
    fn differences(&self, s: Term) -> Coordinates<A, D> {
        let Self { arithmetic, x, y, z, slots } = self;
        let [x2, mut y2] = slots[s.slot];
        if s.negative {
            arithmetic.negate(&mut y2);
        }
        let [zz, y2z] = eval!(arithmetic, |z, y2| [z.square(), y2 * z]);
        eval!(arithmetic, |x, y, x2, y2z, zz| [(x2 * zz).plus(-1, x), (y2z * zz).plus(-1, y)])
    }

    /// T ← T + S.
    #[inline(always)]
    fn add(&mut self, s: Term) -> Factor<A, D> {
        let [mu, slope] = self.differences(s);
        let Self { arithmetic, x, y, z, .. } = self;
        let [mu2, y_mu, constant, z3] = eval!(arithmetic, |x, y, z, mu, slope| {
            let y_mu = y * mu;
            [mu.square(), y_mu, slope * x - y_mu, z * mu]
        });
        let [x1, x3] = eval!(arithmetic, |x, mu, mu2, slope| [x * mu2, slope.square() - (x + x + mu) * mu2]);
        let [y3] = eval!(arithmetic, |slope, x1, x3, y_mu, mu2| [slope * (x1 - x3) - y_mu * mu2]);
        (*x, *y, *z) = (x3, y3, z3);
        Factor::Chord(Line { mu, mu2, slope, constant })
    }

    /// T ← 2T + S, as (T + S) + T and without y3 (sections 3.1 and 6.2).
    #[inline(always)]
    fn double_add(&mut self, s: Term) -> Factor<A, D> {
        let [d, lambda1] = self.differences(s);
        let Self { arithmetic, x, y, z, .. } = self;

        // Scale by d = x2 − x1, and find e = x1 − x3.
        let [dd, yd] = eval!(arithmetic, |d, y| [d.square(), y * d]);
        let [x1, half_s, e] = eval!(arithmetic, |x, yd, d, dd, lambda1| {
            let x1 = x * dd;
            [x1, yd * dd, 3 * x1 + d * dd - lambda1.square()]
        });

        // Scale by e. Then s = λ1 + λ2 = 2·y1/(x1 − x3) is twice the y1 of before.
        let [ee, ye, lambda2, mu] = eval!(arithmetic, |d, e, half_s, lambda1| [
            e.square(),
            half_s * e,
            (-(lambda1 * e)).plus(2, half_s),
            d * e
        ]);
        let [x1, y1, x4, shift, z4, mu2] = eval!(arithmetic, |x1, ye, z, e, ee, lambda2, half_s, mu| {
            let x1 = x1 * ee;
            let x4 = lambda2.square() - 2 * x1 + e * ee;
            [x1, ye * ee, x4, 2 * (half_s * lambda2) - x4, z * mu, mu.square()]
        });
        let [y4, constant] = eval!(arithmetic, |x1, y1, x4, lambda2, half_s, shift| [
            (lambda2 * (x1 - x4)).plus(-1, y1),
            2 * (half_s * y1) - x1 * shift,
        ]);
        (*x, *y, *z) = (x4, y4, z4);
        Factor::Parabola(Parabola { mu, mu2, x1, shift, half_s, constant })
    }
}

impl<A: Arithmetic, const D: usize> Stepper for RunningPoint<'_, A, D> {
    type Factor = Factor<A, D>;

    fn step(&mut self, step: Step) -> Factor<A, D> {
        A::run(
            #[inline(always)]
            || match step {
                Step::Double => self.double(),
                Step::Add(s) => self.add(s),
                Step::DoubleAdd(s) => self.double_add(s),
                Step::Store | Step::Load(_) => unreachable!("chains on a pairing's points have no window"),
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use ark_bls12_381::Fq;

    use super::Jacobian;

    /// The subgroup tests rest on this, and a random bad point differs in both coordinates.
    #[test]
    fn a_point_is_told_by_both_coordinates() {
        let point = |[x, y, z]: [i32; 3]| Jacobian { x: Fq::from(x), y: Fq::from(y), z: Fq::from(z) };
        let affine = [5, 7].map(Fq::from);
        assert!(point([20, 56, 2]).is(affine));
        for other in [[21, 56, 2], [20, -56, 2], [0, 0, 0]] {
            assert!(!point(other).is(affine), "{other:?}");
        }
    }
}
