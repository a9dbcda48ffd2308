//! What would happen to a corpus's words if two sounds became one.

use crate::corpus::Corpus;
use foldhash::HashMap;
use paronym_core::Symbol;

/// A corpus's nodes, by their sounds and by each sound that they have.
pub struct Mergers<'a> {
    corpus: &'a Corpus,
    nodes: HashMap<&'a [Symbol], usize>,
    with_sound: Vec<Vec<usize>>,
}

impl<'a> Mergers<'a> {
    /// The most memory that it takes, with the work of so many threads.
    pub fn bytes(corpus: &Corpus, threads: usize) -> usize {
        let segments: usize = corpus.sequences().iter().map(<[Symbol]>::len).sum();
        (60 + 120 * threads) * corpus.len() + (16 + 4 * threads) * segments
    }

    pub fn of(corpus: &'a Corpus) -> Self {
        let mut with_sound = vec![Vec::new(); corpus.alphabet().segments().len()];
        for (node, sounds) in corpus.sequences().iter().enumerate() {
            for &sound in sounds {
                let nodes = &mut with_sound[usize::from(sound)];
                if nodes.last() != Some(&node) {
                    nodes.push(node);
                }
            }
        }
        Self { corpus, nodes: corpus.sequences().iter().zip(0..).collect(), with_sound }
    }

    pub fn occurs(&self, sound: Symbol) -> bool {
        !self.with_sound[usize::from(sound)].is_empty()
    }

    /// The nodes that differ only in having `a` or `b` in one place: that with `a` first. The pair
    /// whose rarer word is commonest comes first.
    pub fn minimal_pairs(&self, a: Symbol, b: Symbol) -> Vec<[usize; 2]> {
        let [rarer, other] = self.rarer_first(a, b);
        let mut pairs = Vec::new();
        let mut changed = Vec::new();
        for &node in &self.with_sound[usize::from(rarer)] {
            let sounds = self.corpus.sequences().get(node);
            sounds.clone_into(&mut changed);
            for place in (0..sounds.len()).filter(|&place| sounds[place] == rarer) {
                changed[place] = other;
                if let Some(&partner) = self.nodes.get(&changed[..]) {
                    pairs.push(if rarer == a { [node, partner] } else { [partner, node] });
                }
                changed[place] = rarer;
            }
        }
        pairs.sort_unstable_by_key(|&[first, second]| (first.max(second), first.min(second)));
        pairs
    }

    /// The bits by which the entropy falls, given each node's probability. Words that differ in
    /// several places fall together too, as *pop* and *bob* do.
    pub fn entropy_lost(&self, a: Symbol, b: Symbol, probabilities: &[f64]) -> f64 {
        // Only words with the rarer sound change, so only those need to be looked at.
        let [rarer, other] = self.rarer_first(a, b);
        let nodes = &self.with_sound[usize::from(rarer)];
        let sounds = nodes.iter().flat_map(|&node| self.corpus.sequences().get(node));
        let merged: Vec<Symbol> =
            sounds.map(|&sound| if sound == rarer { other } else { sound }).collect();

        let mut totals = HashMap::with_capacity_and_hasher(nodes.len(), Default::default());
        let mut rest = &merged[..];
        let mut lost = 0.0;
        for &node in nodes {
            let word;
            (word, rest) = rest.split_at(self.corpus.sequences().get(node).len());
            let unchanged = || self.nodes.get(word).map_or(0.0, |&node| probabilities[node]);
            let total = totals.entry(word).or_insert_with(unchanged);
            let own = probabilities[node];
            if *total > 0.0 {
                lost += bits(*total) + bits(own) - bits(*total + own);
            }
            *total += own;
        }
        lost
    }

    fn rarer_first(&self, a: Symbol, b: Symbol) -> [Symbol; 2] {
        let count = |sound: Symbol| self.with_sound[usize::from(sound)].len();
        if count(a) <= count(b) { [a, b] } else { [b, a] }
    }
}

/// One outcome's part of an entropy.
pub fn bits(probability: f64) -> f64 {
    if probability > 0.0 { -probability * probability.log2() } else { 0.0 }
}
