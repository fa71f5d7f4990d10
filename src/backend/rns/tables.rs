//! The constants that depend on p. `docs/bounds.md` derives them.

use ark_ff::PrimeField;
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::lanes::Row;
use super::shape::{Shape, power, product};
use crate::backend::inverse::word_inverse;

/// The 64-bit words of the largest prime that any shape takes.
pub(super) const WORDS: usize = 6;
/// The bits in a digit of an integer to import.
pub(super) const DIGIT_BITS: usize = 48;

/// The constants of Montgomery reduction by M, the product of base A.
///
/// An integer x is stored as x·s modulo each aᵢ of base A and x·t modulo each bⱼ of base B. The scale s
/// makes the residues of a product the digits of Montgomery's quotient, up to sign; t makes the
/// residues in B the digits of x under the Chinese remainder theorem.
pub(super) struct Tables {
    /// Takes a product's residues in B to those of its quotient by M.
    pub divide: Row,
    /// What each digit of Montgomery's quotient adds in B.
    pub a_to_b: [Row; 8],
    /// The multiple of p that centres the result on 0.
    pub centre: Row,
    /// What each digit in B adds in A.
    pub b_to_a: [Row; 8],
    /// −k times the product of B, in A, for each number k of times that the digits' sum passes it.
    pub wraps: [Row; 9],
    /// The stored forms of −2 to 2, in each base.
    pub small: [[Row; 5]; 2],
    /// What each digit of an integer adds to a product that reduces to its stored form, in each base.
    pub import: [[Row; 8]; 2],
    /// What each digit in B adds to 2⁶⁴ times the element, modulo p; then what a wrap adds.
    pub export: [[u64; WORDS]; 9],
    /// p.
    pub prime: [u64; WORDS],
    /// −1/p modulo 2⁶⁴.
    pub prime_inverse: u64,
}

impl Tables {
    pub fn new<S: Shape, F: PrimeField>() -> Self {
        Self::for_prime(&F::MODULUS.into(), S::MODULI, S::BASES.each_ref().map(|base| base.modulus.0))
    }

    fn for_prime(p: &BigUint, count: usize, moduli: [[u64; 8]; 2]) -> Self {
        let [a, b] = moduli;
        let [product_a, product_b] = moduli.map(|base| base[..count].iter().product::<BigUint>());

        // −1 is not a square modulo aᵢ, so one of ±1/(p·M/aᵢ) is; s is its root.
        let quotient = a.map(|m| m - inverse(residue(&(p * &product_a / m), m), m));
        let s = row(|i| power(quotient[i], (a[i] + 1) / 4, a[i])).0;
        let is_negated = |i: usize| product(s[i], s[i], a[i]) != quotient[i];
        let t = b.map(|m| inverse(residue(&(&product_b / m), m), m));

        let scales = [s, t];
        let scaled = |h: usize, x: Row| row(|i| product(x.0[i], scales[h][i], moduli[h][i]));
        let stored = |h: usize, x: &BigUint| scaled(h, row(|i| residue(x, moduli[h][i])));
        let signed = |h: usize, negative: bool, x: Row| {
            row(|i| if negative { (moduli[h][i] - x.0[i]) % moduli[h][i] } else { x.0[i] })
        };
        let negated = (0..count).filter(|&i| is_negated(i)).count();
        let inverse_a = product_a.modinv(p).expect("p is none of the moduli");
        let exported = |x: &BigUint| words(&(((x * &inverse_a) << 64) % p));
        let p_in_b = stored(1, p).0;

        Self {
            divide: row(|j| inverse(product(t[j], residue(&product_a, b[j]), b[j]), b[j])),
            a_to_b: core::array::from_fn(|i| {
                signed(1, is_negated(i), row(|j| product(p_in_b[j], inverse(a[i], b[j]), b[j])))
            }),
            centre: signed(1, negated < count / 2, stored(1, &(p * negated.abs_diff(count / 2)))),
            b_to_a: b.map(|m| stored(0, &(&product_b / m))),
            wraps: core::array::from_fn(|k| signed(0, true, stored(0, &(&product_b * k)))),
            small: [0, 1].map(|h| {
                core::array::from_fn(|k| signed(h, k < 2, stored(h, &(&product_a * k.abs_diff(2) % p))))
            }),
            import: [0, 1].map(|h| {
                core::array::from_fn(|i| scaled(h, stored(h, &((product_a.pow(2) << (DIGIT_BITS * i)) % p))))
            }),
            export: core::array::from_fn(|j| match b.get(j) {
                Some(m) => exported(&(&product_b / m)),
                None => exported(&(p - &product_b % p)),
            }),
            prime: words(p),
            prime_inverse: word_inverse(words(p)[0]).wrapping_neg(),
        }
    }
}

fn row(lane: impl Fn(usize) -> u64) -> Row {
    Row(core::array::from_fn(lane))
}

fn residue(x: &BigUint, m: u64) -> u64 {
    (x % m).to_u64().expect("a residue is below its modulus")
}

/// 1/x modulo m, for coprime x and m.
fn inverse(x: u64, m: u64) -> u64 {
    let bezout = num_integer::Integer::extended_gcd(&(x as i64), &(m as i64));
    bezout.x.rem_euclid(m as i64) as u64
}

fn words(x: &BigUint) -> [u64; WORDS] {
    let mut digits = x.iter_u64_digits();
    core::array::from_fn(|_| digits.next().unwrap_or(0))
}
