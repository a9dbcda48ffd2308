//! Neighbourhood measures, from unit-cost edit distances between nodes.

use crate::{
    Result,
    corpus::{Corpus, Word},
    footprint::STRING,
    memory::{Claim, Memory},
    neighbours::Probes,
};
use paronym_core::{Model, Scoring, Similarity, Symbol, scoring::Scheme, wire::Measures};
use paronym_kernels::{Edge, Engine, Monitor, Pairs, Selection, Sequences};
use rayon::prelude::*;
use std::io;

/// The nodes that `pld20` averages over.
const NEAREST: usize = 20;

/// A row's own fields, its nearest nodes and its line of the file.
const FOR_A_ROW: usize = 1400;

/// Measures one batch of words, and counts the memory that their rows take.
pub struct Meter<'a> {
    corpus: &'a Corpus,
    exclude_variants: bool,
    engine: &'a Engine,
    monitor: &'a Monitor,
    claim: Claim,
    bytes: usize,
}

/// Words to measure, in the corpus's symbols.
pub struct Batch {
    sequences: Sequences,
    model: Model,
    /// For each word, its own node and those that are not to count as its neighbours either.
    nodes: Vec<(Option<usize>, Vec<usize>)>,
}

impl<'a> Meter<'a> {
    pub fn new(
        corpus: &'a Corpus,
        exclude_variants: bool,
        engine: &'a Engine,
        monitor: &'a Monitor,
        memory: &Memory,
    ) -> Result<Self> {
        let claim = memory.claim(0, "the rows and their neighbours")?;
        Ok(Self { corpus, exclude_variants, engine, monitor, claim, bytes: 0 })
    }

    /// The memory that was set aside for the rows.
    pub fn into_claim(self) -> Claim {
        self.claim
    }

    fn make_room(&mut self, bytes: usize) -> Result<()> {
        self.bytes += bytes;
        self.claim.grow_to(self.bytes)
    }

    /// The memory of a node's homophones, and of its variants if they are to be left out.
    fn node_bytes(&self, node: usize) -> usize {
        if !self.claim.is_limited() {
            return 0;
        }
        let variants = if self.exclude_variants { self.corpus.variants(node).len() } else { 0 };
        2 * self.corpus.view_bytes(node) + size_of::<usize>() * variants
    }

    /// For a word of a list, which may not have been found.
    pub fn make_room_for(&mut self, label: &str, word: Option<&Word>) -> Result<()> {
        let found = word.map_or(0, |word| {
            let notes: usize = word.warnings.iter().map(|warning| STRING + 3 * warning.len()).sum();
            let node = word.node.map_or(0, |node| self.node_bytes(node));
            STRING * word.segments.len() + 2 * size_of_val(&word.pronunciations[..]) + notes + node
        });
        self.make_room(FOR_A_ROW + 6 * label.len() + found)
    }

    pub fn batch_of_nodes(&mut self, nodes: &[usize]) -> Result<Batch> {
        nodes.iter().try_for_each(|&node| self.make_room(FOR_A_ROW + self.node_bytes(node)))?;
        let sequences =
            Sequences::new(nodes.iter().map(|&node| self.corpus.sequences().get(node)))?;
        let model = Scoring::preset(Scheme::Levenshtein).model(&[])?;
        let variants =
            |node| if self.exclude_variants { self.corpus.variants(node) } else { Vec::new() };
        Ok(Batch {
            sequences,
            model,
            nodes: nodes.iter().map(|&node| (Some(node), variants(node))).collect(),
        })
    }

    pub fn batch_of_words(&self, words: &[&Word]) -> Result<Batch> {
        let Probes { sequences, model } =
            Probes::new(words.iter().copied(), self.corpus, &Scoring::preset(Scheme::Levenshtein))?;
        let variants = |word: &Word| match (self.exclude_variants, &word.spelling) {
            (false, _) => Vec::new(),
            (true, Some(_)) => word.pronunciations.clone(),
            (true, None) => word.node.map(|node| self.corpus.variants(node)).unwrap_or_default(),
        };
        Ok(Batch {
            sequences,
            model,
            nodes: words.iter().map(|word| (word.node, variants(word))).collect(),
        })
    }

    /// Each word's edges that count, under a selection by score.
    fn rows(&mut self, batch: &Batch, selection: Selection) -> Result<Vec<Vec<Edge>>> {
        let Self { corpus, engine, monitor, .. } = *self;
        let are_listed = matches!(selection, Selection::AtLeast(_)) && self.claim.is_limited();
        // A neighbour's spelling goes into the row, and then into its line of the file.
        let listed = |edge: &Edge| {
            if are_listed { STRING + 3 * corpus.label(edge.target as usize).len() } else { 0 }
        };
        let pairs = Pairs::against(&batch.sequences, corpus.sequences(), &batch.model)?
            .by_score_ignoring_ties();
        let mut rows = vec![Vec::new(); batch.nodes.len()];
        engine.edges(&pairs, selection, 0..rows.len(), monitor, |_, edges| {
            self.make_room(size_of_val(edges) + edges.iter().map(listed).sum::<usize>())
                .map_err(io::Error::other)?;
            for row in edges.chunk_by(|a, b| a.source == b.source) {
                let (own, variants) = &batch.nodes[row[0].source as usize];
                let kept = &mut rows[row[0].source as usize];
                kept.extend_from_slice(row);
                kept.retain(|edge| {
                    *own != Some(edge.target as usize)
                        && !variants.contains(&(edge.target as usize))
                });
            }
            Ok(())
        })?;
        Ok(rows)
    }

    /// Each word's edges to the nodes at distance 1.
    pub fn neighbours(&mut self, batch: &Batch) -> Result<Vec<Vec<Edge>>> {
        self.rows(batch, Selection::AtLeast(Similarity::new(-1, 1, 1)))
    }

    /// Every measure but the word's own IPA and homophones. It covers each pair twice, for the monitor.
    pub fn measure(&mut self, batch: &Batch) -> Result<Vec<Measures>> {
        let uncounted =
            1 + batch.nodes.iter().map(|(_, variants)| variants.len()).max().unwrap_or(0);
        let (neighbours, nearest) =
            (self.neighbours(batch)?, self.rows(batch, Selection::Top(NEAREST + uncounted))?);
        let one = |at: usize| {
            // A word with thousands of neighbours takes their square.
            self.monitor.check()?;
            let pld20 = nearest[at].get(..NEAREST).map(|edges| {
                -edges.iter().map(|edge| f64::from(edge.score)).sum::<f64>() / NEAREST as f64
            });
            let frequency = batch.nodes[at].0.map_or(0.0, |node| self.corpus.frequency(node));
            Ok(Measures {
                pld20,
                frequency,
                ..self.summarise(batch.sequences.get(at).len(), &neighbours[at])
            })
        };
        self.engine.install(|| (0..batch.nodes.len()).into_par_iter().map(one).collect())
    }

    fn summarise(&self, length: usize, neighbours: &[Edge]) -> Measures {
        let (corpus, density) = (self.corpus, neighbours.len());
        let nodes = || neighbours.iter().map(|edge| edge.target as usize);
        let words: Vec<&[Symbol]> = nodes().map(|node| corpus.sequences().get(node)).collect();
        let of_length = |wanted: usize| words.iter().filter(|word| word.len() == wanted).count();
        let linked: usize = (0..density)
            .map(|at| words[..at].iter().filter(|other| differ_by_one(words[at], other)).count())
            .sum();
        Measures {
            density,
            substitutions: of_length(length),
            additions: of_length(length + 1),
            deletions: of_length(length.wrapping_sub(1)),
            mean_frequency: (density > 0)
                .then(|| nodes().map(|node| corpus.frequency(node)).sum::<f64>() / density as f64),
            log_frequency_sum: nodes().fold(0.0, |sum, node| sum + corpus.frequency(node).ln_1p()),
            clustering: if density < 2 {
                0.0
            } else {
                linked as f64 / (density * (density - 1) / 2) as f64
            },
            neighbours: nodes().map(|node| corpus.label(node).to_owned()).collect(),
            length,
            ..Measures::default()
        }
    }
}

/// For two different sequences: whether one edit turns one into the other.
fn differ_by_one(a: &[Symbol], b: &[Symbol]) -> bool {
    if a.len().abs_diff(b.len()) > 1 {
        return false;
    }
    let start = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    let end =
        a[start..].iter().rev().zip(b[start..].iter().rev()).take_while(|(x, y)| x == y).count();
    a.len().max(b.len()) - start - end == 1
}
