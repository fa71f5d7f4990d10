//! Addition/subtraction chains.

/// A stored multiple of P, or its negative. Slot 0 holds P itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Term {
    pub slot: usize,
    pub negative: bool,
}

/// One move of the running multiple T, which starts at P.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// T ← 2T.
    Double,
    /// T ← T + S.
    Add(Term),
    /// T ← 2T + S.
    DoubleAdd(Term),
    /// Stores T in the next free slot.
    Store,
    /// T ← the multiple in a slot.
    Load(usize),
}
