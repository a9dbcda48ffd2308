//! For each sound of a corpus, a common word in which it is easy to hear.

use super::{endings::is_nucleus, nodes::Corpus};
use paronym_core::{
    Symbol,
    wire::{SoundExample, SoundsReply},
};
use std::cmp::Reverse;

/// Only the commonest sounds of a corpus that has more are listed.
const MOST_SOUNDS: usize = 300;
/// A word of more segments is no example.
const LONGEST: usize = 20;

/// The best example of a sound so far.
#[derive(Clone, Copy)]
struct Candidate {
    node: usize,
    /// Lower is better.
    cost: f64,
}

impl Corpus {
    /// Each sound with an example: the vowels and then the consonants, the commonest first.
    pub fn sound_examples(&self) -> SoundsReply {
        let sounds = self.alphabet.segments();
        let nuclei: Vec<bool> = sounds.iter().map(|sound| is_nucleus(sound)).collect();
        let mut counts = vec![0_usize; sounds.len()];
        let mut best: Vec<Option<Candidate>> = vec![None; sounds.len()];

        let words = self.sequences.iter().enumerate();
        for (node, symbols) in words.filter(|(_, symbols)| symbols.len() <= LONGEST) {
            let of_word = word_cost(node, symbols.len());
            for (at, &symbol) in symbols.iter().enumerate() {
                let symbol = usize::from(symbol);
                counts[symbol] += 1;

                let to_beat = best[symbol].map_or(f64::INFINITY, |best| best.cost);
                if of_word < to_beat {
                    let cost = of_word + place_cost(symbols, at, &nuclei) + self.doubt_cost(node);
                    if cost < to_beat {
                        best[symbol] = Some(Candidate { node, cost });
                    }
                }
            }
        }

        let mut symbols: Vec<usize> = (0..sounds.len()).collect();
        symbols.sort_by_key(|&symbol| Reverse(counts[symbol]));
        symbols.truncate(MOST_SOUNDS);
        symbols.sort_by_key(|&symbol| !nuclei[symbol]);
        let example = |symbol: usize| {
            let node = best[symbol]?.node;
            Some(SoundExample {
                sound: sounds[symbol].to_string(),
                word: self.label(node).chars().take(2 * LONGEST).collect(),
                segments: self.segments(node).map(str::to_owned).collect(),
            })
        };
        SoundsReply { sounds: symbols.into_iter().filter_map(example).collect() }
    }

    /// A reader may say a word in another way if it has several, as *the* and *and* do.
    fn doubt_cost(&self, node: usize) -> f64 {
        let label = self.label(node);
        let has_one_way = self.whole().look_up(label).is_some_and(|(_, nodes)| nodes.len() == 1);
        let is_plain = label.chars().all(char::is_alphabetic);
        if has_one_way && is_plain { 0.0 } else { 4.0 }
    }
}

/// Prefers words of three sounds, and common ones. Nodes are numbered by falling frequency.
fn word_cost(node: usize, length: usize) -> f64 {
    (node as f64 + 100.0).ln() + 0.7 * length.abs_diff(3) as f64
}

/// A vowel stands out where it is the only one, and a consonant where it starts the word.
fn place_cost(symbols: &[Symbol], at: usize, nuclei: &[bool]) -> f64 {
    let is_nucleus = |&symbol: &Symbol| nuclei[usize::from(symbol)];
    let stands_out = match is_nucleus(&symbols[at]) {
        true => symbols.iter().filter(|symbol| is_nucleus(symbol)).count() == 1,
        false => at == 0,
    };
    if stands_out { 0.0 } else { 2.0 }
}
