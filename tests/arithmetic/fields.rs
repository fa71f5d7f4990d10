//! Run-time fields are fields, and read what people type.

use num_bigint::BigUint;
use parabola_pairing::field::runtime::FiniteField;

use crate::Outcome;

/// Carries go wrong at the ends of the range, with a prime that fills its words or barely enters the last.
#[test]
fn boundary_operands_agree_with_big_integers() -> Outcome {
    for p in [
        "2",
        "3",
        "2^64 - 59",
        "2^64 + 13",
        "2^128 - 159",
        "2^255 - 19",
        "2^256 - 189",
        "2^521 - 1",
        "2^1024 - 105",
    ] {
        let k = FiniteField::prime(p)?;
        let p = k.characteristic();
        // Wide elements are kept times 2^(bits of the width + 64), so the quotients by it have extreme words.
        let radix = BigUint::from(1u8) << (p.bits().next_multiple_of(64) + 64);
        let unscale = radix.modinv(p).unwrap_or_default();
        let ends = [0u8.into(), 1u8.into(), p >> 1, (p >> 1) + 1u8, p - 2u8, p - 1u8];
        let values: Vec<BigUint> = ends.iter().flat_map(|a| [a % p, a * &unscale % p]).collect();
        for a in &values {
            let x = k.element(a)?;
            assert_eq!(x.inverse().and_then(|x| x.to_integer()).ok(), a.modinv(p));
            for b in &values {
                let y = k.element(b)?;
                let ours = [&x + &y, &x - &y, &x * &y].map(|z| z.to_integer().unwrap());
                assert_eq!(ours, [(a + b) % p, (a + p - b) % p, a * b % p], "{a} and {b} modulo {p}");
            }
        }
    }
    Ok(())
}

/// The counts of monic irreducible polynomials are OEIS A001037, A027376 and A001692.
#[test]
fn exactly_the_irreducible_polynomials_make_fields() {
    let counts: [(u32, &[usize]); 3] =
        [(2, &[2, 1, 2, 3, 6, 9, 18, 30, 56, 99]), (3, &[3, 3, 8, 18, 48, 116]), (5, &[5, 10, 40, 150])];
    for (p, counts) in counts {
        for (n, &count) in (1..).zip(counts) {
            let lower = |digits: u32| (0..n).map(move |i| format!("+{}t^{i}", digits / p.pow(i) % p));
            let all = (0..p.pow(n)).map(|digits| format!("t^{n}{}", lower(digits).collect::<String>()));
            assert_eq!(all.filter(|f| FiniteField::extension(p, f).is_ok()).count(), count, "{p}^{n}");
        }
    }
}

#[test]
fn spellings_of_one_element_agree() -> Outcome {
    let k = FiniteField::extension(23, "i^2 + 1")?;
    for text in
        ["15*i + 11", "11+15i", " -8 i − 12 ", "0xF*i + 0x22", "8*i**3 + 11", "3*i*5 - 2^2*3", "1_5i + 11"]
    {
        assert_eq!(k.element(text)?.coefficients()?, [11u8.into(), 15u8.into()], "{text}");
    }
    Ok(())
}

#[test]
fn a_field_is_its_prime_and_its_monic_polynomial() -> Outcome {
    let (k, l) =
        (FiniteField::extension(23, "i^2 + 1")?, FiniteField::extension("0x17", "23z^3 + 2z^2 + 25")?);
    assert_eq!((l.to_string(), l.degree(), l.order()), ("F23[z]/(z^2 + 1)".into(), 2, &529u32.into()));
    assert_eq!(k.element("i")? * l.element("z")?, -k.one());
    assert_ne!(k, FiniteField::extension(23, "i^2 + 2")?);
    Ok(())
}
