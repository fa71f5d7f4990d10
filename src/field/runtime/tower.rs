//! K\[v\]/(g) as an extension of Fp, where K = Fp\[u\]/(f).

use alloc::vec;
use alloc::vec::Vec;
use core::iter::{once, zip};

use num_bigint::BigUint;

use super::element::Element;
use super::error::FieldError;
use super::finite_field::FiniteField;
use super::modulus::{Modulus, order};
use super::span::Span;

/// A tower, as Fp\[θ\]/(F).
pub(super) struct Flattened {
    /// F, the minimal polynomial of θ.
    pub modulus: Modulus,
    /// Whether θ is v itself.
    pub is_v: bool,
    /// u and v, as polynomials in θ.
    pub generators: [Vec<BigUint>; 2],
}

/// Takes for θ the first of v + u·`from_integer(j)`, for j = 0, 1, …, that generates the tower. `g` is monic.
///
/// In a field one of them does, because the subfields that could hold them are too few and too small.
pub(super) fn flatten(k: &FiniteField, g: &[Element]) -> Result<Flattened, FieldError> {
    let (p, lower) = (k.characteristic(), &g[..g.len() - 1]);
    let degree = k.degree() * lower.len();
    order(p, degree)?;
    let constant = |c| once(c).chain(vec![k.zero(); lower.len() - 1]).collect::<Vec<_>>();

    for (j, c) in (0u32..).map_while(|j| Some((j, k.from_integer(j).ok()? * k.generator()))) {
        let (mut span, mut power, mut rank) = (Span::new(p, degree), constant(k.one()), 0);
        while span.insert(&vector(&power)?) {
            (power, rank) = (times_v_plus(&c, &power, lower), rank + 1);
        }
        let weights = span.weights(&vector(&power)?);
        let minimal = weights[..rank].iter().map(|weight| (p - weight) % p).chain([1u8.into()]);
        // In a field, every minimal polynomial is irreducible.
        let modulus = Modulus::new(p, minimal.collect())?;
        if rank == degree {
            let (u, v) = (constant(k.generator()), times_v_plus(&k.zero(), &constant(k.one()), lower));
            let generators = [span.weights(&vector(&u)?), span.weights(&vector(&v)?)];
            return Ok(Flattened { modulus, is_v: j == 0, generators });
        }
    }
    Err(FieldError::Reducible)
}

/// a·(v + c) modulo the monic polynomial with these `lower` coefficients.
fn times_v_plus(c: &Element, a: &[Element], lower: &[Element]) -> Vec<Element> {
    let top = &a[a.len() - 1];
    let mut product: Vec<_> = zip(a, lower).map(|(a, g)| a * c - g * top).collect();
    zip(&mut product[1..], a).for_each(|(product, a)| *product += a);
    product
}

/// The coefficients over Fp of the coefficients over K.
fn vector(a: &[Element]) -> Result<Vec<BigUint>, FieldError> {
    Ok(a.iter().map(Element::coefficients).collect::<Result<Vec<_>, _>>()?.concat())
}
