//! The targets, as a search from one end needs them.

use crate::{
    Pairs,
    prefix::{Direction, Trie, Tries},
    simd::{costs::Costs, terms::Terms},
};
use paronym_core::Similarity;
use std::sync::Arc;

pub struct Targets {
    tries: Arc<Tries>,
    pub terms: Terms,
    /// For each trie, the least and the greatest self-score of its members.
    self_scores: Vec<[i64; 2]>,
}

impl Targets {
    pub fn new(pairs: &Pairs, costs: &Costs, direction: Direction) -> Self {
        let tries = pairs.targets.tries(pairs.model.context(), direction);
        let terms = Terms::new(costs, &tries.environments, direction);

        let are_alike = pairs.model.self_score_per_segment().is_some();
        let range = |trie: &Trie| {
            let members = trie.members.iter().take(if are_alike { 1 } else { usize::MAX });
            extremes(members.map(|&member| pairs.target_self[member as usize]))
        };
        let self_scores = tries.by_length.iter().map(range).collect();
        Self { tries, terms, self_scores }
    }

    /// A trie for each length, the shortest first.
    pub fn tries(&self) -> &[Trie] {
        &self.tries.by_length
    }

    /// The groups of [`Self::tries`], or of tries that were cut down from them.
    pub fn groups<'a>(&self, tries: &'a [Trie]) -> Vec<Group<'a>> {
        let group = |(trie, &self_scores)| Group { trie, self_scores };
        let groups = tries.iter().zip(&self.self_scores).map(group);
        groups.filter(|group| !group.trie.members.is_empty()).collect()
    }
}

/// The targets of one length.
#[derive(Clone, Copy)]
pub struct Group<'a> {
    pub trie: &'a Trie,
    /// Bounds on their self-scores.
    pub self_scores: [i64; 2],
}

impl Group<'_> {
    /// Bounds on the least score with which one of these targets reaches `cutoff`, against a
    /// source whose self-score is within `source_self`.
    #[inline]
    pub fn least_scores(
        &self,
        cutoff: Similarity,
        source_self: [i64; 2],
        longer: usize,
    ) -> [i64; 2] {
        let [low, high] = [0, 1].map(|end| self.self_scores[end].max(source_self[end]));
        let least = |best_self| cutoff.least_score(best_self, longer);
        if low == high {
            return [least(low); 2];
        }
        // `least` is monotonic on each side of the step from 0 to 1, where its formula changes. So
        // its extremes are at the ends of the range, or at 1.
        let mut scores = [low, 1.clamp(low, high), high].map(least);
        scores.sort_unstable();
        [scores[0], scores[2]]
    }
}

/// The least and the greatest of some scores.
pub fn extremes(scores: impl Iterator<Item = i64>) -> [i64; 2] {
    scores.fold([i64::MAX, i64::MIN], |[low, high], next| [low.min(next), high.max(next)])
}
