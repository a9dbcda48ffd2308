//! Choosing a language, or a corpus of one's own.

use crate::{
    route::{Language, Param, fields},
    server::Session,
    widgets::controls::Select,
};
use leptos::prelude::*;

/// A choice among the server's corpora.
#[component]
pub fn CorpusSelect(
    /// The text above it.
    #[prop(default = "Language")]
    label: &'static str,
    /// Holds the corpus's id.
    param: Param,
    /// Allows a choice of no corpus, with this label.
    #[prop(optional)]
    none: Option<&'static str>,
    /// Further values to choose from, each with its label.
    #[prop(optional)]
    more: &'static [(&'static str, &'static str)],
) -> impl IntoView {
    let session = Session::current();
    let options = Signal::derive(move || {
        let mut options = none.map(|label| fields(&[("", label)])).unwrap_or_default();
        if let Some(list) = session.corpora.get() {
            for corpus in &list.corpora {
                let label = match Language::find(&corpus.id).and_then(|language| language.accent) {
                    Some(accent) => format!("{} ({accent})", corpus.name),
                    None => corpus.name.clone(),
                };
                options.push((corpus.id.clone(), label));
            }
        }
        options.extend(fields(more));
        options
    });
    view! { <Select label param options /> }
}

/// For a change from one corpus to another: replaces `text` by the new language's example, if it
/// is the old one's. What the user typed stays.
pub fn swap_example(text: Param, ids: [&str; 2], example: fn(&Language) -> &'static str) {
    let [old, new] = ids.map(|id| Language::find(id).map_or("", example));
    if text.get() == old {
        text.set(new);
    }
}
