//! The caller's own chains.

use alloc::{vec, vec::Vec};

use num_bigint::BigInt;

use super::integer::check_bits;
use super::{MAX_LINKS, MAX_STORED, Step, Term};
use crate::Error;

/// One entry of a chain, made from earlier entries b and c, which it names by position.
///
/// Entry 0 is 1, and the n-th link (from 0) makes entry n + 1.
/// [`Chain::from_links`](super::Chain::from_links) has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Link {
    /// 2b.
    Double(usize),
    /// b + c.
    Add(usize, usize),
    /// b − c.
    Sub(usize, usize),
    /// 2b + c, in one step with a parabola.
    DoubleAdd(usize, usize),
    /// 2b − c, in one step with a parabola.
    DoubleSub(usize, usize),
}

impl Link {
    /// The positions of b and c.
    fn operands(self) -> (usize, Option<usize>) {
        match self {
            Self::Double(b) => (b, None),
            Self::Add(b, c) | Self::Sub(b, c) | Self::DoubleAdd(b, c) | Self::DoubleSub(b, c) => (b, Some(c)),
        }
    }
}

/// The steps that make each entry in turn, and store those that are needed again.
pub(super) fn steps(links: &[Link]) -> Result<Vec<Step>, Error> {
    Error::check_range("the number of links in a chain", links.len(), 0, MAX_LINKS)?;
    let slots = slots(links)?;
    let slot = |entry: usize| slots[entry].expect("every entry that is needed again has a slot");
    let term = |c, negative| Term { slot: slot(c), negative };

    let mut steps = Vec::new();
    for (latest, &link) in links.iter().enumerate() {
        let (b, _) = link.operands();
        if b != latest {
            steps.push(Step::Load(slot(b)));
        }
        steps.push(match link {
            Link::Double(_) => Step::Double,
            Link::Add(_, c) => Step::Add(term(c, false)),
            Link::Sub(_, c) => Step::Add(term(c, true)),
            Link::DoubleAdd(_, c) => Step::DoubleAdd(term(c, false)),
            Link::DoubleSub(_, c) => Step::DoubleAdd(term(c, true)),
        });
        if slots[latest + 1].is_some() {
            steps.push(Step::Store);
        }
    }
    Ok(steps)
}

/// For each entry, its slot if it needs one.
fn slots(links: &[Link]) -> Result<Vec<Option<usize>>, Error> {
    let mut slots = vec![None; links.len() + 1];
    slots[0] = Some(0);
    for (latest, link) in links.iter().enumerate() {
        let (b, c) = link.operands();
        for entry in c.into_iter().chain((b != latest).then_some(b)) {
            Error::check_range("the position of an earlier entry", entry, 0, latest)
                .map_err(|e| e.at(latest))?;
            slots[entry] = Some(0);
        }
    }
    let stored = slots.iter().flatten().count();
    Error::check_range("the number of entries that a chain stores", stored, 1, MAX_STORED)?;
    slots.iter_mut().flatten().enumerate().for_each(|(next, slot)| *slot = next);
    Ok(slots)
}

/// The integer at which `steps` end.
pub(super) fn reach(steps: &[Step]) -> Result<BigInt, Error> {
    let mut t = BigInt::from(1);
    let mut slots = vec![t.clone()];
    for &step in steps {
        if let Step::Double | Step::DoubleAdd(_) = step {
            t <<= 1;
        }
        match step {
            Step::Double => {}
            Step::Add(c) | Step::DoubleAdd(c) if c.negative => t -= &slots[c.slot],
            Step::Add(c) | Step::DoubleAdd(c) => t += &slots[c.slot],
            Step::Store => slots.push(t.clone()),
            Step::Load(slot) => t.clone_from(&slots[slot]),
        }
        check_bits(t.magnitude())?;
    }
    Ok(t)
}
