//! Formulas in one base: sums and products of residues, with no carries between lanes.
//!
//! Every operand and product carries its *weight*, a bound in units of a stored element or of a
//! product of two. Weights depend on the formula alone, so the compiler folds them away.

use core::marker::PhantomData;

use super::lanes::{Lanes, Row};
use super::shape::{Base, Shape};
use super::tables::Tables;
use crate::backend::formula::{Additive, Linear, Ring};

/// The index of base A, in which Montgomery's quotient is found.
pub(super) const A: usize = 0;
/// The index of base B, in which the division takes place.
pub(super) const B: usize = 1;

/// The residues in one base.
#[derive(Clone, Copy)]
pub(crate) struct Residues<L, S> {
    pub(super) index: usize,
    tables: &'static Tables,
    marker: PhantomData<(L, S)>,
}

/// Residues that are never negative.
#[derive(Clone, Copy)]
pub(crate) struct Operand<L> {
    pub(super) lanes: L,
    pub(super) weight: u64,
}

/// The residues low + 2⁵²·high. Either part may be negative.
#[derive(Clone, Copy)]
pub(crate) struct Product<L> {
    pub(super) low: L,
    pub(super) high: L,
    pub(super) weight: u64,
}

impl<L: Lanes> Product<L> {
    /// The product whose residues are `low`.
    #[inline(always)]
    pub(super) fn starting_at(low: L) -> Self {
        Self { low, high: L::splat(0), weight: 0 }
    }

    /// self + x · y, leaving the weight to the caller.
    #[inline(always)]
    pub(super) fn mul_add(self, x: L, y: L) -> Self {
        Self { low: self.low.mul_add_low(x, y), high: self.high.mul_add_high(x, y), ..self }
    }
}

impl<L: Lanes, S: Shape> Residues<L, S> {
    #[inline(always)]
    pub(super) fn new(tables: &'static Tables, index: usize) -> Self {
        Self { index, tables, marker: PhantomData }
    }

    #[inline(always)]
    fn base(self) -> &'static Base {
        &S::BASES[self.index]
    }

    /// Brings unsigned lanes down to little more than the moduli.
    #[inline(always)]
    pub(super) fn fold(self, x: L) -> L {
        x.low_bits(S::WIDTH)
            .mul_add_small(x.shift_unsigned(S::WIDTH), L::load(&self.base().fold))
            .stored(S::WIDTH)
    }

    /// The residues of a short sum that has no negative part.
    #[inline(always)]
    pub(super) fn shrink_unsigned(self, x: Product<L>) -> L {
        self.fold(x.low.add(x.high.mul(L::load(&self.base().high))))
    }

    /// The residues of any sum of products.
    #[inline(always)]
    pub(super) fn shrink(self, mut x: Product<L>) -> L {
        assert!(x.weight <= S::MAX_WEIGHT, "the sum is too large to reduce");
        if self.index == A && S::WIDTH > 48 {
            // Primes lie further from 2^k than base B's moduli, so the top of `high` goes separately.
            let bits = 2 * S::WIDTH - 52;
            x.low = x.low.add(x.high.shift_signed(bits).mul(L::load(&self.base().top)));
            x.high = x.high.low_bits(bits);
        }
        x.low = x.low.add(L::load(&self.base().offset));
        self.shrink_unsigned(x)
    }

    /// The product in Fp2 from Karatsuba's three: of the real parts, the imaginary parts and their sums.
    #[inline(always)]
    pub(super) fn karatsuba(self, [re, im, sum]: [Product<L>; 3]) -> [Product<L>; 2] {
        [re.minus(im.times(S::BETA), self), sum.minus(re, self).minus(im, self)]
    }
}

impl<L: Lanes, S: Shape> Ring for Residues<L, S> {
    type Stored = [L; 2];
    type Operand = Operand<L>;
    type Product = Product<L>;

    #[inline(always)]
    fn load(self, x: &[L; 2]) -> Operand<L> {
        Operand { lanes: x[self.index].stored(S::WIDTH), weight: 1 }
    }

    #[inline(always)]
    fn empty_sum(self) -> Product<L> {
        Product::starting_at(L::splat(0))
    }

    #[inline(always)]
    fn add_multiple(self, sum: Product<L>, k: i8, x: Operand<L>) -> Product<L> {
        let k = constant::<L, S>(&self.tables.small[self.index][(k + 2) as usize]);
        self.mul_add(sum, x, Operand { lanes: k, weight: 1 })
    }

    #[inline(always)]
    fn mul(self, x: Operand<L>, y: Operand<L>) -> Product<L> {
        self.mul_add(self.empty_sum(), x, y)
    }

    #[inline(always)]
    fn mul_add(self, sum: Product<L>, x: Operand<L>, y: Operand<L>) -> Product<L> {
        Product { weight: sum.weight + x.weight * y.weight, ..sum.mul_add(x.lanes, y.lanes) }
    }

    #[inline(always)]
    fn mul_fp2(self, [a, b]: [Operand<L>; 2], [c, d]: [Operand<L>; 2]) -> [Product<L>; 2] {
        self.karatsuba([self.mul(a, c), self.mul(b, d), self.mul(a.plus(b), c.plus(d))])
    }

    #[inline(always)]
    fn square_fp2(self, [a, b]: [Operand<L>; 2]) -> [Product<L>; 2] {
        let re = match S::BETA {
            1 => self.mul(a.plus(b), a.minus(b, self)),
            _ => self.mul(a, a).minus(self.mul(b, b).times(S::BETA), self),
        };
        [re, self.mul(a.plus(a), b)]
    }

    #[inline(always)]
    fn square_fp4(self, x: [Operand<L>; 2], y: [Operand<L>; 2]) -> [[Product<L>; 2]; 2] {
        let (xx, yy) = (self.square_fp2(x), Product::times_xi(self.square_fp2(y), self));
        [[xx[0].plus(yy[0]), xx[1].plus(yy[1])], self.mul_fp2([x[0].times(2), x[1].times(2)], y)]
    }
}

impl<L: Lanes> Additive for Operand<L> {
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self { lanes: self.lanes.add(other.lanes), weight: self.weight + other.weight }
    }

    #[inline(always)]
    fn times(self, k: u32) -> Self {
        Self { lanes: self.lanes.mul(L::splat(k.into())), weight: self.weight * u64::from(k) }
    }
}

impl<L: Lanes, S: Shape> Linear<Residues<L, S>> for Operand<L> {
    #[inline(always)]
    fn minus(self, other: Self, ring: Residues<L, S>) -> Self {
        self.plus(other.negated(ring))
    }

    #[inline(always)]
    fn negated(self, ring: Residues<L, S>) -> Self {
        let pad = L::load(&ring.base().pads[self.weight as usize]);
        Self { lanes: pad.sub(self.lanes), weight: self.weight + 1 }
    }

    #[inline(always)]
    fn times_xi(x: [Self; 2], ring: Residues<L, S>) -> [Self; 2] {
        times_xi(x, ring)
    }
}

impl<L: Lanes> Additive for Product<L> {
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Self {
            low: self.low.add(other.low),
            high: self.high.add(other.high),
            weight: self.weight + other.weight,
        }
    }

    #[inline(always)]
    fn times(self, k: u32) -> Self {
        let factor = L::splat(k.into());
        Self { low: self.low.mul(factor), high: self.high.mul(factor), weight: self.weight * u64::from(k) }
    }
}

impl<L: Lanes, S: Shape> Linear<Residues<L, S>> for Product<L> {
    #[inline(always)]
    fn minus(self, other: Self, _: Residues<L, S>) -> Self {
        Self {
            low: self.low.sub(other.low),
            high: self.high.sub(other.high),
            weight: self.weight + other.weight,
        }
    }

    #[inline(always)]
    fn negated(self, ring: Residues<L, S>) -> Self {
        ring.empty_sum().minus(self, ring)
    }

    #[inline(always)]
    fn times_xi(x: [Self; 2], ring: Residues<L, S>) -> [Self; 2] {
        times_xi(x, ring)
    }
}

/// A row of the tables. It counts as any residues, so that the bounds hold for every prime of the shape.
#[inline(always)]
pub(super) fn constant<L: Lanes, S: Shape>(row: &Row) -> L {
    L::load(row).stored(S::WIDTH)
}

/// (XI + u) · (re + im·u), where u² = −BETA.
#[inline(always)]
fn times_xi<L: Lanes, S: Shape, T: Linear<Residues<L, S>>>([re, im]: [T; 2], ring: Residues<L, S>) -> [T; 2] {
    match S::XI {
        0 => [im.times(S::BETA).negated(ring), re],
        _ => [re.times(S::XI).minus(im.times(S::BETA), ring), im.times(S::XI).plus(re)],
    }
}
