//! Choosing a corpus.

use crate::{
    route::{Param, fields},
    server::Session,
    widgets::controls::Select,
};
use leptos::prelude::*;

/// A choice among the server's corpora.
#[component]
pub fn CorpusSelect(
    /// The text above it.
    #[prop(default = "Corpus")]
    label: &'static str,
    /// Holds the corpus's id.
    param: Param,
    /// Allows a choice of no corpus, with this label.
    #[prop(optional)]
    none: Option<&'static str>,
) -> impl IntoView {
    let session = Session::current();
    let options = Signal::derive(move || {
        let mut options = none.map(|label| fields(&[("", label)])).unwrap_or_default();
        if let Some(list) = session.corpora.get() {
            for corpus in &list.corpora {
                options.push((corpus.id.clone(), corpus.name.clone()));
            }
        }
        options
    });
    view! { <Select label param options /> }
}
