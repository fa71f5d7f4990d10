//! The library spends the field operations that the paper counts, and no inversion for each step.

#[path = "../../examples/costs/counted.rs"]
mod counted;
#[path = "../../examples/costs/tables.rs"]
mod tables;

use ark_ff::Field;
use parabola_pairing::Curve;
use parabola_pairing::chain::Chain;
use parabola_pairing::miller::Miller;

use counted::{Cost, Counted, P};
use tables::{Row, Tables};

#[test]
fn table_1_and_the_examples_of_section_5() {
    let tables = Tables::new();
    for Row { name, paper, counted } in
        [tables.operations(), tables.single(), tables.simultaneous()].into_iter().flatten()
    {
        assert_eq!(counted, paper, "{name}");
    }
}

/// One random scalar's density of digits is only near the average.
#[test]
fn savings_in_scalar_multiplication() {
    for Row { name, paper, counted } in Tables::new().scalar_savings() {
        assert!((counted - paper).abs() < 0.1, "{name}: {counted}");
    }
}

#[test]
fn steps_of_millers_algorithm() {
    for Row { name, paper: (m, div), counted } in Tables::new().miller_steps() {
        let skipped = if name.contains("c = 1") { 2 } else { 0 };
        assert_eq!(counted, (m - skipped, div), "{name}");
    }
}

/// On a NAF, half of the double-adds skip h_1, so that they cost 1 less on average.
#[test]
fn savings_by_parabolas() {
    let expected = [7.8, 500.0 / (2.0 * 16.18 + 31.36 - 1.0), 12.5, 400.0 / (2.0 * 8.0 + 16.0 - 1.0)];
    for (row, expected) in Tables::new().miller_savings().into_iter().zip(expected) {
        assert!((row.counted - expected).abs() < 0.1, "{}: {}", row.name, row.counted);
    }
}

/// The counts by hand, from the formulas of `curve::frame`:
///
/// | part | doubling | addition of P | parabola with P |
/// |---|---|---|---|
/// | a4·z⁴ before, z² and z³ after | 2s + 2m | 2s + 2m | 2s + 2m |
/// | P at the running scale | | 2m | 2m |
/// | a change of scale for each slope | 1s + 4m | 1s + 4m | 2s + 9m |
/// | the affine formulas | 2s + 1m | 1s + 1m | 2s + 2m |
/// | Q1 and Q2 at the new scale, and the function there | 6m | 6m | 8m |
/// | the product of fractions | 2s + 4m | 4m | 2s + 4m |
#[test]
fn jacobian_steps_do_not_divide_and_a_parabola_is_cheaper() {
    let [double, .., lines, parabola] = Tables::new().steps(|miller| miller, false);
    assert_eq!([double, lines, parabola], [Cost::new(7, 17, 0), Cost::new(11, 36, 0), Cost::new(8, 27, 0)]);
}

#[test]
fn no_call_inverts_for_each_step() {
    // This supersingular curve has P + 1 points.
    let curve = Curve::new([0, 0, 0, 1, 0].map(Counted::from)).unwrap();
    let mut points = (2..).map(Counted::from).filter_map(|x| curve.point(x, (x * x * x + x).sqrt()?).ok());
    let [p, q] = [(); 2].map(|()| points.next().unwrap());
    let m = u128::from(P + 1) * 0x5a5a_5a5a_5a5a_5a5b;
    let miller = Miller::new(Chain::sliding_window(m, 4).unwrap());
    assert_eq!(Cost::of(|| miller.f(&p, &q).unwrap()).div, 1);
    assert_eq!(Cost::of(|| miller.record(&p)).div, 1);
    assert_eq!(Cost::of(|| curve.weil(m, &p, &q).unwrap()).div, 1);
    assert_eq!(Cost::of(|| curve.mul(m + 1, &p).unwrap()).div, 1);

    // With P of order 3 and Q = P, every step is degenerate. The local parameter costs one inversion.
    let curve = Curve::new([0, 0, 0, 0, 4].map(Counted::from)).unwrap();
    let p = curve.point(0.into(), 2.into()).unwrap();
    assert_eq!(Cost::of(|| curve.tate(P - 1, &p, &p, &curve.infinity()).unwrap()).div, 2);
}

/// A width-w method adds once in w bits (fixed, where the digit is not 0) or in w + 1 bits (sliding).
#[test]
fn windows_have_their_known_density() {
    let (tables, bits) = (Tables::new(), tables::BITS as f64);
    for (chain, density) in [
        (Chain::fixed_window(&tables.k, 3), 7.0 / 24.0),
        (Chain::signed_fixed_window(&tables.k, 3), 7.0 / 24.0),
        (Chain::sliding_window(&tables.k, 3), 1.0 / 4.0),
        (Chain::signed_sliding_window(&tables.k, 3), 1.0 / 4.0),
    ] {
        let additions = tables.mul(&chain.unwrap()).div as f64 - bits;
        assert!((additions / bits - density).abs() < 0.005, "{additions}");
    }
}

/// Signed digits need half of the table.
#[test]
fn signed_windows_store_less() {
    let (tables, m) = (Tables::new(), 0x10f);
    let divisions = |chain: Result<Chain, _>| tables.mul(&chain.unwrap()).div;
    // 1, 0, 15: a table up to 15P, 8 doublings and 1 addition.
    assert_eq!(divisions(Chain::fixed_window(m, 4)), 8 + 8 + 1);
    assert_eq!(divisions(Chain::sliding_window(m, 4)), 8 + 8 + 1);
    // 1, 1, −1: no table, 8 doublings and 2 additions.
    assert_eq!(divisions(Chain::signed_fixed_window(m, 4)), 8 + 2);
    assert_eq!(divisions(Chain::signed_sliding_window(m, 4)), 8 + 2);
}
