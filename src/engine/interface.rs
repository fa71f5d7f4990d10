//! The calls of an engine that arkworks' trait lacks.

use alloc::vec::Vec;
use core::iter::once;

use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ec::short_weierstrass::Projective;
use ark_ff::One;

use super::context::context;
use super::family::{Family, Fq, Fq12, G1, G2, Scalar};
use super::pairs::with_pairs;
use super::{G1Prepared, G2Prepared, points, threads};
use crate::{Backend, Error};

/// What this crate's engines offer beyond arkworks' [`Pairing`].
///
/// [`Bls12`](crate::Bls12) and [`Bn`](crate::Bn) implement it, and nothing else can. In generic code,
/// `E::G1Config` and `E::G2Config` are the short Weierstrass configurations of its two groups.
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
        BaseField = Fq<Self>,
        ScalarField = Scalar<Self>,
        G1 = Projective<<Self as Family>::G1Config>,
        G2 = Projective<<Self as Family>::G2Config>,
        G1Affine = G1<Self>,
        G2Affine = G2<Self>,
        G1Prepared = G1Prepared<Self>,
        G2Prepared = G2Prepared<Self>,
        TargetField = Fq12<Self>,
    >
{
    /// arkworks' engine for the same curve.
    type Arkworks: Pairing<
            BaseField = Fq<Self>,
            ScalarField = Scalar<Self>,
            G1 = Projective<Self::G1Config>,
            G2 = Projective<Self::G2Config>,
            G1Affine = G1<Self>,
            G2Affine = G2<Self>,
            TargetField = Fq12<Self>,
        >;

    /// The back end that this curve runs on.
    fn backend() -> Backend {
        context::<Self>().backend()
    }

    /// [`tate`](crate::tate) on this engine's curve.
    ///
    /// # Errors
    /// As for [`tate`](crate::tate).
    fn tate(
        p: Self::G1Affine,
        q1: Self::G2Affine,
        q2: Self::G2Affine,
    ) -> Result<PairingOutput<Self::Arkworks>, Error> {
        context::<Self>().tate(&p, &points::difference(&q1, &q2)?).map(PairingOutput)
    }

    /// [`weil`](crate::weil) on this engine's curve.
    ///
    /// # Errors
    /// As for [`weil`](crate::weil).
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
        a: impl IntoIterator<Item = impl Into<G1Prepared<Self>>>,
        b: impl IntoIterator<Item = impl Into<G2Prepared<Self>>>,
    ) -> Result<bool, Error> {
        Ok(with_pairs(a, b, |pairs| context::<Self>().checked_pairing(pairs))??.is_one())
    }

    /// The pairing of each pair, over all threads under the feature `parallel`.
    ///
    /// The points are trusted, as in [`Pairing::pairing`].
    ///
    /// # Errors
    /// [`Error::LengthMismatch`], or [`Error::Item`] where a bad point would make `pairing` panic.
    fn pairings(
        a: impl IntoIterator<Item = impl Into<G1Prepared<Self>>>,
        b: impl IntoIterator<Item = impl Into<G2Prepared<Self>>>,
    ) -> Result<Vec<PairingOutput<Self>>, Error> {
        let context = context::<Self>();
        let pairing = |(index, (p, q)): (usize, (G1<Self>, G2Prepared<Self>))| {
            let point = q.point();
            context.pairing(&mut once((p, q))).map(PairingOutput).ok_or_else(|| {
                let checks = context.check_g1(&p).and(context.check_g2(&point));
                checks.expect_err("only a bad point makes the loop 0").at(index)
            })
        };
        threads::map(with_pairs(a, b, |pairs| pairs.enumerate().collect())?, pairing).into_iter().collect()
    }
}
