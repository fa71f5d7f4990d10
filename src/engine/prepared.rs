//! The prepared points of arkworks' `Pairing` trait.

use alloc::sync::Arc;

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::{Affine, Projective};

use super::context::pairings;
use super::family::{Bls12_381, Family, G1Point, G2Point, Words};
use super::merge::Merge;
use super::points::to_affine;
use super::words::g2_words;
use crate::Error;
use crate::tuned::pairing::Reused;

/// A G1 argument of an [`Engine`](crate::Engine): just the affine point.
///
/// ```
/// use ark_bls12_381::G1Affine;
/// use ark_ec::AffineRepr;
/// use parabola_pairing::{Bls12_381, G1Prepared};
///
/// let p = G1Affine::generator();
/// assert_eq!(G1Prepared::<Bls12_381>::from(p.into_group()).point(), p);
/// ```
#[derive(Clone)]
pub struct G1Prepared<E: Family = Bls12_381>(G1Point<E>);

impl<E: Family> G1Prepared<E> {
    pub(super) fn new(point: G1Point<E>) -> Self {
        Self(point)
    }

    /// The point.
    pub fn point(&self) -> Affine<E::G1Config> {
        self.0
    }
}

/// A G2 argument of an [`Engine`](crate::Engine), which gets faster when it is reused.
///
/// Converting a point does no work, and clones share one table of merged steps. The table is built
/// during the use by which it would have paid for itself, or at once by [`G2Prepared::with_table`].
///
/// It serializes as the point alone, in arkworks' encoding.
///
/// ```
/// use ark_bls12_381::{G1Affine, G2Affine};
/// use ark_ec::{AffineRepr, pairing::Pairing};
/// use parabola_pairing::{Bls12_381, G2Prepared};
///
/// let (p, q) = (G1Affine::generator(), G2Affine::generator());
/// let prepared = G2Prepared::from(q);
/// for _ in 0..30 {
///     assert_eq!(Bls12_381::pairing(p, prepared.clone()), Bls12_381::pairing(p, q));
/// }
/// assert!(prepared.table_bytes() > 0);
/// ```
#[derive(Clone)]
pub struct G2Prepared<E: Family = Bls12_381> {
    point: G2Point<E>,
    pub(super) reused: Arc<Reused<Words<E>>>,
}

impl<E: Family> G2Prepared<E> {
    pub(super) fn new(point: G2Point<E>) -> Self {
        Self { point, reused: Arc::new(Reused::new(g2_words(&point), None)) }
    }

    /// Prepares a point and builds its table now.
    ///
    /// # Errors
    /// [`Error::NotOnCurve`] or [`Error::NotInG2`].
    pub fn with_table(q: Affine<E::G2Config>, merge: Merge) -> Result<Self, Error> {
        let words = g2_words(&q);
        Ok(Self {
            point: q,
            reused: Arc::new(Reused::new(words, pairings::<E>().ate_table(&words, merge.width())?)),
        })
    }

    /// The point.
    pub fn point(&self) -> Affine<E::G2Config> {
        self.point
    }

    /// The size of the table, or 0 while there is none.
    pub fn table_bytes(&self) -> usize {
        self.reused.table().map_or(0, |table| table.bytes)
    }
}

macro_rules! conversions {
    ($name:ident, $config:ident) => {
        impl<E: Family> From<Affine<E::$config>> for $name<E> {
            fn from(point: Affine<E::$config>) -> Self {
                Self::new(point)
            }
        }

        impl<E: Family> From<&Affine<E::$config>> for $name<E> {
            fn from(point: &Affine<E::$config>) -> Self {
                Self::new(*point)
            }
        }

        impl<E: Family> From<Projective<E::$config>> for $name<E> {
            fn from(point: Projective<E::$config>) -> Self {
                Self::from(&point)
            }
        }

        impl<E: Family> From<&Projective<E::$config>> for $name<E> {
            fn from(point: &Projective<E::$config>) -> Self {
                Self::new(to_affine(point))
            }
        }

        impl<E: Family> From<&Self> for $name<E> {
            fn from(prepared: &Self) -> Self {
                prepared.clone()
            }
        }

        impl<E: Family> Default for $name<E> {
            /// The generator, as in arkworks.
            fn default() -> Self {
                Self::new(Affine::generator())
            }
        }

        impl<E: Family> $name<E> {
            /// Whether the point is the identity.
            pub fn is_zero(&self) -> bool {
                self.point().is_zero()
            }
        }
    };
}

conversions!(G1Prepared, G1Config);
conversions!(G2Prepared, G2Config);
