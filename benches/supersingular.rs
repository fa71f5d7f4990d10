//! Tate and Weil on a 512-bit supersingular curve over Fp2, against PARI/GP. It needs `gp` on the path.
//!
//! The curve is y² = x³ + x over Fp\[i\]/(i² + 1), and the pairings have a prime order r of 160 bits.

mod support;

use std::cell::RefCell;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use ark_ff::{Fp2, Fp2Config, Fp512, MontBackend, MontConfig, MontFp, PrimeField};
use num_bigint::BigUint;
use parabola_pairing::field::{Field, runtime::FiniteField};
use parabola_pairing::{Curve, Point};
use support::{Race, contender};

const R: &str = "1304681169546478824274943066326055400884735649541";

#[derive(MontConfig)]
#[modulus = "9111550163858012281440901732746538838772262590143654133938674743542107885492015390851248618042056679984757222047325613498228559035743865432136861465922547"]
#[generator = "2"]
struct FqConfig;
type Fq = Fp512<MontBackend<FqConfig, 8>>;

struct Fq2Config;
impl Fp2Config for Fq2Config {
    type Fp = Fq;
    const NONRESIDUE: Fq = MontFp!("-1");
    const FROBENIUS_COEFF_FP2_C1: &[Fq] = &[MontFp!("1"), MontFp!("-1")];

    fn mul_fp_by_nonresidue_in_place(a: &mut Fq) -> &mut Fq {
        *a = -*a;
        a
    }
}

/// The curve and its points, in PARI's language. A is over Fp, and B is the distortion of such a point.
const SETUP: &str = "i = ffgen(Mod(1, p) * ('i^2 + 1), 'i); E = ellinit([1, 0], i); h = (p + 1) / r; \
    pick(E) = ellmul(E, random(E), h);\n\
    parts(z) = strjoin(Vecrev(z.pol, 2), \" \");\n\
    A = lift(pick(ellinit([1, 0], p))) * i^0; B = ellmul(E, [-A[1], i * A[2]], random(r)); \
    C = pick(E); D = pick(E);";

/// A running `gp`. A question and its answer take some tens of microseconds, about 1% of a pairing.
struct Gp(RefCell<(Child, BufReader<ChildStdout>)>);

impl Gp {
    fn start() -> std::io::Result<Self> {
        let mut gp = Command::new("gp");
        gp.args(["-q", "-f", "-s", "100M", "-D", "recover=0"]).stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = gp.spawn()?;
        writeln!(child.stdin.as_ref().unwrap(), "p = {}; r = {R}; {SETUP}", Fq::MODULUS)?;
        let answers = BufReader::new(child.stdout.take().unwrap());
        Ok(Self(RefCell::new((child, answers))))
    }

    fn ask(&self, question: &str) -> String {
        let ((child, answers), mut answer) = (&mut *self.0.borrow_mut(), String::new());
        child.stdin.as_ref().unwrap().write_all(format!("print({question})\n").as_bytes()).unwrap();
        assert!(answers.read_line(&mut answer).unwrap() > 0, "gp has stopped");
        answer
    }

    /// The two coefficients of an element of Fp2.
    fn element(&self, expression: &str) -> [BigUint; 2] {
        let answer = self.ask(&format!("parts({expression})"));
        let mut parts = answer.split_whitespace().map(|part| part.parse().unwrap());
        [(); 2].map(|()| parts.next().unwrap())
    }
}

/// One pairing of two of PARI's points, as a call to time. Its value is first compared with PARI's.
fn ours<F: Field + 'static>(
    gp: &Gp,
    (name, points, question): (&str, [&str; 2], &str),
    element: impl Fn([BigUint; 2]) -> F,
) -> support::Contender<'static> {
    let curve = Curve::new([0u8, 0, 0, 1, 0].map(|a| element([a.into(), BigUint::ZERO]))).unwrap();
    let [p, q]: [Point<F>; 2] = points.map(|point| {
        let [x, y] = [1, 2].map(|k| element(gp.element(&format!("{point}[{k}]"))));
        curve.point(x, y).unwrap()
    });
    let (r, o, is_tate) = (R.parse::<BigUint>().unwrap(), curve.infinity(), name == "Tate");
    let pairing = move || if is_tate { curve.tate(&r, &p, &q, &o) } else { curve.weil(&r, &p, &q) };
    assert_eq!(pairing(), Ok(element(gp.element(question))));
    contender(pairing)
}

fn main() {
    let Ok(gp) = Gp::start() else { return eprintln!("skipped: PARI/GP (`gp`) is not installed") };
    let k = FiniteField::extension(Fq::MODULUS, "i^2 + 1").unwrap();

    println!("| pairing | points | PARI | arkworks' types | run-time field |\n|---|---|---|---|---|");
    for (kind, [p, q]) in [("both over Fp2", ["C", "D"]), ("over Fp, and distorted", ["A", "B"])] {
        let tate = format!("elltatepairing(E, {p}, {q}, r)^((p^2 - 1) / r)");
        for (name, question) in [("Tate", tate), ("Weil", format!("ellweilpairing(E, {p}, {q}, r)"))] {
            let (case, silent) = ((name, [p, q], question.as_str()), format!("({question}) == 1"));
            let race = Race::run(
                101,
                &mut [
                    contender(|| gp.ask(&silent)),
                    ours(&gp, case, |[a, b]| Fp2::<Fq2Config>::new(a.into(), b.into())),
                    ours(&gp, case, |[a, b]| k.element(format!("{a} + {b}*i")).unwrap()),
                ],
            );
            let cell = |i| format!("{:.2} ms ({:.2}×)", race.micros(i) / 1e3, race.speedup(i, 0));
            println!("| {name} | {kind} | {:.2} ms | {} | {} |", race.micros(0) / 1e3, cell(1), cell(2));
        }
    }
}
