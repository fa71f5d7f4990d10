//! One curve on one back end.

use ark_ff::Field;

use super::ate::Trust;
use super::context::{Context, Tables};
use super::family::{Family, Fq12, G1, G2};
use super::pairs::Pairs;
use super::parameters::{Parameters, wrap};
use super::{Engine, Merge};
use crate::Error;
use crate::backend::tower::Tower;
use crate::backend::{Arithmetic, ArkFp, Backend, Fp2, Fp12};
use crate::miller::sparse::point::Coordinates;

/// The pairings of the curve `E` on the arithmetic `A`. Its methods are in the modules beside this one.
pub(super) struct Tuned<E: Family, A: Arithmetic> {
    pub parameters: Parameters<E>,
    pub tower: Tower<A>,
    /// w^±6, as a point of the twist reaches the curve.
    pub untwist_wrap: Fp2<A>,
}

impl<E: Family, A: Arithmetic<Tower = E::Tower>> Tuned<E, A> {
    pub fn new(arithmetic: A) -> Self {
        let parameters = Parameters::<E>::new();
        let untwist_wrap = arithmetic.import::<2>(&wrap::<E>(parameters.untwist));
        Self { parameters, tower: Tower::new(arithmetic), untwist_wrap }
    }

    /// Converts a point's coordinates from arkworks.
    pub fn import<const D: usize>(
        &self,
        point: [impl Field<BasePrimeField = ArkFp<E::Tower>>; 2],
    ) -> Coordinates<A, D> {
        point.map(|c| self.tower.arithmetic.import(&c))
    }

    /// Converts the final power of checked points to arkworks.
    fn export(&self, power: Option<Fp12<A>>) -> Fq12<E> {
        self.tower.export(&power.expect("no line through points of one subgroup meets a point of the other"))
    }
}

impl<E: Engine, A: Arithmetic<Tower = E::Tower>> Context<E> for Tuned<E, A> {
    fn backend(&self) -> Backend {
        A::BACKEND
    }

    fn miller_loop(&self, pairs: Pairs<E>) -> Fq12<E> {
        self.tower.export(&self.trusted_product(pairs))
    }

    fn final_power(&self, f: &Fq12<E>) -> Option<Fq12<E>> {
        self.arkworks_power(&self.tower.import(f)).map(|power| self.tower.export(&power))
    }

    fn pairing(&self, pairs: Pairs<E>) -> Option<Fq12<E>> {
        self.arkworks_power(&self.trusted_product(pairs)).map(|power| self.tower.export(&power))
    }

    fn checked_pairing(&self, pairs: Pairs<E>) -> Result<Fq12<E>, Error> {
        Ok(self.export(self.arkworks_power(&self.ate_product(pairs, Trust::Untrusted)?)))
    }

    fn ate_tables(&self, q: &G2<E>, merge: Merge) -> Result<Option<Tables>, Error> {
        self.merge_ate(q, merge)
    }

    fn check_g1(&self, p: &G1<E>) -> Result<(), Error> {
        self.require_g1(p)
    }

    fn check_g2(&self, q: &G2<E>) -> Result<(), Error> {
        self.require_g2(q)
    }

    fn tate(&self, p: &G1<E>, q: &G2<E>) -> Result<Fq12<E>, Error> {
        Ok(self.export(self.tate_power(&self.fresh_legs(p, q)?)))
    }

    fn weil(&self, p: &G1<E>, q: &G2<E>) -> Result<Fq12<E>, Error> {
        Ok(self.export(self.weil_power(&self.fresh_legs(p, q)?)))
    }

    fn tate_tables(&self, p: &G1<E>, merge: Merge) -> Result<Option<Tables>, Error> {
        self.merge_legs(p, merge)
    }

    fn fixed_tate(&self, items: &[(Option<&Tables>, G2<E>)]) -> Result<Fq12<E>, (usize, Error)> {
        Ok(self.export(self.tate_power(&self.fixed_legs(items)?)))
    }
}
