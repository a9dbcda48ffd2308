//! The word's ego network.

use super::Subject;
use crate::{
    api::ROOT,
    pages::alignment_link,
    remote::Remote,
    route::{fields, filled},
    widgets::{
        Cell, Dot, Hit, Line, Network, controls, disclosure, empty, fixed_choice, network, notice,
        number, table,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{EgoEdge, EgoNode, EgoReply},
};
use std::sync::Arc;

pub fn view(subject: Subject) -> AnyView {
    let [depth, least, most, edge] =
        [("depth", "2"), ("min_similarity", "40"), ("max_similarity", ""), ("edge", "")]
            .map(|(name, default)| subject.route.param(name, default));
    let ask = move |more| {
        subject.ask(
            "ego",
            [filled(&[depth, least, most]), subject.form.sound_fields()?, more].concat(),
        )
    };
    let picture = Remote::<EgoReply>::new(move || ask(Vec::new())).view(move |ego| {
        if ego.edges.is_empty() {
            return empty("The word has no neighbour in this range. Try a lower similarity.");
        }
        let gexf = untrack(|| ask(fields(&[("format", "gexf")], Vec::new()))).map(|request| format!("{ROOT}{}", request.path()));
        let (clicked, chosen) = (Arc::clone(&ego), Arc::clone(&ego));
        let on_click = Callback::new(move |hit| match hit {
            Hit::Dot(dot) => subject.route.go(&subject.link(&subject.corpus.get(), &clicked.nodes[dot].word, &clicked.nodes[dot].ipa)),
            Hit::Line(line) => edge.set(line),
        });
        let alignment = move || {
            let EgoEdge { source, target, .. } = *chosen.edges.get(edge.parsed::<usize>()?)?;
            Some(subject.step([source, target].map(|at| (&*chosen.nodes[at].word, &*chosen.nodes[at].ipa, &chosen.nodes[at].segments[..]))))
        };
        let size = format!("{} and {}", counted(ego.nodes.len(), "word"), counted(ego.edges.len(), "edge"));
        view! {
            {ego.trimmed.then(|| notice(format!("The whole network is larger, so it is trimmed to its strongest part: {size}")))}
            {network("Network", picture(&ego), on_click, vec![view! { <a class="button small" download href=gexf>"Save as GEXF"</a> }.into_any()])}
            <p class="caption">{size} ". Colour is the cluster and size the frequency. Click a word to move there, or an edge to see its alignment."</p>
            <div aria-live="polite">{alignment}</div>
            {disclosure("The network as tables", tables(subject, &ego))}
        }
        .into_any()
    });
    let options = vec![
        fixed_choice(
            "Depth",
            depth.clearing(vec![edge]),
            &[("1", "1 step"), ("2", "2 steps"), ("3", "3 steps")],
        ),
        number("Similarity from", least.clearing(vec![edge]), "40"),
        number("Similarity to", most.clearing(vec![edge]), "100"),
    ];
    (controls(options), picture).into_any()
}

fn picture(ego: &EgoReply) -> Network {
    let dot = |node: &EgoNode| Dot {
        label: node.word.clone(),
        radius: (4.5 + 1.3 * node.frequency.ln_1p()).min(18.0),
        cluster: node.cluster as usize,
    };
    let [strongest, weakest] =
        [ego.edges.first(), ego.edges.last()].map(|edge| edge.map_or(0.0, |edge| edge.similarity));
    let line = |edge: &EgoEdge| Line {
        ends: [edge.source, edge.target],
        strength: (edge.similarity - weakest + 1.0) / (strongest - weakest + 1.0),
    };
    Network {
        dots: ego.nodes.iter().map(dot).collect(),
        lines: ego.edges.iter().map(line).collect(),
        centre: Some(0),
    }
}

fn tables(subject: Subject, ego: &EgoReply) -> Vec<AnyView> {
    let (corpus, scoring) = untrack(|| (subject.corpus.get(), subject.form.fields()));
    let words: Vec<Cell> = ego
        .nodes
        .iter()
        .map(|node| subject.words(&corpus, std::slice::from_ref(&node.word), &node.ipa))
        .collect();
    let node = |(node, word): (&EgoNode, &Cell)| {
        vec![
            word.clone(),
            Cell::ipa(&node.ipa),
            Cell::count(node.depth),
            Cell::count(node.cluster),
            Cell::number(node.frequency),
        ]
    };
    let edge = |&EgoEdge { source, target, similarity, .. }: &EgoEdge| {
        let alignment = alignment_link(
            &corpus,
            [source, target].map(|at| (&*ego.nodes[at].word, &*ego.nodes[at].ipa)),
            scoring.clone(),
        );
        vec![
            words[source].clone(),
            words[target].clone(),
            Cell::number(similarity).linked(&alignment),
        ]
    };
    vec![
        table(
            "Words",
            vec!["Word", "IPA", "Steps", "Cluster", "Frequency"],
            ego.nodes.iter().zip(&words).map(node).collect(),
        ),
        table(
            "Edges",
            vec!["Source", "Target", "Similarity"],
            ego.edges.iter().map(edge).collect(),
        ),
    ]
}
