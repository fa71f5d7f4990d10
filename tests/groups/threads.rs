//! Results and errors do not depend on the number of threads.

/// Runs the work on a pool of that many threads, or on this thread without the feature `parallel`.
pub fn on_threads<T: Send>(_count: usize, work: impl FnOnce() -> T + Send) -> T {
    #[cfg(feature = "parallel")]
    return rayon::ThreadPoolBuilder::new().num_threads(_count).build().unwrap().install(work);
    #[cfg(not(feature = "parallel"))]
    work()
}

#[test]
#[cfg(feature = "parallel")]
fn any_number_gives_the_same() {
    use ark_ec::{AffineRepr, VariableBaseMSM};
    use ark_ff::UniformRand;
    use ark_serialize::{Compress, Validate};
    use parabola_pairing::Error;
    use parabola_pairing::bls12_381::{Bls12_381, Fr, G1Projective, hash_many_to_g1, hash_to_g1};
    use parabola_pairing::group::{self, Group};

    use crate::samples::*;

    type G1 = group::G1<Bls12_381>;
    let rng = &mut rng();
    let points = progression(inside(rng), inside(rng), 9000);
    let scalars: Vec<_> = points.iter().map(|_| Fr::rand(rng)).collect();
    let sums = [2, 40, 700, 9000].map(|n| (n, G1Projective::msm_unchecked(&points[..n], &scalars[..n])));

    let (points, scalars, all) = (&points[..1100], &scalars[..1100], (&points, &scalars));
    let products: Vec<_> = points.iter().zip(scalars).map(|(&p, &k)| times(p, integer(k))).collect();
    let items: Vec<_> = points.iter().map(|p| encode(p, Compress::Yes)).collect();
    let hashes: Vec<_> = items.iter().map(|item| hash_to_g1(item, b"threads")).collect();

    // The first fault is slow to find, and a second thread meets the next one at once.
    let (mut bad_items, mut bad_points) = (items.clone(), points.to_vec());
    bad_items[500] = encode(&on_curve::<<G1 as Group>::Config>(rng), Compress::Yes);
    bad_items[550..].fill(Vec::new());
    bad_points[500..].fill(off_curve(AffineRepr::generator()));

    for count in [1, 2, 3, 8] {
        on_threads(count, || {
            for (n, sum) in sums {
                assert_eq!(G1::msm(&all.0[..n], &all.1[..n]), Ok(sum), "{n} terms on {count} threads");
            }
            assert!(G1::mul_each(points, scalars).unwrap() == products);
            assert!(G1::decode_many(&items, Compress::Yes, Validate::Yes).unwrap() == points);
            assert!(hash_many_to_g1(&items, b"threads") == hashes);
            assert_eq!(
                G1::decode_many(&bad_items, Compress::Yes, Validate::Yes),
                Err(item(500, Error::NotInG1))
            );
            assert_eq!(G1::mul_each(&bad_points, scalars), Err(item(500, Error::NotOnCurve)));
        });
    }
}
