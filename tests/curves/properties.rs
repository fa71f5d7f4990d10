//! Bilinearity and alternation, for an even, composite order on a curve of 2³² points.

use proptest::prelude::*;

use crate::worked_examples::{Example, sage};

proptest! {
    #![proptest_config(crate::seeded(48))]

    #[test]
    fn weil_is_bilinear_and_alternating([a, b, c, d] in prop::array::uniform4(-8000..8000i64)) {
        let Example { field, curve, p, q, m } = sage();
        let (r, s) = (curve.multi_mul(&[(a, &p), (b, &q)])?, curve.multi_mul(&[(c, &p), (d, &q)])?);
        prop_assert_eq!(curve.weil(m, &r, &s)?, curve.weil(m, &p, &q)?.pow(a * d - b * c)?);
        prop_assert_eq!(curve.weil(m, &r, &s)? * curve.weil(m, &s, &r)?, field.one());
        prop_assert_eq!(curve.weil(m, &r, &r)?, field.one());
    }

    #[test]
    fn tate_is_bilinear_in_p_and_q1_minus_q2([a, b, c] in prop::array::uniform3(-8000..8000i64)) {
        let Example { curve, p, q, m, .. } = sage();
        let expected = curve.tate(m, &p, &q, &curve.infinity())?.pow(a * b)?;
        let (ap, s) = (curve.mul(a, &p)?, curve.mul(c, &p)?);
        let bq_plus_s = curve.add(&curve.mul(b, &q)?, &s)?;
        prop_assert_eq!(&curve.tate(m, &ap, &bq_plus_s, &s)?, &expected);
        prop_assert_eq!(&curve.fixed_tate(m, &ap)?.tate(&bq_plus_s, &s)?, &expected);
    }
}
