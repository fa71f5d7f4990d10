//! Run-time fields agree with PARI. `vectors/runtime.gp` makes the vectors and gives their format.

use num_bigint::BigInt;
use parabola_pairing::chain::Chain;
use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::{Curve, Point};

use crate::Outcome;

/// The values of one line, with the field and the curve that are in force.
struct Line<'a> {
    texts: Vec<&'a str>,
    field: &'a FiniteField,
    curve: Option<&'a Curve<Element>>,
}

impl Line<'_> {
    fn integer(&self, i: usize) -> BigInt {
        self.texts[i].parse().unwrap()
    }

    fn element(&self, i: usize) -> Element {
        self.field.element(self.texts[i]).unwrap()
    }

    fn point(&self, i: usize) -> Point<Element> {
        self.curve.unwrap().point(self.element(i), self.element(i + 1)).unwrap()
    }
}

/// Checks each line of one kind, and requires that there are `count` of them.
fn check_lines(wanted: &str, count: usize, check: impl Fn(&Line<'_>) -> Outcome) -> Outcome {
    let mut checked = 0;
    for block in
        include_str!("../../vectors/runtime.txt").split("field;").filter(|block| block.contains(wanted))
    {
        let mut lines = block.lines().map(|line| line.split(';').collect::<Vec<_>>());
        let (definition, mut curve) = (lines.next().unwrap(), None);
        let field = FiniteField::extension(definition[0], definition[1])?;
        println!("{field}");
        for mut texts in lines {
            match texts.remove(0) {
                "curve" => curve = Some(Curve::new(field.elements(<[&str; 5]>::try_from(texts).unwrap())?)?),
                kind if kind == wanted => {
                    check(&Line { texts, field: &field, curve: curve.as_ref() })?;
                    checked += 1;
                }
                _ => {}
            }
        }
    }
    assert_eq!(checked, count);
    Ok(())
}

#[test]
fn arithmetic_at_every_width() -> Outcome {
    check_lines("arithmetic", 24, |line| {
        let (a, b) = (line.element(0), line.element(1));
        let ours = [&a + &b, &a - &b, &a * &b, a.inverse()?, a.pow(line.integer(2))?];
        assert_eq!(ours.map(|value| value.to_string()), line.texts[3..]);
        assert_eq!(line.field.from_integer(a.to_integer()?)?, a);
        Ok(())
    })
}

#[test]
fn scalar_multiples() -> Outcome {
    check_lines("multiple", 20, |line| {
        let (k, p, kp) = (line.integer(0), line.point(1), line.point(3));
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
    check_lines("pairing", 18, |line| {
        let (m, [p, q, r], tate) = (line.integer(0), [1, 3, 5].map(|i| line.point(i)), line.element(8));
        let curve = p.curve();
        assert_eq!(curve.weil(&m, &p, &q)?, line.element(7));
        assert_eq!(curve.tate(&m, &p, &r, &curve.infinity())?, tate);
        assert_eq!(curve.fixed_tate(&m, &p)?.tate(&curve.add(&r, &q)?, &q)?, tate);
        Ok(())
    })
}
