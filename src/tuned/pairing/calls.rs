//! The pairings of one curve, with the back end's type erased.

use alloc::{boxed::Box, vec::Vec};

use super::ate::Ate;
use super::final_power::FinalPower;
use super::legs::Legs;
use super::tables::{G1Words, G2Words, Pairs, Reused, Table};
use crate::Error;
use crate::backend::{Arithmetic, Backend, Build, Fp12};
use crate::tuned::defaults::Defaults;
use crate::tuned::setup::{Setup, Trust};
use crate::tuned::steps::product::Product;
use crate::tuned::target::Target;
use crate::tuned::threads;

/// The pairs that a thread takes at a time.
const BATCH: usize = 32;
/// The fewest pairs that are worth a thread and its own squarings.
const SHARE: usize = 4;

/// The words of an element of Fp12: the parts of its coefficients of 1, w, …, w⁵.
type Fp12Words<W> = [W; 12];

/// What the public calls need of a curve's pairings, and of GT.
pub(crate) trait Pairings<W>: Send + Sync {
    fn backend(&self) -> Backend;

    /// The product of the ate Miller functions of trusted points.
    fn miller_loop(&self, pairs: Pairs<W>) -> Fp12Words<W>;

    /// arkworks' final power, and 0 for 0.
    fn final_power(&self, f: &Fp12Words<W>) -> Fp12Words<W>;

    /// The product of the ate pairings. Trusted points are never refused, but a bad one can make it 0.
    fn pairing(&self, pairs: Pairs<W>, trust: Trust) -> Result<Fp12Words<W>, Error>;

    /// The merged ate chain of a point of G2, or `None` for the identity.
    fn ate_table(&self, q: &G2Words<W>, width: usize) -> Result<Option<Table>, Error>;

    fn check_g1(&self, p: &G1Words<W>) -> Result<(), Error>;

    fn check_g2(&self, q: &G2Words<W>) -> Result<(), Error>;

    fn tate(&self, p: &G1Words<W>, q: &G2Words<W>) -> Result<Fp12Words<W>, Error>;

    fn weil(&self, p: &G1Words<W>, q: &G2Words<W>) -> Result<Fp12Words<W>, Error>;

    /// The merged Tate chains of a point of G1, or `None` for the identity.
    fn tate_table(&self, p: &G1Words<W>, width: usize) -> Result<Option<Table>, Error>;

    /// The product of the Tate pairings of fixed points, or the first bad item and its fault.
    fn fixed_tate(&self, items: &[(Option<&Table>, G2Words<W>)]) -> Result<Fp12Words<W>, (usize, Error)>;

    fn is_in_target(&self, f: &Fp12Words<W>) -> bool;

    /// f^k, for any f, and k below r.
    fn power(&self, f: &Fp12Words<W>, k: &[u64]) -> Fp12Words<W>;

    /// The ate pairing of points of G1 and G2, where (0, 0) is the identity. No branch or address depends on them.
    #[cfg(feature = "secret")]
    fn secret_pairing(&self, p: &[W], q: &[W]) -> Fp12Words<W>;

    /// f^k, for f in GT and k below r. No branch or address depends on them.
    #[cfg(feature = "secret")]
    fn secret_power(&self, f: &Fp12Words<W>, k: &[u64]) -> Fp12Words<W>;
}

/// Builds a curve's [`Pairings`].
pub(crate) struct Builder<'a>(pub &'a Setup<'a>);

impl<W> Build<W> for Builder<'_> {
    type Output = Box<dyn Pairings<W>>;

    fn on<A: Arithmetic<Words = W>>(&self, arithmetic: A) -> Self::Output {
        let (setup, target) = (self.0, Target::new(self.0));
        let (ate, legs) = (Ate::new(arithmetic, setup), Legs::new(arithmetic, setup));
        Box::new(Parts { arithmetic, ate, legs, power: FinalPower::new(arithmetic, setup, &target), target })
    }
}

struct Parts<A: Arithmetic> {
    arithmetic: A,
    ate: Ate<A>,
    legs: Legs<A>,
    power: FinalPower<A>,
    target: Target,
}

impl<A: Arithmetic> Parts<A> {
    #[inline(never)]
    fn export(&self, f: &Fp12<A>) -> Fp12Words<A::Words> {
        core::array::from_fn(|i| self.arithmetic.export_fp(&f[i / 2][i % 2]))
    }

    /// The product of the pairs' Miller functions, or the fault of the first bad pair.
    fn ate_product(&self, pairs: Pairs<A::Words>, trust: Trust) -> Result<Fp12<A>, Error> {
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
            let empty = || Product::new(self.arithmetic, self.ate.direction);
            products.resize_with(products.len().max(shares.len()), empty);
            let outcomes = threads::map(products.iter_mut().zip(shares).collect(), |(product, share)| {
                share.iter().enumerate().try_for_each(|(i, (index, (p, q)))| {
                    product.next_is_last(is_last_batch && i + 1 == share.len());
                    self.ate_pair(product, p, q, trust).map_err(|cause| cause.at(*index))
                })
            });
            outcomes.into_iter().collect::<Result<(), Error>>()?;
        }
        let (tower, totals) = (&self.power.tower, products.iter_mut().map(Product::finish));
        Ok(totals.reduce(|f, g| tower.product(f, &g)).unwrap_or_else(|| tower.one()))
    }

    fn ate_pair(
        &self,
        product: &mut Product<A>,
        p: &G1Words<A::Words>,
        q: &Reused<A::Words>,
        trust: Trust,
    ) -> Result<(), Error> {
        let Some(p) = self.legs.import(p, trust)? else {
            return if trust == Trust::Trusted { Ok(()) } else { self.check_g2(&q.point) };
        };
        if trust == Trust::Untrusted {
            self.legs.check(&p)?;
        }
        let Defaults { merge_width, uses_before_table, .. } = Defaults::of(A::BACKEND);
        let build = || self.ate_table(&q.point, merge_width).ok().flatten();
        if let Some(table) = q.table_for_use(uses_before_table, build) {
            self.ate.evaluate_table(product, &p, table);
            return Ok(());
        }
        self.ate.import(&q.point, trust)?.map_or(Ok(()), |q| self.ate.evaluate(product, &p, &q, trust))
    }

    /// The product of the legs on p, at q.
    fn legs_product(&self, p: &G1Words<A::Words>, q: &G2Words<A::Words>) -> Result<Fp12<A>, Error> {
        let mut product = Product::new(self.arithmetic, self.legs.direction);
        match (self.legs.import(p, Trust::Untrusted)?, self.ate.import(q, Trust::Trusted)?) {
            (Some(p), Some(q)) => self.legs.evaluate(&mut product, &p, (&self.ate.twist, &q))?,
            (Some(p), None) => self.legs.check(&p)?,
            (None, _) => {}
        }
        self.check_g2(q).map(|()| product.finish())
    }
}

impl<A: Arithmetic> Pairings<A::Words> for Parts<A> {
    fn backend(&self) -> Backend {
        A::BACKEND
    }

    fn miller_loop(&self, pairs: Pairs<A::Words>) -> Fp12Words<A::Words> {
        self.export(&self.ate_product(pairs, Trust::Trusted).expect("only untrusted points are refused"))
    }

    fn final_power(&self, f: &Fp12Words<A::Words>) -> Fp12Words<A::Words> {
        self.export(&self.power.arkworks(&self.arithmetic.import(f)))
    }

    fn pairing(&self, pairs: Pairs<A::Words>, trust: Trust) -> Result<Fp12Words<A::Words>, Error> {
        Ok(self.export(&self.power.arkworks(&self.ate_product(pairs, trust)?)))
    }

    fn ate_table(&self, q: &G2Words<A::Words>, width: usize) -> Result<Option<Table>, Error> {
        self.ate.import(q, Trust::Untrusted)?.map(|q| self.ate.merge(&q, width)).transpose()
    }

    fn check_g1(&self, p: &G1Words<A::Words>) -> Result<(), Error> {
        self.legs.import(p, Trust::Untrusted)?.map_or(Ok(()), |p| self.legs.check(&p))
    }

    fn check_g2(&self, q: &G2Words<A::Words>) -> Result<(), Error> {
        self.ate.import(q, Trust::Untrusted)?.map_or(Ok(()), |q| self.ate.check(&q))
    }

    fn tate(&self, p: &G1Words<A::Words>, q: &G2Words<A::Words>) -> Result<Fp12Words<A::Words>, Error> {
        Ok(self.export(&self.power.tate(&self.legs_product(p, q)?)))
    }

    fn weil(&self, p: &G1Words<A::Words>, q: &G2Words<A::Words>) -> Result<Fp12Words<A::Words>, Error> {
        Ok(self.export(&self.power.weil(&self.legs_product(p, q)?)))
    }

    fn tate_table(&self, p: &G1Words<A::Words>, width: usize) -> Result<Option<Table>, Error> {
        self.legs.import(p, Trust::Untrusted)?.map(|p| self.legs.merge(&p, width)).transpose()
    }

    fn fixed_tate(
        &self,
        items: &[(Option<&Table>, G2Words<A::Words>)],
    ) -> Result<Fp12Words<A::Words>, (usize, Error)> {
        let mut product = Product::new(self.arithmetic, self.legs.direction);
        for (index, (table, q)) in items.iter().enumerate() {
            self.check_g2(q).map_err(|cause| (index, cause))?;
            if let (Some(table), Some(q)) = (table, q) {
                let at = (&self.ate.twist, &self.arithmetic.import(q));
                self.legs.evaluate_table(&mut product, table, at, index + 1 == items.len());
            }
        }
        Ok(self.export(&self.power.tate(&product.finish())))
    }

    fn is_in_target(&self, f: &Fp12Words<A::Words>) -> bool {
        self.target.contains(&self.power.tower, &self.arithmetic.import(f))
    }

    fn power(&self, f: &Fp12Words<A::Words>, k: &[u64]) -> Fp12Words<A::Words> {
        self.export(&self.target.power(&self.power.tower, &self.arithmetic.import(f), k))
    }

    #[cfg(feature = "secret")]
    fn secret_pairing(&self, p: &[A::Words], q: &[A::Words]) -> Fp12Words<A::Words> {
        use crate::backend::words::Mask;
        // The identity takes the same steps as any point, to some value that is then replaced.
        let (arithmetic, mut product) = (self.arithmetic, Product::new(self.arithmetic, self.ate.direction));
        product.next_is_last(true);
        let walked =
            self.ate.evaluate(&mut product, &arithmetic.import(p), &arithmetic.import(q), Trust::Trusted);
        walked.expect("only untrusted points are refused");
        let mut e = self.power.arkworks(&product.finish());
        let is_trivial = Mask(Mask::if_zero(p).0 | Mask::if_zero(q).0);
        arithmetic.assign_if(is_trivial, e.as_flattened_mut(), self.power.tower.one().as_flattened());
        self.export(&e)
    }

    #[cfg(feature = "secret")]
    fn secret_power(&self, f: &Fp12Words<A::Words>, k: &[u64]) -> Fp12Words<A::Words> {
        let (arithmetic, lattice) = (self.arithmetic, &self.target.lattice);
        self.export(&crate::tuned::regular::multiple(
            arithmetic,
            &mut &self.power.tower,
            lattice,
            &arithmetic.import(f),
            k,
        ))
    }
}
