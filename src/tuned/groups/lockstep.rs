//! The paper's affine steps on many points at once, one to a lane, with each inversion shared by all (section 5.3).
//!
//! A step takes every lane through the general case of Figure 1. In a lane that is a special case, harmless numbers
//! stand in for the points, and the lane is settled afterwards. Equal x show themselves by a product of denominators
//! that is 0.

use alloc::vec::Vec;
use core::array::from_ref;

use super::columns::{Batch, Column, Finite, Point};
use super::complete::room;
use crate::backend::divisions::{invert_in, room_for};
use crate::backend::formula::Value;
use crate::backend::{Arithmetic, Element};
use crate::tuned::setup::DoubleAdd;

/// A [`Column`] of references.
type View<'a, A, const D: usize> = Vec<&'a [Element<A, D>; 1]>;

/// The steps, with their room. Each leaves its result in `out`.
pub(super) struct Lockstep<A: Arithmetic, const D: usize> {
    pub arithmetic: A,
    double_add: DoubleAdd,
    tree: Column<A, D>,
    /// λ1 and λ2.
    slopes: [Column<A, D>; 2],
    x3: Column<A, D>,
}

/// Replaces each lane of a column by a formula of the lane's values: `each!(arithmetic, column, |old| x, y => …)`.
macro_rules! each {
    ($arithmetic:expr, $column:expr, |$old:pat_param| $($input:ident),* => $formula:expr) => {{
        $(let $input = &$input[..];)*
        $arithmetic.update_each(
            $column,
            #[inline(always)]
            move |at, i, [old]| {
                let $old = Value::load(at, old);
                $(let $input = Value::load(at, &$input[i][0]);)*
                [$formula]
            },
        )
    }};
}

impl<A: Arithmetic, const D: usize> Lockstep<A, D> {
    pub fn new(arithmetic: A, double_add: DoubleAdd) -> Self {
        Self { arithmetic, double_add, tree: Vec::new(), slopes: Default::default(), x3: Vec::new() }
    }

    /// 2P.
    pub fn double(&mut self, out: &mut Batch<A, D>, p: &[Point<A, D>]) {
        let (arithmetic, one) = (self.arithmetic, self.arithmetic.unit());
        let mut is_general = both_finite::<A, D>(p, p);
        while !self.tangents(out, &views::<A, D>(p, &is_general, [&one, &one])) {
            (0..p.len()).for_each(|i| is_general[i] = p[i].is_some_and(|[_, y]| !arithmetic.is_zero(y)));
        }
        out.is_finite = is_general;
    }

    /// P + Q.
    pub fn add(&mut self, out: &mut Batch<A, D>, p: &[Point<A, D>], q: &[Point<A, D>]) {
        let arithmetic = self.arithmetic;
        let differ =
            |i: usize, c: usize| p[i].zip(q[i]).is_some_and(|(p, q)| !arithmetic.are_equal(p[c], q[c]));
        let mut is_general = both_finite::<A, D>(p, q);
        while !self.on_general_lanes(Self::chords, out, [p, q], &is_general) {
            (0..p.len()).for_each(|i| is_general[i] = differ(i, 0));
        }
        let mut equal = Vec::new();
        for i in others(&is_general) {
            match (p[i], q[i]) {
                (None, sum) | (sum, None) => out.set(i, sum),
                _ if differ(i, 1) => out.set(i, None),
                _ => equal.push(i),
            }
        }
        settle(out, &equal, |twice| self.double(twice, &select::<A, D>(p, &equal)));
    }

    /// 2P + Q.
    pub fn double_add(&mut self, out: &mut Batch<A, D>, p: &[Point<A, D>], q: &[Point<A, D>]) {
        let (is_general, mut twice) = (both_finite::<A, D>(p, q), Batch::EMPTY);
        let mut apart = |this: &mut Self, out: &mut Batch<A, D>, p: &[Point<A, D>], q: &[Point<A, D>]| {
            this.double(&mut twice, p);
            this.add(out, &twice.points(), q);
        };
        if self.double_add == DoubleAdd::Apart
            || !self.on_general_lanes(Self::fused, out, [p, q], &is_general)
        {
            return apart(self, out, p, q);
        }
        let special = others(&is_general);
        settle(out, &special, |sums| {
            apart(self, sums, &select::<A, D>(p, &special), &select::<A, D>(q, &special))
        });
    }

    /// Takes a step, in which (1, 1) and (0, 1) stand in for the special lanes: they meet no denominator of 0.
    fn on_general_lanes(
        &mut self,
        step: impl FnOnce(&mut Self, &mut Batch<A, D>, &[View<A, D>; 2], &[View<A, D>; 2]) -> bool,
        out: &mut Batch<A, D>,
        [p, q]: [&[Point<A, D>]; 2],
        is_general: &[bool],
    ) -> bool {
        let (zero, one) = ([self.arithmetic.zero(); D], self.arithmetic.unit());
        step(
            self,
            out,
            &views::<A, D>(p, is_general, [&one, &one]),
            &views::<A, D>(q, is_general, [&zero, &one]),
        )
    }

    /// 2P, unless some y is 0.
    fn tangents(&mut self, out: &mut Batch<A, D>, p @ [x, y]: &[View<A, D>; 2]) -> bool {
        let (arithmetic, lambda) = (self.arithmetic, room(self.arithmetic, &mut self.slopes[0], x.len()));
        if !reciprocals::<A, D, true>(arithmetic, &mut self.tree, lambda, y, y) {
            return false;
        }
        each!(arithmetic, lambda, |reciprocal| x => reciprocal * x);
        each!(arithmetic, lambda, |quotient| x => 3 * (quotient * x));
        finish(arithmetic, out, lambda, p, x);
        true
    }

    /// P + Q, unless some two x are equal.
    fn chords(&mut self, out: &mut Batch<A, D>, p: &[View<A, D>; 2], q @ [x2, _]: &[View<A, D>; 2]) -> bool {
        let is_general = self.first_slope(p, q);
        if is_general {
            finish(self.arithmetic, out, &self.slopes[0], p, x2);
        }
        is_general
    }

    /// (P + Q) + P without y3 (section 3.1), unless some lane is a special case.
    fn fused(
        &mut self,
        out: &mut Batch<A, D>,
        p @ [x1, y1]: &[View<A, D>; 2],
        q @ [x2, _]: &[View<A, D>; 2],
    ) -> bool {
        if !self.first_slope(p, q) {
            return false;
        }
        let Self { arithmetic, tree, slopes: [lambda1, lambda2], x3, .. } = self;
        let arithmetic = *arithmetic;
        let (x3, lambda2) = (room(arithmetic, x3, x1.len()), room(arithmetic, lambda2, x1.len()));
        x_of_sum(arithmetic, x3, lambda1, x1, x2);
        let x3: View<A, D> = x3.iter().collect();
        if !reciprocals::<A, D, false>(arithmetic, tree, lambda2, x1, &x3) {
            return false;
        }
        each!(arithmetic, lambda2, |reciprocal| y1, lambda1 => (reciprocal * (y1 + y1)).plus(-1, lambda1));
        finish(arithmetic, out, lambda2, p, &x3);
        true
    }

    /// Finds λ1, unless some two x are equal.
    fn first_slope(&mut self, [x1, y1]: &[View<A, D>; 2], [x2, y2]: &[View<A, D>; 2]) -> bool {
        let (arithmetic, lambda1) = (self.arithmetic, room(self.arithmetic, &mut self.slopes[0], x1.len()));
        if !reciprocals::<A, D, false>(arithmetic, &mut self.tree, lambda1, x2, x1) {
            return false;
        }
        each!(arithmetic, lambda1, |reciprocal| y1, y2 => reciprocal * (y2 - y1));
        true
    }
}

/// Fills `out` with 1/(a + b) or 1/(a − b), and says whether no denominator was 0.
fn reciprocals<A: Arithmetic, const D: usize, const IS_SUM: bool>(
    arithmetic: A,
    tree: &mut Column<A, D>,
    out: &mut [[Element<A, D>; 1]],
    a: &[&[Element<A, D>; 1]],
    b: &[&[Element<A, D>; 1]],
) -> bool {
    // The lowest level of the tree takes the denominators in pairs. An odd one is its own partner.
    let (last, pairs) = (out.len().saturating_sub(1), out.len().div_ceil(2));
    let (products, above) = room(arithmetic, tree, pairs + room_for(pairs)).split_at_mut(pairs);
    macro_rules! denominator {
        ($at:ident, $lane:expr) => {{
            let (a, b) = (Value::load($at, &a[last.min($lane)][0]), Value::load($at, &b[last.min($lane)][0]));
            if IS_SUM { a + b } else { a - b }
        }};
    }
    arithmetic.update_each(
        products,
        #[inline(always)]
        move |at, i, _| [denominator!(at, 2 * i) * denominator!(at, 2 * i + 1)],
    );
    if invert_in(arithmetic, products, above).is_set() {
        return false;
    }
    let inverses = &*products;
    arithmetic.update_each(
        out,
        #[inline(always)]
        move |at, i, _| [Value::load(at, &inverses[i / 2][0]) * denominator!(at, i ^ 1)],
    );
    true
}

/// x3 = λ² − x1 − x2.
#[inline(never)]
fn x_of_sum<A: Arithmetic, const D: usize>(
    arithmetic: A,
    x3: &mut [[Element<A, D>; 1]],
    lambda: &[[Element<A, D>; 1]],
    x1: &View<A, D>,
    x2: &View<A, D>,
) {
    each!(arithmetic, x3, |_| lambda, x1, x2 => lambda.square().plus(-1, x1 + x2));
}

/// The sum (x3, λ·(x1 − x3) − y1).
#[inline(never)]
fn finish<A: Arithmetic, const D: usize>(
    arithmetic: A,
    out: &mut Batch<A, D>,
    lambda: &[[Element<A, D>; 1]],
    [x1, y1]: &[View<A, D>; 2],
    x2: &View<A, D>,
) {
    out.reset(arithmetic, x1.len(), true);
    let Batch { x: x3, y: y3, .. } = out;
    x_of_sum(arithmetic, x3, lambda, x1, x2);
    each!(arithmetic, y3, |_| lambda, x1, y1, x3 => (lambda * (x1 - x3)).plus(-1, y1));
}

/// The x and the y of the general lanes' points, and of `stand_in` in the others.
#[inline(never)]
fn views<'a, A: Arithmetic, const D: usize>(
    points: &[Point<'a, A, D>],
    is_general: &[bool],
    stand_in: Finite<'a, A, D>,
) -> [View<'a, A, D>; 2] {
    let point = |i: usize| points[i].filter(|_| is_general[i]).unwrap_or(stand_in);
    [0, 1].map(|c| (0..points.len()).map(|i| from_ref(point(i)[c])).collect())
}

#[inline(never)]
fn both_finite<A: Arithmetic, const D: usize>(p: &[Point<A, D>], q: &[Point<A, D>]) -> Vec<bool> {
    p.iter().zip(q).map(|(p, q)| p.is_some() && q.is_some()).collect()
}

/// The lanes that are not general.
fn others(is_general: &[bool]) -> Vec<usize> {
    (0..is_general.len()).filter(|&lane| !is_general[lane]).collect()
}

#[inline(never)]
fn select<'a, A: Arithmetic, const D: usize>(
    points: &[Point<'a, A, D>],
    lanes: &[usize],
) -> Vec<Point<'a, A, D>> {
    lanes.iter().map(|&lane| points[lane]).collect()
}

/// Fills some lanes of `out` from a batch of their own, which `step` finds.
fn settle<A: Arithmetic, const D: usize>(
    out: &mut Batch<A, D>,
    lanes: &[usize],
    step: impl FnOnce(&mut Batch<A, D>),
) {
    if !lanes.is_empty() {
        let mut batch = Batch::EMPTY;
        step(&mut batch);
        lanes.iter().zip(batch.points()).for_each(|(&lane, point)| out.set(lane, point));
    }
}
