//! The portable back end: Montgomery arithmetic on 64-bit limbs, for every CPU and tower.

mod fp12;
mod limbs;
mod ring;

use alloc::boxed::Box;

use ark_ff::{Fp12Config, PrimeField};

use super::formula::{Ring, Sum};
use super::{Arithmetic, ArkFp, Backend, Fp2, Fp12};
use limbs::Narrow;
use ring::Montgomery;

/// Scalar arithmetic for the tower `T`.
#[derive(Clone, Copy)]
pub(crate) struct Portable<T: Fp12Config>(&'static Montgomery<ArkFp<T>>);

impl<T: Fp12Config> Portable<T> {
    /// The arithmetic. Its constants are never freed.
    pub fn new() -> Self {
        Self(Box::leak(Box::new(Montgomery::new::<T>())))
    }
}

impl<T: Fp12Config> Arithmetic for Portable<T> {
    type Tower = T;
    type Fp = Narrow<ArkFp<T>>;
    type Ring = &'static Montgomery<ArkFp<T>>;

    const BACKEND: Backend = Backend::Portable;

    #[inline(always)]
    fn run<U>(code: impl FnOnce() -> U) -> U {
        code()
    }

    fn zero(self) -> Self::Fp {
        Narrow::zero()
    }

    fn one(self) -> Self::Fp {
        self.0.one
    }

    #[inline(never)]
    fn import_fp(self, x: &ArkFp<T>) -> Self::Fp {
        Narrow((*x * self.0.radix).into_bigint())
    }

    #[inline(never)]
    fn export_fp(self, x: &Self::Fp) -> ArkFp<T> {
        ArkFp::<T>::from_bigint(x.0).expect("the integer is below p") * self.0.radix_inverse
    }

    #[inline(never)]
    fn negate(self, x: &mut [Self::Fp]) {
        x.iter_mut().for_each(|x| *x = Narrow::zero().sub(x));
    }

    #[inline(never)]
    fn update<const D: usize, const N: usize>(
        self,
        values: &mut [[Self::Fp; D]; N],
        formula: impl Fn(Self::Ring, &[[Self::Fp; D]; N]) -> [Sum<Self::Ring, D>; N],
    ) {
        store(formula(self.0, values), values);
    }

    #[inline(never)]
    fn square(self, f: &mut Fp12<Self>) {
        store(fp12::square(self.0, f), f);
    }

    #[inline(never)]
    fn mul_sparse<const N: usize>(self, f: &mut Fp12<Self>, terms: &[Fp2<Self>; N], powers: [usize; N]) {
        let (mut g, mut present) = ([[self.zero(); 2]; 6], 0);
        for (term, power) in terms.iter().zip(powers) {
            g[power] = *term;
            present |= 1 << power;
        }
        store(fp12::mul(self.0, f, &g, present), f);
    }
}

#[inline(always)]
fn store<R: Ring, const D: usize, const N: usize>(sums: [Sum<R, D>; N], values: &mut [[R::Product; D]; N]) {
    for (value, sum) in values.iter_mut().zip(&sums) {
        *value = sum.parts;
    }
}
