//! A chain is refused exactly when it should be, and otherwise leads to the right multiple and Miller function.
#![no_main]

use libfuzzer_sys::fuzz_target;
use num_bigint::{BigInt, Sign};
use parabola_pairing::chain::{Chain, Link};
use parabola_pairing::field::runtime::FiniteField;
use parabola_pairing::{Curve, miller::Miller};

/// The links that bytes stand for, and their last entry if each names only earlier ones.
fn links(bytes: &[u8]) -> (Vec<Link>, Option<BigInt>) {
    let mut entries = vec![Some(BigInt::from(1))];
    let mut links = Vec::new();
    for &[kind, b, c] in bytes.as_chunks().0 {
        // Counted back from the latest entry, so that most are valid. The others wrap around.
        let [b, c] = [b, c].map(|back| links.len().wrapping_sub(back.into()));
        let (link, c, [u, v]) = match kind % 5 {
            0 => (Link::Double(b), b, [2, 0]),
            1 => (Link::Add(b, c), c, [1, 1]),
            2 => (Link::Sub(b, c), c, [1, -1]),
            3 => (Link::DoubleAdd(b, c), c, [2, 1]),
            _ => (Link::DoubleSub(b, c), c, [2, -1]),
        };
        let entry = |i: usize| entries.get(i).cloned().flatten();
        entries.push(entry(b).zip(entry(c)).map(|(b, c)| b * u + c * v));
        links.push(link);
    }
    (links, entries.into_iter().collect::<Option<Vec<_>>>().and_then(|mut entries| entries.pop()))
}

fn check(chain: &Chain, m: &BigInt) {
    assert_eq!(chain.target(), m.magnitude());
    // P has order 28, so a chain often passes through O and the other special cases.
    let k = FiniteField::prime(23).unwrap();
    let curve = Curve::new(k.elements([0, 0, 0, 1, 1]).unwrap()).unwrap();
    let [p, q] = [[3, 10], [9, 7]].map(|xy| k.elements(xy).unwrap()).map(|[x, y]| curve.point(x, y).unwrap());

    let additions = u8::try_from(m % 28).unwrap();
    let multiple = (0..additions).fold(curve.infinity(), |sum, _| curve.add(&sum, &p).unwrap());
    assert_eq!(curve.mul_by_chain(chain, &p), Ok(multiple));
    let classic = Miller::new(Chain::binary(m).unwrap()).two_lines().affine();
    assert_eq!(Miller::new(chain.clone()).f(&p, &q), classic.f(&p, &q));
}

fuzz_target!(|input: (u8, u8, &[u8])| {
    let (kind, width, bytes) = (input.0, usize::from(input.1), &input.2[..input.2.len().min(120)]);
    let mut m = BigInt::from_signed_bytes_le(bytes);
    let mut valid = (1..=10).contains(&width);
    let chain = match kind % 5 {
        0 => Chain::fixed_window(&m, width),
        1 => Chain::signed_fixed_window(&m, width),
        2 => Chain::sliding_window(&m, width),
        3 => Chain::signed_sliding_window(&m, width),
        _ => {
            // Here the width serves as the distance from the chain's end to its target.
            let (links, end) = links(bytes);
            valid = end.is_some() && width == 0;
            m = end.unwrap_or_default() + width;
            Chain::from_links(&m, &links)
        }
    };
    assert_eq!(chain.is_ok(), valid && m.sign() == Sign::Plus);
    if let Ok(chain) = chain {
        check(&chain, &m);
    }
});
