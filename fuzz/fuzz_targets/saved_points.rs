//! `FixedP` and `G2Prepared` load exactly the points of their groups that arkworks decodes.
#![no_main]

use ark_bls12_381::{Bls12_381 as Arkworks, G1Affine, G2Affine};
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ec::{AffineRepr, pairing::Pairing};
use ark_serialize::{CanonicalDeserialize, CanonicalSerialize, Compress, Validate};
use libfuzzer_sys::fuzz_target;
use parabola_pairing::{Bls12_381, FixedP, G2Prepared};

fn save(value: &impl CanonicalSerialize, mode: Compress) -> Vec<u8> {
    let mut bytes = Vec::new();
    value.serialize_with_mode(&mut bytes, mode).unwrap();
    bytes
}

/// Loads a `T` and compares it with arkworks' point. Random bytes are never in the group, so with a
/// `multiple` they are a change to the encoding of that multiple of the generator.
fn load<C: SWCurveConfig, T: CanonicalSerialize + CanonicalDeserialize>(
    (compress, multiple, bytes): (bool, Option<u8>, &[u8]),
    point: impl Fn(&T) -> Affine<C>,
) -> Option<T> {
    let mode = if compress { Compress::Yes } else { Compress::No };
    let mut input = bytes.to_vec();
    if let Some(k) = multiple {
        input = save(&Affine::<C>::generator().mul_bigint([k.into()]), mode);
        input.iter_mut().zip(bytes).for_each(|(byte, change)| *byte ^= change);
    }

    // arkworks does not test the equation of an uncompressed point.
    let expected =
        Affine::<C>::deserialize_with_mode(&input[..], mode, Validate::Yes).ok().filter(Affine::is_on_curve);
    let loaded = T::deserialize_with_mode(&input[..], mode, Validate::Yes).ok();
    assert_eq!(loaded.as_ref().map(&point), expected);
    assert_eq!(loaded.as_ref().map(|loaded| save(loaded, mode)), expected.map(|p| save(&p, mode)));

    if let Ok(unchecked) = T::deserialize_with_mode(&input[..], mode, Validate::No) {
        assert_eq!(
            Affine::deserialize_with_mode(&input[..], mode, Validate::No).ok(),
            Some(point(&unchecked))
        );
        assert_eq!(unchecked.check().is_ok(), expected.is_some());
    }
    loaded
}

fuzz_target!(|input: (bool, (bool, Option<u8>, &[u8]))| {
    let (p, q, o) = (G1Affine::generator(), G2Affine::generator(), G2Affine::zero());
    if input.0 {
        if let Some(fixed) = load(input.1, <FixedP>::point) {
            assert_eq!(fixed.tate(q, o), parabola_pairing::tate(fixed.point(), q, o));
        }
    } else if let Some(prepared) = load(input.1, G2Prepared::<Bls12_381>::point) {
        assert_eq!(Arkworks::pairing(p, prepared.point()).0, Bls12_381::pairing(p, prepared).0);
    }
});
