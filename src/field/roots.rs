//! Powers, square roots and quadratic equations, in any finite field.
//!
//! arkworks has no square root in some of its towers, so these serve its fields too.

use alloc::vec::Vec;
use core::iter::repeat_with;

use ark_std::rand::{SeedableRng, rngs::StdRng};
use num_bigint::BigUint;

use super::Field;
use super::random::random_like;

/// a^(p^`times`).
pub(crate) fn conjugate<F: Field>(a: &F, times: usize) -> F {
    let p = a.characteristic();
    (0..times % a.degree()).fold(a.clone(), |a, _| a.frobenius().unwrap_or_else(|| power(&a, &p)))
}

/// The solutions of y² + b·y = c, each once. They ascend as the integers whose digits they have.
pub(crate) fn solve_quadratic<F: Field>(b: &F, c: &F) -> Vec<F> {
    let root = match (b.one_like().double().inverse(), b.inverse()) {
        (Some(half), _) => square_root(&(b.square() + c.times(4))).map(|root| (root - b) * half),
        (None, None) => Some(conjugate(c, c.degree() - 1)),
        (None, Some(inverse)) => artin_schreier(&(inverse.square() * c)).map(|z| z * b),
    };
    let mut roots: Vec<_> = root.into_iter().flat_map(|y| [-y.clone() - b, y]).collect();
    roots.sort_by(|y, z| y.digits().iter().rev().cmp(z.digits().iter().rev()));
    roots.dedup();
    roots
}

fn power<F: Field>(a: &F, exponent: &BigUint) -> F {
    let bits = (0..exponent.bits()).rev();
    bits.fold(a.one_like(), |power, i| if exponent.bit(i) { power.square() * a } else { power.square() })
}

/// Elements of the field of `a` to try, the same on every run.
fn trials<F: Field>(a: &F) -> impl Iterator<Item = F> {
    let mut rng = StdRng::seed_from_u64(0);
    repeat_with(move || random_like(a, &mut rng))
}

/// A square root in odd characteristic. Cipolla's method takes no longer where a high power of 2 divides |K| − 1.
fn square_root<F: Field>(a: &F) -> Option<F> {
    let size = a.field_size();
    if size.bit(1) || a.is_zero() {
        return Some(power(a, &((size >> 2) + 1u8))).filter(|root| root.square() == *a);
    }
    let half = size >> 1;
    let is_square = |a: &F| a.is_zero() || power(a, &half).is_one();
    if !is_square(a) {
        return None;
    }
    // With w² = t² − a no square, the norm of t + w is a. So the root is (t + w)^((|K| + 1)/2).
    let (t, ww) = trials(a).map(|t| (t.clone(), t.square() - a)).find(|(_, ww)| !is_square(ww))?;
    let (exponent, mut x, mut y) = (&half + 1u8, a.one_like(), a.zero_like());
    for i in (0..exponent.bits()).rev() {
        (x, y) = (x.square() + y.square() * &ww, x.double() * y);
        if exponent.bit(i) {
            (x, y) = (x.clone() * &t + y.clone() * &ww, y * &t + x);
        }
    }
    Some(x)
}

/// A solution of z² + z = c in characteristic 2, by the method of IEEE 1363, A.4.7.
fn artin_schreier<F: Field>(c: &F) -> Option<F> {
    for tau in trials(c) {
        let (mut z, mut trace) = (c.zero_like(), c.clone());
        for _ in 1..c.degree() {
            let square = trace.square();
            (z, trace) = (z.square() + square.clone() * &tau, square + c);
        }
        if !trace.is_zero() {
            break;
        }
        // This holds if the trace of τ is 1.
        if z.square() + &z == *c {
            return Some(z);
        }
    }
    None
}
