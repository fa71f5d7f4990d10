//! The polynomial f of a field Fp\[t\]/(f): its limits, and the one that is chosen when none is given.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::Pow;

use super::arithmetic::{Quotient, quotient};
use super::error::{FieldError, Limit};

/// A monic f that is irreducible modulo a prime p, with its arithmetic.
pub(super) struct Modulus {
    pub p: BigUint,
    /// From the constant term up.
    pub f: Vec<BigUint>,
    /// The number of classes.
    pub order: BigUint,
    pub ring: Box<dyn Quotient>,
}

impl Modulus {
    /// `f` is monic and not constant.
    pub fn new(p: &BigUint, f: Vec<BigUint>) -> Result<Self, FieldError> {
        Self::if_irreducible(p, &order(p, f.len() - 1)?, f).ok_or(FieldError::Reducible)
    }

    /// The least irreducible polynomial of a degree: first by its greatest coefficient, and then by its
    /// coefficients from the top. Programs rely on this choice.
    pub fn least(p: &BigUint, degree: usize) -> Result<Self, FieldError> {
        let (order, mut lower, mut height) = (order(p, degree)?, vec![0u32; degree], 1);
        loop {
            if degree == 1 || lower[0] != 0 && lower.contains(&height) {
                let f = lower.iter().chain([&1]).map(|&c| c.into()).collect();
                if let Some(modulus) = Self::if_irreducible(p, &order, f) {
                    return Ok(modulus);
                }
            }
            // Count in base height + 1. Some polynomial is irreducible, so the height stays below p.
            let carried = lower.iter().take_while(|&&c| c == height).count();
            lower[..carried].fill(0);
            *lower.get_mut(carried).unwrap_or(&mut height) += 1;
        }
    }

    fn if_irreducible(p: &BigUint, order: &BigUint, f: Vec<BigUint>) -> Option<Self> {
        let ring = quotient(p, &f);
        ring.is_field(p, f.len() - 1).then(|| Self { p: p.clone(), f, order: order.clone(), ring })
    }
}

impl PartialEq for Modulus {
    fn eq(&self, other: &Self) -> bool {
        (&self.p, &self.f) == (&other.p, &other.f)
    }
}

impl Eq for Modulus {}

/// p to the power `degree`, if a field of that size is within the limits.
pub(super) fn order(p: &BigUint, degree: usize) -> Result<BigUint, FieldError> {
    if degree == 0 {
        return Err(FieldError::ConstantPolynomial);
    }
    Limit::DEGREE.check(degree)?;
    // A lower bound first, so that the order is refused before it is computed.
    Limit::ORDER_BITS.check((p.bits() - 1) * degree as u64)?;
    let order: BigUint = Pow::pow(p, degree);
    Limit::ORDER_BITS.check(order.bits())?;
    if p.is_odd() {
        Limit::ODD_DEGREE.check(degree)?;
    }
    Ok(order)
}
