//! Plans for fixed powers in the cyclotomic subgroup, where an inverse is free.

use alloc::{vec, vec::Vec};

use num_bigint::BigInt;
use num_traits::Signed;

use crate::chain::{Chain, Step};

// Rough costs, in units of what compression saves on one squaring.
const SQUARING: u64 = 3;
const PRODUCT: u64 = 5;
const DECOMPRESSION: u64 = 5;
const INVERSION: u64 = 20;

/// The cheapest way found to a power: compressed squarings through its low bits, then a chain.
pub(crate) struct Exponent {
    pub is_negative: bool,
    /// The positions of the low bits that are set. The chain starts from the last.
    pub low_bits: Vec<u64>,
    pub chain: Vec<Step>,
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
}
