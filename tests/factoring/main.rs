//! The elliptic curve method finds factors, and says what it has not found. The primes are PARI's.

mod example;

use std::ops::ControlFlow;

use num_bigint::BigUint;
use parabola_pairing::Error;
use parabola_pairing::ecm::{Bounds, Ecm};

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn mersenne(exponent: u32) -> BigUint {
    (BigUint::from(1u8) << exponent) - 1u8
}

#[test]
fn known_factorizations() -> Outcome {
    for (n, expected) in [
        (BigUint::from(1u8), "1"),
        (2u8.into(), "2"),
        (mersenne(4095) + 1u8, "2^4095"),
        (mersenne(127), "170141183460469231731687303715884105727"),
        (mersenne(67), "193707721 * 761838257287"),
        (mersenne(101), "7432339208719 * 341117531003194129"),
        (mersenne(113), "3391 * 23279 * 65993 * 1868569 * 1066818132868207"),
        (mersenne(89).pow(6) * 12u8, "2^2 * 3 * 618970019642690137449562111^6"),
        (mersenne(67).pow(2) * 193707721u32, "193707721^3 * 761838257287^2"),
        (318665857834031151167461u128.into(), "399165290221 * 798330580441"),
    ] {
        let factorization = Ecm::new().factor(&n)?;
        assert_eq!(factorization.to_string(), expected);
        assert!(factorization.is_complete());
    }
    Ok(())
}

/// With primes this small, several curves fail in one inversion, and the shared product is a multiple of N.
#[test]
fn curves_that_fail_at_once() -> Outcome {
    for seed in 0..20 {
        let ecm = Ecm::new().seed(seed);
        let divisor = ecm.find_divisor(101 * 103, 128, Bounds { b1: 100, b2: 0 })?.unwrap();
        assert!([101u8.into(), 103u8.into()].contains(&divisor), "{divisor}");
        assert_eq!(
            ecm.factor(65537 * 65539 * 65543 * 65551u128)?.to_string(),
            "65537 * 65539 * 65543 * 65551"
        );
    }
    Ok(())
}

#[test]
fn small_numbers_get_a_proper_divisor_or_none() -> Outcome {
    for n in 1..400u32 {
        let divisors: Vec<BigUint> = (2..n).filter(|d| n % d == 0).map(Into::into).collect();
        match Ecm::new().find_divisor(n, 16, Bounds { b1: n % 7, b2: 300 })? {
            Some(divisor) => assert!(divisors.contains(&divisor), "{n}"),
            None => assert_eq!(divisors, [], "{n}"),
        }
    }
    Ok(())
}

/// By Hasse's bound, an order modulo p that is a multiple of 12 has no prime factor above (p + 1 + 2√p)/12.
/// So a second stage that reaches this bound and misses no prime succeeds on nearly every curve.
#[test]
fn the_second_stage_covers_its_primes() -> Outcome {
    for (p, b2) in [(1_200_007u32, 101_000), (3_000_017, 251_000)] {
        let n = mersenne(89) * p;
        let successes = |b2| {
            let found =
                |&seed: &u64| Ecm::new().seed(seed).find_divisor(&n, 1, Bounds { b1: 500, b2 }).unwrap();
            (0..20).filter(|seed| found(seed) == Some(p.into())).count()
        };
        assert!(successes(0) < 15);
        assert_eq!(successes(b2), 20);
    }
    Ok(())
}

#[test]
fn every_width_of_modulus() -> Outcome {
    for power in [1, 2, 4, 5, 8, 11, 22, 45] {
        let n = mersenne(89).pow(power) * 1_000_003u32;
        assert_eq!(Ecm::new().find_divisor(n, 8, Bounds { b1: 100, b2: 5000 })?, Some(1_000_003u32.into()));
    }
    Ok(())
}

#[test]
fn the_effort_is_limited_and_reported() -> Outcome {
    let (hard, mut reports) = (mersenne(89) * mersenne(107), Vec::new());
    let factorization = Ecm::new().max_digits(11).factor_with_progress(&hard * 5u8, |progress| {
        assert_eq!(*progress.composite, hard);
        reports.push((progress.digits, progress.bounds.b1));
        ControlFlow::Continue(())
    })?;
    assert_eq!(reports, [(10, 200), (15, 2000)]);
    assert_eq!(factorization.to_string(), format!("5 * {hard} (composite)"));
    assert!(!factorization.is_complete());
    assert_eq!(
        Ecm::new().max_digits(0).factor(mersenne(67))?.to_string(),
        "147573952589676412927 (composite)"
    );
    Ok(())
}

#[test]
fn the_seed_decides_the_curves() {
    let n = 1_000_003u64 * 1_000_033 * 1_000_037;
    let divisors = || (0..12).map(|seed| Ecm::new().seed(seed).find_divisor(n, 4, Bounds { b1: 100, b2: 0 }));
    assert!(divisors().eq(divisors()));
    assert!(divisors().zip(divisors().skip(1)).any(|(a, b)| a != b));
}

#[test]
fn input_outside_the_limits() {
    let ecm = Ecm::new();
    assert_eq!([ecm.factor(0), ecm.factor(-6)].map(Result::err), [const { Some(Error::NotPositive) }; 2]);
    for refused in [ecm.factor(mersenne(4097)), ecm.factor(mersenne(70_000))] {
        assert!(matches!(refused, Err(Error::OutOfRange { max: 4096, .. })));
    }
    assert!(matches!(ecm.find_divisor(0, 1, Bounds { b1: 1, b2: 1 }), Err(Error::NotPositive)));
    assert!(matches!(ecm.max_digits(46).factor(6), Err(Error::OutOfRange { max: 45, .. })));
}
