//! Scalar multiplication with double-add steps (sections 4 to 5.2).

use alloc::{vec, vec::Vec};

use num_bigint::{BigUint, Sign};

use super::frame::Coordinates;
use super::law::Affine;
use super::multiples::Multiples;
use super::{Curve, Point};
use crate::Error;
use crate::chain::{Chain, Integer};
use crate::field::Field;

/// The most terms of a simultaneous multiplication. Its table has 2^terms entries.
const MAX_TERMS: usize = 10;

/// Scalar multiplication.
///
/// ```
/// use ark_bls12_381::Fq;
/// use parabola_pairing::{Curve, chain::Chain};
///
/// let curve = Curve::new([0, 0, 0, 0, 17].map(Fq::from))?;
/// let p1 = curve.point(Fq::from(-2), Fq::from(3))?;
/// let p2 = curve.point(Fq::from(2), Fq::from(5))?;
/// let (a, b) = (curve.mul(29, &p1)?, curve.mul_by_chain(&Chain::naf(44)?, &p2)?);
/// assert_eq!(curve.multi_mul(&[(29, &p1), (44, &p2)])?, curve.add(&a, &b)?);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
impl<F: Field> Curve<F> {
    /// kP, for k of either sign.
    ///
    /// It takes signed sliding windows in Jacobian coordinates, and so inverts only once.
    pub fn mul(&self, k: impl Integer, p: &Point<F>) -> Result<Point<F>, Error> {
        let (k, p) = self.unsigned(k, p)?;
        let width = match k.bits() {
            0 => return Ok(self.infinity()),
            1..=160 => 2,
            _ => 5,
        };
        Ok(self.follow(&Chain::signed_sliding_window(k, width)?, Coordinates::Jacobian, p.as_ref()))
    }

    /// mP, along a chain for m.
    ///
    /// This is the paper's algorithm, in affine coordinates with an inversion for each division. Over a
    /// large prime field [`mul`](Self::mul) is much faster.
    pub fn mul_by_chain(&self, chain: &Chain, p: &Point<F>) -> Result<Point<F>, Error> {
        Ok(self.follow(chain, Coordinates::Affine, self.own(p)?))
    }

    /// k1·P1 + k2·P2 + …, for at most 10 terms, with one double-add for each bit of the longest scalar.
    ///
    /// This is the algorithm of section 5.2, in affine coordinates, with a joint table of the sums of
    /// the points. Over a large prime field, where inversions are dear, a [`mul`](Self::mul) for each
    /// term is faster. A refused term is named by an [`Error::Item`].
    pub fn multi_mul(&self, terms: &[(impl Integer, &Point<F>)]) -> Result<Point<F>, Error> {
        Error::check_range("the number of terms", terms.len(), 0, MAX_TERMS)?;
        let term = |(index, (k, p)): (usize, &(_, &Point<F>))| self.unsigned(k, p).map_err(|e| e.at(index));
        let terms = terms.iter().enumerate().map(term).collect::<Result<Vec<_>, _>>()?;
        let mut frame = self.frame();

        // Entry j is the sum of the points whose bit is set in j.
        let mut table = vec![None];
        for (_, p) in &terms {
            for j in 0..table.len() {
                table.push(frame.add(table[j].clone(), p.clone()).0);
            }
        }

        let mut t = None;
        for bit in (0..terms.iter().map(|(k, _)| k.bits()).max().unwrap_or(0)).rev() {
            let j: usize = terms.iter().enumerate().map(|(i, (k, _))| usize::from(k.bit(bit)) << i).sum();
            t = frame.double_add(t, table[j].clone()).0;
        }
        Ok(self.wrap(t))
    }

    /// kP as |k| and ±P.
    fn unsigned(&self, k: impl Integer, p: &Point<F>) -> Result<(BigUint, Option<Affine<F>>), Error> {
        let ((sign, k), p) = (k.signed()?.into_parts(), self.own(p)?);
        Ok((k, p.map(|p| if sign == Sign::Minus { self.law().neg(p) } else { p.clone() })))
    }

    fn follow(&self, chain: &Chain, coordinates: Coordinates, p: Option<&Affine<F>>) -> Point<F> {
        let mut multiples = Multiples::new(self.law(), coordinates, p);
        for &step in chain.steps() {
            multiples.advance(step);
        }
        self.wrap(multiples.t.into_affine())
    }
}
