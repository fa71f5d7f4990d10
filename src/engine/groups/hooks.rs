//! What the drop-in configurations put behind arkworks' hooks.
//!
//! Each takes points of a configuration `C`, and runs on the group `G` of arkworks' own configuration of that curve.

use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
use ark_ec::{AffineRepr, CurveConfig};
use ark_serialize::{Compress, Read, SerializationError, Validate};

use super::interface::Group;
use super::{decoding, multiples};
use crate::Error;
use crate::tuned::Trust;

/// Another configuration of the curve of `G`.
pub(crate) trait Twin<G: Group>:
    SWCurveConfig<
        BaseField = <G::Config as CurveConfig>::BaseField,
        ScalarField = <G::Config as CurveConfig>::ScalarField,
    >
{
    /// k·P. For a trusted point it is right only in the subgroup.
    fn multiple(p: &Projective<Self>, k: &[u64], trust: Trust) -> Projective<Self> {
        multiples::one(G::calls, p, k, trust)
    }

    fn sum(points: &[Affine<Self>], scalars: &[Self::ScalarField]) -> Result<Projective<Self>, usize> {
        if points.len() != scalars.len() {
            return Err(points.len().min(scalars.len()));
        }
        Ok(multiples::sum(G::calls(), points, scalars))
    }

    fn is_member(p: &Affine<Self>) -> bool {
        Self::cofactor_is_one() || decoding::check(G::calls(), core::slice::from_ref(p)).is_ok()
    }

    fn cleared(p: &Affine<Self>) -> Affine<Self> {
        if Self::cofactor_is_one() { *p } else { convert(&G::clear_cofactor(&convert(p))) }
    }

    /// Reads a point as arkworks does, with its errors.
    fn read(
        mut reader: impl Read,
        mode: Compress,
        validate: Validate,
    ) -> Result<Affine<Self>, SerializationError> {
        let theirs = |reader: &mut dyn Read| G::Config::deserialize_with_mode(reader, mode, Validate::No);
        if mode == Compress::No {
            let p = theirs(&mut reader)?;
            let checked = if validate == Validate::Yes { G::check(&p) } else { Ok(()) };
            return checked.map(|()| convert(&p)).map_err(|_| SerializationError::InvalidData);
        }
        let mut bytes = alloc::vec![0; Self::serialized_size(mode)];
        if let Err(error) = reader.read_exact(&mut bytes) {
            // One configuration passes the reader's error on, and another does not.
            let is_passed_on = matches!(theirs(&mut &[][..]), Err(SerializationError::IoError(_)));
            return Err(if is_passed_on { error.into() } else { SerializationError::InvalidData });
        }
        match G::decode(&bytes, mode, validate) {
            Ok(p) => Ok(convert(&p)),
            Err(Error::InvalidFlags) => theirs(&mut &bytes[..]).and(Err(SerializationError::InvalidData)),
            Err(_) => Err(SerializationError::InvalidData),
        }
    }
}

/// The same point, in another configuration of its curve.
fn convert<C: SWCurveConfig, D: SWCurveConfig<BaseField = C::BaseField>>(p: &Affine<C>) -> Affine<D> {
    p.xy().map_or(Affine::identity(), |(x, y)| Affine::new_unchecked(x, y))
}
