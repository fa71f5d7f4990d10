//! Inversion in Fp, in variable time.
//!
//! This is Bernstein and Yang's "Fast constant-time gcd computation and modular inversion" (2019),
//! skipping runs of division steps as Dettman and Wuille do in libsecp256k1. A pairing inverts six
//! times, and arkworks' and crypto-bigint's inversions are both several times slower than this.

use ark_ff::{Field, PrimeField};

/// The bits in a limb, and the division steps in a round.
const STEPS: u32 = 62;
const MASK: i64 = (1 << STEPS) - 1;
const MAX_LIMBS: usize = 14;

/// A signed integer in base 2⁶². Only the last limb in use may be negative.
type Limbs = [i64; MAX_LIMBS];

/// A field whose inversion goes through [`invert`].
pub(crate) trait FastInverse: Field {
    /// 1/self, or `None` for 0.
    fn fast_inverse(&self) -> Option<Self>;
}

impl<F: Field> FastInverse for F {
    fn fast_inverse(&self) -> Option<Self> {
        // The product of all conjugates lies in Fp.
        let degree = F::extension_degree() as usize;
        let others = (1..degree).map(|k| self.frobenius_map(k)).reduce(|a, b| a * b);
        let norm = others.map_or(*self, |others| others * self).to_base_prime_field_elements().next()?;
        let inverse = invert(norm)?;
        Some(others.map_or(F::from_base_prime_field(inverse), |x| x.mul_by_base_prime_field(&inverse)))
    }
}

#[inline(never)]
fn invert<F: PrimeField>(x: F) -> Option<F> {
    // The cofactors grow by at most p/2 in each round, and there are fewer than 64 rounds.
    let len = const { ((F::MODULUS_BIT_SIZE + 6) / STEPS + 1) as usize };
    if len > MAX_LIMBS || x.is_zero() {
        return x.inverse();
    }
    let p = split(F::MODULUS.as_ref());
    let p_inverse = word_inverse(p[0] as u64) as i64;

    // Throughout, f ≡ d·x and g ≡ e·x modulo p.
    let (mut f, mut g) = (p, split(x.into_bigint().as_ref()));
    let (mut d, mut e) = (split(&[0]), split(&[1]));
    let mut eta = -1;
    while g[..len].iter().any(|&limb| limb != 0) {
        let matrix = division_steps(&mut eta, f[0], g[0]);
        transform(matrix, &mut f[..len], &mut g[..len], [0, 0], &p);
        // Multiples of p that make the divisions by 2⁶² exact.
        let exact = matrix.map(|[a, b]| {
            let low = a.wrapping_mul(d[0]).wrapping_add(b.wrapping_mul(e[0]));
            low.wrapping_mul(p_inverse).wrapping_neg() << 2 >> 2
        });
        transform(matrix, &mut d[..len], &mut e[..len], exact, &p);
    }

    // Now f = ±1. Bring d into [0, p).
    while d[len - 1] >= 0 {
        add_multiple(&mut d[..len], -1, &p);
    }
    while d[len - 1] < 0 {
        add_multiple(&mut d[..len], 1, &p);
    }
    let mut inverse = F::BigInt::default();
    for (i, word) in inverse.as_mut().iter_mut().enumerate() {
        let (limb, shift) = (64 * i / STEPS as usize, 64 * i % STEPS as usize);
        let pair = d.iter().skip(limb).take(2).rfold(0, |high, &low| high << STEPS | low as u128);
        *word = (pair >> shift) as u64;
    }
    F::from_bigint(inverse).map(|inverse| if f[len - 1] < 0 { -inverse } else { inverse })
}

/// 1/x modulo 2⁶⁴ for odd x, by Newton's iteration.
#[inline(always)]
pub(super) fn word_inverse(x: u64) -> u64 {
    (0..6).fold(1, |y: u64, _| y.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(y))))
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
fn division_steps(eta: &mut i64, mut f: i64, mut g: i64) -> [[i64; 2]; 2] {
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

/// (x, y) ← (matrix · (x, y) + multiples · p) / 2⁶².
#[inline(always)]
fn transform(matrix: [[i64; 2]; 2], x: &mut [i64], y: &mut [i64], multiples: [i64; 2], p: &Limbs) {
    let product = |a: i64, b: i64| i128::from(a) * i128::from(b);
    let mut carries = [0i128; 2];
    for i in 0..x.len() {
        for (row, carry) in carries.iter_mut().enumerate() {
            *carry +=
                product(matrix[row][0], x[i]) + product(matrix[row][1], y[i]) + product(multiples[row], p[i]);
        }
        if i > 0 {
            [x[i - 1], y[i - 1]] = carries.map(|carry| carry as i64 & MASK);
        }
        carries = carries.map(|carry| carry >> STEPS);
    }
    [x[x.len() - 1], y[x.len() - 1]] = carries.map(|carry| carry as i64);
}

/// x ← x + sign · p.
#[inline]
fn add_multiple(x: &mut [i64], sign: i64, p: &Limbs) {
    let mut carry = 0;
    for (x, p) in x.iter_mut().zip(p) {
        let sum = *x + sign * p + carry;
        (*x, carry) = (sum & MASK, sum >> STEPS);
    }
    x[x.len() - 1] += carry << STEPS;
}

#[cfg(test)]
mod tests {
    use super::*;

    fn agrees_with_arkworks<F: Field>() {
        let rng = &mut ark_std::test_rng();
        let powers_of_two = core::iter::successors(Some(F::ONE), |x| Some(x.double())).take(400);
        let edges = powers_of_two.flat_map(|x| [x, -x, x - F::ONE, x.inverse().unwrap()]);
        for x in edges.chain((0..1000).map(|_| F::rand(rng))) {
            assert_eq!(x.fast_inverse(), x.inverse(), "{x}");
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
