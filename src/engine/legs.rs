//! The two short chains on the G1 point, whose product gives the Tate and Weil pairings.
//!
//! On BLS12 both are chains to |z|, one after the other. They end at z²P, which decides membership of G1.
//! On BN they are chains to |2z + 1| and 6z² + 2z, and every point of the curve is in G1.

use alloc::{boxed::Box, vec::Vec};

use ark_ec::short_weierstrass::SWCurveConfig;
use ark_ff::Field;

use super::context::Tables;
use super::family::{Fq, Fq2, G1, G2, Kind};
use super::parameters::Leg;
use super::points::{coordinates, normalize, require_on_curve};
use super::tuned::Tuned;
use super::{Engine, Merge};
use crate::Error;
use crate::backend::{Arithmetic, Fp12};
use crate::miller::sparse::merged::Table;
use crate::miller::sparse::point::{Coordinates, RunningPoint};
use crate::miller::sparse::product::{Discard, Product};
use crate::miller::walk::walk;

impl<E: Engine, A: Arithmetic<Tower = E::Tower>> Tuned<E, A> {
    /// The product of the legs on p, at q.
    pub(super) fn fresh_legs(&self, p: &G1<E>, q: &G2<E>) -> Result<Fp12<A>, Error> {
        let mut product = Product::new(self.tower.arithmetic, self.parameters.untwist);
        match coordinates(q) {
            Some(q) => self.walk_legs(p, |leg, point, is_last| {
                product.next_is_last(is_last);
                product.walk(&leg.steps, point, self.image(leg, q));
            })?,
            None => self.require_g1(p)?,
        }
        self.require_g2(q)?;
        Ok(product.finish())
    }

    /// The merged legs of a point of G1, or `None` for the identity.
    pub(super) fn merge_legs(&self, p: &G1<E>, merge: Merge) -> Result<Option<Tables>, Error> {
        let mut tables: Vec<Table<A, 1>> = Vec::new();
        self.walk_legs(p, |leg, point, _| {
            let constants = [E::G1Config::COEFF_B, Fq::<E>::ONE];
            tables.extend(Table::new(self.tower.arithmetic, &leg.steps, point, merge.width(), constants));
        })?;
        let bytes = tables.iter().map(Table::size).sum();
        Ok((!tables.is_empty()).then(|| Tables { bytes, content: Box::new(tables) }))
    }

    /// The product of the merged legs, each at its q.
    pub(super) fn fixed_legs(&self, items: &[(Option<&Tables>, G2<E>)]) -> Result<Fp12<A>, (usize, Error)> {
        let mut product = Product::new(self.tower.arithmetic, self.parameters.untwist);
        for (index, (tables, q)) in items.iter().enumerate() {
            self.require_g2(q).map_err(|cause| (index, cause))?;
            let (Some(tables), Some(q)) = (tables, coordinates(q)) else { continue };
            let tables: &Vec<Table<A, 1>> = tables.content.downcast_ref().expect("a curve has one back end");
            for (i, (table, leg)) in tables.iter().zip(&self.parameters.legs).enumerate() {
                product.next_is_last(index + 1 == items.len() && i + 1 == tables.len());
                table.evaluate(&mut product, self.image(leg, q), self.untwist_wrap);
            }
        }
        Ok(product.finish())
    }

    pub(super) fn require_g1(&self, p: &G1<E>) -> Result<(), Error> {
        match E::KIND {
            Kind::Bls12 => self.walk_legs(p, |leg, point, _| walk(&leg.steps, point, &mut Discard)),
            Kind::Bn => require_on_curve(p),
        }
    }

    /// Lets `follow` take a point along each leg, unless it is the identity, and checks it on the way.
    fn walk_legs(
        &self,
        p: &G1<E>,
        mut follow: impl FnMut(&Leg, &mut RunningPoint<A, 1>, bool),
    ) -> Result<(), Error> {
        require_on_curve(p)?;
        let Some(p) = coordinates(p) else { return Ok(()) };
        let mut end_of = |leg: usize, start: [Fq<E>; 2]| {
            let slots = [self.import(start)];
            let mut point = RunningPoint::new(self.tower.arithmetic, &slots);
            follow(&self.parameters.legs[leg], &mut point, leg == 1);
            point.position()
        };
        let middle = end_of(0, p);
        let is_member = match E::KIND {
            Kind::Bls12 => {
                normalize(middle).is_some_and(|zp| end_of(1, zp).is(self.parameters.times_p_squared(p)))
            }
            Kind::Bn => end_of(1, p).is_finite(),
        };
        if is_member { Ok(()) } else { Err(Error::NotInG1) }
    }

    /// Where a leg is evaluated.
    fn image(&self, leg: &Leg, q: [Fq2<E>; 2]) -> Coordinates<A, 2> {
        self.import(self.parameters.psi(q, leg.frobenius))
    }
}
