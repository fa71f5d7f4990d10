//! Extensions of a field, and the way up to them.

use alloc::format;
use alloc::string::String;
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Display};
use core::iter::successors;

use num_bigint::BigUint;
use once_cell::race::OnceBox;

use super::element::Element;
use super::error::FieldError;
use super::finite_field::FiniteField;
use super::modulus::Modulus;
use super::span::Span;
use super::subfield::least_root;
use super::text::Polynomial;
use super::tower::flatten;

/// A field K inside a field L, from [`FiniteField::extend`], [`extend_by`](FiniteField::extend_by) or
/// [`embed_in`](FiniteField::embed_in). A clone is cheap.
///
/// [`Curve::over`](crate::Curve::over) and [`Point::over`](crate::Point::over) move a curve and its points up.
///
/// ```
/// use parabola_pairing::field::runtime::FiniteField;
///
/// let k = FiniteField::extension(7, "i^2 + 1")?;
/// let up = k.extend_by("v^3 - (i + 2)")?;
/// let l = up.field();
/// assert_eq!(l.to_string(), "F7[v]/(v^6 + 3*v^3 + 5)");
/// assert_eq!(up.element(&k.element("i")?)?, l.element("v^3 - 2")?);
/// assert_eq!(up.coordinates(&l.element("v^4 + i")?)?, k.elements(["i", "i + 2", "0"])?);
/// # Ok::<(), parabola_pairing::field::runtime::FieldError>(())
/// ```
#[derive(Clone)]
pub struct Embedding {
    base: FiniteField,
    field: FiniteField,
    /// The image of the generator of K.
    u: Element,
    /// The generator of L over K.
    v: Element,
    /// The basis uⁱ·vʲ of L over Fp.
    basis: Arc<OnceBox<Span>>,
}

// An embedding never changes once it is made.
impl core::panic::UnwindSafe for Embedding {}
impl core::panic::RefUnwindSafe for Embedding {}

/// Extensions. The texts of a new field may use the variables of the old one too.
impl FiniteField {
    /// The extension of this degree. It equals the field of that [order](Self::of_order), and is embedded in as by
    /// [`embed_in`](Self::embed_in). Its variable is the first of t, u, v, w, z, z1, z2, … that is free.
    ///
    /// # Errors
    /// [`FieldError::ConstantPolynomial`] for degree 0; a size past a limit.
    pub fn extend(&self, degree: usize) -> Result<Embedding, FieldError> {
        let modulus = Modulus::least(self.characteristic(), self.degree().saturating_mul(degree))?;
        let field = Self::new(modulus, Some(self.free_name("")));
        Ok(self.embed_in(&field)?.with_names(None))
    }

    /// K\[v\]/(g), a step in a tower: Sage's `K.extension(g, 'v')`. The coefficients of `g` may use this field's
    /// variables, and its one other name is v.
    ///
    /// The new field is Fp\[v\]/(F), where F is the minimal polynomial of v. If v alone generates too little,
    /// the field is written in v + cu, under a free name, for the generator u of K and the first c that serves, in
    /// the order of [`from_integer`](Self::from_integer).
    ///
    /// # Errors
    /// As for [`extension`](Self::extension).
    pub fn extend_by(&self, g: impl Display) -> Result<Embedding, FieldError> {
        let g = Polynomial::parse(&g, self.names().collect())?;
        let tower = flatten(self, &g.monic(self)?)?;
        let (name, other) =
            if tower.is_v { (g.variable, None) } else { (self.free_name(&g.variable), Some(g.variable)) };
        let field = Self::new(tower.modulus, Some(name));
        Ok(Embedding::new(self, &field, tower.generators.map(|c| field.with_coefficients(&c)))
            .with_names(other))
    }

    /// This field Fp\[u\]/(f) inside `field`. It sends u to the root of f that is least by
    /// [`to_integer`](Element::to_integer).
    ///
    /// # Errors
    /// [`FieldError::NotASubfield`] unless the characteristics agree, and this degree divides the other.
    pub fn embed_in(&self, field: &Self) -> Result<Embedding, FieldError> {
        if self.characteristic() != field.characteristic() || !field.degree().is_multiple_of(self.degree()) {
            return Err(FieldError::NotASubfield);
        }
        Ok(Embedding::new(self, field, [least_root(self, field)?, field.generator()]))
    }

    /// A name that is neither `taken` nor one of this field's.
    fn free_name(&self, taken: &str) -> String {
        let mut names =
            ["t", "u", "v", "w", "z"].map(String::from).into_iter().chain((1..).map(|i| format!("z{i}")));
        names
            .find(|name| name != taken && self.names().all(|own| own != name))
            .expect("a field has few names")
    }
}

impl Embedding {
    fn new(base: &FiniteField, field: &FiniteField, [u, v]: [Element; 2]) -> Self {
        Self { base: base.clone(), field: field.clone(), u, v, basis: Arc::default() }
    }

    /// The same, with an L that also knows the names of K, and one for v.
    fn with_names(self, v: Option<String>) -> Self {
        let inherited = self.base.named().filter_map(|(name, a)| Some((name.into(), self.element(&a).ok()?)));
        let field = self.field.with_names(v.map(|name| (name, self.v.clone())).into_iter().chain(inherited));
        Self::new(&self.base, &field, [&self.u, &self.v].map(|a| field.zero() + a))
    }

    /// The small field K.
    pub fn base(&self) -> &FiniteField {
        &self.base
    }

    /// The large field L.
    pub fn field(&self) -> &FiniteField {
        &self.field
    }

    /// The image in L of an element of K.
    ///
    /// # Errors
    /// [`FieldError::FieldMismatch`] for an element of another field.
    pub fn element(&self, a: &Element) -> Result<Element, FieldError> {
        let coefficients = coefficients_in(&self.base, a)?;
        let constants = coefficients.chunks(1).map(|c| self.field.with_coefficients(c));
        Ok(constants.rfold(self.field.zero(), |image, c| image * &self.u + c))
    }

    /// An element of L as a polynomial over K, from the constant term up. The variable is that of the polynomial given
    /// to [`extend_by`](FiniteField::extend_by), and otherwise that of L. So the element is the image of its first
    /// coordinate if the others are zero.
    ///
    /// # Errors
    /// [`FieldError::FieldMismatch`] for an element of another field.
    pub fn coordinates(&self, a: &Element) -> Result<Vec<Element>, FieldError> {
        let (vector, n) = (coefficients_in(&self.field, a)?, self.base.degree());
        let basis = self.basis.get_or_try_init(|| {
            let mut span = Span::new(self.field.characteristic(), vector.len());
            for v_power in successors(Some(self.field.one()), |a| Some(a * &self.v)).take(vector.len() / n) {
                for monomial in successors(Some(v_power), |a| Some(a * &self.u)).take(n) {
                    span.insert(&monomial.coefficients()?);
                }
            }
            Ok(span.into())
        })?;
        Ok(basis.weights(&vector).chunks(n).map(|c| self.base.with_coefficients(c)).collect())
    }
}

impl Debug for Embedding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} in {}", self.base, self.field)
    }
}

fn coefficients_in(k: &FiniteField, a: &Element) -> Result<Vec<BigUint>, FieldError> {
    if a.field()? == k { a.coefficients() } else { Err(FieldError::FieldMismatch) }
}
