//! Square roots in Fp and Fp2, for p ≡ 3 modulo 4 and u² = −1.
//!
//! Each is one or two long chains, so several run side by side. A chain on its own would wait for each reduction, and
//! runs faster on arkworks' field.

use alloc::{vec, vec::Vec};
use core::array::from_fn;
use core::marker::PhantomData;

use ark_ff::{Field, PrimeField};
use num_bigint::BigUint;

use crate::backend::formula::Value;
use crate::backend::{Arithmetic, Element, canonical, eval};
use crate::chain::{Chain, Step};
use crate::family::Member;
use crate::tuned::defaults::Crossovers;
use crate::tuned::law::{Law, follow};

/// The multiplicative group of Fp.
struct Units<A>(A);

impl<A: Arithmetic> Law for Units<A> {
    type Element = [Element<A, 1>; 1];

    fn identity(&self) -> Self::Element {
        [self.0.unit()]
    }

    fn double(&mut self, x: &mut [Self::Element]) {
        self.0.update_each(
            x,
            #[inline(always)]
            |at, _, [x]| [Value::load(at, x).square()],
        );
    }

    fn add(&mut self, x: &mut [Self::Element], y: &[Self::Element]) {
        self.0.update_each(
            x,
            #[inline(always)]
            |at, i, [x]| [Value::load(at, x) * Value::load(at, &y[i][0])],
        );
    }

    fn negate(&self, x: &mut [Self::Element]) {
        x.iter_mut().for_each(|[x]| _ = self.0.invert(x));
    }

    /// The Frobenius map fixes Fp.
    fn map(&self, _: &mut [Self::Element]) {}
}

/// The same group in arkworks.
struct Serial<F>(PhantomData<F>);

impl<F: Field> Law for Serial<F> {
    type Element = F;

    fn identity(&self) -> F {
        F::ONE
    }

    fn double(&mut self, x: &mut [F]) {
        x.iter_mut().for_each(|x| _ = x.square_in_place());
    }

    fn add(&mut self, x: &mut [F], y: &[F]) {
        x.iter_mut().zip(y).for_each(|(x, y)| *x *= y);
    }

    fn negate(&self, x: &mut [F]) {
        x.iter_mut().for_each(|x| _ = x.inverse_in_place());
    }

    fn map(&self, _: &mut [F]) {}
}

/// The square roots of Fp (`D` = 1) or Fp2 (`D` = 2).
pub(super) struct Roots<A: Arithmetic, const D: usize> {
    arithmetic: A,
    /// The chain to (p − 3)/4.
    steps: Vec<Step>,
    half: Element<A, 1>,
    /// Words hold a multiple of their element. This takes their power to that of the element.
    unscale: Element<A, 1>,
    /// An element Z that is no square, and a root of minus its norm.
    non_square: (Element<A, D>, Element<A, 1>),
}

impl<A: Arithmetic, const D: usize> Roots<A, D> {
    /// The roots, if the field is one that this method serves. Z must be no square.
    pub fn new(arithmetic: A, Member { p, beta, .. }: &Member, z: &[BigUint]) -> Option<Self> {
        if p % 4u8 != 3u8.into() || D == 2 && beta + 1u8 != *p {
            return None;
        }
        let steps = Chain::sliding_window(p >> 2u8, 5).ok()?.steps().to_vec();
        let (half, z) = (arithmetic.constant(&[(p + 1u8) >> 1u8]), arithmetic.constant(z));
        let mut roots = Self { arithmetic, steps, half, unscale: arithmetic.unit(), non_square: (z, half) };
        roots.unscale = roots.serial_power(&arithmetic.unit());
        arithmetic.invert(&mut roots.unscale);
        roots.non_square.1 = roots.in_fp(&[norm(arithmetic, &z)])[0].root;
        Some(roots)
    }

    /// For each a: whether it is a square, and a root of a, or else of Z·a.
    pub fn of(&self, values: &[Element<A, D>]) -> Vec<(bool, Element<A, D>)> {
        let (arithmetic, (z, z_root)) = (self.arithmetic, &self.non_square);
        let norms: Vec<_> = values.iter().map(|a| norm(arithmetic, a)).collect();
        // An element is a square if its norm is. Each s is a root of the norm of a, or of Z·a.
        let mut squares = Vec::with_capacity(values.len());
        for (a, Root { is_square, root, .. }) in values.iter().zip(self.in_fp(&norms)) {
            let twisted = || (arithmetic.product(a, z), arithmetic.product(&root, z_root));
            squares.push((is_square, if is_square { (*a, root) } else { twisted() }));
        }
        if D == 1 {
            return squares.into_iter().map(|(is_square, (_, s))| (is_square, [s[0]; D])).collect();
        }

        // Either δ = (a0 + s)/2 is the square of the real part, or −δ is that of the imaginary part.
        let half = &self.half;
        let delta = |(_, (a, s)): &(bool, (Element<A, D>, Element<A, 1>))| {
            let a0 = [a[0]];
            let [delta] = eval!(arithmetic, |a0, s, half| [(a0 + s) * half]);
            // δ = 0 only for a in Fp, where −s serves as well.
            if arithmetic.is_zero(&delta) { a0 } else { delta }
        };
        let roots = self.in_fp(&squares.iter().map(delta).collect::<Vec<_>>());
        let root = |((is_square, (a, _)), delta): ((bool, (Element<A, D>, _)), Root<A>)| {
            let mut other = arithmetic.product(&arithmetic.product(&[a[D - 1]], half), &delta.power);
            if !delta.is_square {
                arithmetic.negate(&mut other);
            }
            (is_square, from_fn(|i| if (i == 0) == delta.is_square { delta.root[0] } else { other[0] }))
        };
        squares.into_iter().zip(roots).map(root).collect()
    }

    fn in_fp(&self, values: &[Element<A, 1>]) -> Vec<Root<A>> {
        let arithmetic = self.arithmetic;
        let mut powers = vec![[arithmetic.unit()]; values.len()];
        if values.len() < Crossovers::of::<A, 1>().roots {
            powers.iter_mut().zip(values).for_each(|([power], a)| *power = self.serial_power(a));
        } else {
            powers.as_flattened_mut().copy_from_slice(values);
            follow(&mut Units(arithmetic), &self.steps, 0, &mut powers);
        }
        let root = |(a, [power]): (&Element<A, 1>, [_; 1])| {
            let root = arithmetic.product(a, &power);
            Root { is_square: arithmetic.are_equal(&arithmetic.product(&root, &root), a), root, power }
        };
        values.iter().zip(powers).map(root).collect()
    }

    /// a^((p − 3)/4).
    #[inline(never)]
    fn serial_power(&self, [a]: &Element<A, 1>) -> Element<A, 1> {
        let arithmetic = self.arithmetic;
        let mut power = [A::Field::from_bigint(arithmetic.export_fp(a)).expect("the words are below p")];
        follow(&mut Serial(PhantomData), &self.steps, 0, &mut power);
        let [power] = arithmetic.import(&[canonical(&power[0])]);
        arithmetic.product(&power, &self.unscale)
    }
}

/// A root of a or of −a, in Fp.
struct Root<A: Arithmetic> {
    is_square: bool,
    root: Element<A, 1>,
    /// a^((p − 3)/4), which is 1/root for a square and otherwise −1/root.
    power: Element<A, 1>,
}

/// The norm to Fp.
fn norm<A: Arithmetic, const D: usize>(arithmetic: A, a: &Element<A, D>) -> Element<A, 1> {
    [if D == 1 { a[0] } else { arithmetic.product(a, &arithmetic.conjugate(a))[0] }]
}
