//! Works out a lexicon's layout from a sample of its rows, or refuses a file that has no sounds.

use super::{
    doubts::doubts,
    evidence::Evidence,
    layout::Layout,
    notation::Notation,
    options::LexiconOptions,
    plain_forms,
    roles::{choose_columns, no_transcriptions},
    sample::Sample,
    sounds::{Declared, Sounds, garbling_note},
};
use crate::{
    Error, Result,
    read::{
        columns::{column_name, find_column},
        row::Row,
        spreadsheet,
        table::Table,
    },
};
use paronym_core::wire::ColumnReport;

impl Layout {
    /// Finds the header, the columns and the notation, and notes what was guessed.
    pub fn detect(table: &Table, options: &LexiconOptions) -> Result<Self> {
        let sample = Sample::new(table, &options.read);
        if sample.rows.is_empty() {
            return Err(Error::input(
                "the file has no transcriptions: there are no rows below its header",
            ));
        }

        let header = sample.header.as_ref();
        let mut layout = choose_columns(&sample, &options.read)?;
        layout.header_line = header.map(|header| header.line);
        layout.most_cells =
            header.filter(|_| table.is_delimited()).map(|header| header.cells.len());
        layout.columns = (0..sample.width()).map(|at| layout.describe(at, &sample)).collect();
        layout.words_are_capitals =
            layout.word.is_some_and(|at| spreadsheet::is_in_capitals(sample.column(at)));

        let cells: Vec<&str> = sample.rows.iter().map(|row| layout.transcription(row)).collect();
        let evidence = Evidence::of(cells.iter().copied());
        layout.sounds = Sounds::detect(&cells, layout.declared(header, &evidence, options));
        layout.format = layout.name_format(&sample, &evidence);

        let needs_proof =
            layout.sounds.notation == Notation::Ipa && options.read.ipa_column.is_none();
        if needs_proof && !layout.passes_for_ipa(table, &cells, &evidence) {
            return Err(layout.refusal(&cells, plain_forms::find(table, &sample)));
        }

        layout.notes = sample.header_note.iter().chain(&layout.sounds.notes).cloned().collect();
        layout.notes.extend(doubts(&layout, &sample, &options.read));
        Ok(layout)
    }

    /// How well a sheet of a workbook serves as a lexicon.
    pub fn fit(table: &Table, options: &LexiconOptions) -> u8 {
        let Ok(layout) = Self::detect(table, options) else { return 0 };
        let names_words = layout.header_line.is_some() && layout.word.is_some();

        let rows: Vec<Row> = table.entries().take(50).collect();
        let is_transcribed =
            Evidence::of(rows.iter().map(|row| layout.transcription(row))).is_transcribed();

        1 + 4 * u8::from(layout.ipa_is_named)
            + 2 * u8::from(is_transcribed || layout.ipa_is_named)
            + u8::from(names_words)
    }

    /// What the user and the header say of the column of sounds.
    fn declared<'a>(
        &self,
        header: Option<&'a Row>,
        evidence: &Evidence,
        options: &LexiconOptions,
    ) -> Declared<'a> {
        let has_lexique_names = header.is_some_and(|header| {
            column_name(header.cell(self.ipa)) == "phon"
                && find_column(header, &["cgram"]).is_some()
        });
        let is_lexique = has_lexique_names && evidence.phonetic == 0.0;
        Declared {
            notation: options.notation().or(is_lexique.then_some(Notation::Lexique)),
            segmented: options.read.segmented,
            name: header.map(|header| header.cell(self.ipa)),
            flag: "--notation",
            segmented_flag: "--segmented no",
        }
    }

    /// Whether the sampled transcriptions can be taken for IPA.
    fn passes_for_ipa(&self, table: &Table, cells: &[&str], evidence: &Evidence) -> bool {
        let converted: Vec<_> =
            cells.iter().filter_map(|cell| self.sounds.to_ipa(cell).ok()).collect();
        let clean = Evidence::of(converted.iter().map(AsRef::as_ref)).clean;
        if evidence.phonetic >= 0.2 || self.sounds.segmented {
            return clean >= 0.2;
        }

        // Plain letters are IPA too, but only if a header says so or the rows are like `word⇥IPA`.
        let is_plain_lexicon =
            self.header_line.is_none() && self.word.is_some() && !table.is_spaced();
        (self.ipa_is_named || is_plain_lexicon) && clean >= 0.5
    }

    /// Says why the likeliest column is not IPA, or how to read a column of plain `forms` as IPA.
    fn refusal(&self, cells: &[&str], forms: Option<usize>) -> Error {
        let column = self.column(self.ipa);
        let questioned: Vec<_> = cells.iter().filter(|cell| cell.contains('?')).collect();
        if 4 * questioned.len() > cells.len() {
            return Error::input(format!(
                "{column} has question marks in place of IPA letters, as in “{:.60}”: the file \
                 was saved in an encoding that lacks them. Save it again as UTF-8",
                questioned[0]
            ));
        }

        if let Some(note) = garbling_note(cells) {
            return Error::input(format!("{column}: {note}"));
        }
        if let Some(at) = forms {
            return plain_forms::refusal(at, &self.column(at), &self.columns[at].example);
        }
        let example = &self.columns[self.ipa].example;
        no_transcriptions(&format!("{column} is the likeliest, but holds “{example}”"))
    }

    /// A column's entry in the report.
    fn describe(&self, at: usize, sample: &Sample) -> ColumnReport {
        let roles = [
            (Some(self.ipa), "ipa"),
            (self.word, "word"),
            (self.lemma, "lemma"),
            (self.pos, "pos"),
        ];
        let role = roles.into_iter().find(|&(column, _)| column == Some(at)).map(|(_, role)| role);
        let role = role.or(self.frequencies.contains(&at).then_some("frequency"));

        let example = sample.column(at).find(|cell| !cell.is_empty()).unwrap_or("");
        ColumnReport {
            number: at + 1,
            name: sample.header.as_ref().map(|header| format!("{:.200}", header.cell(at))),
            role: role.map(str::to_owned),
            example: example.chars().take(60).collect(),
        }
    }

    /// The best-known format that the file is like, for the report.
    fn name_format(&self, sample: &Sample, evidence: &Evidence) -> &'static str {
        let name = sample.header.as_ref().map(|header| column_name(header.cell(self.ipa)));
        match (self.sounds.notation, name.as_deref()) {
            (Notation::Lexique, _) => "Lexique",
            (Notation::Arpabet, _) => "CMUdict",
            (Notation::Xsampa, _) => "word and X-SAMPA",
            (_, Some("tokens")) => "LingPy or EDICTOR word list",
            (_, Some("segments")) => "CLDF forms",
            (_, Some(_)) => "table with a header",
            _ if self.ipa_is_last || sample.column(1).any(|cell| cell == "spn") => {
                "Montreal Forced Aligner"
            }
            _ if self.word.is_none() => "list of transcriptions",
            _ if evidence.bracketed > 0.5 => "ipa-dict",
            _ if self.sounds.segmented => "word and segments (WikiPron)",
            _ => "word and IPA",
        }
    }
}
