//! The formulas of the group law on y² + a1·xy + a3·y = x³ + a2·x² + a4·x + a6 (the paper's appendix).
//!
//! None of them divides: a slope comes as a [`Fraction`], and the caller inverts its denominator,
//! shares the inversion among many points, or clears it by a change of scale. So they hold in any ring.

use crate::field::Ring;

/// A finite point. `Option<Affine<R>>` is any point, with `None` for O.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Affine<R> {
    pub x: R,
    pub y: R,
}

impl<R> Affine<R> {
    /// The point with each coordinate converted.
    pub fn map<'a, S>(&'a self, convert: impl Fn(&'a R) -> S) -> Affine<S> {
        Affine { x: convert(&self.x), y: convert(&self.y) }
    }
}

/// A quotient that is not yet taken. Its denominator is not 0.
pub(crate) struct Fraction<R> {
    pub numerator: R,
    pub denominator: R,
}

/// A coefficient of the curve. Most are 0 or 1, and cost no multiplication.
#[derive(Clone, Debug)]
pub(crate) enum Coefficient<R> {
    Zero,
    One(R),
    Other(R),
}

impl<R: Ring> Coefficient<R> {
    fn new(a: &R) -> Self {
        match a {
            _ if a.is_zero() => Self::Zero,
            _ if a.is_one() => Self::One(a.clone()),
            _ => Self::Other(a.clone()),
        }
    }

    /// The value, unless it is 0.
    pub fn get(&self) -> Option<&R> {
        match self {
            Self::Zero => None,
            Self::One(a) | Self::Other(a) => Some(a),
        }
    }

    /// The product with `x`, unless the coefficient is 0.
    fn times(&self, x: &R) -> Option<R> {
        match self {
            Self::Zero => None,
            Self::One(_) => Some(x.clone()),
            Self::Other(a) => Some(x.clone() * a),
        }
    }

    /// The coefficient times a factor, which is computed only if it is needed.
    pub fn scaled(&self, factor: impl FnOnce() -> R) -> Self {
        match self {
            Self::Zero => Self::Zero,
            Self::One(_) => Self::Other(factor()),
            Self::Other(a) => Self::Other(factor() * a),
        }
    }
}

/// Sums with a term that may be absent.
trait Terms: Ring {
    fn plus(self, term: Option<impl core::borrow::Borrow<Self>>) -> Self {
        term.into_iter().fold(self, |sum, term| sum + term.borrow())
    }

    fn minus(self, term: Option<impl core::borrow::Borrow<Self>>) -> Self {
        term.into_iter().fold(self, |sum, term| sum - term.borrow())
    }
}

impl<R: Ring> Terms for R {}

/// The coefficients that the group law reads. It never reads a6.
#[derive(Clone, Debug)]
pub(crate) struct Law<R> {
    pub a1: Coefficient<R>,
    pub a2: Coefficient<R>,
    pub a3: Coefficient<R>,
    pub a4: Coefficient<R>,
}

impl<R: Ring> Law<R> {
    /// The law of the curve with coefficients a1, a2, a3 and a4.
    pub fn new(coefficients: [&R; 4]) -> Self {
        let [a1, a2, a3, a4] = coefficients.map(Coefficient::new);
        Self { a1, a2, a3, a4 }
    }

    /// −P = (x1, −a1·x1 − a3 − y1).
    pub fn neg(&self, p: &Affine<R>) -> Affine<R> {
        Affine { x: p.x.clone(), y: -p.y.clone().plus(self.a1.times(&p.x)).plus(self.a3.get()) }
    }

    /// The slope λ1 of the line through P and Q, or `None` if it is vertical: then P + Q = O.
    ///
    /// Where x1 ≠ x2, its denominator is x1 − x2.
    pub fn slope(&self, p: &Affine<R>, q: &Affine<R>) -> Option<Fraction<R>> {
        if p.x != q.x {
            Some(Fraction { numerator: p.y.clone() - &q.y, denominator: p.x.clone() - &q.x })
        } else if p.y != q.y {
            None
        } else {
            self.tangent(p)
        }
    }

    /// The slope λ1 of the tangent at P, or `None` if it is vertical: then 2P = O.
    pub fn tangent(&self, p: &Affine<R>) -> Option<Fraction<R>> {
        let denominator = self.tangent_denominator(p);
        (!denominator.is_zero()).then(|| Fraction { numerator: self.tangent_numerator(p), denominator })
    }

    /// 3·x1² + 2·a2·x1 + a4 − a1·y1.
    pub fn tangent_numerator(&self, Affine { x: x1, y: y1 }: &Affine<R>) -> R {
        let xx = x1.square();
        let a2_x1 = self.a2.times(x1);
        (xx.double() + &xx).plus(a2_x1.as_ref().map(R::double)).plus(self.a4.get()).minus(self.a1.times(y1))
    }

    /// 2·y1 + a1·x1 + a3.
    pub fn tangent_denominator(&self, Affine { x: x1, y: y1 }: &Affine<R>) -> R {
        y1.double().plus(self.a1.times(x1)).plus(self.a3.get())
    }

    /// x3 = λ(λ + a1) − a2 − x1 − x2, for the sum of two points on a line of slope λ.
    pub fn x_of_sum(&self, lambda: &R, x1: &R, x2: &R) -> R {
        lambda.square().plus(self.a1.times(lambda)).minus(self.a2.get()) - x1 - x2
    }

    /// y3 = λ(x1 − x3) − a1·x3 − a3 − y1, for the sum of P and another point on a line of slope λ.
    pub fn y_of_sum(&self, lambda: &R, p: &Affine<R>, x3: &R) -> R {
        ((p.x.clone() - x3) * lambda).minus(self.a1.times(x3)).minus(self.a3.get()) - &p.y
    }

    /// The sum of P and the point with x-coordinate `x2` on the line of slope λ through P.
    pub fn sum(&self, lambda: &R, p: &Affine<R>, x2: &R) -> Affine<R> {
        let x = self.x_of_sum(lambda, &p.x, x2);
        Affine { y: self.y_of_sum(lambda, p, &x), x }
    }

    /// λ1 + λ2 = (a1·x3 + a3 + 2·y1)/(x1 − x3), where λ2 is the slope of the line through P and
    /// P + Q. This is the paper's saving: it does not need y3.
    ///
    /// It is `None` if x3 = x1: then 2P + Q = O.
    pub fn sum_of_slopes(&self, p: &Affine<R>, x3: &R) -> Option<Fraction<R>> {
        (p.x != *x3).then(|| Fraction {
            numerator: p.y.double().plus(self.a1.times(x3)).plus(self.a3.get()),
            denominator: p.x.clone() - x3,
        })
    }

    /// `value` + a1.
    pub fn plus_a1(&self, value: R) -> R {
        value.plus(self.a1.get())
    }
}
