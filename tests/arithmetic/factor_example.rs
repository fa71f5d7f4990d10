//! What the `factor` example answers.

#[expect(dead_code, reason = "its `main` is not called")]
#[path = "../../examples/factor.rs"]
mod example;

fn answer(arguments: &[&str]) -> Result<(String, bool), String> {
    example::answer(arguments.iter().map(|&argument| argument.into())).map_err(|problem| problem.to_string())
}

#[test]
fn complete_answers() {
    for (arguments, expected) in [
        (&["0"][..], "0 has no factorization: every prime divides it"),
        (&["1"], "1 has no prime factors"),
        (&["0X1_0001"], "65537 is prime"),
        (&[" 1_000 ", "000"], "1000000 = 2^6 * 5^6"),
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
}

#[test]
fn mistakes_are_explained() {
    for arguments in [&[][..], &["-5"], &["1.5"], &["0x"], &["ff"], &["2^128+1"]] {
        assert_eq!(
            answer(arguments).unwrap_err(),
            "N must be a whole number in decimal or 0x hex, with no sign"
        );
    }
    assert_eq!(answer(&["6", "--seed"]).unwrap_err(), "--seed needs a number");
    assert_eq!(answer(&["6", "--fast"]).unwrap_err(), "unknown option --fast");
}
