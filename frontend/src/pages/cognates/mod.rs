//! The Cognates page: a word list's sets, its sound correspondences and its languages.
//!
//! The server reads the list and measures how far apart its words are. The browser groups and
//! aligns them, so the threshold and a moved word show at once.

mod concept;
mod correspondences;
mod download;
mod languages;
mod sets;
mod source;
mod study;

use crate::{
    route::{Param, Route, filled},
    server::Remote,
    widgets::{Checkbox, Heading, Loaded, Notices, SmallButton, Tabs, is_refused},
};
use correspondences::Correspondences;
use download::Download;
use languages::Languages;
use leptos::prelude::*;
use paronym_core::{export::counted, wire::CognatesReply};
use sets::Sets;
use source::{ListForm, ListSource};
use std::sync::Arc;
use study::Study;

const VIEWS: &[(&str, &str)] = &[
    ("", "Sets"),
    ("correspondences", "Correspondences"),
    ("languages", "Tree"),
    ("download", "Download"),
];

/// The Cognates page.
#[component]
pub fn CognatesPage() -> impl IntoView {
    let source = ListSource::new(Route::current());
    // The sets are looked for once the list is known to be readable.
    let is_readable = move || source.reading.current().is_some() && !is_refused(source.reading);
    let has_question = Memo::new(move |_| is_readable());
    let remote = Remote::new(move || {
        let request = || source.request("/cognates", Vec::new(), filled(&[source.keep_sets]));
        has_question.get().then(request)?
    });

    view! {
        <Heading
            title="Cognates"
            lead="Find the related words in a table of languages, and the sounds that correspond."
        />
        <ListForm source />
        <div hidden=move || source.is_empty() || is_refused(source.reading)>
            <Loaded remote let:list>
                <Results list source />
            </Loaded>
        </div>
    }
}

/// All that is shown of a list once the server has answered.
#[component]
fn Results(
    /// The server's reply.
    list: Arc<CognatesReply>,
    /// Where the list came from.
    source: ListSource,
) -> impl IntoView {
    let route = Route::current();
    let tab = route.param("view", "");
    let study = Study::new(Arc::clone(&list), route.passing_param("threshold"), source.moves);

    let shown = source.reading.get().unwrap_or_default();
    let mut messages = list.warnings.clone();
    messages.retain(|message| !shown.warnings.contains(message));

    let content = move || match tab.get().as_str() {
        "correspondences" => view! { <Correspondences study /> }.into_any(),
        "languages" => view! { <Languages study /> }.into_any(),
        "download" => view! { <Download study source /> }.into_any(),
        _ => view! { <Sets study /> }.into_any(),
    };

    view! {
        <Notices messages />
        <Grouping study keep_sets=source.keep_sets />
        <Tabs param=tab views=VIEWS />
        {content}
    }
}

/// The threshold, and the number of sets that it gives.
#[component]
fn Grouping(
    /// The list and its sets.
    study: Study,
    /// Whether to take the file's own sets.
    keep_sets: Param,
) -> impl IntoView {
    let list = study.list();
    let words = counted(list.forms.len(), "word");
    let languages = counted(list.languages.len(), "language");
    let summary = move || format!("{words} of {languages}, in {}", counted(study.count(), "set"));
    let undo = move || {
        let count = study.move_count();
        let label = format!("Undo the last of {}", counted(count, "move"));
        (count > 0).then(|| view! { <SmallButton label on_click=move || study.undo() /> })
    };

    view! {
        <div class="actions grouping">
            <label class="check" hidden=move || keep_sets.is_on()>
                "Threshold"
                <input
                    type="range"
                    min="0"
                    max="1"
                    step="0.01"
                    title="A higher threshold joins words that are less alike"
                    prop:value=move || study.threshold()
                    on:input=move |event| study.set_threshold(event_target_value(&event))
                />
                <span class="numeric">{move || format!("{:.2}", study.threshold())}</span>
            </label>
            <span class="soft" role="status">{summary}</span>
            <div hidden=!list.has_own_sets>
                <Checkbox label="Keep the file's own sets" param=keep_sets />
            </div>
            {undo}
        </div>
    }
}
