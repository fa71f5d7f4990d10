//! Tate and Weil pairings on any curve.
