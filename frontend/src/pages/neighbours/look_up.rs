//! What every view of the page asks about, and the links that lead on from its answers.

use super::{filters::Filters, step_rule::StepRule};
use crate::{
    route::{Fields, LinkedWord, Param, Route, alignment_link, fields},
    server::{Remote, Request, ask_corpus},
    widgets::{Cell, Notation, ScoringParams, Word, WordChoice, slashed, swap_example},
};
use leptos::prelude::*;
use paronym_core::wire::{NodeView, Query};
use serde::de::DeserializeOwned;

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
    /// What counts as a step in a network or a chain.
    pub steps: StepRule,
    /// Whether rare words may be neighbours.
    pub words: WordChoice,
    /// Which of those may be.
    pub filters: Filters,
}

impl LookUp {
    /// Binds the page to the URL.
    pub fn new(route: Route) -> Self {
        // A link that names a corpus but no word stands for these.
        let default = match route.field("corpus").as_str() {
            "" => "puissant",
            "en" => "sound",
            _ => "",
        };
        let text = route.param("word", default);
        let choice = route.param("is", "");
        let filters = Filters::new(route);

        let corpus = route.language().clearing(vec![filters.part_of_speech, choice]);
        let corpus = corpus.preceded_by(Callback::new(move |id: String| {
            swap_example(text, [&corpus.get(), &id], |language| language.word);
        }));
        let words = WordChoice::new(route);
        let word = Word::new([text, choice, corpus], words, Notation::usual());
        let scoring = ScoringParams::new(route);
        Self { route, corpus, word, scoring, steps: StepRule::new(route, scoring), words, filters }
    }

    /// The reply to a request about the word. It is outdated while the word is looked up.
    pub fn remote<T: DeserializeOwned + Send + Sync>(
        self,
        request: impl Fn() -> Option<Request> + Send + Sync + 'static,
    ) -> Remote<T> {
        Remote::new(request).outdated_while(self.word.is_waiting)
    }

    /// A question about the word with the filters and `more`, once its sounds are known.
    pub fn ask(self, question: &str, more: Fields) -> Option<Request> {
        let sounds = self.word.non_empty_sounds()?;
        let word = fields(&[
            ("word", &sounds.text),
            ("pronunciation", &sounds.pronunciation),
            ("guess", "true"),
        ]);
        let against = more.iter().find(|(name, _)| name == "against");
        let words = self.words.fields(against.map_or(&sounds.corpus, |(_, id)| id));
        let fields = [word, words, self.filters.fields(), more].concat();
        Some(ask_corpus(&sounds.corpus, question, &fields))
    }

    /// A link to the same view of another word of this corpus.
    pub fn word_link(self, word: LinkedWord) -> String {
        self.route.link_with(&[("word", word.text), ("is", word.ipa), ("edge", "")])
    }

    /// Spellings of this corpus that are pronounced `ipa`, each linked to the same view of it.
    pub fn word_links(self, words: &[String], ipa: &str) -> Cell {
        Cell::words(words, &|text| self.word_link(LinkedWord { text, ipa }))
    }

    /// A link to the alignment of the two words of a step.
    pub fn pair_link(self, words: [LinkedWord; 2]) -> String {
        alignment_link(&self.corpus.get(), words, self.steps.scoring_fields())
    }

    /// A link to the alignment of the word that was asked about with `other`.
    pub fn query_link(self, query: &Query, other: LinkedWord) -> String {
        self.link_against(query, other, "")
    }

    /// The same, where `other` is from the corpus whose id is `against`.
    pub fn link_against(self, query: &Query, other: LinkedWord, against: &str) -> String {
        let text = query.word.clone().unwrap_or_else(|| slashed(&query.segments));
        let words = [LinkedWord { text: &text, ipa: &query.ipa }, other];
        let more = [fields(&[("against", against)]), self.scoring.fields()].concat();
        alignment_link(&self.corpus.get(), words, more)
    }
}

/// A node by its commonest spelling.
pub fn spelt(node: &NodeView) -> LinkedWord<'_> {
    LinkedWord { text: &node.words[0], ipa: &node.ipa }
}

/// What a reply says of typed IPA. Of a spelling, the word's box already shows all of it.
pub fn warnings(query: &Query) -> Vec<String> {
    if query.word.is_some() { Vec::new() } else { query.warnings.clone() }
}
