//! Fixed powers in the cyclotomic subgroup, where an inverse is free.

use alloc::{vec, vec::Vec};

use num_bigint::{BigInt, BigUint};
use num_traits::Signed;

use crate::backend::tower::Tower;
use crate::backend::{Arithmetic, Fp12};
use crate::chain::{Chain, Step, digits};
use crate::miller::sparse::product::Discard;
use crate::miller::walk::{Stepper, walk};

// Rough costs, in units of what compression saves on one squaring.
const SQUARING: u64 = 3;
const PRODUCT: u64 = 5;
const DECOMPRESSION: u64 = 5;
const INVERSION: u64 = 20;

/// The cheapest way found to a power: compressed squarings through its low bits, then a chain.
pub(super) struct Exponent {
    is_negative: bool,
    /// The positions of the low bits that are set. The chain starts from the last.
    low_bits: Vec<u64>,
    chain: Vec<Step>,
}

impl Exponent {
    /// Plans the power n, for n ≠ 0.
    pub fn new(n: &BigInt) -> Self {
        let size = n.magnitude();
        let set: Vec<u64> = (0..size.bits()).filter(|&i| size.bit(i)).collect();
        let splits = (1..=set.len().min(4)).map(|count| set[..count].to_vec()).chain([vec![0]]);
        let plans = splits.flat_map(|low_bits| {
            let high = size >> low_bits[low_bits.len() - 1];
            let chains = [Chain::binary(&high)]
                .into_iter()
                .chain([2, 3, 4].map(|w| Chain::signed_sliding_window(&high, w)));
            let plan = |chain: Chain| Self {
                is_negative: n.is_negative(),
                low_bits: low_bits.clone(),
                chain: chain.steps().to_vec(),
            };
            chains.flatten().map(plan).collect::<Vec<_>>()
        });
        plans.min_by_key(Self::cost).expect("the exponent is not 0")
    }

    fn cost(&self) -> u64 {
        let steps = self.chain.iter().map(|step| match step {
            Step::Double => SQUARING,
            Step::Add(_) => PRODUCT,
            Step::DoubleAdd(_) => SQUARING + PRODUCT,
            Step::Store | Step::Load(_) => 0,
        });
        let compressed = match self.low_bits[self.low_bits.len() - 1] {
            0 => 0,
            squarings => squarings * (SQUARING - 1) + INVERSION,
        };
        steps.sum::<u64>() + compressed + self.low_bits.len() as u64 * (DECOMPRESSION + PRODUCT)
    }

    /// g to this power.
    pub fn raise<A: Arithmetic>(&self, tower: &Tower<A>, g: &Fp12<A>) -> Fp12<A> {
        let mut compressed = Vec::with_capacity(self.low_bits.len());
        let (mut square, mut position) = (tower.compress(g), 0);
        for &bit in self.low_bits.iter().filter(|&&bit| bit > 0) {
            (position..bit).for_each(|_| tower.compressed_square(&mut square));
            compressed.push(square);
            position = bit;
        }
        // The subgroup's order is odd, so a square of g is 1 only if g is.
        let Some(mut powers) = tower.decompress(&compressed) else { return *g };
        if self.low_bits[0] == 0 {
            powers.insert(0, *g);
        }

        let start = powers.pop().expect("there is a low bit");
        let mut power = Power { tower, value: start, slots: vec![start] };
        walk(&self.chain, &mut power, &mut Discard);
        powers.iter().for_each(|low| tower.arithmetic.mul(&mut power.value, low));
        if self.is_negative { tower.conjugate(power.value) } else { power.value }
    }
}

/// A chain's running value, written multiplicatively.
struct Power<'a, A: Arithmetic> {
    tower: &'a Tower<A>,
    value: Fp12<A>,
    slots: Vec<Fp12<A>>,
}

impl<A: Arithmetic> Stepper for Power<'_, A> {
    type Factor = ();

    fn step(&mut self, step: Step) {
        if let Step::Double | Step::DoubleAdd(_) = step {
            self.tower.cyclotomic_square(&mut self.value);
        }
        match step {
            Step::Double => {}
            Step::Add(term) | Step::DoubleAdd(term) => {
                multiply(self.tower, &mut self.value, &self.slots[term.slot], term.negative);
            }
            Step::Store => self.slots.push(self.value),
            Step::Load(slot) => self.value = self.slots[slot],
        }
    }
}

/// f ← f·g, or f/g.
fn multiply<A: Arithmetic>(tower: &Tower<A>, f: &mut Fp12<A>, g: &Fp12<A>, divide: bool) {
    if divide {
        tower.arithmetic.mul(f, &tower.conjugate(*g));
    } else {
        tower.arithmetic.mul(f, g);
    }
}

/// A power in the group of order r, written Σ nᵢ·pⁱ so that the short nᵢ share their squarings.
pub(super) struct FrobeniusExponent {
    /// The signed windows of each nᵢ.
    digits: Vec<Vec<i32>>,
}

impl FrobeniusExponent {
    const WIDTH: usize = 4;

    /// Plans the power n, given a small `base` that is congruent to p.
    pub fn new(mut n: BigUint, base: BigInt) -> Self {
        let (mut digits, mut sign) = (Vec::new(), 1);
        while n.bits() > 0 {
            let windows = digits::signed_sliding(&(&n % base.magnitude()), Self::WIDTH);
            digits.push(windows.iter().map(|digit| sign * digit).collect());
            n /= base.magnitude();
            sign = if base.is_negative() { -sign } else { sign };
        }
        Self { digits }
    }

    /// g to this power.
    pub fn raise<A: Arithmetic>(&self, tower: &Tower<A>, g: &Fp12<A>) -> Fp12<A> {
        const ODD: usize = 1 << (FrobeniusExponent::WIDTH - 2);
        let mut square = *g;
        tower.cyclotomic_square(&mut square);
        // g, g³, g⁵, …, then their images under each power of Frobenius.
        let mut table = vec![*g];
        for i in 1..ODD * self.digits.len() {
            table.push(if i < ODD {
                tower.product(table[i - 1], &square)
            } else {
                tower.frobenius(table[i - ODD], 1)
            });
        }

        let mut power = tower.one();
        for position in (0..self.digits.iter().map(Vec::len).max().unwrap_or(0)).rev() {
            tower.cyclotomic_square(&mut power);
            for (digits, table) in self.digits.iter().zip(table.chunks(ODD)) {
                if let Some(&digit) = digits.get(position).filter(|&&digit| digit != 0) {
                    multiply(tower, &mut power, &table[digit.unsigned_abs() as usize / 2], digit < 0);
                }
            }
        }
        power
    }
}
