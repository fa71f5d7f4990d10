//! An arkworks prime field that counts its operations.

use std::cell::Cell;
use std::fmt;
use std::marker::PhantomData;
use std::ops::Sub;

use ark_ff::{BigInt, Fp, FpConfig, SqrtPrecomputation};

/// Squarings, multiplications and divisions. As in the paper, a division is an inversion together with
/// a multiplication, and additions are free.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cost {
    pub s: i64,
    pub m: i64,
    pub div: i64,
}

impl Cost {
    pub const fn new(s: i64, m: i64, div: i64) -> Self {
        Self { s, m, div }
    }

    /// What a call costs.
    pub fn of<T>(call: impl FnOnce() -> T) -> Self {
        let before = SPENT.get();
        call();
        SPENT.get() - before
    }

    /// In multiplications, if an inversion costs α of them and a squaring costs one.
    pub fn total(self, alpha: f64) -> f64 {
        (self.s + self.m) as f64 + self.div as f64 * (alpha + 1.0)
    }
}

impl Sub for Cost {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::new(self.s - other.s, self.m - other.m, self.div - other.div)
    }
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} div + {} s + {} m", self.div, self.s, self.m)
    }
}

thread_local! {
    static SPENT: Cell<Cost> = const { Cell::new(Cost::new(0, 0, 0)) };
}

fn spend(s: i64, m: i64, div: i64) {
    let spent = SPENT.get();
    SPENT.set(Cost::new(spent.s + s, spent.m + m, spent.div + div));
}

/// The prime 2⁶¹ − 1.
pub const P: u64 = (1 << 61) - 1;

/// The field of [`P`] elements.
pub type Counted = Fp<Counting, 1>;

pub struct Counting;

const fn element(n: u64) -> Counted {
    Fp(BigInt([n % P]), PhantomData)
}

fn residue(a: &Counted) -> u64 {
    a.0.0[0]
}

fn product(a: &Counted, b: &Counted) -> Counted {
    let wide = u128::from(residue(a)) * u128::from(residue(b));
    element((wide >> 61) as u64 + (wide as u64 & P))
}

impl FpConfig<1> for Counting {
    const MODULUS: BigInt<1> = BigInt([P]);
    const GENERATOR: Counted = element(37);
    const ZERO: Counted = element(0);
    const ONE: Counted = element(1);
    const NEG_ONE: Counted = element(P - 1);
    const TWO_ADICITY: u32 = 1;
    const TWO_ADIC_ROOT_OF_UNITY: Counted = element(P - 1);
    const SQRT_PRECOMP: Option<SqrtPrecomputation<Counted>> =
        Some(SqrtPrecomputation::Case3Mod4 { modulus_plus_one_div_four: &[(P + 1) / 4] });

    fn add_assign(a: &mut Counted, b: &Counted) {
        *a = element(residue(a) + residue(b));
    }

    fn sub_assign(a: &mut Counted, b: &Counted) {
        *a = element(residue(a) + P - residue(b));
    }

    fn double_in_place(a: &mut Counted) {
        *a = element(2 * residue(a));
    }

    fn neg_in_place(a: &mut Counted) {
        *a = element(P - residue(a));
    }

    fn mul_assign(a: &mut Counted, b: &Counted) {
        spend(0, 1, 0);
        *a = product(a, b);
    }

    fn sum_of_products<const T: usize>(a: &[Counted; T], b: &[Counted; T]) -> Counted {
        a.iter().zip(b).map(|(a, b)| *a * b).sum()
    }

    fn square_in_place(a: &mut Counted) {
        spend(1, 0, 0);
        *a = product(a, a);
    }

    /// An inversion is a division less its multiplication.
    fn inverse(a: &Counted) -> Option<Counted> {
        spend(0, -1, 1);
        let mut power = Self::ONE;
        for bit in (0..61).rev() {
            power = product(&power, &power);
            if (P - 2) >> bit & 1 == 1 {
                power = product(&power, a);
            }
        }
        (residue(a) != 0).then_some(power)
    }

    fn from_bigint(n: BigInt<1>) -> Option<Counted> {
        (n.0[0] < P).then(|| element(n.0[0]))
    }

    fn into_bigint(a: Counted) -> BigInt<1> {
        a.0
    }
}
