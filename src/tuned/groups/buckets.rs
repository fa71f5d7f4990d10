//! A long sum Σ kᵢ·Pᵢ, by Pippenger's buckets with affine steps.
//!
//! Each window of the scalars sorts the points into buckets, by their digits. The sum Σ j·(bucket j) is then sorted
//! twice more: by the two halves of j, and by their bits. No addition of one round waits for another, so they share an
//! inversion. Horner's rule over the bits ends it, with the windows in step.

use alloc::{vec, vec::Vec};
use core::mem::{swap, take};
use core::ops::Range;
use core::slice::from_mut;

use super::columns::{Batch, Finite};
use super::complete::{Model, Projective};
use super::lockstep::Lockstep;
use crate::backend::Arithmetic;
use crate::family::windows::{bit_length, fixed};
use crate::tuned::equation::Coordinates;
use crate::tuned::law::Law;
use crate::tuned::setup::DoubleAdd;
use crate::tuned::threads;

/// The additions in Fp that share an inversion. More would outgrow the second cache.
const BATCH: usize = 224;
/// The widest window.
const MAX_WIDTH: usize = 13;
/// The buckets that narrower windows fill together.
const BUCKETS: usize = 1024;
/// How many terms ahead a point is asked into the cache.
const AHEAD: usize = 6;

/// A point in little memory. Every window reads all of them, in its own order.
pub(super) type Packed<A, const D: usize> = [[<A as Arithmetic>::Packed; D]; 2];

/// Copies the first of two points, and is told that the second is wanted soon.
type Fetch<'a, A, const D: usize> = &'a dyn Fn([usize; 2], &mut Coordinates<A, D>);

/// A point to add into a bin.
#[derive(Clone, Copy)]
struct Term {
    bin: usize,
    point: u32,
    is_negative: bool,
}

/// Σ kᵢ·Pᵢ.
pub(super) fn sum<A: Arithmetic, const D: usize>(
    model: &Model<A, D>,
    double_add: DoubleAdd,
    points: &[Packed<A, D>],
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
    let by_bits: Vec<_> = shares.iter().flat_map(Batch::points).collect();

    let (mut lockstep, [mut totals, mut next]) = (Lockstep::new(arithmetic, double_add), [Batch::EMPTY; 2]);
    let bit = |bit: usize| by_bits[bit..].iter().step_by(width).copied().collect::<Vec<_>>();
    lockstep.double_add(&mut totals, &bit(width - 1), &bit(width - 2));
    for lower in (0..width - 2).rev() {
        lockstep.double_add(&mut next, &totals.points(), &bit(lower));
        swap(&mut totals, &mut next);
    }

    let mut law = model.law();
    let mut sum = law.identity();
    for total in totals.points().into_iter().rev() {
        (0..width).for_each(|_| law.double(from_mut(&mut sum)));
        total.inspect(|&[x, y]| law.add(from_mut(&mut sum), &[model.lift(&[*x, *y])]));
    }
    sum
}

/// For each of some windows and each of its bits, the sum of the ±P whose digit has that bit.
fn by_bits<A: Arithmetic, const D: usize>(
    arithmetic: A,
    points: &[Packed<A, D>],
    scalars: &[&[u64]],
    windows: Range<usize>,
    width: usize,
) -> Batch<A, D> {
    let (count, size) = (windows.len(), 1 << (width - 1));
    let (lockstep, mut terms) = (&mut Lockstep::new(arithmetic, DoubleAdd::Fused), Vec::new());
    for (point, k) in (0..).zip(scalars) {
        for (window, index) in windows.clone().enumerate() {
            let digit = fixed(k, index, width);
            if digit != 0 {
                let bin = window * size + digit.unsigned_abs() as usize - 1;
                terms.push(Term { bin, point, is_negative: digit < 0 });
            }
        }
    }
    let buckets = add_up(lockstep, count * size, &terms, &|[point, soon], place| {
        arithmetic.prefetch(&points[soon]);
        arithmetic.unpack(place.as_flattened_mut(), points[point].as_flattened());
    });

    // Bin j of the first half has the weight j, and bin j of the second the weight j·`half`.
    let half = 1 << width.div_ceil(2);
    let halves = regroup(lockstep, count * 2 * half, &buckets, &|bucket, put| {
        let (first, j) = (bucket / size * 2 * half, bucket % size + 1);
        [(0, j % half), (half, j / half)]
            .iter()
            .filter(|(_, j)| *j != 0)
            .for_each(|(offset, j)| put(first + offset + j));
    });
    regroup(lockstep, count * width, &halves, &|bin, put| {
        let (window, j) = (bin / (2 * half), bin % (2 * half));
        let weight = if j < half { j } else { (j - half) * half };
        (0..width).filter(|bit| weight >> bit & 1 == 1).for_each(|bit| put(window * width + bit));
    })
}

/// The sums in `count` new bins, where `sort` names the bins that each old one goes into.
fn regroup<A: Arithmetic, const D: usize>(
    lockstep: &mut Lockstep<A, D>,
    count: usize,
    old: &Batch<A, D>,
    sort: &impl Fn(usize, &mut dyn FnMut(usize)),
) -> Batch<A, D> {
    let mut terms = Vec::new();
    for (lane, _) in filled(old) {
        sort(lane, &mut |bin| terms.push(Term { bin, point: lane as u32, is_negative: false }));
    }
    add_up(lockstep, count, &terms, &|[lane, _], [x, y]| {
        *x = old.x[lane][0];
        *y = old.y[lane][0];
    })
}

/// The sum of the terms in each of `count` bins.
///
/// A round adds neighbours of one bin in pairs, and their sums join the next round. So rounds fill up however unevenly
/// the terms fall. An odd term waits in its bin for another.
#[inline(never)]
fn add_up<A: Arithmetic, const D: usize>(
    lockstep: &mut Lockstep<A, D>,
    count: usize,
    terms: &[Term],
    fetch: Fetch<A, D>,
) -> Batch<A, D> {
    let (arithmetic, terms) = (lockstep.arithmetic, sorted(count, terms));
    let ([mut bins, mut sums, mut next], mut targets, mut rest) = ([Batch::EMPTY; 3], Vec::new(), &terms[..]);
    let mut fetched = vec![[[arithmetic.zero(); D]; 2]; terms.len().min(2 * BATCH / D)];
    bins.reset(arithmetic, count, false);
    while !(rest.is_empty() && targets.is_empty()) {
        let mut round: Vec<_> = filled(&sums).map(|(lane, sum)| (targets[lane], sum)).collect();
        for place in fetched.iter_mut().take(rest.len().min(2 * BATCH / D - round.len())) {
            let (term, soon) = (rest[0], rest.get(AHEAD).unwrap_or(&rest[0]));
            fetch([term.point as usize, soon.point as usize], place);
            if term.is_negative {
                arithmetic.negate(&mut place[1]);
            }
            round.push((term.bin, place.each_ref()));
            rest = &rest[1..];
        }

        let (mut p, mut q) = (Vec::with_capacity(round.len()), Vec::with_capacity(round.len()));
        targets.clear();
        for pair in round.chunk_by(|a, b| a.0 == b.0).flat_map(|run| run.chunks(2)) {
            let ((bin, first), second) = (pair[0], pair.get(1).map(|&(_, second)| second));
            if second.is_some() || take(&mut bins.is_finite[bin]) {
                targets.push(bin);
                p.push(Some(first));
                q.push(second);
            } else {
                bins.set(bin, Some(first));
            }
        }
        q.iter_mut().zip(&targets).for_each(|(q, &bin)| _ = q.get_or_insert(bins.coordinates(bin)));
        lockstep.add(&mut next, &p, &q);
        swap(&mut sums, &mut next);
    }
    bins
}

/// The terms in the order of their bins, by counting.
fn sorted(count: usize, terms: &[Term]) -> Vec<Term> {
    let (mut starts, mut sorted) = (vec![0; count + 1], terms.to_vec());
    terms.iter().for_each(|term| starts[term.bin + 1] += 1);
    (0..count).for_each(|bin| starts[bin + 1] += starts[bin]);
    for &term in terms {
        sorted[starts[term.bin]] = term;
        starts[term.bin] += 1;
    }
    sorted
}

/// The lanes that hold a finite point.
fn filled<A: Arithmetic, const D: usize>(
    batch: &Batch<A, D>,
) -> impl Iterator<Item = (usize, Finite<'_, A, D>)> {
    (0..batch.x.len()).filter(|&lane| batch.is_finite[lane]).map(|lane| (lane, batch.coordinates(lane)))
}
