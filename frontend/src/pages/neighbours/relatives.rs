//! Homophones, minimal pairs and rhymes.

use super::Subject;
use crate::{
    remote::Remote,
    route::fields,
    widgets::{Cell, empty, rounded, table},
};
use leptos::prelude::*;
use paronym_core::{
    export::{counted, xml_text},
    wire::{MinimalPair, MinimalPairsReply, NeighboursReply, NodeView, Rhyme, RhymesReply},
};
use std::ops::Range;

/// The IPA with some of its segments picked out in the colour of `class`, and underlined.
fn marked(node: &NodeView, part: Range<usize>, class: &str) -> Cell {
    let [before, within, after] = [0..part.start, part.clone(), part.end..node.segments.len()]
        .map(|range| xml_text(&node.segments[range].concat()));
    Cell::marked(
        node.ipa.clone(),
        format!("<span class=\"ipa\">{before}<u class=\"{class}\">{within}</u>{after}</span>"),
    )
}

/// The word, the two cells of its view, its frequency and its homophones.
fn row(subject: Subject, node: &NodeView, cells: [Cell; 2]) -> Vec<Cell> {
    let (corpus, [first, second]) = (untrack(|| subject.corpus.get()), cells);
    let words = |range: Range<usize>| subject.words(&corpus, &node.words[range], &node.ipa);
    vec![words(0..1), first, second, Cell::number(node.frequency), words(1..node.words.len())]
}

pub fn homophones(subject: Subject) -> AnyView {
    Remote::<NeighboursReply>::new(move || {
        subject.ask("neighbours", fields(&[("k", "1")], Vec::new()))
    })
    .view(move |reply| {
        let Some(node) = &reply.query.node else {
            return empty("No word of this corpus sounds like this.");
        };
        if node.words.len() == 1 && reply.query.word.is_some() {
            return empty("No other spelling has this pronunciation.");
        }
        let corpus = untrack(|| subject.corpus.get());
        let rows = node
            .words
            .chunks(1)
            .map(|word| vec![subject.words(&corpus, word, &node.ipa), Cell::ipa(&node.ipa)]);
        let lemmas = if node.lemmas.is_empty() {
            String::new()
        } else {
            format!(" Lemmas: {} ({}).", node.lemmas.join(", "), node.parts_of_speech.join(", "))
        };
        let summary = format!(
            "{}, the commonest first, with a frequency of {} in all.{lemmas}",
            counted(node.words.len(), "spelling"),
            rounded(node.frequency)
        );
        view! { <p>{summary}</p> {table("Homophones", vec!["Word", "IPA"], rows.collect())} }
            .into_any()
    })
}

pub fn minimal_pairs(subject: Subject) -> AnyView {
    Remote::<MinimalPairsReply>::new(move || subject.ask("minimal-pairs", Vec::new())).view(
        move |reply| {
            let pair = |MinimalPair { node, position, contrast }: &MinimalPair| {
                let contrast = Cell::ipa(&contrast.join(" ~ ")).linked(&subject.alignment(
                    &reply.query,
                    node,
                    false,
                ));
                row(
                    subject,
                    node,
                    [marked(node, *position..position + 1, "substitution"), contrast],
                )
            };
            match reply.pairs.is_empty() {
                true => empty("No word differs from this one by a single substitution."),
                false => table(
                    "Minimal pairs",
                    vec!["Word", "IPA", "Contrast", "Frequency", "Homophones"],
                    reply.pairs.iter().map(pair).collect(),
                ),
            }
        },
    )
}

pub fn rhymes(subject: Subject) -> AnyView {
    Remote::<RhymesReply>::new(move || subject.ask("rhymes", fields(&[("k", "1000")], Vec::new()))).view(move |reply| {
        if reply.rhymes.is_empty() {
            return empty(if reply.rhyme.is_empty() { "A word with no vowel has no rhymes." } else { "Nothing rhymes with this word." });
        }
        let rhyme = |Rhyme { node, richness }: &Rhyme| {
            let shared = Cell::count(*richness).linked(&subject.alignment(&reply.query, node, false));
            row(subject, node, [marked(node, node.segments.len() - richness..node.segments.len(), "match"), shared])
        };
        let listed = if reply.count > reply.rhymes.len() { "; the 1,000 richest are listed." } else { ", the richest first." };
        view! {
            <p>{counted(reply.count, "rhyme")} " in " <span class="ipa">{format!("/{}/", reply.rhyme)}</span> {listed}</p>
            {table("Rhymes", vec!["Word", "IPA", "Shared sounds", "Frequency", "Homophones"], reply.rhymes.iter().map(rhyme).collect())}
        }
        .into_any()
    })
}
