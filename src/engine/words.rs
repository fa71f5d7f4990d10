//! arkworks' elements as the words that a back end takes and gives.
//!
//! The fields of BLS12-381 and BN254 give their own limbs, with no arithmetic and no branch. Any other field is read
//! through `into_bigint`, never through its layout.

use alloc::vec::Vec;
use core::any::{Any, TypeId};

use ark_ec::AffineRepr;
use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::{Field, Fp, Fp2, Fp2Config, Fp6, Fp6Config, Fp12, Fp12Config, PrimeField, Zero};
use num_bigint::BigUint;

use crate::backend::{Form, canonical};
use crate::tuned::pairing::{G1Words, G2Words};

/// The words of a part of an element of `F`.
pub(crate) type WordsOf<F> = <<F as Field>::BasePrimeField as PrimeField>::BigInt;
type TowerWords<T> =
    <<<<T as Fp12Config>::Fp6Config as Fp6Config>::Fp2Config as Fp2Config>::Fp as PrimeField>::BigInt;

/// Repeats a block for each field that gives its own limbs.
macro_rules! each_known_field {
    ($known:ident, $body:block) => {{
        {
            type $known = ark_bls12_381::Fq;
            $body
        }
        #[cfg(feature = "bn254")]
        {
            type $known = ark_bn254::Fq;
            $body
        }
    }};
}

/// x, if it is a `T`. The compiler knows the answer.
#[inline(always)]
fn cast<T: Copy + 'static>(x: &impl Any) -> Option<T> {
    (x as &dyn Any).downcast_ref().copied()
}

pub(super) fn form<F: PrimeField>() -> Form {
    each_known_field!(Known, {
        if TypeId::of::<F>() == TypeId::of::<Known>() {
            return Form::Montgomery;
        }
    });
    Form::Canonical
}

#[inline]
fn words<F: PrimeField>(x: &F) -> F::BigInt {
    each_known_field!(Known, {
        if let Some(limbs) = cast::<Known>(x).and_then(|x| cast(&x.0)) {
            return limbs;
        }
    });
    canonical(x)
}

#[inline]
fn element<F: PrimeField>(words: &F::BigInt) -> F {
    each_known_field!(Known, {
        if let Some(x) = cast(words).and_then(|limbs| cast(&(Fp::new_unchecked(limbs) as Known))) {
            return x;
        }
    });
    F::from_bigint(*words).expect("the integer is below p")
}

/// The words of the parts of some elements.
pub(crate) fn words_of<F: Field>(elements: &[F]) -> Vec<WordsOf<F>> {
    let mut all = Vec::with_capacity(elements.len() * F::extension_degree() as usize);
    extend(&mut all, elements);
    all
}

pub(super) fn extend<F: Field>(all: &mut Vec<WordsOf<F>>, elements: &[F]) {
    all.extend(elements.iter().flat_map(F::to_base_prime_field_elements).map(|part| words(&part)));
}

/// `N` elements, from the words of their parts.
pub(crate) fn from_words<F: Field, const N: usize>(words: &[WordsOf<F>]) -> [F; N] {
    let parts = |i: usize| words[i * words.len() / N..][..words.len() / N].iter().map(element);
    core::array::from_fn(|i| F::from_base_prime_field_elems(parts(i)).expect("the degrees agree"))
}

/// The point with these words, where (0, 0) is the identity.
pub(super) fn affine<C: SWCurveConfig>(words: &[WordsOf<C::BaseField>]) -> Affine<C> {
    let [x, y]: [C::BaseField; 2] = from_words(words);
    if x.is_zero() && y.is_zero() { Affine::identity() } else { Affine::new_unchecked(x, y) }
}

/// The parts of an element, as integers.
pub(super) fn integers(x: &impl Field) -> Vec<BigUint> {
    x.to_base_prime_field_elements().map(|part| canonical(&part).into()).collect()
}

pub(super) fn g1_words<F: PrimeField, C: SWCurveConfig<BaseField = F>>(p: &Affine<C>) -> G1Words<F::BigInt> {
    p.xy().map(|(x, y)| [words(&x), words(&y)])
}

pub(super) fn g2_words<P: Fp2Config, C: SWCurveConfig<BaseField = Fp2<P>>>(
    q: &Affine<C>,
) -> G2Words<<P::Fp as PrimeField>::BigInt> {
    q.xy().map(|(x, y)| [words(&x.c0), words(&x.c1), words(&y.c0), words(&y.c1)])
}

/// The words of the coefficients of 1, w, …, w⁵.
pub(crate) fn fp12_words<T: Fp12Config>(f: &Fp12<T>) -> [TowerWords<T>; 12] {
    let coefficients = [&f.c0.c0, &f.c1.c0, &f.c0.c1, &f.c1.c1, &f.c0.c2, &f.c1.c2];
    core::array::from_fn(|i| {
        words(if i % 2 == 0 { &coefficients[i / 2].c0 } else { &coefficients[i / 2].c1 })
    })
}

pub(crate) fn from_fp12_words<T: Fp12Config>(words: &[TowerWords<T>; 12]) -> Fp12<T> {
    let c = |i: usize| Fp2::new(element(&words[2 * i]), element(&words[2 * i + 1]));
    Fp12::new(Fp6::new(c(0), c(2), c(4)), Fp6::new(c(1), c(3), c(5)))
}

/// The value of a final power, or `None` if the Miller loop was 0.
pub(super) fn output<T: Fp12Config, P: Pairing<TargetField = Fp12<T>>>(
    words: &[TowerWords<T>; 12],
) -> Option<PairingOutput<P>> {
    Some(from_fp12_words(words)).filter(|e| !e.is_zero()).map(PairingOutput)
}
