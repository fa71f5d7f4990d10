//! The reduced Tate pairing over run-time fields of many sizes, against PARI/GP. It needs `gp` on the path.
//!
//! `vectors/sweep.gp` chooses the curves. Arguments keep only the rows whose name begins or ends with one.

mod support;

use std::hint::black_box;
use std::io::{BufRead, BufReader, Write};
use std::process::{ChildStdin, ChildStdout, Command, Stdio};
use std::time::Instant;

use num_bigint::BigUint;
use parabola_pairing::Curve;
use parabola_pairing::field::runtime::FiniteField;
use support::{Race, contender};

/// A running `gp`, which ends when its input does.
struct Gp(ChildStdin, BufReader<ChildStdout>);

impl Gp {
    fn start() -> Option<Self> {
        let mut gp = Command::new("gp");
        gp.args(["-q", "-f", "-s", "400M", "-D", "recover=0", "-D", "nbthreads=1"]);
        let child = gp.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
        let mut gp = Self(child.stdin?, BufReader::new(child.stdout?));
        gp.0.write_all(include_bytes!("../vectors/sweep.gp")).ok()?;
        Some(gp)
    }

    fn ask(&mut self, question: &str) -> String {
        let mut answer = String::new();
        self.0.write_all(format!("print({question})\n").as_bytes()).unwrap();
        assert!(self.1.read_line(&mut answer).unwrap() > 0, "gp has stopped");
        answer.trim().into()
    }
}

/// Prints the row of one problem. Our value is first compared with PARI's.
fn race(gp: &mut Gp, name: &str, problem: &str) -> Result<(), Box<dyn std::error::Error>> {
    let [p, f, m, a1, a2, a3, a4, a6, px, py, qx, qy, value] =
        problem.split(';').collect::<Vec<_>>().try_into().map_err(|_| problem)?;
    let start = Instant::now();
    let k = FiniteField::extension(p, f)?;
    let making = start.elapsed().as_secs_f64();

    let (curve, m) = (Curve::new(k.elements([a1, a2, a3, a4, a6])?)?, m.parse::<BigUint>()?);
    let (p, q) = (curve.point(k.element(px)?, k.element(py)?)?, curve.point(k.element(qx)?, k.element(qy)?)?);
    let tate = || curve.tate(&m, &p, &q, &curve.infinity());
    let start = Instant::now();
    let ours = tate()?;
    let once = start.elapsed().as_secs_f64();
    assert_eq!(ours, k.element(value)?);

    // Each call is a batch of at least 5 ms, so that talking to gp costs under 1% of it.
    let (batch, rounds) = ((0.005 / once).ceil(), ((0.15 / once) as usize).clamp(3, 15));
    let question = format!("for (i = 1, {batch}, tate())");
    let theirs = contender(|| gp.ask(&question));
    let ours = contender(|| (0..batch as usize).for_each(|_| drop(black_box(tate()))));
    let race = Race::run(rounds, &mut [theirs, ours]);
    let [theirs, ours] = [0, 1].map(|i| milliseconds(race.micros(i) / 1e6 / batch));
    let (bits, speed, making) = (m.bits(), race.speedup(1, 0), milliseconds(making));
    println!("| {name} | {bits} | {theirs} | {ours} | {speed:.1}× | {making} |");
    Ok(())
}

/// To at least two significant digits.
fn milliseconds(seconds: f64) -> String {
    format!("{:.*}", (-2.0 - seconds.log10().floor()).max(0.0) as usize, seconds * 1e3)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let Some(mut gp) = Gp::start() else {
        eprintln!("skipped: PARI/GP (`gp`) is not installed");
        return Ok(());
    };
    let wanted: Vec<_> = std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    println!("| field | bits of m | PARI, ms | ours, ms | speed | making the field, ms |");
    println!("|---|--:|--:|--:|--:|--:|");
    for row in 1..=gp.ask("#ROWS").parse()? {
        let name = gp.ask(&format!("ROWS[{row}][1]"));
        if wanted.is_empty() || wanted.iter().any(|part| name.starts_with(part) || name.ends_with(part)) {
            let problem = gp.ask(&format!("problem({row})"));
            race(&mut gp, &name, &problem)?;
        }
    }
    Ok(())
}
