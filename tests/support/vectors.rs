//! Reads other projects' test vectors. They are not in this repository: `PARABOLA_VECTORS` names their
//! folder, and `vectors/README.md` lists its files.
#![allow(dead_code, reason = "each test uses its own part")]

use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::{Field, PrimeField, Zero};
use num_bigint::BigUint;
use serde_json::Value;

pub fn read(name: &str) -> Value {
    let folder = std::env::var("PARABOLA_VECTORS").expect("PARABOLA_VECTORS names the vectors' folder");
    serde_json::from_slice(&std::fs::read(format!("{folder}/{name}.json")).unwrap()).unwrap()
}

pub fn cases(list: &Value, count: usize) -> &[Value] {
    assert_eq!(list.as_array().unwrap().len(), count);
    list.as_array().unwrap()
}

pub fn bytes(hex: &Value) -> Vec<u8> {
    let hex = hex.as_str().unwrap().trim_start_matches("0x");
    (0..hex.len()).step_by(2).map(|i| u8::from_str_radix(&hex[i..i + 2], 16).unwrap()).collect()
}

/// A canonical big-endian element.
pub fn element<F: PrimeField>(bytes: &[u8]) -> Option<F> {
    Some(BigUint::from_bytes_be(bytes)).filter(|x| *x < F::MODULUS.into()).map(F::from)
}

/// The unchecked point with these coordinates in Fp. Zeros stand for the identity.
pub fn point<C: SWCurveConfig>(words: &[<C::BaseField as Field>::BasePrimeField]) -> Affine<C> {
    let (x, y) = words.split_at(words.len() / 2);
    let [x, y] = [x, y].map(|c| C::BaseField::from_base_prime_field_elems(c.iter().copied()).unwrap());
    if x.is_zero() && y.is_zero() { Affine::identity() } else { Affine::new_unchecked(x, y) }
}

/// The decimal numbers in nested lists, in order.
pub fn numbers<F: PrimeField>(value: &Value) -> Vec<F> {
    match value {
        Value::Array(items) => items.iter().flat_map(numbers).collect(),
        _ => vec![value.as_str().unwrap().parse().ok().unwrap()],
    }
}

/// An element as RFC 9380 writes it: its hexadecimal coefficients, with commas between them.
pub fn coordinate<F: Field>(text: &Value) -> F {
    let words = text.as_str().unwrap().split(',').map(|word| element(&bytes(&word.into())).unwrap());
    F::from_base_prime_field_elems(words).unwrap()
}
