//! Verifies Groth16 proofs with `verifier.rs`. For ark-groth16 itself, see `peers/examples/ark_groth16.rs`.
//!
//! To lift the verifier: `cargo add ark-ec@0.6 ark-ff@0.6 ark-serialize@0.6 ark-std@0.6`.

mod simulator;
mod verifier;

use ark_std::rand::{SeedableRng, rngs::StdRng};
use parabola_pairing::bls12_381::{Bls12_381, Fr};
use simulator::Trapdoor;
use verifier::Verifier;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // A real verifier seeds this from the operating system.
    let rng = &mut StdRng::seed_from_u64(2003);
    let trapdoor = Trapdoor::<Bls12_381>::new(2, rng);
    let statements = [[29, 44], [11, 33], [30, 44]].map(|inputs| inputs.map(Fr::from));
    let mut batch = statements.map(|inputs| (trapdoor.prove(&inputs, rng), inputs));

    let verifier = Verifier::<Bls12_381>::new(&trapdoor.key())?;
    println!("valid for its inputs: {}", verifier.verify(&batch[0].0, &statements[0])?);
    println!("valid for other inputs: {}", verifier.verify(&batch[0].0, &statements[1])?);
    println!("the batch is valid: {}", verifier.verify_batch(&batch, rng)?);
    batch[2].1.reverse();
    println!("with one statement changed: {}", verifier.verify_batch(&batch, rng)?);
    Ok(())
}
