//! Elements of GT in the byte forms of blst and blstrs.
//!
//! Those libraries compute the same pairing as this one, so their bytes can be compared with these. An
//! element is the field inside a `PairingOutput`. Reading one tests that it lies in GT.
//!
//! ```
//! use ark_ec::{AffineRepr, pairing::Pairing};
//! use parabola_pairing::bls12_381::{Bls12_381, G1Affine, G2Affine, gt};
//!
//! let e = Bls12_381::pairing(G1Affine::generator(), G2Affine::generator());
//! assert_eq!(gt::from_blst_bytes(&gt::to_blst_bytes(&e.0))?, e.0);
//! assert_eq!(gt::from_compressed(&gt::to_compressed(&e.0)?)?, e.0);
//! # Ok::<(), parabola_pairing::Error>(())
//! ```

use ark_bls12_381::{Fq, Fq2, Fq6, Fq12, Fq12Config};
use ark_ff::{AdditiveGroup, BigInt, Field, Fp12Config, PrimeField, Zero};

use crate::{Bls12_381, Engine, Error};

/// The bytes of one coefficient in Fq.
const WORD: usize = 48;

/// w², where Fq12 is Fq6 with w adjoined.
const V: Fq6 = Fq12Config::NONRESIDUE;

/// The bytes of blst's `blst_bendian_from_fp12`: the coefficients of 1, w, …, w⁵ in Fq2, big-endian.
pub fn to_blst_bytes(f: &Fq12) -> [u8; 576] {
    write(&[f.c0.c0, f.c1.c0, f.c0.c1, f.c1.c1, f.c0.c2, f.c1.c2], Endian::Big)
}

/// Reads what [`to_blst_bytes`] writes.
///
/// # Errors
/// [`Error::WrongLength`], [`Error::NotCanonical`] or [`Error::NotInGt`].
pub fn from_blst_bytes(bytes: &[u8]) -> Result<Fq12, Error> {
    let [w0, w1, w2, w3, w4, w5] = read(bytes, Endian::Big)?;
    in_gt(Fq12::new(Fq6::new(w0, w2, w4), Fq6::new(w1, w3, w5)))
}

/// The half-size form of blstrs' `write_compressed`: for f = c₀ + c₁·w, the coefficients of (1 + c₀)/c₁,
/// little-endian. This is Rubin and Silverberg's compression on a torus.
///
/// The identity has c₁ = 0, and blstrs cannot write it. Here it is all zeros, which blstrs refuses to read.
///
/// # Errors
/// [`Error::NotInGt`] for an element that has no such form. This is less than a test of membership.
pub fn to_compressed(f: &Fq12) -> Result<[u8; 288], Error> {
    let has_norm_one = f.c0.square() - V * f.c1.square() == Fq6::ONE;
    let b = match f.c1.inverse() {
        Some(inverse) if has_norm_one => (Fq6::ONE + f.c0) * inverse,
        None if f.c0 == Fq6::ONE => Fq6::ZERO,
        _ => return Err(Error::NotInGt),
    };
    Ok(write(&[b.c0, b.c1, b.c2], Endian::Little))
}

/// Reads what [`to_compressed`] writes.
///
/// # Errors
/// [`Error::WrongLength`], [`Error::NotCanonical`] or [`Error::NotInGt`].
pub fn from_compressed(bytes: &[u8]) -> Result<Fq12, Error> {
    let [b0, b1, b2] = read(bytes, Endian::Little)?;
    let b = Fq6::new(b0, b1, b2);
    // By the formula below 0 would stand for −1, which is outside GT. So it is free for the identity.
    if b.is_zero() {
        return Ok(Fq12::ONE);
    }
    // f = (b + w)/(b − w) = (b² + w² + 2b·w)/(b² − w²)
    let square = b.square();
    let inverse = (square - V).inverse().expect("w² is no square in Fq6");
    in_gt(Fq12::new((square + V) * inverse, b.double() * inverse))
}

fn in_gt(f: Fq12) -> Result<Fq12, Error> {
    Bls12_381::is_in_gt(&f).then_some(f).ok_or(Error::NotInGt)
}

#[derive(Clone, Copy)]
enum Endian {
    Big,
    Little,
}

impl Endian {
    /// Turns a word in this order into a little-endian one, or back.
    fn turn(self, mut word: [u8; WORD]) -> [u8; WORD] {
        if let Self::Big = self {
            word.reverse();
        }
        word
    }
}

fn write<const LENGTH: usize>(coefficients: &[Fq2], endian: Endian) -> [u8; LENGTH] {
    let mut bytes = [0; LENGTH];
    for (word, x) in bytes.as_chunks_mut().0.iter_mut().zip(coefficients.iter().flat_map(|c| [c.c0, c.c1])) {
        let limbs = x.into_bigint().0.map(u64::to_le_bytes);
        *word = endian.turn(core::array::from_fn(|i| limbs[i / 8][i % 8]));
    }
    bytes
}

fn read<const COUNT: usize>(bytes: &[u8], endian: Endian) -> Result<[Fq2; COUNT], Error> {
    if bytes.len() != 2 * WORD * COUNT {
        return Err(Error::WrongLength { expected: 2 * WORD * COUNT, found: bytes.len() });
    }
    let mut coefficients = [Fq2::ZERO; COUNT];
    for (x, word) in coefficients.iter_mut().flat_map(|c| [&mut c.c0, &mut c.c1]).zip(bytes.as_chunks().0) {
        let word = endian.turn(*word);
        let limbs = core::array::from_fn(|i| u64::from_le_bytes(word.as_chunks().0[i]));
        *x = Fq::from_bigint(BigInt(limbs)).ok_or(Error::NotCanonical)?;
    }
    Ok(coefficients)
}
