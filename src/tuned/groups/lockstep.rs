//! The paper's affine steps on many points at once, one to a lane, with each inversion shared by all (section 5.3).
//!
//! A step first takes every lane to be the general case. If the product of the denominators turns out to be 0, it
//! sorts the lanes into the cases of Figure 1, and takes each case as a batch of its own.

use alloc::vec::Vec;

use super::complete::room;
use crate::backend::divisions::{invert_in, room_for};
use crate::backend::formula::Value;
use crate::backend::{Arithmetic, Element};
use crate::tuned::equation::Coordinates;
use crate::tuned::setup::DoubleAdd;

/// An element for each lane.
type Column<A, const D: usize> = Vec<[Element<A, D>; 1]>;

/// A point for each lane.
pub(super) struct Batch<A: Arithmetic, const D: usize> {
    pub x: Column<A, D>,
    pub y: Column<A, D>,
    /// The coordinates of O mean nothing.
    pub is_finite: Vec<bool>,
}

impl<A: Arithmetic, const D: usize> Batch<A, D> {
    #[inline(never)]
    pub fn with_capacity(lanes: usize) -> Self {
        Self {
            x: Vec::with_capacity(lanes),
            y: Vec::with_capacity(lanes),
            is_finite: Vec::with_capacity(lanes),
        }
    }

    pub fn len(&self) -> usize {
        self.x.len()
    }

    pub fn clear(&mut self) {
        self.x.clear();
        self.y.clear();
        self.is_finite.clear();
    }

    #[inline]
    pub fn push(&mut self, x: &Element<A, D>, y: &Element<A, D>, is_finite: bool) {
        self.x.extend_from_slice(core::slice::from_ref(core::array::from_ref(x)));
        self.y.extend_from_slice(core::slice::from_ref(core::array::from_ref(y)));
        self.is_finite.push(is_finite);
    }

    /// Appends a lane of another batch.
    #[inline(never)]
    pub fn push_from(&mut self, other: &Self, lane: usize) {
        self.push(&other.x[lane][0], &other.y[lane][0], other.is_finite[lane]);
    }

    /// The point of a lane, or `None` for O.
    pub fn get(&self, lane: usize) -> Option<Coordinates<A, D>> {
        self.is_finite[lane].then(|| [self.x[lane][0], self.y[lane][0]])
    }

    #[inline(never)]
    pub fn select(&self, lanes: impl ExactSizeIterator<Item = usize>) -> Self {
        let mut selected = Self::with_capacity(lanes.len());
        lanes.for_each(|lane| selected.push_from(self, lane));
        selected
    }

    #[inline(never)]
    fn set(&mut self, lane: usize, other: &Self, from: usize) {
        self.x[lane] = other.x[from];
        self.y[lane] = other.y[from];
        self.is_finite[lane] = other.is_finite[from];
    }

    /// Lets `step` move some of the lanes.
    fn move_lanes(&mut self, lanes: &[usize], step: impl FnOnce(&mut Self)) {
        if !lanes.is_empty() {
            let mut moved = self.select(lanes.iter().copied());
            step(&mut moved);
            lanes.iter().enumerate().for_each(|(from, &lane)| self.set(lane, &moved, from));
        }
    }
}

/// The steps, with their room.
pub(super) struct Lockstep<A: Arithmetic, const D: usize> {
    pub arithmetic: A,
    double_add: DoubleAdd,
    tree: Column<A, D>,
    /// The slopes λ1 and λ2, and the x of the sums that they lead to.
    slopes: [Column<A, D>; 2],
    xs: [Column<A, D>; 2],
}

/// Replaces each lane of a column by a formula of the lane's values: `each!(arithmetic, column = |old| x, y => …)`.
macro_rules! each {
    ($arithmetic:expr, $column:expr, |$old:pat_param| $($input:ident),* => $formula:expr) => {
        $arithmetic.update_each(
            $column,
            #[inline(always)]
            |at, i, [old]| {
                let $old = Value::load(at, old);
                $(let $input = Value::load(at, &$input[i][0]);)*
                [$formula]
            },
        )
    };
}

impl<A: Arithmetic, const D: usize> Lockstep<A, D> {
    pub fn new(arithmetic: A, double_add: DoubleAdd) -> Self {
        Self { arithmetic, double_add, tree: Vec::new(), slopes: Default::default(), xs: Default::default() }
    }

    /// P ← 2P.
    pub fn double(&mut self, p: &mut Batch<A, D>) {
        if p.is_finite.contains(&false) {
            return p.move_lanes(&lanes(p.len(), |i| p.is_finite[i]), |p| self.double(p));
        }
        if !self.tangents(p) {
            (0..p.len()).for_each(|i| p.is_finite[i] = !self.arithmetic.is_zero(&p.y[i][0]));
            self.double(p);
        }
    }

    /// P ← P + Q.
    pub fn add(&mut self, p: &mut Batch<A, D>, q: &Batch<A, D>) {
        if p.is_finite.contains(&false) || q.is_finite.contains(&false) {
            return self.with_identities(p, q, Self::add);
        }
        if !self.chords(p, q) {
            let arithmetic = self.arithmetic;
            let (equal_x, general): (Vec<_>, Vec<_>) =
                (0..p.len()).partition(|&i| arithmetic.are_equal(&p.x[i][0], &q.x[i][0]));
            equal_x.iter().for_each(|&i| p.is_finite[i] = arithmetic.are_equal(&p.y[i][0], &q.y[i][0]));
            p.move_lanes(&equal_x, |p| self.double(p));
            p.move_lanes(&general, |p| self.add(p, &q.select(general.iter().copied())));
        }
    }

    /// P ← 2P + Q.
    pub fn double_add(&mut self, p: &mut Batch<A, D>, q: &Batch<A, D>) {
        let is_fused = self.double_add == DoubleAdd::Fused;
        if is_fused && (p.is_finite.contains(&false) || q.is_finite.contains(&false)) {
            p.move_lanes(&lanes(p.len(), |i| !q.is_finite[i]), |p| self.double(p));
            return self.with_identities(p, q, Self::double_add);
        }
        if !(is_fused && self.fused(p, q)) {
            self.double(p);
            self.add(p, q);
        }
    }

    /// Takes `step` where both points are finite, and Q where P is O.
    fn with_identities(
        &mut self,
        p: &mut Batch<A, D>,
        q: &Batch<A, D>,
        step: fn(&mut Self, &mut Batch<A, D>, &Batch<A, D>),
    ) {
        let both = lanes(p.len(), |i| p.is_finite[i] && q.is_finite[i]);
        lanes(p.len(), |i| !p.is_finite[i]).into_iter().for_each(|i| p.set(i, q, i));
        p.move_lanes(&both, |p| step(self, p, &q.select(both.iter().copied())));
    }

    /// P ← 2P, unless some y is 0.
    fn tangents(&mut self, p: &mut Batch<A, D>) -> bool {
        let (arithmetic, Batch { x, y, .. }) = (self.arithmetic, &*p);
        let lambda = room(arithmetic, &mut self.slopes[0], x.len());
        if !reciprocals::<A, D, true>(arithmetic, &mut self.tree, lambda, y, y) {
            return false;
        }
        each!(arithmetic, lambda, |reciprocal| x => reciprocal * x);
        each!(arithmetic, lambda, |quotient| x => 3 * (quotient * x));
        x_of_sum(arithmetic, &mut self.xs[0], lambda, x, x);
        finish(arithmetic, p, lambda, &mut self.xs[0]);
        true
    }

    /// P ← P + Q, unless some two x are equal.
    fn chords(&mut self, p: &mut Batch<A, D>, q: &Batch<A, D>) -> bool {
        let is_general = self.first_sum(p, q);
        if is_general {
            finish(self.arithmetic, p, &self.slopes[0], &mut self.xs[0]);
        }
        is_general
    }

    /// Finds λ1 and x3 of P + Q, unless some two x are equal.
    fn first_sum(
        &mut self,
        Batch { x: x1, y: y1, .. }: &Batch<A, D>,
        Batch { x: x2, y: y2, .. }: &Batch<A, D>,
    ) -> bool {
        let (arithmetic, lambda1) = (self.arithmetic, room(self.arithmetic, &mut self.slopes[0], x1.len()));
        if !reciprocals::<A, D, false>(arithmetic, &mut self.tree, lambda1, x2, x1) {
            return false;
        }
        each!(arithmetic, lambda1, |reciprocal| y1, y2 => reciprocal * (y2 - y1));
        x_of_sum(arithmetic, &mut self.xs[0], lambda1, x1, x2);
        true
    }

    /// P ← (P + Q) + P without y3 (section 3.1), unless some lane is a special case.
    fn fused(&mut self, p: &mut Batch<A, D>, q: &Batch<A, D>) -> bool {
        if !self.first_sum(p, q) {
            return false;
        }
        let Self { arithmetic, tree, slopes: [lambda1, lambda2], xs: [x3, x4], .. } = self;
        let (arithmetic, Batch { x: x1, y: y1, .. }) = (*arithmetic, &*p);
        let lambda2 = room(arithmetic, lambda2, x1.len());
        if !reciprocals::<A, D, false>(arithmetic, tree, lambda2, x1, x3) {
            return false;
        }
        each!(arithmetic, lambda2, |reciprocal| y1, lambda1 => (reciprocal * (y1 + y1)).plus(-1, lambda1));
        x_of_sum(arithmetic, x4, lambda2, x1, x3);
        finish(arithmetic, p, lambda2, x4);
        true
    }
}

#[inline(never)]
fn lanes(count: usize, is_chosen: impl Fn(usize) -> bool) -> Vec<usize> {
    (0..count).filter(|&lane| is_chosen(lane)).collect()
}

/// Fills `out` with 1/(a + b) or 1/(a − b), and says whether no denominator was 0.
fn reciprocals<A: Arithmetic, const D: usize, const IS_SUM: bool>(
    arithmetic: A,
    tree: &mut Column<A, D>,
    out: &mut [[Element<A, D>; 1]],
    a: &[[Element<A, D>; 1]],
    b: &[[Element<A, D>; 1]],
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
        |at, i, _| [denominator!(at, 2 * i) * denominator!(at, 2 * i + 1)],
    );
    if invert_in(arithmetic, products, above).is_set() {
        return false;
    }
    arithmetic.update_each(
        out,
        #[inline(always)]
        |at, i, _| [Value::load(at, &products[i / 2][0]) * denominator!(at, i ^ 1)],
    );
    true
}

/// x3 = λ² − x1 − x2.
#[inline(never)]
fn x_of_sum<A: Arithmetic, const D: usize>(
    arithmetic: A,
    x3: &mut Column<A, D>,
    lambda: &[[Element<A, D>; 1]],
    x1: &[[Element<A, D>; 1]],
    x2: &[[Element<A, D>; 1]],
) {
    x3.resize(x1.len(), [[arithmetic.zero(); D]]);
    each!(arithmetic, x3, |_| lambda, x1, x2 => lambda.square().plus(-1, x1 + x2));
}

/// P ← (x3, λ·(x1 − x3) − y1).
#[inline(never)]
fn finish<A: Arithmetic, const D: usize>(
    arithmetic: A,
    Batch { x: x1, y, .. }: &mut Batch<A, D>,
    lambda: &[[Element<A, D>; 1]],
    x3: &mut Column<A, D>,
) {
    each!(arithmetic, y, |y1| lambda, x1, x3 => (lambda * (x1 - x3)).plus(-1, y1));
    core::mem::swap(x1, x3);
}
