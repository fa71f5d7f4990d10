//! Each refusal names its cause.

use num_bigint::{BigInt, BigUint};
use parabola_pairing::chain::Chain;
use parabola_pairing::field::runtime::FiniteField;
use parabola_pairing::miller::Miller;
use parabola_pairing::{Curve, Error, Point};

use crate::chains::{MAX_BITS, limit};
use crate::tiny::F13;

fn curve(coefficients: [i64; 5]) -> Curve<F13> {
    Curve::new(coefficients.map(F13::from)).unwrap()
}

/// A point of order 9 on y² = x³ + 3x + 8.
fn point() -> Point<F13> {
    curve([0, 0, 0, 3, 8]).point(1.into(), 5.into()).unwrap()
}

/// A cubic of this form has at most one singular point, so that point is rational and a search finds it.
#[test]
fn exactly_the_singular_curves_are_refused() {
    for p in [2, 3, 5, 7i64] {
        let field = FiniteField::prime(p).unwrap();
        for n in 0..p.pow(5) {
            let a @ [a1, a2, a3, a4, a6] = [0, 1, 2, 3, 4].map(|i| n / p.pow(i) % p);
            let singular = (0..p * p).map(|xy| (xy / p, xy % p)).any(|(x, y)| {
                let equation = y * y + a1 * x * y + a3 * y - x * x * x - a2 * x * x - a4 * x - a6;
                let gradient = [a1 * y - 3 * x * x - 2 * a2 * x - a4, 2 * y + a1 * x + a3];
                equation % p == 0 && gradient.map(|d| d % p) == [0, 0]
            });
            let refusal = Curve::new(field.elements(a).unwrap()).err();
            assert_eq!(refusal, singular.then_some(Error::SingularCurve), "{a:?} modulo {p}");
        }
    }
}

#[test]
fn a_point_of_another_curve_is_refused_in_every_position() {
    let (p, e) = (&point(), curve([0, 0, 0, 3, 8]));
    assert!(e.double(p).is_ok(), "a curve made twice is the same curve");

    // The other curve passes through (1, 5) too.
    let other = curve([0, 0, 0, 4, 7]);
    let (chain, o) = (Chain::naf(9).unwrap(), &e.infinity());
    let (miller, fixed) = (Miller::new(chain.clone()), e.fixed_tate(3, o).unwrap());
    for x in &[other.point(1.into(), 5.into()).unwrap(), other.infinity()] {
        assert!(x != p && x != o);
        let mut points = vec![e.neg(x), e.double(x), e.triple(x), e.mul(0, x), e.mul_by_chain(&chain, x)];
        for operation in [Curve::add, Curve::sub, Curve::double_add, Curve::double_sub, Curve::triple_add] {
            points.extend([operation(&e, x, p), operation(&e, p, x)]);
        }
        assert!(points.iter().all(|result| *result == Err(Error::WrongCurve)), "{points:?}");

        let values = [
            [e.weil(9, x, p), e.weil(9, p, x), e.tate(3, x, p, o), e.tate(3, o, x, o)],
            [e.tate(3, o, p, x), fixed.tate(x, o), fixed.tate(p, x), miller.f(p, x)],
            [miller.h(o, p, x), miller.record(p).f(x), miller.record(o).h(x, p), miller.record(o).h(p, x)],
        ];
        assert!(values.iter().flatten().all(|result| *result == Err(Error::WrongCurve)), "{values:?}");
        assert_eq!(e.fixed_tate(3, x).err(), Some(Error::WrongCurve));

        let second = Error::Item { index: 1, cause: Box::new(Error::WrongCurve) };
        assert_eq!(fixed.tate_many(&[(p, o), (p, x), (x, x)]), Err(second.clone()));
        assert_eq!(e.multi_mul(&[(1, p), (1, x)]), Err(second));
    }
}

#[test]
fn curves_that_differ_in_one_coefficient_are_different() {
    let e = curve([0, 0, 0, 3, 8]);
    for other in [[1, 0, 0, 3, 8], [0, 1, 0, 3, 8], [0, 0, 1, 3, 8], [0, 0, 0, 1, 8], [0, 0, 0, 3, 1]] {
        assert_eq!(e.double(&curve(other).infinity()), Err(Error::WrongCurve), "{other:?}");
    }
}

#[test]
fn elements_of_different_fields_do_not_mix() {
    let [f7, f13] = [7, 13].map(|p| FiniteField::prime(p).unwrap());
    let [e7, e13] = [&f7, &f13].map(|k| Curve::new(k.elements([0, 0, 0, 0, 1]).unwrap()).unwrap());
    for i in 0..5 {
        let mut coefficients = e7.coefficients().clone();
        coefficients[i] = f13.one();
        assert_eq!(Curve::new(coefficients), Err(Error::FieldMismatch));
    }
    assert_eq!(e7.point(f13.zero(), f7.one()), Err(Error::FieldMismatch));
    assert_eq!(e7.point(f7.zero(), f13.one()), Err(Error::FieldMismatch));
    assert_eq!(e7.double(&e13.point(f13.zero(), f13.one()).unwrap()), Err(Error::WrongCurve));
}

#[test]
fn an_order_must_be_positive() {
    let p = &point();
    for m in [0, -9] {
        assert_eq!(p.curve().weil(m, p, p), Err(Error::NotPositive));
        assert_eq!(p.curve().tate(m, p, p, p), Err(Error::NotPositive));
        assert_eq!(p.curve().fixed_tate(m, p).err(), Some(Error::NotPositive));
        assert_eq!(Chain::binary(m), Err(Error::NotPositive));
    }
}

#[test]
fn sizes_past_the_limits() {
    let (p, e) = (&point(), curve([0, 0, 0, 3, 8]));
    assert_eq!(e.weil(BigUint::from(9u8) << (MAX_BITS - 4), p, p), Ok(1.into()));

    let too_large = BigUint::from(9u8) << (MAX_BITS - 3);
    assert_eq!(limit(e.weil(&too_large, p, p)), Some(MAX_BITS));
    assert_eq!(limit(e.tate(&too_large, p, p, p)), Some(MAX_BITS));
    assert_eq!(limit(e.mul(-BigInt::from(too_large), p)), Some(MAX_BITS));
    assert_eq!(e.multi_mul(&[(1, p); 10]).as_ref(), Ok(p));
    assert_eq!(limit(e.multi_mul(&[(1, p); 11])), Some(10));
}

#[test]
fn each_message_names_its_cause() {
    for (error, words) in [
        (Error::NotOnCurve, "not on the curve"),
        (Error::WrongCurve, "another curve"),
        (Error::SingularCurve, "singular"),
        (Error::FieldMismatch, "different fields"),
        (Error::NotPositive, "positive"),
        (Error::NotTorsion, "order does not divide m"),
        (Error::NoRootsOfUnity, "divide the field's size minus 1"),
        (Error::ChainMissesTarget, "target"),
        (Error::ZeroOrPole, "zero or a pole"),
        (Error::WrongGroupOrder, "number of points"),
        (Error::WrongTrace, "trace"),
        (Error::NoPointOfOrder, "no point of order m"),
        (Error::CannotFactor, "prime factors"),
        (Error::NoEmbeddingDegree, "characteristic divides"),
        (Error::NotOverSubfield, "subfield"),
        (Error::NotInG1, "G1"),
        (Error::NotInG2, "G2"),
        (Error::LengthMismatch { left: 2, right: 3 }, "2 and 3"),
    ] {
        assert!(error.to_string().contains(words), "{error:?}: {error}");
    }
}
