//! The general Weierstrass law.
