//! Prepared and fixed points are their point: they compare, print and serialize as it does.
//!
//! No coefficient is ever read from bytes, so none can be forged, and the saved form does not depend on
//! the back end or the table's width.

use core::fmt;

use ark_ec::short_weierstrass::Affine;
use ark_serialize::{
    CanonicalDeserialize, CanonicalSerialize, Compress, Read, SerializationError, Valid, Validate, Write,
};

use super::context::pairings;
use super::fixed::FixedP;
use super::interface::Engine;
use super::merge::Merge;
use super::prepared::{G1Prepared, G2Prepared};
use super::words::{g1_words, g2_words};

macro_rules! stands_for_its_point {
    ($name:ident, $check:ident, $words:ident, $load:expr) => {
        impl<E: Engine> PartialEq for $name<E> {
            fn eq(&self, other: &Self) -> bool {
                self.point() == other.point()
            }
        }

        impl<E: Engine> Eq for $name<E> {}

        impl<E: Engine> fmt::Debug for $name<E> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.point()).finish()
            }
        }

        impl<E: Engine> CanonicalSerialize for $name<E> {
            fn serialize_with_mode<W: Write>(
                &self,
                writer: W,
                mode: Compress,
            ) -> Result<(), SerializationError> {
                self.point().serialize_with_mode(writer, mode)
            }

            fn serialized_size(&self, mode: Compress) -> usize {
                self.point().serialized_size(mode)
            }
        }

        impl<E: Engine> Valid for $name<E> {
            fn check(&self) -> Result<(), SerializationError> {
                pairings::<E>().$check(&$words(&self.point())).map_err(|_| SerializationError::InvalidData)
            }
        }

        impl<E: Engine> CanonicalDeserialize for $name<E> {
            fn deserialize_with_mode<R: Read>(
                reader: R,
                mode: Compress,
                validate: Validate,
            ) -> Result<Self, SerializationError> {
                // The check is ours: arkworks' BLS12-381 does not test an uncompressed point's equation.
                let point = Affine::deserialize_with_mode(reader, mode, Validate::No)?;
                $load(point, validate)
            }
        }
    };
}

fn checked<T: Valid>(loaded: T, validate: Validate) -> Result<T, SerializationError> {
    if validate == Validate::Yes {
        loaded.check()?;
    }
    Ok(loaded)
}

stands_for_its_point!(G1Prepared, check_g1, g1_words, |point, validate| checked(Self::new(point), validate));
stands_for_its_point!(G2Prepared, check_g2, g2_words, |point, validate| checked(Self::new(point), validate));
// Building the table checks the point, whatever the caller asks.
stands_for_its_point!(FixedP, check_g1, g1_words, |point, _| {
    Self::with_table(point, Merge::default()).map_err(|_| SerializationError::InvalidData)
});
