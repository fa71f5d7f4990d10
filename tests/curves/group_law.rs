//! The group law and scalar multiplication agree with PARI's table of sums, at every pair of points.

use parabola_pairing::field::Field;
use parabola_pairing::{Error, Point};

use crate::chains::every_method;
use crate::tiny::Tiny;

#[test]
fn a_curve_accepts_exactly_its_points() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        let mut found = vec![tiny.curve.infinity()];
        for x in &tiny.elements {
            for y in &tiny.elements {
                match tiny.curve.point(x.clone(), y.clone()) {
                    Ok(p) => found.push(p),
                    Err(error) => assert_eq!(error, Error::NotOnCurve),
                }
            }
        }
        assert_eq!(found, tiny.points);
    }
    on_every_curve!(check);
}

/// The other tests rely on this.
#[test]
fn a_point_equals_only_itself() {
    for tiny in crate::tiny::over_f13() {
        for (i, j) in tiny.pairs() {
            assert_eq!(tiny.points[i] == tiny.points[j], i == j);
        }
    }
}

#[test]
fn every_operation_of_table_1() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        let curve = &tiny.curve;
        for (i, j) in tiny.pairs() {
            let (p, q) = (&tiny.points[i], &tiny.points[j]);
            for (result, a, b) in [
                (curve.neg(p), -1, 0),
                (curve.double(p), 2, 0),
                (curve.triple(p), 3, 0),
                (curve.add(p, q), 1, 1),
                (curve.sub(p, q), 1, -1),
                (curve.double_add(p, q), 2, 1),
                (curve.double_sub(p, q), 2, -1),
                (curve.triple_add(p, q), 3, 1),
                (curve.triple_sub(p, q), 3, -1),
            ] {
                let expected = &tiny.points[tiny.combination(a, i, b, j)];
                assert_eq!(result.as_ref(), Ok(expected), "{a}·{p:?} + {b}·{q:?} on {curve:?}");
            }
        }
    }
    on_every_curve!(check);
}

#[test]
fn scalar_multiplication_by_every_method() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        for (i, p) in tiny.points.iter().enumerate() {
            let multiple = |k| Ok(tiny.points[tiny.multiple(k, i)].clone());
            for k in -25..=25 {
                assert_eq!(tiny.curve.mul(k, p), multiple(k), "{k}·{p:?} on {:?}", tiny.curve);
            }
            for k in [1, 2, 3, 23, 1133044] {
                for chain in every_method(&(k as u64).into(), 3) {
                    assert_eq!(tiny.curve.mul_by_chain(&chain, p), multiple(k), "{chain:?}");
                }
            }
        }
    }
    on_every_curve!(check);
}

#[test]
fn simultaneous_multiplication() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        let curve = &tiny.curve;
        assert_eq!(curve.multi_mul(&[] as &[(u64, &Point<F>)]), Ok(curve.infinity()));
        for (i, j) in tiny.pairs() {
            let k = (i + 3 * j) % tiny.points.len();
            for [a, b, c] in [[29, 44, 0], [-5, 3, 14], [0, 0, 0]] {
                let expected = tiny.combination(1, tiny.combination(a, i, b, j), c, k);
                let terms = [(a, &tiny.points[i]), (b, &tiny.points[j]), (c, &tiny.points[k])];
                assert_eq!(
                    curve.multi_mul(&terms).as_ref(),
                    Ok(&tiny.points[expected]),
                    "{terms:?} on {curve:?}"
                );
            }
        }
    }
    on_every_curve!(check);
}
