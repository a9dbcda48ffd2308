//! How to segment IPA that a user types, so that it matches the corpus's own segments.

use super::nodes::Corpus;
use foldhash::HashMap;
use paronym_core::{
    Symbol,
    ipa::{self, Multigraphs},
};

/// The nodes whose symbols are counted.
const SAMPLE_NODES: usize = 100_000;

impl Corpus {
    /// The options that segment typed IPA as the corpus is segmented.
    pub fn typed_options(&self) -> &ipa::Options {
        let whole = self.whole();
        whole.typed_options.get_or_init(|| {
            let mut options = ipa::Options { segmented: None, ..whole.file_options.clone() };
            if whole.file_options.segmented == Some(true) {
                options.multigraphs = whole.ready_made_multigraphs();
            }
            options
        })
    }

    /// The ready-made segments of several letters, except those that are more often written apart.
    fn ready_made_multigraphs(&self) -> Multigraphs {
        let mut counts = vec![0_usize; self.alphabet.segments().len()];
        let mut neighbours: HashMap<&[Symbol], usize> = HashMap::default();
        for sequence in self.sequences.iter().take(SAMPLE_NODES) {
            for &symbol in sequence {
                counts[usize::from(symbol)] += 1;
            }
            for pair in sequence.windows(2) {
                *neighbours.entry(pair).or_default() += 1;
            }
        }

        let plain =
            ipa::Options { multigraphs: Multigraphs::of_segments([]), ..Default::default() };
        let is_multigraph = |(segment, count): &(&String, usize)| {
            let letters = ipa::segment(&segment.replace(ipa::marks::TIE, ""), &plain).into_first();
            let apart: Option<Vec<Symbol>> =
                letters.iter().map(|letter| self.alphabet.symbol(letter)).collect();
            let count_apart = apart.and_then(|apart| neighbours.get(&apart[..]).copied());
            letters.len() > 1 && count_apart.unwrap_or(0) <= *count
        };

        let joined = self.alphabet.segments().iter().zip(counts).filter(is_multigraph);
        Multigraphs::of_segments(joined.map(|(segment, _)| segment.as_str()))
    }
}
