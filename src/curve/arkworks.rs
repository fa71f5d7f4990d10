//! Conversions from and to arkworks' short Weierstrass curves.

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};

use super::{Curve, Point};
use crate::Error;

/// Conversions from arkworks.
///
/// ```
/// use ark_bls12_381::{G1Affine, g1};
/// use ark_ec::AffineRepr;
/// use parabola_pairing::Curve;
///
/// let curve = Curve::from_config::<g1::Config>()?;
/// let g = G1Affine::generator();
/// let p = curve.point_from_affine(g)?;
/// assert_eq!(curve.triple(&p)?.to_affine::<g1::Config>()?, g + g + g);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
impl<F: ark_ff::Field> Curve<F> {
    /// The curve y² = x³ + ax + b of an arkworks config.
    pub fn from_config<C: SWCurveConfig<BaseField = F>>() -> Result<Self, Error> {
        Self::new(coefficients::<C>())
    }

    /// An arkworks point as a point of this curve.
    ///
    /// It fails with [`Error::WrongCurve`] if the config is that of another curve, and with
    /// [`Error::NotOnCurve`]. It does not check the subgroup.
    pub fn point_from_affine<C: SWCurveConfig<BaseField = F>>(
        &self,
        p: Affine<C>,
    ) -> Result<Point<F>, Error> {
        self.check_config::<C>()?;
        p.xy().map_or_else(|| Ok(self.infinity()), |(x, y)| self.point(x, y))
    }

    fn check_config<C: SWCurveConfig<BaseField = F>>(&self) -> Result<(), Error> {
        if *self.coefficients() == coefficients::<C>() { Ok(()) } else { Err(Error::WrongCurve) }
    }
}

impl<F: ark_ff::Field> Point<F> {
    /// This point as arkworks' type.
    ///
    /// It fails with [`Error::WrongCurve`] if the config is that of another curve. It does not check
    /// that the point is in the config's subgroup of prime order.
    pub fn to_affine<C: SWCurveConfig<BaseField = F>>(&self) -> Result<Affine<C>, Error> {
        self.curve.check_config::<C>()?;
        Ok(self.xy().map_or_else(Affine::identity, |(&x, &y)| Affine::new_unchecked(x, y)))
    }
}

fn coefficients<C: SWCurveConfig>() -> [C::BaseField; 5] {
    let zero = <C::BaseField as ark_ff::AdditiveGroup>::ZERO;
    [zero, zero, zero, C::COEFF_A, C::COEFF_B]
}
