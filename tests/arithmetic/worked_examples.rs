//! Published values, typed in as a user would.

use num_bigint::BigUint;
use parabola_pairing::Curve;
use parabola_pairing::field::runtime::FiniteField;

use crate::Outcome;

/// From Sage's manual.
#[test]
fn a_binary_curve() -> Outcome {
    let k = FiniteField::binary("b^20 + b^10 + b^9 + b^7 + b^6 + b^5 + b^4 + b + 1")?;
    let powers =
        |exponents: &[u32]| k.from_integer(exponents.iter().map(|e| 1u32 << e).sum::<u32>()).unwrap();
    let curve = Curve::new(k.elements([0, 0, 1, 1, 1])?)?;
    let p = curve.point(
        powers(&[19, 18, 17, 15, 14, 10, 9, 6, 5, 4, 3, 1, 0]),
        powers(&[17, 16, 14, 13, 12, 11, 10, 9, 7, 6, 3, 2, 1]),
    )?;
    let q =
        curve.point(powers(&[19, 18, 16, 12, 10, 9, 8, 5, 3, 0]), powers(&[18, 13, 10, 8, 5, 4, 3, 1]))?;

    assert_eq!(curve.weil(41, &p, &q)?.to_string(), "b^19 + b^15 + b^9 + b^8 + b^6 + b^4 + b^3 + b^2 + 1");
    let (tate, o) = (powers(&[19, 14, 13, 12, 6, 4, 3]), curve.infinity());
    assert_eq!(curve.tate(41, &p, &q, &o)?, tate);
    assert_eq!(curve.fixed_tate(41, &p)?.tate(&q, &o)?, tate);
    Ok(())
}

/// Example 5.3.1 of Costello's "Pairings for Beginners".
#[test]
fn a_quartic_extension() -> Outcome {
    let k = FiniteField::extension(47, "u^4-4u^2+5")?;
    let curve = Curve::new(k.elements([0, 0, 0, 21, 15])?)?;
    let p = curve.point(k.element(45)?, k.element(23)?)?;
    let q = curve.point(k.element("31u^2+29")?, k.element("35u^3+11u")?)?;
    assert_eq!(curve.tate(17, &p, &q, &curve.infinity())?, k.element("33u^3+43u^2+45u+39")?);
    assert_eq!(curve.weil(17, &p, &q)?, k.element("22u^3+12u^2+32u+13")?);
    Ok(())
}

/// The constants are those of FIPS 186-4.
#[test]
fn the_base_point_of_b163_has_its_published_order() -> Outcome {
    let k = FiniteField::binary("t^163 + t^7 + t^6 + t^3 + 1")?;
    let b = k.from_integer("0x2_0a601907_b8c953ca_1481eb10_512f7874_4a3205fd")?;
    let curve = Curve::new([k.one(), k.one(), k.zero(), k.zero(), b])?;
    let g = curve.point(
        k.from_integer("0x3_f0eba162_86a2d57e_a0991168_d4994637_e8343e36")?,
        k.from_integer("0x0_d51fbc6c_71a0094f_a2cdd545_b11c5c0c_797324f1")?,
    )?;
    let n: BigUint = "5846006549323611672814742442876390689256843201587".parse()?;
    assert!(curve.mul(&n, &g)?.is_infinity());
    assert_eq!(curve.mul(n - 1u8, &g)?, curve.neg(&g)?);
    Ok(())
}
