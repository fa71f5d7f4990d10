//! Powers in the cyclotomic subgroup of Fp12, where an inverse is free, and in its subgroup GT.

use alloc::vec::Vec;
use core::slice::{from_mut, from_ref};

use num_bigint::BigUint;

use super::law::{Law, Windows, combination, follow};
use super::setup::Setup;
use crate::backend::tower::Tower;
use crate::backend::{Arithmetic, Fp12};
use crate::family::exponent::Exponent;
use crate::family::lattice::Lattice;
use crate::family::windows::bit_length;
use crate::family::{Kind, Relations};

/// The cyclotomic subgroup. Its endomorphism is the Frobenius map.
impl<A: Arithmetic> Law for &Tower<A> {
    type Element = Fp12<A>;

    fn identity(&self) -> Fp12<A> {
        self.one()
    }

    fn double(&mut self, x: &mut [Fp12<A>]) {
        x.iter_mut().for_each(|g| self.cyclotomic_square(g));
    }

    fn add(&mut self, x: &mut [Fp12<A>], y: &[Fp12<A>]) {
        x.iter_mut().zip(y).for_each(|(f, g)| self.arithmetic.mul(f, g));
    }

    fn negate(&self, x: &mut [Fp12<A>]) {
        x.iter_mut().for_each(|g| self.conjugate_in_place(g));
    }

    fn map(&self, x: &mut [Fp12<A>]) {
        x.iter_mut().for_each(|g| *g = self.frobenius(*g, 1));
    }
}

/// g to a planned power, in the cyclotomic subgroup.
#[inline(never)]
pub(super) fn raise<A: Arithmetic>(mut tower: &Tower<A>, g: &Fp12<A>, exponent: &Exponent) -> Fp12<A> {
    let mut compressed = Vec::with_capacity(exponent.low_bits.len());
    let (mut square, mut position) = (tower.compress(g), 0);
    for &bit in exponent.low_bits.iter().filter(|&&bit| bit > 0) {
        (position..bit).for_each(|_| tower.compressed_square(&mut square));
        compressed.push(square);
        position = bit;
    }
    let mut powers = tower.decompress(&compressed);
    let mut power = powers.pop().unwrap_or(*g);
    follow(&mut tower, &exponent.chain, 0, from_mut(&mut power));
    let lowest = Some(g).filter(|_| exponent.low_bits[0] == 0 && position > 0);
    powers.iter().chain(lowest).for_each(|low| tower.arithmetic.mul(&mut power, low));
    if exponent.is_negative { tower.conjugate(power) } else { power }
}

/// GT, the subgroup of order r. The Frobenius map splits its exponents in four.
pub(super) struct Target {
    pub lattice: Lattice,
    /// The first coefficient of the ate relation.
    ate: Exponent,
    kind: Kind,
    /// r, where the ate relation does not decide membership.
    order: Option<Exponent>,
}

impl Target {
    pub fn new(Setup { relations, .. }: &Setup) -> Self {
        let Relations { ate, r, kind, .. } = relations;
        Self {
            lattice: Lattice::new(ate, 4, r),
            ate: Exponent::new(&ate[0]),
            kind: *kind,
            order: (!relations.ate_decides_target()).then(|| Exponent::new(r)),
        }
    }

    /// Plans a power in GT.
    pub fn plan(&self, n: &BigUint) -> Windows {
        Windows::new(&n.to_u64_digits(), Some(&self.lattice))
    }

    /// Whether f lies in GT.
    pub fn contains<A: Arithmetic>(&self, tower: &Tower<A>, f: &Fp12<A>) -> bool {
        is_cyclotomic(tower, f) && self.contains_cyclotomic(tower, f)
    }

    /// The ate relation, as for G2: g^z = g^p on BLS12, and g^(6z + 2 + p + p³) = g^(p²) on BN.
    fn contains_cyclotomic<A: Arithmetic>(&self, tower: &Tower<A>, g: &Fp12<A>) -> bool {
        let image = |k| tower.frobenius(*g, k);
        let (left, right) = match (&self.order, self.kind) {
            (Some(r), _) => (raise(tower, g, r), tower.one()),
            (None, Kind::Bls12) => (raise(tower, g, &self.ate), image(1)),
            (None, Kind::Bn) => {
                (tower.product(tower.product(raise(tower, g, &self.ate), &image(1)), &image(3)), image(2))
            }
        };
        tower.arithmetic.are_equal(left.as_flattened(), right.as_flattened())
    }

    /// f^k, for any f, and k below r.
    pub fn power<A: Arithmetic>(&self, mut tower: &Tower<A>, f: &Fp12<A>, k: &[u64]) -> Fp12<A> {
        let bits = bit_length(k);
        if bits > SHORT && is_cyclotomic(tower, f) {
            // The test costs as much as a power by one part.
            let is_split =
                self.lattice.saves_steps(k, self.lattice.bits) && self.contains_cyclotomic(tower, f);
            return combination(
                &mut tower,
                from_ref(f),
                &[Windows::new(k, is_split.then_some(&self.lattice))],
            );
        }
        let mut power = if bits == 0 { tower.one() } else { *f };
        for bit in (0..bits.saturating_sub(1)).rev() {
            tower.arithmetic.square(&mut power);
            if k[bit / 64] >> (bit % 64) & 1 == 1 {
                tower.arithmetic.mul(&mut power, f);
            }
        }
        power
    }
}

/// The bits of an exponent for which cheaper squarings do not pay for the test that allows them.
const SHORT: usize = 5;

/// Whether f^(p⁴ − p² + 1) = 1.
fn is_cyclotomic<A: Arithmetic>(tower: &Tower<A>, f: &Fp12<A>) -> bool {
    let (arithmetic, image) = (tower.arithmetic, tower.frobenius(*f, 2));
    let product = tower.product(tower.frobenius(image, 2), f);
    !arithmetic.is_zero(f.as_flattened())
        && arithmetic.are_equal(product.as_flattened(), image.as_flattened())
}
