//! BLS12-381's values as blst's. Both keep Montgomery's form, with the same radix and tower.

use ark_bls12_381::{Fq, Fq2, Fq12};
use ark_ec::short_weierstrass::{Affine, SWCurveConfig};
use blst::{blst_fp, blst_fp2, blst_fp6, blst_fp12, blst_p1_affine, blst_p2_affine};

pub fn fp(x: Fq) -> blst_fp {
    blst_fp { l: x.0.0 }
}

pub fn fp2(x: Fq2) -> blst_fp2 {
    blst_fp2 { fp: [x.c0, x.c1].map(fp) }
}

pub fn fp12(x: Fq12) -> blst_fp12 {
    blst_fp12 { fp6: [x.c0, x.c1].map(|x| blst_fp6 { fp2: [x.c0, x.c1, x.c2].map(fp2) }) }
}

pub fn g1<C: SWCurveConfig<BaseField = Fq>>(p: &Affine<C>) -> blst_p1_affine {
    blst_p1_affine { x: fp(p.x), y: fp(p.y) }
}

pub fn g2<C: SWCurveConfig<BaseField = Fq2>>(q: &Affine<C>) -> blst_p2_affine {
    blst_p2_affine { x: fp2(q.x), y: fp2(q.y) }
}
