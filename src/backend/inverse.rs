//! Inversion in Fp.
//!
//! This is Bernstein and Yang's "Fast constant-time gcd computation and modular inversion" (2019). Only the number of
//! rounds may vary: under [`Timing::Variable`] it stops when it is done. A pairing inverts six times, and arkworks' and
//! crypto-bigint's inversions are both several times slower than this.

use ark_ff::{BigInteger, Field, PrimeField};
use num_bigint::BigUint;

use super::encoding::{Timing, words};
use super::words::{Mask, word_inverse};

/// The division steps whose matrix fits in the same words as f and g.
const PACKED: u32 = 20;
/// The bits in a limb, and the division steps in a round.
const STEPS: u32 = 3 * PACKED;
const MASK: i64 = (1 << STEPS) - 1;
const MAX_LIMBS: usize = 14;

/// A signed integer in base 2⁶⁰. Only the last limb in use may be negative.
type Limbs = [i64; MAX_LIMBS];

/// A field whose inversion goes through [`divide`].
pub(crate) trait FastInverse: Field {
    /// 1/self, or `None` for 0, in variable time.
    fn fast_inverse(&self) -> Option<Self>;
}

impl<F: Field> FastInverse for F {
    fn fast_inverse(&self) -> Option<Self> {
        // The product of all conjugates lies in Fp.
        let degree = F::extension_degree() as usize;
        let others = (1..degree).map(|k| self.frobenius_map(k)).reduce(|a, b| a * b);
        let norm = others.map_or(*self, |others| others * self).to_base_prime_field_elements().next()?;
        let norm = Some(norm.into_bigint()).filter(|norm| !norm.is_zero())?;
        let inverse = divide(&1u8.into(), &norm, &F::BasePrimeField::MODULUS, Timing::Variable);
        let inverse = F::BasePrimeField::from_bigint(inverse)?;
        Some(others.map_or(F::from_base_prime_field(inverse), |x| x.mul_by_base_prime_field(&inverse)))
    }
}

/// y/x modulo the odd prime p, or 0 if x = 0. Both are below p.
#[inline(never)]
pub(super) fn divide<W: BigInteger>(y: &W, x: &W, p: &W, timing: Timing) -> W {
    // The cofactors grow by at most p/2 in each round, so they stay below 32p.
    let len = (64 * W::NUM_LIMBS + 6) / STEPS as usize + 1;
    if len > MAX_LIMBS {
        let [y, x, p]: [BigUint; 3] = [*y, *x, *p].map(Into::into);
        return words(&(x.modinv(&p).unwrap_or_default() * y % p));
    }
    let p = split(p.as_ref());
    let p_inverse = word_inverse(p[0] as u64) as i64;

    // Throughout, y·f ≡ d·x and y·g ≡ e·x modulo p.
    let (mut f, mut g) = (p, split(x.as_ref()));
    let (mut d, mut e) = (split(&[0]), split(y.as_ref()));
    let mut eta = -1;
    // Their theorem 11.2 bounds the steps until g = 0.
    for _ in 0..((49 * 64 * W::NUM_LIMBS + 57) / 17).div_ceil(STEPS as usize) {
        if timing == Timing::Variable && g[..len].iter().all(|&limb| limb == 0) {
            break;
        }
        let matrix = division_steps(&mut eta, f[0], g[0]);
        transform(matrix, &mut f[..len], &mut g[..len], [0, 0], &p);
        // Multiples of p that make the divisions by 2⁶⁰ exact.
        let exact = matrix.map(|[a, b]| {
            let low = a.wrapping_mul(d[0]).wrapping_add(b.wrapping_mul(e[0]));
            low.wrapping_mul(p_inverse).wrapping_neg() << (64 - STEPS) >> (64 - STEPS)
        });
        transform(matrix, &mut d[..len], &mut e[..len], exact, &p);
    }

    // Now f = ±1. Halve the range of f·d until it is [−p, p), and then take the upper half.
    let by_sign = |x: &Limbs, negative: i64, other: i64| {
        Mask::new(x[len - 1] < 0).pick(negative as u64, other as u64) as i64
    };
    combine(by_sign(&f, -1, 1), &mut d[..len], 0, &p);
    for (up, down) in [(16, -16), (8, -8), (4, -4), (2, -2), (1, -1), (1, 0)] {
        let k = by_sign(&d, up, down);
        combine(1, &mut d[..len], k, &p);
    }
    let mut quotient = W::default();
    for (i, word) in quotient.as_mut().iter_mut().enumerate() {
        let (limb, shift) = (64 * i / STEPS as usize, 64 * i % STEPS as usize);
        let pair = d.iter().skip(limb).take(3).rfold(0, |high, &low| high << STEPS | low as u128);
        *word = (pair >> shift) as u64;
    }
    quotient
}

#[inline]
fn split(words: &[u64]) -> Limbs {
    core::array::from_fn(|i| {
        let (word, shift) = (STEPS as usize * i / 64, STEPS as usize * i % 64);
        let pair = words.iter().skip(word).take(2).rfold(0, |high, &low| high << 64 | u128::from(low));
        (pair >> shift) as i64 & MASK
    })
}

/// 2⁶⁰ times the matrix by which the next 60 division steps act on (f, g), from their low limbs.
#[inline(always)]
fn division_steps(eta: &mut i64, mut f: i64, mut g: i64) -> [[i64; 2]; 2] {
    let dot = |[a, b]: [i64; 2], x: i64, y: i64| a.wrapping_mul(x).wrapping_add(b.wrapping_mul(y));
    let mut matrix = [[1, 0], [0, 1]];
    for _ in 0..STEPS / PACKED {
        let next = packed_steps(eta, f, g);
        [f, g] = next.map(|row| dot(row, f, g) >> PACKED);
        matrix = next.map(|row| [0, 1].map(|i| dot(row, matrix[0][i], matrix[1][i])));
    }
    matrix
}

/// The same for 20 steps. A word holds the low bits of f or g, and above them the two entries of its row.
#[inline(always)]
fn packed_steps(eta: &mut i64, f: i64, g: i64) -> [[i64; 2]; 2] {
    const ONE: i64 = 1 << PACKED;
    const FIELD: u32 = PACKED + 1;
    let (mut f, mut g) = (f & (ONE - 1) | ONE << FIELD, g & (ONE - 1) | ONE << (2 * FIELD));
    // The compiler cannot see that this is 1, so it cannot see that `negative` and `odd` are masks.
    let one = Mask::new(true).0 as i64 & 3 ^ 2;
    for _ in 0..PACKED {
        let (negative, odd) = (eta.wrapping_shr(62 + one as u32), (g & one).wrapping_neg());
        let (swap, term) = (negative & odd, (f ^ negative).wrapping_sub(negative) & odd);
        (f, g) = (f ^ (f ^ g) & swap, g.wrapping_add(term) >> 1);
        *eta = (*eta ^ swap).wrapping_add(!swap);
    }
    [f, g].map(|word| {
        // An entry lies in (−2²⁰, 2²⁰].
        let row = word.wrapping_add(ONE) >> FIELD;
        let second = row.wrapping_add(ONE - 1) >> FIELD;
        [row.wrapping_sub(second << FIELD), second]
    })
}

/// (x, y) ← (matrix · (x, y) + multiples · p) / 2⁶⁰.
#[inline(always)]
fn transform(matrix: [[i64; 2]; 2], x: &mut [i64], y: &mut [i64], multiples: [i64; 2], p: &Limbs) {
    let mut carries = [0i128; 2];
    for i in 0..x.len() {
        for (row, carry) in carries.iter_mut().enumerate() {
            let terms = [(matrix[row][0], x[i]), (matrix[row][1], y[i]), (multiples[row], p[i])];
            *carry = terms.into_iter().fold(*carry, add_product);
        }
        if i > 0 {
            [x[i - 1], y[i - 1]] = carries.map(|carry| carry as i64 & MASK);
        }
        carries = carries.map(|carry| carry >> STEPS);
    }
    [x[x.len() - 1], y[x.len() - 1]] = carries.map(|carry| carry as i64);
}

/// x ← sign · x + k · p.
#[inline]
fn combine(sign: i64, x: &mut [i64], k: i64, p: &Limbs) {
    let mut carry = 0;
    for (x, &p) in x.iter_mut().zip(p) {
        let sum = [(sign, *x), (k, p)].into_iter().fold(carry, add_product);
        (*x, carry) = (sum as i64 & MASK, sum >> STEPS);
    }
    x[x.len() - 1] |= (carry as i64) << STEPS;
}

/// sum + a·b. It never wraps, and a check that it does not would be a branch.
#[inline(always)]
fn add_product(sum: i128, (a, b): (i64, i64)) -> i128 {
    sum.wrapping_add(i128::from(a).wrapping_mul(b.into()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agrees_with_arkworks<F: Field>() {
        let rng = &mut ark_std::test_rng();
        let powers_of_two = core::iter::successors(Some(F::ONE), |x| Some(x.double())).take(400);
        let edges = powers_of_two.flat_map(|x| [x, -x, x - F::ONE, x.inverse().unwrap()]);
        for x in edges.chain((0..1000).map(|_| F::rand(rng))).collect::<Vec<_>>() {
            assert_eq!(x.fast_inverse(), x.inverse(), "{x}");
            let (x, y) = (x.to_base_prime_field_elements().next().unwrap(), -F::BasePrimeField::from(3u8));
            let quotient = divide(&y.into(), &x.into(), &F::BasePrimeField::MODULUS, Timing::Constant);
            assert_eq!(quotient, (y * x.inverse().unwrap_or_default()).into(), "{x}");
        }
    }

    #[test]
    fn inverses_are_arkworks() {
        agrees_with_arkworks::<ark_bls12_381::Fq>();
        agrees_with_arkworks::<ark_bls12_377::Fq2>();
        agrees_with_arkworks::<ark_bn254::Fq>();
        agrees_with_arkworks::<ark_secp256r1::Fq>();
    }
}
