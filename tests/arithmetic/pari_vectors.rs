//! Run-time fields agree with PARI. `vectors/runtime.gp` makes the vectors and gives their format.

use num_bigint::BigInt;
use parabola_pairing::chain::Chain;

use crate::Outcome;
use crate::lines::check_lines;

const RUNTIME: &str = include_str!("../../vectors/runtime.txt");

#[test]
fn arithmetic_at_every_width() -> Outcome {
    check_lines(RUNTIME, "arithmetic", 24, |line| {
        let (a, b) = (line.element(0), line.element(1));
        let ours = [&a + &b, &a - &b, &a * &b, a.inverse()?, a.pow(line.number::<BigInt>(2))?];
        assert_eq!(ours.map(|value| value.to_string()), line.texts[3..]);
        assert_eq!(line.field.from_integer(a.to_integer()?)?, a);
        Ok(())
    })
}

#[test]
fn scalar_multiples() -> Outcome {
    check_lines(RUNTIME, "multiple", 20, |line| {
        let (k, p, kp) = (line.number::<BigInt>(0), line.point(1), line.point(3));
        let curve = p.curve();
        assert_eq!(curve.mul(&k, &p)?, kp);
        assert_eq!(curve.multi_mul(&[(&k + 5, &p), (BigInt::from(-5), &p)])?, kp);
        let unsigned = curve.mul_by_chain(&Chain::naf(k.magnitude())?, &p)?;
        assert_eq!(if k < BigInt::ZERO { curve.neg(&unsigned)? } else { unsigned }, kp);
        Ok(())
    })
}

#[test]
fn tate_weil_and_fixed_p() -> Outcome {
    check_lines(RUNTIME, "pairing", 18, |line| {
        let (m, [p, q, r], tate) =
            (line.number::<BigInt>(0), [1, 3, 5].map(|i| line.point(i)), line.element(8));
        let curve = p.curve();
        assert_eq!(curve.weil(&m, &p, &q)?, line.element(7));
        assert_eq!(curve.tate(&m, &p, &r, &curve.infinity())?, tate);
        assert_eq!(curve.fixed_tate(&m, &p)?.tate(&curve.add(&r, &q)?, &q)?, tate);
        Ok(())
    })
}
