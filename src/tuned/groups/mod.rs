//! G1 and G2, on the curve (`D` = 1) and on its twist (`D` = 2).
//!
//! One point's arithmetic waits on its reductions, so it takes [`complete`] projective formulas, which have two layers
//! of them. Many points take the paper's affine steps in [`lockstep`], which share an inversion.

mod batch;
mod buckets;
mod calls;
mod columns;
mod complete;
mod lockstep;
mod maps;
mod roots;

pub(crate) use calls::{Builder, Points};
pub(crate) use maps::{Isogeny, Map, MapBuilder};
