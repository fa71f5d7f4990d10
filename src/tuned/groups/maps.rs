//! From field elements to a subgroup, as RFC 9380 has it for BLS12-381: the simplified SWU map to an isogenous curve
//! (section 6.6.2), the isogeny (section 6.6.3), and the clearing of the cofactor.

use alloc::{boxed::Box, vec, vec::Vec};

use ark_ff::BigInteger;
use num_bigint::BigUint;

use super::complete::{Model, Projective, load};
use super::roots::Roots;
use crate::backend::divisions::invert_all;
use crate::backend::formula::Value;
use crate::backend::{Arithmetic, Build, Element, eval};
use crate::family::Side;
use crate::family::chains::Polynomial;
use crate::tuned::equation::Coordinates;
use crate::tuned::law::{Law, apply};
use crate::tuned::setup::Setup;

/// The constants of a map. An element of a field is the list of its parts.
pub(crate) struct Isogeny {
    /// A, B and Z: the isogenous curve is y² = x³ + A·x + B.
    pub constants: [Vec<BigUint>; 3],
    /// The numerator and denominator of x, and those of the factor on y, each from its constant term up.
    pub polynomials: [Vec<Vec<BigUint>>; 4],
}

/// A map to a subgroup, with the back end's type erased.
pub(crate) trait Map<W>: Send + Sync {
    /// Maps each element, adds each `count` points in a row, and clears the cofactor. The identity is (0, 0).
    fn map(&self, elements: &[W], count: usize) -> Vec<W>;
}

/// Builds the [`Map`] to G1 (`D` = 1) or G2 (`D` = 2).
pub(crate) struct MapBuilder<'a, const D: usize>(pub &'a Setup<'a>, pub &'a Isogeny);

impl<W: BigInteger, const D: usize> Build<W> for MapBuilder<'_, D> {
    type Output = Box<dyn Map<W>>;

    fn on<A: Arithmetic<Words = W>>(&self, arithmetic: A) -> Self::Output {
        let (member, Isogeny { constants, polynomials }) = (self.0.member, self.1);
        let [a, b, z] = constants.each_ref().map(|c| arithmetic.constant::<D>(c));
        let mut minus_b_over_a = a;
        arithmetic.invert(&mut minus_b_over_a);
        arithmetic.negate(&mut minus_b_over_a);
        let coefficient =
            |i: usize, k: usize| arithmetic.constant(polynomials[k].get(i).map_or(&[], Vec::as_slice));
        let degrees = 0..polynomials.iter().map(Vec::len).max().unwrap_or(0);
        Box::new(Swu {
            model: Model::new(arithmetic, member),
            roots: Roots::new(arithmetic, member, &constants[2]).expect("the curve has p ≡ 3 modulo 4"),
            constants: [a, b, z, arithmetic.product(&minus_b_over_a, &b)],
            coefficients: degrees.map(|i| [0, 1, 2, 3].map(|k| coefficient(i, k))).collect(),
            clearing: Polynomial::clearings(member, Side::of_degree(D)).swap_remove(1),
            from_words: arithmetic.import::<1, 1>(&[1u8.into()])[0],
        })
    }
}

struct Swu<A: Arithmetic, const D: usize> {
    model: Model<A, D>,
    roots: Roots<A, D>,
    /// A, B, Z and −B/A.
    constants: [Element<A, D>; 4],
    /// For each power of x, its coefficients in the isogeny's four polynomials.
    coefficients: Vec<[Element<A, D>; 4]>,
    clearing: Polynomial,
    /// The element whose words are 1. The words of a product with it are the other factor's integer.
    from_words: Element<A, 1>,
}

impl<A: Arithmetic, const D: usize> Swu<A, D> {
    /// The points of the isogenous curve.
    fn simplified_swu(&self, us: &[Element<A, D>]) -> Vec<Coordinates<A, D>> {
        let (arithmetic, [a, b, z, minus_b_over_a]) = (self.model.equation.arithmetic, &self.constants);
        let product = |x: &Element<A, D>, y: &Element<A, D>| arithmetic.product(x, y);
        // With t = Z·u², x1 = (−B/A)·(1 + 1/(t² + t)), or B/(Z·A) where that divides by 0. Then x2 = t·x1.
        let ts: Vec<_> = us.iter().map(|u| product(z, &product(u, u))).collect();
        let mut fractions: Vec<_> =
            ts.iter().map(|t| eval!(arithmetic, |t| [t.square().plus(1, t)])).collect();
        let is_exceptional: Vec<_> = fractions.iter().map(|[d]| arithmetic.is_zero(d)).collect();
        fractions.iter_mut().zip(&is_exceptional).filter(|(_, is)| **is).for_each(|(d, _)| *d = [*z]);
        invert_all(arithmetic, &mut fractions);
        let x1 = |([inverse], is_exceptional): (&[Element<A, D>; 1], bool)| {
            let mut x1 = product(minus_b_over_a, inverse);
            if is_exceptional {
                arithmetic.negate(&mut x1);
                return x1;
            }
            eval!(arithmetic, |minus_b_over_a, inverse| [(minus_b_over_a * inverse).plus(1, minus_b_over_a)])
                [0]
        };
        let xs: Vec<_> = fractions.iter().zip(is_exceptional).map(x1).collect();
        let right_side = |x: &Element<A, D>| {
            let xx = product(x, x);
            eval!(arithmetic, |x, xx, a, b| [((xx + a) * x).plus(1, b)])[0]
        };
        let roots = self.roots.of(&xs.iter().map(right_side).collect::<Vec<_>>());

        let point = |(i, (is_square, root)): (usize, (bool, Element<A, D>))| {
            // The right side at x2 is t³ times that at x1.
            let (t, u) = (&ts[i], &us[i]);
            let [x, mut y] =
                if is_square { [xs[i], root] } else { [product(t, &xs[i]), product(&product(t, u), &root)] };
            if self.sign(u) != self.sign(&y) {
                arithmetic.negate(&mut y);
            }
            [x, y]
        };
        roots.into_iter().enumerate().map(point).collect()
    }

    /// sgn0: whether the first part that is not 0 is odd.
    fn sign(&self, x: &Element<A, D>) -> bool {
        let arithmetic = self.model.equation.arithmetic;
        let mut integers =
            x.iter().map(|&part| arithmetic.export_fp(&arithmetic.product(&[part], &self.from_words)[0]));
        integers.find(|part| !part.is_zero()).is_some_and(|part| part.is_odd())
    }

    /// The points' images under the isogeny.
    fn isogeny(&self, points: &[Coordinates<A, D>]) -> Vec<Projective<A, D>> {
        let arithmetic = self.model.equation.arithmetic;
        let (top, others) = self.coefficients.split_last().expect("an isogeny has coefficients");
        let mut values = vec![*top; points.len()];
        for coefficients in others.iter().rev() {
            arithmetic.update_each(
                values.as_flattened_mut().as_chunks_mut().0,
                #[inline(always)]
                |at, i, [value]| {
                    load!(at, [value, x, c] = [value, &points[i / 4][0], &coefficients[i % 4]]);
                    [(value * x).plus(1, c)]
                },
            );
        }
        let image =
            |([x_top, x_bottom, y_top, y_bottom], [_, y]): (&[Element<A, D>; 4], &Coordinates<A, D>)| {
                let (z, y_top) = (arithmetic.product(x_bottom, y_bottom), arithmetic.product(y, y_top));
                if arithmetic.is_zero(&z) {
                    return self.model.law().identity();
                }
                [arithmetic.product(x_top, y_bottom), arithmetic.product(&y_top, x_bottom), z]
            };
        values.iter().zip(points).map(image).collect()
    }
}

impl<A: Arithmetic, const D: usize> Map<A::Words> for Swu<A, D> {
    fn map(&self, elements: &[A::Words], count: usize) -> Vec<A::Words> {
        let us = self.model.equation.arithmetic.import_items::<D, 1>(elements);
        let points = self.isogeny(&self.simplified_swu(us.as_flattened()));
        let column = |k: usize| points.iter().skip(k).step_by(count).copied().collect::<Vec<_>>();
        let (mut law, mut sums) = (self.model.law(), column(0));
        (1..count).for_each(|k| law.add(&mut sums, &column(k)));
        apply(&mut law, &self.clearing, &mut sums);
        self.model.export_affine(&sums)
    }
}
