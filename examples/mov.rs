//! The MOV reduction: a pairing turns a discrete logarithm on a curve into one in a finite field.
//!
//! It starts from nothing but p, the curve, and the points P and Q = nP.
//!
//! ```text
//! cargo run --release --example mov
//! ```

use std::collections::HashMap;
use std::error::Error;
use std::iter::successors;

use ark_std::rand::{SeedableRng, rngs::StdRng};
use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::{Curve, Point};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let k = FiniteField::prime(6_057_721)?;
    let curve = Curve::new(k.elements([0, 0, 0, 0, 13])?)?;
    let p = curve.point(k.element(4_047_691)?, k.element(4_629_183)?)?;
    let q = curve.point(k.element(5_139_100)?, k.element(705_565)?)?;
    println!("Q = {}·P", logarithm(&k, &p, &q)?);
    Ok(())
}

/// The least n with Q = nP, on a curve over a small field `k`.
pub fn logarithm(k: &FiniteField, p: &Point<Element>, q: &Point<Element>) -> Outcome<u64> {
    let m = order(k, p)?;
    let degree = p.curve().embedding_degree(m)?;
    let up = k.extend(degree)?;
    println!("P has order {m} and embedding degree {degree}, so the pairing lies in {}", up.field());

    // For most R, the map P ↦ t(P, R) is one to one on the multiples of P.
    let (big_p, big_q) = (p.over(&up)?, q.over(&up)?);
    let (curve, rng) = (big_p.curve(), &mut StdRng::seed_from_u64(0));
    for _ in 0..100 {
        let (r, o) = (curve.random_point(rng), curve.infinity());
        let (g, h) = (curve.tate(m, &big_p, &r, &o)?, curve.tate(m, &big_q, &r, &o)?);
        if let Some(n) = field_logarithm(&g, &h, m)?
            && p.curve().mul(n, p)? == *q
        {
            println!("t(P, R) = {g}\nt(Q, R) = {h}");
            return Ok(n);
        }
    }
    Err("Q is not a multiple of P".into())
}

/// The order of P. It divides the number of points, which is within 2√|K| of |K| + 1.
fn order(k: &FiniteField, p: &Point<Element>) -> Outcome<u64> {
    let (curve, size) = (p.curve(), u64::try_from(k.order())?);
    let mut m = (size + 1 - (4 * size).isqrt()).max(1);
    let mut multiple = curve.mul(m, p)?;
    while !multiple.is_infinity() {
        (m, multiple) = (m + 1, curve.add(&multiple, p)?);
    }
    let divisors = (1..=m.isqrt()).filter(|&d| m.is_multiple_of(d)).flat_map(|d| [d, m / d]);
    Ok(divisors.filter(|&d| curve.mul(d, p).is_ok_and(|dp| dp.is_infinity())).min().unwrap_or(m))
}

/// An n below m with gⁿ = h, by baby steps and giant steps. In a large field, index calculus would be the gain.
fn field_logarithm(g: &Element, h: &Element, m: u64) -> Outcome<Option<u64>> {
    let (steps, mut babies) = (m.isqrt() + 1, HashMap::new());
    for (j, power) in (0..steps).zip(successors(Some(g.pow(0)?), |power| Some(power * g))) {
        babies.insert(power.to_integer()?, j);
    }
    let stride = g.pow(steps)?.inverse()?;
    for (i, giant) in (0..steps).zip(successors(Some(h.clone()), |giant| Some(giant * &stride))) {
        if let Some(j) = babies.get(&giant.to_integer()?) {
            return Ok(Some((i * steps + j) % m));
        }
    }
    Ok(None)
}
