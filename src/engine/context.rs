//! Each curve's pairings on its back end, built at first use.

use alloc::boxed::Box;
use core::any::Any;
use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use once_cell::race::OnceBox;

use super::family::{Fq12, G1, G2};
use super::pairs::Pairs;
use super::tuned::Tuned;
use super::{Engine, Merge};
use crate::Error;
use crate::backend::{Arithmetic, Backend, WithArithmetic, select};

/// Merged steps in the form of the back end that built them.
pub(super) struct Tables {
    pub content: Box<dyn Any + Send + Sync>,
    pub bytes: usize,
}

// A table never changes once it is built.
impl UnwindSafe for Tables {}
impl RefUnwindSafe for Tables {}

/// What the public calls need of a curve, with the back end's type erased.
pub(super) trait Context<E: Engine>: Send + Sync {
    fn backend(&self) -> Backend;

    /// The product of the ate Miller functions of trusted points.
    fn miller_loop(&self, pairs: Pairs<E>) -> Fq12<E>;

    /// arkworks' final power, or `None` for 0.
    fn final_power(&self, f: &Fq12<E>) -> Option<Fq12<E>>;

    /// The product of the ate pairings of trusted points, or `None` if a bad one makes the loop 0.
    fn pairing(&self, pairs: Pairs<E>) -> Option<Fq12<E>>;

    /// The product of the ate pairings of untrusted points.
    fn checked_pairing(&self, pairs: Pairs<E>) -> Result<Fq12<E>, Error>;

    /// The merged ate chain of a point of G2, or `None` for the identity.
    fn ate_tables(&self, q: &G2<E>, merge: Merge) -> Result<Option<Tables>, Error>;

    fn check_g1(&self, p: &G1<E>) -> Result<(), Error>;

    fn check_g2(&self, q: &G2<E>) -> Result<(), Error>;

    fn tate(&self, p: &G1<E>, q: &G2<E>) -> Result<Fq12<E>, Error>;

    fn weil(&self, p: &G1<E>, q: &G2<E>) -> Result<Fq12<E>, Error>;

    /// The merged Tate chains of a point of G1, or `None` for the identity.
    fn tate_tables(&self, p: &G1<E>, merge: Merge) -> Result<Option<Tables>, Error>;

    /// The product of the Tate pairings of fixed points, or the first bad item and its fault.
    fn fixed_tate(&self, items: &[(Option<&Tables>, G2<E>)]) -> Result<Fq12<E>, (usize, Error)>;
}

/// Builds the context of `E` on any arithmetic.
pub(super) struct Builder<E>(pub PhantomData<E>);

impl<E: Engine> WithArithmetic<E::Tower> for Builder<E> {
    type Output = Box<dyn Context<E>>;

    fn with<A: Arithmetic<Tower = E::Tower>>(&self, arithmetic: A) -> Self::Output {
        Box::new(Tuned::<E, A>::new(arithmetic))
    }
}

/// The context of `E`.
pub(super) fn context<E: Engine>() -> &'static dyn Context<E> {
    // A static cannot be generic, so the curves in use share a list that only grows.
    struct Node {
        context: Box<dyn Any + Send + Sync>,
        next: OnceBox<Node>,
    }
    static FIRST: OnceBox<Node> = OnceBox::new();

    let mut link = &FIRST;
    loop {
        let node = link.get_or_init(|| {
            Box::new(Node { context: Box::new(select(&Builder::<E>(PhantomData))), next: OnceBox::new() })
        });
        if let Some(context) = node.context.downcast_ref::<Box<dyn Context<E>>>() {
            return &**context;
        }
        link = &node.next;
    }
}
