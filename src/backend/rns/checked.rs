//! Emulated [`Lanes`], which carry beside each value the least and greatest that it could have been.
//!
//! A stored element counts as having any residues at all, so one run of a kernel bounds every run of it.
//! An instruction panics if those bounds allow an operand outside its range.

use core::array::from_fn;
use core::cell::Cell;

use super::lanes::{Lanes, Row};
use super::shape::largest_residue;

std::thread_local! {
    /// The IFMA instructions that this thread has emulated.
    pub(crate) static MULTIPLY_ADDS: Cell<u64> = const { Cell::new(0) };
}

/// A lane as an integer. Sums and products may leave 64 bits, since the CPU's agree modulo 2⁶⁴.
#[derive(Clone, Copy, Debug)]
struct Lane {
    least: i128,
    value: i128,
    greatest: i128,
}

impl Lane {
    fn exactly(x: u64) -> Self {
        Self { least: x.into(), value: x.into(), greatest: x.into() }
    }

    fn up_to(self, greatest: i128) -> Self {
        Self { least: 0, greatest, ..self }
    }

    #[track_caller]
    fn within(self, least: i128, greatest: i128) -> Self {
        assert!((self.least..=self.greatest).contains(&self.value), "{self:?} breaks its own bounds");
        assert!(least <= self.least && self.greatest <= greatest, "{self:?} may overflow {greatest}");
        self
    }

    fn unsigned(self, bits: u32) -> Self {
        self.within(0, (1 << bits) - 1)
    }

    fn add(self, other: Self) -> Self {
        Self {
            least: self.least + other.least,
            value: self.value + other.value,
            greatest: self.greatest + other.greatest,
        }
    }

    fn negated(self) -> Self {
        Self { least: -self.greatest, value: -self.value, greatest: -self.least }
    }

    fn mul(self, other: Self) -> Self {
        let (a, b) = (self.least * other.least, self.least * other.greatest);
        let (c, d) = (self.greatest * other.least, self.greatest * other.greatest);
        Self {
            least: a.min(b).min(c.min(d)),
            value: self.value * other.value,
            greatest: a.max(b).max(c.max(d)),
        }
    }

    fn shift(self, bits: u32) -> Self {
        Self { least: self.least >> bits, value: self.value >> bits, greatest: self.greatest >> bits }
    }

    fn low_bits(self, bits: u32) -> Self {
        let mask = (1 << bits) - 1;
        Self { least: 0, value: self.value & mask, greatest: mask }
    }
}

/// Eight emulated lanes.
#[derive(Clone, Copy)]
pub(crate) struct Checked([Lane; 8]);

impl Checked {
    #[inline(never)]
    fn mul_add(&self, x: &Self, y: &Self, part: fn(Lane) -> Lane) -> Self {
        MULTIPLY_ADDS.set(MULTIPLY_ADDS.get() + 1);
        Self(from_fn(|i| self.0[i].add(part(x.0[i].unsigned(52).mul(y.0[i].unsigned(52))))))
    }

    #[inline(never)]
    fn zip(&self, other: &Self, operation: fn(Lane, Lane) -> Lane) -> Self {
        Self(from_fn(|i| operation(self.0[i], other.0[i])))
    }
}

impl Lanes for Checked {
    #[inline(never)]
    fn run<T>(kernel: impl FnOnce() -> T) -> T {
        kernel()
    }

    #[inline(never)]
    fn load(row: &Row) -> Self {
        Self(row.0.map(Lane::exactly))
    }

    #[inline(never)]
    fn stored(self, width: u32) -> Self {
        let largest = largest_residue(width).into();
        Self(self.0.map(|lane| lane.within(0, largest).up_to(largest)))
    }

    #[inline(never)]
    fn lane(&self, i: usize) -> u64 {
        self.0[i].unsigned(64).value as u64
    }

    #[inline(never)]
    fn splat(x: u64) -> Self {
        Self([Lane::exactly(x); 8])
    }

    #[inline(never)]
    fn splat_digit(digit: u64) -> Self {
        Self([Lane::exactly(digit).up_to((1 << super::tables::DIGIT_BITS) - 1); 8])
    }

    #[inline(never)]
    fn broadcast(&self, i: usize) -> Self {
        Self([self.0[i].unsigned(64); 8])
    }

    #[inline(never)]
    fn look_up(&self, count: usize, shift: u32, table: &[Row]) -> Self {
        let sum = self.0[..count].iter().fold(Lane::exactly(1 << (shift - 1)), |sum, &lane| sum.add(lane));
        let index = sum.unsigned(64).shift(shift).within(0, table.len() as i128 - 1);
        table.iter().for_each(|row| _ = Self::load(row).stored(shift));
        Self::load(&table[index.value as usize]).stored(shift)
    }

    fn add(self, other: Self) -> Self {
        self.zip(&other, Lane::add)
    }

    fn sub(self, other: Self) -> Self {
        self.zip(&other, |x, y| x.add(y.negated()))
    }

    fn mul(self, other: Self) -> Self {
        self.zip(&other, Lane::mul)
    }

    #[inline(never)]
    fn low_bits(self, bits: u32) -> Self {
        Self(self.0.map(|lane| lane.low_bits(bits)))
    }

    #[inline(never)]
    fn shift_unsigned(self, bits: u32) -> Self {
        Self(self.0.map(|lane| lane.unsigned(64).shift(bits)))
    }

    #[inline(never)]
    fn shift_signed(self, bits: u32) -> Self {
        Self(self.0.map(|lane| lane.within(i64::MIN.into(), i64::MAX.into()).shift(bits)))
    }

    fn mul_add_low(self, x: Self, y: Self) -> Self {
        self.mul_add(&x, &y, |product| product.low_bits(52))
    }

    fn mul_add_high(self, x: Self, y: Self) -> Self {
        self.mul_add(&x, &y, |product| product.shift(52))
    }

    fn mul_add_small(self, x: Self, y: Self) -> Self {
        self.mul_add(&x, &y, |product| product.unsigned(52))
    }
}
