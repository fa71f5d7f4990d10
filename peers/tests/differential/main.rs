//! A long comparison with blst and arkworks, which a plain `cargo test -p peers` leaves out.
//!
//! `cargo test -p peers --release --test differential -- --nocapture`, and again for each `PARABOLA_BACKEND`.
//! `PARABOLA_PAIRINGS` and `PARABOLA_POINTS` set the lengths, and `PARABOLA_SEED` the inputs.

mod groups;
mod pairings;

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().expect("a setting is a number"))
}

fn seed() -> u64 {
    setting("PARABOLA_SEED", 2003)
}
