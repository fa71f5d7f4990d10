//! A problem that cannot be set up gets an error that names its cause.

use parabola_pairing::field::runtime::{FieldError, FiniteField, parse_integer};
use parabola_pairing::{Curve, Error};

use crate::Outcome;

#[test]
fn extensions_that_do_not_exist() -> Outcome {
    let k = FiniteField::of_order(49)?;
    assert_eq!(k.extend(0).err(), Some(FieldError::ConstantPolynomial));
    assert_eq!(k.extend_by("t^2 + 3").err(), Some(FieldError::ConstantPolynomial));
    assert_eq!(k.extend_by("v^2 + 1").err(), Some(FieldError::Reducible));
    assert_eq!(k.extend_by("v^2 + w").err(), Some(FieldError::UnknownVariable { position: 6 }));
    for too_large in [k.extend(513), k.extend(usize::MAX), k.extend_by("v^513 + t")] {
        assert!(matches!(too_large, Err(FieldError::TooLarge { .. })));
    }
    for q in [343, 25] {
        assert_eq!(k.embed_in(&FiniteField::of_order(q)?).err(), Some(FieldError::NotASubfield));
    }
    Ok(())
}

#[test]
fn values_from_the_wrong_field() -> Outcome {
    let k = FiniteField::prime(7)?;
    let up = k.extend(2)?;
    assert_eq!(up.element(&up.field().one()), Err(FieldError::FieldMismatch));
    assert_eq!(up.coordinates(&k.one()), Err(FieldError::FieldMismatch));

    let curve = Curve::new(up.field().elements(["0", "0", "0", "0", "t"])?)?;
    assert_eq!(curve.over(&up), Err(Error::FieldMismatch));
    assert_eq!(curve.infinity().over(&up), Err(Error::FieldMismatch));
    assert_eq!(curve.points_with_x(&k.one()), Err(Error::FieldMismatch));
    assert_eq!(curve.frobenius(1, &curve.infinity()), Err(Error::NotOverSubfield));
    Ok(())
}

#[test]
fn orders_that_cannot_be() -> Outcome {
    // It has 650 points.
    let curve = Curve::new(FiniteField::prime(631)?.elements([0, 0, 0, 30, 34])?)?;
    let rng = &mut ark_std::test_rng();
    assert_eq!(curve.point_of_order(0, 650, rng), Err(Error::NotPositive));
    assert_eq!(curve.point_of_order(3, 650, rng), Err(Error::NoPointOfOrder));
    assert_eq!(curve.point_of_order(3, 651, rng), Err(Error::WrongGroupOrder));
    assert_eq!(curve.point_of_order(5, 1300, rng), Err(Error::WrongGroupOrder));
    assert_eq!(curve.order_over_extension(581, 2), Err(Error::WrongGroupOrder));
    assert_eq!(curve.embedding_degree(1), Ok(1));
    assert_eq!(curve.embedding_degree(2 * 631), Err(Error::NoEmbeddingDegree));
    assert!(matches!(curve.embedding_degree((1u128 << 127) - 1), Err(Error::OutOfRange { max: 65536, .. })));
    for degree in [0, 6554, usize::MAX] {
        assert!(matches!(curve.order_over_extension(650, degree), Err(Error::OutOfRange { max: 6553, .. })));
    }
    Ok(())
}

/// y² = x³ + x has p + 1 points, in a cyclic group.
#[test]
fn an_order_with_two_large_primes() -> Outcome {
    let [a, b, c] = ["2^89 - 1", "2^107 - 1", "1000003*1000033^2"].map(|n| parse_integer(n).unwrap());
    let order = &a * &b * &c * 168u32;
    let curve = Curve::new(FiniteField::prime(&order - 1u8)?.elements([0, 0, 0, 1, 0])?)?;
    let rng = &mut ark_std::test_rng();
    assert_eq!(curve.point_of_order(&a * b, &order, rng), Err(Error::CannotFactor));

    let m = a * c;
    let p = curve.point_of_order(&m, &order, rng)?;
    assert_eq!(
        [1, 1000003, 1000033].map(|d| curve.mul(&m / d, &p).unwrap().is_infinity()),
        [true, false, false]
    );
    Ok(())
}
