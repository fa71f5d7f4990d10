//! Computes the Tate, Weil and fixed-P pairings on BLS12-381, checks them against arkworks, and times them.

use std::time::Instant;

use ark_bls12_381::{Bls12_381 as Arkworks, Fq12, G1Affine, G2Affine};
use ark_ec::pairing::Pairing;
use ark_ff::UniformRand;
use parabola_pairing::{Bls12_381, Engine, Error, FixedP, tate, weil};

include!("../vectors/exponents.rs");

fn main() -> Result<(), Error> {
    let rng = &mut ark_std::test_rng();
    let (p, q1, q2) = (G1Affine::rand(rng), G2Affine::rand(rng), G2Affine::rand(rng));
    let q = G2Affine::from(q1 - q2);
    let fixed = FixedP::new(p)?;

    // Tate and Weil are known powers of arkworks' pairing.
    let e = Arkworks::pairing(p, q).0;
    let [t, w] = tate_and_weil_from(e, BLS12_381_EXPONENTS);

    println!("BLS12-381 on the {} back end, best of 100 calls", Bls12_381::backend());
    show("tate(p, q1, q2)", t, || Ok(tate(p, q1, q2)?.0))?;
    show("weil(p, q)", w, || Ok(weil(p, q)?.0))?;
    show("fixed.tate(q1, q2)", t, || Ok(fixed.tate(q1, q2)?.0))?;
    show("Bls12_381::pairing(p, q)", e, || Ok(Bls12_381::pairing(p, q).0))?;
    show("arkworks' pairing(p, q)", e, || Ok(Arkworks::pairing(p, q).0))?;
    println!("Every value equals the one derived from arkworks.");
    Ok(())
}

fn show(name: &str, expected: Fq12, call: impl Fn() -> Result<Fq12, Error>) -> Result<(), Error> {
    let mut best = u128::MAX;
    for _ in 0..100 {
        let start = Instant::now();
        let value = call()?;
        best = best.min(start.elapsed().as_micros());
        assert_eq!(value, expected, "{name}");
    }
    println!("  {name:<26}{best:>6} µs");
    Ok(())
}
