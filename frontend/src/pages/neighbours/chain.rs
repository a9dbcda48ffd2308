//! A chain of neighbours from the word to another.

use super::Subject;
use crate::{
    api::ask_corpus,
    remote::Remote,
    route::{fields, filled},
    save,
    widgets::{WordField, actions, controls, empty, notice, number, rounded, small_button},
};
use leptos::prelude::*;
use paronym_core::{
    export::counted,
    wire::{ChainLink, PathReply},
};

pub fn view(subject: Subject) -> AnyView {
    let Subject { route, corpus, word, form, filters } = subject;
    let goal = WordField::plain(
        route.param("to", if route.field("corpus").is_empty() { "falaise" } else { "" }),
        route.param("to_is", ""),
        corpus,
    );
    let least = route.param("min_similarity", "40");
    let ask = move || {
        let [a, b] = [word, goal]
            .map(|field| field.sounds.get().filter(|sounds| !sounds.segments.is_empty()));
        let (a, b) = (a?, b?);
        let ends = [
            ("a", &*a.text),
            ("a_pronunciation", &a.choice),
            ("b", &b.text),
            ("b_pronunciation", &b.choice),
        ];
        Some(ask_corpus(
            &corpus.get(),
            "path",
            &fields(&ends, [filled(&[least]), filled(&filters), form.sound_fields()?].concat()),
        ))
    };
    let steps = Remote::<PathReply>::new(ask).view(move |reply| match &reply.chain[..] {
        [] => {
            let offer = reply.suggested_min_similarity.map(|percent| {
                small_button(format!("Use {}, which has one", rounded(percent)), move || {
                    least.set(percent)
                })
            });
            (
                notice(format!(
                    "There is no chain at similarity {}",
                    rounded(reply.min_similarity)
                )),
                actions(offer.into_iter().collect()),
            )
                .into_any()
        }
        [_] => empty("The two words sound the same."),
        chain => {
            let step = |pair: &[ChainLink]| {
                untrack(|| {
                    subject.step(
                        [0, 1].map(|at| (&*pair[at].word, &*pair[at].ipa, &pair[at].segments[..])),
                    )
                })
            };
            let line = |link: &ChainLink| {
                vec![
                    link.word.clone(),
                    link.ipa.clone(),
                    link.similarity.map_or(String::new(), |percent| percent.to_string()),
                ]
            };
            let rows: Vec<_> =
                std::iter::once(["word", "ipa", "similarity"].map(str::to_owned).into())
                    .chain(chain.iter().map(line))
                    .collect();
            view! {
                <h2>{counted(chain.len() - 1, "step")}</h2>
                <div class="two">{chain.windows(2).map(step).collect_view()}</div>
                {actions(vec![small_button("Save as CSV", move || save::csv("chain.csv", &rows))])}
            }
            .into_any()
        }
    });
    view! { <div class="two">{goal.view("Word to reach")} {controls(vec![number("Similarity from", least, "40")])}</div> {steps} }.into_any()
}
