//! The vector back end: a residue number system on AVX-512 IFMA.
//!
//! An element of Fp is a small signed integer x·M modulo p, held as its residues in two bases of up to
//! eight moduli: two vectors. A product is then four multiply-adds. Montgomery reduction by M, the
//! product of base A, takes two base extensions and ten times as long. The method follows Simon
//! Langowski's VROOM; `docs/bounds.md` gives the argument that nothing overflows.
#![allow(clippy::needless_range_loop, reason = "iterator adaptors are not sure to be inlined into a kernel")]

#[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx512ifma")))]
pub(crate) mod avx512;
#[cfg(test)]
pub(crate) mod checked;
mod fp12;
pub(crate) mod lanes;
mod residues;
pub(crate) mod shape;
mod tables;
#[cfg(test)]
mod tests;

use alloc::boxed::Box;
use core::marker::PhantomData;

use ark_ff::{BigInteger, Fp12Config, PrimeField};

use super::formula::{Additive, Linear, Ring, Sum};
use super::{Arithmetic, ArkFp, Backend, Fp2, Fp12, WithArithmetic};
#[cfg(all(target_arch = "x86_64", any(feature = "std", target_feature = "avx512ifma")))]
pub(super) use avx512::on_avx512;
use lanes::{Lanes, Row};
use residues::{A, B, Product, Residues, constant};
use shape::{Shape, Shape254, Shape377, Shape381};
use tables::{DIGIT_BITS, Tables, WORDS};

/// Builds on the lanes `L`, if a shape fits the tower `T`.
pub(crate) fn on_lanes<L: Lanes, T: Fp12Config, W: WithArithmetic<T>>(builder: &W) -> Option<W::Output> {
    // The conditions are constant, so only one shape is compiled for a tower.
    if const { ArkFp::<T>::MODULUS_BIT_SIZE <= Shape254::PRIME_BITS } {
        Rns::<L, Shape254, T>::new().map(|arithmetic| builder.with(arithmetic))
    } else if const { ArkFp::<T>::MODULUS_BIT_SIZE <= Shape377::PRIME_BITS } {
        Rns::<L, Shape377, T>::new().map(|arithmetic| builder.with(arithmetic))
    } else if const { ArkFp::<T>::MODULUS_BIT_SIZE <= Shape381::PRIME_BITS } {
        Rns::<L, Shape381, T>::new().map(|arithmetic| builder.with(arithmetic))
    } else {
        None
    }
}

/// Residue arithmetic for the tower `T`, of shape `S`, on the lanes `L`.
#[derive(Clone, Copy)]
pub(crate) struct Rns<L, S, T> {
    tables: &'static Tables,
    marker: PhantomData<(L, S, T)>,
}

impl<L: Lanes, S: Shape, T: Fp12Config> Rns<L, S, T> {
    /// The arithmetic, if the shape fits the tower. Its constants are never freed.
    pub fn new() -> Option<Self> {
        let tables = || &*Box::leak(Box::new(Tables::new::<S, ArkFp<T>>()));
        S::fits::<T>().then(|| Self { tables: tables(), marker: PhantomData })
    }

    #[inline(always)]
    fn base(self, index: usize) -> Residues<L, S> {
        Residues::new(self.tables, index)
    }

    /// Lets `products` leave a sum of products in each of `values`, base by base, and reduces them.
    #[inline(always)]
    fn kernel<const D: usize, const N: usize>(
        self,
        values: &mut [[[L; 2]; D]; N],
        products: impl Fn(Residues<L, S>, &mut [[[L; 2]; D]; N]),
    ) {
        L::run(
            #[inline(always)]
            || {
                products(self.base(A), values);
                products(self.base(B), values);
                self.reduce(values.as_flattened_mut());
            },
        );
    }

    /// A base extension's rows, loaded once for all values.
    #[inline(always)]
    fn matrix(rows: &[Row; 8]) -> [L; 8] {
        let mut matrix = [L::splat(0); 8];
        for i in 0..S::MODULI {
            matrix[i] = constant::<L, S>(&rows[i]);
        }
        matrix
    }

    /// sum + Σ digitᵢ · rowᵢ, in two halves that do not wait for each other.
    #[inline(always)]
    fn extend(mut sum: Product<L>, digits: &L, matrix: &[L; 8]) -> Product<L> {
        const { assert!(S::MODULI % 2 == 0) };
        let mut other = Product::starting_at(L::splat(0));
        for i in 0..S::MODULI / 2 {
            other = other.mul_add(digits.broadcast(2 * i), matrix[2 * i]);
            sum = sum.mul_add(digits.broadcast(2 * i + 1), matrix[2 * i + 1]);
        }
        sum.plus(other)
    }

    /// Montgomery reduction, one base extension at a time so that the values' latencies overlap.
    #[inline(always)]
    fn reduce(self, values: &mut [[L; 2]]) {
        let tables = self.tables;
        L::run(
            #[inline(always)]
            || {
                // The residues in A are the digits of q, for which M divides T + q·p. Divide, in B.
                let (centre, divide) = (constant::<L, S>(&tables.centre), constant::<L, S>(&tables.divide));
                let matrix = Self::matrix(&tables.a_to_b);
                for x in values.iter_mut() {
                    let sum = Product::starting_at(centre).mul_add(x[B], divide);
                    x[B] = self.base(B).shrink_unsigned(Self::extend(sum, &x[A], &matrix));
                }
                // The residues in B are the digits of the result. Carry it back to A.
                let matrix = Self::matrix(&tables.b_to_a);
                for x in values.iter_mut() {
                    let wraps = x[B].look_up(S::MODULI, S::WIDTH, &tables.wraps);
                    let mut sum = Self::extend(Product::starting_at(L::splat(0)), &x[B], &matrix);
                    sum.low = sum.low.add(wraps);
                    x[A] = self.base(A).shrink_unsigned(sum);
                }
            },
        );
    }
}

impl<L: Lanes, S: Shape, T: Fp12Config> Arithmetic for Rns<L, S, T> {
    type Tower = T;
    type Fp = [L; 2];
    type Ring = Residues<L, S>;

    const BACKEND: Backend = Backend::Ifma;

    #[inline(always)]
    fn run<U>(code: impl FnOnce() -> U) -> U {
        L::run(code)
    }

    #[inline(always)]
    fn zero(self) -> [L; 2] {
        [L::splat(0); 2]
    }

    #[inline(always)]
    fn one(self) -> [L; 2] {
        [constant::<L, S>(&self.tables.small[A][3]), constant::<L, S>(&self.tables.small[B][3])]
    }

    #[inline(never)]
    fn import_fp(self, x: &ArkFp<T>) -> [L; 2] {
        let x = x.into_bigint();
        let digits: [u64; 8] =
            core::array::from_fn(|i| (x >> (DIGIT_BITS * i) as u32).as_ref()[0] % (1 << DIGIT_BITS));
        let mut value = [[self.zero()]];
        self.kernel(
            &mut value,
            #[inline(always)]
            |base, [[value]]| {
                let mut sum = Product::starting_at(L::splat(0));
                for i in 0..S::PRIME_BITS.div_ceil(DIGIT_BITS as u32) as usize {
                    sum = sum.mul_add(
                        L::splat_digit(digits[i]),
                        constant::<L, S>(&self.tables.import[base.index][i]),
                    );
                }
                value[base.index] = base.shrink_unsigned(sum);
            },
        );
        value[0][0]
    }

    #[inline(never)]
    fn export_fp(self, x: &[L; 2]) -> ArkFp<T> {
        let tables = self.tables;
        let mut sum = [0u64; WORDS + 1];
        let add = |sum: &mut [u64; WORDS + 1], digit: u64, words: &[u64; WORDS]| {
            let mut carry = 0;
            for i in 0..WORDS {
                carry += u128::from(sum[i]) + u128::from(digit) * u128::from(words[i]);
                (sum[i], carry) = (carry as u64, carry >> 64);
            }
            sum[WORDS] += carry as u64;
        };
        for j in 0..S::MODULI {
            add(&mut sum, x[B].lane(j), &tables.export[j]);
        }
        add(&mut sum, x[B].rounded_sum(S::MODULI, S::WIDTH) as u64, &tables.export[8]);
        // The sum is below 2⁵³·p. One word of Montgomery reduction leaves less than 2p.
        let quotient = sum[0].wrapping_mul(tables.prime_inverse);
        add(&mut sum, quotient, &tables.prime);

        let mut integer = <ArkFp<T> as PrimeField>::BigInt::default();
        integer.as_mut().iter_mut().zip(&sum[1..]).for_each(|(word, sum)| *word = *sum);
        let carried = sum[1..].iter().skip(integer.as_ref().len()).any(|&word| word != 0);
        if carried || integer >= ArkFp::<T>::MODULUS {
            integer.sub_with_borrow(&ArkFp::<T>::MODULUS);
        }
        ArkFp::<T>::from_bigint(integer).expect("the integer is below p")
    }

    #[inline(always)]
    fn prefetch(self, values: &[[L; 2]]) {
        values.as_flattened().iter().for_each(L::prefetch);
    }

    fn negate(self, values: &mut [[L; 2]]) {
        L::run(
            #[inline(always)]
            || {
                for x in values {
                    for index in [A, B] {
                        let base = self.base(index);
                        x[index] = base.fold(base.load(x).negated(base).lanes);
                    }
                }
            },
        );
    }

    #[inline(always)]
    fn update<const D: usize, const N: usize>(
        self,
        values: &mut [[[L; 2]; D]; N],
        formula: impl Fn(Residues<L, S>, &[[[L; 2]; D]; N]) -> [Sum<Residues<L, S>, D>; N],
    ) {
        self.kernel(
            values,
            #[inline(always)]
            |base, values| {
                let sums = formula(base, values);
                for n in 0..N {
                    for i in 0..D {
                        values[n][i][base.index] = base.shrink(sums[n].parts[i]);
                    }
                }
            },
        );
    }

    fn square(self, f: &mut Fp12<Self>) {
        self.kernel(
            f,
            #[inline(always)]
            |base, f| base.square(f),
        );
    }

    #[inline(always)]
    fn mul_sparse<const N: usize>(self, f: &mut Fp12<Self>, terms: &[Fp2<Self>; N], powers: [usize; N]) {
        self.kernel(
            f,
            #[inline(always)]
            |base, f| base.mul_sparse(f, terms, powers),
        );
    }
}
