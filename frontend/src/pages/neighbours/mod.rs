//! One word's neighbourhood, in several views.

mod chain;
mod ego;
mod nearest;
mod relatives;

use super::{alignment_link, neighbours_link};
use crate::{
    api::{Request, ask_corpus},
    route::{Fields, Param, Route, fields, filled},
    session::Session,
    widgets::{
        Cell, ScoringForm, WordField, checkbox, choice, controls, disclosure, fault, heading,
        number, rounded, speak_button, strip, tabs,
    },
};
use leptos::prelude::*;
use paronym_core::{
    Comparison,
    wire::{NodeView, Query},
};

const VIEWS: &[(&str, &str)] = &[
    ("", "Nearest"),
    ("network", "Network"),
    ("homophones", "Homophones"),
    ("minimal-pairs", "Minimal pairs"),
    ("rhymes", "Rhymes"),
    ("chain", "Chain"),
];

/// What every view of the page asks about.
#[derive(Clone, Copy)]
struct Subject {
    route: Route,
    corpus: Param,
    word: WordField,
    form: ScoringForm,
    filters: [Param; 6],
}

impl Subject {
    /// A question about the word, once it is known and the scoring is sound.
    fn ask(self, question: &str, more: Fields) -> Option<Request> {
        let sounds = self.word.sounds.get().filter(|sounds| !sounds.segments.is_empty())?;
        let named = [("word", &*sounds.text), ("pronunciation", &sounds.choice)];
        Some(ask_corpus(
            &self.corpus.get(),
            question,
            &fields(&named, [filled(&self.filters), more].concat()),
        ))
    }

    /// The same view of another word.
    fn link(self, corpus: &str, word: &str, ipa: &str) -> String {
        match untrack(|| corpus == self.corpus.get()) {
            true => untrack(|| self.route.with(&[("word", word), ("is", ipa), ("edge", "")])),
            false => neighbours_link(corpus, word, fields(&[("is", ipa)], Vec::new())),
        }
    }

    fn words(self, corpus: &str, words: &[String], ipa: &str) -> Cell {
        Cell::words(words.iter().map(|word| (word.clone(), self.link(corpus, word, ipa))))
    }

    /// Two words aligned, each given as its label, its IPA and its segments.
    fn step(self, [a, b]: [(&str, &str, &[String]); 2]) -> AnyView {
        let compared = self.form.scoring.get().and_then(|scoring| {
            Comparison::new(a.2.to_vec(), b.2.to_vec(), &scoring).map_err(|error| error.to_string())
        });
        let corpus = self.corpus.get();
        let word = |(word, ipa, _): (&str, &str, _)| view! { <a class="word" href=self.link(&corpus, word, ipa)>{word.to_owned()}</a> };
        let alignment = alignment_link(&corpus, [(a.0, a.1), (b.0, b.1)], self.form.fields());
        compared.map_or_else(fault, |comparison| {
            view! {
                <div class="card step">
                    <p>{word(a)} " → " {word(b)} ", similarity " <a href=alignment>{rounded(comparison.similarity.percent())}</a></p>
                    {strip(a.2, b.2, &comparison.best(), None, true)}
                </div>
            }
            .into_any()
        })
    }

    /// The alignment of the word with a node, which is given as IPA if it is from another corpus.
    fn alignment(self, query: &Query, node: &NodeView, is_foreign: bool) -> String {
        let transcribed = |segments: &[String]| format!("/{}/", segments.concat());
        let a = query.word.clone().unwrap_or_else(|| transcribed(&query.segments));
        let b = if is_foreign {
            crate::widgets::exact_ipa(&node.segments)
        } else {
            node.words[0].clone()
        };
        untrack(|| {
            alignment_link(
                &self.corpus.get(),
                [(&a, &query.ipa), (&b, &node.ipa)],
                self.form.fields(),
            )
        })
    }
}

pub fn page() -> AnyView {
    let (route, session) = (Route::here(), Session::here());
    let filters =
        ["min_frequency", "max_frequency", "min_length", "max_length", "pos", "hide_same_lemma"]
            .map(|name| route.param(name, ""));
    let corpus = route.param("corpus", "fr");
    let example = if route.field("corpus") == "en" {
        "sound"
    } else if route.field("corpus").is_empty() {
        "puissant"
    } else {
        ""
    };
    let word = WordField::plain(route.param("word", example), route.param("is", ""), corpus);
    let subject = Subject { route, corpus, word, form: ScoringForm::new(route), filters };

    let [min_frequency, max_frequency, min_length, max_length, pos, hide_same_lemma] = filters;
    let parts_of_speech = move || {
        let known =
            session.corpus(&corpus.get()).map(|corpus| corpus.parts_of_speech).unwrap_or_default();
        std::iter::once((String::new(), "Any".to_owned()))
            .chain(known.into_iter().map(|name| (name.clone(), name)))
            .collect()
    };
    let filter_controls = controls(vec![
        number("Frequency from", min_frequency, ""),
        number("Frequency to", max_frequency, ""),
        number("Length from", min_length, ""),
        number("Length to", max_length, ""),
        choice("Part of speech", pos, parts_of_speech),
        checkbox("Hide forms of the same lemma", hide_same_lemma),
    ]);
    let filter_title = Signal::derive(move || match filled(&filters).len() {
        0 => "Filters".to_owned(),
        count => format!("Filters: {count} set"),
    });
    let view = route.param("view", "");
    let content = move || {
        let view = view.get();
        untrack(|| match &*view {
            "network" => ego::view(subject),
            "homophones" => relatives::homophones(subject),
            "minimal-pairs" => relatives::minimal_pairs(subject),
            "rhymes" => relatives::rhymes(subject),
            "chain" => chain::view(subject),
            _ => nearest::view(subject),
        })
    };
    let speak = speak_button(move || {
        Some((
            word.sounds.get().filter(|sounds| !crate::widgets::is_ipa(&sounds.text))?.text,
            session.corpus(&corpus.get())?.language?,
        ))
    });
    view! {
        {heading("Neighbours", "The words that sound most like one, real or made up.")}
        <div class="two">{word.view("Word")} <div class="corpus">{session.corpus_choice("Corpus", corpus.clearing(vec![pos]), None)} {speak}</div></div>
        {subject.form.view(Vec::new())}
        {disclosure(filter_title, vec![filter_controls])}
        {tabs(view, VIEWS)}
        <div class:stale=move || word.has_no_sounds()>{content}</div>
    }
    .into_any()
}
