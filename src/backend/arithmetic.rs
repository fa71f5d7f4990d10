//! What a back end provides.

use alloc::{vec, vec::Vec};

use ark_ff::{BigInteger, PrimeField};
use num_bigint::BigUint;
use zeroize::Zeroize;

use super::encoding::Encoding;
use super::formula::{Evaluator, Sum};
use super::inverse::divide;
use super::name::Backend;
use super::words::Mask;

/// A stored element of Fp (`D` = 1) or of Fp2 (`D` = 2).
pub(crate) type Element<A, const D: usize> = [<A as Arithmetic>::Fp; D];
/// A stored element of Fp2.
pub(crate) type Fp2<A> = Element<A, 2>;
/// A stored element of Fp12: the coefficients of 1, w, …, w⁵.
pub(crate) type Fp12<A> = [Fp2<A>; 6];

/// Evaluates a formula on stored elements, and gives its reduced values as an array.
///
/// `eval!(arithmetic, |x, y| [x * y, x.square().plus(2, y)])` reads the variables `x` and `y`. With
/// `eval!(arithmetic, place = |x, y| …)`, the values go to a `&mut` array.
macro_rules! eval {
    ($arithmetic:expr, |$($input:ident),*| $formula:expr) => {
        $arithmetic.eval(
            #[inline(always)]
            |at| {
                $(let $input = $crate::backend::formula::Value::load(at, &$input);)*
                $formula
            },
        )
    };
    ($arithmetic:expr, $place:ident = |$($input:ident),*| $formula:expr) => {
        $arithmetic.update(
            $place,
            #[inline(always)]
            |at, _| {
                $(let $input = $crate::backend::formula::Value::load(at, &$input);)*
                $formula
            },
        )
    };
}
pub(crate) use eval;

/// Something to build on whichever arithmetic is chosen.
pub(crate) trait Build<W> {
    /// What is built.
    type Output;

    /// Builds it.
    fn on<A: Arithmetic<Words = W>>(&self, arithmetic: A) -> Self::Output;
}

/// A back end's arithmetic in one tower.
pub(crate) trait Arithmetic: Copy + Send + Sync + 'static {
    /// An element of Fp as it comes and goes: see [`Encoding`].
    type Words: BigInteger;
    /// Fp in arkworks.
    type Field: PrimeField<BigInt = Self::Words>;
    /// A reduced element of Fp. The form is not unique, so every comparison exports it first.
    type Fp: Copy + Send + Sync + Zeroize + 'static;
    /// A reduced element in as little memory as a table can use it from.
    type Packed: Copy + Send + Sync + 'static;
    /// Where formulas are evaluated.
    type Evaluator: Evaluator<Stored = Self::Fp, Packed = Self::Packed>;

    /// Which back end this is.
    const BACKEND: Backend;
    /// p has at most this many bits.
    const PRIME_BITS: u32;

    /// Calls `code`, marked `#[inline(always)]`, so that it moves elements with the back end's instructions.
    fn run<T>(code: impl FnOnce() -> T) -> T;

    /// How elements come and go.
    fn encoding(self) -> &'static Encoding<Self::Words>;

    /// The stored form of 0.
    fn zero(self) -> Self::Fp;

    /// The stored form of 1.
    fn one(self) -> Self::Fp;

    /// Fills `values` from as many `words`.
    fn import_to(self, values: &mut [Self::Fp], words: &[Self::Words]);

    /// The words of an element.
    fn export_fp(self, x: &Self::Fp) -> Self::Words;

    /// An element for a table.
    fn pack(self, x: &Self::Fp) -> Self::Packed;

    /// Fills `values` from as many elements of a table.
    fn unpack(self, values: &mut [Self::Fp], packed: &[Self::Packed]);

    /// Says that `x` will soon be read.
    fn prefetch<T>(self, _x: &[T]) {}

    /// x ← −x.
    fn negate(self, x: &mut [Self::Fp]);

    /// x ← y if the mask is set.
    fn assign_if(self, mask: Mask, x: &mut [Self::Fp], y: &[Self::Fp]);

    /// Replaces `values` by a formula of them.
    ///
    /// The formula must be marked `#[inline(always)]`: it is compiled into the back end's kernel.
    fn update<const D: usize, const N: usize>(
        self,
        values: &mut [Element<Self, D>; N],
        formula: impl Fn(Self::Evaluator, &[Element<Self, D>; N]) -> [Sum<Self::Evaluator, D>; N],
    );

    /// [`Arithmetic::update`] for each item, side by side. The formula is also given the item's position.
    fn update_each<const D: usize, const N: usize>(
        self,
        items: &mut [[Element<Self, D>; N]],
        formula: impl Fn(Self::Evaluator, usize, &[Element<Self, D>; N]) -> [Sum<Self::Evaluator, D>; N],
    );

    /// f ← f².
    fn square(self, f: &mut Fp12<Self>);

    /// f ← f · Σ `terms[i]` · w^`powers()[i]`, for distinct powers below 6. As a closure's type they are constants
    /// of the kernel.
    fn mul_sparse<const N: usize>(
        self,
        f: &mut Fp12<Self>,
        terms: &[Fp2<Self>; N],
        powers: impl Fn() -> [usize; N],
    );

    /// f ← f · g.
    fn mul(self, f: &mut Fp12<Self>, g: &Fp12<Self>) {
        self.mul_sparse(f, g, || [0, 1, 2, 3, 4, 5]);
    }

    /// The values of a formula, which is marked as for [`Arithmetic::update`].
    #[inline(always)]
    fn eval<const D: usize, const N: usize>(
        self,
        formula: impl Fn(Self::Evaluator) -> [Sum<Self::Evaluator, D>; N],
    ) -> [Element<Self, D>; N] {
        let mut values = [[self.zero(); D]; N];
        self.update(
            &mut values,
            #[inline(always)]
            |at, _| formula(at),
        );
        values
    }

    /// x · y, for where a formula of its own is not worth compiling.
    #[inline(never)]
    fn product<const D: usize>(self, x: &Element<Self, D>, y: &Element<Self, D>) -> Element<Self, D> {
        eval!(self, |x, y| [x * y])[0]
    }

    /// The conjugate over Fp.
    #[inline(never)]
    fn conjugate<const D: usize>(self, x: &Element<Self, D>) -> Element<Self, D> {
        let mut conjugate = *x;
        self.negate(&mut conjugate[1..]);
        conjugate
    }

    /// x ← 1/x, and 0 stays 0. The mask says whether it was 0.
    #[inline(never)]
    fn invert<const D: usize>(self, x: &mut Element<Self, D>) -> Mask {
        let Encoding { prime, radix_squared, timing, .. } = self.encoding();
        let conjugate = if D == 1 { self.unit() } else { self.conjugate(x) };
        let norm = self.export_fp(&if D == 1 { x[0] } else { self.product(x, &conjugate)[0] });
        self.import_to(&mut x[..1], &[divide(radix_squared, &norm, prime, *timing)]);
        if D == 2 {
            x[D - 1] = self.zero();
            *x = self.product(x, &conjugate);
        }
        Mask::if_zero(&[norm])
    }

    /// Whether x = 0.
    #[inline(never)]
    fn is_zero(self, x: &[Self::Fp]) -> bool {
        x.iter().all(|x| self.export_fp(x).is_zero())
    }

    /// Whether x = y.
    #[inline(never)]
    fn are_equal(self, x: &[Self::Fp], y: &[Self::Fp]) -> bool {
        x.iter().zip(y).all(|(x, y)| self.export_fp(x) == self.export_fp(y))
    }

    /// The stored form of 1 in Fp or Fp2.
    #[inline(always)]
    fn unit<const D: usize>(self) -> Element<Self, D> {
        let mut unit = [self.zero(); D];
        unit[0] = self.one();
        unit
    }

    /// The element of Fp or Fp2 that has these integers as its first parts.
    #[inline(never)]
    fn constant<const D: usize>(self, parts: &[BigUint]) -> Element<Self, D> {
        let words: Vec<_> = parts.iter().map(|x| self.encoding().encode(x)).collect();
        let mut element = [self.zero(); D];
        self.import_to(&mut element[..parts.len()], &words);
        element
    }

    /// `N` elements, from the words of their parts.
    #[inline]
    fn import<const D: usize, const N: usize>(self, words: &[Self::Words]) -> [Element<Self, D>; N] {
        let mut elements = [[self.zero(); D]; N];
        self.import_to(elements.as_flattened_mut(), words);
        elements
    }

    /// Items of `N` elements each, from the words of their parts.
    #[inline(never)]
    fn import_items<const D: usize, const N: usize>(
        self,
        words: &[Self::Words],
    ) -> Vec<[Element<Self, D>; N]> {
        let mut items = vec![[[self.zero(); D]; N]; words.len() / (D * N)];
        self.import_to(items.as_flattened_mut().as_flattened_mut(), words);
        items
    }

    /// The words of some elements of Fp.
    #[inline(never)]
    fn export(self, values: &[Self::Fp]) -> Vec<Self::Words> {
        values.iter().map(|x| self.export_fp(x)).collect()
    }
}
