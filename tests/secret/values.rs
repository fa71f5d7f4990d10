//! Each call gives arkworks' value. `checks/targets` runs these on other targets too.

use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ec::scalar_mul::double_and_add_affine;
use ark_ec::{AffineRepr, CurveGroup};
use ark_ff::{PrimeField, UniformRand, Zero};
use parabola_pairing::secret;

use super::curves::Known;

/// The absolute values of the seeds of BLS12-381 and BN254.
const SEEDS: [u64; 2] = [0xd201_0000_0001_0000, 0x44e9_92b4_4a69_09f1];

/// The scalars at which a split into digits changes its shape, with their neighbours and negatives; and random ones.
fn scalars<F: PrimeField>() -> Vec<F> {
    let ([z, x], two) = (SEEDS.map(F::from), F::from(2u8));
    // Frobenius acts as the seed z on a BLS12 curve, and as 6x² on a BN curve with the seed x.
    let powers =
        [z, x, F::from(6u8) * x * x].into_iter().flat_map(|base| (1..=3).map(move |i| base.pow([i])));
    let others =
        [F::ZERO, two, two.pow([64]), two.pow([128]), two.pow([253]), F::ONE / two, z.pow([4]) / two];
    let near = powers.chain(others).flat_map(|k| [k - F::ONE, k, k + F::ONE]).flat_map(|k| [k, -k]);
    let rng = &mut ark_std::test_rng();
    near.chain((0..20).map(|_| F::rand(rng))).collect()
}

pub fn multiples<E: Known>() {
    fn in_group<A: AffineRepr>(mul: fn(A, A::ScalarField) -> A) {
        let p = A::rand(&mut ark_std::test_rng());
        for k in scalars::<A::ScalarField>() {
            assert_eq!(mul(p, k), double_and_add_affine(&p, k.into_bigint()).into_affine(), "{k}");
            assert_eq!(mul(A::zero(), k), A::zero(), "{k}");
        }
    }
    in_group(secret::mul::<E::G1Config>);
    in_group(secret::mul::<E::G2Config>);
}

pub fn pairings<E: Known>() {
    let rng = &mut ark_std::test_rng();
    for p in [AffineRepr::zero(), AffineRepr::generator(), E::G1Affine::rand(rng)] {
        for q in [AffineRepr::zero(), AffineRepr::generator(), E::G2Affine::rand(rng)] {
            assert_eq!(secret::pairing(p, q), E::Arkworks::pairing(p, q));
        }
    }
}

pub fn powers<E: Known>() {
    let rng = &mut ark_std::test_rng();
    let e = E::Arkworks::pairing(E::G1Affine::rand(rng), E::G2Affine::rand(rng));
    for k in scalars::<E::ScalarField>() {
        assert_eq!(secret::pow(e, k), e * k, "{k}");
        assert!(secret::pow(PairingOutput::<E>::zero(), k).is_zero(), "{k}");
    }
}
