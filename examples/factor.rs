//! Factors numbers by the elliptic curve method.
//!
//! ```text
//! cargo run --release --features ecm --example factor -- '2^128+1'
//! ```

use std::error::Error;
use std::ops::ControlFlow;
use std::process::ExitCode;
use std::time::Instant;

use num_bigint::BigUint;
use parabola_pairing::ecm::{Ecm, Progress};
use parabola_pairing::field::runtime::parse_integer;

const USAGE: &str = "usage: factor [--digits D] [--seed S] N...
  N           a number or an expression, such as 0xff or 2^128+1; spaces and underscores are ignored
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
    let (mut ecm, mut numbers) = (Ecm::new().max_digits(30), Vec::new());
    while let Some(argument) = arguments.next() {
        let mut value =
            || arguments.next().and_then(|v| v.parse().ok()).ok_or(format!("{argument} needs a number"));
        match argument.as_str() {
            "--digits" => ecm = ecm.max_digits(usize::try_from(value()?)?),
            "--seed" => ecm = ecm.seed(value()?),
            "--help" | "-h" => return Ok((USAGE.into(), true)),
            option if option.starts_with("--") => return Err(format!("unknown option {option}").into()),
            text => numbers.push(parse(text)?),
        }
    }
    if numbers.is_empty() {
        return Err("no number is given".into());
    }
    let (lines, complete): (Vec<_>, Vec<_>) =
        numbers.iter().map(|n| factor(&ecm, n)).collect::<Result<_, _>>()?;
    Ok((lines.join("\n"), !complete.contains(&false)))
}

fn factor(ecm: &Ecm, n: &BigUint) -> Result<(String, bool), parabola_pairing::Error> {
    if *n == BigUint::ZERO {
        return Ok(("0 has no factorization: every prime divides it".into(), true));
    }
    let start = Instant::now();
    let factorization = ecm.factor_with_progress(n, |progress| {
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

fn parse(text: &str) -> Result<BigUint, String> {
    let joined = text.replace(|c: char| c.is_whitespace() || c == '_', "");
    // Only its spaces mark a standard's hexadecimal constant.
    let n = parse_integer(&joined)
        .or_else(|problem| parse_integer(text).or(Err(format!("in {joined}: {problem}"))))?;
    n.to_biguint().ok_or(format!("{text} is negative"))
}

fn describe(Progress { composite, digits, bounds, curves_done, curves, .. }: &Progress) -> String {
    format!(
        "{}-digit composite: factors of {digits} digits, B1 = {}, B2 = {}, {curves_done} of {curves} curves done",
        composite.to_string().len(),
        bounds.b1,
        bounds.b2,
    )
}
