//! The identities of a family, at one seed. `docs/architecture.md` has them as a table.

use alloc::{vec, vec::Vec};

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed};

use super::member::{Kind, Member};

/// G1, on the curve, or G2, on its twist.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Side {
    G1,
    G2,
}

impl Side {
    /// The group whose coordinates have this degree over Fp.
    pub const fn of_degree(degree: usize) -> Self {
        if degree == 1 { Self::G1 } else { Self::G2 }
    }
}

/// The integers from which a curve's chains and exponents follow.
pub(crate) struct Relations {
    pub kind: Kind,
    pub seed: BigInt,
    pub p: BigInt,
    pub r: BigInt,
    pub trace: BigInt,
    /// The cᵢ of the optimal ate pairing, for which Σ cᵢ·pⁱ ≡ 0 modulo r.
    pub ate: Vec<BigInt>,
    /// Each leg's integer, and the power of Frobenius at whose image of Q it is evaluated.
    pub legs: [(BigInt, usize); 2],
    /// arkworks' final power is the exact one times this.
    extra: BigInt,
    /// The exact final power of the legs' product, raised to this, is the Tate pairing.
    to_tate: BigInt,
}

impl Relations {
    /// The relations of a curve.
    ///
    /// # Panics
    /// If it is not of its family.
    pub fn of(member: &Member) -> Self {
        let relations = Self::new(member.kind, &member.seed);
        assert!(
            relations.p == member.p.clone().into() && relations.r == member.r.clone().into(),
            "the curve is not of its family: its seed X does not give its two moduli"
        );
        relations
    }

    pub fn new(kind: Kind, z: &BigInt) -> Self {
        // π⁶ negates Q, which inverts a Miller function's value, as negating its integer does.
        let negation = if z.is_negative() { 6 } else { 0 };
        match kind {
            Kind::Bls12 => {
                let r = z.pow(4) - z * z + 1;
                let p: BigInt = (z - 1) * (z - 1) * &r / 3 + z;
                Self {
                    kind,
                    seed: z.clone(),
                    trace: z + 1,
                    ate: vec![z.clone(), (-1).into()],
                    legs: [(z.clone(), 1 + negation), (z.clone(), 0)],
                    extra: 3.into(),
                    to_tate: 2 * &p * &p - 1,
                    p,
                    r,
                }
            }
            Kind::Bn => {
                let r: BigInt = 36 * z.pow(4) + 36 * z.pow(3) + 18 * z * z + 6 * z + 1;
                let p: BigInt = &r + 6 * z * z;
                // a + b·pᵏ ≡ 0 for k = 2 or −2, and p¹² ≡ 1.
                let (a, b): (BigInt, BigInt) = (2 * z + 1, 6 * z * z + 2 * z);
                let k = if (&a + &b * &p * &p).is_multiple_of(&r) { 2 } else { 10 };
                Self {
                    kind,
                    seed: z.clone(),
                    trace: 6 * z * z + 1,
                    ate: vec![6 * z + 2, 1.into(), (-1).into(), 1.into()],
                    extra: 2 * z * (6 * z * z + 3 * z + 1),
                    to_tate: &a + &b * p.pow(12 - k as u32),
                    legs: [(a, negation), (b, k)],
                    p,
                    r,
                }
            }
        }
    }

    /// What takes arkworks' final power of the legs' product to the Tate pairing, and to the Weil pairing.
    pub fn exponents(&self) -> [BigUint; 2] {
        let Self { p, r, trace, .. } = self;
        let divide = |a: &BigInt, b: &BigInt| {
            (a * b.mod_floor(r).modinv(r).expect("r is a prime that divides none of these")).mod_floor(r)
        };
        let tate = divide(&self.to_tate, &self.extra);
        // Tate is Weil to the power (λ¹² − 1)/r, where λ ≡ p is an eigenvalue of Frobenius modulo r².
        let lift = divide(&(12 * (p + 1 - trace) / r), &(p - 1));
        let weil = divide(&tate, &((p.pow(12) - 1) / r - lift));
        [tate, weil].map(|n| n.into_parts().1)
    }

    /// Whether the ate relation holds for no point outside G2, on a twist with this cofactor.
    pub fn ate_decides_membership(&self, cofactor: &BigUint) -> bool {
        // A point that the relation kills is killed by its norm, as an element a + b·ψ of Z[ψ].
        let Self { p, trace, .. } = self;
        let (a, b) =
            self.ate.iter().rfold((BigInt::ZERO, BigInt::ZERO), |(a, b), c| (c - &b * p, a + b * trace));
        (&a * &a + &a * &b * trace + &b * &b * p).magnitude().gcd(cofactor).is_one()
    }

    /// Whether it holds for no element of the cyclotomic subgroup outside GT.
    pub fn ate_decides_target(&self) -> bool {
        let p = &self.p;
        let value = self.ate.iter().rfold(BigInt::ZERO, |high, c| high * p + c);
        value.gcd(&(p.pow(4) - p * p + 1)) == self.r
    }

    /// Short a and b for which a + b·p² ≡ 0 modulo r. On G1 an automorphism acts as p².
    pub fn on_g1(&self) -> [BigInt; 2] {
        let [(a, _), (b, k)] = self.legs.clone();
        match self.kind {
            Kind::Bls12 => [a * b, (-1).into()],
            Kind::Bn if k == 2 => [a, b],
            // p¹⁰ ≡ 1 − p².
            Kind::Bn => [a + &b, -b],
        }
    }

    /// The same for the whole curve: a + b·φ is π − 1, up to a unit, so it kills every point over Fp.
    pub fn on_curve(&self) -> [BigInt; 2] {
        let [a, b] = self.on_g1();
        match self.kind {
            // The cofactor (z − 1)²/3 is the norm of (1 + φ)(z − 1)/3, where φ² = φ − 1.
            Kind::Bls12 => [&a - &b, a + 2 * b].map(|c: BigInt| c * (&self.seed - 1) / 3),
            Kind::Bn => [a, b],
        }
    }
}
