//! Operations in Fp12 that every back end gets from its formulas.

use super::arithmetic::{Arithmetic, Fp2, Fp12, eval};
use super::formula::Value;

/// Fp12 over an arithmetic, with the constants of its Frobenius map.
pub(crate) struct Tower<A: Arithmetic> {
    pub arithmetic: A,
    /// Row k − 1 holds wⁱ's factors under x ↦ x^(pᵏ).
    frobenius: [Fp12<A>; 3],
}

impl<A: Arithmetic> Tower<A> {
    /// The tower in which w^(p − 1) is `gamma`.
    pub fn new(arithmetic: A, gamma: &Fp2<A>) -> Self {
        let mut frobenius = [[arithmetic.unit(); 6]; 3];
        let mut factor = *gamma;
        for row in &mut frobenius {
            for i in 1..6 {
                row[i] = arithmetic.product(&row[i - 1], &factor);
            }
            factor = arithmetic.product(&arithmetic.conjugate(&factor), gamma);
        }
        Self { arithmetic, frobenius }
    }

    /// The stored form of 1.
    #[inline(never)]
    pub fn one(&self) -> Fp12<A> {
        let mut one = [[self.arithmetic.zero(); 2]; 6];
        one[0] = self.arithmetic.unit();
        one
    }

    /// f · g.
    #[inline(never)]
    pub fn product(&self, mut f: Fp12<A>, g: &Fp12<A>) -> Fp12<A> {
        self.arithmetic.mul(&mut f, g);
        f
    }

    /// f ← f^(p⁶), which is 1/f in the cyclotomic subgroup.
    #[inline(never)]
    pub fn conjugate_in_place(&self, f: &mut Fp12<A>) {
        f.iter_mut().skip(1).step_by(2).for_each(|odd| self.arithmetic.negate(odd));
    }

    /// f^(p⁶).
    #[inline(never)]
    pub fn conjugate(&self, mut f: Fp12<A>) -> Fp12<A> {
        self.conjugate_in_place(&mut f);
        f
    }

    /// f^(pᵏ), for k from 1 to 3.
    #[inline(never)]
    pub fn frobenius(&self, mut f: Fp12<A>, k: usize) -> Fp12<A> {
        if k % 2 == 1 {
            f.iter_mut().for_each(|c| self.arithmetic.negate(&mut c[1..]));
        }
        let factors = &self.frobenius[k - 1][1..];
        self.arithmetic.update_each(
            f[1..].as_chunks_mut().0,
            #[inline(always)]
            |at, i, [c]| [Value::load(at, c) * Value::load(at, &factors[i])],
        );
        f
    }

    /// f^(p⁶ − 1), and 0 for 0.
    pub fn unitary_part(&self, f: &Fp12<A>) -> Fp12<A> {
        let arithmetic = self.arithmetic;
        let mut g = self.conjugate(*f);
        // The norm to Fp6 is n0 + n1·w² + n2·w⁴; the c are the coefficients of its adjugate.
        let [n0, _, n1, _, n2, _] = self.product(*f, &g);
        let [c0, c1, c2] = eval!(arithmetic, |n0, n1, n2| [
            n0.square() - (n1 * n2).xi(),
            n2.square().xi() - n0 * n1,
            n1.square() - n0 * n2,
        ]);
        let [mut scale] = eval!(arithmetic, |n0, n1, n2, c0, c1, c2| [n0 * c0 + (n2 * c1 + n1 * c2).xi()]);
        arithmetic.invert(&mut scale);
        let ([c0, c1, c2], zero) =
            ([c0, c1, c2].map(|c| arithmetic.product(&c, &scale)), [arithmetic.zero(); 2]);
        arithmetic.square(&mut g);
        self.product(g, &[c0, zero, c1, zero, c2, zero])
    }
}
