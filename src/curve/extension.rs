//! A curve over an extension of its field: how far to go, how many points are there, and the way up.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer as _;
use num_traits::{One, Pow};

use super::law::Affine;
use super::{Curve, Point};
use crate::Error;
use crate::chain::{Integer, MAX_BITS};
use crate::field::Field;
use crate::field::runtime::{Element, Embedding};

/// The greatest embedding degree that is looked for.
const MAX_EMBEDDING_DEGREE: usize = 1 << 16;

/// From K to the field in which a pairing lives.
///
/// ```
/// use parabola_pairing::{Curve, field::runtime::FiniteField};
///
/// // y² = x³ + 21x + 15 has 51 points over F47, and P has order 17.
/// let k = FiniteField::prime(47)?;
/// let curve = Curve::new(k.elements([0, 0, 0, 21, 15])?)?;
/// let p = curve.point(k.element(45)?, k.element(23)?)?;
///
/// let degree = curve.embedding_degree(17)?;
/// let order = curve.order_over_extension(51, degree)?;
/// assert_eq!((degree, &order), (4, &4_876_875u32.into()));
/// let up = k.extend(degree)?;
/// let (curve, p) = (curve.over(&up)?, p.over(&up)?);
/// let q = curve.point_of_order(17, order, &mut ark_std::test_rng())?;
/// assert_eq!(curve.weil(17, &p, &q)?.pow(17)?, up.field().one());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl<F: Field> Curve<F> {
    /// The least k > 0 for which m divides |K|ᵏ − 1.
    ///
    /// It fails with [`Error::NoEmbeddingDegree`] if the characteristic divides m, and with
    /// [`Error::OutOfRange`] if k is more than 65,536.
    pub fn embedding_degree(&self, m: impl Integer) -> Result<usize, Error> {
        let m = m.positive()?;
        if m.is_multiple_of(&self.one().characteristic()) {
            return Err(Error::NoEmbeddingDegree);
        }
        let q = self.one().field_size() % &m;
        let powers = core::iter::successors(Some(q.clone()), |power| Some(power * &q % &m));
        let found = powers.take(MAX_EMBEDDING_DEGREE).position(|power| power.is_one() || m.is_one());
        let too_large = Error::OutOfRange { what: "the embedding degree", min: 1, max: MAX_EMBEDDING_DEGREE };
        found.map(|index| index + 1).ok_or(too_large)
    }

    /// The number of points over the extension of this `degree`, given the number over K.
    ///
    /// It fails with [`Error::WrongGroupOrder`] if that is outside Hasse's interval, and with
    /// [`Error::OutOfRange`] unless `degree` is positive and, times the bits of |K|, at most 65,536.
    pub fn order_over_extension(&self, group_order: impl Integer, degree: usize) -> Result<BigUint, Error> {
        let (t, q) = (self.trace(&group_order.positive()?)?, BigInt::from(self.one().field_size()));
        Error::check_range("the degree of the extension", degree, 1, MAX_BITS / q.bits() as usize)?;
        // The traces of successive powers of Frobenius, which satisfies π² = tπ − q.
        let (_, trace) = (1..degree).fold((BigInt::from(2), t.clone()), |(before, trace), _| {
            let next = &t * &trace - &q * before;
            (trace, next)
        });
        Ok((Pow::pow(q, degree) + 1u8 - trace).into_parts().1)
    }

    /// t = |K| + 1 − `group_order`, if t² ≤ 4|K|.
    pub(super) fn trace(&self, group_order: &BigUint) -> Result<BigInt, Error> {
        let q = BigInt::from(self.one().field_size());
        let t = &q + 1u8 - BigInt::from(group_order.clone());
        if &t * &t <= q * 4u8 { Ok(t) } else { Err(Error::WrongGroupOrder) }
    }
}

impl Curve<Element> {
    /// This curve over the large field of an embedding: Sage's `change_ring`.
    ///
    /// It fails with [`Error::FieldMismatch`] unless the curve is over the small one.
    pub fn over(&self, embedding: &Embedding) -> Result<Self, Error> {
        let [a1, a2, a3, a4, a6] = self.coefficients().each_ref().map(|a| image(a, embedding));
        Self::new([a1?, a2?, a3?, a4?, a6?])
    }
}

impl Point<Element> {
    /// This point on its curve [over](Curve::over) the large field of an embedding. It fails as that does.
    pub fn over(&self, embedding: &Embedding) -> Result<Self, Error> {
        let affine = self.xy().map(|(x, y)| Ok(Affine { x: image(x, embedding)?, y: image(y, embedding)? }));
        Ok(self.curve().over(embedding)?.wrap(affine.transpose()?))
    }
}

fn image(a: &Element, embedding: &Embedding) -> Result<Element, Error> {
    embedding.element(a).map_err(|_| Error::FieldMismatch)
}
