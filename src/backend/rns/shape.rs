//! The towers that the residue arithmetic is compiled for, and their moduli.

use ark_ff::{Fp2Config, Fp6Config, Fp12Config, PrimeField};

use super::lanes::Row;
use crate::backend::{ArkFp, ArkFp2, Fp2Of};

/// A stored element stands for an integer of absolute value at most this many times p.
pub(super) const STORED_MULTIPLE: u64 = 8;
/// The greatest weight of an operand that can be subtracted.
const MAX_SUBTRAHEND: usize = 12;

/// The bound on a stored residue, which may pass its modulus a little.
#[cfg(test)]
pub(super) const fn largest_residue(width: u32) -> u64 {
    (1 << width) + (1 << (width - 10))
}

/// The small constants of a tower, and the size of the moduli that suit it.
pub(crate) trait Shape: Copy + Send + Sync + 'static {
    /// p has at most this many bits.
    const PRIME_BITS: u32;
    /// u² = −`BETA`.
    const BETA: u32;
    /// ξ = `XI` + u.
    const XI: u32;
    /// The moduli in each base. Further lanes repeat the first ones.
    const MODULI: usize;
    /// Each modulus is a little below 2^`WIDTH`.
    const WIDTH: u32;

    /// The greatest weight of a sum whose reduction is again a stored element.
    ///
    /// Reducing T gives at most |T|/M + (`MODULI`/2)·p, up to rounding, where M is the product of base A.
    const MAX_WEIGHT: u64 = {
        let room = STORED_MULTIPLE - Self::MODULI as u64 / 2;
        (room << (Self::MODULI as u32 * Self::WIDTH - Self::PRIME_BITS)) / STORED_MULTIPLE.pow(2) * 63 / 64
    };

    /// Base A, whose moduli are primes congruent to 3 modulo 4, and base B.
    const BASES: &[Base; 2] = &bases(Self::MODULI, Self::WIDTH);

    /// Whether the tower `T` has this shape.
    fn fits<T: Fp12Config>() -> bool {
        // A prime of more than 64 bits is none of the moduli.
        (65..=Self::PRIME_BITS).contains(&ArkFp::<T>::MODULUS_BIT_SIZE)
            && Fp2Of::<T>::NONRESIDUE == -ArkFp::<T>::from(Self::BETA)
            && T::Fp6Config::NONRESIDUE == ArkFp2::<T>::new(Self::XI.into(), 1u32.into())
    }
}

macro_rules! shapes {
    ($($(#[$doc:meta])* $name:ident { $($constant:ident: $type:ty = $value:expr),* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub(crate) struct $name;

        impl Shape for $name {
            $(const $constant: $type = $value;)*
        }
    )*};
}
#[cfg(test)]
pub(super) use shapes;

shapes! {
    /// The tower of BLS12-381.
    Shape381 { PRIME_BITS: u32 = 381, BETA: u32 = 1, XI: u32 = 1, MODULI: usize = 8, WIDTH: u32 = 49 }
    /// The tower of BLS12-377.
    Shape377 { PRIME_BITS: u32 = 377, BETA: u32 = 5, XI: u32 = 0, MODULI: usize = 8, WIDTH: u32 = 49 }
    /// The tower of BN254.
    Shape254 { PRIME_BITS: u32 = 254, BETA: u32 = 1, XI: u32 = 9, MODULI: usize = 6, WIDTH: u32 = 45 }
}

/// A base's moduli m = 2^k − c, and the constants that do not depend on p.
pub(crate) struct Base {
    pub(super) modulus: Row,
    /// 2^k modulo m, which is c.
    pub(super) fold: Row,
    /// 2⁵² modulo m.
    pub(super) high: Row,
    /// 2^2k modulo m.
    pub(super) top: Row,
    /// A multiple of m near 2⁶³, which makes a signed lane unsigned.
    pub(super) offset: Row,
    /// For each weight, a multiple of m above any residue of that weight.
    pub(super) pads: [Row; MAX_SUBTRAHEND + 1],
}

impl Base {
    const fn new(moduli: [u64; 8], count: usize, width: u32) -> Self {
        let zero = Row([0; 8]);
        let mut base =
            Self { modulus: zero, fold: zero, high: zero, top: zero, offset: zero, pads: [zero; _] };
        let mut i = 0;
        while i < 8 {
            let m = moduli[i % count];
            let c = (1 << width) - m;
            base.modulus.0[i] = m;
            base.fold.0[i] = c;
            base.high.0[i] = c << (52 - width);
            base.top.0[i] = c * c;
            base.offset.0[i] = m << (63 - width);
            let mut weight = 0;
            while weight <= MAX_SUBTRAHEND {
                base.pads[weight].0[i] = (weight as u64 + 1) * m;
                weight += 1;
            }
            i += 1;
        }
        base
    }
}

/// The largest moduli below 2^`width` that serve: primes for A, and pairwise coprime ones for B.
const fn bases(count: usize, width: u32) -> [Base; 2] {
    let mut moduli = [[1; 8]; 2];
    let mut found = [0; 2];
    let mut m = (1 << width) - 1;
    while found[0] < count || found[1] < count {
        let base = if m % 4 == 3 && is_prime(m) { 0 } else { 1 };
        if found[base] < count && is_coprime(m, &moduli[1]) {
            moduli[base][found[base]] = m;
            found[base] += 1;
        }
        m -= 2;
    }
    [Base::new(moduli[0], count, width), Base::new(moduli[1], count, width)]
}

const fn is_coprime(m: u64, others: &[u64; 8]) -> bool {
    let mut i = 0;
    while i < others.len() {
        let (mut a, mut b) = (m, others[i]);
        while b != 0 {
            (a, b) = (b, a % b);
        }
        if a != 1 {
            return false;
        }
        i += 1;
    }
    true
}

/// The Miller–Rabin test for m ≡ 3 modulo 4. These bases decide every m below 2⁶¹.
const fn is_prime(m: u64) -> bool {
    let witnesses = [2, 3, 5, 7, 11, 13, 17, 19, 23];
    let mut i = 0;
    while i < witnesses.len() {
        let x = power(witnesses[i], m / 2, m);
        if x != 1 && x != m - 1 {
            return false;
        }
        i += 1;
    }
    true
}

/// x^`exponent` modulo m.
pub(super) const fn power(mut x: u64, mut exponent: u64, m: u64) -> u64 {
    let mut result = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            result = product(result, x, m);
        }
        x = product(x, x, m);
        exponent >>= 1;
    }
    result
}

/// x · y modulo m.
pub(super) const fn product(x: u64, y: u64, m: u64) -> u64 {
    (x as u128 * y as u128 % m as u128) as u64
}
