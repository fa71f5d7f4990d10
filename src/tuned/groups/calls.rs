//! One group of one curve, with the back end's type erased.

use alloc::{boxed::Box, vec, vec::Vec};
use core::array::from_fn;

use super::columns::Point;
use super::complete::{Model, Projective};
use super::lockstep::Lockstep;
use super::roots::Roots;
use super::{batch, buckets};
use crate::Error;
use crate::backend::{Arithmetic, Build, Element, eval};
use crate::family::chains::Polynomial;
use crate::family::lattice::Lattice;
use crate::family::windows::bit_length;
use crate::family::{Relations, Side};
use crate::tuned::defaults::Crossovers;
use crate::tuned::equation::Coordinates;
use crate::tuned::law::{Windows, apply, combination};
use crate::tuned::setup::{DoubleAdd, Setup, Trust};

/// The projective points that move side by side. More would hide no more latency.
const ABREAST: usize = 12;

/// What the public calls need of a group.
///
/// Points are the words of their coordinates, one after another. Those that come in are finite and, but for
/// [`Points::check`], on the curve. An affine point that goes out is (0, 0) for the identity. A call gives `None` in
/// the rare case that a projective formula fails, on a curve of even order.
pub(crate) trait Points<W>: Send + Sync {
    fn crossovers(&self) -> Crossovers;

    /// k·P, from Jacobian coordinates and to them. For a trusted point it is right only in the subgroup.
    fn multiple(&self, point: &[W], k: &[u64], trust: Trust) -> Option<Vec<W>>;

    /// kᵢ·Pᵢ for each i, from affine coordinates and to them.
    fn multiples(&self, points: &[W], scalars: &[&[u64]]) -> Vec<W>;

    /// Σ kᵢ·Pᵢ, from affine coordinates to Jacobian ones.
    fn sum(&self, points: &[W], scalars: &[&[u64]]) -> Option<Vec<W>>;

    /// The first affine point that is off the curve or outside the subgroup, and which.
    fn check(&self, points: &[W]) -> Result<(), (usize, Error)>;

    /// How many ways [`Points::clear_cofactor`] knows.
    fn clearings(&self) -> usize;

    /// An affine point's image in the subgroup.
    fn clear_cofactor(&self, point: &[W], way: usize) -> Option<Vec<W>>;

    /// For each x, whether the curve has a point there, and a y if so. Not every field has this.
    fn ordinates(&self, xs: &[W]) -> Option<Vec<(bool, Vec<W>)>>;

    /// k·P, for an affine point of the subgroup or (0, 0), and k below r. No branch or address depends on them.
    #[cfg(feature = "secret")]
    fn secret_multiple(&self, point: &[W], k: &[u64]) -> Vec<W>;
}

/// Builds the [`Points`] of G1 (`D` = 1) or G2 (`D` = 2).
pub(crate) struct Builder<'a, const D: usize>(pub &'a Setup<'a>);

impl<W, const D: usize> Build<W> for Builder<'_, D> {
    type Output = Box<dyn Points<W>>;

    fn on<A: Arithmetic<Words = W>>(&self, arithmetic: A) -> Self::Output {
        let (Setup { member, relations, options }, side) = (self.0, Side::of_degree(D));
        let Relations { r, ate, .. } = relations;
        let non_square = if D == 1 { vec![&member.p - 1u8] } else { member.xi.clone() };
        Box::new(Subgroup::<A, D> {
            arithmetic,
            model: Model::new(arithmetic, member),
            roots: Roots::new(arithmetic, member, &non_square),
            order: member.r.to_u64_digits(),
            lattice: if D == 1 { Lattice::new(&relations.on_g1(), 2, r) } else { Lattice::new(ate, 4, r) },
            curve_lattice: (D == 1).then(|| Lattice::new(&relations.on_curve(), 2, r)),
            membership: Polynomial::membership(member, relations, side),
            clearings: Polynomial::clearings(member, side),
            double_add: options.double_add,
        })
    }
}

struct Subgroup<A: Arithmetic, const D: usize> {
    arithmetic: A,
    model: Model<A, D>,
    roots: Option<Roots<A, D>>,
    /// The words of r.
    order: Vec<u64>,
    /// Splits scalars on the subgroup.
    lattice: Lattice,
    /// Splits them on the whole curve, into longer parts. The twist has none that is of use.
    curve_lattice: Option<Lattice>,
    membership: Option<Polynomial>,
    clearings: Vec<Polynomial>,
    double_add: DoubleAdd,
}

impl<A: Arithmetic, const D: usize> Subgroup<A, D> {
    /// The position of the first point outside the subgroup.
    fn first_outside(&self, points: &[Projective<A, D>]) -> Option<usize> {
        let (membership, mut law) = (self.membership.as_ref()?, self.model.law());
        points.chunks(ABREAST).enumerate().find_map(|(chunk, points)| {
            let mut ends = points.to_vec();
            apply(&mut law, membership, &mut ends);
            let is_outside =
                |end: &Projective<A, D>| !self.arithmetic.is_zero(&end[2]) || self.model.has_failed(end);
            ends.iter().position(is_outside).map(|i| chunk * ABREAST + i)
        })
    }

    /// The lattice that gives the true multiples of these points, if it saves steps on their scalars.
    fn sound_lattice(
        &self,
        points: &[Projective<A, D>],
        scalars: &[&[u64]],
        trust: Trust,
    ) -> Option<&Lattice> {
        let is_below_r = |k: &&[u64]| {
            let k = &k[..bit_length(k).div_ceil(64)];
            k.len().cmp(&self.order.len()).then_with(|| k.iter().rev().cmp(self.order.iter().rev())).is_lt()
        };
        if !scalars.iter().all(is_below_r) {
            return None;
        }
        let saves = |lattice: &Lattice, extra| scalars.iter().any(|k| lattice.saves_steps(k, extra));
        match (trust, &self.curve_lattice) {
            (Trust::Trusted, _) => Some(&self.lattice).filter(|lattice| saves(lattice, 0)),
            (Trust::Untrusted, Some(lattice)) => Some(lattice).filter(|lattice| saves(lattice, 0)),
            // The test costs as much as a multiple by one part.
            (Trust::Untrusted, None) => Some(&self.lattice)
                .filter(|lattice| saves(lattice, lattice.bits) && self.first_outside(points).is_none()),
        }
    }

    /// Σ kᵢ·Pᵢ, in projective coordinates throughout.
    fn short_sum(&self, points: &[Projective<A, D>], scalars: &[&[u64]], trust: Trust) -> Projective<A, D> {
        // Splitting saves doublings once, but unless every point is a member it costs each point more steps.
        let may_split = points.len() <= 2 || self.membership.is_none();
        let lattice = if may_split { self.sound_lattice(points, scalars, trust) } else { None };
        let windows: Vec<_> = scalars.iter().map(|k| Windows::new(k, lattice)).collect();
        combination(&mut self.model.law(), points, &windows)
    }

    fn lift_all(&self, points: &[Coordinates<A, D>]) -> Vec<Projective<A, D>> {
        points.iter().map(|point| self.model.lift(point)).collect()
    }
}

impl<A: Arithmetic, const D: usize> Points<A::Words> for Subgroup<A, D> {
    fn crossovers(&self) -> Crossovers {
        Crossovers::of::<A, D>()
    }

    fn multiple(&self, point: &[A::Words], k: &[u64], trust: Trust) -> Option<Vec<A::Words>> {
        self.model.export_jacobian(&self.short_sum(&[self.model.import_jacobian(point)], &[k], trust))
    }

    fn multiples(&self, points: &[A::Words], scalars: &[&[u64]]) -> Vec<A::Words> {
        let points = self.arithmetic.import_items(points);
        let lifted = self.lift_all(&points);
        if points.len() < Crossovers::of::<A, D>().lockstep {
            let multiple = |(point, k): (_, _)| self.short_sum(point, k, Trust::Untrusted);
            let multiples: Vec<_> = lifted.chunks(1).zip(scalars.chunks(1)).map(multiple).collect();
            if !multiples.iter().any(|point| self.model.has_failed(point)) {
                return self.model.export_affine(&multiples);
            }
        }
        let lattice = self.sound_lattice(&lifted, scalars, Trust::Untrusted);
        let lockstep = &mut Lockstep::new(self.arithmetic, self.double_add);
        let multiples = batch::multiples(&self.model.equation, lockstep, &points, scalars, lattice);
        let zero = [self.arithmetic.zero(); D];
        let coordinates =
            |point: Point<'_, A, D>| point.unwrap_or([&zero; 2]).map(|c| self.arithmetic.export(c));
        multiples.points().into_iter().flat_map(coordinates).flatten().collect()
    }

    fn sum(&self, points: &[A::Words], scalars: &[&[u64]]) -> Option<Vec<A::Words>> {
        let arithmetic = self.arithmetic;
        if scalars.len() < Crossovers::of::<A, D>().buckets {
            let points = self.lift_all(&arithmetic.import_items(points));
            return self.model.export_jacobian(&self.short_sum(&points, scalars, Trust::Untrusted));
        }
        let mut packed = Vec::with_capacity(scalars.len());
        for words in points.chunks(2 * D * ABREAST) {
            let points: Vec<Coordinates<A, D>> = arithmetic.import_items(words);
            packed.extend(points.iter().map(|point| from_fn(|c| from_fn(|i| arithmetic.pack(&point[c][i])))));
        }
        self.model.export_jacobian(&buckets::sum(&self.model, self.double_add, &packed, scalars))
    }

    fn check(&self, points: &[A::Words]) -> Result<(), (usize, Error)> {
        let points = self.arithmetic.import_items(points);
        let off_curve = points.iter().position(|point| !self.model.equation.holds(point));
        match self.first_outside(&self.lift_all(&points[..off_curve.unwrap_or(points.len())])) {
            Some(index) => Err((index, if D == 1 { Error::NotInG1 } else { Error::NotInG2 })),
            None => off_curve.map_or(Ok(()), |index| Err((index, Error::NotOnCurve))),
        }
    }

    fn clearings(&self) -> usize {
        self.clearings.len()
    }

    fn clear_cofactor(&self, point: &[A::Words], way: usize) -> Option<Vec<A::Words>> {
        let mut points = [self.model.lift(&self.arithmetic.import(point))];
        apply(&mut self.model.law(), &self.clearings[way], &mut points);
        (!self.model.has_failed(&points[0])).then(|| self.model.export_affine(&points))
    }

    fn ordinates(&self, xs: &[A::Words]) -> Option<Vec<(bool, Vec<A::Words>)>> {
        let (arithmetic, roots, b) = (self.arithmetic, self.roots.as_ref()?, &self.model.equation.b);
        let right_side = |[x]: &[Element<A, D>; 1]| {
            let xx = arithmetic.product(x, x);
            eval!(arithmetic, |x, xx, b| [(xx * x).plus(1, b)])[0]
        };
        let squares: Vec<_> = arithmetic.import_items(xs).iter().map(right_side).collect();
        let roots = squares.chunks(ABREAST).flat_map(|squares| roots.of(squares));
        Some(roots.map(|(is_square, y)| (is_square, arithmetic.export(&y))).collect())
    }

    #[cfg(feature = "secret")]
    fn secret_multiple(&self, point: &[A::Words], k: &[u64]) -> Vec<A::Words> {
        use crate::backend::words::Mask;
        use crate::tuned::law::Law;
        let (arithmetic, mut law) = (self.arithmetic, self.model.law());
        let mut lifted = self.model.lift(&arithmetic.import(point));
        arithmetic.assign_if(Mask::if_zero(point), lifted.as_flattened_mut(), law.identity().as_flattened());
        let multiple = crate::tuned::regular::multiple(arithmetic, &mut law, &self.lattice, &lifted, k);
        law.wipe();
        self.model.export_affine(&[multiple])
    }
}
