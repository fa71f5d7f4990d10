//! The power (|K| − 1)/m, for |K| = p^k.
//!
//! Where the Frobenius map is cheap, it does part of the work. If m divides p^(k/2) + 1, the factor
//! p^(k/2) − 1 of the exponent costs one division. The rest is written in base p, and its digits share
//! their squarings.

use alloc::{vec, vec::Vec};

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Zero;

use crate::Error;
use crate::chain::digits;
use crate::curve::frame::invert;
use crate::field::Field;

/// The exponent, prepared for one field.
#[derive(Debug)]
pub(super) struct FinalPower {
    /// k/2, if the factor p^(k/2) − 1 is taken first.
    half_degree: Option<usize>,
    /// The rest of the exponent as Σ eᵢ·pⁱ, with each eᵢ in sliding windows.
    parts: Vec<Vec<i32>>,
}

impl FinalPower {
    /// The power for the order m, in the field of `one`.
    pub fn new<F: Field>(one: &F, m: &BigUint) -> Result<Self, Error> {
        let (mut exponent, remainder) = (one.field_size() - 1u8).div_rem(m);
        if !remainder.is_zero() {
            return Err(Error::NoRootsOfUnity);
        }
        if one.frobenius().is_none() {
            return Ok(Self { half_degree: None, parts: vec![windows(&exponent)] });
        }

        let (p, k) = (one.characteristic(), one.degree());
        let (hard, remainder) = (num_traits::pow(p.clone(), k / 2) + 1u8).div_rem(m);
        let half_degree = (k.is_even() && remainder.is_zero()).then_some(k / 2);
        if half_degree.is_some() {
            exponent = hard;
        }
        let mut parts = Vec::new();
        while !exponent.is_zero() {
            let (quotient, part) = exponent.div_rem(&p);
            parts.push(windows(&part));
            exponent = quotient;
        }
        Ok(Self { half_degree, parts })
    }

    /// A non-zero `f` to this power.
    pub fn raise<F: Field>(&self, mut f: F) -> F {
        if let Some(half_degree) = self.half_degree {
            f = invert(&f) * (0..half_degree).fold(f, |f, _| frobenius(&f));
        }

        // table[i·row + j] = f^((2j + 1)·pⁱ)
        let row = self.parts.iter().flatten().max().map_or(1, |&digit| digit as usize / 2 + 1);
        let (square, mut table) = (f.square(), Vec::with_capacity(row * self.parts.len()));
        table.push(f);
        for n in 1..row * self.parts.len() {
            table.push(if n < row { table[n - 1].clone() * &square } else { frobenius(&table[n - row]) });
        }

        let mut power = square.one_like();
        for position in (0..self.parts.iter().map(Vec::len).max().unwrap_or(0)).rev() {
            power = power.square();
            for (i, part) in self.parts.iter().enumerate() {
                if let Some(&digit @ 1..) = part.get(position) {
                    power *= &table[i * row + digit as usize / 2];
                }
            }
        }
        power
    }
}

/// Sliding windows of about the width that needs the fewest multiplications.
fn windows(exponent: &BigUint) -> Vec<i32> {
    let width = match exponent.bits() {
        0..=12 => 1,
        13..=24 => 2,
        25..=80 => 3,
        81..=240 => 4,
        _ => 5,
    };
    digits::sliding(exponent, width)
}

fn frobenius<F: Field>(f: &F) -> F {
    f.frobenius().expect("the exponent is split only in a field with a Frobenius map")
}
