//! How large the answers about a corpus can be. A file stores a spelling once, but every answer that
//! lists one of its nodes has it again.

use super::Corpus;
use crate::footprint::STRING;

#[derive(Debug, Default)]
pub struct Size {
    /// In all the nodes.
    pub segments: usize,
    /// Of the spelling that has most.
    pub most_pronunciations: usize,
    /// The bytes of the largest node's view, and of all the views.
    largest_view: usize,
    all_views: usize,
    /// The bytes of every node's label.
    pub labels: usize,
}

impl Size {
    /// The most memory that the views of so many distinct nodes take.
    pub fn views(&self, count: usize) -> usize {
        self.largest_view.saturating_mul(count).min(self.all_views)
    }
}

impl Corpus {
    pub(crate) fn size(&self) -> &Size {
        self.size.get_or_init(|| {
            let mut size = Size::default();
            for node in 0..self.len() {
                let view = self.view_bytes(node);
                size.largest_view = size.largest_view.max(view);
                size.all_views += view;
                size.labels += self.label(node).len();
                size.segments += self.sequences.get(node).len();
            }
            let mut pronunciations = vec![0_u32; self.words.len()];
            self.entries.iter().for_each(|entry| pronunciations[entry.word as usize] += 1);
            size.most_pronunciations =
                self.len().min(pronunciations.into_iter().max().unwrap_or(0) as usize);
            size
        })
    }

    /// About the memory of [`Corpus::view`].
    pub(crate) fn view_bytes(&self, node: usize) -> usize {
        const FOR_THE_VIEW: usize = 300;
        let sounds: usize = self.segments(node).map(|segment| STRING + 2 * segment.len()).sum();
        let mut texts = 0;
        let mut before = [u32::MAX, 0, 0];
        // A view lists a text once. Only repeats in a row are seen here, which errs on the safe side.
        for entry in self.entries_of(node) {
            let numbers = [entry.word, entry.lemma, entry.pos];
            for ((number, before), strings) in
                numbers.into_iter().zip(before).zip([&self.words, &self.tags, &self.tags])
            {
                if number != before {
                    texts += STRING + strings[number as usize].len();
                }
            }
            before = numbers;
        }
        FOR_THE_VIEW + sounds + texts
    }
}
