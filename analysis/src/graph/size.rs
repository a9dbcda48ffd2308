//! How large a graph will be, and how much memory there is for it.

use crate::search::Closeness;
use paronym_core::{Model, Similarity};
use paronym_kernels::Sequences;

/// At the peak: the list of edges as it grows, the graph, and its first collapse.
pub const BYTES_AN_EDGE: usize = 48;

/// Half of what is free, so that the rest of the machine can go on.
pub fn spare_memory() -> u64 {
    const IF_UNKNOWN: u64 = 2 << 30;
    let Ok(mut system) = sysinfo::System::new() else { return IF_UNKNOWN };
    system.refresh_memory();
    let in_container = system.cgroup_limits().map_or(u64::MAX, |limits| limits.total_memory);
    match system.available_memory().min(in_container) / 2 {
        0 => IF_UNKNOWN,
        bytes => bytes,
    }
}

/// Estimates the edges from a seeded sample of pairs.
///
/// It sees nothing rarer than one pair in some thousands. That is enough to stop a hopeless
/// threshold, and the true count is checked as the edges come.
pub fn estimate_edges(sequences: &Sequences, model: &Model, closeness: Closeness) -> u64 {
    const CELLS: usize = 4_000_000;
    /// So few hits may be luck.
    const UNCOUNTED_HITS: usize = 2;

    let count = sequences.len() as u64;
    let mean_length = sequences.iter().map(<[_]>::len).sum::<usize>() / sequences.len() + 1;
    let sample = (CELLS / mean_length.pow(2)).clamp(4, 40_000);

    let mut random = fastrand::Rng::with_seed(0);
    let mut hits = 0_usize;
    for _ in 0..sample {
        let a = sequences.get(random.u64(..count) as usize);
        let b = sequences.get(random.u64(..count) as usize);
        let best_self = model.score(a, a).max(model.score(b, b));
        let score = model.score(a, b);
        let similarity = Similarity::new(score, best_self, a.len().max(b.len()));
        hits += usize::from(a != b && closeness.joins(score, similarity));
    }

    let share = hits.saturating_sub(UNCOUNTED_HITS) as f64 / sample as f64;
    (share * (count * (count - 1) / 2) as f64) as u64
}
