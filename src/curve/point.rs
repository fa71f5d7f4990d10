//! Points that know their curve.

use core::fmt;

use super::Curve;
use super::law::Affine;
use crate::field::Field;

/// A point of a [`Curve`], in affine coordinates, or its point at infinity.
///
/// Only a curve makes points, so each is on its curve. It displays as `(x, y)` or `O`.
///
/// ```
/// use ark_bls12_381::Fq;
/// use parabola_pairing::Curve;
///
/// let curve = Curve::new([0, 0, 0, 0, 4].map(Fq::from))?;
/// let p = curve.point(Fq::from(0), Fq::from(2))?;
/// assert_eq!(p.xy(), Some((&Fq::from(0), &Fq::from(2))));
/// assert_eq!(p.to_string(), "(0, 2)");
/// assert_eq!(curve.triple(&p)?.to_string(), "O");
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
#[derive(Clone)]
pub struct Point<F> {
    pub(super) curve: Curve<F>,
    pub(super) affine: Option<Affine<F>>,
}

impl<F: Field> Point<F> {
    /// The coordinates (x, y), or `None` for the point at infinity.
    pub fn xy(&self) -> Option<(&F, &F)> {
        self.affine.as_ref().map(|p| (&p.x, &p.y))
    }

    /// Whether this is the point at infinity.
    pub fn is_infinity(&self) -> bool {
        self.affine.is_none()
    }

    /// The curve that the point is on.
    pub fn curve(&self) -> &Curve<F> {
        &self.curve
    }

    pub(crate) fn affine(&self) -> Option<&Affine<F>> {
        self.affine.as_ref()
    }
}

impl<F: Field> PartialEq for Point<F> {
    fn eq(&self, other: &Self) -> bool {
        self.curve == other.curve && self.affine == other.affine
    }
}

impl<F: Field> Eq for Point<F> {}

impl<F: fmt::Debug> fmt::Debug for Point<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.affine {
            Some(Affine { x, y }) => write!(f, "({x:?}, {y:?})"),
            None => f.write_str("O"),
        }
    }
}

impl<F: fmt::Display> fmt::Display for Point<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.affine {
            Some(Affine { x, y }) => write!(f, "({x}, {y})"),
            None => f.write_str("O"),
        }
    }
}
