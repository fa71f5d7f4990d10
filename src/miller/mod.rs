//! Miller's algorithm (section 6 of the paper).

pub(crate) mod sparse;
pub(crate) mod walk;
