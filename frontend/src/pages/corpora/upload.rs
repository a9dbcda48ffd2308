//! Drop a file, see how it is read, correct that, and keep it.

use super::report;
use crate::{
    api::Request,
    remote::{Errand, Remote},
    route::{Param, filled},
    session::Session,
    widgets::{
        actions, checkbox, choice, controls, delimiter_choice, drop_zone, fault, file_button,
        fixed_choice, header_choice, notation_choice, notice, small_button, text_box,
    },
};
use leptos::prelude::*;
use paronym_core::{
    export::byte_size,
    wire::{Report, is_litter},
};
use web_sys::File;

const COLUMNS: [(&str, &str); 5] = [
    ("word_column", "Spellings"),
    ("ipa_column", "Transcriptions"),
    ("frequency_column", "Frequencies"),
    ("lemma_column", "Lemmas"),
    ("pos_column", "Parts of speech"),
];

pub fn view() -> AnyView {
    let (session, file, kept) =
        (Session::here(), RwSignal::new_local(None::<File>), RwSignal::new(None::<String>));
    let close = Callback::new(move |name: Option<String>| {
        kept.set(name);
        file.set(None);
    });
    let chosen = move || {
        let (file, limit) = (file.get()?, session.health.get()?.upload_limit);
        Some(match file.size() as u64 > limit {
            true => fault(format!(
                "{} is over this server's limit of {}; gzip does not raise it",
                file.name(),
                byte_size(limit)
            )),
            false => untrack(|| draft(file, close)),
        })
    };
    let choose = move |files: Vec<File>| {
        kept.set(None);
        file.set(files.iter().find(|file| !is_litter(&file.name())).or(files.first()).cloned());
    };
    view! {
        {drop_zone("Drop a lexicon here, or choose one: CSV, TSV, xlsx, JSON, WikiPron, ipa-dict, Lexique, CMUdict, LingPy or CLDF", false, choose)}
        {move || kept.get().map(|name| notice(format!("“{name}” is kept. It is first in the list below")))}
        {chosen}
    }
    .into_any()
}

fn draft(file: File, close: Callback<Option<String>>) -> AnyView {
    let (session, errand, file_name) = (Session::here(), Errand::new(), file.name());
    let name = Param::local("name", file_name.split('.').next().unwrap_or(""));
    let columns = COLUMNS.map(|(name, _)| Param::local(name, ""));
    let others = [
        "header",
        "segmented",
        "notation",
        "delimiter",
        "decimal",
        "encoding",
        "sheet",
        "multigraphs",
        "keep_stress",
        "keep_breaks",
        "first_pronunciation",
    ]
    .map(|name| Param::local(name, ""));
    let [
        header,
        segmented,
        notation,
        delimiter,
        decimal,
        encoding,
        sheet,
        multigraphs,
        keep_stress,
        keep_breaks,
        first_pronunciation,
    ] = others;
    let (file, frequencies) = (StoredValue::new_local(file), RwSignal::new_local(None::<File>));
    let request = move |path, more: &[Param]| {
        let files = std::iter::once(("file", file.get_value()))
            .chain(frequencies.get().map(|list| ("frequencies", list)));
        Request::upload(path, files.collect(), filled(&[&columns[..], &others, more].concat()))
    };
    let preview = Remote::<Report>::new(move || Some(request("/inspect", &[])));

    // The columns of the last reading stay on offer when a choice makes the next one fail.
    let known = Memo::new(move |last: Option<&Vec<_>>| {
        preview.get().map(|report| report.columns.clone()).or(last.cloned()).unwrap_or_default()
    });
    let column_choice = move |(param, (_, label)): (Param, (&str, &'static str))| {
        choice(label, param, move || {
            let known = known.get();
            let describe = |at: usize| {
                known.get(at).map_or(format!("Column {}", at + 1), |column| {
                    format!(
                        "{}: {}",
                        column.number,
                        column
                            .name
                            .as_ref()
                            .unwrap_or(&column.example)
                            .chars()
                            .take(16)
                            .collect::<String>()
                    )
                })
            };
            let guess = known
                .iter()
                .position(|column| column.role.as_deref() == param.name.strip_suffix("_column"))
                .filter(|_| param.get().is_empty());
            let mut options = vec![(
                String::new(),
                guess.map_or("Detect".into(), |at| format!("Detected {}", describe(at))),
            )];
            options.extend(
                (0..if known.is_empty() { 12 } else { known.len() })
                    .map(|at| ((at + 1).to_string(), describe(at))),
            );
            options.extend((param.name != "ipa_column").then(|| ("none".into(), "None".into())));
            options
        })
    };
    let corrections = vec![
        header_choice(header),
        fixed_choice(
            "Spaces separate",
            segmented,
            &[("", "Detect"), ("true", "Segments"), ("false", "Words")],
        ),
        notation_choice(notation),
        delimiter_choice(delimiter),
        fixed_choice("Decimal mark", decimal, &[("", "Detect"), (".", "Point"), (",", "Comma")]),
        text_box("Encoding", encoding, "detect"),
        text_box("Sheet", sheet, "detect"),
        text_box("Multigraphs", multigraphs, "tʃ,dʒ"),
        checkbox("Stress is a segment", keep_stress),
        checkbox("Keep breaks, for secondary alignment", keep_breaks),
        checkbox("First pronunciations only", first_pronunciation),
    ];
    let joined = move || {
        frequencies.get().map(|list| {
            small_button(format!("Remove {}", list.name()), move || frequencies.set(None))
        })
    };
    let keep = move |_| {
        errand.run(request("/corpora", &[name]), move |_| {
            session.corpora.refresh();
            close.run(Some(name.get()));
        });
    };
    view! {
        <section class="card">
            <h2>{file_name}</h2>
            {controls(columns.into_iter().zip(COLUMNS).map(column_choice).collect())}
            {crate::widgets::disclosure("More corrections", vec![controls(corrections)])}
            {actions(vec![file_button("Join a frequency list", move |list| frequencies.set(Some(list))), joined.into_any()])}
            <div class="controls">
                {text_box("Name", name, "")}
                <button class="primary" disabled=move || preview.get().is_none() || preview.is_waiting() || errand.busy.get() on:click=keep>"Keep this corpus"</button>
                <button on:click=move |_| close.run(None)>"Discard"</button>
            </div>
            {errand.view()}
            {preview.view(move |report| report::view(&report, multigraphs))}
        </section>
    }
    .into_any()
}
