//! What the comparisons with other libraries share.

pub mod circuit;
pub mod to_blst;
pub mod twin;

use ark_ec::CurveGroup;
use ark_serialize::CanonicalSerialize;
use ark_std::rand::Rng;

/// Points that cost two steps each. Unlike those of an arithmetic progression, no two pairs have the same sum.
pub fn many_points<G: CurveGroup>(count: usize, rng: &mut impl Rng) -> Vec<G::Affine> {
    let step = G::rand(rng);
    let points = std::iter::successors(Some(G::rand(rng)), |point| Some(point.double() + step));
    G::normalize_batch(&points.take(count).collect::<Vec<_>>())
}

/// A value's compressed bytes.
pub fn encode(value: &impl CanonicalSerialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    value.serialize_compressed(&mut bytes).expect("a vector takes any bytes");
    bytes
}
