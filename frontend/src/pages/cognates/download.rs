//! The list with its sets as they stand, in the formats of the field's other tools.

use super::{
    source::{ListSource, as_file},
    study::Study,
};
use crate::{route::fields, save, server::Submission, widgets::Feedback};
use leptos::prelude::*;

/// What a file is for, its name, and the fields that ask for it.
type Offer = (&'static str, &'static str, &'static [(&'static str, &'static str)]);

const OFFERS: [Offer; 9] = [
    ("For EDICTOR and LingPy", "cognates.tsv", &[("format", "tsv")]),
    ("For a spreadsheet", "cognates.csv", &[("format", "csv")]),
    ("A CLDF data set", "cognates-cldf.zip", &[("format", "zip")]),
    ("Nexus for SplitsTree", "splitstree.nex", &[("format", "nex")]),
    ("Nexus for MrBayes", "mrbayes.nex", &[("format", "nex"), ("nexus", "mrbayes")]),
    ("Nexus for BEAST", "beast.nex", &[("format", "nex"), ("nexus", "beast")]),
    ("The distances, with whole names", "languages.dst", &[("format", "dst")]),
    ("The distances, for PHYLIP", "phylip.dst", &[("format", "dst"), ("short_names", "true")]),
    ("The tree, in Newick's form", "languages.nwk", &[("format", "nwk")]),
];

/// A button for each format.
#[component]
pub fn Download(
    /// The list and its sets.
    study: Study,
    /// Where the list came from. It is sent again, since the server keeps nothing.
    source: ListSource,
) -> impl IntoView {
    let submission = Submission::new();
    let offer = |(purpose, name, asked): Offer| {
        let download = move |_| {
            let numbers: Vec<String> = study.sets.read().iter().map(usize::to_string).collect();
            let sets = as_file("sets", &numbers.join("\n")).map(|file| ("sets", file));
            let sets = sets.into_iter().collect();
            if let Some(request) = source.request("/cognates/file", sets, fields(asked)) {
                submission.send(request.for_file(), move |url| save::object(name, url));
            }
        };
        view! {
            <li>
                <button type="button" disabled=submission.is_pending on:click=download>
                    {name}
                </button>
                {purpose}
            </li>
        }
    };

    view! {
        <p>
            "Each file has the sets as they stand, with your threshold and your moves. "
            "The tables also keep your own columns."
        </p>
        <ul class="downloads">{OFFERS.map(offer).collect_view()}</ul>
        <Feedback submission />
    }
}
