//! The ways to find points reach exactly the points that a search of the plane does.

use parabola_pairing::field::Field;

use crate::tiny::Tiny;

#[test]
fn each_x_has_its_points() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        let found: Vec<_> = tiny.elements.iter().flat_map(|x| tiny.curve.points_with_x(x).unwrap()).collect();
        assert_eq!(found, tiny.points[1..]);
    }
    on_every_curve!(check);
}

#[test]
fn random_points_are_uniform() {
    let rng = &mut ark_std::test_rng();
    for tiny in crate::tiny::over_runtime_fields().iter().filter(|tiny| tiny.points.len() <= 8) {
        let drawn: Vec<_> = (0..200 * tiny.points.len()).map(|_| tiny.curve.random_point(rng)).collect();
        for p in &tiny.points {
            let count = drawn.iter().filter(|&q| q == p).count();
            assert!((140..=260).contains(&count), "{p} came {count} times on {:?}", tiny.curve);
        }
    }
}
