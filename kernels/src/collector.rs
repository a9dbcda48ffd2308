use crate::{Edge, Pairs, Selection};
use paronym_core::Similarity;
use std::{cmp::Reverse, collections::BinaryHeap};

/// Keeps the edges of one source, whatever order they are offered in.
pub struct Collector<'a> {
    pairs: &'a Pairs<'a>,
    source: u32,
    selection: Selection,
    passed: Vec<Edge>,
    /// The worst is on top.
    best: BinaryHeap<(Reverse<Similarity>, u32, i32)>,
}

impl<'a> Collector<'a> {
    pub fn new(pairs: &'a Pairs<'a>, source: u32, selection: Selection) -> Self {
        Self { pairs, source, selection, passed: Vec::new(), best: BinaryHeap::new() }
    }

    pub fn source(&self) -> usize {
        self.source as usize
    }

    /// The edges that a threshold has let through so far.
    pub fn passed(&self) -> usize {
        self.passed.len()
    }

    /// No pair less similar than this will be kept.
    #[inline]
    pub fn bar(&self) -> Option<Similarity> {
        match self.selection {
            Selection::AtLeast(threshold) => Some(threshold),
            Selection::Top(k) => {
                let &(Reverse(worst), _, score) =
                    self.best.peek().filter(|_| self.best.len() >= k)?;
                Some(if self.pairs.ignores_ties {
                    Similarity::new(i64::from(score) + 1, 1, 1)
                } else {
                    worst
                })
            }
        }
    }

    /// Returns whether the bar may have risen.
    #[inline]
    pub fn offer(&mut self, target: u32, score: i32, similarity: Similarity) -> bool {
        let (source, within) = (self.source, self.pairs.within);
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
                // Among many ties, the bar mostly stays where it was.
                replaced.is_some_and(|before| self.best.peek().is_some_and(|now| now.0 != before))
            }
        }
    }

    pub fn offer_score(&mut self, target: u32, score: i32) {
        self.offer(
            target,
            score,
            self.pairs.similarity(Edge { source: self.source, target, score }),
        );
    }

    pub fn finish(mut self) -> Vec<Edge> {
        self.passed.sort_unstable_by_key(|edge| edge.target);
        let ranked = self.best.into_sorted_vec().into_iter();
        self.passed.extend(ranked.map(|(_, target, score)| Edge {
            source: self.source,
            target,
            score,
        }));
        self.passed
    }
}
