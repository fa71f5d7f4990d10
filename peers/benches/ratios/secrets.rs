//! The constant-time calls. blst's are constant-time too; arkworks' power is not.

use ark_ff::{BigInteger, PrimeField};
use blst::{blst_fp12, min_pk};
use parabola_pairing::bls12_381::{Bls12_381, Fr, G1Projective, G2Projective, hash_to_g2};
use parabola_pairing::secret;
use peers::twin::{G1, G2, Twin, little_endian};
use peers::{encode, many_points};

use crate::groups::target_elements;
use crate::jobs::bls::DOMAIN;
use crate::pairings::for_blst;
use crate::sheet::{Sheet, TURNS, in_turn, random, rng};
use crate::support::Contender;

pub fn run(sheet: &mut Sheet) {
    let (p, q) =
        (many_points::<G1Projective>(TURNS, &mut rng()), many_points::<G2Projective>(TURNS, &mut rng()));
    let ((blst_p, blst_q), k) = (for_blst(TURNS), random::<Fr>(TURNS));
    let blst = in_turn(|i| blst_fp12::miller_loop(&blst_q[i], &blst_p[i]).final_exp());
    sheet.duel("`secret::pairing`", in_turn(|i| secret::pairing(p[i], q[i])), "blst", blst);
    sheet.duel(
        "`secret::mul` in G1",
        in_turn(|i| secret::mul(p[i], k[i])),
        "blst",
        blst_mul::<G1>(&blst_p, &k),
    );
    sheet.duel(
        "`secret::mul` in G2",
        in_turn(|i| secret::mul(q[i], k[i])),
        "blst",
        blst_mul::<G2>(&blst_q, &k),
    );

    let e = target_elements::<Bls12_381>();
    sheet.duel("`secret::pow`", in_turn(|i| secret::pow(e[i], k[i])), "arkworks", in_turn(|i| e[i] * k[i]));

    let signer = |k: &Fr| min_pk::SecretKey::from_bytes(&k.into_bigint().to_bytes_be()).unwrap();
    let signers: Vec<_> = k.iter().map(signer).collect();
    let ours = |i: usize| encode(&secret::mul(hash_to_g2(&[i as u8; 32], DOMAIN), k[i]));
    let blst = |i: usize| signers[i].sign(&[i as u8; 32], DOMAIN, &[]).compress();
    assert_eq!(ours(1), blst(1));
    sheet.duel("BLS signing, hash included", in_turn(ours), "blst", in_turn(blst));
}

/// From an affine point to an affine point, as `secret::mul` is.
fn blst_mul<'a, G: Twin>(points: &'a [G::BlstAffine], scalars: &[Fr]) -> Contender<'a> {
    let scalars: Vec<_> = scalars.iter().map(little_endian).collect();
    in_turn(move |i| G::blst_affine(&G::blst_mul(&G::blst_projective(&points[i]), &scalars[i])))
}
