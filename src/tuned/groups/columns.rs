//! Many affine points. Elements are large, so steps take them by reference and hardly ever copy one.

use alloc::vec::Vec;

use crate::backend::{Arithmetic, Element};

/// An element for each lane.
pub(super) type Column<A, const D: usize> = Vec<[Element<A, D>; 1]>;

/// The x and y of a finite point.
pub(super) type Finite<'a, A, const D: usize> = [&'a Element<A, D>; 2];

/// A point, or `None` for O.
pub(super) type Point<'a, A, const D: usize> = Option<Finite<'a, A, D>>;

/// A point for each lane.
pub(super) struct Batch<A: Arithmetic, const D: usize> {
    pub x: Column<A, D>,
    pub y: Column<A, D>,
    /// The coordinates of O mean nothing.
    pub is_finite: Vec<bool>,
}

impl<A: Arithmetic, const D: usize> Batch<A, D> {
    pub const EMPTY: Self = Self { x: Vec::new(), y: Vec::new(), is_finite: Vec::new() };

    /// Gives it so many lanes, all finite or all O.
    #[inline(never)]
    pub fn reset(&mut self, arithmetic: A, lanes: usize, is_finite: bool) {
        self.x.resize(lanes, [[arithmetic.zero(); D]]);
        self.y.resize(lanes, [[arithmetic.zero(); D]]);
        self.is_finite.clear();
        self.is_finite.resize(lanes, is_finite);
    }

    #[inline]
    pub fn coordinates(&self, lane: usize) -> Finite<'_, A, D> {
        [&self.x[lane][0], &self.y[lane][0]]
    }

    #[inline(never)]
    pub fn points(&self) -> Vec<Point<'_, A, D>> {
        (0..self.x.len()).map(|lane| self.is_finite[lane].then(|| self.coordinates(lane))).collect()
    }

    #[inline(never)]
    pub fn set(&mut self, lane: usize, point: Point<A, D>) {
        self.is_finite[lane] = point.is_some();
        if let Some([x, y]) = point {
            self.x[lane][0] = *x;
            self.y[lane][0] = *y;
        }
    }
}
