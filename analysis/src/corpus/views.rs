//! A node as replies show it, and the memory that such views take.

use super::{nodes::Corpus, size::Size};
use crate::memory::STRING;
use paronym_core::wire::NodeView;

impl Corpus {
    /// Everything about a node, for a reply.
    pub fn view(&self, node: usize) -> NodeView {
        let owned = |texts: Vec<&str>| texts.into_iter().map(str::to_owned).collect();
        NodeView {
            node: node as u32,
            words: owned(self.spellings(node)),
            ipa: self.ipa(node),
            segments: owned(self.segments(node).collect()),
            frequency: self.frequency(node),
            lemmas: owned(self.lemmas(node)),
            parts_of_speech: owned(self.parts_of_speech(node)),
        }
    }

    /// About the memory of [`Corpus::view`].
    pub(crate) fn view_bytes(&self, node: usize) -> usize {
        const FOR_THE_VIEW: usize = 300;
        let sounds: usize = self.segments(node).map(|segment| STRING + 2 * segment.len()).sum();

        // A view lists a text once. Only repeats in a row are seen here, which errs on the safe
        // side.
        let tables = [&self.words, &self.tags, &self.tags];
        let mut previous = [u32::MAX, 0, 0];
        let mut texts = 0;
        for entry in self.entries_of(node) {
            let numbers = [entry.word, entry.lemma, entry.pos];
            for field in 0..numbers.len() {
                if numbers[field] != previous[field] {
                    texts += STRING + tables[field][numbers[field] as usize].len();
                }
            }
            previous = numbers;
        }
        FOR_THE_VIEW + sounds + texts
    }

    /// How large the answers about this corpus can be. It is measured on the first call.
    pub(crate) fn size(&self) -> &Size {
        self.size.get_or_init(|| self.measure())
    }

    fn measure(&self) -> Size {
        let mut size = Size::default();
        for node in 0..self.len() {
            size.add_view(self.view_bytes(node));
            size.labels += self.label(node).len();
            size.segments += self.sequences.get(node).len();
        }

        let mut entries_of_word = vec![0_u32; self.words.len()];
        for entry in &self.entries {
            entries_of_word[entry.word as usize] += 1;
        }
        let most_entries = entries_of_word.into_iter().max().unwrap_or(0);
        size.most_pronunciations = self.len().min(most_entries as usize);
        size
    }
}
