//! The paper's figures, beside what the library's public calls cost over the counting field.

use ark_ff::{Field, UniformRand};
use ark_std::rand::RngCore;
use num_bigint::BigUint;
use parabola_pairing::chain::Link::{Add, Double, DoubleAdd, DoubleSub, Sub};
use parabola_pairing::chain::{Chain, Link};
use parabola_pairing::miller::Miller;
use parabola_pairing::{Curve, Point};

use super::counted::{Cost, Counted};

/// The paper's ratios of an inversion to a multiplication.
const ALPHAS: [f64; 2] = [4.18, 6.23];

/// The length of the scalar that stands for an average one.
pub const BITS: usize = 64_000;

/// One line of a table.
pub struct Row<T> {
    pub name: String,
    pub paper: T,
    pub counted: T,
}

fn row<T>(name: impl Into<String>, paper: T, counted: T) -> Row<T> {
    Row { name: name.into(), paper, counted }
}

/// The percentage by which `improved` is cheaper.
fn saving(standard: Cost, improved: Cost, alpha: f64) -> f64 {
    100.0 * (1.0 - improved.total(alpha) / standard.total(alpha))
}

/// A random curve y² = x³ + ax + b with three random points, and a long random scalar.
pub struct Tables {
    curve: Curve<Counted>,
    points: [Point<Counted>; 3],
    pub k: BigUint,
}

impl Tables {
    pub fn new() -> Self {
        let rng = &mut ark_std::test_rng();
        let (zero, a, b) = (Counted::from(0), Counted::rand(rng), Counted::rand(rng));
        let curve = Curve::new([zero, zero, zero, a, b]).unwrap();
        let xs = std::iter::repeat_with(|| Counted::rand(rng));
        let mut points = xs.filter_map(|x| curve.point(x, (x * x * x + a * x + b).sqrt()?).ok());
        let points = [(); 3].map(|()| points.next().unwrap());
        let k = BigUint::new((0..BITS / 32).map(|_| rng.next_u32()).collect());
        Self { curve, points, k }
    }

    /// What mP costs along a chain.
    pub fn mul(&self, chain: &Chain) -> Cost {
        Cost::of(|| self.curve.mul_by_chain(chain, &self.points[0]).unwrap())
    }

    /// Table 1.
    pub fn operations(&self) -> Vec<Row<Cost>> {
        let (e, [p, q, _]) = (&self.curve, &self.points);
        vec![
            row("2P", Cost::new(2, 1, 1), Cost::of(|| e.double(p))),
            row("P + Q", Cost::new(1, 1, 1), Cost::of(|| e.add(p, q))),
            row("P − Q", Cost::new(1, 1, 1), Cost::of(|| e.sub(p, q))),
            row("2P + Q", Cost::new(2, 1, 2), Cost::of(|| e.double_add(p, q))),
            row("2P − Q", Cost::new(2, 1, 2), Cost::of(|| e.double_sub(p, q))),
            row("3P", Cost::new(3, 1, 2), Cost::of(|| e.triple(p))),
            row("3P + Q", Cost::new(3, 1, 3), Cost::of(|| e.triple_add(p, q))),
            row("3P − Q", Cost::new(3, 1, 3), Cost::of(|| e.triple_sub(p, q))),
        ]
    }

    /// Section 5.1: 1133044·P, with 3P precomputed.
    pub fn single(&self) -> Vec<Row<Cost>> {
        let three = [DoubleAdd(0, 0)];
        let mut links = vec![three[0], Add(0, 1)];
        // 35, 277, 2213 and 283261: a run of doublings, then a double-add or double-subtract of 3P.
        for (doublings, negative) in [(2, false), (2, true), (2, true), (6, true)] {
            links.extend((links.len()..).take(doublings).map(Double));
            links.push(if negative { DoubleSub(links.len(), 1) } else { DoubleAdd(links.len(), 1) });
        }
        links.extend((links.len()..).take(2).map(Double));

        let (chain, three) =
            (Chain::from_links(1133044, &links).unwrap(), Chain::from_links(3, &three).unwrap());
        vec![
            row("standard", Cost::new(41, 23, 23), self.mul(&chain.unfused()) - self.mul(&three.unfused())),
            row("improved", Cost::new(37, 19, 23), self.mul(&chain) - self.mul(&three)),
        ]
    }

    /// Section 5.2: 29·P1 + 44·P2. The paper counts curve operations, which Table 1 prices.
    pub fn simultaneous(&self) -> Vec<Row<Cost>> {
        let (e, [p1, p2, _]) = (&self.curve, &self.points);
        let to_29 = [Double(0), Double(1), Double(2), Sub(3, 0), Double(4), Double(5), Add(6, 0)];
        let to_44 = [Double(0), Double(1), Add(2, 1), Double(3), Double(4), Double(5), Sub(6, 2)];
        let mul = |m, links: [Link; 7], p| e.mul_by_chain(&Chain::from_links(m, &links).unwrap(), p).unwrap();
        vec![
            // 10 doublings and 5 additions
            row(
                "separately",
                Cost::new(25, 15, 15),
                Cost::of(|| e.add(&mul(29, to_29, p1), &mul(44, to_44, p2))),
            ),
            // 1 doubling, 1 addition and 4 double-adds
            row("joint table", Cost::new(11, 6, 10), Cost::of(|| e.multi_mul(&[(29, p1), (44, p2)]))),
        ]
    }

    /// Section 4: the percentage saved in a scalar multiplication.
    pub fn scalar_savings(&self) -> Vec<Row<f64>> {
        let mut rows = Vec::new();
        for (name, chain, papers) in [
            ("window 1", Chain::binary(&self.k), &[8.5, 6.7][..]),
            ("window 2", Chain::fixed_window(&self.k, 2), &[6.9, 5.5]),
            ("window 4", Chain::fixed_window(&self.k, 4), &[4.8, 3.8]),
            ("NAF", Chain::naf(&self.k), &[6.3]),
        ] {
            let chain = chain.unwrap();
            let (standard, improved) = (self.mul(&chain.unfused()), self.mul(&chain));
            for (alpha, &paper) in ALPHAS.into_iter().zip(papers) {
                rows.push(row(format!("{name}, α = {alpha}"), paper, saving(standard, improved, alpha)));
            }
        }
        rows
    }

    /// What h_m costs by `miller`, with P fresh or fixed.
    fn h(&self, miller: &Miller, fixed: bool) -> Cost {
        let [p, q1, q2] = &self.points;
        let recording = fixed.then(|| miller.record(p));
        Cost::of(|| recording.as_ref().map_or_else(|| miller.h(p, q1, q2), |table| table.h(q1, q2)).unwrap())
    }

    /// What one more step costs after the chain 1, 3, 6, 15: to 2·15, to 15 + 3, and to 2·15 + 3 by
    /// two lines and by a parabola; then to 2·15 + 1 in both ways.
    pub fn steps(&self, configure: fn(Miller) -> Miller, fixed: bool) -> [Cost; 6] {
        let h = |m: u64, more: &[Link]| {
            let links = [&[DoubleAdd(0, 0), Double(1), DoubleAdd(2, 1)], more].concat();
            self.h(&configure(Miller::new(Chain::from_links(m, &links).unwrap())), fixed)
        };
        [
            h(30, &[Double(3)]),
            h(18, &[Add(3, 1)]),
            h(33, &[Double(3), Add(4, 1)]),
            h(33, &[DoubleAdd(3, 1)]),
            h(31, &[Double(3), Add(4, 0)]),
            h(31, &[DoubleAdd(3, 0)]),
        ]
        .map(|cost| cost - h(15, &[]))
    }

    /// Section 6.3: multiplications or squarings, and divisions, in one step of Miller's algorithm.
    pub fn miller_steps(&self) -> Vec<Row<(i64, i64)>> {
        let (fresh, fixed) = (self.steps(Miller::affine, false), self.steps(Miller::affine, true));
        let count = |cost: Cost| (cost.s + cost.m, cost.div);
        vec![
            row("doubling", (11, 1), count(fresh[0])),
            row("double-add, two lines", (21, 2), count(fresh[2])),
            row("double-add, parabola", (16, 2), count(fresh[3])),
            row("  with c = 1, two lines", (21, 2), count(fresh[4])),
            row("  with c = 1, parabola", (16, 2), count(fresh[5])),
            row("fixed P: doubling", (8, 0), count(fixed[0])),
            row("fixed P: addition", (8, 0), count(fixed[1])),
            row("fixed P: parabola", (12, 0), count(fixed[3])),
        ]
    }

    /// Section 6.3: the percentage that parabolas save, by the paper's model of two doublings to each
    /// double-add, and on a whole NAF.
    pub fn miller_savings(&self) -> Vec<Row<f64>> {
        let naf = Miller::new(Chain::naf(&self.k).unwrap()).affine();
        let mut rows = Vec::new();
        for (name, paper, fixed) in [("fresh P", 7.8, false), ("fixed P", 12.5, true)] {
            let [double, _, lines, parabola, ..] =
                self.steps(Miller::affine, fixed).map(|c| c.total(ALPHAS[0]));
            let model = 100.0 * (lines - parabola) / (2.0 * double + lines);
            let whole = saving(self.h(&naf.clone().two_lines(), fixed), self.h(&naf, fixed), ALPHAS[0]);
            rows.push(row(format!("{name}, from the steps"), paper, model));
            rows.push(row(format!("{name}, a whole NAF"), paper, whole));
        }
        rows
    }
}
