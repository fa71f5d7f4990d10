//! The language of formulas: polynomials of degree two, over Fp or Fp2.
//!
//! A [`Value`] is linear in stored elements. The product of two is a [`Sum`], which can be added to
//! others but not multiplied again, so the types rule out a formula that needs a second reduction.

use core::ops::{Add, Mul, Neg, Sub};

/// The operations in Fp that a back end gives to formulas.
pub(crate) trait Ring: Copy {
    /// A reduced element.
    type Stored;
    /// A linear combination of reduced elements.
    type Operand: Linear<Self>;
    /// A linear combination of products of operands.
    type Product: Linear<Self>;

    /// A stored element as an operand.
    fn load(self, x: &Self::Stored) -> Self::Operand;

    /// 0 as a product.
    fn empty_sum(self) -> Self::Product;

    /// sum + k · x, for k from −2 to 2 but not 0.
    fn add_multiple(self, sum: Self::Product, k: i8, x: Self::Operand) -> Self::Product;

    /// x · y.
    fn mul(self, x: Self::Operand, y: Self::Operand) -> Self::Product;

    /// sum + x · y.
    fn mul_add(self, sum: Self::Product, x: Self::Operand, y: Self::Operand) -> Self::Product;

    /// x · y in Fp2.
    fn mul_fp2(self, x: [Self::Operand; 2], y: [Self::Operand; 2]) -> [Self::Product; 2];

    /// x² in Fp2.
    fn square_fp2(self, x: [Self::Operand; 2]) -> [Self::Product; 2];

    /// (x + y·s)² in Fp4, where s² = ξ.
    fn square_fp4(self, x: [Self::Operand; 2], y: [Self::Operand; 2]) -> [[Self::Product; 2]; 2];
}

/// Sums of operands or of products.
pub(crate) trait Additive: Copy {
    /// self + other.
    fn plus(self, other: Self) -> Self;

    /// k · self, for a small constant k ≥ 1.
    fn times(self, k: u32) -> Self;
}

/// The linear maps of operands or of products that need the ring's constants.
pub(crate) trait Linear<R>: Additive {
    /// self − other.
    fn minus(self, other: Self, ring: R) -> Self;

    /// −self.
    fn negated(self, ring: R) -> Self;

    /// ξ · x in Fp2.
    fn times_xi(x: [Self; 2], ring: R) -> [Self; 2];
}

/// An element of Fp (`D` = 1) or Fp2 (`D` = 2) inside a formula.
#[derive(Clone, Copy)]
pub(crate) struct Expression<R, T, const D: usize> {
    ring: R,
    pub(super) parts: [T; D],
}

/// An expression that can be multiplied.
pub(crate) type Value<R, const D: usize> = Expression<R, <R as Ring>::Operand, D>;
/// A sum of products, waiting for its reduction.
pub(crate) type Sum<R, const D: usize> = Expression<R, <R as Ring>::Product, D>;

/// The expression whose part `i` is `$part`. Unlike `array::from_fn`, this is sure to be inlined.
macro_rules! each_part {
    ($ring:expr, |$i:ident| $part:expr) => {{
        let $i = 0;
        let mut parts = [$part; _];
        for $i in 1..parts.len() {
            parts[$i] = $part;
        }
        Expression { ring: $ring, parts }
    }};
}

impl<R: Ring, const D: usize> Value<R, D> {
    /// A stored element as a value.
    #[inline(always)]
    pub fn load(ring: R, x: &[R::Stored; D]) -> Self {
        each_part!(ring, |i| ring.load(&x[i]))
    }

    /// self².
    #[inline(always)]
    pub fn square(self) -> Sum<R, D> {
        if D == 1 {
            return self * self;
        }
        let square = self.ring.square_fp2([self.parts[0], self.parts[D - 1]]);
        each_part!(self.ring, |i| square[i])
    }

    /// self · other, where `other` may lie in a larger field.
    #[inline(always)]
    pub fn scale<const E: usize>(self, other: Value<R, E>) -> Sum<R, E> {
        const { assert!(D <= E) };
        let (ring, x, y) = (self.ring, self.parts, other.parts);
        if D == 1 {
            return each_part!(ring, |i| ring.mul(x[0], y[i]));
        }
        let product = ring.mul_fp2([x[0], x[D - 1]], [y[0], y[E - 1]]);
        each_part!(ring, |i| product[i])
    }
}

impl<R: Ring> Value<R, 2> {
    /// (self + y·s)² in Fp4, where s² = ξ.
    #[inline(always)]
    pub fn square_fp4(self, y: Self) -> [Sum<R, 2>; 2] {
        let [low, high] = self.ring.square_fp4(self.parts, y.parts);
        [Expression { ring: self.ring, parts: low }, Expression { ring: self.ring, parts: high }]
    }
}

impl<R: Ring, const D: usize> Sum<R, D> {
    /// self + k·x, for k from −2 to 2 but not 0.
    #[inline(always)]
    pub fn plus(self, k: i8, x: Value<R, D>) -> Self {
        each_part!(self.ring, |i| self.ring.add_multiple(self.parts[i], k, x.parts[i]))
    }
}

impl<R: Ring> Sum<R, 2> {
    /// The empty sum.
    #[inline(always)]
    pub fn zero(ring: R) -> Self {
        Self { ring, parts: [ring.empty_sum(); 2] }
    }

    /// self + x · y, where one of x and y lies in Fp and the other in Fp2.
    #[inline(always)]
    pub fn mul_add<const D: usize, const E: usize>(self, x: Value<R, D>, y: Value<R, E>) -> Self {
        const { assert!(D + E == 3) };
        each_part!(self.ring, |i| self.ring.mul_add(self.parts[i], x.parts[i % D], y.parts[i % E]))
    }
}

impl<R: Ring, T: Linear<R>> Expression<R, T, 2> {
    /// ξ · self.
    #[inline(always)]
    pub fn xi(self) -> Self {
        Self { ring: self.ring, parts: T::times_xi(self.parts, self.ring) }
    }

    /// The conjugate over Fp.
    #[inline(always)]
    pub fn conjugate(self) -> Self {
        Self { ring: self.ring, parts: [self.parts[0], self.parts[1].negated(self.ring)] }
    }
}

impl<R: Ring, const D: usize> Mul for Value<R, D> {
    type Output = Sum<R, D>;

    #[inline(always)]
    fn mul(self, other: Self) -> Sum<R, D> {
        self.scale(other)
    }
}

impl<R: Ring, T: Linear<R>, const D: usize> Add for Expression<R, T, D> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        each_part!(self.ring, |i| self.parts[i].plus(other.parts[i]))
    }
}

impl<R: Ring, T: Linear<R>, const D: usize> Sub for Expression<R, T, D> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        each_part!(self.ring, |i| self.parts[i].minus(other.parts[i], self.ring))
    }
}

impl<R: Ring, T: Linear<R>, const D: usize> Neg for Expression<R, T, D> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        each_part!(self.ring, |i| self.parts[i].negated(self.ring))
    }
}

impl<R: Ring, T: Linear<R>, const D: usize> Mul<Expression<R, T, D>> for u32 {
    type Output = Expression<R, T, D>;

    #[inline(always)]
    fn mul(self, x: Expression<R, T, D>) -> Self::Output {
        each_part!(x.ring, |i| x.parts[i].times(self))
    }
}
