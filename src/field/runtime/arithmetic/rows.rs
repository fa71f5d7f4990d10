//! The inner loops of long multiplications. On x86-64 the compiler's take half as long again as these.
//!
//! The contract for the instructions of a row: the CPU has BMI2 and ADX. It holds because they run only for a
//! [`Rows`] that [`Rows::fastest`] has made after finding those features. Every x86-64 CPU has those of [`dot`].
#![allow(unsafe_code)]

use core::iter::zip;

use crate::field::word::wide;

/// One way to add a row of products.
#[derive(Clone, Copy)]
pub(super) struct Rows {
    #[cfg(target_arch = "x86_64")]
    has_adx: bool,
}

impl Rows {
    pub const PORTABLE: Self = Self {
        #[cfg(target_arch = "x86_64")]
        has_adx: false,
    };

    pub fn fastest() -> Self {
        Self {
            #[cfg(target_arch = "x86_64")]
            has_adx: x86::is_supported(),
        }
    }

    /// `sum` += a·b, in as many words as `a` has. It returns the word above those.
    #[inline(always)]
    pub fn add(self, sum: &mut [u64], a: &[u64], b: u64) -> u64 {
        let sum = &mut sum[..a.len()];
        #[cfg(target_arch = "x86_64")]
        if self.has_adx {
            // SAFETY: the CPU has BMI2 and ADX.
            return unsafe { x86::add_row(sum, a, b) };
        }
        add_row(sum, a, b, 0)
    }
}

/// [`Rows::add`] on any CPU, with one more word to add.
#[inline(always)]
fn add_row(sum: &mut [u64], a: &[u64], b: u64, mut high: u64) -> u64 {
    for (sum, &a) in zip(sum, a) {
        let word = wide(a, b) + u128::from(*sum) + u128::from(high);
        (*sum, high) = (word as u64, (word >> 64) as u64);
    }
    high
}

/// a₀·bₖ + … + aₖ·b₀, modulo 2¹²⁸.
#[inline(always)]
pub(super) fn dot(a: &[u64], b: &[u64]) -> u128 {
    #[cfg(target_arch = "x86_64")]
    return x86::dot(a, &b[..a.len()]);
    #[cfg(not(target_arch = "x86_64"))]
    add_dot(0, a, &b[..a.len()])
}

/// `sum` + [`dot`], on any CPU.
#[inline(always)]
fn add_dot(sum: u128, a: &[u64], b: &[u64]) -> u128 {
    zip(a, b.iter().rev()).fold(sum, |sum, (&a, &b)| sum.wrapping_add(wide(a, b)))
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use core::arch::asm;
    use core::iter::zip;

    pub fn is_supported() -> bool {
        #[cfg(feature = "std")]
        return std::arch::is_x86_feature_detected!("bmi2") && std::arch::is_x86_feature_detected!("adx");
        #[cfg(not(feature = "std"))]
        cfg!(all(target_feature = "bmi2", target_feature = "adx"))
    }

    /// [`super::add_row`] on the whole blocks of `$len` words, two at each offset. It yields what is left.
    macro_rules! row_blocks {
        ($sum:expr, $a:expr, $b:expr, $high:ident, $len:literal: $($offset:literal)*) => {{
            let ((sum, sum_rest), (a, a_rest)) = ($sum.as_chunks_mut::<$len>(), $a.as_chunks::<$len>());
            for (sum, a) in zip(sum, a) {
                // SAFETY: the caller vouches for the CPU, and each offset and the next word lie in both arrays.
                unsafe {
                    asm!(
                        "xor {low:e}, {low:e}",
                        $(
                            concat!("mulx {next}, {low}, [{a} + ", $offset, "]"),
                            "adcx {low}, {high}",
                            concat!("adox {low}, [{sum} + ", $offset, "]"),
                            concat!("mov [{sum} + ", $offset, "], {low}"),
                            concat!("mulx {high}, {low}, [{a} + ", $offset, " + 8]"),
                            "adcx {low}, {next}",
                            concat!("adox {low}, [{sum} + ", $offset, " + 8]"),
                            concat!("mov [{sum} + ", $offset, " + 8], {low}"),
                        )*
                        "mov {low:e}, 0",
                        "adcx {high}, {low}",
                        "adox {high}, {low}",
                        sum = in(reg) sum.as_mut_ptr(), a = in(reg) a.as_ptr(), in("rdx") $b,
                        high = inout(reg) $high, low = out(reg) _, next = out(reg) _,
                        options(nostack),
                    );
                }
            }
            (sum_rest, a_rest)
        }};
    }

    /// # Safety
    /// The CPU has BMI2 and ADX.
    #[inline(always)]
    pub unsafe fn add_row(sum: &mut [u64], a: &[u64], b: u64) -> u64 {
        let mut high = 0;
        let (sum, a) = row_blocks!(sum, a, b, high, 8: 0 16 32 48);
        let (sum, a) = row_blocks!(sum, a, b, high, 4: 0 16);
        let (sum, a) = row_blocks!(sum, a, b, high, 2: 0);
        super::add_row(sum, a, b, high)
    }

    /// [`super::add_dot`] on the whole blocks of `$len` words, one at each offset. It yields what is left.
    macro_rules! dot_blocks {
        ($a:expr, $b:expr, $low:ident, $high:ident, $len:literal: $($offset:literal)*) => {{
            let ((a, a_rest), (b_rest, b)) = ($a.as_chunks::<$len>(), $b.as_rchunks::<$len>());
            for (a, b) in zip(a, b.iter().rev()) {
                // SAFETY: each offset, from the start of the one array and from the end of the other, lies in it.
                unsafe {
                    asm!(
                        $(
                            concat!("mov rax, [{a} + ", $offset, "]"),
                            concat!("mul qword ptr [{b} + 8 * ", $len, " - 8 - ", $offset, "]"),
                            "add {low}, rax",
                            "adc {high}, rdx",
                        )*
                        a = in(reg) a.as_ptr(), b = in(reg) b.as_ptr(), low = inout(reg) $low, high = inout(reg) $high,
                        out("rax") _, out("rdx") _,
                        options(pure, readonly, nostack),
                    );
                }
            }
            (a_rest, b_rest)
        }};
    }

    #[inline(always)]
    pub fn dot(a: &[u64], b: &[u64]) -> u128 {
        let (mut low, mut high) = (0u64, 0u64);
        let (a, b) = dot_blocks!(a, b, low, high, 8: 0 8 16 24 32 40 48 56);
        let (a, b) = dot_blocks!(a, b, low, high, 4: 0 8 16 24);
        let (a, b) = dot_blocks!(a, b, low, high, 2: 0 8);
        super::add_dot(u128::from(low) | u128::from(high) << 64, a, b)
    }
}

#[cfg(test)]
mod tests {
    use ark_std::rand::Rng;

    use super::super::inverse::to_integer;
    use super::*;

    #[test]
    fn both_ways_agree_with_big_integers() {
        let rng = &mut ark_std::test_rng();
        for (len, ones) in (0..35).flat_map(|len| [0, 2, 4].map(|ones| (len, ones))) {
            let mut word = || if rng.gen_ratio(ones, 4) { u64::MAX } else { rng.r#gen() };
            let [sum, a, b] = [len, len, 1].map(|len| (0..len).map(|_| word()).collect::<Vec<_>>());
            let (mut fastest, mut portable) = (sum.clone(), sum.clone());
            assert_eq!(dot(&a, &sum), add_dot(0, &a, &sum));
            let highs = [Rows::fastest().add(&mut fastest, &a, b[0]), add_row(&mut portable, &a, b[0], 0)];
            for (low, high) in zip([fastest, portable], highs) {
                assert_eq!(to_integer(&[low, vec![high]].concat()), to_integer(&sum) + to_integer(&a) * b[0]);
            }
        }
    }
}
