//! The controls that correct how a lexicon is read.

use crate::{
    route::{Fields, Param, fields, filled},
    widgets::{
        Checkbox, Controls, CorrectionBox, DelimiterSelect, Disclosure, HeaderSelect,
        NotationSelect, Options, Select, TextBox, fixed,
    },
};
use leptos::prelude::*;
use paronym_core::wire::ColumnReport;

/// The field that names each role's column, and the label of its control.
const COLUMN_ROLES: [(&str, &str); 5] = [
    ("word_column", "Spellings"),
    ("ipa_column", "Transcriptions"),
    ("frequency_column", "Frequencies"),
    ("lemma_column", "Lemmas"),
    ("pos_column", "Parts of speech"),
];
/// How many columns are offered when the file could not be read at all.
const UNKNOWN_COLUMNS: usize = 12;
/// How many characters of a column's name or example are shown.
const NAME_LENGTH: usize = 16;

/// What the user says about a file, under the names of the API. Empty means "detect".
#[derive(Clone, Copy)]
pub struct Corrections {
    columns: [Param; COLUMN_ROLES.len()],
    header: Param,
    segmented: Param,
    notation: Param,
    delimiter: Param,
    decimal: Param,
    encoding: Param,
    sheet: Param,
    /// The runs of symbols to read as one segment, with commas between them.
    pub multigraphs: Param,
    keep_stress: Param,
    keep_breaks: Param,
    first_pronunciation: Param,
}

impl Corrections {
    /// No corrections yet.
    pub fn new() -> Self {
        let param = |name| Param::local(name, "");
        Self {
            columns: COLUMN_ROLES.map(|(name, _)| param(name)),
            header: param("header"),
            segmented: param("segmented"),
            notation: param("notation"),
            delimiter: param("delimiter"),
            decimal: param("decimal"),
            encoding: param("encoding"),
            sheet: param("sheet"),
            multigraphs: param("multigraphs"),
            keep_stress: param("keep_stress"),
            keep_breaks: param("keep_breaks"),
            first_pronunciation: param("first_pronunciation"),
        }
    }

    /// Those that are made, for the upload's form.
    pub fn fields(self) -> Fields {
        let others = [
            self.header,
            self.segmented,
            self.notation,
            self.delimiter,
            self.decimal,
            self.encoding,
            self.sheet,
            self.multigraphs,
            self.keep_stress,
            self.keep_breaks,
            self.first_pronunciation,
        ];
        [filled(&self.columns), filled(&others)].concat()
    }
}

/// A choice of column for each role, and the rarer corrections behind a disclosure.
#[component]
pub fn CorrectionsForm(
    /// The corrections to edit.
    corrections: Corrections,
    /// The file's columns, as the server last read them.
    columns: Memo<Vec<ColumnReport>>,
) -> impl IntoView {
    let column_select = move |(param, (_, label)): (Param, (&str, &'static str))| {
        let options = Signal::derive(move || column_options(param, &columns.get()));
        view! { <Select label param options /> }
    };
    let spaces = fixed(&[("", "Detect"), ("true", "Segments"), ("false", "Words")]);
    let decimal_marks = fixed(&[("", "Detect"), (".", "Point"), (",", "Comma")]);

    view! {
        <Controls>
            {corrections.columns.into_iter().zip(COLUMN_ROLES).map(column_select).collect_view()}
        </Controls>
        <Disclosure title="More corrections">
            <Controls>
                <HeaderSelect param=corrections.header />
                <Select label="Spaces separate" param=corrections.segmented options=spaces />
                <NotationSelect param=corrections.notation />
                <DelimiterSelect param=corrections.delimiter />
                <Select label="Decimal mark" param=corrections.decimal options=decimal_marks />
                <CorrectionBox label="Encoding" param=corrections.encoding />
                <CorrectionBox label="Sheet" param=corrections.sheet />
                <TextBox label="Multigraphs" param=corrections.multigraphs placeholder="tʃ,dʒ" />
                <Checkbox label="Stress is a segment" param=corrections.keep_stress />
                <Checkbox
                    label="Keep breaks, for secondary alignment"
                    param=corrections.keep_breaks
                />
                <Checkbox label="First pronunciations only" param=corrections.first_pronunciation />
            </Controls>
        </Disclosure>
    }
}

/// What can be chosen for one role: the server's guess, any column, or none.
fn column_options(param: Param, columns: &[ColumnReport]) -> Options {
    let role = param.name.strip_suffix("_column");
    let guess = match columns.iter().find(|column| column.role.as_deref() == role) {
        Some(column) if param.is_empty() => format!("Detected {}", describe(column)),
        _ => "Detect".to_owned(),
    };
    let mut options = fields(&[("", &guess)]);

    let count = if columns.is_empty() { UNKNOWN_COLUMNS } else { columns.len() };
    for number in 1..=count {
        let label = columns.get(number - 1).map_or(format!("Column {number}"), describe);
        options.push((number.to_string(), label));
    }

    // A lexicon can do without any column but its transcriptions.
    if param.name != "ipa_column" {
        options.push(("none".into(), "None".into()));
    }
    options
}

fn describe(column: &ColumnReport) -> String {
    let name = column.name.as_ref().unwrap_or(&column.example);
    let start: String = name.chars().take(NAME_LENGTH).collect();
    format!("{}: {start}", column.number)
}
