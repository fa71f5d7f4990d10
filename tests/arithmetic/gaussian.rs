//! Pairings over arkworks' Fp\[i\] skip the zero parts of elements. They agree with those over a run-time
//! field, which shares no arithmetic with them.

use ark_ff::{Field, Fp2, Fp2Config, Fp64, MontBackend, MontConfig, MontFp};
use parabola_pairing::Curve;
use parabola_pairing::field::runtime::FiniteField;

use crate::Outcome;

#[derive(MontConfig)]
#[modulus = "7"]
#[generator = "3"]
struct FqConfig;
type Fq = Fp64<MontBackend<FqConfig, 1>>;

struct Gaussian;
impl Fp2Config for Gaussian {
    type Fp = Fq;
    const NONRESIDUE: Fq = MontFp!("-1");
    const FROBENIUS_COEFF_FP2_C1: &[Fq] = &[Fq::ONE, MontFp!("-1")];
}
type F = Fp2<Gaussian>;

#[test]
fn every_pair_of_points_of_a_supersingular_curve() -> Outcome {
    let k = FiniteField::extension(7, "i^2 + 1")?;
    let convert = |z: F| k.element(format!("{} + {}i", z.c0, z.c1)).unwrap();
    let coefficients = [0, 0, 0, 1, 0].map(F::from);
    let (curve, peer) = (Curve::new(coefficients)?, Curve::new(coefficients.map(convert))?);

    let element = |n: u32| F::new((n / 7).into(), n.into());
    let pairs = (0..49 * 49).map(|n| (element(n / 49), element(n % 49)));
    let both = |(x, y)| curve.point(x, y).ok().zip(peer.point(convert(x), convert(y)).ok());
    let points: Vec<_> = pairs.filter_map(both).collect();
    assert_eq!(points.len(), 63);

    for (p, peer_p) in &points {
        let fixed = curve.fixed_tate(24, p)?;
        for (q, peer_q) in &points {
            let tate = curve.tate(24, p, q, &curve.infinity())?;
            assert_eq!(convert(tate), peer.tate(24, peer_p, peer_q, &peer.infinity())?);
            assert_eq!(fixed.tate(q, &curve.infinity())?, tate);
            assert_eq!(convert(curve.weil(8, p, q)?), peer.weil(8, peer_p, peer_q)?);
        }
    }
    Ok(())
}
