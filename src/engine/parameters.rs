//! A curve's chains and exponents, planned once from its seed.

use alloc::vec::Vec;

use ark_ec::CurveConfig;
use ark_ff::{Field, Fp6Config, Fp12Config, PrimeField};
use num_bigint::BigInt;
use num_traits::Signed;

use super::exponent::{Exponent, FrobeniusExponent};
use super::family::{Family, Fq, Fq2, Kind, Member, Scalar, integer};
use super::relations::Relations;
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
    /// (z − 1)/3, on BLS12.
    pub third: Option<Exponent>,
    /// What takes arkworks' final power of the legs' product to the Tate pairing.
    pub tate: FrobeniusExponent,
    /// What takes it to the Weil pairing.
    pub weil: FrobeniusExponent,
    /// The factors on x and y of ψ, the Frobenius map on the twist.
    psi: [Fq2<E>; 2],
}

impl<E: Family> Parameters<E> {
    pub fn new() -> Self {
        let Member { seed: z, untwist } = E::member();
        let relations = Relations::new(E::KIND, &z);
        assert!(
            relations.p == integer(Fq::<E>::MODULUS.as_ref())
                && relations.r == integer(Scalar::<E>::MODULUS.as_ref()),
            "the curve is not of its family: its seed X does not give its two moduli"
        );
        let mut ate = short_chain(&relations.ate[0]);
        if E::KIND == Kind::Bn {
            ate.extend([Term { slot: 1, negative: false }, Term { slot: 2, negative: true }].map(Step::Add));
        }
        let [tate, weil] =
            relations.exponents().map(|n| FrobeniusExponent::new(n.into_parts().1, &relations.trace - 1));
        let gamma = frobenius_factor::<E::Tower>(1);
        let gamma = if untwist == Twist::Multiply { gamma } else { invert(gamma) };
        Self {
            untwist,
            ate,
            seed_is_negative: z.is_negative(),
            ate_decides_membership: relations.ate_decides_membership(&integer(E::G2Config::COFACTOR)),
            legs: relations.legs.map(|(n, frobenius)| Leg { steps: short_chain(&n), frobenius }),
            third: (E::KIND == Kind::Bls12).then(|| Exponent::new(&((&z - 1) / 3))),
            seed: Exponent::new(&z),
            tate,
            weil,
            psi: [gamma.square(), gamma.square() * gamma],
        }
    }

    /// ψᵏ of a point of the twist.
    #[inline(never)]
    pub fn psi(&self, [x, y]: [Fq2<E>; 2], k: usize) -> [Fq2<E>; 2] {
        let start = if k % 12 < 6 { [x, y] } else { [x, -y] };
        (0..k % 6)
            .fold(start, |[x, y], _| [x.frobenius_map(1) * self.psi[0], y.frobenius_map(1) * self.psi[1]])
    }

    /// p²·P for P in G1, by an automorphism of the curve.
    #[inline(never)]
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
