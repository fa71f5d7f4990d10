//! Any text gives an error or a field, and what is accepted obeys the laws of a finite field.
//!
//! The input is `p;f;a;b`.
#![no_main]

use libfuzzer_sys::fuzz_target;
use parabola_pairing::field::runtime::{Element, FieldError, FiniteField};

fn check(k: &FiniteField, a: &Element, b: &Element) -> Result<(), FieldError> {
    assert_eq!(&k.element(a)?, a);
    assert_eq!(&k.from_integer(a.to_integer()?)?, a);
    assert_eq!((a + b) * (a - b), a.pow(2)? - b * b);
    match b.inverse() {
        Ok(inverse) => assert_eq!(&(a * b * inverse), a),
        Err(error) => assert!(b.is_zero() && error == FieldError::DivisionByZero),
    }
    // Fermat's theorem would expose a composite p or a reducible f. It is slow in a large field.
    if k.order().bits() <= 256 {
        assert_eq!(&a.pow(k.order())?, a);
    }
    Ok(())
}

fuzz_target!(|text: &str| {
    let mut parts = text.split(';');
    let [p, f, a, b] = [(); 4].map(|()| parts.next().unwrap_or_default());
    let Ok(k) = (if f.is_empty() { FiniteField::prime(p) } else { FiniteField::extension(p, f) }) else {
        return;
    };
    if let (Ok(a), Ok(b)) = (k.element(a), k.from_integer(b).or_else(|_| k.element(b))) {
        check(&k, &a, &b).unwrap();
    }
});
