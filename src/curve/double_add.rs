//! 2P, P + Q, 2P + Q and 3P + Q with all their special cases (section 3 and Figure 1).

use super::frame::Frame;
use super::law::Affine;
use crate::field::Field;

/// The figure that a step draws through its operands and the negative of its result.
pub(crate) enum Figure<F> {
    /// None: all of the points are O.
    Empty,
    /// The vertical line x = x0.
    Vertical { x0: F },
    /// The vertical line x = x0, twice.
    DoubleVertical { x0: F },
    /// The line through P with slope λ1.
    Line { p: Affine<F>, lambda1: F },
    /// The parabola through P, twice, with s = λ1 + λ2 + a1.
    Parabola { p: Affine<F>, s: F, lambda2: F, x4: F },
}

/// A step's result (`None` is O) and its figure, both at the scale at which the frame ends.
pub(crate) type Outcome<F> = (Option<Affine<F>>, Figure<F>);

impl<F: Field> Frame<'_, F> {
    /// 2P, and the tangent at P.
    pub fn double(&mut self, p: Option<Affine<F>>) -> Outcome<F> {
        self.add(p.clone(), p)
    }

    /// P + Q, and the line through P and Q.
    pub fn add(&mut self, p: Option<Affine<F>>, q: Option<Affine<F>>) -> Outcome<F> {
        let (mut p, q) = match (p, q) {
            (None, None) => return (None, Figure::Empty),
            (None, Some(r)) | (Some(r), None) => return (Some(r.clone()), Figure::Vertical { x0: r.x }),
            (Some(p), Some(q)) => (p, q),
        };
        let Some(slope) = self.law.slope(&p, &q) else {
            return (None, Figure::Vertical { x0: p.x });
        };
        let mut x2 = q.x;
        let lambda1 = self.divide(slope, &mut p, &mut x2, None);
        (Some(self.law.sum(&lambda1, &p, &x2)), Figure::Line { p, lambda1 })
    }

    /// 2P + Q as (P + Q) + P without y3, and the parabola through P, P, Q and −(2P + Q): Figure 1.
    pub fn double_add(&mut self, p: Option<Affine<F>>, q: Option<Affine<F>>) -> Outcome<F> {
        let (mut p, q) = match (p, q) {
            (None, q) => return self.add(None, q),
            (p, None) => return self.double(p),
            (Some(p), Some(q)) => (p, q),
        };
        let Some(slope) = self.law.slope(&p, &q) else {
            // P and Q are negatives.
            return (Some(p), Figure::DoubleVertical { x0: q.x });
        };
        let mut x2 = q.x;
        let mut lambda1 = self.divide(slope, &mut p, &mut x2, None);
        let mut x3 = self.law.x_of_sum(&lambda1, &p.x, &x2);

        let Some(slopes) = self.law.sum_of_slopes(&p, &x3) else {
            // P + Q and P are negatives.
            return (None, Figure::Line { p, lambda1 });
        };
        let slopes = self.divide(slopes, &mut p, &mut x3, Some(&mut lambda1));
        let lambda2 = slopes.clone() - lambda1;
        let sum = self.law.sum(&lambda2, &p, &x3);
        let x4 = sum.x.clone();
        (Some(sum), Figure::Parabola { p, s: self.law.plus_a1(slopes), lambda2, x4 })
    }

    /// 3P + Q as ((P + Q) + P) + P, without y3 and y4.
    pub fn triple_add(&mut self, p: Option<Affine<F>>, q: Option<Affine<F>>) -> Option<Affine<F>> {
        let (mut p, q) = match (p, q) {
            (None, q) => return q,
            (p, None) => return self.double_add(p.clone(), p).0,
            (Some(p), Some(q)) => (p, q),
        };
        let Some(slope) = self.law.slope(&p, &q) else {
            // P + Q = O.
            return self.double(Some(p)).0;
        };
        let mut x2 = q.x;
        let mut lambda1 = self.divide(slope, &mut p, &mut x2, None);
        let mut x3 = self.law.x_of_sum(&lambda1, &p.x, &x2);

        let Some(slopes) = self.law.sum_of_slopes(&p, &x3) else {
            // 2P + Q = O.
            return Some(p);
        };
        let mut lambda2 = self.divide(slopes, &mut p, &mut x3, Some(&mut lambda1)) - lambda1;
        let mut x4 = self.law.x_of_sum(&lambda2, &p.x, &x3);

        let slopes = self.law.sum_of_slopes(&p, &x4)?;
        let lambda3 = self.divide(slopes, &mut p, &mut x4, Some(&mut lambda2)) - lambda2;
        Some(self.law.sum(&lambda3, &p, &x4))
    }
}
