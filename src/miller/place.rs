//! The points at which factors are evaluated, also where a factor has a zero or a pole.
//!
//! Near a point Q a function is c·tⁿ + …, in a local parameter t. The *leading coefficient* c is
//! never 0, is multiplicative, and is the function's value if n = 0. So the product of the factors'
//! leading coefficients is that of f_{m,P}, whatever zeros and poles cancel on the way. The orders n
//! need not be summed, because their total is known from the divisor of f_{m,P}.
//!
//! At O the parameter is x/y, in which every [`Function`] has leading coefficient 1.

use alloc::{vec, vec::Vec};
use core::cell::OnceCell;

use super::factor::StepFactor;
use super::function::Function;
use super::ratio::Ratio;
use crate::curve::frame::{Scale, invert};
use crate::curve::law::{Affine, Law};
use crate::field::Field;

/// The highest order to which a [`Function`] can vanish.
const PRECISION: usize = 4;

/// A point Q with a local parameter.
pub(super) struct Place<'a, F> {
    law: &'a Law<F>,
    q: Option<&'a Affine<F>>,
    /// The power series of x and y, made when a function first vanishes at Q.
    series: OnceCell<Vec<Affine<F>>>,
}

impl<'a, F: Field> Place<'a, F> {
    pub fn new(law: &'a Law<F>, q: Option<&'a Affine<F>>) -> Self {
        Self { law, q, series: OnceCell::new() }
    }

    /// The leading coefficient at Q of a factor composed with a scale.
    ///
    /// The scale multiplies the factor by a constant, which cancels between two places.
    pub fn evaluate(&self, factor: &StepFactor<F>, scale: Option<&Scale<F>>) -> Ratio<F> {
        let Some(q) = self.q else {
            // At most 3: a parabola's step ends at a finite point, so it comes with a vertical.
            let degree = factor.numerator.degree() - factor.denominator.degree();
            return Ratio { numerator: scale.and_then(|scale| scale.power(degree)), denominator: None };
        };
        let image = scale.map(|scale| scale.apply(q.clone()));
        let leading = |function: &Function<F>| {
            let value = function.at(image.as_ref().unwrap_or(q))?;
            Some(if value.is_zero() { self.past_zero(q, function, scale) } else { value })
        };
        Ratio { numerator: leading(&factor.numerator), denominator: leading(&factor.denominator) }
    }

    /// The leading coefficient of a function that vanishes at Q.
    #[cold]
    fn past_zero(&self, q: &Affine<F>, function: &Function<F>, scale: Option<&Scale<F>>) -> F {
        let mut series = self.series.get_or_init(|| expand(self.law, q)).clone();
        if let Some(scale) = scale {
            series = series.into_iter().map(|term| scale.apply(term)).collect();
        }
        (1..=PRECISION)
            .map(|k| function.coefficient(&series, k))
            .find(|coefficient| !coefficient.is_zero())
            .expect("a function has no more zeros than its degree")
    }
}

/// The coefficients of x and y as power series in a local parameter t at Q.
///
/// With u = x − x_Q, v = y − y_Q and the tangent's slope N/D at Q, the curve's equation is
///
/// D·v − N·u = u³ + (3·x_Q + a2)·u² − v² − a1·uv.
///
/// The parameter is u, or v where the tangent is vertical. Each coefficient of the right side depends
/// only on earlier ones of u and v, so the equation gives the other series term by term.
fn expand<F: Field>(law: &Law<F>, q: &Affine<F>) -> Vec<Affine<F>> {
    let (zero, one) = (q.x.zero_like(), q.x.one_like());
    let [a1, a2] = [&law.a1, &law.a2].map(|a| a.get().unwrap_or(&zero));
    let (n, d) = (law.tangent_numerator(q), law.tangent_denominator(q));
    // N and D are not both 0, since the curve is not singular.
    let inverse = invert(if d.is_zero() { &n } else { &d });

    // The coefficient of tᵏ in the product of two series without a constant term.
    let product =
        |a: &[F], b: &[F], k: usize| (1..k).fold(zero.clone(), |sum, i| sum + a[i].clone() * &b[k - i]);
    let [mut u, mut v, mut uu] = [(); 3].map(|()| vec![zero.clone()]);
    for k in 1..=PRECISION {
        uu.push(product(&u, &u, k));
        let right =
            product(&uu, &u, k) + (q.x.times(3) + a2) * &uu[k] - product(&v, &v, k) - product(&u, &v, k) * a1;
        let t = if k == 1 { &one } else { &zero }.clone();
        let (u_k, v_k) =
            if d.is_zero() { (-right * &inverse, t) } else { (t.clone(), (right + t * &n) * &inverse) };
        u.push(u_k);
        v.push(v_k);
    }
    let mut series: Vec<_> = u.into_iter().zip(v).map(|(x, y)| Affine { x, y }).collect();
    series[0] = q.clone();
    series
}
