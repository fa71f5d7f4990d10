//! [`Lanes`] on AVX-512. All of the crate's `unsafe` is in this file.
//!
//! The contract for every instruction below: the CPU has AVX-512 F, DQ and IFMA. It holds because
//! [`Avx512`] is private, and [`on_avx512`] hands it out only after finding those features.
#![allow(unsafe_code)]

use core::arch::x86_64::*;

use ark_ff::Fp12Config;

use super::lanes::{Lanes, Row};
use crate::backend::WithArithmetic;

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Avx512(__m512i);

/// Builds on AVX-512, if this CPU has it and a shape fits the tower `T`.
pub(crate) fn on_avx512<T: Fp12Config, W: WithArithmetic<T>>(builder: &W) -> Option<W::Output> {
    if is_supported() { super::on_lanes::<Avx512, T, W>(builder) } else { None }
}

fn is_supported() -> bool {
    #[cfg(feature = "std")]
    use std::arch::is_x86_feature_detected as has;
    #[cfg(not(feature = "std"))]
    macro_rules! has {
        ($feature:literal) => {
            cfg!(target_feature = $feature)
        };
    }
    // To the compiler, AVX-512 F implies AVX2, FMA and F16C, and it may use them.
    has!("avx512f") && has!("avx512dq") && has!("avx512ifma") && has!("avx2") && has!("fma") && has!("f16c")
}

/// Issues about `count` multiply-adds as fast as the CPU can, if it has them.
#[cfg(test)]
#[allow(dead_code, reason = "only the `anatomy` benchmark calls it")]
pub(crate) fn issue_multiply_adds(count: u64) {
    use core::hint::black_box;
    if is_supported() {
        Avx512::run(
            #[inline(always)]
            || {
                let mut sums = black_box([Avx512::splat(1); 16]);
                for _ in 0..count / 16 {
                    for sum in &mut sums {
                        *sum = sum.mul_add_high(*sum, *sum);
                    }
                }
                black_box(sums);
            },
        );
    }
}

/// The lanes that an instruction gives.
macro_rules! instruction {
    ($call:expr) => {
        // SAFETY: the module's contract; the instruction touches no memory.
        Avx512(unsafe { $call })
    };
}

impl Lanes for Avx512 {
    #[inline(always)]
    fn run<T>(kernel: impl FnOnce() -> T) -> T {
        #[target_feature(enable = "avx512f,avx512dq,avx512ifma")]
        #[inline(never)]
        fn enabled<T>(kernel: impl FnOnce() -> T) -> T {
            kernel()
        }
        // SAFETY: the module's contract.
        unsafe { enabled(kernel) }
    }

    #[inline(always)]
    fn load(row: &Row) -> Self {
        // SAFETY: both types are 64 bytes, and every bit pattern is valid in both.
        unsafe { core::mem::transmute::<Row, Self>(*row) }
    }

    #[inline(always)]
    fn prefetch(&self) {
        // SAFETY: every x86-64 CPU has SSE, and a prefetch neither faults nor changes memory.
        unsafe { _mm_prefetch::<_MM_HINT_T1>(core::ptr::from_ref(self).cast()) }
    }

    #[inline(always)]
    fn lane(&self, i: usize) -> u64 {
        // SAFETY: `Self` is eight initialised `u64`s, and is aligned at least as they are.
        let lanes = unsafe { &*core::ptr::from_ref(self).cast::<[u64; 8]>() };
        // SAFETY: a reference is valid to read. Volatile keeps this a load, where the compiler would
        // choose a shuffle, which takes a vector port from the multiplications.
        unsafe { core::ptr::read_volatile(&lanes[i]) }
    }

    #[inline(always)]
    fn splat(x: u64) -> Self {
        Self::load(&Row([x; 8]))
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        instruction!(_mm512_add_epi64(self.0, other.0))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        instruction!(_mm512_sub_epi64(self.0, other.0))
    }

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        instruction!(_mm512_mullo_epi64(self.0, other.0))
    }

    #[inline(always)]
    fn low_bits(self, bits: u32) -> Self {
        instruction!(_mm512_and_si512(self.0, Self::splat((1 << bits) - 1).0))
    }

    #[inline(always)]
    fn shift_unsigned(self, bits: u32) -> Self {
        instruction!(_mm512_srlv_epi64(self.0, Self::splat(bits.into()).0))
    }

    #[inline(always)]
    fn shift_signed(self, bits: u32) -> Self {
        instruction!(_mm512_srav_epi64(self.0, Self::splat(bits.into()).0))
    }

    #[inline(always)]
    fn mul_add_low(self, x: Self, y: Self) -> Self {
        instruction!(_mm512_madd52lo_epu64(self.0, x.0, y.0))
    }

    #[inline(always)]
    fn mul_add_high(self, x: Self, y: Self) -> Self {
        instruction!(_mm512_madd52hi_epu64(self.0, x.0, y.0))
    }
}
