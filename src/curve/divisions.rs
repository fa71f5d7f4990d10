//! Many divisions for one inversion: Montgomery's trick (section 5.3).

use alloc::vec::Vec;

use super::law::Fraction;
use crate::field::Ring;

/// Denominators of which at least one has no inverse.
#[derive(Debug)]
pub(crate) struct ZeroDivisors<R>(#[cfg_attr(not(feature = "ecm"), expect(dead_code))] pub Vec<R>);

/// A ring's fastest way to the inverse of a unit.
pub(crate) type Invert<R> = fn(&R) -> Option<R>;

/// Divisions that wait for a shared inversion, each with a note of what its quotient is for.
///
/// Each costs four multiplications: one as usual, and three in place of its own inversion.
pub(crate) struct Divisions<R, Note> {
    /// Each numerator is multiplied by all the denominators before it.
    waiting: Vec<(Fraction<R>, Note)>,
    /// The product of all the denominators.
    product: Option<R>,
    invert: Invert<R>,
}

impl<R: Ring, Note> Divisions<R, Note> {
    pub fn new(invert: Invert<R>) -> Self {
        Self { waiting: Vec::new(), product: None, invert }
    }

    #[inline]
    pub fn push(&mut self, mut fraction: Fraction<R>, note: Note) {
        match &mut self.product {
            Some(product) => {
                fraction.numerator *= &*product;
                *product *= &fraction.denominator;
            }
            None => self.product = Some(fraction.denominator.clone()),
        }
        self.waiting.push((fraction, note));
    }

    /// Hands out each quotient with its note, the last first, and leaves none waiting.
    pub fn finish(&mut self, mut receive: impl FnMut(R, Note)) -> Result<(), ZeroDivisors<R>> {
        let Some(product) = self.product.take() else { return Ok(()) };
        let waiting = self.waiting.drain(..);
        let Some(mut inverse) = (self.invert)(&product) else {
            return Err(ZeroDivisors(waiting.map(|(fraction, _)| fraction.denominator).collect()));
        };
        for (Fraction { numerator, denominator }, note) in waiting.rev() {
            let quotient = numerator * &inverse;
            inverse *= &denominator;
            receive(quotient, note);
        }
        Ok(())
    }
}

/// The quotients in their order, or `None` if a denominator has no inverse.
pub(crate) fn divide_all<R: Ring>(
    fractions: impl Iterator<Item = Fraction<R>>,
    invert: Invert<R>,
) -> Option<Vec<R>> {
    let (mut divisions, mut quotients) = (Divisions::new(invert), Vec::new());
    fractions.for_each(|fraction| divisions.push(fraction, ()));
    divisions.finish(|quotient, ()| quotients.push(quotient)).ok()?;
    quotients.reverse();
    Some(quotients)
}
