//! A multiple by a secret scalar: fixed windows, each looked up by reading its whole table.

use alloc::vec::Vec;
use core::slice::{from_mut, from_ref};

use zeroize::Zeroizing;

use super::law::{Law, with_images};
use crate::backend::words::Mask;
use crate::backend::{Arithmetic, Element};
use crate::family::lattice::Lattice;
use crate::family::windows;

const WIDTH: usize = 4;
/// The multiples in a table.
const SIZE: usize = 1 << (WIDTH - 1);

/// k·x, for x in the subgroup and k below r. No branch or address depends on either.
pub(super) fn multiple<A: Arithmetic, const D: usize, const N: usize>(
    arithmetic: A,
    law: &mut impl Law<Element = [Element<A, D>; N]>,
    lattice: &Lattice,
    x: &[Element<A, D>; N],
    k: &[u64],
) -> [Element<A, D>; N] {
    // x, 2x, 3x, …, and then their images. The room is taken at once, so that no copy is left behind.
    let mut table = Vec::with_capacity(SIZE * lattice.parts);
    table.push(*x);
    for n in 2..=SIZE {
        if n % 2 == 0 {
            table.push(table[n / 2 - 1]);
            law.double(&mut table[n - 1..]);
        } else {
            table.push(table[n - 2]);
            law.add(&mut table[n - 1..], from_ref(x));
        }
    }
    let table = Zeroizing::new(with_images(law, table, lattice.parts));
    let parts = lattice.split(k);

    let assign_if = |condition: bool, x: &mut [Element<A, D>; N], y: &[Element<A, D>; N]| {
        arithmetic.assign_if(Mask::new(condition), x.as_flattened_mut(), y.as_flattened());
    };
    let (mut sum, mut terms) = (law.identity(), Zeroizing::new([law.identity(); 2]));
    let windows = lattice.bits.div_ceil(WIDTH);
    for index in (0..windows).rev() {
        if index + 1 < windows {
            (0..WIDTH).for_each(|_| law.double(from_mut(&mut sum)));
        }
        for (i, multiples) in table.chunks(SIZE).enumerate() {
            let digit = windows::fixed(&parts[i * lattice.words..][..lattice.words], index, WIDTH);
            let [term, negated] = &mut *terms;
            *term = law.identity();
            for (n, multiple) in (1..).zip(multiples) {
                assign_if(digit.wrapping_mul(digit) == n * n, term, multiple);
            }
            *negated = *term;
            law.negate(from_mut(negated));
            assign_if(digit < 0, term, negated);
            law.add(from_mut(&mut sum), from_ref(term));
        }
    }
    sum
}
