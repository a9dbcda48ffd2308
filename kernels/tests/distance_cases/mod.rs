//! Random pairs, and the check that every back end must pass on them.

use fastrand::Rng;
use paronym_core::{
    align::Path,
    distance::{Costs, Counts, Operation, operations},
};
use paronym_kernels::{Engine, Monitor, distance::Tiling};

/// Costs for every method: Levenshtein's, the longest common subsequence, and general costs; then
/// others that reduce to the first two; then costs that need lanes of 16 and 32 bits.
pub fn costs() -> [Costs; 7] {
    [
        (1, 1, 1),
        (2, 1, 1),
        (4, 2, 3),
        (3, 1, 5),
        (9, 2, 1),
        (101, 128, 128),
        (99_999, 100_000, 70_000),
    ]
    .map(|(sub, ins, del)| Costs::new(sub, ins, del).expect("costs within the limit"))
}

pub fn random_symbols(length: usize, alphabet: u32, random: &mut Rng) -> Vec<u32> {
    (0..length).map(|_| random.u32(..alphabet)).collect()
}

/// A copy in which each symbol is substituted, followed by another or deleted, at this rate.
pub fn edited(symbols: &[u32], rate: f64, alphabet: u32, random: &mut Rng) -> Vec<u32> {
    let mut edited = Vec::new();
    for &symbol in symbols {
        match (random.f64() < rate).then(|| random.u8(..3)) {
            None => edited.push(symbol),
            Some(0) => edited.push(random.u32(..alphabet)),
            Some(1) => edited.extend([symbol, random.u32(..alphabet)]),
            Some(_) => {}
        }
    }
    edited
}

/// Wagner and Fischer's table of costs, which shares nothing with the kernels' table of gains.
fn textbook_distance(a: &[u32], b: &[u32], costs: Costs) -> u64 {
    let [sub, ins, del] = [Operation::Substitution, Operation::Insertion, Operation::Deletion]
        .map(|operation| u64::from(costs.of(operation)));

    let mut row: Vec<u64> = (0..=b.len() as u64).map(|j| j * ins).collect();
    for x in a {
        let (mut diagonal, mut left) = (row[0], row[0] + del);
        row[0] = left;
        for (cell, y) in row[1..].iter_mut().zip(b) {
            left = (diagonal + u64::from(x != y) * sub).min(*cell + del).min(left + ins);
            diagonal = std::mem::replace(cell, left);
        }
    }
    row[b.len()]
}

/// Checks each engine's distance, path and progress, and returns the path on which they all agree.
pub fn check(
    engines: &[Engine],
    a: &[u32],
    b: &[u32],
    costs: Costs,
    tiling: Tiling,
    case: &str,
) -> Path {
    let expected = textbook_distance(a, b, costs);
    let mut agreed = None;
    for engine in engines {
        let case = format!("{} on {} × {}, {costs:?}, {case}", engine.device(), a.len(), b.len());
        let monitor = Monitor::default();
        assert_eq!(
            engine.distance_tiled(a, b, costs, tiling, &monitor).expect(&case),
            expected,
            "{case}"
        );
        assert_eq!(monitor.fraction(), 1.0, "{case}");

        let path = engine.edit_path_tiled(a, b, costs, tiling, &monitor).expect(&case);
        assert_eq!(monitor.fraction(), 1.0, "{case}");
        assert_eq!((path.start, path.end()), ([0, 0], [a.len(), b.len()]), "{case}");
        assert_eq!(operations(a, b, &path).collect::<Counts>().cost(costs), expected, "{case}");
        assert!(*agreed.get_or_insert_with(|| path.clone()) == path, "another path from {case}");
    }
    agreed.expect("at least one engine")
}
