//! An engine on a chosen arithmetic, with parts switched off: for the tests and the `anatomy` benchmark.

use core::iter::once;

use super::context::Context;
use super::family::{Fq12, G1, G2};
use super::tuned::Tuned;
use super::{Engine, G2Prepared, Merge};
use crate::backend::portable::Portable;
use crate::backend::rns::checked::Checked;
use crate::backend::rns::on_lanes;
use crate::backend::{Arithmetic, WithArithmetic, select};
use crate::chain::unfuse;

/// How a double-add step is evaluated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum DoubleAdd {
    Parabola,
    TwoLines,
}

/// The pairings of `E`, apart from its shared context.
pub(crate) struct Instrument<E: Engine>(pub(super) Box<dyn Context<E>>);

struct Builder<E>(DoubleAdd, core::marker::PhantomData<E>);

impl<E: Engine> WithArithmetic<E::Tower> for Builder<E> {
    type Output = Instrument<E>;

    fn with<A: Arithmetic<Tower = E::Tower>>(&self, arithmetic: A) -> Instrument<E> {
        let mut tuned = Tuned::<E, A>::new(arithmetic);
        if self.0 == DoubleAdd::TwoLines {
            let legs = tuned.parameters.legs.iter_mut().map(|leg| &mut leg.steps);
            legs.chain([&mut tuned.parameters.ate]).for_each(|steps| *steps = unfuse(steps));
        }
        Instrument(Box::new(tuned))
    }
}

impl<E: Engine> Instrument<E> {
    /// On the back end that the public calls use.
    #[allow(dead_code, reason = "only the benchmark calls it")]
    pub fn selected(double_add: DoubleAdd) -> Self {
        select(&Builder(double_add, Default::default()))
    }

    #[allow(dead_code, reason = "only the benchmark calls it")]
    pub fn portable(double_add: DoubleAdd) -> Self {
        Builder(double_add, Default::default()).with(Portable::new())
    }

    /// On emulated lanes, which check bounds and count instructions.
    pub fn emulated(double_add: DoubleAdd) -> Self {
        on_lanes::<Checked, _, _>(&Builder(double_add, Default::default())).expect("a shape fits the curve")
    }

    /// A prepared point with this instrument's table.
    pub fn prepare(&self, q: G2<E>, merge: Merge) -> G2Prepared<E> {
        let prepared = G2Prepared::new(q);
        prepared.tables_for_use(0, || self.0.ate_tables(&q, merge).expect("the point is in G2"));
        prepared
    }

    pub fn pairing(&self, p: G1<E>, q: impl Into<G2Prepared<E>>) -> Fq12<E> {
        self.0.pairing(&mut once((p, q.into()))).expect("the points are in their subgroups")
    }

    pub fn miller_loop(&self, p: G1<E>, q: impl Into<G2Prepared<E>>) -> Fq12<E> {
        self.0.miller_loop(&mut once((p, q.into())))
    }
}
