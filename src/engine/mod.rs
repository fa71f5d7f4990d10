//! The tuned pairings of the BLS12 and BN families.
//!
//! The public types call a curve's [`context`](context::context), which is a [`Tuned`](tuned::Tuned) on the
//! back end that was chosen for it: [`ate`] and [`legs`] are its chains, and [`final_power`] ends them.

mod ate;
mod context;
mod exponent;
mod family;
mod final_power;
mod fixed;
#[cfg(test)]
pub(crate) mod instruments;
mod known;
mod legs;
mod merge;
mod parameters;
mod points;
mod prepared;
mod saved;
#[cfg(test)]
mod tests;
mod threads;
mod tuned;

use alloc::vec::Vec;

use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ff::One;

use crate::{Backend, Error};
use context::context;
pub use family::{Bls12, Bn};
use family::{Family, Fq12, G1, G2};
pub use fixed::FixedP;
#[cfg(feature = "bn254")]
pub use known::Bn254;
pub use known::{Bls12_381, KnownCurve, tate, weil};
pub use merge::Merge;
pub use prepared::{G1Prepared, G2Prepared};

/// What this crate's engines offer beyond arkworks' [`Pairing`].
///
/// [`Bls12`] and [`Bn`] implement it, and nothing else can.
///
/// ```
/// use ark_bls12_381::{G1Affine, G2Affine};
/// use ark_ec::AffineRepr;
/// use parabola_pairing::{Bls12_381, Engine};
///
/// let (p, q) = (G1Affine::generator(), G2Affine::generator());
/// assert_eq!(Bls12_381::product_is_one([p, -p], [q, q]), Ok(true));
/// assert!(Bls12_381::product_is_one([p, -p], [q]).is_err());
/// ```
pub trait Engine:
    Family
    + Pairing<
        G1Affine = G1<Self>,
        G2Affine = G2<Self>,
        G1Prepared = G1Prepared<Self>,
        G2Prepared = G2Prepared<Self>,
        TargetField = Fq12<Self>,
    >
{
    /// arkworks' engine for the same curve.
    type Arkworks: Pairing<
            ScalarField = Self::ScalarField,
            G1Affine = G1<Self>,
            G2Affine = G2<Self>,
            TargetField = Fq12<Self>,
        >;

    /// The back end that this curve runs on.
    fn backend() -> Backend {
        context::<Self>().backend()
    }

    /// [`tate`] on this engine's curve.
    ///
    /// # Errors
    /// As for [`tate`].
    fn tate(
        p: Self::G1Affine,
        q1: Self::G2Affine,
        q2: Self::G2Affine,
    ) -> Result<PairingOutput<Self::Arkworks>, Error> {
        context::<Self>().tate(&p, &points::difference(&q1, &q2)?).map(PairingOutput)
    }

    /// [`weil`] on this engine's curve.
    ///
    /// # Errors
    /// As for [`weil`].
    fn weil(p: Self::G1Affine, q: Self::G2Affine) -> Result<PairingOutput<Self::Arkworks>, Error> {
        context::<Self>().weil(&p, &q).map(PairingOutput)
    }

    /// Whether the product of the pairings is 1, for points that are not trusted.
    ///
    /// Every point is checked, also one that is paired with the identity. The empty product is 1.
    ///
    /// # Errors
    /// [`Error::LengthMismatch`], or [`Error::Item`] for the first pair with a point off its curve or outside
    /// its subgroup.
    fn product_is_one(
        a: impl IntoIterator<Item = impl Into<G1Prepared<Self>>, IntoIter: ExactSizeIterator>,
        b: impl IntoIterator<Item = impl Into<G2Prepared<Self>>, IntoIter: ExactSizeIterator>,
    ) -> Result<bool, Error> {
        Ok(context::<Self>().checked_pairing(&mut try_zip(a, b)?)?.is_one())
    }

    /// The pairing of each pair, over all threads under the feature `parallel`.
    ///
    /// The points are trusted, as in [`Pairing::pairing`].
    ///
    /// # Errors
    /// [`Error::LengthMismatch`].
    fn pairings(
        a: impl IntoIterator<Item = impl Into<G1Prepared<Self>>, IntoIter: ExactSizeIterator>,
        b: impl IntoIterator<Item = impl Into<G2Prepared<Self>>, IntoIter: ExactSizeIterator>,
    ) -> Result<Vec<PairingOutput<Self>>, Error> {
        let pairing = |pair| PairingOutput(context::<Self>().pairing(&mut core::iter::once(pair)));
        Ok(threads::map(try_zip(a, b)?.collect(), pairing))
    }
}

/// The pairs of two lists, if their lengths agree.
fn try_zip<E: Engine>(
    a: impl IntoIterator<Item = impl Into<G1Prepared<E>>, IntoIter: ExactSizeIterator>,
    b: impl IntoIterator<Item = impl Into<G2Prepared<E>>, IntoIter: ExactSizeIterator>,
) -> Result<impl Iterator<Item = (G1<E>, G2Prepared<E>)>, Error> {
    let (a, b) = (a.into_iter(), b.into_iter());
    match (a.len(), b.len()) {
        (left, right) if left != right => Err(Error::LengthMismatch { left, right }),
        _ => Ok(zip_equal(a, b)),
    }
}

/// The pairs of two lists. Panics on reaching the end of only one.
fn zip_equal<E: Engine>(
    a: impl IntoIterator<Item = impl Into<G1Prepared<E>>>,
    b: impl IntoIterator<Item = impl Into<G2Prepared<E>>>,
) -> impl Iterator<Item = (G1<E>, G2Prepared<E>)> {
    let (a, b) = (a.into_iter().map(Some).chain([None]), b.into_iter().map(Some).chain([None]));
    a.zip(b).filter_map(|pair| match pair {
        (Some(p), Some(q)) => Some((p.into().point(), q.into())),
        (None, None) => None,
        _ => panic!("the lists of G1 and G2 points differ in length"),
    })
}
