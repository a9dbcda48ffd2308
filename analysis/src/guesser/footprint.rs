//! An upper bound on the memory that learning takes.
//!
//! The sizes are for the worst lexicon, in which nothing repeats, and for the moment when a table
//! grows and is held twice. A real language takes far less.

use super::Example;
use super::alignment::MOST_EDGES;
use super::lattice::Lattice;
use super::sample::{self, MOST_LETTERS};

/// Choosing the examples: the set that removes repeats, and the lists of places.
const FOR_AN_EXAMPLE: usize = 140;

/// What is kept of a chosen word: its letters, its alignment and its graphones, each on the heap.
const FOR_A_WORD: usize = 300;
const FOR_A_KEPT_LETTER: usize = 20;

/// Aligning: an edge, and a pair of its own in the tables.
const FOR_AN_EDGE: usize = 136;

/// After aligning: a graphone and a reading of its own, and an n-gram of each length.
const FOR_A_COUNTED_LETTER: usize = 300;

/// Training both networks: the layers, with their gradients and running means.
const FOR_THE_LAYERS: usize = 4 << 20;

/// Training both networks: a row of a batch and of each table, which stop growing at so many.
const FOR_A_ROW: usize = 16_000;
const MOST_ROWS: usize = super::network::MOST_TABLE_ROWS;

/// The most bytes that learning from these examples takes at one time.
pub fn learning_bytes(examples: &[Example]) -> usize {
    let mut words = 0;
    let mut letters = 0;
    let mut edges = 0;
    for example in examples {
        let Some(length) = sample::usable_length(example) else { continue };
        words += 1;
        letters += length;
        if edges < MOST_EDGES {
            edges += Lattice::new(length, example.sounds.len()).edge_count();
        }
    }
    let words = MOST_LETTERS.min(words);
    let letters = MOST_LETTERS.min(letters);
    let edges = MOST_EDGES.min(edges);

    let kept = FOR_A_WORD * words + FOR_A_KEPT_LETTER * letters;
    let choosing = FOR_AN_EXAMPLE * examples.len();
    let aligning = FOR_AN_EDGE * edges;
    let modelling = FOR_A_COUNTED_LETTER * letters + FOR_A_ROW * letters.min(MOST_ROWS);

    // Each stage frees its own tables before the next begins.
    FOR_THE_LAYERS + kept + choosing.max(aligning).max(modelling)
}
