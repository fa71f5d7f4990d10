//! The multiples of many points, in step.

use alloc::{vec, vec::Vec};

use super::lockstep::{Batch, Lockstep};
use crate::backend::Arithmetic;
use crate::family::lattice::Lattice;
use crate::family::windows::{bit_length, fixed};
use crate::tuned::equation::{Coordinates, Equation};

/// kᵢ·Pᵢ for each i, by fixed signed windows, so that nearly all lanes take the same steps.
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
    let tables = tables(equation, lockstep, points, 1 << (width - 1), parts);

    let all = || 0..points.len();
    let (mut sum, mut terms) = (tables[0][0].select(all()), Batch::with_capacity(points.len()));
    sum.is_finite.fill(false);
    for index in (0..bits.div_ceil(width)).rev() {
        (1..width).for_each(|_| lockstep.double(&mut sum));
        for (part, table) in tables.iter().enumerate() {
            terms.clear();
            for lane in all() {
                let digit = fixed(words(lane, part), index, width);
                terms.push_from(&table[digit.unsigned_abs().max(1) as usize - 1], lane);
                terms.is_finite[lane] &= digit != 0;
                if digit < 0 {
                    equation.arithmetic.negate(&mut terms.y[lane][0]);
                }
            }
            if part == 0 { lockstep.double_add(&mut sum, &terms) } else { lockstep.add(&mut sum, &terms) }
        }
    }
    sum
}

/// For each part: P, 2P, …, `size`·P, under that power of the endomorphism.
fn tables<A: Arithmetic, const D: usize>(
    equation: &Equation<A, D>,
    lockstep: &mut Lockstep<A, D>,
    points: &[Coordinates<A, D>],
    size: usize,
    parts: usize,
) -> Vec<Vec<Batch<A, D>>> {
    let mut table = vec![Batch::with_capacity(points.len())];
    points.iter().for_each(|[x, y]| table[0].push(x, y, true));
    for n in 2..=size {
        let mut next = table[n - 2].select(0..points.len());
        if n == 2 {
            lockstep.double(&mut next)
        } else {
            lockstep.add(&mut next, &table[0])
        }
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
