//! Text that is pasted from a book, a standard, Sage or PARI means what its plain form does, or is refused.

use std::fmt::Debug;

use num_bigint::BigInt;
use parabola_pairing::field::runtime::{FieldError, FiniteField, parse_integer};

use crate::Outcome;

#[test]
fn elements() -> Outcome {
    let k = FiniteField::extension(7, "i^2 + 1")?;
    for (expected, texts) in [
        (
            "2*i + 2",
            &["2*(i + 1)", "2(i + 1)", "(i + 1) × 2", "[i + 1]·2", "2 \\cdot {1 + 𝑖}", "２（ｉ＋１）"][..],
        ),
        ("4*i + 4", &["(1+i)/2", "1/2*i + 1÷2", "1/(1 – i)", "(1 − i)⁻¹"]),
        (
            "4",
            &[
                "1/2", "2^-1", "2^(-1)", "2**-1", "2^{-1}", "2⁻¹", "2ˆ2", "(-2)^2", "-2^2 + 1", "0b100",
                "0o13",
            ],
        ),
        ("2", &["3 + -1", "3 - +1", "1 - -1", "-2*-1", "(1 + i)(1 - i)", "8/2/2", "\u{feff}2\u{a0}"]),
        ("i", &["i^8193", "i^(2^100 + 1)", "i⁸¹⁹³", "-i^-1", "i^3^2", "0b1i", "0x1 i", "i(i^2 + 2)"]),
        ("3", &["Mod(3,7)", "Mod(10, 2^3 - 1)", "Mod(Mod(3, 7), Mod(1, 7)*i^2 + Mod(1, 7))"]),
        ("0", &["0^(48*2^70)", "0i"]),
    ] {
        for text in texts {
            assert_eq!(k.element(text)?.to_string(), expected, "{text}");
        }
    }
    Ok(())
}

#[test]
fn moduli() -> Outcome {
    for (p, text, expected) in [
        (7, "i²+1", "F7[i]/(i^2 + 1)"),
        (7, "iˆ2+1", "F7[i]/(i^2 + 1)"),
        (43, "v⁶ + 6", "F43[v]/(v^6 + 6)"),
        (7, "Mod(1, 7)*x^2 + Mod(1, 7)*x + Mod(6, 7)", "F7[x]/(x^2 + x + 6)"),
        (7, "x^2 + 0x + 1", "F7[x]/(x^2 + 1)"),
        (7, "0x^3 + 1 + x^2", "F7[x]/(x^2 + 1)"),
        (7, "b^2 + 0b + 1", "F7[b]/(b^2 + 1)"),
        (7, "(x + 1)^2/2 - x", "F7[x]/(x^2 + 1)"),
        (7, "(x^5 - 1)/(x - 1)", "F7[x]/(x^4 + x^3 + x^2 + x + 1)"),
        (7, "α₁² + 1", "F7[α₁]/(α₁^2 + 1)"),
        (7, "z2^2 + 6*z2 + 3", "F7[z2]/(z2^2 + 6*z2 + 3)"),
        (7, "x2^1 + 1", "F7[x2]/(x2 + 1)"),
        (7, "0x1 a^2 + 0x1d a + 6", "F7[a]/(a^2 + a + 6)"),
        (7, "0x1000 000e + t^2", "F7[t]/(t^2 + 2)"),
    ] {
        let found = FiniteField::extension(p, text).map(|k| k.to_string());
        assert_eq!(found.as_deref(), Ok(expected), "{text}");
    }
    Ok(())
}

/// The values are PARI's.
#[test]
fn primes() -> Outcome {
    let p256 = [
        "2^224*(2^32-1)+2^192+2^96-1",
        "2²²⁴(2³² – 1) + 2¹⁹² + 2⁹⁶ – 1",
        "FFFFFFFF 00000001 00000000 00000000\n  00000000 FFFFFFFF FFFFFFFF FFFFFFFF",
        "0xffffffff00000001 0000000000000000 00000000ffffffff ffffffffffffffff",
    ];
    for (expected, texts) in [
        ("115792089210356248762697446949407573530086143415290314195533631308867097853951", &p256[..]),
        (
            "57896044618658097711785492504343953926634992332820282019728792003956564819949",
            &["2^{255}-19", "2²⁵⁵ − 19"],
        ),
        (
            "24439423661345221551909145011457493619085780243761596511325807336205221239331976725970216671828618445898719026692884939342314733567",
            &["2^216·3^137 - 1", "2²¹⁶ × 3¹³⁷ − 1"],
        ),
        ("547", &["(3^7 + 1)/4", "0b10_0010_0011", "(-1)^-3 + 548"]),
    ] {
        for text in texts {
            assert_eq!(FiniteField::prime(text)?.characteristic().to_string(), expected, "{text}");
        }
    }
    assert_eq!(parse_integer("-2^2^3")?, BigInt::from(-256));
    Ok(())
}

#[test]
fn text_with_two_readings() -> Outcome {
    fn place<T: Debug>(result: Result<T, FieldError>) -> usize {
        let Err(FieldError::Ambiguous { position, .. }) = result else { panic!("{result:?}") };
        position
    }
    let k = FiniteField::extension(7, "a^2 + 1")?;
    assert_eq!(place(k.element("1/2a")), 3);
    assert_eq!(place(k.element("1/2(a + 1)")), 3);
    assert_eq!(place(k.element("0x12 34 a")), 8);
    assert_eq!(place(parse_integer(" 12345678 00000001")), 1);
    // A copy from a page can lose its superscripts.
    assert_eq!(place(FiniteField::extension(7, "1 + x2")), 4);
    Ok(())
}

#[test]
fn text_without_a_value() -> Outcome {
    let k = FiniteField::extension(7, "i^2 + 1")?;
    for (text, position) in
        [("(i", 2), ("(i]", 2), ("i)", 1), ("(i)2", 3), ("i²^3", 3), ("i⁻", 1), ("0b12", 3), ("Mod(1)", 5)]
    {
        assert_eq!(k.element(text), Err(FieldError::Syntax { position }), "{text}");
    }
    for text in ["iⁿ + 1", "i½ + 1", "iᵖ + 1"] {
        assert_eq!(FiniteField::extension(7, text), Err(FieldError::Syntax { position: 1 }), "{text}");
    }
    for text in ["Mod(3, 11)", "Mod(3, 14)", "Mod(3, 0)", "Mod(i, i^2 + 2)"] {
        assert_eq!(k.element(text), Err(FieldError::WrongModulus { position: 7 }), "{text}");
    }
    assert_eq!(FiniteField::extension(7, "Mod(1, 5)*x^2 + 1"), Err(FieldError::WrongModulus { position: 7 }));
    assert_eq!(parse_integer("Mod(3, 7)"), Err(FieldError::WrongModulus { position: 7 }));
    assert_eq!(k.element("2^i"), Err(FieldError::UnknownVariable { position: 2 }));
    assert_eq!(k.element("i^(1/2)"), Err(FieldError::Inexact { position: 4 }));
    assert_eq!(parse_integer("2^-1"), Err(FieldError::Inexact { position: 1 }));
    assert_eq!(FiniteField::extension(7, "x^2 + 1/x"), Err(FieldError::Inexact { position: 7 }));
    for error in [k.element("1/7").err(), k.element("0^-1").err(), parse_integer("1/0").err()] {
        assert_eq!(error, Some(FieldError::DivisionByZero));
    }
    assert!(FiniteField::prime(49).unwrap_err().to_string().contains("FiniteField::of_order"));
    Ok(())
}
