//! What every view of the page asks about, and the links that lead on from its answers.

use super::filters::Filters;
use crate::{
    route::{DEFAULT_CORPUS, Fields, LinkedWord, Param, Route, alignment_link, fields},
    server::{Request, ask_corpus},
    widgets::{Cell, ScoringParams, Word, slashed},
};
use paronym_core::wire::{NodeView, Query};

/// A word of a corpus, with the settings under which its neighbours are found.
#[derive(Clone, Copy)]
pub struct LookUp {
    /// The URL, for the fields that only one view has.
    pub route: Route,
    /// The id of the corpus.
    pub corpus: Param,
    /// The word that is looked up.
    pub word: Word,
    /// How to score.
    pub scoring: ScoringParams,
    /// Which words may be neighbours.
    pub filters: Filters,
}

impl LookUp {
    /// Binds the page to the URL.
    pub fn new(route: Route) -> Self {
        let corpus = route.param("corpus", DEFAULT_CORPUS);
        let example = match route.field("corpus").as_str() {
            "" => "puissant",
            "en" => "sound",
            _ => "",
        };
        let word = Word::new(route.param("word", example), route.param("is", ""), corpus);
        Self {
            route,
            corpus,
            word,
            scoring: ScoringParams::new(route),
            filters: Filters::new(route),
        }
    }

    /// A question about the word with the filters and `more`, once its sounds are known.
    pub fn ask(self, question: &str, more: Fields) -> Option<Request> {
        let sounds = self.word.non_empty_sounds()?;
        let word = fields(&[("word", &sounds.text), ("pronunciation", &sounds.pronunciation)]);
        let fields = [word, self.filters.fields(), more].concat();
        Some(ask_corpus(&self.corpus.get(), question, &fields))
    }

    /// A link to the same view of another word of this corpus.
    pub fn word_link(self, word: LinkedWord) -> String {
        self.route.link_with(&[("word", word.text), ("is", word.ipa), ("edge", "")])
    }

    /// Spellings of this corpus that are pronounced `ipa`, each linked to the same view of it.
    pub fn word_links(self, words: &[String], ipa: &str) -> Cell {
        Cell::words(words, &|text| self.word_link(LinkedWord { text, ipa }))
    }

    /// A link to the alignment of two words under this scoring.
    pub fn pair_link(self, words: [LinkedWord; 2]) -> String {
        alignment_link(&self.corpus.get(), words, self.scoring.fields())
    }

    /// A link to the alignment of the word that was asked about with `other`.
    pub fn query_link(self, query: &Query, other: LinkedWord) -> String {
        let text = query.word.clone().unwrap_or_else(|| slashed(&query.segments));
        self.pair_link([LinkedWord { text: &text, ipa: &query.ipa }, other])
    }
}

/// A node by its commonest spelling.
pub fn spelt(node: &NodeView) -> LinkedWord<'_> {
    LinkedWord { text: &node.words[0], ipa: &node.ipa }
}
