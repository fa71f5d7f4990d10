//! Formulas on Montgomery's forms x·R.

use ark_ff::{Fp2Config, Fp6Config, Fp12Config, PrimeField};

use super::limbs::{Narrow, Wide};
use crate::backend::Fp2Of;
use crate::backend::formula::{Additive, Linear, Ring};
use crate::backend::inverse::FastInverse;

/// The constants of a tower over `F`.
pub(crate) struct Montgomery<F: PrimeField> {
    pub(super) radix: F,
    pub(super) radix_inverse: F,
    pub(super) one: Narrow<F>,
    /// u².
    beta: Constant<F>,
    /// The matrix of multiplication by ξ.
    xi: [[Constant<F>; 2]; 2],
}

/// A constant factor. Those of well-chosen towers are small integers.
#[derive(Clone, Copy)]
enum Constant<F: PrimeField> {
    Zero,
    Plus(u32),
    Minus(u32),
    Large(Narrow<F>),
}

impl<F: PrimeField> Montgomery<F> {
    pub(super) fn new<T: Fp12Config>() -> Self
    where
        Fp2Of<T>: Fp2Config<Fp = F>,
    {
        let radix = F::from(2u8).pow([8 * size_of::<F::BigInt>() as u64]);
        let constant = |c: F| match (0..32).find(|&k| c == F::from(k) || c == -F::from(k)) {
            Some(0) => Constant::Zero,
            Some(k) if c == F::from(k) => Constant::Plus(k),
            Some(k) => Constant::Minus(k),
            None => Constant::Large(Narrow((c * radix).into_bigint())),
        };
        let (beta, xi) = (Fp2Of::<T>::NONRESIDUE, T::Fp6Config::NONRESIDUE);
        Self {
            radix,
            radix_inverse: radix.fast_inverse().expect("p is odd"),
            one: Narrow(radix.into_bigint()),
            beta: constant(beta),
            xi: [[xi.c0, beta * xi.c1], [xi.c1, xi.c0]].map(|row| row.map(constant)),
        }
    }
}

impl<F: PrimeField> Ring for &Montgomery<F> {
    type Stored = Narrow<F>;
    type Operand = Narrow<F>;
    type Product = Narrow<F>;

    #[inline]
    fn load(self, x: &Narrow<F>) -> Narrow<F> {
        *x
    }

    #[inline]
    fn empty_sum(self) -> Narrow<F> {
        Narrow::zero()
    }

    #[inline(always)]
    fn add_multiple(self, sum: Narrow<F>, k: i8, x: Narrow<F>) -> Narrow<F> {
        let x = x.times(k.unsigned_abs().into());
        if k < 0 { sum.sub(&x) } else { sum.add(&x) }
    }

    #[inline]
    fn mul(self, x: Narrow<F>, y: Narrow<F>) -> Narrow<F> {
        x.mul(&y).reduce()
    }

    #[inline]
    fn mul_add(self, sum: Narrow<F>, x: Narrow<F>, y: Narrow<F>) -> Narrow<F> {
        sum.add(&x.mul(&y).reduce())
    }

    #[inline(never)]
    fn mul_fp2(self, [a, b]: [Narrow<F>; 2], [c, d]: [Narrow<F>; 2]) -> [Narrow<F>; 2] {
        let (ac, bd) = (a.mul(&c), b.mul(&d));
        let re = match self.beta {
            Constant::Minus(1) => ac.sub(&bd).reduce(),
            _ => ac.reduce().add(&bd.reduce().multiple(&self.beta)),
        };
        [re, a.loose_add(&b).mul(&c.loose_add(&d)).loose_sub(&ac).loose_sub(&bd).reduce()]
    }

    #[inline(never)]
    fn square_fp2(self, x: [Narrow<F>; 2]) -> [Narrow<F>; 2] {
        let [re, im] = self.wide_square(&x);
        [re.reduce(), im.reduce()]
    }

    /// Three squares in Fp2, and four reductions.
    #[inline(never)]
    fn square_fp4(self, x: [Narrow<F>; 2], y: [Narrow<F>; 2]) -> [[Narrow<F>; 2]; 2] {
        let (xx, yy) = (self.wide_square(&x), self.wide_square(&y));
        let sum = self.wide_square(&[x[0].add(&y[0]), x[1].add(&y[1])]);
        let both = [xx[0].small_add(&yy[0]), xx[1].small_add(&yy[1])];
        let low = match self.xi {
            [[Constant::Plus(1), Constant::Minus(1)], _] if matches!(self.beta, Constant::Minus(1)) => {
                [both[0].sub(&yy[1]).reduce(), both[1].small_add(&yy[0]).reduce()]
            }
            _ => {
                let shifted = Narrow::times_xi([yy[0].reduce(), yy[1].reduce()], self);
                [xx[0].reduce().add(&shifted[0]), xx[1].reduce().add(&shifted[1])]
            }
        };
        [low, [sum[0].sub(&both[0]).reduce(), sum[1].sub(&both[1]).reduce()]]
    }
}

impl<F: PrimeField> Montgomery<F> {
    /// A square in Fp2, each part below 2p².
    #[inline(always)]
    fn wide_square(&self, [a, b]: &[Narrow<F>; 2]) -> [Wide<F>; 2] {
        let re = match self.beta {
            Constant::Minus(1) => a.loose_add(b).mul(&a.sub(b)),
            _ => a.mul(a).add(&b.mul(&b.multiple(&self.beta))),
        };
        [re, a.loose_add(a).mul(b)]
    }
}

impl<F: PrimeField> Narrow<F> {
    /// c · self.
    #[inline(never)]
    fn multiple(&self, c: &Constant<F>) -> Self {
        match c {
            Constant::Zero => Self::zero(),
            Constant::Plus(k) => self.times(*k),
            Constant::Minus(k) => Self::zero().sub(&self.times(*k)),
            Constant::Large(c) => Narrow::mul(self, c).reduce(),
        }
    }
}

impl<F: PrimeField> Additive for Narrow<F> {
    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.add(&other)
    }

    #[inline(always)]
    fn times(self, k: u32) -> Self {
        let mut x = self;
        for bit in (0..k.ilog2()).rev() {
            x = x.add(&x);
            if k >> bit & 1 == 1 {
                x = x.add(&self);
            }
        }
        x
    }
}

impl<F: PrimeField> Linear<&Montgomery<F>> for Narrow<F> {
    #[inline(always)]
    fn minus(self, other: Self, _: &Montgomery<F>) -> Self {
        self.sub(&other)
    }

    #[inline(always)]
    fn negated(self, _: &Montgomery<F>) -> Self {
        Self::zero().sub(&self)
    }

    #[inline(never)]
    fn times_xi([a, b]: [Self; 2], ring: &Montgomery<F>) -> [Self; 2] {
        match &ring.xi {
            [[Constant::Plus(1), Constant::Minus(1)], [Constant::Plus(1), _]] => [a.sub(&b), b.add(&a)],
            [[Constant::Plus(k), Constant::Minus(1)], [Constant::Plus(1), _]] => {
                [a.times(*k).sub(&b), b.times(*k).add(&a)]
            }
            rows => rows.each_ref().map(|[c, d]| a.multiple(c).add(&b.multiple(d))),
        }
    }
}
