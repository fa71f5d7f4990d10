//! A curve's chains and exponents, derived from its seed. `docs/architecture.md` has the identities.

use alloc::{vec, vec::Vec};

use ark_ec::CurveConfig;
use ark_ff::{Field, Fp6Config, Fp12Config, PrimeField};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed};

use super::exponent::{Exponent, FrobeniusExponent};
use super::family::{Family, Fq, Fq2, Kind, Member, Scalar};
use crate::backend::inverse::FastInverse;
use crate::backend::tower::frobenius_factor;
use crate::chain::{Chain, Step, Term};
use crate::miller::sparse::Twist;

/// One of the two chains on P whose product gives the Tate pairing.
pub(super) struct Leg {
    pub steps: Vec<Step>,
    /// The function is evaluated at Q's image under this power of Frobenius.
    pub frobenius: usize,
}

/// What the pairings of one curve need, on any back end.
pub(super) struct Parameters<E: Family> {
    pub kind: Kind,
    /// How a point of the twist reaches the curve.
    pub untwist: Twist,
    /// The optimal ate chain. It starts at Q, or at −Q for a negative seed.
    pub ate: Vec<Step>,
    pub seed_is_negative: bool,
    /// Whether the end of the ate chain decides membership of G2.
    pub ate_decides_membership: bool,
    /// On BLS12 the second leg starts where the first ends; on BN both start at P.
    pub legs: [Leg; 2],
    /// z.
    pub seed: Exponent,
    /// (z − 1)/3, which BLS12 uses.
    pub third: Exponent,
    /// What takes arkworks' final power of the legs' product to the Tate pairing.
    pub tate: FrobeniusExponent,
    /// What takes it to the Weil pairing.
    pub weil: FrobeniusExponent,
    /// The factors on x and y of ψ, the Frobenius map on the twist.
    psi: [Fq2<E>; 2],
}

impl<E: Family> Parameters<E> {
    pub fn new() -> Self {
        let Member { kind, seed: z, untwist } = E::member();
        let p = BigInt::from(Into::<BigUint>::into(Fq::<E>::MODULUS));
        let r = BigInt::from(Into::<BigUint>::into(Scalar::<E>::MODULUS));
        let scalar = |n: &BigInt| Scalar::<E>::from(n.mod_floor(&r).into_parts().1);
        let divide = |a: Scalar<E>, b: Scalar<E>| a * b.fast_inverse().expect("the seed gives p and r");
        // π⁶ negates Q, which inverts a Miller function's value, as negating its integer does.
        let negation = if z.is_negative() { 6 } else { 0 };
        let leg = |n: &BigInt, frobenius| Leg { steps: short_chain(n), frobenius };
        let (s, s_inverse) = (scalar(&p).square(), Scalar::<E>::ONE - scalar(&p).square());

        // arkworks' final power is the exact one times `extra`. The ate pairing comes from the relation
        // Σ cᵢ·pⁱ ≡ 0, and the legs from a + b·p^±2 ≡ 0; their product to the power a + b·p^∓2 is Tate's.
        let (trace, extra, relation, legs, to_tate): (BigInt, BigInt, Vec<BigInt>, _, _) = match kind {
            Kind::Bls12 => {
                let legs = [leg(&z, 1 + negation), leg(&z, 0)];
                (&z + 1, 3.into(), vec![z.clone(), (-1).into()], legs, s - s_inverse)
            }
            Kind::Bn => {
                let (a, b) = (2 * &z + 1, (6 * &z + 2) * &z);
                let (frobenius, conjugate) =
                    if scalar(&a) == -scalar(&b) * s { (2, s_inverse) } else { (10, s) };
                let relation = vec![6 * &z + 2, 1.into(), (-1).into(), 1.into()];
                let extra = 2 * &z * (6 * &z * &z + 3 * &z + 1);
                let legs = [leg(&a, negation), leg(&b, frobenius)];
                (6 * &z * &z + 1, extra, relation, legs, scalar(&a) + scalar(&b) * conjugate)
            }
        };
        let tate = divide(to_tate, scalar(&extra));
        // Tate is Weil to the power (λ¹² − 1)/r, where λ ≡ p is an eigenvalue of Frobenius modulo r².
        let lift = divide(scalar(&(12 * (&p + 1 - &trace) / &r)), scalar(&(&p - 1)));
        let weil = divide(tate, scalar(&((p.pow(12) - 1) / &r)) - lift);

        let mut ate = short_chain(&relation[0]);
        if kind == Kind::Bn {
            ate.extend([Term { slot: 1, negative: false }, Term { slot: 2, negative: true }].map(Step::Add));
        }
        // A point that the relation kills is killed by its norm, as an element a + b·ψ of Z[ψ].
        let (a, b) =
            relation.iter().rfold((BigInt::ZERO, BigInt::ZERO), |(a, b), c| (c - &b * &p, a + b * &trace));
        let norm = &a * &a + &a * &b * &trace + &b * &b * &p;
        let cofactor = E::G2Config::COFACTOR.iter().rfold(BigInt::ZERO, |high, &word| (high << 64) + word);

        let gamma = frobenius_factor::<E::Tower>(1);
        let gamma = if untwist == Twist::Multiply { gamma } else { invert(gamma) };
        Self {
            kind,
            untwist,
            ate,
            seed_is_negative: z.is_negative(),
            ate_decides_membership: norm.gcd(&cofactor).is_one(),
            legs,
            third: Exponent::new(&((&z - 1) / 3)),
            seed: Exponent::new(&z),
            tate: FrobeniusExponent::new(tate.into(), &trace - 1),
            weil: FrobeniusExponent::new(weil.into(), &trace - 1),
            psi: [gamma.square(), gamma.square() * gamma],
        }
    }

    /// ψᵏ of a point of the twist.
    pub fn psi(&self, [x, y]: [Fq2<E>; 2], k: usize) -> [Fq2<E>; 2] {
        let start = if k % 12 < 6 { [x, y] } else { [x, -y] };
        (0..k % 6)
            .fold(start, |[x, y], _| [x.frobenius_map(1) * self.psi[0], y.frobenius_map(1) * self.psi[1]])
    }

    /// p²·P for P in G1, by an automorphism of the curve.
    pub fn times_p_squared(&self, [x, y]: [Fq<E>; 2]) -> [Fq<E>; 2] {
        [x * self.psi[0].norm().square(), -y]
    }
}

/// w^±6 = ξ^±1.
pub(super) fn wrap<E: Family>(twist: Twist) -> Fq2<E> {
    let xi = <E::Tower as Fp12Config>::Fp6Config::NONRESIDUE;
    if twist == Twist::Multiply { xi } else { invert(xi) }
}

fn invert<F: Field>(constant: F) -> F {
    constant.fast_inverse().expect("a tower's constants are not 0")
}

/// The binary or NAF chain to |n|, whichever adds less. No step of it is degenerate on a point of larger order.
fn short_chain(n: &BigInt) -> Vec<Step> {
    const P: Term = Term { slot: 0, negative: false };
    let chains = [Chain::binary(n.magnitude()), Chain::naf(n.magnitude())].map(|chain| {
        // A double-add cannot begin with P + P; and 2P + P is a shorter way to 4P − P.
        match chain.expect("a seed is within the limits of a chain").steps() {
            [Step::DoubleAdd(P), rest @ ..]
            | [Step::Double, Step::DoubleAdd(Term { negative: true, .. }), rest @ ..] => {
                [&[Step::Double, Step::Add(P)], rest].concat()
            }
            steps => steps.to_vec(),
        }
    });
    let [binary, naf] = chains;
    let additions = |steps: &[Step]| steps.iter().filter(|&&step| step != Step::Double).count();
    if additions(&naf) < additions(&binary) { naf } else { binary }
}
