//! The width of merged steps.

use crate::Error;
use crate::backend::preferred;
use crate::tuned::defaults::Defaults;

/// How many doublings a table merges into one step.
///
/// A wider table is larger and slower to build. Past the default it is no faster to use.
///
/// ```
/// use ark_bls12_381::G2Affine;
/// use ark_ec::AffineRepr;
/// use parabola_pairing::{Bls12_381, G2Prepared, Merge};
///
/// let q = G2Affine::generator();
/// let compact = G2Prepared::<Bls12_381>::with_table(q, Merge::COMPACT)?;
/// let wide = G2Prepared::<Bls12_381>::with_table(q, Merge::new(5)?)?;
/// assert!(compact.table_bytes() < wide.table_bytes());
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Merge(usize);

impl Merge {
    /// The smallest table.
    pub const COMPACT: Self = Self(2);

    const MAX_WIDTH: usize = 8;

    /// Merges `width` doublings, with the additions among them.
    ///
    /// # Errors
    /// [`Error::OutOfRange`] unless the width is from 1 to 8.
    pub fn new(width: usize) -> Result<Self, Error> {
        Error::check_range("the width of a merged step", width, 1, Self::MAX_WIDTH).map(|()| Self(width))
    }

    /// The number of doublings in a merged step.
    pub fn width(self) -> usize {
        self.0
    }
}

impl Default for Merge {
    /// A width that is as fast to use as any, on this CPU's back end.
    fn default() -> Self {
        Self(Defaults::of(preferred()).merge_width)
    }
}
