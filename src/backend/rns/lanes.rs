//! The vector instructions that the residue arithmetic needs.

/// Eight numbers in memory, one for each modulus of a base.
#[derive(Clone, Copy, Debug)]
#[repr(align(64))]
pub(crate) struct Row(pub [u64; 8]);

/// Eight 64-bit lanes. Sums and products wrap; every other operand must lie in its range.
pub(crate) trait Lanes: Copy + Send + Sync + 'static {
    /// Calls a kernel, which is marked `#[inline(always)]`, with these instructions enabled.
    fn run<T>(kernel: impl FnOnce() -> T) -> T;

    /// Lanes from memory.
    fn load(row: &Row) -> Self;

    /// Marks residues as stored ones, for moduli of `width` bits. Emulated lanes check their bound here.
    #[inline(always)]
    fn stored(self, _width: u32) -> Self {
        self
    }

    /// Starts to bring these lanes into the cache.
    fn prefetch(&self) {}

    /// Lane `i`.
    fn lane(&self, i: usize) -> u64;

    /// x in every lane.
    fn splat(x: u64) -> Self;

    /// A digit of an integer to import, below 2⁴⁸, in every lane.
    #[inline(always)]
    fn splat_digit(digit: u64) -> Self {
        Self::splat(digit)
    }

    /// Lane `i` in every lane.
    #[inline(always)]
    fn broadcast(&self, i: usize) -> Self {
        Self::splat(self.lane(i))
    }

    /// `table[k]`, where k is the sum of the first `count` lanes, divided by 2^`shift` and rounded.
    #[inline(always)]
    fn look_up(&self, count: usize, shift: u32, table: &[Row]) -> Self {
        Self::load(&table[self.rounded_sum(count, shift)])
    }

    /// The index of [`Lanes::look_up`].
    #[inline(always)]
    fn rounded_sum(&self, count: usize, shift: u32) -> usize {
        let mut sum = 1 << (shift - 1);
        for i in 0..count {
            sum += self.lane(i);
        }
        (sum >> shift) as usize
    }

    /// self + other.
    fn add(self, other: Self) -> Self;

    /// self − other.
    fn sub(self, other: Self) -> Self;

    /// self · other.
    fn mul(self, other: Self) -> Self;

    /// self modulo 2^`bits`.
    fn low_bits(self, bits: u32) -> Self;

    /// ⌊self / 2^`bits`⌋, for unsigned lanes.
    fn shift_unsigned(self, bits: u32) -> Self;

    /// ⌊self / 2^`bits`⌋, for signed lanes.
    fn shift_signed(self, bits: u32) -> Self;

    /// self + (x · y modulo 2⁵²), for x and y below 2⁵².
    fn mul_add_low(self, x: Self, y: Self) -> Self;

    /// self + ⌊x · y / 2⁵²⌋, for x and y below 2⁵².
    fn mul_add_high(self, x: Self, y: Self) -> Self;

    /// self + x · y, for a product below 2⁵².
    #[inline(always)]
    fn mul_add_small(self, x: Self, y: Self) -> Self {
        self.mul_add_low(x, y)
    }
}
