//! The two examples, as they stand.

#[allow(dead_code, reason = "its `main` is not called")]
#[path = "../../examples/boneh_franklin.rs"]
mod boneh_franklin;
#[allow(dead_code, reason = "its `main` is not called")]
#[path = "../../examples/sign.rs"]
mod sign;

use ark_ec::AffineRepr;
use ark_ff::UniformRand;
use ark_serialize::CanonicalSerialize;
use parabola_pairing::Error;
use parabola_pairing::bls12_381::{Fq, Fr, G1Affine};

use crate::vectors::{bytes, element, read};

#[test]
#[ignore = "needs PARABOLA_VECTORS"]
fn signatures_are_the_published_ones() {
    let cases = read("bls-signatures")["sign"].take();
    assert_eq!(cases.as_object().unwrap().len(), 10);
    for (name, case) in cases.as_object().unwrap() {
        let key = element(&bytes(&case["input"]["privkey"])).and_then(sign::SecretKey::new);
        let signature = key.map(|key| {
            let mut saved = Vec::new();
            key.sign(&bytes(&case["input"]["message"])).serialize_compressed(&mut saved).unwrap();
            saved
        });
        assert_eq!(signature, case["output"].is_string().then(|| bytes(&case["output"])), "{name}");
    }
}

#[test]
fn a_public_key_is_arkworks_multiple() {
    let scalar = Fr::rand(&mut ark_std::test_rng());
    let expected = ark_bls12_381::G1Affine::from(ark_bls12_381::G1Affine::generator() * scalar);
    assert_eq!(sign::SecretKey::new(scalar).unwrap().public_key().xy(), expected.xy());
}

#[test]
fn only_its_identity_opens_a_capsule() {
    use boneh_franklin::{decapsulate, encapsulate, extract, public_key};
    let [master, r]: [Fr; 2] = UniformRand::rand(&mut ark_std::test_rng());
    let (capsule, key) = encapsulate(public_key(master), b"alice", r);
    let alice = extract(master, b"alice");

    assert_eq!(decapsulate(alice, capsule), Ok(key));
    assert_ne!(decapsulate(extract(master, b"bob"), capsule).unwrap(), key);
    assert_ne!(decapsulate(extract(r, b"alice"), capsule).unwrap(), key);
    let of_order_3 = G1Affine::new_unchecked(Fq::from(0), Fq::from(2));
    assert_eq!(decapsulate(alice, of_order_3), Err(Error::NotInG1));
}
