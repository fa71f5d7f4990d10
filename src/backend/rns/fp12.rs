//! Products in Fp12, in one base. Each coefficient is one flat sum, so it is reduced only once.

use super::lanes::Lanes;
use super::residues::{Operand, Product, Residues};
use super::shape::Shape;
use crate::backend::formula::{Additive, Linear, Ring};

type Fp2<L> = [[L; 2]; 2];

/// Karatsuba's three operands of an element of Fp2: its parts and their sum.
type Triple<L> = [Operand<L>; 3];

impl<L: Lanes, S: Shape> Residues<L, S> {
    /// f ← f · Σ `terms[i]` · w^`powers[i]`, before reduction.
    #[inline(always)]
    pub(super) fn mul_sparse<const N: usize>(
        self,
        f: &mut [Fp2<L>; 6],
        terms: &[Fp2<L>; N],
        powers: [usize; N],
    ) {
        // Entry 6 + i holds fᵢ, and entry i holds ξ·fᵢ, which is the coefficient of wⁱ⁻⁶. They all
        // count at the greater weight, so that only their lanes need memory.
        let heaviest = self.wrapped(&f[0]);
        macro_rules! lanes {
            ($($form:ident $i:literal),*) => {
                [$({
                    let [re, im, sum] = self.$form(&f[$i]);
                    [re.lanes, im.lanes, sum.lanes]
                }),*]
            };
        }
        let shifted = lanes![
            wrapped 0, wrapped 1, wrapped 2, wrapped 3, wrapped 4, wrapped 5,
            triple 0, triple 1, triple 2, triple 3, triple 4, triple 5
        ];
        for k in 0..6 {
            let mut sums = [self.empty_sum(); 3];
            for i in 0..N {
                let mut x = heaviest;
                [x[0].lanes, x[1].lanes, x[2].lanes] = shifted[6 + k - powers[i]];
                sums = self.add_products(sums, x, self.triple(&terms[i]));
            }
            self.store(&mut f[k], sums);
        }
    }

    /// f ← f², before reduction.
    #[inline(always)]
    pub(super) fn square(self, f: &mut [Fp2<L>; 6]) {
        let c = [
            self.triple(&f[0]),
            self.triple(&f[1]),
            self.triple(&f[2]),
            self.triple(&f[3]),
            self.triple(&f[4]),
            self.triple(&f[5]),
        ];
        let (xi3, xi4, xi5) = (self.wrapped(&f[3]), self.wrapped(&f[4]), self.wrapped(&f[5]));
        self.store(&mut f[0], self.twice_and_once([(c[1], xi5), (c[2], xi4)], [(c[0], c[0]), (c[3], xi3)]));
        self.store(&mut f[1], self.twice_and_once([(c[0], c[1]), (c[2], xi5), (c[3], xi4)], []));
        self.store(&mut f[2], self.twice_and_once([(c[0], c[2]), (c[3], xi5)], [(c[1], c[1]), (c[4], xi4)]));
        self.store(&mut f[3], self.twice_and_once([(c[0], c[3]), (c[1], c[2]), (c[4], xi5)], []));
        self.store(&mut f[4], self.twice_and_once([(c[0], c[4]), (c[1], c[3])], [(c[2], c[2]), (c[5], xi5)]));
        self.store(&mut f[5], self.twice_and_once([(c[0], c[5]), (c[1], c[4]), (c[2], c[3])], []));
    }

    /// The sum of the products in `twice`, doubled, and of those in `once`.
    #[inline(always)]
    fn twice_and_once<const M: usize, const N: usize>(
        self,
        twice: [(Triple<L>, Triple<L>); M],
        once: [(Triple<L>, Triple<L>); N],
    ) -> [Product<L>; 3] {
        let mut sums = [self.empty_sum(); 3];
        for i in 0..M {
            sums = self.add_products(sums, twice[i].0, twice[i].1);
        }
        sums = [sums[0].times(2), sums[1].times(2), sums[2].times(2)];
        for i in 0..N {
            sums = self.add_products(sums, once[i].0, once[i].1);
        }
        sums
    }

    #[inline(always)]
    fn triple(self, x: &Fp2<L>) -> Triple<L> {
        let (re, im) = (self.load(&x[0]), self.load(&x[1]));
        [re, im, re.plus(im)]
    }

    /// The triple of ξ·x.
    #[inline(always)]
    fn wrapped(self, x: &Fp2<L>) -> Triple<L> {
        let [re, im] = Operand::times_xi([self.load(&x[0]), self.load(&x[1])], self);
        [re, im, re.plus(im)]
    }

    #[inline(always)]
    fn add_products(self, sums: [Product<L>; 3], x: Triple<L>, y: Triple<L>) -> [Product<L>; 3] {
        [
            self.mul_add(sums[0], x[0], y[0]),
            self.mul_add(sums[1], x[1], y[1]),
            self.mul_add(sums[2], x[2], y[2]),
        ]
    }

    #[inline(always)]
    fn store(self, out: &mut Fp2<L>, sums: [Product<L>; 3]) {
        let [re, im] = self.karatsuba(sums);
        out[0][self.index] = self.shrink(re);
        out[1][self.index] = self.shrink(im);
    }
}
