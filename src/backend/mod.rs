//! Arithmetic in the tower Fp ⊂ Fp2 = Fp\[u\]/(u² − β) ⊂ Fp12 = Fp2\[w\]/(w⁶ − ξ).
//!
//! Reduction modulo p costs far more than a product on the vector back end, so the interface
//! separates the two. A *formula* is a closure that maps stored elements to sums of products
//! ([`formula`]); a back end evaluates it and reduces each sum once. Everything above this module is
//! written once, as formulas.

pub(crate) mod cyclotomic;
pub(crate) mod formula;
pub(crate) mod inverse;
pub(crate) mod portable;
#[cfg(any(test, all(target_arch = "x86_64", any(feature = "std", target_feature = "avx512ifma"))))]
pub(crate) mod rns;
mod select;
#[cfg(test)]
mod tests;
pub(crate) mod tower;

use ark_ff::{Field, Fp2Config, Fp6Config, Fp12Config};

use formula::{Ring, Sum};
pub use select::Backend;
pub(crate) use select::{WithArithmetic, select};

/// The configuration of Fp2 in a tower.
pub(crate) type Fp2Of<T> = <<T as Fp12Config>::Fp6Config as Fp6Config>::Fp2Config;
/// arkworks' Fp in a tower.
pub(crate) type ArkFp<T> = <Fp2Of<T> as Fp2Config>::Fp;
/// arkworks' Fp2 in a tower.
pub(crate) type ArkFp2<T> = ark_ff::Fp2<Fp2Of<T>>;

/// A stored element of Fp (`D` = 1) or of Fp2 (`D` = 2).
pub(crate) type Element<A, const D: usize> = [<A as Arithmetic>::Fp; D];
/// A stored element of Fp2.
pub(crate) type Fp2<A> = Element<A, 2>;
/// A stored element of Fp12: the coefficients of 1, w, …, w⁵.
pub(crate) type Fp12<A> = [Fp2<A>; 6];

/// A back end's arithmetic in one tower.
pub(crate) trait Arithmetic: Copy + Send + Sync + 'static {
    /// arkworks' description of the tower.
    type Tower: Fp12Config;
    /// A reduced element of Fp.
    type Fp: Copy + Send + Sync + 'static;
    /// Where formulas are evaluated.
    type Ring: Ring<Stored = Self::Fp>;

    /// Which back end this is.
    const BACKEND: Backend;

    /// Calls `code`, marked `#[inline(always)]`, so that it moves elements with the back end's instructions.
    fn run<T>(code: impl FnOnce() -> T) -> T;

    /// The stored form of 0.
    fn zero(self) -> Self::Fp;

    /// The stored form of 1.
    fn one(self) -> Self::Fp;

    /// Converts from arkworks.
    fn import_fp(self, x: &ArkFp<Self::Tower>) -> Self::Fp;

    /// Converts to arkworks. Stored forms are not unique, so every comparison goes through this.
    fn export_fp(self, x: &Self::Fp) -> ArkFp<Self::Tower>;

    /// Says that `x` will soon be read.
    fn prefetch(self, _x: &[Self::Fp]) {}

    /// x ← −x.
    fn negate(self, x: &mut [Self::Fp]);

    /// Replaces `values` by a formula of them.
    ///
    /// The formula must be marked `#[inline(always)]`: it is compiled into the back end's kernel.
    fn update<const D: usize, const N: usize>(
        self,
        values: &mut [Element<Self, D>; N],
        formula: impl Fn(Self::Ring, &[Element<Self, D>; N]) -> [Sum<Self::Ring, D>; N],
    );

    /// f ← f².
    fn square(self, f: &mut Fp12<Self>);

    /// f ← f · Σ `terms[i]` · w^`powers[i]`, for distinct powers below 6.
    fn mul_sparse<const N: usize>(self, f: &mut Fp12<Self>, terms: &[Fp2<Self>; N], powers: [usize; N]);

    /// f ← f · g.
    fn mul(self, f: &mut Fp12<Self>, g: &Fp12<Self>) {
        self.mul_sparse(f, g, [0, 1, 2, 3, 4, 5]);
    }

    /// The values of a formula, which is marked as for [`Arithmetic::update`].
    #[inline(always)]
    fn eval<const D: usize, const N: usize>(
        self,
        formula: impl Fn(Self::Ring) -> [Sum<Self::Ring, D>; N],
    ) -> [Element<Self, D>; N] {
        let mut values = [[self.zero(); D]; N];
        self.update(
            &mut values,
            #[inline(always)]
            |ring, _| formula(ring),
        );
        values
    }

    /// The stored form of 1 in Fp or Fp2.
    fn unit<const D: usize>(self) -> Element<Self, D> {
        core::array::from_fn(|i| if i == 0 { self.one() } else { self.zero() })
    }

    /// Converts an element of a field of degree at most `D` from arkworks.
    fn import<const D: usize>(self, x: &impl Field<BasePrimeField = ArkFp<Self::Tower>>) -> Element<Self, D> {
        let mut stored = [self.zero(); D];
        for (stored, x) in stored.iter_mut().zip(x.to_base_prime_field_elements()) {
            *stored = self.import_fp(&x);
        }
        stored
    }

    /// Converts an element to arkworks' field of the same degree.
    fn export<F: Field<BasePrimeField = ArkFp<Self::Tower>>>(self, x: &[Self::Fp]) -> F {
        F::from_base_prime_field_elems(x.iter().map(|x| self.export_fp(x))).expect("the degrees agree")
    }
}

/// Evaluates a formula on stored elements, and gives its reduced values as an array.
///
/// `eval!(arithmetic, |x, y| [x * y, x.square().plus(2, y)])` reads the variables `x` and `y`.
macro_rules! eval {
    ($arithmetic:expr, |$($input:ident),*| $formula:expr) => {
        $arithmetic.eval(
            #[inline(always)]
            |ring| {
                $(let $input = $crate::backend::formula::Value::load(ring, &$input);)*
                $formula
            },
        )
    };
}
pub(crate) use eval;
