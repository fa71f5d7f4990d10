//! Scalar multiplication of many points in step.
