//! The choices that depend on the back end. `docs/performance.md` has their measurements.

use crate::backend::Backend;
use crate::family::windows::bit_length;

/// The defaults of one back end.
pub(crate) struct Defaults {
    /// The doublings in a merged step.
    pub merge_width: usize,
    /// The uses of a prepared point whose savings would have paid for its table.
    pub uses_before_table: usize,
    /// The fewest points for which steps that share an inversion beat projective ones, in a sum.
    pub least_for_buckets: usize,
    /// The same, for separate multiples.
    pub least_for_lockstep: usize,
    /// The bits that a scalar must have, and those of them that must be set, to beat arkworks' own steps.
    least_scalar: (usize, u32),
}

impl Defaults {
    pub const fn of(backend: Backend) -> Self {
        let (merge_width, uses_before_table, least_for_buckets, least_for_lockstep, least_scalar) =
            match backend {
                Backend::Ifma => (4, 8, 48, 128, (5, 0)),
                Backend::Avx2 | Backend::Neon | Backend::Simd128 => (4, 8, 24, 64, (9, 0)),
                Backend::Portable => (4, 4, 12, 32, (64, 32)),
            };
        Self { merge_width, uses_before_table, least_for_buckets, least_for_lockstep, least_scalar }
    }

    /// Whether a multiple by k gains more than its point's conversions cost.
    pub fn is_worth_converting(&self, k: &[u64]) -> bool {
        let (bits, set) = self.least_scalar;
        bit_length(k) >= bits && k.iter().map(|word| word.count_ones()).sum::<u32>() >= set
    }
}
