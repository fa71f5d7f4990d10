//! Arithmetic modulo an odd integer of a fixed width, on `crypto-bigint`.

use crypto_bigint::modular::{FixedMontyForm, FixedMontyParams};
use crypto_bigint::{Odd, Uint};
use num_bigint::BigUint;

/// An odd modulus of at most `L` words. Residues are bare, fully reduced integers in Montgomery form.
#[derive(Debug)]
pub(crate) struct Modulus<const L: usize>(FixedMontyParams<L>);

impl<const L: usize> Modulus<L> {
    /// `None` if `n` is even or too wide.
    pub fn new(n: &BigUint) -> Option<Self> {
        let odd = Odd::new(words(n)).into_option().filter(|_| n.bits() <= Uint::<L>::BITS.into())?;
        Some(Self(FixedMontyParams::new_vartime(odd)))
    }

    /// The residue of an integer less than the modulus.
    pub fn residue(&self, integer: &BigUint) -> Uint<L> {
        self.mul(&words(integer), self.0.r2())
    }

    pub fn integer(&self, a: &Uint<L>) -> BigUint {
        BigUint::from_bytes_le(&self.mul(a, &Uint::ONE).to_le_bytes())
    }

    pub fn one(&self) -> &Uint<L> {
        self.0.one()
    }

    #[inline]
    pub fn add(&self, a: &Uint<L>, b: &Uint<L>) -> Uint<L> {
        a.add_mod(b, self.0.modulus().as_nz_ref())
    }

    #[inline]
    pub fn sub(&self, a: &Uint<L>, b: &Uint<L>) -> Uint<L> {
        a.sub_mod(b, self.0.modulus().as_nz_ref())
    }

    #[inline]
    pub fn mul(&self, a: &Uint<L>, b: &Uint<L>) -> Uint<L> {
        self.form(a).mul(&self.form(b)).to_montgomery()
    }

    /// `None` if `a` has a factor in common with the modulus.
    pub fn inverse(&self, a: &Uint<L>) -> Option<Uint<L>> {
        Some(self.form(a).invert_vartime().into_option()?.to_montgomery())
    }

    #[inline]
    fn form(&self, a: &Uint<L>) -> FixedMontyForm<L> {
        FixedMontyForm::from_montgomery(*a, &self.0)
    }
}

/// The low `L` words of an integer.
fn words<const L: usize>(integer: &BigUint) -> Uint<L> {
    let mut bytes = integer.to_bytes_le();
    bytes.resize(Uint::<L>::BYTES, 0);
    Uint::from_le_slice(&bytes)
}
