//! All the ways of sharing a word's sounds among its letters, as a graph.
//!
//! A node says how many letters and how many sounds have been used. An edge gives the next letter
//! a run of sounds, which may be empty. Each path from the first node to the last is an alignment.

use std::ops::Range;

use super::sample::Word;

/// How many sounds a letter may take beyond the mean of its word, rounded up.
const EXTRA_SOUNDS: usize = 2;

/// How many sounds an alignment may run ahead of an even pace, or behind it. This keeps the work
/// on a long entry in proportion to its length.
const MOST_DRIFT: usize = 6;

/// One letter taking a run of sounds.
#[derive(Debug)]
pub struct Edge {
    /// The node before the letter.
    pub from: usize,
    /// The node after it.
    pub to: usize,
    /// The letter's place in the word.
    pub place: usize,
    /// The places of its sounds.
    pub sounds: Range<usize>,
}

/// The graph of one word. Its first node is 0.
#[derive(Debug)]
pub struct Lattice {
    letters: usize,
    sounds: usize,
    longest_run: usize,
}

impl Lattice {
    /// The graph of a word that has at least one letter.
    pub fn of(word: &Word) -> Self {
        Self::new(word.letters.len(), word.sounds.len())
    }

    /// The graph of any word with so many letters and sounds.
    pub fn new(letters: usize, sounds: usize) -> Self {
        Self { letters, sounds, longest_run: sounds.div_ceil(letters) + EXTRA_SOUNDS }
    }

    /// The node at which every letter and sound is used. No node has a higher number.
    pub fn last_node(&self) -> usize {
        self.node(self.letters, self.sounds)
    }

    /// Visits the edges, each after all those that lead to it.
    pub fn for_each_edge(&self, mut visit: impl FnMut(Edge)) {
        for place in 0..self.letters {
            let ends = self.sounds_used(place + 1);
            for start in self.sounds_used(place) {
                let from = self.node(place, start);
                for end in start.max(ends.start)..ends.end.min(start + self.longest_run + 1) {
                    visit(Edge { from, to: self.node(place + 1, end), place, sounds: start..end });
                }
            }
        }
    }

    /// How many edges there are.
    pub fn edge_count(&self) -> usize {
        let mut count = 0;
        self.for_each_edge(|_| count += 1);
        count
    }

    /// How many sounds the first `letters` letters may have used.
    fn sounds_used(&self, letters: usize) -> Range<usize> {
        let even_pace = letters * self.sounds / self.letters;
        let room_in_the_rest = (self.letters - letters) * self.longest_run;
        let fewest = self.sounds.saturating_sub(room_in_the_rest);
        let most = self.sounds.min(letters * self.longest_run);
        fewest.max(even_pace.saturating_sub(MOST_DRIFT))..most.min(even_pace + MOST_DRIFT) + 1
    }

    fn node(&self, letters: usize, sounds: usize) -> usize {
        // The nodes of one count of letters never span more than this many counts of sounds.
        letters * (2 * MOST_DRIFT + 1) + sounds
    }
}

#[test]
fn every_shape_of_word_has_a_path() {
    for letters in [1, 2, 3, 7, 40] {
        for sounds in 1..=letters * super::sample::MOST_SOUNDS_PER_LETTER {
            let lattice = Lattice::new(letters, sounds);
            let mut reached = vec![false; lattice.last_node() + 1];
            reached[0] = true;
            lattice.for_each_edge(|edge| reached[edge.to] |= reached[edge.from]);
            assert!(reached[lattice.last_node()], "{letters} letters, {sounds} sounds");
        }
    }
}
