// The c and d for which tate(P, Q, O) = e^c and weil(P, Q) = e^d, where e is arkworks' pairing.

const BLS12_381_EXPONENTS: [&str; 2] = [
    "26a48d1bb889d46d66689d580335f2ae03370aae000348038354555755545555",
    "39f6d3a994cebea4020f49e19bd06b35107d615641a912aa1b557fff5555aaab",
];

#[allow(dead_code, reason = "some users take one curve")]
const BN254_EXPONENTS: [&str; 2] =
    ["de9b0491dd70b3fb2b700d794de671db", "4085bdee81978036b0b9e821aa75ac04a8698086d558f54598c6748e53484f9"];

/// e^c and e^d.
fn tate_and_weil_from<F: ark_ff::Field>(e: F, exponents: [&str; 2]) -> [F; 2] {
    exponents.map(|hex| e.pow(num_bigint::BigUint::parse_bytes(hex.as_bytes(), 16).unwrap().to_u64_digits()))
}
