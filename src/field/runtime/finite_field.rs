//! A finite field, and the ways to make its elements.

use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;
use core::fmt::Display;

use ark_std::rand::RngCore;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::arithmetic::{Quotient, Words};
use super::divisors::as_prime_power;
use super::element::Element;
use super::error::{FieldError, Limit};
use super::modulus::Modulus;
use super::primality::is_prime;
use super::text::{self, Polynomial};
use crate::field::random::random_like;

/// A finite field chosen at run time: Fp, or Fp\[t\]/(f) for any prime p, 2 included.
///
/// Numbers and polynomials are given as anything that prints as one, in this [notation](super#notation): `23`, a `BigUint`, `"2^255 - 19"`,
/// `"0xffff_ffff"`, `"u^4 - 4u^2 + 5"`. A clone is a cheap handle to the same field. Two fields are equal, and
/// their elements mix, when p and f are equal, whatever the variable is called.
///
/// ```
/// use parabola_pairing::field::runtime::{FieldError, FiniteField};
///
/// let k = FiniteField::extension(23, "i^2 + 1")?;
/// assert_eq!(k.element("i^3 + 25")?.to_string(), "22*i + 2");
/// assert_eq!(FiniteField::extension(13, "i^2 + 1"), Err(FieldError::Reducible));
/// # Ok::<(), FieldError>(())
/// ```
#[derive(Clone)]
pub struct FiniteField(Arc<Definition>);

struct Definition {
    modulus: Arc<Modulus>,
    /// The variables that a text may use, with their values. The first is the generator, and a field made by
    /// [`FiniteField::prime`] has none.
    names: Vec<(String, Words)>,
}

// A field never changes once it is made.
impl core::panic::UnwindSafe for FiniteField {}
impl core::panic::RefUnwindSafe for FiniteField {}

impl FiniteField {
    /// The prime field Fp: Sage's `GF(p)`.
    ///
    /// # Errors
    /// [`FieldError::NotPrime`], by the Baillie–PSW test; text that is not an integer; a size past a limit.
    pub fn prime(p: impl Display) -> Result<Self, FieldError> {
        Self::of_prime(&read_prime(&p)?)
    }

    /// The field Fp\[t\]/(f), whose generator takes its name from `f`: Sage's `GF(p^n, 't', modulus=f)`.
    ///
    /// # Errors
    /// As for [`prime`](Self::prime), and [`FieldError::Reducible`] or [`FieldError::ConstantPolynomial`].
    pub fn extension(p: impl Display, f: impl Display) -> Result<Self, FieldError> {
        let (f, p) = (Polynomial::parse(&f, Vec::new())?, read_prime(&p)?);
        let monic =
            f.monic(&Self::of_prime(&p)?)?.iter().map(Element::to_integer).collect::<Result<_, _>>()?;
        Ok(Self::new(Modulus::new(&p, monic)?, Some(f.variable)))
    }

    /// The binary field GF(2ᵐ) = F2\[t\]/(f). It is short for `extension(2, f)`.
    ///
    /// # Errors
    /// As for [`extension`](Self::extension).
    pub fn binary(f: impl Display) -> Result<Self, FieldError> {
        Self::extension(2, f)
    }

    /// The field with q = pⁿ elements, on a polynomial that is chosen for you. Its variable is t.
    ///
    /// The choice will never change, and **is not Sage's or PARI's**. Of the monic irreducible polynomials of degree
    /// n, with coefficients from 0 to p − 1, take those whose greatest coefficient is least. Of these it is the one
    /// whose coefficients, from the top, make the least number in base p. For n = 1 the field is
    /// [`prime(p)`](Self::prime).
    ///
    /// ```
    /// # use parabola_pairing::field::runtime::{FieldError, FiniteField};
    /// assert_eq!(FiniteField::of_order(49)?.to_string(), "F7[t]/(t^2 + 1)");
    /// assert_eq!(FiniteField::of_order("2^8")?, FiniteField::binary("x^8 + x^4 + x^3 + x + 1")?);
    /// # Ok::<(), FieldError>(())
    /// ```
    ///
    /// # Errors
    /// [`FieldError::NotPrimePower`]; text that is not an integer; a size past a limit.
    pub fn of_order(q: impl Display) -> Result<Self, FieldError> {
        let (p, degree) = as_prime_power(&text::integer(&q)?.to_biguint().unwrap_or_default());
        Limit::MODULUS_BITS.check(p.bits())?;
        if !is_prime(&p) {
            return Err(FieldError::NotPrimePower);
        }
        Ok(Self::new(Modulus::least(&p, degree)?, (degree > 1).then(|| "t".into())))
    }

    /// The value of an expression in integers and the field's variables: Sage's `k(value)`.
    ///
    /// An integer is taken modulo p. For the hexadecimal constants of a binary curve, use
    /// [`from_integer`](Self::from_integer).
    ///
    /// # Errors
    /// Text that cannot be read, with its position; [`FieldError::DivisionByZero`]; a size past a limit.
    pub fn element(&self, value: impl Display) -> Result<Element, FieldError> {
        text::element(&value, self)
    }

    /// Several [`element`](Self::element)s at once, such as the five coefficients of a curve.
    ///
    /// # Errors
    /// That of the first value which has one.
    pub fn elements<const N: usize>(&self, values: [impl Display; N]) -> Result<[Element; N], FieldError> {
        let mut elements = core::array::from_fn(|_| self.zero());
        for (element, value) in elements.iter_mut().zip(values) {
            *element = self.element(value)?;
        }
        Ok(elements)
    }

    /// The element whose coefficients are the digits of `n` in base p, as in Sage. Standards write the
    /// elements of a binary field in this way. [`Element::to_integer`] is the inverse.
    ///
    /// ```
    /// # use parabola_pairing::field::runtime::{FieldError, FiniteField};
    /// let k = FiniteField::binary("t^8 + t^4 + t^3 + t + 1")?;
    /// assert_eq!(k.from_integer(0x53)?, k.element("t^6 + t^4 + t + 1")?);
    /// # Ok::<(), FieldError>(())
    /// ```
    ///
    /// # Errors
    /// [`FieldError::NotAnElement`] unless 0 ≤ n < |K|; text that is not an integer.
    pub fn from_integer(&self, n: impl Display) -> Result<Element, FieldError> {
        let mut n =
            text::integer(&n)?.to_biguint().filter(|n| n < self.order()).ok_or(FieldError::NotAnElement)?;
        let mut digits = Vec::new();
        while !n.is_zero() {
            let digit;
            (n, digit) = n.div_rem(self.characteristic());
            digits.push(digit);
        }
        Ok(self.with_coefficients(&digits))
    }

    /// A uniformly random element.
    pub fn random_element(&self, rng: &mut (impl RngCore + ?Sized)) -> Element {
        random_like(&self.zero(), rng)
    }

    /// The element 0.
    pub fn zero(&self) -> Element {
        self.wrap(Words::EMPTY)
    }

    /// The element 1.
    pub fn one(&self) -> Element {
        self.wrap(self.ring().one().clone())
    }

    /// The prime p.
    pub fn characteristic(&self) -> &BigUint {
        &self.0.modulus.p
    }

    /// The degree n over Fp.
    pub fn degree(&self) -> usize {
        self.polynomial().len() - 1
    }

    /// The number of elements, pⁿ.
    pub fn order(&self) -> &BigUint {
        &self.0.modulus.order
    }

    pub(super) fn new(modulus: Modulus, variable: Option<String>) -> Self {
        let names = variable.map(|name| (name, modulus.ring.t())).into_iter().collect();
        Self(Arc::new(Definition { modulus: modulus.into(), names }))
    }

    fn of_prime(p: &BigUint) -> Result<Self, FieldError> {
        Ok(Self::new(Modulus::new(p, vec![BigUint::ZERO, BigUint::one()])?, None))
    }

    /// The same field, with more variables.
    pub(super) fn with_names(&self, more: impl Iterator<Item = (String, Element)>) -> Self {
        let more = more.filter_map(|(name, a)| Some((name, a.parts().ok()?.1.clone())));
        let names = self.0.names.iter().cloned().chain(more).collect();
        Self(Arc::new(Definition { modulus: self.0.modulus.clone(), names }))
    }

    /// The variables, the generator first.
    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.0.names.iter().map(|(name, _)| name.as_str())
    }

    /// The variables with their values.
    pub(super) fn named(&self) -> impl Iterator<Item = (&str, Element)> {
        self.0.names.iter().map(|(name, a)| (name.as_str(), self.wrap(a.clone())))
    }

    /// f, from the constant term up.
    pub(super) fn polynomial(&self) -> &[BigUint] {
        &self.0.modulus.f
    }

    /// The class of t.
    pub(super) fn generator(&self) -> Element {
        self.wrap(self.ring().t())
    }

    /// The class of a polynomial whose coefficients are less than p.
    pub(super) fn with_coefficients(&self, coefficients: &[BigUint]) -> Element {
        self.wrap(self.ring().element(coefficients))
    }

    pub(super) fn modulus(&self) -> &Modulus {
        &self.0.modulus
    }

    pub(super) fn ring(&self) -> &(dyn Quotient + 'static) {
        &*self.0.modulus.ring
    }

    pub(super) fn wrap(&self, words: Words) -> Element {
        Element::new(self.clone(), words)
    }
}

impl PartialEq for FiniteField {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.modulus == other.0.modulus
    }
}

impl Eq for FiniteField {}

fn read_prime(p: &dyn Display) -> Result<BigUint, FieldError> {
    let p = text::integer(p)?;
    Limit::MODULUS_BITS.check(p.bits())?;
    p.to_biguint().filter(is_prime).ok_or(FieldError::NotPrime)
}
