//! The final power (p¹² − 1)/r = (p⁶ − 1)(p² + 1) · (p⁴ − p² + 1)/r, and multiples of it.

use super::family::{Family, Kind};
use super::tuned::Tuned;
use crate::backend::{Arithmetic, Fp12};

impl<E: Family, A: Arithmetic<Tower = E::Tower>> Tuned<E, A> {
    /// arkworks' multiple of the final power, or `None` for 0.
    pub(super) fn arkworks_power(&self, f: &Fp12<A>) -> Option<Fp12<A>> {
        let g = self.easy_part(f)?;
        Some(match E::KIND {
            Kind::Bls12 => {
                let first = self.over(self.to_seed(&g), g);
                self.tower.product(self.bls12_rest(first), &self.tower.product(self.square(g), &g))
            }
            Kind::Bn => self.bn_hard_part(g),
        })
    }

    /// The Tate pairing, from the product of the legs.
    pub(super) fn tate_power(&self, f: &Fp12<A>) -> Option<Fp12<A>> {
        let tower = &self.tower;
        Some(match &self.parameters.third {
            Some(third) => {
                let g = self.easy_part(f)?;
                let exact = tower.product(self.bls12_rest(third.raise(tower, &g)), &g);
                self.over(tower.frobenius(self.square(exact), 2), exact)
            }
            None => self.parameters.tate.raise(tower, &self.arkworks_power(f)?),
        })
    }

    /// The Weil pairing, from the product of the legs.
    pub(super) fn weil_power(&self, f: &Fp12<A>) -> Option<Fp12<A>> {
        Some(self.parameters.weil.raise(&self.tower, &self.arkworks_power(f)?))
    }

    /// f^((p⁶ − 1)(p² + 1)), which lies in the cyclotomic subgroup.
    fn easy_part(&self, f: &Fp12<A>) -> Option<Fp12<A>> {
        let g = self.tower.unitary_part(f)?;
        Some(self.tower.product(self.tower.frobenius(g, 2), &g))
    }

    /// g^((z − 1)(z + p)(z² + p² − 1)). Hayashida, Hayasaka and Teruya (2020) write the hard part of
    /// BLS12 as that exponent times (z − 1)/3, plus 1. arkworks takes three times it.
    fn bls12_rest(&self, g: Fp12<A>) -> Fp12<A> {
        let tower = &self.tower;
        let g = self.over(self.to_seed(&g), g);
        let g = tower.product(self.to_seed(&g), &tower.frobenius(g, 1));
        tower.product(self.to_seed(&self.to_seed(&g)), &self.over(tower.frobenius(g, 2), g))
    }

    /// 2z(6z² + 3z + 1) times the hard part of BN, after Fuentes-Castañeda, Knapp and
    /// Rodríguez-Henríquez (2011): (a + 6z² + 1) + b·p + a·p² + (b − 1)·p³, where a = 12z³ + 6z² + 6z and
    /// b = a − 2z. Each power of g is named by its exponent.
    fn bn_hard_part(&self, g: Fp12<A>) -> Fp12<A> {
        let tower = &self.tower;
        let z2 = self.square(self.to_seed(&g));
        let z6 = tower.product(self.square(z2), &z2);
        let zz6 = self.to_seed(&z6);
        let zzz12 = self.to_seed(&self.square(zz6));
        let a = tower.product(tower.product(zzz12, &zz6), &z6);
        let b = self.over(a, z2);
        let mut power = tower.product(tower.product(a, &zz6), &g);
        for (k, coefficient) in [(1, b), (2, a), (3, self.over(b, g))] {
            tower.arithmetic.mul(&mut power, &tower.frobenius(coefficient, k));
        }
        power
    }

    fn to_seed(&self, g: &Fp12<A>) -> Fp12<A> {
        self.parameters.seed.raise(&self.tower, g)
    }

    fn square(&self, mut g: Fp12<A>) -> Fp12<A> {
        self.tower.cyclotomic_square(&mut g);
        g
    }

    fn over(&self, f: Fp12<A>, g: Fp12<A>) -> Fp12<A> {
        self.tower.product(f, &self.tower.conjugate(g))
    }
}
