//! The multiples of many points, in step.

use alloc::vec::Vec;
use core::mem::swap;

use super::columns::{Batch, Finite, Point};
use super::lockstep::Lockstep;
use crate::backend::{Arithmetic, Element};
use crate::family::lattice::Lattice;
use crate::family::windows::{bit_length, odd};
use crate::tuned::equation::{Coordinates, Equation};

/// kᵢ·Pᵢ for each i, by fixed windows whose digits are odd, so that nearly all lanes take the same steps.
pub(super) fn multiples<A: Arithmetic, const D: usize>(
    equation: &Equation<A, D>,
    lockstep: &mut Lockstep<A, D>,
    points: &[Coordinates<A, D>],
    scalars: &[&[u64]],
    lattice: Option<&Lattice>,
) -> Batch<A, D> {
    let split: Option<Vec<_>> = lattice.map(|lattice| scalars.iter().map(|k| lattice.split(k)).collect());
    let (parts, bits) = match lattice {
        Some(lattice) => (lattice.parts, lattice.bits),
        None => (1, scalars.iter().map(|k| bit_length(k)).max().unwrap_or(0) + 1),
    };
    let words = |lane: usize, part: usize| match &split {
        Some(split) => split[lane].chunks(split[lane].len() / parts).nth(part).unwrap_or_default(),
        None => scalars[lane],
    };
    let width = if bits > 24 { 4 } else { 2 };
    let (size, count, lanes) = (1 << (width - 1), (bits - 1).div_ceil(width).max(1), points.len());
    let table = table(equation, lockstep, points, size, parts);
    let terms = |part: usize, digit: &dyn Fn(&[u64]) -> i32| -> Vec<Point<A, D>> {
        let term = |lane: usize| {
            let digit = Some(digit(words(lane, part))).filter(|&digit| digit != 0)?;
            let row = part * size + digit.unsigned_abs() as usize / 2;
            let term = table[row * lanes + lane].as_ref()?.get(digit < 0);
            term.iter().for_each(|element| equation.arithmetic.prefetch(*element));
            Some(term)
        };
        (0..lanes).map(term).collect()
    };

    let [mut sum, mut next] = [Batch::EMPTY; 2];
    sum.reset(equation.arithmetic, lanes, false);
    for (lane, term) in terms(0, &|k| odd(k, count - 1, count, width)).into_iter().enumerate() {
        sum.set(lane, term);
    }
    let mut step = |doubles: bool, terms: Option<Vec<Point<A, D>>>| {
        match terms {
            None => lockstep.double(&mut next, &sum.points()),
            Some(terms) if doubles => lockstep.double_add(&mut next, &sum.points(), &terms),
            Some(terms) => lockstep.add(&mut next, &sum.points(), &terms),
        }
        swap(&mut sum, &mut next);
    };
    for (index, part) in (0..count).rev().flat_map(|index| (0..parts).map(move |part| (index, part))).skip(1)
    {
        if part == 0 {
            (1..width).for_each(|_| step(true, None));
        }
        step(part == 0, Some(terms(part, &|k| odd(k, index, count, width))));
    }
    // An even part has been taken one too large.
    for part in 0..parts {
        step(false, Some(terms(part, &|k| k.first().map_or(0, |low| low & 1) as i32 - 1)));
    }
    sum
}

/// All P, all 3P, all 5P, …, in `size` rows; and then their images, `parts` in all. O is `None`.
fn table<A: Arithmetic, const D: usize>(
    equation: &Equation<A, D>,
    lockstep: &mut Lockstep<A, D>,
    points: &[Coordinates<A, D>],
    size: usize,
    parts: usize,
) -> Vec<Option<Signed<A, D>>> {
    let signed = |point: Point<A, D>| point.map(|point| Signed::new(equation.arithmetic, point));
    let ([mut twice, mut next], lanes) = ([Batch::EMPTY; 2], points.len());
    let points: Vec<_> = points.iter().map(|point| Some(point.each_ref())).collect();
    lockstep.double(&mut twice, &points);
    let mut table = Vec::with_capacity(parts * size * lanes);
    table.extend(points.into_iter().map(signed));
    for row in 1..size {
        let last = table[(row - 1) * lanes..].iter().map(|point| Some(point.as_ref()?.get(false)));
        lockstep.add(&mut next, &last.collect::<Vec<_>>(), &twice.points());
        table.extend(next.points().into_iter().map(signed));
    }
    for i in 0..(parts - 1) * size * lanes {
        let image = table[i].as_ref().map(|point| equation.image(&point.get(false).map(|&element| element)));
        table.push(signed(image.as_ref().map(|image| image.each_ref())));
    }
    table
}

/// A finite point and its negative: x, y and −y.
struct Signed<A: Arithmetic, const D: usize>([Element<A, D>; 3]);

impl<A: Arithmetic, const D: usize> Signed<A, D> {
    #[inline]
    fn new(arithmetic: A, [x, y]: Finite<A, D>) -> Self {
        let mut elements = [*x, *y, *y];
        arithmetic.negate(&mut elements[2]);
        Self(elements)
    }

    #[inline]
    fn get(&self, is_negative: bool) -> Finite<'_, A, D> {
        [&self.0[0], &self.0[1 + usize::from(is_negative)]]
    }
}
