//! Tate and Weil are PARI's at every pair of points and for every m, or an error where they are undefined.

use parabola_pairing::field::Field;
use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::{Curve, Error, FixedTate};

use crate::tiny::{F13, Tiny};

#[test]
fn weil_at_every_pair() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        for (m, table) in tiny.tables("weil") {
            for (i, j) in tiny.pairs() {
                let (p, q) = (&tiny.points[i], &tiny.points[j]);
                let expected = tiny.value(table[i][j]).ok_or(Error::NotTorsion);
                assert_eq!(tiny.curve.weil(m, p, q), expected, "m = {m}, {p:?}, {q:?}, {:?}", tiny.curve);
            }
        }
    }
    on_every_curve!(check);
}

#[test]
fn tate_at_every_triple_fresh_and_fixed() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        for (m, table) in tiny.tables("tate") {
            for (p, row) in tiny.points.iter().zip(&table) {
                let fixed = tiny.curve.fixed_tate(m, p);
                for (i, j) in tiny.pairs() {
                    let (q1, q2) = (&tiny.points[i], &tiny.points[j]);
                    let expected = tiny.value(row[tiny.combination(1, i, -1, j)]).ok_or(Error::NotTorsion);
                    let fresh = tiny.curve.tate(m, p, q1, q2);
                    assert_eq!(fresh, expected, "m = {m}, {p:?}, {q1:?}, {q2:?}, {:?}", tiny.curve);
                    assert_eq!(fixed.clone().and_then(|fixed| fixed.tate(q1, q2)), expected);
                }
            }
        }
    }
    on_every_curve!(check);
}

#[test]
fn tate_refuses_every_other_order() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        let (o, size) = (&tiny.points[0], tiny.elements.len());
        for m in (1..=2 * size).filter(|m| (size - 1) % m != 0) {
            assert_eq!(tiny.curve.tate(m, o, o, o), Err(Error::NoRootsOfUnity));
            assert_eq!(tiny.curve.fixed_tate(m, o).err(), Some(Error::NoRootsOfUnity));
        }
    }
    on_every_curve!(check);
}

#[test]
fn a_batch_keeps_its_order() {
    let tiny = crate::tiny::over_f13().remove(0);
    let (m, table) = tiny.tables("tate").pop().unwrap();
    let fixed = tiny.curve.fixed_tate(m, &tiny.points[2]).unwrap();
    let pairs: Vec<_> = tiny.points.iter().map(|q| (q, &tiny.points[0])).collect();
    let expected: Vec<_> = table[2].iter().map(|&entry| tiny.value(entry).unwrap()).collect();
    assert_eq!(fixed.tate_many(&pairs), Ok(expected));
    assert_eq!(fixed.tate_many(&[]), Ok(vec![]));
}

/// Threads can share a fixed P.
const _: () = {
    const fn shareable<T: Send + Sync + Clone>() {}
    shareable::<(FixedTate<F13>, FixedTate<Element>)>();
};

/// A prime of 64 bits has another kernel than a shorter one. The curves are y² = x³ + ax modulo p = m² + 1, and the values
/// are PARI's `elltatepairing(E, P, Q, m)^m` and `ellweilpairing(E, P, Q, m)`.
#[test]
fn primes_that_fill_a_word() -> Result<(), Box<dyn std::error::Error>> {
    let problems: [(u64, u64, [u64; 4], [u64; 2]); 2] = [
        (
            3037000496,
            1084935676880097229,
            [6776317366685609830, 9052930207670187004, 4082100301465418709, 1468894133227525677],
            [1456967892110823205, 7284566091634538286],
        ),
        (
            4294967276,
            9926453145809750562,
            [9515630594896351498, 12304838589059943763, 17480410170160717620, 7121698932118522016],
            [12435498630454276679, 4380586216412252955],
        ),
    ];
    for (m, a, coordinates, values) in problems {
        let k = FiniteField::prime(m * m + 1)?;
        let (curve, [px, py, qx, qy]) = (Curve::new(k.elements([0, 0, 0, a, 0])?)?, k.elements(coordinates)?);
        let (p, q) = (curve.point(px, py)?, curve.point(qx, qy)?);
        assert_eq!([curve.tate(m, &p, &q, &curve.infinity())?, curve.weil(m, &p, &q)?], k.elements(values)?);
    }
    Ok(())
}
