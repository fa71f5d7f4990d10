//! A multiple is the true one, for any point of the curve and any integer.

use ark_ec::AffineRepr;
use ark_ec::short_weierstrass::Projective;
use ark_ff::{Field, UniformRand};
use num_bigint::BigUint;
use parabola_pairing::group::Group;

use crate::samples::*;

crate::on_every_group!(at_the_edges, past_the_order, of_every_length);

/// The same point, with a z that is not 1.
fn rescaled<G: Group>(p: Point<G>) -> Projective<G::Config> {
    let (p, c) = (p.into_group(), <Point<G> as AffineRepr>::BaseField::from(29u8));
    Projective::new_unchecked(p.x * c.square(), p.y * c.square() * c, p.z * c)
}

fn at_the_edges<G: Group>() {
    let scalars = scalars_of::<G::Config>();
    for p in edge_points::<G::Config>() {
        for (i, &k) in scalars.iter().enumerate() {
            let product = if i % 2 == 0 { G::mul(p, k) } else { G::mul(rescaled::<G>(p), k) };
            assert_eq!(product, times(p, integer(k)), "{k} times {p}");
        }
    }
}

fn past_the_order<G: Group>() {
    let (r, h, one) = (order::<Scalar<G>>(), cofactor::<G::Config>(), BigUint::from(1u8));
    let integers = [
        r.clone(),
        &r + 1u8,
        &r * 2u8 - 1u8,
        &r * &h,
        &r * &h + 5u8,
        h,
        (&one << 256) - 1u8,
        &one << 256,
        r.pow(5) / 7u8,
    ];
    for p in edge_points::<G::Config>() {
        for k in &integers {
            assert_eq!(G::mul_bigint(p, k.to_u64_digits()), times(p, k.clone()), "{k} times {p}");
        }
        assert_eq!(G::mul_bigint(p, []), Point::<G>::identity());
        assert_eq!(G::mul_bigint(p, [0; 9]), Point::<G>::identity());
        assert_eq!(G::mul_bigint(rescaled::<G>(p), [29, 0, 0, 0, 0, 0, 0]), times(p, 29));
    }
}

/// The method changes with the length of the scalar.
fn of_every_length<G: Group>() {
    let rng = &mut rng();
    let r = order::<Scalar<G>>();
    let points = [inside(rng), on_curve(rng)];
    for shift in 0..r.bits() {
        let k = integer(Scalar::<G>::rand(rng)) >> shift;
        for p in points {
            assert_eq!(G::mul(p, k.clone().into()), times(p, k.clone()), "{k} times {p}");
        }
    }
}
