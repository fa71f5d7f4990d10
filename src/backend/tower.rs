//! Operations in Fp12 that every back end gets from its formulas.

use ark_ff::{Field, Fp6, Fp12Config};

use super::formula::Value;
use super::inverse::FastInverse;
use super::{Arithmetic, ArkFp2, Fp2, Fp12, eval};

/// Fp12 over an arithmetic, with the constants of its Frobenius map.
pub(crate) struct Tower<A: Arithmetic> {
    pub arithmetic: A,
    /// Row k − 1 holds wⁱ's factors under x ↦ x^(pᵏ).
    frobenius: [Fp12<A>; 3],
}

/// w^(pᵏ − 1), which lies in Fp2.
pub(crate) fn frobenius_factor<T: Fp12Config>(k: usize) -> ArkFp2<T> {
    T::FROBENIUS_COEFF_FP12_C1[k]
}

impl<A: Arithmetic> Tower<A> {
    pub fn new(arithmetic: A) -> Self {
        let frobenius = [1, 2, 3].map(|k| {
            core::array::from_fn(|i| arithmetic.import(&frobenius_factor::<A::Tower>(k).pow([i as u64])))
        });
        Self { arithmetic, frobenius }
    }

    /// The stored form of 1.
    pub fn one(&self) -> Fp12<A> {
        let mut one = [[self.arithmetic.zero(); 2]; 6];
        one[0] = self.arithmetic.unit();
        one
    }

    /// Converts from arkworks.
    #[inline(never)]
    pub fn import(&self, f: &ark_ff::Fp12<A::Tower>) -> Fp12<A> {
        [f.c0.c0, f.c1.c0, f.c0.c1, f.c1.c1, f.c0.c2, f.c1.c2].map(|c| self.arithmetic.import(&c))
    }

    /// Converts to arkworks.
    #[inline(never)]
    pub fn export(&self, f: &Fp12<A>) -> ark_ff::Fp12<A::Tower> {
        let c = |i: usize| self.arithmetic.export(&f[i]);
        ark_ff::Fp12::new(Fp6::new(c(0), c(2), c(4)), Fp6::new(c(1), c(3), c(5)))
    }

    /// f · g.
    #[inline(never)]
    pub fn product(&self, mut f: Fp12<A>, g: &Fp12<A>) -> Fp12<A> {
        self.arithmetic.mul(&mut f, g);
        f
    }

    /// f^(p⁶), which is 1/f in the cyclotomic subgroup.
    #[inline(never)]
    pub fn conjugate(&self, mut f: Fp12<A>) -> Fp12<A> {
        f.iter_mut().skip(1).step_by(2).for_each(|odd| self.arithmetic.negate(odd));
        f
    }

    /// f^(pᵏ), for k from 1 to 3.
    #[inline(never)]
    pub fn frobenius(&self, mut f: Fp12<A>, k: usize) -> Fp12<A> {
        if k % 2 == 1 {
            f.iter_mut().for_each(|c| self.arithmetic.negate(&mut c[1..]));
        }
        let factors = &self.frobenius[k - 1];
        self.arithmetic.update(
            f.last_chunk_mut::<5>().expect("Fp12 has six coefficients"),
            #[inline(always)]
            |ring, f| {
                let mut scaled = [Value::load(ring, &f[0]) * Value::load(ring, &factors[1]); 5];
                for i in 1..5 {
                    scaled[i] = Value::load(ring, &f[i]) * Value::load(ring, &factors[i + 1]);
                }
                scaled
            },
        );
        f
    }

    /// 1/x in Fp2, or `None` for 0.
    pub fn invert_fp2(&self, x: &Fp2<A>) -> Option<Fp2<A>> {
        let arithmetic = self.arithmetic;
        let [[norm, _]] = eval!(arithmetic, |x| [x * x.conjugate()]);
        let scale = [arithmetic.import_fp(&arithmetic.export_fp(&norm).fast_inverse()?)];
        let [inverse] = eval!(arithmetic, |scale, x| [scale.scale(x.conjugate())]);
        Some(inverse)
    }

    /// f^(p⁶ − 1), or `None` for 0.
    pub fn unitary_part(&self, f: &Fp12<A>) -> Option<Fp12<A>> {
        let arithmetic = self.arithmetic;
        let mut g = self.conjugate(*f);
        // The norm to Fp6 is n0 + n1·w² + n2·w⁴; the c are the coefficients of its adjugate.
        let [n0, _, n1, _, n2, _] = self.product(*f, &g);
        let [c0, c1, c2] = eval!(arithmetic, |n0, n1, n2| [
            n0.square() - (n1 * n2).xi(),
            n2.square().xi() - n0 * n1,
            n1.square() - n0 * n2,
        ]);
        let [norm] = eval!(arithmetic, |n0, n1, n2, c0, c1, c2| [n0 * c0 + (n2 * c1 + n1 * c2).xi()]);
        let scale = self.invert_fp2(&norm)?;
        let inverse = eval!(arithmetic, |c0, c1, c2, scale| [c0 * scale, c1 * scale, c2 * scale]);
        arithmetic.square(&mut g);
        arithmetic.mul_sparse(&mut g, &inverse, [0, 2, 4]);
        Some(g)
    }
}
