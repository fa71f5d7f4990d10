//! The curves that a point's type is enough to name.

use ark_ec::pairing::{Pairing, PairingOutput};
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};

use super::family::Bls12_381;
#[cfg(feature = "bn254")]
use super::family::Bn254;
use super::interface::Engine;
use crate::Error;

/// The G1 configuration of BLS12-381 or BN254, arkworks' or a drop-in module's, from which [`tate`], [`weil`] and
/// [`FixedP::new`](crate::FixedP::new) infer the engine.
///
/// For another curve, name its engine: [`Engine::tate`], [`Engine::weil`] and
/// [`FixedP::with_table`](crate::FixedP::with_table).
#[diagnostic::on_unimplemented(
    message = "no engine is known for the points of `{Self}`",
    note = "BN254 needs the feature `bn254`; on any engine E, use `E::tate`, `E::weil` or `FixedP::<E>::with_table`"
)]
pub trait KnownCurve: SWCurveConfig + Sealed {
    /// The curve's engine.
    type Engine: Engine<G1Config = Self>;
}

pub trait Sealed {}

impl Sealed for ark_bls12_381::g1::Config {}
impl KnownCurve for ark_bls12_381::g1::Config {
    type Engine = Bls12_381;
}

#[cfg(feature = "bn254")]
impl Sealed for ark_bn254::g1::Config {}
#[cfg(feature = "bn254")]
impl KnownCurve for ark_bn254::g1::Config {
    type Engine = Bn254;
}

/// The reduced Tate pairing (f(q1)/f(q2))^((p¹² − 1)/r), where f has the divisor r(p) − r(O).
///
/// It depends only on q1 − q2, so the identity as q2 gives the usual t(p, q1).
///
/// ```
/// use ark_bls12_381::{G1Affine, G2Affine};
/// use ark_ec::AffineRepr;
/// use parabola_pairing::tate;
///
/// let (p, q, o) = (G1Affine::generator(), G2Affine::generator(), G2Affine::zero());
/// assert_eq!(tate(p, q, -q)?, tate(p, q, o)? + tate(p, q, o)?);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotOnCurve`], [`Error::NotInG1`], or [`Error::NotInG2`] if q1 − q2 is outside G2. Each of q1 and
/// q2 need only be on the curve.
pub fn tate<C: KnownCurve>(
    p: Affine<C>,
    q1: <C::Engine as Pairing>::G2Affine,
    q2: <C::Engine as Pairing>::G2Affine,
) -> Result<PairingOutput<<C::Engine as Engine>::Arkworks>, Error> {
    C::Engine::tate(p, q1, q2)
}

/// The Weil pairing (−1)^r · f_p(q)/f_q(p).
///
/// ```
/// use ark_bls12_381::{G1Affine, G2Affine};
/// use ark_ec::AffineRepr;
/// use parabola_pairing::weil;
///
/// let (p, q) = (G1Affine::generator(), G2Affine::generator());
/// assert_eq!(weil(-p, q)?, -weil(p, q)?);
/// # Ok::<(), parabola_pairing::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotOnCurve`], [`Error::NotInG1`] or [`Error::NotInG2`].
pub fn weil<C: KnownCurve>(
    p: Affine<C>,
    q: <C::Engine as Pairing>::G2Affine,
) -> Result<PairingOutput<<C::Engine as Engine>::Arkworks>, Error> {
    C::Engine::weil(p, q)
}
