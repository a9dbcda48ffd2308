//! Applies a threshold or a top K to the scores of one source.

use crate::{Edge, Pairs, Selection};
use paronym_core::Similarity;
use std::{cmp::Reverse, collections::BinaryHeap};

/// Keeps the edges of one source, whatever order they are offered in.
pub struct Collector<'a> {
    pairs: &'a Pairs<'a>,
    source: u32,
    selection: Selection,
    /// The edges that reached the threshold.
    passed: Vec<Edge>,
    /// The best K so far as (similarity, target, score), with the worst on top.
    best: BinaryHeap<(Reverse<Similarity>, u32, i32)>,
}

impl<'a> Collector<'a> {
    pub fn new(pairs: &'a Pairs<'a>, source: u32, selection: Selection) -> Self {
        Self { pairs, source, selection, passed: Vec::new(), best: BinaryHeap::new() }
    }

    pub fn source(&self) -> usize {
        self.source as usize
    }

    /// How many edges have reached the threshold so far.
    pub fn passed(&self) -> usize {
        self.passed.len()
    }

    /// The least similarity that can still be kept. `None` while a top-K list has room for any.
    #[inline]
    pub fn cutoff(&self) -> Option<Similarity> {
        match self.selection {
            Selection::AtLeast(threshold) => Some(threshold),
            Selection::Top(k) => {
                let worst = self.best.peek().filter(|_| self.best.len() >= k);
                let &(Reverse(similarity), _, score) = worst?;
                Some(self.pairs.top_cutoff(similarity, score))
            }
        }
    }

    /// Keeps the pair if the selection wants it. Returns whether the cut-off may have risen.
    #[inline]
    pub fn offer(&mut self, target: u32, score: i32, similarity: Similarity) -> bool {
        let source = self.source;
        let within = self.pairs.within;
        match self.selection {
            Selection::AtLeast(threshold) => {
                if (!within || source < target) && similarity >= threshold {
                    self.passed.push(Edge { source, target, score });
                }
                false
            }
            Selection::Top(_) if within && source == target => false,
            Selection::Top(k) if self.best.len() < k => {
                self.best.push((Reverse(similarity), target, score));
                self.best.len() == k
            }
            Selection::Top(_) => {
                let entry = (Reverse(similarity), target, score);
                let worst = self.best.peek_mut().filter(|worst| entry < **worst);
                let replaced = worst.map(|mut worst| std::mem::replace(&mut *worst, entry).0);
                // Replacing one of several tied entries leaves the cut-off where it was.
                replaced.is_some_and(|before| self.best.peek().is_some_and(|now| now.0 != before))
            }
        }
    }

    /// As [`Self::offer`], for a caller that has not worked out the similarity.
    pub fn offer_score(&mut self, target: u32, score: i32) {
        let edge = Edge { source: self.source, target, score };
        self.offer(target, score, self.pairs.similarity(edge));
    }

    /// The kept edges in output order: by target under a threshold, and best first under top K.
    pub fn finish(mut self) -> Vec<Edge> {
        self.passed.sort_unstable_by_key(|edge| edge.target);

        let source = self.source;
        let ranked = self.best.into_sorted_vec().into_iter();
        self.passed.extend(ranked.map(|(_, target, score)| Edge { source, target, score }));
        self.passed
    }
}
