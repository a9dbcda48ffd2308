//! The word list that the page works on: the example, a pasted table or dropped files.

use crate::{
    route::{Fields, Param, Route},
    server::{Remote, Request, debounced},
    widgets::{Correction, Corrections, DropZone, HowItWasRead, SmallButton, TextArea},
};
use leptos::prelude::*;
use paronym_core::wire::FilePreview;
use web_sys::File;

const EXAMPLE: &str = include_str!("../../../../examples/wordlist.csv");
const CREDIT: &str =
    "This example was written by a language model, for illustration. Do not cite it as data.";
const TABLE_LABEL: &str = "A table in IPA, with a row for each concept and a column for each \
    language, or with a row for each word";

const ROWS: &[(&str, &str)] =
    &[("", "Detect"), ("concepts", "A concept"), ("words", "A word"), ("languages", "A language")];
const WORD_LIST: &[Correction] = &[
    Correction::SHEET,
    Correction::listed("rows", "Each row is", ROWS),
    Correction::column("concept_column", "Concepts", "concept").on_request(),
    Correction::column("language_column", "Languages", "language").on_request(),
    Correction::optional("ipa_column", "Transcriptions", "ipa").on_request(),
    Correction::optional("segments_column", "Segments", "segments").on_request(),
    Correction::optional("set_column", "Cognate sets", "set").on_request(),
    Correction::typed("word_columns", "Columns of words", "3-9"),
    Correction::typed("other_columns", "Columns to leave out", "2,10"),
    Correction::typed("header_line", "Line of the header", "1"),
    Correction::typed("separators", "Between forms in a cell", ",;/~"),
    Correction::typed("multigraphs", "Letters that are one sound", "tʃ,dʒ"),
    Correction::notation("notation"),
    Correction::segmented("segmented"),
    Correction::delimiter("delimiter"),
    Correction::ENCODING,
];

/// A word list, how it is read, and the choices that make sense only for this list.
#[derive(Clone, Copy)]
pub struct ListSource {
    table: Param,
    /// While there are any, the table is empty.
    dropped: RwSignal<Vec<File>, LocalStorage>,
    /// What is sent: the dropped files, or the table as a file.
    files: RwSignal<Vec<File>, LocalStorage>,
    /// Whether what is sent is the example.
    is_example: RwSignal<bool>,
    corrections: Corrections,
    /// What the server made of the list.
    pub reading: Remote<FilePreview>,
    /// Whether to take the file's own sets.
    pub keep_sets: Param,
    /// The words that the user has moved.
    pub moves: Param,
}

impl ListSource {
    /// Binds it to the URL.
    pub fn new(route: Route) -> Self {
        let moves = route.param("moves", "");
        let keep_sets = route.param("keep_sets", "").clearing(vec![moves]);
        let table = route.long_param("table", EXAMPLE).clearing(vec![moves, keep_sets]);
        let corrections =
            Corrections::new(WORD_LIST, &|field| route.param(field, "").clearing(vec![moves]));

        let dropped = RwSignal::new_local(Vec::new());
        let files = RwSignal::new_local(Vec::new());
        let is_example = RwSignal::new(untrack(|| table.get()) == EXAMPLE);
        let paused = debounced(move || table.get());
        // No two files are equal, so one is made only when the text has changed.
        let settled = Memo::new(move |_| paused.get());
        Effect::new(move || {
            let dropped = dropped.get();
            is_example.set(dropped.is_empty() && settled.get() == EXAMPLE);
            let pasted = || as_file("the table", &settled.get()).into_iter().collect();
            files.set(if dropped.is_empty() { pasted() } else { dropped });
        });

        let reading = Remote::new(move || {
            upload("/preview/wordlist", files.get(), Vec::new(), corrections.fields())
        });
        Self { table, dropped, files, is_example, corrections, reading, keep_sets, moves }
    }

    /// Whether there is no list at all.
    pub fn is_empty(self) -> bool {
        self.files.read().is_empty()
    }

    /// Sends the list and its corrections to `path`, with further files and fields.
    pub fn request(self, path: &str, more: Files, fields: Fields) -> Option<Request> {
        upload(path, self.files.get(), more, [self.corrections.fields(), fields].concat())
    }

    /// Forgets all that was said of the last list.
    fn replace(self, table: &str, dropped: Vec<File>) {
        self.corrections.clear();
        self.keep_sets.set("");
        self.moves.set("");
        self.table.set(table);
        self.dropped.set(dropped);
    }
}

/// The files of a form, each with its field.
type Files = Vec<(&'static str, File)>;

fn upload(path: &str, list: Vec<File>, more: Files, fields: Fields) -> Option<Request> {
    list.first()?;
    let files = list.into_iter().map(|file| ("file", file)).chain(more);
    Some(Request::upload(path, files.collect(), fields))
}

/// A text as a file to send. A blank one is none.
pub fn as_file(name: &str, text: &str) -> Option<File> {
    let content = js_sys::Array::of1(&text.into());
    File::new_with_str_sequence(&content, name).ok().filter(|_| !text.trim().is_empty())
}

/// The ways to give a list, and how it was read.
#[component]
pub fn ListForm(
    /// Holds the list.
    source: ListSource,
) -> impl IntoView {
    let ListSource { table, dropped, corrections, reading, .. } = source;
    let is_example = Memo::new(move |_| source.is_example.get());
    let shows_table = RwSignal::new(untrack(|| table.is_empty()));

    let on_files = Callback::new(move |files: Vec<File>| {
        if !files.is_empty() {
            shows_table.set(false);
            source.replace("", files);
        }
    });
    let paste = move || {
        shows_table.set(true);
        if !dropped.read().is_empty() {
            source.replace("", Vec::new());
        }
    };
    let origin = move || match &dropped.read()[..] {
        [] if is_example.get() => CREDIT.to_owned(),
        [] => String::new(),
        [only] => only.name(),
        files => format!("{} files", files.len()),
    };
    let how_it_was_read = move || {
        (!is_example.get())
            .then(|| view! { <HowItWasRead remote=reading corrections unit="word" /> })
    };

    view! {
        <div class="actions own-list">
            <DropZone label="Drop your word list here, or choose it" multiple=true on_files />
            <SmallButton label="Paste or edit a table" on_click=paste />
            <span hidden=is_example>
                <SmallButton
                    label="Show the example"
                    on_click=move || source.replace(EXAMPLE, Vec::new())
                />
            </span>
            <span class="caption">{origin}</span>
        </div>
        <div hidden=move || !shows_table.get()>
            <TextArea label=TABLE_LABEL param=table rows=7 />
        </div>
        <div hidden=move || source.is_empty()>{how_it_was_read}</div>
    }
}
