//! Lines, parabolas and merged steps on y² = x³ + b, over a back end.
