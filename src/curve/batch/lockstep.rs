//! The affine group law on many points at once, one to a lane, with each inversion shared by all.

use alloc::{vec, vec::Vec};

pub(crate) use crate::curve::divisions::ZeroDivisors;
use crate::curve::divisions::{Divisions, Invert};
use crate::curve::law::{Affine, Law};
use crate::field::Ring;

/// One point for each lane; `None` is O.
pub(crate) type Points<R> = Vec<Option<Affine<R>>>;

/// What a lane does with its point P.
enum Move<R> {
    /// P + Q.
    Add(Option<Affine<R>>),
    /// 2P + Q.
    DoubleAdd(Option<Affine<R>>),
}

/// Where a lane stands while it waits for λ1.
struct First<R> {
    lane: usize,
    x2: R,
    /// Whether P is to be added once more.
    again: bool,
}

/// Where a double-add stands while it waits for λ1 + λ2.
struct Second<R> {
    lane: usize,
    x3: R,
    lambda1: R,
}

/// Lanes that move in step, over a field or over Z/NZ.
///
/// A lane that meets a special case of Figure 1 settles it alone and stays out of that inversion, so no zero
/// enters the shared product.
pub(crate) struct Lockstep<'a, R> {
    laws: Vec<&'a Law<R>>,
    first: Divisions<R, First<R>>,
    second: Divisions<R, Second<R>>,
}

impl<'a, R: Ring> Lockstep<'a, R> {
    /// One lane for each curve.
    pub fn new(laws: impl IntoIterator<Item = &'a Law<R>>, invert: Invert<R>) -> Self {
        Self {
            laws: laws.into_iter().collect(),
            first: Divisions::new(invert),
            second: Divisions::new(invert),
        }
    }

    /// P + Q in each lane.
    pub fn add(&mut self, p: &Points<R>, q: &Points<R>) -> Result<Points<R>, ZeroDivisors<R>> {
        let mut sum = p.clone();
        self.step(&mut sum, &|lane, _| Move::Add(q[lane].clone()))?;
        Ok(sum)
    }

    /// kP in each lane, where k = Σ dᵢ·2ⁱ has the lane's `digits`, each of them odd or 0.
    pub fn mul(&mut self, p: Points<R>, digits: &[&[i32]]) -> Result<Points<R>, ZeroDivisors<R>> {
        let largest = digits.iter().copied().flatten().map(|digit| digit.unsigned_abs()).max().unwrap_or(0);
        let mut t = vec![None; p.len()];
        let table = self.odd_multiples(p, largest as usize)?;
        for position in (0..digits.iter().map(|digits| digits.len()).max().unwrap_or(0)).rev() {
            self.step(&mut t, &|lane, law| {
                let digit = digits[lane].get(position).copied().unwrap_or(0);
                let multiple = || table[digit.unsigned_abs() as usize / 2][lane].as_ref();
                Move::DoubleAdd(match digit {
                    0 => None,
                    1.. => multiple().cloned(),
                    ..0 => multiple().map(|q| law.neg(q)),
                })
            })?;
        }
        Ok(t)
    }

    /// P, 3P, 5P, …, up to `largest`·P.
    fn odd_multiples(&mut self, p: Points<R>, largest: usize) -> Result<Vec<Points<R>>, ZeroDivisors<R>> {
        let mut table = vec![p];
        if largest >= 3 {
            let twice = self.add(&table[0], &table[0])?;
            for i in 0..largest / 2 {
                table.push(self.add(&table[i], &twice)?);
            }
        }
        Ok(table)
    }

    /// Makes one move in each lane, for at most two inversions in all.
    fn step(
        &mut self,
        points: &mut Points<R>,
        moves: &dyn Fn(usize, &Law<R>) -> Move<R>,
    ) -> Result<(), ZeroDivisors<R>> {
        let Self { laws, first, second } = self;
        for (lane, (point, law)) in points.iter_mut().zip(&*laws).enumerate() {
            let (slope, x2, again) = match (&*point, moves(lane, law)) {
                (None, Move::Add(q) | Move::DoubleAdd(q)) => {
                    *point = q;
                    continue;
                }
                (Some(_), Move::Add(None)) => continue,
                (Some(p), Move::DoubleAdd(None)) => (law.tangent(p), p.x.clone(), false),
                (Some(p), Move::Add(Some(q))) => (law.slope(p, &q), q.x, false),
                (Some(p), Move::DoubleAdd(Some(q))) => (law.slope(p, &q), q.x, true),
            };
            match slope {
                Some(slope) => first.push(slope, First { lane, x2, again }),
                // The first sum is O, and O + P = P.
                None if again => {}
                None => *point = None,
            }
        }

        first.finish(|lambda1, First { lane, x2, again }| {
            let (Some(p), law) = (&points[lane], laws[lane]) else { return };
            if !again {
                points[lane] = Some(law.sum(&lambda1, p, &x2));
                return;
            }
            let x3 = law.x_of_sum(&lambda1, &p.x, &x2);
            match law.sum_of_slopes(p, &x3) {
                Some(slopes) => second.push(slopes, Second { lane, x3, lambda1 }),
                None => points[lane] = None,
            }
        })?;

        second.finish(|slopes, Second { lane, x3, lambda1 }| {
            let lambda2 = slopes - lambda1;
            points[lane] = points[lane].as_ref().map(|p| laws[lane].sum(&lambda2, p, &x3));
        })
    }
}
