//! revm's `Crypto` on this library: EIP-196 and EIP-197 on BN254, EIP-2537 and EIP-4844 on BLS12-381.
//!
//! A point is its big-endian coordinates, and zeros stand for the identity, as in these curves' types.

#[path = "../../../examples/kzg.rs"]
#[allow(dead_code, reason = "its `main`")]
pub mod kzg;

use std::sync::LazyLock;

use ark_ec::CurveGroup;
use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ff::{BigInteger, Field, PrimeField};
use parabola_pairing::bls12_381::{self, Bls12_381, map_to_g1, map_to_g2};
use parabola_pairing::bn254::{self, Bn254};
use parabola_pairing::group::{G1, G2, Group};
use parabola_pairing::{Engine, Error};
use revm_precompile::bls12_381::{G1Point, G1PointScalar, G2Point, G2PointScalar};
use revm_precompile::bls12_381_const::TRUSTED_SETUP_TAU_G2_BYTES;
use revm_precompile::{Crypto, PrecompileHalt as Halt};

/// Pass it to `revm_precompile::install_crypto`.
#[derive(Debug)]
pub struct Parabola;

impl Crypto for Parabola {
    fn bn254_g1_add(&self, a: &[u8], b: &[u8]) -> Result<[u8; 64], Halt> {
        Ok(encode((bn254_g1(a)? + bn254_g1(b)?).into_affine()))
    }

    fn bn254_g1_mul(&self, point: &[u8], scalar: &[u8]) -> Result<[u8; 64], Halt> {
        let scalar = bn254::Fr::from_be_bytes_mod_order(scalar);
        Ok(encode(G1::<Bn254>::mul(bn254_g1(point)?, scalar).into_affine()))
    }

    fn bn254_pairing_check(&self, pairs: &[(&[u8], &[u8])]) -> Result<bool, Halt> {
        let pairs = pairs.iter().map(|(p, q)| Ok((bn254_g1(p)?, bn254_g2(q)?)));
        let (p, q): (Vec<_>, Vec<_>) = pairs.collect::<Result<_, Halt>>()?;
        Bn254::product_is_one(p, q).map_err(|_| Halt::Bn254AffineGFailedToCreate)
    }

    fn verify_kzg_proof(
        &self,
        z: &[u8; 32],
        y: &[u8; 32],
        commitment: &[u8; 48],
        proof: &[u8; 48],
    ) -> Result<(), Halt> {
        static MAINNET: LazyLock<kzg::Setup> = LazyLock::new(|| {
            kzg::Setup::new(&TRUSTED_SETUP_TAU_G2_BYTES).expect("the setup is a point of G2")
        });
        let is_valid = MAINNET.verify(commitment, z, y, proof) == Ok(true);
        is_valid.then_some(()).ok_or(Halt::BlobVerifyKzgProofFailed)
    }

    fn bls12_381_g1_add(&self, a: G1Point, b: G1Point) -> Result<[u8; 96], Halt> {
        Ok(encode((g1(&a)? + g1(&b)?).into_affine()))
    }

    fn bls12_381_g2_add(&self, a: G2Point, b: G2Point) -> Result<[u8; 192], Halt> {
        Ok(encode((g2(&a)? + g2(&b)?).into_affine()))
    }

    fn bls12_381_g1_msm(
        &self,
        terms: &mut dyn Iterator<Item = Result<G1PointScalar, Halt>>,
    ) -> Result<[u8; 96], Halt> {
        Ok(encode(sum::<G1<Bls12_381>, _>(terms, g1)?.into_affine()))
    }

    fn bls12_381_g2_msm(
        &self,
        terms: &mut dyn Iterator<Item = Result<G2PointScalar, Halt>>,
    ) -> Result<[u8; 192], Halt> {
        Ok(encode(sum::<G2<Bls12_381>, _>(terms, g2)?.into_affine()))
    }

    fn bls12_381_pairing_check(&self, pairs: &[(G1Point, G2Point)]) -> Result<bool, Halt> {
        let pairs = pairs.iter().map(|(p, q)| Ok((g1(p)?, g2(q)?)));
        let (p, q): (Vec<_>, Vec<_>) = pairs.collect::<Result<_, Halt>>()?;
        Bls12_381::product_is_one(p, q).map_err(halt)
    }

    fn bls12_381_fp_to_g1(&self, u: &[u8; 48]) -> Result<[u8; 96], Halt> {
        Ok(encode(map_to_g1(element(&[u]).ok_or(Halt::NonCanonicalFp)?)))
    }

    fn bls12_381_fp2_to_g2(&self, (u0, u1): ([u8; 48], [u8; 48])) -> Result<[u8; 192], Halt> {
        Ok(encode(map_to_g2(element(&[&u0, &u1]).ok_or(Halt::NonCanonicalFp)?)))
    }
}

fn sum<G: Group, Bytes>(
    terms: &mut dyn Iterator<Item = Result<(Bytes, [u8; 32]), Halt>>,
    decode: fn(&Bytes) -> Result<Affine<G::Config>, Halt>,
) -> Result<Projective<G::Config>, Halt> {
    let (mut points, mut scalars) = (Vec::new(), Vec::new());
    for term in terms {
        let (point, scalar) = term?;
        let point = decode(&point)?;
        G::check(&point).map_err(halt)?;
        points.push(point);
        scalars.push(PrimeField::from_be_bytes_mod_order(&scalar));
    }
    G::msm(&points, &scalars).map_err(halt)
}

fn halt(error: Error) -> Halt {
    match error {
        Error::Item { cause, .. } => halt(*cause),
        Error::NotInG1 => Halt::Bls12381G1NotInSubgroup,
        Error::NotInG2 => Halt::Bls12381G2NotInSubgroup,
        other => Halt::other(other.to_string()),
    }
}

fn g1((x, y): &G1Point) -> Result<bls12_381::G1Affine, Halt> {
    point(&[x], &[y], [Halt::NonCanonicalFp, Halt::Bls12381G1NotOnCurve])
}

fn g2((x0, x1, y0, y1): &G2Point) -> Result<bls12_381::G2Affine, Halt> {
    point(&[x0, x1], &[y0, y1], [Halt::NonCanonicalFp, Halt::Bls12381G2NotOnCurve])
}

const BN254_HALTS: [Halt; 2] = [Halt::Bn254FieldPointNotAMember, Halt::Bn254AffineGFailedToCreate];

fn bn254_g1(bytes: &[u8]) -> Result<bn254::G1Affine, Halt> {
    point(&[&bytes[..32]], &[&bytes[32..]], BN254_HALTS)
}

/// EIP-197 puts the coefficient of u first.
fn bn254_g2(bytes: &[u8]) -> Result<bn254::G2Affine, Halt> {
    point(&[&bytes[32..64], &bytes[..32]], &[&bytes[96..], &bytes[64..96]], BN254_HALTS)
}

/// A point of the curve, in any subgroup.
fn point<C: SWCurveConfig<ZeroFlag = ()>>(
    x: &[&[u8]],
    y: &[&[u8]],
    [not_canonical, not_on_curve]: [Halt; 2],
) -> Result<Affine<C>, Halt> {
    let (x, y) = element(x).zip(element(y)).ok_or(not_canonical)?;
    Some(Affine::new_unchecked(x, y)).filter(Affine::is_on_curve).ok_or(not_on_curve)
}

/// The element with these big-endian coefficients, if each is below p.
fn element<F: Field>(words: &[&[u8]]) -> Option<F> {
    let little_endian: Vec<u8> = words.iter().flat_map(|word| word.iter().rev().copied()).collect();
    F::deserialize_uncompressed(&*little_endian).ok()
}

pub fn encode<C: SWCurveConfig<ZeroFlag = ()>, const LENGTH: usize>(point: Affine<C>) -> [u8; LENGTH] {
    let words = point.x.to_base_prime_field_elements().chain(point.y.to_base_prime_field_elements());
    let bytes: Vec<u8> = words.flat_map(|word| word.into_bigint().to_bytes_be()).collect();
    bytes.try_into().expect("the length is that of two coordinates")
}
