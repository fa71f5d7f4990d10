//! Fields chosen at run time, whose words and carry-less products differ between targets.

use parabola_pairing::Curve;
use parabola_pairing::field::runtime::FiniteField;
use parabola_pairing::num_bigint::BigUint;

/// Example 5.3.1 of Costello's "Pairings for Beginners".
pub fn a_quartic_extension_gives_the_published_pairings() {
    let k = FiniteField::extension(47, "u^4-4u^2+5").unwrap();
    let curve = Curve::new(k.elements([0, 0, 0, 21, 15]).unwrap()).unwrap();
    let [px, py, qx, qy, tate, weil] = k
        .elements(["45", "23", "31u^2+29", "35u^3+11u", "33u^3+43u^2+45u+39", "22u^3+12u^2+32u+13"])
        .unwrap();
    let (p, q) = (curve.point(px, py).unwrap(), curve.point(qx, qy).unwrap());
    assert_eq!(curve.tate(17, &p, &q, &curve.infinity()), Ok(tate));
    assert_eq!(curve.weil(17, &p, &q), Ok(weil));
}

/// The constants are those of FIPS 186-4.
pub fn the_base_point_of_b163_has_its_published_order() {
    let k = FiniteField::binary("t^163 + t^7 + t^6 + t^3 + 1").unwrap();
    let [b, x, y] = [
        "0x2_0a601907_b8c953ca_1481eb10_512f7874_4a3205fd",
        "0x3_f0eba162_86a2d57e_a0991168_d4994637_e8343e36",
        "0x0_d51fbc6c_71a0094f_a2cdd545_b11c5c0c_797324f1",
    ]
    .map(|bits| k.from_integer(bits).unwrap());
    let curve = Curve::new([k.one(), k.one(), k.zero(), k.zero(), b]).unwrap();
    let g = curve.point(x, y).unwrap();
    let n: BigUint = "5846006549323611672814742442876390689256843201587".parse().unwrap();
    assert_eq!(curve.mul(n - 1u8, &g), curve.neg(&g));
}
