//! The engines whose points `secret` takes, as a bound for generic code.

use parabola_pairing::secret::KnownGroup;
use parabola_pairing::{Engine, KnownCurve};

pub trait Known: Engine<G1Config: KnownGroup + KnownCurve<Engine = Self>, G2Config: KnownGroup> {}

impl<E: Engine<G1Config: KnownGroup + KnownCurve<Engine = E>, G2Config: KnownGroup>> Known for E {}
