//! The vector instructions that residues on doubles need.

use crate::backend::name::Backend;
use crate::backend::words::Mask;

/// Adding this to a double below 2⁵¹ rounds it to an integer, which then stands in the low bits.
pub(super) const ROUND: f64 = (3u64 << 51) as f64;

/// A vector of doubles.
///
/// The methods that take a `bound` meet residues of at most that absolute value. Emulated lanes take those to be any
/// such residues when they load them, and check them when they store them.
pub(crate) trait Lanes: Copy + Send + Sync + 'static {
    const BACKEND: Backend;
    /// The doubles in a vector.
    const COUNT: usize;
    /// The most vectors of each of three sums that registers hold through a base extension.
    const BLOCK: usize;

    /// Calls a kernel, which is marked `#[inline(always)]`, with these instructions enabled.
    fn run<T>(kernel: impl FnOnce() -> T) -> T;

    /// The first doubles of a constant.
    fn constant(doubles: &[f64]) -> Self;

    #[inline(always)]
    fn load(doubles: &[f64], _bound: u64) -> Self {
        Self::constant(doubles)
    }

    fn load_singles(singles: &[f32], bound: u64) -> Self;

    fn store(self, doubles: &mut [f64], bound: u64);

    /// Emulated lanes check here that their integer weighs no more than is claimed.
    #[inline(always)]
    fn confirm(self, _weight: u32) {}

    /// Starts to bring the cache line that holds `x` closer.
    #[inline(always)]
    fn prefetch<T>(_x: *const T) {}

    /// A constant in every lane.
    fn splat(x: f64) -> Self;

    /// A digit in every lane.
    #[inline(always)]
    fn splat_up_to(x: f64, _bound: u64) -> Self {
        Self::splat(x)
    }

    fn add(self, other: Self) -> Self;

    fn sub(self, other: Self) -> Self;

    fn neg(self) -> Self;

    fn mul(self, other: Self) -> Self;

    /// self · k.
    #[inline(always)]
    fn scale(self, k: u32) -> Self {
        self.mul(Self::splat(k.into()))
    }

    /// self + x · y, fused or not.
    fn mul_add(self, x: Self, y: Self) -> Self;

    /// self − x · y, fused or not.
    fn mul_sub(self, x: Self, y: Self) -> Self;

    /// self if the mask is set, and otherwise `other`.
    fn pick(self, mask: Mask, other: Self) -> Self;

    /// The sum of all lanes, in every lane.
    fn total(self) -> Self;

    /// The integer nearest to self · `reciprocal`.
    #[inline(always)]
    fn quotient(self, reciprocal: Self) -> Self {
        Self::splat(ROUND).mul_add(self, reciprocal).sub(Self::splat(ROUND))
    }
}
