//! What the drop-in curve modules share.

/// Converts a point between a drop-in module's type and arkworks', in either direction. It only copies.
///
/// ```
/// use ark_ec::AffineRepr;
/// use parabola_pairing::bls12_381::{Convert, G1Affine};
///
/// let theirs: ark_bls12_381::G1Affine = G1Affine::generator().convert();
/// assert_eq!(theirs.convert(), G1Affine::generator());
/// ```
pub trait Convert: Sealed {
    /// The other crate's type for the same point.
    type Other;

    /// The same point.
    fn convert(self) -> Self::Other;
}

pub trait Sealed {}

/// The configuration of one group: that of arkworks' module `$theirs`, with the hooks on the group `$group`.
///
/// `$trust` says what a projective multiple takes its point to be, as arkworks' does.
macro_rules! group {
    ($theirs:path, $group:ty, $trust:ident, $affine:ident, $projective:ident) => {
        use ark_ec::CurveConfig;
        use ark_ec::scalar_mul::glv::GLVConfig;
        use ark_ec::short_weierstrass::{Affine, Projective, SWCurveConfig};
        use ark_ff::{PrimeField, Zero};
        use ark_serialize::{Compress, Read, SerializationError, Validate, Write};
        use $theirs as theirs;

        use crate::drop_in::{Convert, Sealed};
        use crate::engine::groups::hooks::Twin;
        use crate::tuned::Trust;

        /// An affine point.
        pub type $affine = Affine<Config>;
        /// A projective point.
        pub type $projective = Projective<Config>;

        /// arkworks' curve, with its multiples, sums, subgroup test, cofactor clearing and decoding on the back end.
        #[derive(Clone, Default, PartialEq, Eq)]
        pub struct Config;

        impl Twin<$group> for Config {}

        impl CurveConfig for Config {
            type BaseField = <theirs::Config as CurveConfig>::BaseField;
            type ScalarField = <theirs::Config as CurveConfig>::ScalarField;

            const COFACTOR: &[u64] = theirs::Config::COFACTOR;
            const COFACTOR_INV: Self::ScalarField = theirs::Config::COFACTOR_INV;
        }

        impl SWCurveConfig for Config {
            const COEFF_A: Self::BaseField = theirs::Config::COEFF_A;
            const COEFF_B: Self::BaseField = theirs::Config::COEFF_B;
            const GENERATOR: Affine<Self> =
                Affine::new_unchecked(theirs::Config::GENERATOR.x, theirs::Config::GENERATOR.y);

            type ZeroFlag = ();

            #[inline(always)]
            fn mul_by_a(_: Self::BaseField) -> Self::BaseField {
                Self::BaseField::zero()
            }

            fn is_in_correct_subgroup_assuming_on_curve(p: &Affine<Self>) -> bool {
                Self::is_member(p)
            }

            fn clear_cofactor(p: &Affine<Self>) -> Affine<Self> {
                Self::cleared(p)
            }

            fn mul_projective(p: &Projective<Self>, k: &[u64]) -> Projective<Self> {
                Self::multiple(p, k, Trust::$trust)
            }

            fn mul_affine(p: &Affine<Self>, k: &[u64]) -> Projective<Self> {
                Self::multiple(&(*p).into(), k, Trust::Untrusted)
            }

            #[inline]
            fn msm(points: &[Affine<Self>], scalars: &[Self::ScalarField]) -> Result<Projective<Self>, usize> {
                Self::sum(points, scalars)
            }

            fn serialize_with_mode<W: Write>(p: &Affine<Self>, writer: W, mode: Compress) -> Result<(), SerializationError> {
                theirs::Config::serialize_with_mode(&p.convert(), writer, mode)
            }

            fn deserialize_with_mode<R: Read>(
                mut reader: R,
                mode: Compress,
                validate: Validate,
            ) -> Result<Affine<Self>, SerializationError> {
                #[inline(never)]
                fn read(reader: &mut dyn Read, validate: Validate) -> Result<$affine, SerializationError> {
                    Config::read_compressed(reader, validate)
                }
                if mode == Compress::Yes { read(&mut reader, validate) } else { Self::read_whole(reader, validate) }
            }

            fn serialized_size(mode: Compress) -> usize {
                theirs::Config::serialized_size(mode)
            }
        }

        impl GLVConfig for Config {
            const ENDO_COEFFS: &[Self::BaseField] = theirs::Config::ENDO_COEFFS;
            const LAMBDA: Self::ScalarField = theirs::Config::LAMBDA;
            const SCALAR_DECOMP_COEFFS: [(bool, <Self::ScalarField as PrimeField>::BigInt); 4] =
                theirs::Config::SCALAR_DECOMP_COEFFS;

            fn endomorphism(p: &Projective<Self>) -> Projective<Self> {
                theirs::Config::endomorphism(&p.convert()).convert()
            }

            fn endomorphism_affine(p: &Affine<Self>) -> Affine<Self> {
                theirs::Config::endomorphism_affine(&p.convert()).convert()
            }
        }

        crate::drop_in::group!(@convert Config, theirs::Config);
        crate::drop_in::group!(@convert theirs::Config, Config);
    };
    (@convert $from:ty, $to:ty) => {
        impl Sealed for Affine<$from> {}
        impl Convert for Affine<$from> {
            type Other = Affine<$to>;

            #[inline]
            fn convert(self) -> Self::Other {
                // Both write the identity as (0, 0), so this needs no branch.
                Affine::new_unchecked(self.x, self.y)
            }
        }

        impl Sealed for Projective<$from> {}
        impl Convert for Projective<$from> {
            type Other = Projective<$to>;

            #[inline]
            fn convert(self) -> Self::Other {
                Projective::new_unchecked(self.x, self.y, self.z)
            }
        }
    };
}
pub(crate) use group;
