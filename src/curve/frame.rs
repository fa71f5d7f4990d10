//! Two ways to divide: by an inversion, as the paper does, or by a change of scale.
//!
//! The map (x, y) ↦ (z²x, z³y) takes the curve to the isomorphic one with coefficients zⁱ·aᵢ, and
//! multiplies slopes by z. So a slope N/D is simply N after scaling by D. A point together with the
//! product z of all scalings so far is the point in Jacobian coordinates, and the affine formulas
//! apply to it unchanged.

use alloc::borrow::Cow;

use super::law::{Affine, Fraction, Law};
use crate::field::{Field, Ring};

/// How a walk pays for its divisions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Coordinates {
    /// An inversion each.
    Affine,
    /// A change of scale each.
    Jacobian,
}

/// The map (x, y) ↦ (z²x, z³y), for z ≠ 0.
#[derive(Clone, Debug)]
pub(crate) struct Scale<R> {
    pub z: R,
    pub zz: R,
    pub zzz: R,
}

impl<R: Ring> Scale<R> {
    pub fn new(z: R) -> Self {
        let zz = z.square();
        Self { zzz: zz.clone() * &z, zz, z }
    }

    /// zⁿ for n ≤ 3, with `None` for n = 0.
    pub fn power(&self, n: usize) -> Option<R> {
        [None, Some(&self.z), Some(&self.zz), Some(&self.zzz)][n].cloned()
    }

    /// The image of a point.
    pub fn apply(&self, p: Affine<R>) -> Affine<R> {
        Affine { x: p.x * &self.zz, y: p.y * &self.zzz }
    }
}

/// The inverse of an element that is known not to be 0.
pub(crate) fn invert<F: Field>(nonzero: &F) -> F {
    nonzero.inverse().expect("a non-zero element of a field has an inverse")
}

/// The copy of the curve on which one step runs.
pub(crate) struct Frame<'a, F: Field> {
    pub law: Cow<'a, Law<F>>,
    coordinates: Coordinates,
    /// The scale from the curve itself to this copy; `None` for 1.
    z: Option<F>,
}

impl<'a, F: Field> Frame<'a, F> {
    /// The image under `scale` of the curve with this `law`.
    pub fn new(law: &'a Law<F>, coordinates: Coordinates, scale: Option<&Scale<F>>) -> Self {
        let mut frame = Self { law: Cow::Borrowed(law), coordinates, z: None };
        if let Some(scale) = scale {
            frame.rescale(scale);
            frame.law.to_mut().a4 = law.a4.scaled(|| scale.zz.square());
        }
        frame
    }

    /// The scale at which the step has ended.
    pub fn into_scale(self) -> Option<Scale<F>> {
        self.z.map(Scale::new)
    }

    /// Takes a slope of a line through P whose denominator is x1 − x2, or the tangent's if x2 = x1.
    /// It moves all that the step still needs to the new scale: P, x2 and any `earlier` slope.
    pub fn divide(
        &mut self,
        slope: Fraction<F>,
        p: &mut Affine<F>,
        x2: &mut F,
        earlier: Option<&mut F>,
    ) -> F {
        if self.coordinates == Coordinates::Affine {
            return slope.numerator * invert(&slope.denominator);
        }
        let (d, tangent) = (Scale::new(slope.denominator), p.x == *x2);
        self.rescale(&d);
        p.x *= &d.zz;
        p.y *= &d.zzz;
        x2.clone_from(&p.x);
        if !tangent {
            *x2 -= &d.zzz; // D²·x2 = D²(x1 − D)
        }
        if let Some(lambda) = earlier {
            *lambda *= &d.z;
        }
        slope.numerator
    }

    /// Scales all but a4: only a tangent reads that, and no step takes a tangent after it has divided.
    fn rescale(&mut self, by: &Scale<F>) {
        let law = self.law.to_mut();
        law.a1 = law.a1.scaled(|| by.z.clone());
        law.a2 = law.a2.scaled(|| by.zz.clone());
        law.a3 = law.a3.scaled(|| by.zzz.clone());
        self.z = Some(self.z.take().map_or_else(|| by.z.clone(), |z| z * &by.z));
    }
}
