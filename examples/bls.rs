//! Verifies BLS signatures from their bytes: one, an aggregate, or a batch. Keys are in G1, as in Ethereum.
//!
//! A signature σ on m is valid under a key K if e(K, H(m)) · e(−g, σ) = 1. Bytes that are no point of their
//! group give an error. The identity is a point, but no key: every message would have a signature under it.
//!
//! To lift it: `cargo add ark-ec@0.6 ark-ff@0.6 ark-serialize@0.6 ark-std@0.6`.

use ark_ec::{AffineRepr, CurveGroup, pairing::Pairing};
use ark_ff::Zero;
use ark_serialize::{CanonicalSerialize, Compress, Validate};
use ark_std::rand::{CryptoRng, Rng, SeedableRng, rngs::StdRng};
use parabola_pairing::bls12_381::{Bls12_381, Fr, G1Affine, G1Projective, G2Affine, G2Projective};
use parabola_pairing::bls12_381::{hash_many_to_g2, hash_to_g2};
use parabola_pairing::group::{self, Group};
use parabola_pairing::{Engine, Error, FixedP, Merge};

type G1 = group::G1<Bls12_381>;
type G2 = group::G2<Bls12_381>;

/// The scheme with proofs of possession: aggregates are safe only for keys whose proofs were checked.
pub const DOMAIN: &[u8] = b"BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_POP_";

/// Whether the key's owner signed the message.
pub fn verify(key: &[u8], message: &[u8], signature: &[u8]) -> Result<bool, Error> {
    // The product tests both subgroups, and G2 for free.
    let key = G1::decode(key, Compress::Yes, Validate::No)?;
    let signature = G2::decode(signature, Compress::Yes, Validate::No)?;
    let holds = Bls12_381::product_is_one([key, minus_g()], [hash_to_g2(message, DOMAIN), signature])?;
    Ok(holds && !key.is_zero())
}

/// One signature that stands for all of these.
pub fn aggregate(signatures: &[impl AsRef<[u8]>]) -> Result<Option<Vec<u8>>, Error> {
    let signatures = G2::decode_many(signatures, Compress::Yes, Validate::Yes)?;
    Ok((!signatures.is_empty()).then(|| encode(signatures.iter().sum::<G2Projective>())))
}

/// Whether the owner of each key signed the message in the same place.
pub fn verify_aggregate(
    keys: &[impl AsRef<[u8]>],
    messages: &[impl AsRef<[u8]>],
    signature: &[u8],
) -> Result<bool, Error> {
    same_length(keys, messages)?;
    let Some(keys) = decode_keys(keys)? else { return Ok(false) };
    let signature = G2::decode(signature, Compress::Yes, Validate::Yes)?;
    Ok(holds(keys, hash_many_to_g2(messages, DOMAIN), signature))
}

/// Whether the owners of all the keys signed one message.
pub fn verify_common(keys: &[impl AsRef<[u8]>], message: &[u8], signature: &[u8]) -> Result<bool, Error> {
    let Some(keys) = decode_keys(keys)? else { return Ok(false) };
    let key = keys.iter().sum::<G1Projective>().into_affine();
    let signature = G2::decode(signature, Compress::Yes, Validate::Yes)?;
    Ok(!key.is_zero() && holds(vec![key], vec![hash_to_g2(message, DOMAIN)], signature))
}

/// Whether every signature is valid. A bad batch passes once in 2⁶⁴ tries, if no signer can predict `rng`.
pub fn verify_batch(
    keys: &[impl AsRef<[u8]>],
    messages: &[impl AsRef<[u8]>],
    signatures: &[impl AsRef<[u8]>],
    rng: &mut (impl Rng + CryptoRng),
) -> Result<bool, Error> {
    same_length(keys, messages)?;
    same_length(keys, signatures)?;
    // Test the subgroups first: a weight could cancel the part of a point that lies outside.
    let Some(keys) = decode_keys(keys)? else { return Ok(false) };
    let signatures = G2::decode_many(signatures, Compress::Yes, Validate::Yes)?;
    let weights: Vec<Fr> = keys.iter().map(|_| rng.gen_range(1..=u64::MAX).into()).collect();
    let signature = G2::msm(&signatures, &weights)?.into_affine();
    Ok(holds(G1::mul_each(&keys, &weights)?, hash_many_to_g2(messages, DOMAIN), signature))
}

/// A key that is used often. Both G1 points of its equation are fixed, which the Tate pairing turns to use.
pub struct KnownKey([FixedP<Bls12_381>; 2]);

impl KnownKey {
    /// Gives `None` for the identity.
    pub fn new(key: &[u8]) -> Result<Option<Self>, Error> {
        let key = G1::decode(key, Compress::Yes, Validate::No)?;
        let fix = |point| FixedP::with_table(point, Merge::default());
        Ok(if key.is_zero() { None } else { Some(Self([fix(key)?, fix(minus_g())?])) })
    }

    /// Whether the key's owner signed the message.
    pub fn verify(&self, message: &[u8], signature: &[u8]) -> Result<bool, Error> {
        let Self([key, minus_g]) = self;
        let signature = G2::decode(signature, Compress::Yes, Validate::No)?;
        Ok(FixedP::tate_product(&[(key, hash_to_g2(message, DOMAIN)), (minus_g, signature)])?.is_zero())
    }
}

/// Gives `None` if there are no keys, or one is the identity.
fn decode_keys(keys: &[impl AsRef<[u8]>]) -> Result<Option<Vec<G1Affine>>, Error> {
    let keys = G1::decode_many(keys, Compress::Yes, Validate::Yes)?;
    Ok((!keys.is_empty() && !keys.iter().any(G1Affine::is_zero)).then_some(keys))
}

/// The equation, for points that are known to lie in their groups.
fn holds(mut keys: Vec<G1Affine>, mut hashes: Vec<G2Affine>, signature: G2Affine) -> bool {
    keys.push(minus_g());
    hashes.push(signature);
    // arkworks writes the target group additively, so 1 is `zero`.
    Bls12_381::multi_pairing(keys, hashes).is_zero()
}

fn minus_g() -> G1Affine {
    -G1Affine::generator()
}

fn same_length<A, B>(a: &[A], b: &[B]) -> Result<(), Error> {
    let (left, right) = (a.len(), b.len());
    if left == right { Ok(()) } else { Err(Error::LengthMismatch { left, right }) }
}

fn encode(point: impl CanonicalSerialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    point.serialize_compressed(&mut bytes).expect("a vector takes any bytes");
    bytes
}

fn main() -> Result<(), Error> {
    // Toy keys. A real signer needs the constant-time calls of the feature `secret`.
    let (secrets, messages) = ([0x5ec2e7, 0x7ea5].map(Fr::from), [b"pay 5", b"pay 7"]);
    let keys = secrets.map(|secret| encode(G1Affine::generator() * secret));
    let signatures = [0, 1].map(|i| encode(hash_to_g2(messages[i], DOMAIN) * secrets[i]));

    let known = KnownKey::new(&keys[0])?.expect("the key is not the identity");
    for message in ["pay 5", "pay 50"] {
        let verdict = verify(&keys[0], message.as_bytes(), &signatures[0])?;
        assert_eq!(known.verify(message.as_bytes(), &signatures[0])?, verdict);
        println!("valid for {message:?}: {verdict}");
    }

    let both = aggregate(&signatures)?.expect("there are signatures");
    println!("the aggregate is valid: {}", verify_aggregate(&keys, &messages, &both)?);
    println!("both signed \"pay 5\": {}", verify_common(&keys, messages[0], &both)?);

    // A real verifier seeds this from the operating system.
    let rng = &mut StdRng::seed_from_u64(2003);
    println!("the batch is valid: {}", verify_batch(&keys, &messages, &signatures, rng)?);
    Ok(())
}
