//! The prepared points of arkworks' `Pairing` trait.

use alloc::{boxed::Box, sync::Arc};
use core::sync::atomic::{AtomicUsize, Ordering};

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::{Affine, Projective};
use once_cell::race::OnceBox;

use super::context::{Tables, context};
use super::family::{G1, G2};
use super::points::to_affine;
use super::{Bls12_381, Engine, Merge};
use crate::Error;

/// A G1 argument of an [`Engine`]: just the affine point.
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
pub struct G1Prepared<E: Engine = Bls12_381>(G1<E>);

impl<E: Engine> G1Prepared<E> {
    pub(super) fn new(point: G1<E>) -> Self {
        Self(point)
    }

    /// The point.
    pub fn point(&self) -> E::G1Affine {
        self.0
    }
}

/// A G2 argument of an [`Engine`], which gets faster when it is reused.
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
pub struct G2Prepared<E: Engine = Bls12_381>(Arc<Shared<E>>);

struct Shared<E: Engine> {
    point: G2<E>,
    uses: AtomicUsize,
    tables: OnceBox<Tables>,
}

impl<E: Engine> G2Prepared<E> {
    pub(super) fn new(point: G2<E>) -> Self {
        Self(Arc::new(Shared { point, uses: AtomicUsize::new(0), tables: OnceBox::new() }))
    }

    /// Prepares a point and builds its table now.
    ///
    /// # Errors
    /// [`Error::NotOnCurve`] or [`Error::NotInG2`].
    pub fn with_table(q: E::G2Affine, merge: Merge) -> Result<Self, Error> {
        let prepared = Self::new(q);
        prepared.keep(context::<E>().ate_tables(&q, merge)?);
        Ok(prepared)
    }

    /// The point.
    pub fn point(&self) -> E::G2Affine {
        self.0.point
    }

    /// The size of the table, or 0 while there is none.
    pub fn table_bytes(&self) -> usize {
        self.0.tables.get().map_or(0, |tables| tables.bytes)
    }

    /// Counts a use, and gives the table if there is one. The use after the first `patience` builds it.
    pub(super) fn tables_for_use(
        &self,
        patience: usize,
        build: impl FnOnce() -> Option<Tables>,
    ) -> Option<&Tables> {
        if self.0.tables.get().is_none() && self.0.uses.fetch_add(1, Ordering::Relaxed) == patience {
            self.keep(build());
        }
        self.0.tables.get()
    }

    fn keep(&self, tables: Option<Tables>) {
        if let Some(tables) = tables {
            self.0.tables.get_or_init(|| Box::new(tables));
        }
    }
}

macro_rules! conversions {
    ($name:ident, $config:ident) => {
        impl<E: Engine> From<Affine<E::$config>> for $name<E> {
            fn from(point: Affine<E::$config>) -> Self {
                Self::new(point)
            }
        }

        impl<E: Engine> From<&Affine<E::$config>> for $name<E> {
            fn from(point: &Affine<E::$config>) -> Self {
                Self::new(*point)
            }
        }

        impl<E: Engine> From<Projective<E::$config>> for $name<E> {
            fn from(point: Projective<E::$config>) -> Self {
                Self::from(&point)
            }
        }

        impl<E: Engine> From<&Projective<E::$config>> for $name<E> {
            fn from(point: &Projective<E::$config>) -> Self {
                Self::new(to_affine(point))
            }
        }

        impl<E: Engine> From<&Self> for $name<E> {
            fn from(prepared: &Self) -> Self {
                prepared.clone()
            }
        }

        impl<E: Engine> Default for $name<E> {
            /// The generator, as in arkworks.
            fn default() -> Self {
                Self::new(Affine::generator())
            }
        }

        impl<E: Engine> $name<E> {
            /// Whether the point is the identity.
            pub fn is_zero(&self) -> bool {
                self.point().is_zero()
            }
        }
    };
}

conversions!(G1Prepared, G1Config);
conversions!(G2Prepared, G2Config);
