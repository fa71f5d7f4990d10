//! The residue arithmetic at the edges of its bounds, and past them.

use ark_ff::{AdditiveGroup, Field, Fp12Config, PrimeField};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;

use super::checked::Checked;
use super::lanes::{Lanes, Row};
use super::shape::{STORED_MULTIPLE, Shape, Shape254, Shape377, Shape381, largest_residue, shapes};
use super::{A, B, Rns};
use crate::backend::formula::{Sum, Value};
use crate::backend::tests::operations_are_arkworks;
use crate::backend::tower::Tower;
use crate::backend::{Arithmetic, ArkFp, eval};

type Tower381 = ark_bls12_381::Fq12Config;

fn moduli<S: Shape>(base: usize) -> impl Iterator<Item = BigInt> {
    S::BASES[base].modulus.0[..S::MODULI].iter().map(|&m| m.into())
}

fn prime<T: Fp12Config>() -> BigInt {
    Into::<BigUint>::into(ArkFp::<T>::MODULUS).into()
}

impl<S: Shape, T: Fp12Config> Rns<Checked, S, T> {
    /// The factor on an integer's residue in one lane.
    fn scale(self, base: usize, i: usize) -> BigInt {
        let m = S::BASES[base].modulus.0[i].into();
        let product: BigInt = moduli::<S>(base).product();
        match base {
            A => (product % prime::<T>()).modinv(&m).unwrap() * self.tables.small[A][3].0[i],
            _ => (product / &m).modinv(&m).unwrap(),
        }
    }

    /// An integer's largest stored residues, and the element that it stands for.
    fn store(self, x: &BigInt) -> ([Checked; 2], ArkFp<T>) {
        let stored = [A, B].map(|base| {
            Checked::load(&Row(core::array::from_fn(|i| {
                let m = S::BASES[base].modulus.0[i];
                let residue = u64::try_from((x * self.scale(base, i)).mod_floor(&m.into())).unwrap();
                if residue + m <= largest_residue(S::WIDTH) { residue + m } else { residue }
            })))
        });
        let element = |x: &BigInt| ArkFp::<T>::from(x.mod_floor(&prime::<T>()).into_parts().1);
        (stored, element(x) / element(&moduli::<S>(A).product()))
    }

    /// The integer with the largest residue in all lanes of a base but one.
    fn with_largest_residues(self, base: usize) -> BigInt {
        let product: BigInt = moduli::<S>(base).take(S::MODULI - 1).product();
        let terms = moduli::<S>(base).take(S::MODULI - 1).enumerate().map(|(i, m)| {
            let others = &product / &m;
            (&others * self.scale(base, i)).modinv(&m).unwrap() * others * largest_residue(S::WIDTH)
        });
        terms.sum::<BigInt>() % product
    }
}

fn edges_are_exact<S: Shape, T: Fp12Config>() {
    let arithmetic = Rns::<Checked, S, T>::new().unwrap();
    let (p, most) = (prime::<T>(), STORED_MULTIPLE as i64);

    for k in -most..=most {
        let (zero, _) = arithmetic.store(&(&p * k));
        assert_eq!(arithmetic.export_fp(&zero), ArkFp::<T>::ZERO, "{k}p");
        assert!(Tower::new(arithmetic).invert_fp2(&[zero; 2]).is_none(), "{k}p");
    }

    let mut integers = vec![0.into(), 1.into(), &p - 1, p.clone(), &p * most, &p * most - 1];
    integers.extend([A, B].map(|base| arithmetic.with_largest_residues(base)));
    let edges: Vec<_> = integers.iter().flat_map(|x| [x.clone(), -x]).map(|x| arithmetic.store(&x)).collect();
    operations_are_arkworks(arithmetic, &edges);

    // A merged step of the greatest width has fewer than 90 terms at each power of w.
    let (x, element) = arithmetic.store(&(&p * most - 1));
    let [[sum, _]] = arithmetic.eval(|ring| {
        let (x, y) = (Value::load(ring, &[x]), Value::load(ring, &[x; 2]));
        [(0..90).fold(Sum::zero(ring), |sum, _| sum.mul_add(x, y))]
    });
    assert_eq!(arithmetic.export_fp(&sum), element.square() * ArkFp::<T>::from(90u8));
}

#[test]
fn edges_are_exact_for_each_shape() {
    edges_are_exact::<Shape381, Tower381>();
    edges_are_exact::<Shape377, ark_bls12_377::Fq12Config>();
    edges_are_exact::<Shape254, ark_bn254::Fq12Config>();
}

/// The inequalities of `docs/bounds.md`, in exact integers and for the largest prime of each shape.
#[test]
fn the_heaviest_sum_reduces_to_a_stored_element() {
    fn check<S: Shape>() {
        let p = BigInt::from(1) << S::PRIME_BITS;
        let [product_a, product_b] = [A, B].map(|base| moduli::<S>(base).product::<BigInt>());
        let (stored, residue) = (&p * STORED_MULTIPLE, largest_residue(S::WIDTH));
        let quotient = moduli::<S>(A).map(|m| &p * residue / m + 1).sum::<BigInt>() - &p * (S::MODULI / 2);
        assert!(&stored * &stored * S::MAX_WEIGHT / product_a + 1 + quotient <= stored);

        // Σ digit/2^k is within a half of the number of wraps.
        let error = moduli::<S>(B).map(|m| residue * ((BigInt::from(1) << S::WIDTH) - &m) / m + 1);
        assert!(
            error.sum::<BigInt>() + (stored << S::WIDTH) / product_b + 1 < (1u64 << (S::WIDTH - 1)).into()
        );

        let all: Vec<_> = moduli::<S>(A).chain(moduli::<S>(B)).collect();
        assert!((0..all.len()).all(|i| all[..i].iter().all(|m| m.gcd(&all[i]) == 1.into())));
    }
    check::<Shape381>();
    check::<Shape377>();
    check::<Shape254>();
}

shapes! {
    WideModuli { PRIME_BITS: u32 = 381, BETA: u32 = 1, XI: u32 = 1, MODULI: usize = 8, WIDTH: u32 = 50 }
    LargePrime { PRIME_BITS: u32 = 383, BETA: u32 = 1, XI: u32 = 1, MODULI: usize = 8, WIDTH: u32 = 49 }
}

/// The operands are 0, so only their bounds can fail.
fn square_zero<S: Shape>() {
    let arithmetic = Rns::<Checked, S, Tower381>::new().unwrap();
    arithmetic.square(&mut [[arithmetic.zero(); 2]; 6]);
}

#[test]
#[should_panic(expected = "may overflow")]
fn moduli_one_bit_wider_fail_the_check() {
    square_zero::<WideModuli>();
}

#[test]
#[should_panic(expected = "too large to reduce")]
fn a_prime_two_bits_longer_fails_the_check() {
    square_zero::<LargePrime>();
}

#[test]
#[should_panic(expected = "may overflow")]
fn an_operand_of_eight_elements_fails_the_check() {
    let arithmetic = Rns::<Checked, Shape381, Tower381>::new().unwrap();
    let x = [arithmetic.zero()];
    eval!(arithmetic, |x| [(8 * x) * x]);
}
