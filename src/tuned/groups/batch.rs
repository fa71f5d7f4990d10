//! The multiples of many points, in step.

use alloc::{vec, vec::Vec};

use super::lockstep::{Batch, Lockstep};
use crate::backend::Arithmetic;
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
    let (tables, count) =
        (tables(equation, lockstep, points, 1 << (width - 1), parts), (bits - 1).div_ceil(width).max(1));

    let gather = |terms: &mut Batch<A, D>, part: usize, digit: &dyn Fn(&[u64]) -> i32| {
        terms.clear();
        for lane in 0..points.len() {
            let digit = digit(words(lane, part));
            terms.push_from(&tables[part][digit.unsigned_abs() as usize / 2], lane);
            terms.is_finite[lane] &= digit != 0;
            if digit < 0 {
                equation.arithmetic.negate(&mut terms.y[lane][0]);
            }
        }
    };
    let [mut sum, mut terms] = [(); 2].map(|()| Batch::with_capacity(points.len()));
    for index in (0..count).rev() {
        for part in 0..parts {
            gather(&mut terms, part, &|k| odd(k, index, count, width));
            if part > 0 {
                lockstep.add(&mut sum, &terms);
            } else if index + 1 == count {
                core::mem::swap(&mut sum, &mut terms);
            } else {
                (1..width).for_each(|_| lockstep.double(&mut sum));
                lockstep.double_add(&mut sum, &terms);
            }
        }
    }
    // An even part has been taken one too large.
    for part in 0..parts {
        gather(&mut terms, part, &|k| k.first().map_or(0, |low| low & 1) as i32 - 1);
        lockstep.add(&mut sum, &terms);
    }
    sum
}

/// For each part: the first `size` of P, 3P, 5P, …, under that power of the endomorphism.
fn tables<A: Arithmetic, const D: usize>(
    equation: &Equation<A, D>,
    lockstep: &mut Lockstep<A, D>,
    points: &[Coordinates<A, D>],
    size: usize,
    parts: usize,
) -> Vec<Vec<Batch<A, D>>> {
    let mut table = vec![Batch::with_capacity(points.len())];
    points.iter().for_each(|[x, y]| table[0].push(x, y, true));
    let mut twice = table[0].select(0..points.len());
    lockstep.double(&mut twice);
    for n in 1..size {
        let mut next = table[n - 1].select(0..points.len());
        lockstep.add(&mut next, &twice);
        table.push(next);
    }
    let image = |batch: &Batch<A, D>| {
        let mut image = Batch::with_capacity(batch.len());
        for lane in 0..batch.len() {
            let [x, y] = equation.image(&[batch.x[lane][0], batch.y[lane][0]]);
            image.push(&x, &y, batch.is_finite[lane]);
        }
        image
    };
    let mut tables = vec![table];
    (1..parts).for_each(|part| tables.push(tables[part - 1].iter().map(image).collect()));
    tables
}
