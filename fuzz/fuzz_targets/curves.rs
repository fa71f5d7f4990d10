//! The constructors accept exactly the smooth curves and their points, and pairings on those are bilinear.
#![no_main]

use std::sync::LazyLock;

use libfuzzer_sys::fuzz_target;
use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::{Curve, Error, Point};

/// All the elements of some small fields.
static FIELDS: LazyLock<[Vec<Element>; 8]> = LazyLock::new(|| {
    [(2, "t"), (3, "t"), (5, "t"), (7, "t"), (13, "t"), (2, "t^2+t+1"), (2, "t^4+t+1"), (3, "t^2+1")].map(
        |(p, f)| {
            let k = FiniteField::extension(p, f).unwrap();
            (0..).map_while(|n| k.from_integer(n).ok()).collect()
        },
    )
});

/// Whether (x, y) is on the curve, and whether it is a singular point of it.
fn classify([a1, a2, a3, a4, a6]: &[Element; 5], x: &Element, y: &Element) -> (bool, bool) {
    let xx = x * x;
    let on_curve = y * y + a1 * x * y + a3 * y == &xx * x + a2 * &xx + a4 * x + a6;
    (on_curve, on_curve && (y + y + a1 * x + a3).is_zero() && a1 * y == &xx + &xx + &xx + a2 * (x + x) + a4)
}

fn check_pairings(points: &[Point<Element>], picks: [u8; 3], m: u8, units: usize) -> Result<(), Error> {
    let [p, q, r] = picks.map(|i| &points[usize::from(i) % points.len()]);
    let (curve, o) = (p.curve(), &points[0]);
    assert_eq!(&curve.mul(points.len(), p)?, o);
    let sum = curve.add(q, r)?;
    let torsion = |p| m > 0 && curve.mul(m, p).as_ref() == Ok(o);

    let tate = curve.tate(m, p, &sum, o);
    assert_eq!(tate.is_ok(), torsion(p) && units.is_multiple_of(m.into()));
    if let Ok(tate) = tate {
        assert_eq!(tate, curve.tate(m, p, q, o)? * curve.fixed_tate(m, p)?.tate(&sum, q)?);
    }
    let weil = curve.weil(m, p, q);
    assert_eq!(weil.is_ok(), torsion(p) && torsion(q));
    if let (Ok(weil), true) = (weil, torsion(r)) {
        assert_eq!(weil, curve.weil(m, p, &sum)? * curve.weil(m, r, p)?);
    }
    Ok(())
}

fuzz_target!(|input: (u8, [u8; 5], [u8; 3], u8)| {
    let (field, coefficients, picks, m) = input;
    let elements = &FIELDS[usize::from(field) % FIELDS.len()];
    let coefficients = coefficients.map(|a| elements[usize::from(a) % elements.len()].clone());
    let mut plane = elements.iter().flat_map(|x| elements.iter().map(move |y| (x, y)));

    // Over a finite field, a singular point has its coordinates in that field.
    let Ok(curve) = Curve::new(coefficients.clone()) else {
        return assert!(plane.any(|(x, y)| classify(&coefficients, x, y).1));
    };
    let mut points = vec![curve.infinity()];
    for (x, y) in plane {
        let point = curve.point(x.clone(), y.clone());
        assert_eq!(classify(&coefficients, x, y), (point.is_ok(), false));
        points.extend(point);
    }
    let found = elements.iter().flat_map(|x| curve.points_with_x(x).unwrap());
    assert!(found.eq(points[1..].iter().cloned()));
    check_pairings(&points, picks, m, elements.len() - 1).unwrap();
});
