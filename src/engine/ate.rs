//! The optimal ate chain, which runs on the G2 point. Where it ends decides membership of G2.

use alloc::{boxed::Box, vec::Vec};

use ark_ec::short_weierstrass::SWCurveConfig;

use super::context::Tables;
use super::family::{Fq2, G1, G2, Kind};
use super::pairs::Pairs;
use super::parameters::wrap;
use super::points::{coordinates, require_on_curve};
use super::tuned::Tuned;
use super::{Engine, G2Prepared, Merge, threads};
use crate::Error;
use crate::backend::{Arithmetic, Backend, Fp12};
use crate::miller::sparse::merged::Table;
use crate::miller::sparse::point::{Coordinates, RunningPoint};
use crate::miller::sparse::product::{Discard, Product};
use crate::miller::walk::walk;

/// The pairs that a thread takes at a time.
const BATCH: usize = 32;
/// The fewest pairs that are worth a thread and its own squarings.
const SHARE: usize = 4;

/// Whether points are known to lie in their subgroups.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trust {
    Trusted,
    Untrusted,
}

impl<E: Engine, A: Arithmetic<Tower = E::Tower>> Tuned<E, A> {
    /// The uses of a prepared point whose savings would have paid for its table.
    const USES_BEFORE_TABLE: usize = match A::BACKEND {
        Backend::Ifma => 28,
        Backend::Portable => 4,
    };

    pub(super) fn trusted_product(&self, pairs: Pairs<E>) -> Fp12<A> {
        self.ate_product(pairs, Trust::Trusted).expect("only untrusted points are refused")
    }

    /// The product of the pairs' Miller functions.
    pub(super) fn ate_product(&self, pairs: Pairs<E>, trust: Trust) -> Result<Fp12<A>, Error> {
        let mut pairs = pairs.enumerate().peekable();
        let (mut products, mut batch) = (Vec::new(), Vec::new());
        while pairs.peek().is_some() {
            batch.clear();
            // Asking for the threads starts them, which a few pairs do not need.
            batch.extend(pairs.by_ref().take(SHARE));
            let workers = if pairs.peek().is_some() { threads::count() } else { 1 };
            batch.extend(pairs.by_ref().take(BATCH * workers - SHARE));
            let is_last_batch = pairs.peek().is_none();
            let shares = batch.chunks(batch.len().div_ceil(workers).max(SHARE));
            let empty = || Product::new(self.tower.arithmetic, self.parameters.untwist.inverse());
            products.resize_with(products.len().max(shares.len()), empty);
            let outcomes = threads::map(products.iter_mut().zip(shares).collect(), |(product, share)| {
                share.iter().enumerate().try_for_each(|(i, (index, (p, q)))| {
                    product.next_is_last(is_last_batch && i + 1 == share.len());
                    self.ate_pair(product, p, q, trust).map_err(|cause| cause.at(*index))
                })
            });
            outcomes.into_iter().collect::<Result<(), Error>>()?;
        }
        let totals = products.iter_mut().map(Product::finish);
        Ok(totals.reduce(|f, g| self.tower.product(f, &g)).unwrap_or_else(|| self.tower.one()))
    }

    fn ate_pair(
        &self,
        product: &mut Product<A>,
        p: &G1<E>,
        q: &G2Prepared<E>,
        trust: Trust,
    ) -> Result<(), Error> {
        let (arithmetic, is_untrusted) = (self.tower.arithmetic, trust == Trust::Untrusted);
        if is_untrusted {
            self.require_g1(p)?;
            require_on_curve(&q.point())?;
        }
        let (Some(at), Some(start)) = (coordinates(p), coordinates(&q.point())) else {
            return if is_untrusted { self.require_g2(&q.point()) } else { Ok(()) };
        };
        // Only a point of G2 has a table.
        let build = || self.merge_ate(&q.point(), Merge::default()).ok().flatten();
        let tables = q.tables_for_use(Self::USES_BEFORE_TABLE, build);
        if let Some(table) = tables.and_then(|tables| tables.content.downcast_ref::<Table<A, 2>>()) {
            table.evaluate::<1>(product, self.import(at), arithmetic.unit());
            return Ok(());
        }
        let slots = self.ate_slots(start);
        let mut point = RunningPoint::new(arithmetic, &slots);
        product.walk(&self.parameters.ate, &mut point, self.import(at));
        if is_untrusted { self.require_ate_end(&q.point(), &point) } else { Ok(()) }
    }

    /// The merged chain of a point of G2, or `None` for the identity.
    pub(super) fn merge_ate(&self, q: &G2<E>, merge: Merge) -> Result<Option<Tables>, Error> {
        self.walk_in_g2(q, |point| {
            let constants = [E::G2Config::COEFF_B, wrap::<E>(self.parameters.untwist.inverse())];
            let table =
                Table::new(self.tower.arithmetic, &self.parameters.ate, point, merge.width(), constants)?;
            Some(Tables { bytes: table.size(), content: Box::new(table) })
        })
    }

    pub(super) fn require_g2(&self, q: &G2<E>) -> Result<(), Error> {
        let follow = |point: &mut RunningPoint<A, 2>| {
            walk(&self.parameters.ate, point, &mut Discard);
            Some(())
        };
        self.walk_in_g2(q, follow).map(drop)
    }

    /// Lets `follow` take a point along the chain, unless it is the identity, and checks it on the way.
    fn walk_in_g2<T>(
        &self,
        q: &G2<E>,
        follow: impl FnOnce(&mut RunningPoint<A, 2>) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        require_on_curve(q)?;
        let Some(start) = coordinates(q) else { return Ok(None) };
        let slots = self.ate_slots(start);
        let mut point = RunningPoint::new(self.tower.arithmetic, &slots);
        let result = follow(&mut point).ok_or(Error::NotInG2)?;
        self.require_ate_end(q, &point).map(|()| Some(result))
    }

    /// The points that the chain adds: ±Q, and on BN also ψQ and ψ²Q.
    fn ate_slots(&self, [x, y]: [Fq2<E>; 2]) -> Vec<Coordinates<A, 2>> {
        let start = [x, if self.parameters.seed_is_negative { -y } else { y }];
        let images = if E::KIND == Kind::Bn { 1..3 } else { 0..0 };
        let points = [start].into_iter().chain(images.map(|k| self.parameters.psi([x, y], k)));
        points.map(|point| self.import(point)).collect()
    }

    /// A point of G2 ends at zQ = ψQ on BLS12, and at (6z + 2)Q + ψQ − ψ²Q = −ψ³Q on BN.
    fn require_ate_end(&self, q: &G2<E>, end: &RunningPoint<A, 2>) -> Result<(), Error> {
        let parameters = &self.parameters;
        let expected = parameters.psi([q.x, q.y], if E::KIND == Kind::Bn { 9 } else { 1 });
        let is_member = end.position().is(expected)
            && (parameters.ate_decides_membership || q.is_in_correct_subgroup_assuming_on_curve());
        if is_member { Ok(()) } else { Err(Error::NotInG2) }
    }
}
