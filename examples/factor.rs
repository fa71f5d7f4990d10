//! Factors a number by the elliptic curve method.
//!
//! ```text
//! cargo run --release --features ecm --example factor -- 340282366920938463463374607431768211457
//! ```

use std::error::Error;
use std::ops::ControlFlow;
use std::process::ExitCode;
use std::time::Instant;

use num_bigint::BigUint;
use parabola_pairing::ecm::{Ecm, Progress};

const USAGE: &str = "usage: factor [--digits D] [--seed S] N
  N           decimal or 0x hex; spaces and underscores are ignored
  --digits D  give up after looking for factors of D digits (30 by default, 45 at most)
  --seed S    choose other curves (0 by default)";

/// Exits with 0 if every factor is prime, with 1 if one is still composite, and with 2 on bad input.
fn main() -> ExitCode {
    match answer(std::env::args_os().skip(1).map(|argument| argument.to_string_lossy().into_owned())) {
        Ok((text, complete)) => {
            println!("{text}");
            ExitCode::from(u8::from(!complete))
        }
        Err(problem) => {
            eprintln!("error: {problem}\n{USAGE}");
            ExitCode::from(2)
        }
    }
}

/// What to print, and whether it is the whole answer.
pub fn answer(mut arguments: impl Iterator<Item = String>) -> Result<(String, bool), Box<dyn Error>> {
    let (mut ecm, mut text) = (Ecm::new().max_digits(30), String::new());
    while let Some(argument) = arguments.next() {
        let mut value =
            || arguments.next().and_then(|v| v.parse().ok()).ok_or(format!("{argument} needs a number"));
        match argument.as_str() {
            "--digits" => ecm = ecm.max_digits(usize::try_from(value()?)?),
            "--seed" => ecm = ecm.seed(value()?),
            "--help" | "-h" => return Ok((USAGE.into(), true)),
            option if option.starts_with("--") => return Err(format!("unknown option {option}").into()),
            digits => text += digits,
        }
    }

    let n = parse(&text).ok_or("N must be a whole number in decimal or 0x hex, with no sign")?;
    if n == BigUint::ZERO {
        return Ok(("0 has no factorization: every prime divides it".into(), true));
    }
    let start = Instant::now();
    let factorization = ecm.factor_with_progress(&n, |progress| {
        eprintln!("{:7.1} s  {}", start.elapsed().as_secs_f64(), describe(progress));
        ControlFlow::Continue(())
    })?;

    let complete = factorization.is_complete();
    let text = match factorization.factors() {
        [] => "1 has no prime factors".into(),
        [only] if only.is_prime && only.exponent == 1 => format!("{n} is prime"),
        _ if complete => format!("{n} = {factorization}"),
        _ => format!("{n} = {factorization}\nA factor is still composite: raise --digits to look further."),
    };
    Ok((text, complete))
}

fn parse(text: &str) -> Option<BigUint> {
    let text = text.replace(|c: char| c.is_whitespace() || c == '_', "").to_ascii_lowercase();
    let (digits, radix) = text.strip_prefix("0x").map_or((text.as_str(), 10), |digits| (digits, 16));
    BigUint::parse_bytes(digits.as_bytes(), radix)
}

fn describe(Progress { composite, digits, bounds, curves_done, curves, .. }: &Progress) -> String {
    format!(
        "{}-digit composite: factors of {digits} digits, B1 = {}, B2 = {}, {curves_done} of {curves} curves done",
        composite.to_string().len(),
        bounds.b1,
        bounds.b2,
    )
}
