//! Prints the paper's cost figures beside those of the library's own code, run over a field that counts.
//!
//! `cargo run --release --example costs`

mod counted;
mod tables;

use tables::{Row, Tables};

fn print<T>(title: &str, rows: Vec<Row<T>>, show: impl Fn(T) -> String) {
    println!("\n{title}\n  {:<28}{:<26}counted", "", "paper");
    for Row { name, paper, counted } in rows {
        println!("  {name:<28}{:<26}{}", show(paper), show(counted));
    }
}

fn main() {
    let tables = Tables::new();
    let percent = |saving: f64| format!("{saving:.1}%");
    println!("s: squaring, m: multiplication, div: division, α: an inversion in multiplications");
    print("Table 1", tables.operations(), |cost| cost.to_string());
    print("Section 4: saved in a scalar multiplication", tables.scalar_savings(), percent);
    print("Section 5.1: 1133044·P", tables.single(), |cost| cost.to_string());
    print("Section 5.2: 29·P1 + 44·P2", tables.simultaneous(), |cost| cost.to_string());

    print("Section 6.3: a step of Miller's algorithm", tables.miller_steps(), |(m, div)| {
        format!("{div} div + {m} (s or m)")
    });
    println!("  The paper pays 2 m for the factor h_c. For c = 1 that is 1, and the library skips it.");
    print("Section 6.3: saved by parabolas, α = 4.18", tables.miller_savings(), percent);
    println!("  Half of a NAF's double-adds have c = 1, so the same saving is a share of a smaller total.");

    println!("\nNot in the paper: the same steps in Jacobian coordinates, which the pairings use");
    let [double, .., lines, parabola] = tables.steps(|miller| miller, false);
    for (name, cost) in [("doubling", double), ("2b + 1, two lines", lines), ("2b + 1, parabola", parabola)] {
        println!("  {name:<54}{cost}");
    }
}
