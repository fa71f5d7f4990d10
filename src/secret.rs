//! Calls whose points, scalars and elements may be secret. They need the feature `secret`.
//!
//! From arkworks' limbs in to arkworks' limbs out, no branch, address or variable-time instruction depends on an
//! operand. That is checked on x86-64 alone, and the code is unaudited: `docs/security.md` says exactly what is claimed.
//! What arkworks does with the values before and after is not covered.
//!
//! They take BLS12-381 and BN254, as arkworks' types or the drop-in modules'. Points and elements are trusted to lie in
//! their subgroups, and any other gives a meaningless value. So check one that comes from others first:
//! `deserialize_compressed`, [`Group::check`](crate::group::Group::check) and [`Engine::is_in_gt`] do, in variable time.
//!
//! ```
//! use ark_bls12_381::{Fr, G1Affine, G2Affine};
//! use ark_ec::AffineRepr;
//! use parabola_pairing::secret;
//!
//! let (p, q, k) = (G1Affine::generator(), G2Affine::generator(), -Fr::from(29));
//! assert_eq!(secret::pairing(secret::mul(p, k), q), secret::pow(secret::pairing(p, q), k));
//! ```

use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use ark_ff::{Fp12, PrimeField};
use zeroize::Zeroizing;

use crate::engine::{
    Family, fp12_words, from_fp12_words, from_words, secret_pairings, secret_points, words_of,
};
use crate::{Engine, KnownCurve};

/// The configuration of G1 or G2 of BLS12-381 or BN254: arkworks', or a drop-in module's.
#[diagnostic::on_unimplemented(
    message = "the points of `{Self}` have no constant-time calls",
    note = "BLS12-381 has them, and BN254 under the feature `bn254`"
)]
pub trait KnownGroup: sealed::Multiple {}

mod sealed {
    pub trait Multiple: super::SWCurveConfig {
        #[doc(hidden)]
        fn secret_multiple(p: &super::Affine<Self>, k: &Self::ScalarField) -> super::Affine<Self>;
    }
}

macro_rules! known_groups {
    ($engine:ty: $($config:ty, $degree:literal);*) => {$(
        impl KnownGroup for $config {}
        impl sealed::Multiple for $config {
            #[inline(never)]
            fn secret_multiple(p: &Affine<Self>, k: &Self::ScalarField) -> Affine<Self> {
                // These configurations write the identity as (0, 0), and so does the back end.
                let (point, k) = (Zeroizing::new(words_of(&[p.x, p.y])), Zeroizing::new(k.into_bigint()));
                let multiple = Zeroizing::new(secret_points::<$engine, $degree>().secret_multiple(&point, &k.0));
                let [x, y] = from_words(&multiple);
                Affine::new_unchecked(x, y)
            }
        }
    )*};
    ($engine:ty, $theirs:ident, $ours:ident) => {
        known_groups!($engine: $theirs::g1::Config, 1; $theirs::g2::Config, 2);
        known_groups!($engine: crate::$ours::g1::Config, 1; crate::$ours::g2::Config, 2);
    };
}

known_groups!(crate::Bls12_381, ark_bls12_381, bls12_381);
#[cfg(feature = "bn254")]
known_groups!(crate::Bn254, ark_bn254, bn254);

/// k·P, for a point of G1 or G2.
pub fn mul<C: KnownGroup>(p: Affine<C>, k: C::ScalarField) -> Affine<C> {
    C::secret_multiple(&p, &Zeroizing::new(k))
}

/// The value of arkworks' `pairing`, for points of G1 and G2.
pub fn pairing<C: KnownCurve>(
    p: Affine<C>,
    q: <C::Engine as Pairing>::G2Affine,
) -> PairingOutput<<C::Engine as Engine>::Arkworks> {
    fn on<E: Engine>(p: E::G1Affine, q: E::G2Affine) -> PairingOutput<E::Arkworks> {
        let words = Zeroizing::new(words_of(&[p.x, p.y, q.x.c0, q.x.c1, q.y.c0, q.y.c1]));
        PairingOutput(from_fp12_words(&secret_pairings::<E>().secret_pairing(&words[..2], &words[2..])))
    }
    on::<C::Engine>(p, q)
}

/// e to the power k, for e in GT: the value of arkworks' `e * k`.
pub fn pow<P, C>(e: PairingOutput<P>, k: P::ScalarField) -> PairingOutput<P>
where
    P: Pairing<G1Affine = Affine<C>, TargetField = Fp12<<C::Engine as Family>::Tower>>,
    C: KnownCurve,
{
    let k = Zeroizing::new(Zeroizing::new(k).into_bigint());
    PairingOutput(from_fp12_words(
        &secret_pairings::<C::Engine>().secret_power(&fp12_words(&e.0), (*k).as_ref()),
    ))
}
