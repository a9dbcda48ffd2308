//! The pairs of texts that are most alike in a whole collection.

use crate::{Result, analysis::Context, read::poems::Anthology, search::footprint};
use paronym_core::wire::{ClosestPairs, ScoredPair};
use paronym_kernels::texts::{TextPairs, Variant};

/// The best `k` pairs of the first `searched` texts.
pub fn find(
    anthology: &Anthology,
    pairs: &TextPairs,
    searched: usize,
    k: usize,
    context: Context,
) -> Result<ClosestPairs> {
    let Context { engine, monitor, memory } = context;
    let all_pairs = anthology.text_count().saturating_pow(2);
    let stripes = footprint::stripes(engine).min(all_pairs.saturating_mul(200));
    let _stripes = memory.claim(stripes, "the pairs of texts")?;

    let mut count = 0;
    let mut best: Vec<Variant> = Vec::new();
    monitor.begin(0, pairs.count(0..searched));
    engine.variants(pairs, 0..searched, monitor, |_, found| {
        count += found.len();
        for some in found.chunks(k.max(1)) {
            best.extend_from_slice(some);
            // Of two equally alike pairs, the one that shares more lines says more.
            best.sort_by(|a, b| {
                let by_share = b.scores.sim.total_cmp(&a.scores.sim);
                by_share.then(b.scores.sim_raw.total_cmp(&a.scores.sim_raw))
            });
            best.truncate(k);
        }
        Ok(())
    })?;

    let with_headings = |pair: &Variant| ScoredPair {
        first: anthology.heading(pair.source),
        second: anthology.heading(pair.target),
        scores: pair.scores,
    };
    let mut reply = ClosestPairs::default();
    reply.searched = searched;
    reply.count = count;
    reply.pairs = best.iter().map(with_headings).collect();
    Ok(reply)
}

/// How many texts, from the first, can be searched within so many pairs of lines. It is at least 1.
pub fn affordable_texts(pairs: &TextPairs, line_pairs: u64) -> usize {
    let mut spent = 0;
    let is_affordable = |&text: &usize| {
        spent += pairs.count(text..text + 1);
        spent <= line_pairs
    };
    pairs.sources().take_while(is_affordable).count().max(1)
}
