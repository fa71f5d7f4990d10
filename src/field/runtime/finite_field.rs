//! A finite field, and the ways to make its elements.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display};

use crypto_bigint::Word;
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Pow, Zero};

use super::binary::BinaryRing;
use super::element::Element;
use super::error::{FieldError, Limit};
use super::odd::OddRing;
use super::parse::{self, Variable};
use super::primality::is_prime;
use super::ring::Ring;

/// A finite field chosen at run time: Fp, or Fp\[t\]/(f) for any prime p, 2 included.
///
/// Numbers and polynomials are given as anything that prints as one: `23`, a `BigUint`, `"2^255 - 19"`,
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
    p: BigUint,
    /// Monic, from the constant term up.
    f: Vec<BigUint>,
    /// `None` for a field made by [`FiniteField::prime`].
    variable: Option<String>,
    order: BigUint,
    ring: Box<dyn Ring>,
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
        Self::quotient(read_prime(&p)?, &[BigInt::ZERO, BigInt::one()], None)
    }

    /// The field Fp\[t\]/(f), whose generator takes its name from `f`: Sage's `GF(p^n, 't', modulus=f)`.
    ///
    /// # Errors
    /// As for [`prime`](Self::prime), and [`FieldError::Reducible`] or [`FieldError::ConstantPolynomial`].
    pub fn extension(p: impl Display, f: impl Display) -> Result<Self, FieldError> {
        let f = parse::polynomial(&f, Variable::Any)?;
        Self::quotient(read_prime(&p)?, &f.coefficients, f.variable)
    }

    /// The binary field GF(2ᵐ) = F2\[t\]/(f). It is short for `extension(2, f)`.
    ///
    /// # Errors
    /// As for [`extension`](Self::extension).
    pub fn binary(f: impl Display) -> Result<Self, FieldError> {
        Self::extension(2, f)
    }

    fn quotient(p: BigUint, f: &[BigInt], variable: Option<String>) -> Result<Self, FieldError> {
        let f = monic(f, &p).ok_or(FieldError::ConstantPolynomial)?;
        let degree = f.len() - 1;
        // A lower bound first, so that the order is refused before it is computed.
        Limit::ORDER_BITS.check((p.bits() - 1) * degree as u64)?;
        let order = Pow::pow(&p, degree);
        Limit::ORDER_BITS.check(order.bits())?;

        let ring: Box<dyn Ring> = if p.is_even() {
            Box::new(BinaryRing::new(&f))
        } else {
            Limit::ODD_DEGREE.check(degree)?;
            Box::new(OddRing::new(&p, &f).ok_or(FieldError::NotPrime)?)
        };
        if !ring.is_field(degree) {
            return Err(FieldError::Reducible);
        }
        Ok(Self(Arc::new(Definition { p, f, variable, order, ring })))
    }

    /// The class of an integer, or of a polynomial in the field's variable: Sage's `k(value)`.
    ///
    /// An integer is taken modulo p. For the hexadecimal constants of a binary curve, use
    /// [`from_integer`](Self::from_integer).
    ///
    /// # Errors
    /// [`FieldError::Syntax`], [`FieldError::UnknownVariable`], or a size past a limit.
    pub fn element(&self, value: impl Display) -> Result<Element, FieldError> {
        let variable = self.variable().map_or(Variable::None, Variable::Named);
        let polynomial = parse::polynomial(&value, variable)?;
        Ok(self.wrap(self.ring().element(&residues(&polynomial.coefficients, &self.0.p))))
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
            parse::integer(&n)?.to_biguint().filter(|n| n < self.order()).ok_or(FieldError::NotAnElement)?;
        let mut digits = Vec::new();
        while !n.is_zero() {
            let digit;
            (n, digit) = n.div_rem(&self.0.p);
            digits.push(digit);
        }
        Ok(self.wrap(self.ring().element(&digits)))
    }

    /// The element 0.
    pub fn zero(&self) -> Element {
        self.wrap(self.ring().element(&[]))
    }

    /// The element 1.
    pub fn one(&self) -> Element {
        self.wrap(self.ring().one())
    }

    /// The prime p.
    pub fn characteristic(&self) -> &BigUint {
        &self.0.p
    }

    /// The degree n over Fp.
    pub fn degree(&self) -> usize {
        self.0.f.len() - 1
    }

    /// The number of elements, pⁿ.
    pub fn order(&self) -> &BigUint {
        &self.0.order
    }

    pub(super) fn ring(&self) -> &dyn Ring {
        &*self.0.ring
    }

    pub(super) fn wrap(&self, words: Vec<Word>) -> Element {
        Element::new(self.clone(), words)
    }

    fn variable(&self) -> Option<&str> {
        self.0.variable.as_deref()
    }

    /// Prints a polynomial in the field's variable, as Sage and PARI do.
    pub(super) fn print(&self, coefficients: &[BigUint], f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let t = self.variable().unwrap_or_default();
        let mut separator = "";
        for (degree, c) in coefficients.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
            match (degree, c.is_one()) {
                (0, _) => write!(f, "{separator}{c}"),
                (1, true) => write!(f, "{separator}{t}"),
                (1, false) => write!(f, "{separator}{c}*{t}"),
                (_, true) => write!(f, "{separator}{t}^{degree}"),
                (_, false) => write!(f, "{separator}{c}*{t}^{degree}"),
            }?;
            separator = " + ";
        }
        if separator.is_empty() { f.write_str("0") } else { Ok(()) }
    }
}

impl PartialEq for FiniteField {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || (&self.0.p, &self.0.f) == (&other.0.p, &other.0.f)
    }
}

impl Eq for FiniteField {}

/// `F23`, or `F23[i]/(i^2 + 1)`.
impl Display for FiniteField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "F{}", self.0.p)?;
        let Some(t) = self.variable() else { return Ok(()) };
        write!(f, "[{t}]/(")?;
        self.print(&self.0.f, f)?;
        f.write_str(")")
    }
}

impl Debug for FiniteField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

fn read_prime(p: &dyn Display) -> Result<BigUint, FieldError> {
    let p = parse::integer(p)?;
    Limit::MODULUS_BITS.check(p.bits())?;
    p.to_biguint().filter(is_prime).ok_or(FieldError::NotPrime)
}

fn residues(integers: &[BigInt], p: &BigUint) -> Vec<BigUint> {
    let p = BigInt::from(p.clone());
    integers.iter().map(|integer| integer.mod_floor(&p).into_parts().1).collect()
}

/// f modulo p, divided by its leading coefficient. `None` if it is constant.
fn monic(f: &[BigInt], p: &BigUint) -> Option<Vec<BigUint>> {
    let f = residues(f, p);
    let degree = f.iter().rposition(|c| !c.is_zero()).filter(|&degree| degree > 0)?;
    let reciprocal = f[degree].modinv(p)?;
    Some(f[..=degree].iter().map(|c| c * &reciprocal % p).collect())
}
