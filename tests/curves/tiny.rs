//! The curves of `vectors/tiny.txt`, over run-time fields and over arkworks' types.

use ark_ff::{Fp2, Fp2Config, Fp64, MontBackend, MontConfig, MontFp};
use parabola_pairing::field::Field;
use parabola_pairing::field::runtime::{Element, FiniteField};
use parabola_pairing::{Curve, Point};

#[derive(MontConfig)]
#[modulus = "13"]
#[generator = "2"]
pub struct F13Config;
pub type F13 = Fp64<MontBackend<F13Config, 1>>;

#[derive(MontConfig)]
#[modulus = "3"]
#[generator = "2"]
pub struct F3Config;
type F3 = Fp64<MontBackend<F3Config, 1>>;

pub struct F9Config;
impl Fp2Config for F9Config {
    type Fp = F3;
    const NONRESIDUE: F3 = MontFp!("-1");
    const FROBENIUS_COEFF_FP2_C1: &[F3] = &[MontFp!("1"), MontFp!("-1")];
}
pub type F9 = Fp2<F9Config>;

/// Calls a generic function on every curve: over an arkworks type where there is one here, and otherwise
/// over a run-time field.
macro_rules! on_every_curve {
    ($check:expr) => {{
        let curves = crate::tiny::over_runtime_fields();
        curves.iter().filter(|tiny| ![13, 9].contains(&tiny.elements.len())).for_each($check);
        crate::tiny::over_f13().iter().for_each($check);
        crate::tiny::over_f9().iter().for_each($check);
    }};
}

pub fn over_runtime_fields() -> Vec<Tiny<Element>> {
    let load = |record: Record| {
        let (p, f) = record.field();
        let f: Vec<_> = f.iter().enumerate().map(|(i, c)| format!("{c}*u^{i}")).collect();
        let field = FiniteField::extension(p, f.join(" + ")).unwrap();
        Tiny::new(record, |n| field.from_integer(n).unwrap())
    };
    let curves: Vec<_> = records().map(load).collect();
    assert_eq!(curves.len(), 20);
    curves
}

pub fn over_f13() -> Vec<Tiny<F13>> {
    over((13, vec![0, 1]), |n| F13::from(n as u64))
}

pub fn over_f9() -> Vec<Tiny<F9>> {
    over((3, vec![1, 0, 1]), |n| F9::new(F3::from(n as u64 % 3), F3::from(n as u64 / 3)))
}

fn over<F: Field>(field: (usize, Vec<usize>), element: fn(usize) -> F) -> Vec<Tiny<F>> {
    let curves: Vec<_> = records().filter(|r| r.field() == field).map(|r| Tiny::new(r, element)).collect();
    assert!(!curves.is_empty());
    curves
}

/// Rows of numbers, with `None` for `-`.
pub type Table = Vec<Vec<Option<usize>>>;

/// The lines of one curve.
struct Record(&'static str);

fn records() -> impl Iterator<Item = Record> {
    include_str!("../../vectors/tiny.txt").split("\n\n").skip(1).map(Record)
}

impl Record {
    /// Each line with this name: the number after the name (or 0), and its table.
    fn tables(&self, name: &str) -> Vec<(usize, Table)> {
        let entry = |text: &str| (text != "-").then(|| text.parse().unwrap());
        let row = |text: &str| text.split_whitespace().map(entry).collect::<Vec<_>>();
        let line = |line: &str| {
            let (number, rows) = line.strip_prefix(name)?.split_once(':')?;
            let rows = rows.split('|').map(row).filter(|row| !row.is_empty());
            Some((number.trim().parse().unwrap_or(0), rows.collect()))
        };
        self.0.lines().filter(|text| text.split([' ', ':']).next() == Some(name)).filter_map(line).collect()
    }

    /// The one line with this name, which has no `-`.
    fn numbers(&self, name: &str) -> Vec<Vec<usize>> {
        self.tables(name)[0].1.iter().map(|row| row.iter().map(|n| n.unwrap()).collect()).collect()
    }

    fn field(&self) -> (usize, Vec<usize>) {
        (self.tables("field")[0].0, self.numbers("field").remove(0))
    }
}

/// A curve, all of its points, and PARI's answers. Points are named by their positions.
pub struct Tiny<F> {
    pub curve: Curve<F>,
    pub points: Vec<Point<F>>,
    /// All of the field, by number.
    pub elements: Vec<F>,
    sums: Vec<Vec<usize>>,
    record: Record,
}

impl<F: Field> Tiny<F> {
    fn new(record: Record, element: impl Fn(usize) -> F) -> Self {
        let (p, f) = record.field();
        let a = record.numbers("curve").remove(0);
        let curve = Curve::new(core::array::from_fn(|i| element(a[i]))).unwrap();
        let mut points = vec![curve.infinity()];
        points.extend(
            record.numbers("points").iter().map(|p| curve.point(element(p[0]), element(p[1])).unwrap()),
        );
        let elements = (0..p.pow(f.len() as u32 - 1)).map(element).collect();
        Self { curve, points, elements, sums: record.numbers("sum"), record }
    }

    /// The tables `f`, `weil` or `tate`, each with its m.
    pub fn tables(&self, name: &str) -> Vec<(usize, Table)> {
        let tables = self.record.tables(name);
        assert!(!tables.is_empty());
        tables
    }

    /// The field element of a table's entry.
    pub fn value(&self, entry: Option<usize>) -> Option<F> {
        entry.map(|n| self.elements[n].clone())
    }

    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<F> {
        let n = self.points.len();
        (0..n).flat_map(move |i| (0..n).map(move |j| (i, j)))
    }

    /// a·Pᵢ + b·Pⱼ, from the table of sums.
    pub fn combination(&self, a: i64, i: usize, b: i64, j: usize) -> usize {
        let times =
            |k: i64, i: usize| std::iter::repeat_n(i, k.rem_euclid(self.points.len() as i64) as usize);
        times(a, i).chain(times(b, j)).fold(0, |sum, term| self.sums[sum][term])
    }

    /// k·Pᵢ, from the table of sums.
    pub fn multiple(&self, k: i64, i: usize) -> usize {
        self.combination(k, i, 0, 0)
    }
}
