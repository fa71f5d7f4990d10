//! The subgroup test and the clearing of the cofactor.

use ark_ec::AffineRepr;
use parabola_pairing::Error;
use parabola_pairing::group::Group;

use crate::samples::*;

crate::on_every_group!(the_test_is_the_definition, clearing_is_the_configs_own);

fn points<G: Group>() -> Vec<Point<G>> {
    let rng = &mut rng();
    // Without its part in the subgroup, a point has only the cofactor's orders.
    let random =
        (0..8).flat_map(|_| [inside(rng), on_curve(rng), times(on_curve(rng), order::<Scalar<G>>())]);
    random.chain(edge_points()).flat_map(|p| [p, -p]).collect()
}

fn the_test_is_the_definition<G: Group>() {
    for p in points::<G>() {
        let expected = if is_inside(p) { Ok(()) } else { Err(not_inside::<G::Config>()) };
        assert_eq!(G::check(&p), expected, "{p}");
        if !p.is_zero() {
            assert_eq!(G::check(&off_curve(p)), Err(Error::NotOnCurve), "{p}");
        }
    }
}

fn clearing_is_the_configs_own<G: Group>() {
    for p in points::<G>() {
        let cleared = G::clear_cofactor(&p);
        assert_eq!(cleared, p.clear_cofactor(), "{p}");
        assert!(is_inside(cleared));
    }
}
