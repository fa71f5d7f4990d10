//! Values that textbooks and manuals work out. Each pairing was recomputed with PARI/GP.

use parabola_pairing::chain::Chain;
use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::miller::Miller;
use parabola_pairing::{Curve, Error, Point};

pub struct Example {
    pub field: FiniteField,
    pub curve: Curve<Element>,
    pub p: Point<Element>,
    pub q: Point<Element>,
    pub m: u64,
}

impl Example {
    fn new((p, f): (u64, &str), coefficients: [i64; 5], points: [[&str; 2]; 2], m: u64) -> Self {
        let field = FiniteField::extension(p, f).unwrap();
        let curve = Curve::new(field.elements(coefficients).unwrap()).unwrap();
        let [p, q] = points.map(|xy| field.elements(xy).unwrap()).map(|[x, y]| curve.point(x, y).unwrap());
        Self { field, curve, p, q, m }
    }

    fn weil(&self) -> Result<Element, Error> {
        self.curve.weil(self.m, &self.p, &self.q)
    }

    fn tate(&self) -> Result<Element, Error> {
        self.curve.tate(self.m, &self.p, &self.q, &self.curve.infinity())
    }

    #[track_caller]
    fn assert_weil(&self, value: &str) {
        assert_eq!(self.weil(), Ok(self.field.element(value).unwrap()));
    }

    #[track_caller]
    fn assert_tate(&self, value: &str) {
        assert_eq!(self.tate(), Ok(self.field.element(value).unwrap()));
    }
}

/// The example of Sage's manual with an even, composite order.
pub fn sage() -> Example {
    Example::new(
        (65537, "z^2 + 46810z + 3"),
        [0, 0, 0, 0, 1],
        [["22", "28891"], ["-93", "40438z + 31573"]],
        7282,
    )
}

#[test]
fn sage_manual() {
    sage().assert_weil("19937z + 65384");
    sage().assert_tate("34585z + 4063");
}

/// The unreduced values in the documentation of Sage's `_miller_`.
#[test]
fn sage_miller_functions() {
    let over_f7 = |[a, b]: [i64; 2], points, m| Example::new((7, "t"), [0, 0, 0, a, b], points, m);
    let q = ["333a^5 + 391a^4 + 160a^3 + 335a^2 + 71a + 93", "343a^5 + 273a^4 + 26a^3 + 342a^2 + 340a + 210"];
    let sextic = (401, "a^6 + 4a^4 + 115a^3 + 81a^2 + 51a + 3");
    for (Example { field, p, q, m, .. }, value) in [
        (over_f7([-1, 0], [["1", "0"], ["0", "0"]], 2), "6"),
        (over_f7([0, 2], [["5", "1"], ["0", "3"]], 3), "4"),
        (over_f7([-1, 0], [["5", "1"], ["4", "2"]], 4), "3"),
        (over_f7([-1, 4], [["4", "1"], ["6", "5"]], 5), "1"),
        (over_f7([3, 1], [["5", "1"], ["3", "3"]], 6), "5"),
        (
            Example::new(sextic, [0, 0, 0, 146, 400], [["338", "227"], q], 127),
            "371a^5 + 39a^4 + 355a^3 + 233a^2 + 20a + 275",
        ),
    ] {
        assert_eq!(
            Miller::new(Chain::naf(m).unwrap()).f(&p, &q),
            Ok(field.element(value).unwrap()),
            "m = {m}"
        );
    }
}

/// Examples 5.1.1, 5.2.2, 5.2.3 and 5.3.1 of Costello's "Pairings for Beginners".
#[test]
fn pairings_for_beginners() {
    Example::new((23, "i^2 + 1"), [0, 0, 0, -1, 0], [["2", "11"], ["21", "12i"]], 3).assert_weil("15i + 11");

    let q_is_not_torsion =
        Example::new((5, "i^2 + 2"), [0, 0, 0, 0, -3], [["3", "2"], ["i + 1", "4i + 2"]], 3);
    q_is_not_torsion.assert_tate("i + 2");
    assert_eq!(q_is_not_torsion.weil(), Err(Error::NotTorsion));

    Example::new((19, "i^2 + 1"), [0, 0, 0, 14, 3], [["17", "9"], ["16", "16i"]], 5).assert_tate("15i + 2");

    let points = [["45", "23"], ["31u^2 + 29", "35u^3 + 11u"]];
    let quartic = Example::new((47, "u^4 - 4u^2 + 5"), [0, 0, 0, 21, 15], points, 17);
    quartic.assert_tate("33u^3 + 43u^2 + 45u + 39");
    quartic.assert_weil("22u^3 + 12u^2 + 32u + 13");
}

/// Example 5.43 of Hoffstein, Pipher and Silverman, "An Introduction to Mathematical Cryptography".
#[test]
fn hoffstein_pipher_silverman() {
    let example = Example::new((631, "t"), [0, 0, 0, 30, 34], [["36", "60"], ["121", "387"]], 5);
    example.assert_weil("242");
    example.assert_tate("279");
}

#[test]
fn dependent_points_where_tate_is_not_1() {
    let example = Example::new((7, "t"), [0, 0, 0, 0, 2], [["3", "1"], ["3", "1"]], 3);
    example.assert_weil("1");
    example.assert_tate("2");
}

#[test]
fn order_2_in_general_form() {
    let example = Example::new((157, "t"), [0, 0, 1, 0, 0], [["126", "78"], ["89", "78"]], 2);
    example.assert_weil("156");
    example.assert_tate("1");
}

#[test]
fn a_curve_with_no_auxiliary_point() {
    let example = Example::new((13, "t"), [0, 0, 0, 3, 8], [["1", "5"], ["12", "2"]], 9);
    example.assert_weil("1");
    assert_eq!(example.tate(), Err(Error::NoRootsOfUnity));
}
