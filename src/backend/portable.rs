//! The portable back end: arkworks' own field arithmetic, in which every product is reduced at once.

use core::marker::PhantomData;

use ark_ff::{AdditiveGroup, Field, Fp6, Fp6Config, Fp12Config};

use super::formula::{Additive, Linear, Ring, Sum};
use super::{Arithmetic, ArkFp, ArkFp2, Backend, Fp2, Fp12};

/// Arithmetic on arkworks' fields.
#[derive(Clone, Copy)]
pub(crate) struct Portable<T>(PhantomData<T>);

impl<T: Fp12Config> Portable<T> {
    pub fn new() -> Self {
        Self(PhantomData)
    }

    fn join([re, im]: Fp2<Self>) -> ArkFp2<T> {
        ArkFp2::<T>::new(re, im)
    }

    fn part(x: ArkFp2<T>) -> Fp2<Self> {
        [x.c0, x.c1]
    }

    fn join_fp12(f: &Fp12<Self>) -> ark_ff::Fp12<T> {
        let half = |i: usize| Fp6::new(Self::join(f[i]), Self::join(f[i + 2]), Self::join(f[i + 4]));
        ark_ff::Fp12::<T>::new(half(0), half(1))
    }

    fn in_place(f: &mut Fp12<Self>, operation: impl FnOnce(&mut ark_ff::Fp12<T>)) {
        let mut g = Self::join_fp12(f);
        operation(&mut g);
        *f = [g.c0.c0, g.c1.c0, g.c0.c1, g.c1.c1, g.c0.c2, g.c1.c2].map(Self::part);
    }
}

impl<T: Fp12Config> Arithmetic for Portable<T> {
    type Tower = T;
    type Fp = ArkFp<T>;
    type Ring = Self;

    const BACKEND: Backend = Backend::Portable;

    fn zero(self) -> ArkFp<T> {
        AdditiveGroup::ZERO
    }

    fn one(self) -> ArkFp<T> {
        Field::ONE
    }

    fn import_fp(self, x: &ArkFp<T>) -> ArkFp<T> {
        *x
    }

    fn export_fp(self, x: &ArkFp<T>) -> ArkFp<T> {
        *x
    }

    fn negate(self, x: &mut [ArkFp<T>]) {
        x.iter_mut().for_each(|x| *x = -*x);
    }

    #[inline(always)]
    fn update<const D: usize, const N: usize>(
        self,
        values: &mut [[ArkFp<T>; D]; N],
        formula: impl Fn(Self, &[[ArkFp<T>; D]; N]) -> [Sum<Self, D>; N],
    ) {
        *values = formula(self, values).map(|sum| sum.parts);
    }

    fn square(self, f: &mut Fp12<Self>) {
        Self::in_place(f, |f| _ = f.square_in_place());
    }

    fn mul_sparse<const N: usize>(self, f: &mut Fp12<Self>, terms: &[Fp2<Self>; N], powers: [usize; N]) {
        let mut g = [[self.zero(); 2]; 6];
        terms.iter().zip(powers).for_each(|(term, power)| g[power] = *term);
        let g = Self::join_fp12(&g);
        Self::in_place(f, |f| match powers.iter().map(|power| 1 << power).sum() {
            0b1101 => f.mul_by_014(&g.c0.c0, &g.c0.c1, &g.c1.c1),
            0b1011 => f.mul_by_034(&g.c0.c0, &g.c1.c0, &g.c1.c1),
            _ => *f *= g,
        });
    }
}

impl<T: Fp12Config> Ring for Portable<T> {
    type Stored = ArkFp<T>;
    type Operand = ArkFp<T>;
    type Product = ArkFp<T>;

    fn load(self, x: &ArkFp<T>) -> ArkFp<T> {
        *x
    }

    fn empty_sum(self) -> ArkFp<T> {
        self.zero()
    }

    #[inline]
    fn lift(self, k: i8, x: ArkFp<T>) -> ArkFp<T> {
        let x = if k.abs() == 2 { x.double() } else { x };
        if k < 0 { -x } else { x }
    }

    fn mul(self, x: ArkFp<T>, y: ArkFp<T>) -> ArkFp<T> {
        x * y
    }

    fn mul_add(self, sum: ArkFp<T>, x: ArkFp<T>, y: ArkFp<T>) -> ArkFp<T> {
        sum + x * y
    }

    fn mul_fp2(self, x: Fp2<Self>, y: Fp2<Self>) -> Fp2<Self> {
        Self::part(Self::join(x) * Self::join(y))
    }

    fn square_fp2(self, x: Fp2<Self>) -> Fp2<Self> {
        Self::part(Self::join(x).square())
    }
}

impl<F: Field> Additive for F {
    fn plus(self, other: Self) -> Self {
        self + other
    }

    #[inline]
    fn times(self, k: u32) -> Self {
        (0..k.ilog2()).rfold(self, |x, bit| if k >> bit & 1 == 1 { x.double() + self } else { x.double() })
    }
}

impl<T: Fp12Config> Linear<Portable<T>> for ArkFp<T> {
    fn minus(self, other: Self, _: Portable<T>) -> Self {
        self - other
    }

    fn negated(self, _: Portable<T>) -> Self {
        -self
    }

    fn times_xi(x: [Self; 2], _: Portable<T>) -> [Self; 2] {
        Portable::<T>::part(T::Fp6Config::mul_fp2_by_nonresidue(Portable::<T>::join(x)))
    }
}
