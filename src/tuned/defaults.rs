//! The choices that depend on the back end. `docs/performance.md` says which are measured.

use crate::backend::{Arithmetic, Backend};
use crate::family::windows::{bit_length, weight};

/// The defaults of one back end's tables.
pub(crate) struct Defaults {
    /// The doublings in a merged step.
    pub merge_width: usize,
    /// The uses of a prepared point whose savings would have paid for its table.
    pub uses_before_table: usize,
}

impl Defaults {
    pub const fn of(backend: Backend) -> Self {
        let (merge_width, uses_before_table) = match backend {
            Backend::Ifma => (4, 6),
            Backend::Avx2 | Backend::Neon | Backend::Simd128 => (4, 8),
            Backend::Portable => (4, 5),
        };
        Self { merge_width, uses_before_table }
    }
}

/// The sizes at which one method overtakes another, in one group on one back end.
pub(crate) struct Crossovers {
    pub backend: Backend,
    /// Whether a coordinate has at most four words. arkworks' arithmetic is then harder to beat.
    pub is_narrow: bool,
    /// The fewest points for which steps that share an inversion beat projective ones, in a sum.
    pub buckets: usize,
    /// The same, for separate multiples.
    pub lockstep: usize,
    /// The fewest powers that run faster side by side than one by one on arkworks' field.
    pub roots: usize,
}

impl Crossovers {
    /// For a curve over Fp (`D` = 1) or Fp2 (`D` = 2).
    pub const fn of<A: Arithmetic, const D: usize>() -> Self {
        let (backend, is_short) = (A::BACKEND, A::PRIME_BITS <= 256);
        let (buckets, lockstep, roots) = match backend {
            Backend::Ifma => (128, 128, if is_short { 2 } else { 1 }),
            Backend::Avx2 | Backend::Neon => (112, 128, if is_short { 4 } else { 2 }),
            Backend::Simd128 => (112, 128, 1),
            Backend::Portable => (16, 24, usize::MAX),
        };
        Self { backend, is_narrow: is_short && D == 1, buckets: buckets / D, lockstep: lockstep / D, roots }
    }

    /// Whether a multiple by k gains more than its point's conversions cost.
    ///
    /// Windows save additions on every back end. A doubling is faster on vectors, and slower without them.
    pub fn is_worth_converting(&self, k: &[u64]) -> bool {
        let (doublings, additions) = (bit_length(k), weight(k));
        match self.backend {
            Backend::Portable => 3 * additions >= doublings + 48,
            _ => doublings + 3 * additions >= if self.is_narrow { 80 } else { 32 },
        }
    }

    /// The most bits of scalars for which arkworks finds a sum of so many terms as fast.
    pub fn bits_for_arkworks(&self, terms: usize) -> u32 {
        match (terms, self.is_narrow || self.backend == Backend::Portable) {
            (..6, _) => 1,
            (..128, true) => 16,
            (..64, false) => 4,
            _ => 8,
        }
    }
}
