//! Reads `vectors/runtime.txt` and `vectors/setup.txt`.

use std::fmt::Debug;
use std::str::FromStr;

use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::{Curve, Point};

use crate::Outcome;

/// The values of one line, with the field and the curve that are in force.
pub struct Line<'a> {
    pub texts: Vec<&'a str>,
    pub field: &'a FiniteField,
    curve: Option<&'a Curve<Element>>,
}

impl Line<'_> {
    pub fn number<T: FromStr<Err: Debug>>(&self, i: usize) -> T {
        self.texts[i].parse().unwrap()
    }

    pub fn element(&self, i: usize) -> Element {
        self.field.element(self.texts[i]).unwrap()
    }

    /// The values from `i` on.
    pub fn elements(&self, i: usize) -> Vec<Element> {
        (i..self.texts.len()).map(|i| self.element(i)).collect()
    }

    pub fn curve(&self) -> &Curve<Element> {
        self.curve.unwrap()
    }

    pub fn point(&self, i: usize) -> Point<Element> {
        self.curve().point(self.element(i), self.element(i + 1)).unwrap()
    }
}

/// Checks each line of one kind, and requires that there are `count` of them.
pub fn check_lines(file: &str, wanted: &str, count: usize, check: fn(&Line<'_>) -> Outcome) -> Outcome {
    let mut checked = 0;
    for block in file.split("field;").filter(|block| block.contains(wanted)) {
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
