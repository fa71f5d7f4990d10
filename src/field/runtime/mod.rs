//! Fields chosen at run time.
