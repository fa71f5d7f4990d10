//! A long sum Σ kᵢ·Pᵢ, by Pippenger's buckets with affine steps.
//!
//! Each window of the scalars sorts the points into buckets, by their digits. The sum Σ j·(bucket j) is then sorted
//! twice more: by the two halves of j, and by their bits. No addition of one round waits for another, so they share an
//! inversion. Horner's rule over the bits ends it, with the windows in step.

use alloc::{vec, vec::Vec};
use core::ops::Range;
use core::slice::from_mut;

use super::complete::{Model, Projective};
use super::lockstep::{Batch, Lockstep};
use crate::backend::{Arithmetic, Element};
use crate::family::windows::{bit_length, fixed};
use crate::tuned::equation::Coordinates;
use crate::tuned::law::Law;
use crate::tuned::setup::DoubleAdd;
use crate::tuned::threads;

/// The additions in Fp that share an inversion. More would outgrow the second cache.
const BATCH: usize = 256;
/// The widest window, for the same reason.
const MAX_WIDTH: usize = 13;
/// The buckets that narrower windows fill together.
const BUCKETS: usize = 1024;
/// How many points ahead a bucket is asked into the cache.
const AHEAD: usize = 4;

/// Σ kᵢ·Pᵢ.
pub(super) fn sum<A: Arithmetic, const D: usize>(
    model: &Model<A, D>,
    double_add: DoubleAdd,
    points: &[Coordinates<A, D>],
    scalars: &[&[u64]],
) -> Projective<A, D> {
    let arithmetic = model.equation.arithmetic;
    let bits = scalars.iter().map(|k| bit_length(k)).max().unwrap_or(0) + 1;
    let additions = |&width: &usize| bits.div_ceil(width) * (points.len() + (5 << width) / 8);
    let width = (2..=MAX_WIDTH).min_by_key(additions).unwrap_or(MAX_WIDTH);
    let windows = bits.div_ceil(width);

    let together = (BUCKETS >> (width - 1)).clamp(1, windows.div_ceil(threads::count()));
    let shares = (0..windows).step_by(together).map(|first| first..windows.min(first + together));
    let shares = threads::map(shares.collect(), |share| by_bits(arithmetic, points, scalars, share, width));

    let mut lockstep = Lockstep::new(arithmetic, double_add);
    let bit = |bit: usize| {
        let mut batch = Batch::with_capacity(windows);
        for bins in &shares {
            let lanes = bins.sums.iter().zip(&bins.is_filled).skip(bit).step_by(width);
            lanes.for_each(|([x, y], &is_filled)| batch.push(x, y, is_filled));
        }
        batch
    };
    let mut totals = bit(width - 1);
    (0..width - 1).rev().for_each(|next| lockstep.double_add(&mut totals, &bit(next)));

    let mut law = model.law();
    let mut sum = law.identity();
    for window in (0..windows).rev() {
        (0..width).for_each(|_| law.double(from_mut(&mut sum)));
        totals.get(window).inspect(|total| law.add(from_mut(&mut sum), &[model.lift(total)]));
    }
    sum
}

/// For each of some windows and each of its bits, the sum of the ±P whose digit has that bit.
fn by_bits<A: Arithmetic, const D: usize>(
    arithmetic: A,
    points: &[Coordinates<A, D>],
    scalars: &[&[u64]],
    windows: Range<usize>,
    width: usize,
) -> Bins<A, D> {
    let (count, mut adder) = (windows.len(), Adder::new(arithmetic));
    let size = 1 << (width - 1);
    let mut buckets = Bins::new(arithmetic, count * size);
    for (i, ([x, y], k)) in points.iter().zip(scalars).enumerate() {
        let mut minus_y = None;
        for (window, index) in windows.clone().enumerate() {
            let soon = scalars.get(i + AHEAD).map_or(0, |k| fixed(k, index, width).unsigned_abs() as usize);
            arithmetic.prefetch(&buckets.sums[window * size + soon.saturating_sub(1)]);
            let digit = fixed(k, index, width);
            let y = if digit < 0 { minus_y.get_or_insert_with(|| negated(arithmetic, y)) } else { y };
            if digit != 0 {
                adder.put(&mut buckets, window * size + digit.unsigned_abs() as usize - 1, x, y);
            }
        }
    }
    adder.finish(&mut buckets);

    // Bin j of the first half has the weight j, and bin j of the second the weight j·`half`.
    let half = 1 << width.div_ceil(2);
    let mut halves = Bins::new(arithmetic, count * 2 * half);
    for (bucket, [x, y]) in buckets.filled() {
        let (first, j) = (bucket / size * 2 * half, bucket % size + 1);
        for (offset, j) in [(0, j % half), (half, j / half)].into_iter().filter(|&(_, j)| j != 0) {
            adder.put(&mut halves, first + offset + j, x, y);
        }
    }
    adder.finish(&mut halves);

    let mut bits = Bins::new(arithmetic, count * width);
    for (bin, [x, y]) in halves.filled() {
        let (window, j) = (bin / (2 * half), bin % (2 * half));
        let weight = if j < half { j } else { (j - half) * half };
        for bit in (0..width).filter(|bit| weight >> bit & 1 == 1) {
            adder.put(&mut bits, window * width + bit, x, y);
        }
    }
    adder.finish(&mut bits);
    bits
}

fn negated<A: Arithmetic, const D: usize>(arithmetic: A, y: &Element<A, D>) -> Element<A, D> {
    let mut y = *y;
    arithmetic.negate(&mut y);
    y
}

/// Places that each hold a point, or none.
struct Bins<A: Arithmetic, const D: usize> {
    sums: Vec<Coordinates<A, D>>,
    is_filled: Vec<bool>,
}

impl<A: Arithmetic, const D: usize> Bins<A, D> {
    fn new(arithmetic: A, count: usize) -> Self {
        Self { sums: vec![[[arithmetic.zero(); D]; 2]; count], is_filled: vec![false; count] }
    }

    fn filled(&self) -> impl Iterator<Item = (usize, &Coordinates<A, D>)> {
        self.sums.iter().enumerate().filter(|&(bin, _)| self.is_filled[bin])
    }
}

/// Adds points into bins. A point that finds its bin filled takes the other one with it into a batch, and their sum
/// comes back as a new point. So batches fill up however unevenly the points fall.
struct Adder<A: Arithmetic, const D: usize> {
    lockstep: Lockstep<A, D>,
    /// The two terms of each waiting addition, and its bin.
    terms: [Batch<A, D>; 2],
    bins: Vec<usize>,
    /// The sums that are on their way back.
    sums: Batch<A, D>,
}

impl<A: Arithmetic, const D: usize> Adder<A, D> {
    fn new(arithmetic: A) -> Self {
        let [first, second, sums] = [(); 3].map(|()| Batch::with_capacity(BATCH));
        Self {
            lockstep: Lockstep::new(arithmetic, DoubleAdd::Fused),
            terms: [first, second],
            bins: Vec::new(),
            sums,
        }
    }

    fn put(&mut self, bins: &mut Bins<A, D>, bin: usize, x: &Element<A, D>, y: &Element<A, D>) {
        place(&mut self.terms, &mut self.bins, bins, bin, [x, y]);
        while self.bins.len() == BATCH / D {
            self.add_waiting(bins);
        }
    }

    fn finish(&mut self, bins: &mut Bins<A, D>) {
        while !self.bins.is_empty() {
            self.add_waiting(bins);
        }
    }

    fn add_waiting(&mut self, bins: &mut Bins<A, D>) {
        let Self { lockstep, terms, sums, .. } = self;
        core::mem::swap(sums, &mut terms[0]);
        lockstep.add(sums, &terms[1]);
        terms.iter_mut().for_each(Batch::clear);
        let targets = core::mem::replace(&mut self.bins, Vec::with_capacity(BATCH));
        for (lane, &bin) in targets.iter().enumerate().filter(|&(lane, _)| sums.is_finite[lane]) {
            lockstep.arithmetic.prefetch(&bins.sums[*targets.get(lane + AHEAD).unwrap_or(&bin)]);
            place(terms, &mut self.bins, bins, bin, [&sums.x[lane][0], &sums.y[lane][0]]);
        }
    }
}

/// Leaves a point in its bin, or among the `terms` with the one that it finds there.
fn place<A: Arithmetic, const D: usize>(
    terms: &mut [Batch<A, D>; 2],
    targets: &mut Vec<usize>,
    bins: &mut Bins<A, D>,
    bin: usize,
    [x, y]: [&Element<A, D>; 2],
) {
    A::run(
        #[inline(always)]
        move || {
            let [held_x, held_y] = &mut bins.sums[bin];
            if bins.is_filled[bin] {
                terms[0].push(held_x, held_y, true);
                terms[1].push(x, y, true);
                targets.push(bin);
            } else {
                *held_x = *x;
                *held_y = *y;
            }
            bins.is_filled[bin] ^= true;
        },
    );
}
