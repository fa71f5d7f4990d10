//! Miller's function for a count of either sign, and the ate pairing, on any curve.

use num_bigint::{BigInt, Sign};
use num_traits::Pow;

use super::final_power::FinalPower;
use crate::chain::{Chain, Integer};
use crate::field::Field;
use crate::miller::Miller;
use crate::{Curve, Error, Point};

/// Both are defined as in Sage.
///
/// ```
/// use parabola_pairing::{Curve, field::runtime::FiniteField};
///
/// // y² = x³ + 1 has the trace 14 over F7549, and the embedding degree 6 for m = 157.
/// let k = FiniteField::extension(7549, "a^6 + 2")?;
/// let curve = Curve::new(k.elements([0, 0, 0, 0, 1])?)?;
/// let p = curve.point(k.element(3050)?, k.element(5371)?)?;
/// let q = curve.point(k.element("6908a^4")?, k.element("3231a^3")?)?;
/// let ate = curve.ate(157, &p, &q, 6, 14)?;
/// assert_eq!(ate, k.element("6708a^5 + 4230a^4 + 4350a^3 + 2064a^2 + 4022a + 6733")?);
/// assert_eq!(ate, curve.miller(13, &q, &p)?.pow((k.order() - 1u8) / 157u8)?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl<F: Field> Curve<F> {
    /// f_{n,P}(Q), for any integer n: f_0 = 1, and f_{−n} = 1/(f_n · g_n), where g_n is the vertical through nP.
    ///
    /// It fails as [`Miller::f`] does. That also takes other chains than the NAF.
    pub fn miller(&self, n: impl Integer, p: &Point<F>, q: &Point<F>) -> Result<F, Error> {
        self.own(p).and(self.own(q))?;
        let (sign, n) = n.signed()?.into_parts();
        if sign == Sign::NoSign {
            return Ok(self.one());
        }
        let miller = Miller::fastest(Chain::naf(n)?, &self.one());
        if sign == Sign::Minus { miller.negated() } else { miller }.f(p, q)
    }

    /// The ate pairing f_{t−1,Q}(P)^((|K| − 1)/m), where K is the extension of degree k of a field Fq over which
    /// the curve has q + 1 − t points. It is 1 if a point is O.
    ///
    /// With π the Frobenius map of Fq, it fails with
    /// - [`Error::NotOverSubfield`] unless K has such a subfield, and the curve is defined over it;
    /// - [`Error::NotPositive`] or [`Error::NoRootsOfUnity`] unless m > 0 divides |K| − 1;
    /// - [`Error::NotTorsion`] unless mP = mQ = O;
    /// - [`Error::NotInG1`] unless π(P) = P, and [`Error::NotInG2`] unless π(Q) = qQ;
    /// - [`Error::WrongTrace`] unless π(Q) = (t − 1)Q;
    /// - [`Error::ZeroOrPole`] if P = Q ≠ O and t ≠ 1, 2, which needs q = 1 modulo the order of P.
    pub fn ate(
        &self,
        m: impl Integer,
        p: &Point<F>,
        q: &Point<F>,
        k: usize,
        t: impl Integer,
    ) -> Result<F, Error> {
        let (one, m, count) = (self.one(), m.positive()?, t.signed()? - BigInt::from(1));
        if !one.degree().is_multiple_of(k) {
            return Err(Error::NotOverSubfield);
        }
        let degree = one.degree() / k;
        let (image_of_p, image_of_q) = (self.frobenius(degree, p)?, self.frobenius(degree, q)?);
        let final_power = FinalPower::new(&one, &m)?;
        let require = |holds: bool, otherwise| if holds { Ok(()) } else { Err(otherwise) };
        require(self.mul(&m, p)?.is_infinity() && self.mul(&m, q)?.is_infinity(), Error::NotTorsion)?;
        require(image_of_p == *p, Error::NotInG1)?;
        require(image_of_q == self.mul(Pow::pow(one.characteristic(), degree) % &m, q)?, Error::NotInG2)?;
        require(image_of_q == self.mul(&count, q)?, Error::WrongTrace)?;

        if p.is_infinity() { Ok(one) } else { Ok(final_power.raise(self.miller(count, q, p)?)) }
    }
}
