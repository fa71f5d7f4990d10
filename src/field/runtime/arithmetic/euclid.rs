//! Inverses modulo a polynomial, for an odd p. Offsets and lengths count words.

use super::vectors::Vectors;
use super::words::{Scratch, Words, trimmed};

/// A remainder, and the cofactor that gives it when multiplied by a modulo f.
struct Row<'a> {
    remainder: &'a mut [u64],
    cofactor: &'a mut [u64],
    /// The lengths of the two that are in use.
    lens: [usize; 2],
}

/// 1/a modulo f by Euclid's algorithm, for coefficients of `w` words. `None` if they have a common factor.
///
/// With `is_fraction_free`, it multiplies a dividend by the divisor's leading coefficient in place of inverting that.
pub(super) fn inverse(
    fp: &dyn Vectors,
    w: usize,
    a: &[u64],
    f: &[u64],
    is_fraction_free: bool,
) -> Option<Words> {
    let (one, mut room) = (&f[f.len() - w..], Words::<40>::zeros(4 * f.len()));
    let (first, second) = room.split_at_mut(2 * f.len());
    let (mut r, mut s) = (Row::new(first, a, one), Row::new(second, f, &[]));
    while r.lens[0] > w {
        let (divisor, cofactor) = (&r.remainder[..r.lens[0]], &r.cofactor[..r.lens[1]]);
        let lead = &divisor[divisor.len() - w..];
        let reciprocal = (!is_fraction_free).then(|| fp.inverse(lead));
        while let Some(top) = s.lens[0].checked_sub(divisor.len()) {
            // The quotient's next two terms, if it has two: −(c₁·t + c₀)/lead², where c₁ = lead·s₁ and
            // c₀ = lead·s₀ − s₁·r₀ for the top coefficients s₁, s₀ of the dividend and lead, r₀ of the divisor.
            let (len, shift) = if top == 0 { (w, 0) } else { (2 * w, top - w) };
            let (mut room, dividend) = (Scratch::zeros(3 * w), &s.remainder[s.lens[0] - len..s.lens[0]]);
            let (terms, scale) = room.split_at_mut(2 * w);
            let terms = &mut terms[..len];
            fp.sub(terms, dividend);
            fp.scale(terms, lead);
            if top > 0 {
                fp.add_scaled(&mut terms[..w], &dividend[w..], &divisor[divisor.len() - 2 * w..]);
            }
            let unit = reciprocal.as_deref().unwrap_or(lead);
            fp.dot(unit, unit, scale);
            if is_fraction_free {
                fp.scale(&mut s.remainder[..s.lens[0]], scale);
                fp.scale(&mut s.cofactor[..s.lens[1]], scale);
            } else {
                fp.scale(terms, scale);
            }
            fp.add_short_product(&mut s.remainder[shift..], terms, divisor);
            fp.add_short_product(&mut s.cofactor[shift..], terms, cofactor);
            s.lens = [trimmed(&s.remainder[..s.lens[0]], w).len(), s.lens[1].max(top + cofactor.len())];
        }
        (r, s) = (s, r);
    }
    (r.lens[0] == w).then(|| {
        let mut inverse = Words::from(&r.cofactor[..r.lens[1]]);
        fp.scale(&mut inverse, &fp.inverse(&r.remainder[..w]));
        inverse
    })
}

impl<'a> Row<'a> {
    fn new(room: &'a mut [u64], r: &[u64], u: &[u64]) -> Self {
        let (remainder, cofactor) = room.split_at_mut(room.len() / 2);
        remainder[..r.len()].copy_from_slice(r);
        cofactor[..u.len()].copy_from_slice(u);
        Self { remainder, cofactor, lens: [r.len(), u.len()] }
    }
}
