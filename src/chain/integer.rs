//! The integers that calls take as orders and scalars.

use ark_ff::{Fp, FpConfig, PrimeField};
use num_bigint::{BigInt, BigUint, Sign};

use super::MAX_BITS;
use crate::Error;

/// An order or a scalar: a primitive integer, a [`BigUint`] or [`BigInt`], an
/// [`ark_ff::BigInt`](struct@ark_ff::BigInt) such as `Fr::MODULUS`, an element of an arkworks prime field
/// [`Fp`] (as its least residue), or a reference to any of these.
///
/// The trait is sealed. Every call refuses an integer of more than 65,536 bits. In code that is generic in
/// a prime field, pass `Into::<BigUint>::into(k)`. Big integers are those of [`crate::num_bigint`].
///
/// ```
/// use ark_bls12_381::Fr;
/// use ark_ff::PrimeField;
/// use parabola_pairing::chain::Chain;
///
/// assert_eq!(Chain::naf(Fr::from(29))?, Chain::naf(29)?);
/// assert_eq!(Chain::naf(Fr::MODULUS)?.target().bits(), 255);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
pub trait Integer: Sealed {}

/// The conversions behind [`Integer`].
#[doc(hidden)]
pub trait Sealed {
    /// The value, or an error if it has too many bits.
    fn signed(&self) -> Result<BigInt, Error>;

    /// The value, which must also be positive.
    fn positive(&self) -> Result<BigUint, Error> {
        match self.signed()?.into_parts() {
            (Sign::Plus, m) => Ok(m),
            _ => Err(Error::NotPositive),
        }
    }
}

/// Refuses an integer of more than [`MAX_BITS`] bits.
pub(super) fn check_bits(m: &BigUint) -> Result<(), Error> {
    let bits = usize::try_from(m.bits()).unwrap_or(usize::MAX);
    Error::check_range("the number of bits of an order or scalar", bits, 0, MAX_BITS)
}

macro_rules! primitive {
    ($($type:ty),*) => {$(
        impl Integer for $type {}
        impl Sealed for $type {
            fn signed(&self) -> Result<BigInt, Error> {
                Ok((*self).into())
            }
        }
    )*};
}
primitive!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

impl Integer for BigUint {}
impl Sealed for BigUint {
    fn signed(&self) -> Result<BigInt, Error> {
        check_bits(self).map(|()| self.clone().into())
    }
}

impl Integer for BigInt {}
impl Sealed for BigInt {
    fn signed(&self) -> Result<BigInt, Error> {
        check_bits(self.magnitude()).map(|()| self.clone())
    }
}

impl<const N: usize> Integer for ark_ff::BigInt<N> {}
impl<const N: usize> Sealed for ark_ff::BigInt<N> {
    fn signed(&self) -> Result<BigInt, Error> {
        BigUint::from(*self).signed()
    }
}

impl<P: FpConfig<N>, const N: usize> Integer for Fp<P, N> {}
impl<P: FpConfig<N>, const N: usize> Sealed for Fp<P, N> {
    fn signed(&self) -> Result<BigInt, Error> {
        self.into_bigint().signed()
    }
}

impl<T: Integer> Integer for &T {}
impl<T: Integer> Sealed for &T {
    fn signed(&self) -> Result<BigInt, Error> {
        (**self).signed()
    }
}
