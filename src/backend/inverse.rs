//! Inversion in Fp.
//!
//! This is Bernstein and Yang's "Fast constant-time gcd computation and modular inversion" (2019). In variable time
//! it skips runs of division steps, as Dettman and Wuille do in libsecp256k1. A pairing inverts six times, and
//! arkworks' and crypto-bigint's inversions are both several times slower than this.

use ark_ff::{BigInteger, Field, PrimeField};
use num_bigint::BigUint;

use super::encoding::{Timing, words};
use super::words::{Mask, word_inverse};

/// The bits in a limb, and the division steps in a round.
const STEPS: u32 = 62;
const MASK: i64 = (1 << STEPS) - 1;
const MAX_LIMBS: usize = 14;

/// A signed integer in base 2⁶². Only the last limb in use may be negative.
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
        let matrix = match timing {
            Timing::Constant => steps_one_by_one(&mut eta, f[0], g[0]),
            Timing::Variable if g[..len].iter().all(|&limb| limb == 0) => break,
            Timing::Variable => steps_in_runs(&mut eta, f[0], g[0]),
        };
        transform(matrix, &mut f[..len], &mut g[..len], [0, 0], &p);
        // Multiples of p that make the divisions by 2⁶² exact.
        let exact = matrix.map(|[a, b]| {
            let low = a.wrapping_mul(d[0]).wrapping_add(b.wrapping_mul(e[0]));
            low.wrapping_mul(p_inverse).wrapping_neg() << 2 >> 2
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
        let pair = d.iter().skip(limb).take(2).rfold(0, |high, &low| high << STEPS | low as u128);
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

/// 2⁶² times the matrix by which the next 62 division steps act on (f, g), from their low limbs.
fn steps_in_runs(eta: &mut i64, mut f: i64, mut g: i64) -> [[i64; 2]; 2] {
    let (mut f_row, mut g_row) = ([1i64, 0], [0i64, 1]);
    let mut left = i64::from(STEPS);
    loop {
        let zeros = i64::from((g | 1 << left).trailing_zeros());
        g >>= zeros;
        f_row = f_row.map(|x| x << zeros);
        *eta -= zeros;
        left -= zeros;
        if left == 0 {
            return [f_row, g_row];
        }
        if *eta < 0 {
            (*eta, f, g) = (-*eta, g, f.wrapping_neg());
            (f_row, g_row) = (g_row, f_row.map(|x| -x));
        }
        // Clear up to six bits of g at once: f·(f² − 2) ≡ −1/f modulo 64.
        let mask = (1 << (*eta + 1).min(left).min(6)) - 1;
        let k = f.wrapping_mul(g).wrapping_mul(f.wrapping_mul(f).wrapping_sub(2)) & mask;
        g = g.wrapping_add(k.wrapping_mul(f));
        g_row = [g_row[0] + k * f_row[0], g_row[1] + k * f_row[1]];
    }
}

/// The same matrix, with no branch.
fn steps_one_by_one(eta: &mut i64, f: i64, g: i64) -> [[i64; 2]; 2] {
    // Each of f and g, and then its row.
    let (mut f, mut g) = ([f, 1, 0], [g, 0, 1]);
    for _ in 0..STEPS {
        let (negative, odd) = (Mask::new(*eta < 0).0 as i64, Mask::new(g[0] & 1 == 1).0 as i64);
        let swap = negative & odd;
        for i in 0..3 {
            g[i] = g[i].wrapping_add((f[i] ^ negative).wrapping_sub(negative) & odd);
            f[i] = f[i].wrapping_add(g[i] & swap);
        }
        *eta = (*eta ^ swap).wrapping_sub(swap).wrapping_sub(1);
        (g[0], f[1], f[2]) = (g[0] >> 1, f[1] << 1, f[2] << 1);
    }
    [[f[1], f[2]], [g[1], g[2]]]
}

/// (x, y) ← (matrix · (x, y) + multiples · p) / 2⁶².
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
