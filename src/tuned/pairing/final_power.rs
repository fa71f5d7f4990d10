//! The final power (p¹² − 1)/r = (p⁶ − 1)(p² + 1) · (p⁴ − p² + 1)/r, and multiples of it.

use core::slice::from_ref;

use crate::backend::tower::Tower;
use crate::backend::{Arithmetic, Fp12};
use crate::family::Kind;
use crate::family::exponent::Exponent;
use crate::tuned::law::{Windows, combination};
use crate::tuned::setup::Setup;
use crate::tuned::target::{Target, raise};

/// The final powers of one curve. Each takes 0 to 0.
pub(super) struct FinalPower<A: Arithmetic> {
    pub tower: Tower<A>,
    /// z.
    seed: Exponent,
    /// (z − 1)/3, on BLS12.
    third: Option<Exponent>,
    /// What takes arkworks' final power of the legs' product to the Tate pairing.
    tate: Windows,
    /// What takes it to the Weil pairing.
    weil: Windows,
}

impl<A: Arithmetic> FinalPower<A> {
    pub fn new(arithmetic: A, Setup { member, relations, .. }: &Setup, target: &Target) -> Self {
        let [tate, weil] = relations.exponents().map(|n| target.plan(&n));
        Self {
            tower: Tower::new(arithmetic, &arithmetic.constant(&member.gamma)),
            seed: Exponent::new(&member.seed),
            third: (member.kind == Kind::Bls12).then(|| Exponent::new(&((&member.seed - 1) / 3))),
            tate,
            weil,
        }
    }

    /// arkworks' multiple of the final power.
    #[inline(never)]
    pub fn arkworks(&self, f: &Fp12<A>) -> Fp12<A> {
        let g = self.easy_part(f);
        if self.third.is_none() {
            return self.bn_hard_part(g);
        }
        let first = self.over(self.to_seed(&g), g);
        self.tower.product(self.bls12_rest(first), &self.tower.product(self.square(g), &g))
    }

    /// The Tate pairing, from the product of the legs.
    pub fn tate(&self, f: &Fp12<A>) -> Fp12<A> {
        let mut tower = &self.tower;
        let Some(third) = &self.third else {
            return combination(&mut tower, &[self.arkworks(f)], from_ref(&self.tate));
        };
        let g = self.easy_part(f);
        let exact = tower.product(self.bls12_rest(raise(tower, &g, third)), &g);
        self.over(tower.frobenius(self.square(exact), 2), exact)
    }

    /// The Weil pairing, from the product of the legs.
    pub fn weil(&self, f: &Fp12<A>) -> Fp12<A> {
        combination(&mut &self.tower, &[self.arkworks(f)], from_ref(&self.weil))
    }

    /// f^((p⁶ − 1)(p² + 1)), which lies in the cyclotomic subgroup.
    #[inline(never)]
    fn easy_part(&self, f: &Fp12<A>) -> Fp12<A> {
        let g = self.tower.unitary_part(f);
        self.tower.product(self.tower.frobenius(g, 2), &g)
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

    #[inline(never)]
    fn to_seed(&self, g: &Fp12<A>) -> Fp12<A> {
        raise(&self.tower, g, &self.seed)
    }

    #[inline(never)]
    fn square(&self, mut g: Fp12<A>) -> Fp12<A> {
        self.tower.cyclotomic_square(&mut g);
        g
    }

    #[inline(never)]
    fn over(&self, f: Fp12<A>, g: Fp12<A>) -> Fp12<A> {
        self.tower.product(f, &self.tower.conjugate(g))
    }
}
