//! Bad input to a run-time field gets an error that names its cause.

use std::fmt;

use parabola_pairing::field::runtime::{FieldError, FiniteField, parse_integer};
use parabola_pairing::{Curve, Error};

use crate::Outcome;

#[test]
fn composite_moduli() {
    // Among them: Carmichael's 561, a strong pseudoprime to the first 12 prime bases, and the square of a
    // Wieferich prime, which is one to base 2.
    for n in ["0", "1", "-7", "4", "561", "318665857834031151167461", "3511^2", "2^128 + 1", "2^4096 - 1"] {
        assert_eq!(FiniteField::prime(n), Err(FieldError::NotPrime), "{n}");
        assert_eq!(FiniteField::extension(n, "t^2 + 1"), Err(FieldError::NotPrime), "{n}");
    }
}

#[test]
fn polynomials_that_make_no_field() {
    assert_eq!(FiniteField::extension("2^255 - 19", "t^2 + 1"), Err(FieldError::Reducible));
    assert_eq!(FiniteField::binary("t^163 + t + 1"), Err(FieldError::Reducible));
    for f in ["0", "3", "5t + 1", "t - t"] {
        assert_eq!(FiniteField::extension(5, f), Err(FieldError::ConstantPolynomial), "{f}");
    }
}

#[test]
fn unreadable_text() -> Outcome {
    let k = FiniteField::extension(23, "i^2 + 1")?;
    for (text, position) in [("", 0), ("1 +", 3), ("1.5", 1), ("i^", 2), ("()", 1), ("1 2", 2), ("0x", 2)] {
        assert_eq!(k.element(text), Err(FieldError::Syntax { position }), "{text}");
    }
    assert_eq!(k.element("1 + j"), Err(FieldError::UnknownVariable { position: 4 }));
    assert_eq!(FiniteField::prime("p"), Err(FieldError::UnknownVariable { position: 0 }));
    assert_eq!(FiniteField::binary("x^2 + y"), Err(FieldError::UnknownVariable { position: 6 }));
    Ok(())
}

#[test]
fn values_that_do_not_exist() -> Outcome {
    for k in
        [FiniteField::prime(7)?, FiniteField::extension(3, "t^2 + 1")?, FiniteField::binary("t^3 + t + 1")?]
    {
        assert_eq!(k.zero().inverse(), Err(FieldError::DivisionByZero));
        assert_eq!(k.zero().pow(-1), Err(FieldError::DivisionByZero));
        assert_eq!(k.zero().pow(0)?, k.one());
        assert_eq!(k.from_integer(k.order()), Err(FieldError::NotAnElement));
        assert_eq!(k.from_integer(-1), Err(FieldError::NotAnElement));
    }
    Ok(())
}

#[test]
fn elements_of_different_fields() -> Outcome {
    let (k, l) = (FiniteField::prime(7)?, FiniteField::prime(11)?);
    assert_ne!(k.zero(), l.zero());
    let mixed = (k.one() + l.one()) * k.zero();
    assert_eq!(mixed.to_integer(), Err(FieldError::FieldMismatch));
    assert_ne!(mixed, k.one() + l.one());
    assert!(!mixed.is_zero());

    assert_eq!(Curve::new([k.zero(), k.zero(), k.zero(), l.one(), k.one()]), Err(Error::FieldMismatch));
    assert_eq!(Curve::new([(); 5].map(|()| mixed.clone())), Err(Error::FieldMismatch));
    let (over_k, over_l) =
        (Curve::new(k.elements([0, 0, 0, 0, 1])?)?, Curve::new(l.elements([0, 0, 0, 0, 1])?)?);
    assert_eq!(over_k.point(k.zero(), l.one()), Err(Error::FieldMismatch));
    assert_eq!(over_k.point(mixed, k.one()), Err(Error::FieldMismatch));
    let (p, q) = (over_k.point(k.zero(), k.one())?, over_l.point(l.zero(), l.one())?);
    assert_eq!(over_k.weil(3, &p, &q), Err(Error::WrongCurve));
    Ok(())
}

/// Were a limit missing, most of these would exhaust the memory or never return.
#[test]
fn sizes_past_the_limits() -> Outcome {
    fn limit<T: fmt::Debug>(result: Result<T, FieldError>) -> usize {
        let Err(FieldError::TooLarge { limit, .. }) = result else { panic!("{result:?}") };
        limit
    }
    struct Endless;
    impl fmt::Display for Endless {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            loop {
                f.write_str("11111111")?;
            }
        }
    }
    assert_eq!(limit(FiniteField::prime("2^4096 + 1761")), 4096);
    assert_eq!(limit(FiniteField::prime("9^99999999999999999999999")), 32768);
    assert_eq!(limit(FiniteField::prime(Endless)), 131072);
    assert_eq!(limit(FiniteField::extension("2^127 - 1", "t^300 + t + 1")), 32768);
    assert_eq!(limit(FiniteField::extension(3, "t^1025 + t + 1")), 1024);
    assert_eq!(limit(FiniteField::binary("t^8193 + t + 1")), 8192);
    let k = FiniteField::binary("t^2 + t + 1")?;
    assert_eq!(limit(FiniteField::binary("t^99999999999999999999999")), 8192);
    assert_eq!(limit(FiniteField::binary("t^8192*t - t^8192*t")), 8192);
    assert_eq!(limit(FiniteField::extension(65537, "(t + 1)^8192")), 1 << 20);
    assert_eq!(limit(FiniteField::of_order("2^8193")), 8192);
    assert_eq!(limit(FiniteField::of_order("(2^127 - 1)^250 * (2^89 - 1)")), 4096);
    assert_eq!(limit(k.element("t^9^9^9")), 32768);
    assert_eq!(limit(k.element("t^2^32767 + ".repeat(17) + "1")), 1 << 19);
    assert_eq!(limit(parse_integer("2^20000 * 2^20000 / 2^20000")), 32768);
    for opening in ["(", "-", "2^", "Mod(", "Mod(1,"] {
        assert_eq!(limit(k.element(opening.repeat(10_000))), 64);
    }
    assert_eq!(k.element(format!("{}t{}", "(".repeat(64), ")".repeat(64)))?, k.element("t")?);
    assert_eq!(k.element("t*".repeat(60_000) + "1")?, k.one());
    assert_eq!(k.element("t^8192")?, k.element("t + 1")?);
    assert_eq!(limit(k.one().pow(num_bigint::BigUint::from(1u8) << 65536)), 65536);
    Ok(())
}
