//! Factoring by the elliptic curve method (section 5.3 of the paper).
