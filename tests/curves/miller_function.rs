//! The unreduced f_{m,P} and h_m are PARI's, whatever the chain, the kind of step and the coordinates.

use std::collections::BTreeSet;

use parabola_pairing::Error;
use parabola_pairing::chain::{Chain, Link};
use parabola_pairing::field::Field;
use parabola_pairing::miller::Miller;

use crate::chains::every_method;
use crate::tiny::{Table, Tiny};

/// Compares f_{m,P}(Q) with the table at every P and Q, fresh in both coordinates and recorded.
fn check_chain<F: Field>(tiny: &Tiny<F>, chain: &Chain, table: &Table) {
    let (jacobian, affine) = (Miller::new(chain.clone()), Miller::new(chain.clone()).affine());
    for (p, row) in tiny.points.iter().zip(table) {
        let recording = jacobian.record(p);
        for (q, &entry) in tiny.points.iter().zip(row) {
            let expected = tiny.value(entry).ok_or(Error::ZeroOrPole);
            let found = [jacobian.f(p, q), affine.f(p, q), recording.f(q)];
            assert!(
                found.iter().all(|f| *f == expected),
                "{found:?}: {p:?}, {q:?}, {:?}, {chain:?}",
                tiny.curve
            );
        }
    }
}

#[test]
fn every_method_gives_the_same_function() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        for (m, table) in tiny.tables("f") {
            let mut chains = every_method(&m.into(), 3);
            chains.dedup();
            chains.iter().for_each(|chain| check_chain(tiny, chain, &table));
        }
    }
    on_every_curve!(check);
}

#[test]
fn h_is_the_quotient_at_two_points() {
    fn check<F: Field>(tiny: &Tiny<F>) {
        let (m, table) = tiny.tables("f").remove(6);
        let parabolas = Miller::new(Chain::naf(m).unwrap());
        let two_lines = Miller::new(Chain::sliding_window(m, 2).unwrap()).two_lines();
        for (p, row) in tiny.points.iter().zip(&table) {
            let recording = two_lines.clone().affine().record(p);
            for (i, j) in tiny.pairs() {
                let (q1, q2) = (&tiny.points[i], &tiny.points[j]);
                let (f1, f2) = (tiny.value(row[i]), tiny.value(if j == 0 { Some(1) } else { row[j] }));
                for h in [parabolas.h(p, q1, q2), two_lines.h(p, q1, q2), recording.h(q1, q2)] {
                    match (&f1, &f2) {
                        (Some(f1), Some(f2)) => assert_eq!(h.unwrap() * f2, *f1),
                        _ => assert_eq!(h, Err(Error::ZeroOrPole)),
                    }
                }
            }
        }
    }
    on_every_curve!(check);
}

/// A chain that makes b and |c| by steps of ±1, and ends with the step to 2b + c.
fn ending_in_double_add(b: i64, c: i64) -> Chain {
    let mut links = Vec::new();
    let mut make = |n: i64| {
        let mut entry = 0;
        for _ in 0..(n - 1).abs() {
            links.push(if n > 1 { Link::Add(entry, 0) } else { Link::Sub(entry, 0) });
            entry = links.len();
        }
        entry
    };
    let (at_b, at_c) = (make(b), make(c.abs()));
    links.push(if c < 0 { Link::DoubleSub(at_b, at_c) } else { Link::DoubleAdd(at_b, at_c) });
    Chain::from_links(2 * b + c, &links).unwrap()
}

/// The branch that Figure 1 takes for the points at positions `p` and `q`.
fn branch<F: Field>(tiny: &Tiny<F>, p: usize, q: usize) -> &'static str {
    let vanishes = |a, b| tiny.combination(a, p, b, q) == 0;
    match (p, q) {
        (0, 0) => "P = Q = O",
        (0, _) => "P = O",
        (_, 0) if vanishes(2, 0) => "Q = O, vertical tangent",
        (_, 0) => "Q = O",
        _ if p == q && vanishes(2, 0) => "P = Q, vertical tangent",
        _ if vanishes(1, 1) => "P = −Q",
        _ if p == q && vanishes(2, 1) => "tangent, then x3 = x1",
        _ if p == q => "tangent, then parabola",
        _ if vanishes(2, 1) => "chord, then x3 = x1",
        _ => "chord, then parabola",
    }
}

#[test]
fn every_branch_of_figure_1_draws_the_right_parabola() {
    let mut reached = BTreeSet::new();
    for tiny in crate::tiny::over_runtime_fields() {
        let tables = tiny.tables("f");
        for (b, c) in [(0, 1), (1, 0), (1, 1), (2, -2), (2, 2), (1, 3), (2, 1), (3, -2), (-1, 3)] {
            let (_, table) = tables.iter().find(|(m, _)| *m as i64 == 2 * b + c).unwrap();
            check_chain(&tiny, &ending_in_double_add(b, c), table);

            let characteristic_2 = tiny.elements.len() % 2 == 0;
            for i in 0..tiny.points.len() {
                reached.insert((characteristic_2, branch(&tiny, tiny.multiple(b, i), tiny.multiple(c, i))));
            }
        }
    }
    assert_eq!(reached.len(), 2 * 10, "ten branches, in odd and even characteristic: {reached:?}");
}

/// f_{−m,P}·f_{m,P} is 1 over the vertical through mP, and f_{−m,P} has its zeros and poles at P, −mP and O.
#[test]
fn negative_counts() {
    for tiny in crate::tiny::over_runtime_fields() {
        let curve = &tiny.curve;
        for (m, table) in tiny.tables("f").into_iter().take(5) {
            let miller = Miller::new(Chain::sliding_window(m, 2).unwrap()).negated();
            for (p, row) in tiny.points.iter().zip(&table) {
                let (mp, recording) = (curve.mul(m, p).unwrap(), miller.record(p));
                let support = [p.clone(), curve.neg(&mp).unwrap(), curve.infinity()];
                for (q, &entry) in tiny.points.iter().zip(row) {
                    let f = curve.miller(-(m as i32), p, q);
                    assert_eq!([&miller.f(p, q), &recording.f(q)], [&f; 2]);
                    assert_eq!(f == Err(Error::ZeroOrPole), !p.is_infinity() && support.contains(q));
                    if let (Ok(f), Some(positive), Some((x, _))) = (f, tiny.value(entry), q.xy()) {
                        let vertical = mp.xy().map_or(tiny.elements[1].clone(), |(x0, _)| x - x0);
                        assert_eq!(f * positive * vertical, tiny.elements[1]);
                    }
                }
            }
        }
    }
}
