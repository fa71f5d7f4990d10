//! One suite for every back end: its operations against arkworks', on boundary operands.

use ark_ff::{AdditiveGroup, CyclotomicMultSubgroup, Field, Fp6, Fp6Config, Fp12Config, UniformRand};
use ark_std::rand::seq::SliceRandom;

use super::portable::Portable;
use super::tower::Tower;
use super::{Arithmetic, ArkFp, ArkFp2, Fp12, WithArithmetic, eval, select};

/// Tests each operation on operands made of `edges`: stored elements, with their values.
pub(super) fn operations_are_arkworks<A: Arithmetic>(arithmetic: A, edges: &[(A::Fp, ArkFp<A::Tower>)]) {
    let (tower, rng) = (Tower::new(arithmetic), &mut ark_std::test_rng());
    let xi = <A::Tower as Fp12Config>::Fp6Config::NONRESIDUE;
    for (stored, value) in edges {
        assert_eq!(arithmetic.export_fp(stored), *value);
    }
    // Equal coefficients give the largest sums.
    let mut operands: Vec<Fp12<A>> = edges.iter().map(|edge| [[edge.0; 2]; 6]).collect();
    operands.extend((0..8).map(|_| [[(); 2]; 6].map(|c| c.map(|()| edges.choose(rng).unwrap().0))));

    for stored in &operands {
        let (f, other) = (tower.export(stored), operands.choose(rng).unwrap());
        assert_eq!(tower.export(&tower.product(*stored, other)), f * tower.export(other));
        assert_eq!(tower.export(&tower.product(*stored, stored)), f.square());
        let mut square = *stored;
        arithmetic.square(&mut square);
        assert_eq!(tower.export(&square), f.square());

        let mut sparse = *stored;
        arithmetic.mul_sparse(&mut sparse, &[other[0], other[1], other[3]], [0, 1, 3]);
        let (g, zero) = (tower.export(other), ArkFp2::<A::Tower>::ZERO);
        let line = ark_ff::Fp12::new(Fp6::new(g.c0.c0, zero, zero), Fp6::new(g.c1.c0, g.c1.c1, zero));
        assert_eq!(tower.export(&sparse), f * line);

        assert_eq!(tower.export(&tower.conjugate(*stored)), f.frobenius_map(6));
        for k in 1..=3 {
            assert_eq!(tower.export(&tower.frobenius(*stored, k)), f.frobenius_map(k));
        }
        let unitary = tower.unitary_part(stored).map(|g| tower.export(&g));
        assert_eq!(unitary, f.inverse().map(|inverse| f.frobenius_map(6) * inverse));

        let ([x, y, ..], [a, b]) = (stored, [f.c0.c0, f.c1.c0]);
        let values = eval!(arithmetic, |x, y| {
            let [low, high] = x.square_fp4(y);
            [low, high, (x * y).xi().plus(-2, x), (x - y).square()]
        });
        let expected = [a * a + xi * b * b, (a * b).double(), xi * a * b - a.double(), (a - b).square()];
        assert_eq!(values.map(|value| arithmetic.export::<ArkFp2<A::Tower>>(&value)), expected);
    }
}

struct Suite;

impl<T: Fp12Config> WithArithmetic<T> for Suite {
    type Output = ();

    fn with<A: Arithmetic<Tower = T>>(&self, arithmetic: A) {
        let rng = &mut ark_std::test_rng();
        let (one, two) = (ArkFp::<T>::ONE, ArkFp::<T>::from(2u8));
        // The last two are 1 and p − 1 in Montgomery's form.
        let radix = two.pow([8 * size_of::<ArkFp<T>>() as u64]);
        let values =
            [ArkFp::<T>::ZERO, one, -one, one / two, UniformRand::rand(rng), one / radix, -one / radix];
        operations_are_arkworks(arithmetic, &values.map(|x| (arithmetic.import_fp(&x), x)));

        let tower = Tower::new(arithmetic);
        let f = ark_ff::Fp12::<T>::rand(rng);
        let g = f.frobenius_map(6) / f;
        let g = g.frobenius_map(2) * g;
        let (mut whole, mut compressed) = (tower.import(&g), tower.compress(&tower.import(&g)));
        tower.cyclotomic_square(&mut whole);
        tower.compressed_square(&mut compressed);
        assert_eq!(tower.export(&whole), g.cyclotomic_square());
        assert_eq!(tower.export(&tower.decompress(&[compressed]).unwrap()[0]), g.square());
        assert!(tower.decompress(&[compressed, tower.compress(&tower.one())]).is_none());
    }
}

fn on_both_back_ends<T: Fp12Config>() {
    select::<T, _>(&Suite);
    Suite.with(Portable::<T>::new());
}

#[test]
fn both_back_ends_agree_with_arkworks() {
    on_both_back_ends::<ark_bls12_381::Fq12Config>();
    #[cfg(feature = "bn254")]
    on_both_back_ends::<ark_bls12_377::Fq12Config>();
    #[cfg(feature = "bn254")]
    on_both_back_ends::<ark_bn254::Fq12Config>();
}
