//! Timing in alternating rounds, so that a drifting clock speed affects every contender alike.
#![allow(dead_code, reason = "each benchmark uses its own part")]

use std::hint::black_box;
use std::time::{Duration, Instant};

/// A call to time.
pub type Contender<'a> = Box<dyn FnMut() + 'a>;

/// Wraps a call so that its result cannot be optimized away.
pub fn contender<'a, T>(mut call: impl FnMut() -> T + 'a) -> Contender<'a> {
    Box::new(move || drop(black_box(call())))
}

/// Microseconds per call, for each contender and round.
pub struct Race(Vec<Vec<f64>>);

impl Race {
    /// Runs `rounds` rounds. In each, every contender in turn runs for 2 ms, or once if it is slower.
    pub fn run(rounds: usize, contenders: &mut [Contender<'_>]) -> Self {
        contenders.iter_mut().for_each(|warm_up| warm_up());
        let mut times = vec![Vec::new(); contenders.len()];
        for _ in 0..rounds {
            for (call, times) in contenders.iter_mut().zip(&mut times) {
                let (start, mut calls) = (Instant::now(), 0);
                while calls == 0 || start.elapsed() < Duration::from_millis(2) {
                    call();
                    calls += 1;
                }
                times.push(start.elapsed().as_secs_f64() * 1e6 / f64::from(calls));
            }
        }
        Self(times)
    }

    /// The median time of a contender, in microseconds.
    pub fn micros(&self, contender: usize) -> f64 {
        median(self.0[contender].clone())
    }

    /// How many times as fast as `peer` a contender is: the median of the rounds' ratios.
    pub fn speedup(&self, contender: usize, peer: usize) -> f64 {
        median(self.0[peer].iter().zip(&self.0[contender]).map(|(peer, ours)| peer / ours).collect())
    }
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
