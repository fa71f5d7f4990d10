//! arkworks' BLS12-381 values as blst's. Both keep Montgomery's form, with the same radix and tower.

use ark_bls12_381::{Fq, Fq2, Fq12, G1Affine, G2Affine};
use blst::{blst_fp, blst_fp2, blst_fp6, blst_fp12, blst_p1_affine, blst_p2_affine};

fn fp(x: Fq) -> blst_fp {
    blst_fp { l: x.0.0 }
}

fn fp2(x: Fq2) -> blst_fp2 {
    blst_fp2 { fp: [x.c0, x.c1].map(fp) }
}

pub fn fp12(x: Fq12) -> blst_fp12 {
    blst_fp12 { fp6: [x.c0, x.c1].map(|x| blst_fp6 { fp2: [x.c0, x.c1, x.c2].map(fp2) }) }
}

pub fn g1(p: &G1Affine) -> blst_p1_affine {
    blst_p1_affine { x: fp(p.x), y: fp(p.y) }
}

pub fn g2(q: &G2Affine) -> blst_p2_affine {
    blst_p2_affine { x: fp2(q.x), y: fp2(q.y) }
}
