//! Powers in GT, and the test for it.

use ark_ec::AffineRepr;
use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ff::{Field, PrimeField, UniformRand};
use parabola_pairing::Engine;

pub fn powers_and_membership_are_arkworks<E: Engine>() {
    let rng = &mut ark_std::test_rng();
    let e = E::Arkworks::pairing(E::G1Affine::generator(), E::G2Affine::generator()).0;
    let any = E::TargetField::rand(rng);
    let unitary = any.frobenius_map(6) / any;
    let cyclotomic = unitary.frobenius_map(2) * unitary;
    for (f, is_in_gt) in [(e, true), (Field::ONE, true), (any, false), (cyclotomic, false)] {
        assert_eq!(E::is_in_gt(&f), is_in_gt);
        for k in [E::ScalarField::rand(rng), 0.into(), 5.into(), (-1).into()] {
            assert_eq!(E::gt_pow(PairingOutput::<E>(f), k).0, f.pow(k.into_bigint()), "{k}");
        }
    }
}
