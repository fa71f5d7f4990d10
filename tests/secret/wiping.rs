//! The memory that a call frees holds no trace of its scalar.
#![allow(unsafe_code, reason = "only an allocator sees what is freed")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use ark_ec::AffineRepr;
use ark_ff::UniformRand;
use parabola_pairing::secret;

use crate::curves::Known;

thread_local! {
    /// A hash of all that this thread has freed, while it is watched.
    static FREED: Cell<Option<u64>> = const { Cell::new(None) };
}

struct Inspector;

#[global_allocator]
static ALLOCATOR: Inspector = Inspector;

// SAFETY: the system's allocator does the work. Growing a block goes through these two methods.
unsafe impl GlobalAlloc for Inspector {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract is the same.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the block is still allocated, and was filled with zeros at first.
        let bytes = (0..layout.size()).map(|i| unsafe { block.add(i).read_volatile() });
        let absorb = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
        FREED.set(FREED.get().map(|hash| bytes.fold(hash, absorb)));
        // SAFETY: the caller's contract is the same.
        unsafe { System.dealloc(block, layout) }
    }
}

/// Whether the bytes that `call` frees depend on its scalar.
fn leaves_a_trace<F: UniformRand, T>(call: impl Fn(F) -> T) -> bool {
    let rng = &mut ark_std::test_rng();
    let [_first_use, one, another] = [(); 3].map(|()| {
        FREED.set(Some(1));
        std::hint::black_box(call(F::rand(rng)));
        FREED.take()
    });
    one != another
}

pub fn scalars_are_wiped<E: Known>() {
    let (g, h) = (E::G1Affine::generator(), E::G2Affine::generator());
    let e = E::pairing(g, h);
    let traces = [
        leaves_a_trace(|k| secret::mul(g, k)),
        leaves_a_trace(|k| secret::mul(h, k)),
        leaves_a_trace(|k| secret::pow(e, k)),
    ];
    assert_eq!(traces, [false; 3]);
    assert!(leaves_a_trace(|k| E::gt_pow(e, k)), "the control, which wipes nothing, is not caught");
}
