//! Tate pairings with a fixed P (section 6.3).

use alloc::{sync::Arc, vec::Vec};

use super::final_power::FinalPower;
use crate::chain::{Chain, Integer};
use crate::field::Field;
use crate::miller::{Miller, Recording};
use crate::{Curve, Error, Point};

/// The Tate pairing of order m with a fixed P, on any curve, from [`Curve::fixed_tate`].
///
/// It holds the coefficients of every line and parabola, so an evaluation does no arithmetic on P. It
/// is cheap to clone, and threads can share it.
///
/// ```
/// use ark_ff::{Fp64, MontBackend, MontConfig};
/// use parabola_pairing::Curve;
///
/// #[derive(MontConfig)]
/// #[modulus = "631"]
/// #[generator = "3"]
/// struct Config;
/// type F = Fp64<MontBackend<Config, 1>>;
///
/// let curve = Curve::new([0, 0, 0, 30, 34].map(F::from))?;
/// let p = curve.point(F::from(36), F::from(60))?;
/// let (q, o) = (curve.point(F::from(121), F::from(387))?, curve.infinity());
/// let fixed = curve.fixed_tate(5, &p)?;
/// assert_eq!(fixed.tate(&q, &o)?, F::from(279));
/// assert_eq!(fixed.tate_many(&[(&q, &o), (&q, &q)])?, [F::from(279), F::from(1)]);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FixedTate<F: Field>(Arc<(Curve<F>, Recording<F::Working>, FinalPower)>);

impl<F: Field> Curve<F> {
    /// Prepares Tate pairings of order m with this P. It checks m and P as [`tate`](Self::tate) does.
    pub fn fixed_tate(&self, m: impl Integer, p: &Point<F>) -> Result<FixedTate<F>, Error> {
        let p = self.map(F::to_working).wrap(self.own_working(p)?);
        let chain = Chain::naf(m)?;
        let final_power = FinalPower::new(&self.one(), chain.target())?;
        let recording = Miller::fastest(chain, &self.one()).record(&p);
        recording.support.check_torsion()?;
        Ok(FixedTate(Arc::new((self.clone(), recording, final_power))))
    }
}

impl<F: Field> FixedTate<F> {
    /// The value of [`Curve::tate`]. It fails only for a point of another curve.
    pub fn tate(&self, q1: &Point<F>, q2: &Point<F>) -> Result<F, Error> {
        let (curve, recording, final_power) = &*self.0;
        let h = recording.leading([curve.own_working(q1)?.as_ref(), curve.own_working(q2)?.as_ref()]);
        Ok(F::from_working(final_power.raise(h.value(curve.one().to_working()))))
    }

    /// [`tate`](Self::tate) for each pair (Q1, Q2). A refused pair is named by an [`Error::Item`].
    pub fn tate_many(&self, pairs: &[(&Point<F>, &Point<F>)]) -> Result<Vec<F>, Error> {
        pairs.iter().enumerate().map(|(index, (q1, q2))| self.tate(q1, q2).map_err(|e| e.at(index))).collect()
    }
}
