//! What the `factor` example answers.

#[expect(dead_code, reason = "its `main` is not called")]
#[path = "../../examples/factor.rs"]
mod program;

fn answer(arguments: &[&str]) -> Result<(String, bool), String> {
    program::answer(arguments.iter().map(|&argument| argument.into())).map_err(|problem| problem.to_string())
}

#[test]
fn complete_answers() {
    for (arguments, expected) in [
        (&["0"][..], "0 has no factorization: every prime divides it"),
        (&["1"], "1 has no prime factors"),
        (&["0X1_0001"], "65537 is prime"),
        (&[" 1_000  000"], "1000000 = 2^6 * 5^6"),
        (&["15", "21"], "15 = 3 * 5\n21 = 3 * 7"),
        (&["2^64+1", "(3⁷ + 1)/4"], "18446744073709551617 = 274177 * 67280421310721\n547 is prime"),
        (
            &["FFFFFFFF 00000001", "10000000 00000000"],
            "18446744069414584321 is prime\n1000000000000000 = 2^15 * 5^15",
        ),
        (&["--seed", "7", "0x7 ffff ffff ffff ffff"], "147573952589676412927 = 193707721 * 761838257287"),
    ] {
        assert_eq!(answer(arguments), Ok((expected.into(), true)));
    }
}

#[test]
fn a_composite_cofactor_is_named() {
    let expected = "3000108000297 = 3 * 1000036000099 (composite)\n\
        A factor is still composite: raise --digits to look further.";
    assert_eq!(answer(&["3000108000297", "--digits", "0"]), Ok((expected.into(), false)));
    assert_eq!(
        answer(&["3000108000297", "7", "--digits", "0"]),
        Ok((format!("{expected}\n7 is prime"), false))
    );
}

#[test]
fn mistakes_are_explained() {
    assert_eq!(answer(&[]).unwrap_err(), "no number is given");
    assert_eq!(answer(&["6", "-5"]).unwrap_err(), "-5 is negative");
    assert_eq!(answer(&["7/2"]).unwrap_err(), "in 7/2: the division at byte 1 leaves a remainder");
    for text in ["1.5", "0x", "ff"] {
        assert!(answer(&["6", text]).unwrap_err().starts_with(&format!("in {text}: ")));
    }
    assert_eq!(answer(&["6", "--seed"]).unwrap_err(), "--seed needs a number");
    assert_eq!(answer(&["6", "--fast"]).unwrap_err(), "unknown option --fast");
}
