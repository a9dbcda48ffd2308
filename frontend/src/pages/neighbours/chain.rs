//! A chain of neighbours from the word to another.

use super::{
    look_up::LookUp,
    step::{StepCard, StepEnd},
    step_rule::StepRuleSelect,
};
use crate::{
    route::{Language, Param, fields},
    save,
    server::ask_corpus,
    widgets::{
        Actions, Controls, Loaded, Notation, Notice, NumberBox, SmallButton, Status, Word,
        WordField, rounded,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{ChainLink, ChainReply},
};
use std::sync::Arc;

/// The box for the word to reach, and the chain that reaches it.
#[component]
pub fn Chain(
    /// The word to start from, and the settings.
    look_up: LookUp,
    /// The embedded language, which has an example to reach.
    language: Option<&'static Language>,
) -> impl IntoView {
    let LookUp { route, corpus, word, scoring, steps, words, filters } = look_up;
    // A link that names no corpus and no goal stands for this one.
    let example = match route.field("corpus").is_empty() {
        true => "falaise",
        false => language.map_or("", |language| language.goal),
    };
    let params = [route.param("to", example), route.param("to_is", ""), corpus];
    let goal = Word::new(params, words, Notation::usual());

    let threshold = route.param("min_similarity", "");
    let usual = Signal::derive(move || if scoring.is_heard() { "50" } else { "40" }.to_owned());

    let request = move |least: String| {
        let a = word.non_empty_sounds()?;
        let b = goal.non_empty_sounds().filter(|b| b.corpus == a.corpus)?;
        let ends = fields(&[
            ("a", &a.text),
            ("a_pronunciation", &a.pronunciation),
            ("b", &b.text),
            ("b_pronunciation", &b.pronunciation),
            ("guess", "true"),
        ]);
        let step = steps.request(fields(&[("min_similarity", &least)]))?;
        let query = [ends, words.fields(&a.corpus), filters.fields(), step];
        Some(ask_corpus(&a.corpus, "path", &query.concat()))
    };
    let is_waiting = goal.is_waiting;
    let first = look_up.remote(move || request(threshold.or(usual))).outdated_while(is_waiting);

    // Unless the user has set a threshold, a lower one is better than no chain.
    let lowered = Memo::new(move |_| {
        let reply: Arc<ChainReply> = first.current()?.ok().filter(|_| threshold.is_empty())?;
        reply.path.suggested_min_similarity.map(|percent| percent.to_string())
    });
    let second = look_up.remote(move || request(lowered.get()?));
    let in_use = Signal::derive(move || lowered.get().unwrap_or_else(|| usual.get()));

    let show = move |reply: Arc<ChainReply>| match reply.path.chain.len() {
        0 => view! { <NoChain reply threshold edits=steps.edits /> }.into_any(),
        1 => view! { <Status message="The two words sound the same." /> }.into_any(),
        _ => view! { <Steps reply look_up /> }.into_any(),
    };
    let answer = move || {
        let remote = if lowered.get().is_some() { second } else { first };
        view! { <Loaded remote children=show /> }
    };
    let least = move || {
        view! { <NumberBox label="Similarity from" param=threshold placeholder=in_use /> }
    };
    let has_threshold = Memo::new(move |_| !steps.counts_edits());

    view! {
        <div class="two">
            <WordField label="Word to reach" word=goal />
            <Controls>
                <StepRuleSelect rule=steps />
                {move || has_threshold.get().then(least)}
            </Controls>
        </div>
        {answer}
    }
}

/// Says that there is no chain, and offers a threshold or a distance at which there is one.
#[component]
fn NoChain(
    /// The server's reply.
    reply: Arc<ChainReply>,
    /// Holds the least similarity of a step.
    threshold: Param,
    /// Holds the most edits in one.
    edits: Param,
) -> impl IntoView {
    let message = match reply.max_distance {
        Some(most) => format!("There is no chain that changes {} a step", counted(most, "sound")),
        None => format!("There is no chain at similarity {}", rounded(reply.path.min_similarity)),
    };
    let button = |amount: String, param: Param, value: String| {
        let label = format!("Use {amount}, which has one");
        view! { <SmallButton label on_click=move || param.set(&value) /> }
    };
    let lower = reply.path.suggested_min_similarity;
    let lower = lower.map(|percent| button(rounded(percent), threshold, percent.to_string()));
    let further = reply.suggested_max_distance;
    let further = further.map(|most| button(counted(most, "sound"), edits, most.to_string()));
    let offer = lower.or(further);

    view! {
        <Notice message />
        <Actions>{offer}</Actions>
    }
}

/// Each step of a chain, aligned.
#[component]
fn Steps(
    /// The server's reply, which has at least two words.
    reply: Arc<ChainReply>,
    /// The page's corpus and settings.
    look_up: LookUp,
) -> impl IntoView {
    let heading = counted(reply.path.chain.len() - 1, "step");
    let end = |link: &ChainLink| StepEnd::new(&link.word, &link.ipa, &link.segments);
    let step = |pair: &[ChainLink]| {
        let ends = [end(&pair[0]), end(&pair[1])];
        view! { <StepCard look_up scoring=look_up.steps.scoring() ends /> }
    };
    let steps = reply.path.chain.windows(2).map(step).collect_view();

    view! {
        <h2>{heading}</h2>
        <div class="two">{steps}</div>
        <Actions>
            <SmallButton label="Save as CSV" on_click=move || save_csv(&reply.path.chain) />
        </Actions>
    }
}

fn save_csv(chain: &[ChainLink]) {
    let mut rows = vec![["word", "ipa", "similarity"].map(str::to_owned).to_vec()];
    for link in chain {
        let similarity = link.similarity.map_or(String::new(), |percent| percent.to_string());
        rows.push(vec![link.word.clone(), link.ipa.clone(), similarity]);
    }
    save::csv("chain.csv", &rows);
}
