//! Merged steps: the parabola, taken further.
//!
//! The parabola is the polynomial with zeros 2(T) + (S) + (−2T − S). Any run of steps from T to T′ has
//! such a polynomial G, with a last zero at −T′. A further step with the factor g gives
//! G²·g/(x − x_T′)², or G·g/(x − x_T′) for a lone addition, and both divisions are exact.
//!
//! With n doublings, G has about 2ⁿ coefficients. Its value is one dot product with the monomials of
//! the evaluation point, and it costs one product in Fp12 in place of n sparse ones.

use alloc::{vec, vec::Vec};

use ark_ff::Field;

use super::factor::{Factor, Probe, Terms};
use super::point::{Coordinates, RunningPoint};
use super::polynomial::Polynomial;
use super::product::{Partial, Product};
use super::{Twist, doublings};
use crate::backend::formula::{Ring, Sum, Value};
use crate::backend::inverse::FastInverse;
use crate::backend::{Arithmetic, ArkFp, Element, eval};
use crate::chain::Step;
use crate::curve::divisions::divide_all;
use crate::curve::law::Fraction;
use crate::miller::walk::{Consumer, walk};

/// A chain's Miller function, recorded as runs of merged steps.
pub(crate) struct Table<A: Arithmetic, const D: usize> {
    /// Each run's level and number of coefficients.
    runs: Vec<(usize, usize)>,
    /// Each run's coefficients of 1, x, y, x², xy, ….
    coefficients: Vec<Element<A, D>>,
}

impl<A: Arithmetic, const D: usize> Table<A, D> {
    /// Walks `point` along `steps` on y² = x³ + `b`, and merges `width` doublings into each run.
    ///
    /// Monomials whose orders differ by 6 differ by a factor w^±6 = ξ^±1, which only the side that lies
    /// in Fp2 can take in: `wrap` is that factor or 1, here and in [`Table::evaluate`].
    /// Gives `None` if a step is degenerate.
    pub fn new<F: Field<BasePrimeField = ArkFp<A::Tower>>>(
        arithmetic: A,
        steps: &[Step],
        point: &mut RunningPoint<A, D>,
        width: usize,
        [b, wrap]: [F; 2],
    ) -> Option<Self> {
        let probe = Probe::new(arithmetic, [arithmetic.unit(); 2]);
        let mut record = Record { arithmetic, probe, factors: Vec::new(), scales: Vec::new() };
        let mut xs: Vec<F> = Vec::new();
        for step in steps.chunks(1) {
            xs.push(arithmetic.export(&point.x));
            walk(step, point, &mut record);
        }
        let xs = xs
            .into_iter()
            .zip(record.scales)
            .map(|(numerator, denominator)| Fraction { numerator, denominator });
        let verticals = divide_all(xs, F::fast_inverse)?;

        // Runs end at levels divisible by the width, so that the runs of all tables line up.
        let mut runs: Vec<(usize, Polynomial<F>)> = Vec::new();
        let mut level = doublings(steps);
        for ((&step, g), x) in steps.iter().zip(record.factors).zip(verticals) {
            let merged = match runs.pop_if(|_| matches!(step, Step::Add(_)) || !level.is_multiple_of(width)) {
                Some((_, run)) if matches!(step, Step::Add(_)) => run.mul(&g, b).over_vertical(x),
                Some((_, run)) => run.square(b).mul(&g, b).over_vertical(x).over_vertical(x),
                None => g,
            };
            level -= doublings(&[step]);
            runs.push((level, merged));
        }

        let longest = runs.iter().map(|(_, run)| run.0.len()).max().unwrap_or(0);
        let wraps: Vec<F> =
            core::iter::successors(Some(F::ONE), |&x| Some(x * wrap)).take(longest / 6 + 1).collect();
        let terms = runs.iter().flat_map(|(_, run)| run.terms());
        let mut coefficients = Vec::with_capacity(runs.iter().map(|(_, run)| run.0.len() - 1).sum());
        coefficients.extend(terms.map(|(k, c)| arithmetic.import(&(c * wraps[k / 6]))));
        Some(Self { runs: runs.iter().map(|(level, run)| (*level, run.0.len() - 1)).collect(), coefficients })
    }

    /// The bytes that the table takes.
    pub fn size(&self) -> usize {
        size_of_val(&*self.runs) + size_of_val(&*self.coefficients)
    }

    /// Multiplies `product` by the function's value at `at`. There is no arithmetic on the chain's point.
    pub fn evaluate<const E: usize>(
        &self,
        product: &mut Product<A>,
        at: Coordinates<A, E>,
        wrap: Element<A, E>,
    ) {
        let (arithmetic, twist) = (product.arithmetic, product.twist);
        let count = self.runs.iter().map(|&(_, count)| count).max().unwrap_or(0);
        arithmetic.prefetch(self.coefficients[..count].as_flattened());
        let monomials = monomials(arithmetic, at, wrap, count);
        let (mut rest, mut value) = (&self.coefficients[..], Partial::One);
        for (index, &(level, count)) in self.runs.iter().enumerate() {
            let run;
            (run, rest) = rest.split_at(count);
            let monomials = &monomials[..count];
            // Many tables outgrow the cache. Ask for the next run in halves, while this one is at work.
            let next = self.runs.get(index + 1).map_or(0, |&(_, count)| count);
            let (soon, later) = rest[..next].split_at(next / 2);
            arithmetic.prefetch(soon.as_flattened());
            arithmetic.update(
                value.dense(arithmetic, twist),
                #[inline(always)]
                |ring, _| {
                    let [s0, s1, s2, s3, s4, s5] = dot_product(ring, run, monomials);
                    if twist == Twist::Multiply { [s0, s1, s2, s3, s4, s5] } else { [s5, s4, s3, s2, s1, s0] }
                },
            );
            arithmetic.prefetch(later.as_flattened());
            product.multiply(level, &mut value);
        }
    }
}

/// The sums of coefficient times monomial, one for each order modulo 6.
#[inline(always)]
fn dot_product<R: Ring, const D: usize, const E: usize>(
    ring: R,
    coefficients: &[[R::Stored; D]],
    monomials: &[[R::Stored; E]],
) -> [Sum<R, 2>; 6] {
    let mut sums = [Sum::zero(ring); 6];
    // Number 0 has order 0, and number i has order i + 1.
    sums[0] = sums[0].mul_add(Value::load(ring, &coefficients[0]), Value::load(ring, &monomials[0]));
    let mut i = 1;
    loop {
        macro_rules! next_terms {
            ($($order:literal)*) => {$(
                let (Some(c), Some(monomial)) = (coefficients.get(i), monomials.get(i)) else { return sums };
                sums[$order] = sums[$order].mul_add(Value::load(ring, c), Value::load(ring, monomial));
                i += 1;
            )*};
        }
        next_terms!(2 3 4 5 0 1);
    }
}

/// At least `count` of 1, x, y, x², xy, …, each times `wrap` for every 6 in its order.
fn monomials<A: Arithmetic, const E: usize>(
    arithmetic: A,
    [x, y]: Coordinates<A, E>,
    wrap: Element<A, E>,
    count: usize,
) -> Vec<Element<A, E>> {
    let [xx, xy, wrapped] = eval!(arithmetic, |x, y, wrap| [x.square(), x * y, x * wrap]);
    let [cube, xxy] = eval!(arithmetic, |xx, xy, wrapped| [xx * wrapped, xy * wrapped]);
    let mut monomials = Vec::with_capacity(count + 6);
    monomials.push(arithmetic.unit());
    let mut block = [x, y, xx, xy, cube, xxy];
    loop {
        monomials.extend_from_slice(&block);
        if monomials.len() >= count {
            return monomials;
        }
        let [m0, m1, m2, m3, m4, m5] = &block;
        block = eval!(arithmetic, |m0, m1, m2, m3, m4, m5, cube| [
            m0 * cube,
            m1 * cube,
            m2 * cube,
            m3 * cube,
            m4 * cube,
            m5 * cube
        ]);
    }
}

/// The consumer that records a walk in arkworks' field, on the curve that it started on.
struct Record<A: Arithmetic, F, const D: usize> {
    arithmetic: A,
    /// Starts at (1, 1), so a factor's terms there are its coefficients, and its x is the point's z².
    probe: Probe<A, D>,
    factors: Vec<Polynomial<F>>,
    /// z² before each step.
    scales: Vec<F>,
}

impl<A: Arithmetic, F, const D: usize> Consumer<Factor<A, D>> for Record<A, F, D>
where
    F: Field<BasePrimeField = ArkFp<A::Tower>>,
{
    fn consume(&mut self, _: Step, factor: Factor<A, D>) {
        let export = |x: &Element<A, D>| self.arithmetic.export::<F>(x);
        self.scales.push(export(&self.probe.x));
        let terms = self.probe.evaluate(&factor);
        let terms: &[_] = match &terms {
            Terms::Line(terms) => terms,
            Terms::Parabola(terms) => terms,
        };
        let mut coefficients = vec![export(&terms[0]), F::ZERO];
        coefficients.extend(terms[1..].iter().map(export));
        self.factors.push(Polynomial(coefficients));
    }
}
