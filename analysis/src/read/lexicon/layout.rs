//! Works out which columns of a table hold what.

use super::{
    LexiconOptions, Notation,
    doubts::doubts,
    evidence::Evidence,
    header::{
        HEADER_DEPTH, Header, IPA_NAMES, LEMMA_NAMES, POS_NAMES, WORD_NAMES, find_header,
        frequency_columns, mentions_sounds,
    },
    sounds::{Known, Sounds},
};
use crate::{
    Error, Result,
    input::{Row, Table, column_name, find_column, is_number, resolve_column, spreadsheet},
};
use paronym_core::{
    limits,
    wire::{ColumnReport, ReadOptions},
};

const SAMPLE_ROWS: usize = 300;

#[derive(Debug, Default)]
pub struct Layout {
    pub format: &'static str,
    /// Rows up to this line are the header and what stands above it.
    pub header_line: Option<usize>,
    /// The header's cells, where a longer row must have been cut at a delimiter within a cell.
    most_cells: Option<usize>,
    /// `None` where a transcription is its own spelling.
    pub word: Option<usize>,
    pub ipa: usize,
    /// Whether the header or the user says so.
    pub ipa_is_named: bool,
    /// The Montreal Forced Aligner puts numbers before the sounds, in some rows or in all.
    pub ipa_is_last: bool,
    /// Their mean is the frequency.
    pub frequencies: Vec<usize>,
    pub lemma: Option<usize>,
    pub pos: Option<usize>,
    pub sounds: Sounds,
    pub words_are_capitals: bool,
    pub columns: Vec<ColumnReport>,
    /// What was assumed.
    pub notes: Vec<String>,
}

/// The header, if any, and rows from all through the table.
pub struct Sample<'a> {
    pub header: Option<Row<'a>>,
    pub rows: Vec<Row<'a>>,
    /// For each column.
    pub evidence: Vec<Evidence>,
    header_note: Option<String>,
}

impl Layout {
    pub fn detect(table: &Table, options: &LexiconOptions) -> Result<Self> {
        let sample = Sample::new(table, &options.read);
        if sample.rows.is_empty() {
            return Err(Error::input(
                "the file has no transcriptions: there are no rows below its header",
            ));
        }
        let header = sample.header.as_ref();
        let mut layout = Self::choose_columns(&sample, &options.read)?;
        layout.header_line = header.map(|header| header.line);
        layout.most_cells =
            header.filter(|_| table.is_delimited()).map(|header| header.cells.len());
        layout.columns =
            (0..sample.evidence.len()).map(|at| layout.describe(at, &sample)).collect();
        layout.words_are_capitals =
            layout.word.is_some_and(|at| spreadsheet::is_in_capitals(sample.column(at)));

        let cells: Vec<&str> = sample.rows.iter().map(|row| layout.transcription(row)).collect();
        let evidence = Evidence::of(cells.iter().copied());
        let name = header.map(|header| header.cell(layout.ipa));
        let is_lexique = name.is_some_and(|name| column_name(name) == "phon")
            && header.is_some_and(|header| find_column(header, &["cgram"]).is_some())
            && evidence.phonetic == 0.0;
        let notation = options.notation().or(is_lexique.then_some(Notation::Lexique));
        layout.sounds = Sounds::detect(
            &cells,
            Known { notation, segmented: options.read.segmented, name, flag: "--notation" },
        );
        layout.format = layout.name_format(&sample, &evidence);

        if layout.sounds.notation == Notation::Ipa && options.read.ipa_column.is_none() {
            // Plain letters are IPA too, but only a header or the word⇥IPA shape can vouch for them.
            let is_plain_lexicon = header.is_none() && layout.word.is_some() && !table.is_spaced();
            let is_phonetic = evidence.phonetic >= 0.2 || layout.sounds.segmented;
            let converted: Vec<_> =
                cells.iter().filter_map(|cell| layout.sounds.to_ipa(cell).ok()).collect();
            let clean = Evidence::of(converted.iter().map(AsRef::as_ref)).clean;
            if !(layout.ipa_is_named || is_plain_lexicon || is_phonetic)
                || clean < if is_phonetic { 0.2 } else { 0.5 }
            {
                return Err(layout.refusal(&cells));
            }
        }
        layout.notes = sample.header_note.iter().chain(&layout.sounds.notes).cloned().collect();
        layout.notes.extend(doubts(&layout, &sample, &options.read));
        Ok(layout)
    }

    fn choose_columns(sample: &Sample, options: &ReadOptions) -> Result<Self> {
        let Sample { header, rows, evidence, .. } = sample;
        let (header, width) = (header.as_ref(), evidence.len());
        let column = |given: &Option<String>, names: &[&str]| match given.as_deref() {
            Some("none") => Ok(None),
            Some(wanted) => resolve_column(wanted, header, width).map(Some),
            None => Ok(header.and_then(|header| find_column(header, names))),
        };
        let texts =
            || (0..width).filter(|&at| evidence[at].filled > 0 && evidence[at].numbers < 0.5);

        let named_word = column(&options.word_column, WORD_NAMES)?;
        let named_ipa = match &options.ipa_column {
            Some(_) => column(&options.ipa_column, &[])?,
            None => header.and_then(|header| {
                let mut known = IPA_NAMES.iter().filter_map(|name| find_column(header, &[name]));
                let is_filled = |&at: &usize| evidence[at].filled > 0 && evidence[at].numbers < 0.5;
                known
                    .find(is_filled)
                    .or_else(|| texts().find(|&at| mentions_sounds(header.cell(at))))
            }),
        };
        let ipa_is_last =
            header.is_none() && named_ipa.is_none() && rows.iter().any(has_numbers_before_sounds);
        let candidates =
            texts().filter(|&at| options.word_column.is_none() || Some(at) != named_word);
        let likeliest = candidates
            .max_by(|&a, &b| evidence[a].likelihood().total_cmp(&evidence[b].likelihood()));
        let ipa = if ipa_is_last { Some(width - 1) } else { named_ipa.or(likeliest) };
        let ipa = ipa.ok_or_else(|| no_transcriptions("it holds only numbers"))?;

        let lemma = column(&options.lemma_column, LEMMA_NAMES)?;
        let pos = column(&options.pos_column, POS_NAMES)?;
        let first_other = texts().find(|&at| at != ipa && Some(at) != pos);
        let word = match &options.word_column {
            Some(_) => named_word,
            None => {
                // A column headed `item` may only number the rows.
                let named = header.into_iter().flat_map(|header| {
                    WORD_NAMES.iter().filter_map(|name| find_column(header, &[name]))
                });
                let numbers_rows = |at: usize| {
                    evidence[at].numbers > 0.9
                        && header.is_some_and(|header| names_rows(header.cell(at)))
                };
                let with_words = named
                    .into_iter()
                    .find(|&at| at != ipa && evidence[at].filled > 0 && !numbers_rows(at));
                let first = (header.is_none() && ipa > 0).then_some(0);
                with_words
                    .or(first_other)
                    .or(named_word.filter(|&at| at != ipa && evidence[at].filled > 0))
                    .or(first)
            }
        };
        let frequencies = match (&options.frequency_column, header) {
            (Some(_), _) => column(&options.frequency_column, &[])?.into_iter().collect(),
            (None, Some(header)) => frequency_columns(header),
            (None, None) => {
                (ipa + 1..width).filter(|&at| evidence[at].numbers > 0.8).take(1).collect()
            }
        };
        let ipa_is_named = named_ipa.is_some();
        Ok(Self {
            word,
            ipa,
            ipa_is_named,
            ipa_is_last,
            frequencies,
            lemma,
            pos,
            ..Self::default()
        })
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

    pub fn transcription<'a>(&self, row: &'a Row) -> &'a str {
        let last = row
            .filled()
            .next_back()
            .filter(|&(column, _)| self.ipa_is_last && Some(column) != self.word);
        last.map_or(row.cell(self.ipa), |(_, cell)| cell)
    }

    /// Why a row cannot be an entry.
    pub fn fault(&self, row: &Row, word: &str, transcription: &str) -> Option<String> {
        let header_name = self.columns[self.ipa].name.as_deref();
        let overflows = self.most_cells.is_some_and(|most| row.filled().any(|(at, _)| at >= most));
        let is_noise =
            ["spn", "nsn", "sil"].iter().any(|noise| transcription.eq_ignore_ascii_case(noise))
                && (transcription == "spn" || word.starts_with(['<', '[', '!', '{']));
        let is_ipa = self.sounds.notation == Notation::Ipa;
        let reason = match () {
            _ if row.is_damaged() => "it has bytes that are not valid in the file's encoding",
            _ if transcription.is_empty() => "no transcription",
            _ if word.is_empty() => "no word",
            _ if overflows => {
                "more cells than the header has; put quotes round a cell that holds the delimiter"
            }
            _ if header_name == Some(transcription) && word != transcription => {
                "the header, repeated"
            }
            _ if is_noise => return Some(format!("“{transcription}” marks noise, not a word")),
            _ if marks_missing(transcription)
                && (is_ipa || self.sounds.notation == Notation::Xsampa) =>
            {
                return Some(format!("“{transcription}” marks a missing transcription"));
            }
            _ if transcription.len() > limits::WORD_BYTES => {
                "the transcription is far over the limit of 1,024 segments"
            }
            _ if word.len() > limits::WORD_BYTES => "the word is over the limit of 65,536 bytes",
            _ if self.sounds.notation == Notation::Lexique => return spreadsheet::damage(word),
            _ => return spreadsheet::damage(word).or_else(|| spreadsheet::damage(transcription)),
        };
        Some(reason.to_owned())
    }

    /// A column as messages name it.
    pub fn column(&self, at: usize) -> String {
        let name = self.columns[at].name.as_ref().filter(|name| !name.is_empty());
        format!("column {}{}", at + 1, name.map_or(String::new(), |name| format!(" ({name})")))
    }

    fn refusal(&self, cells: &[&str]) -> Error {
        let column = self.column(self.ipa);
        let questioned: Vec<_> = cells.iter().filter(|cell| cell.contains('?')).collect();
        if 4 * questioned.len() > cells.len() {
            return Error::input(format!(
                "{column} has question marks in place of IPA letters, as in “{:.60}”: the file was saved in an \
                 encoding that lacks them. Save it again as UTF-8",
                questioned[0]
            ));
        }
        no_transcriptions(&format!(
            "{column} is the likeliest, but holds “{}”",
            self.columns[self.ipa].example
        ))
    }

    fn describe(&self, at: usize, sample: &Sample) -> ColumnReport {
        let roles = [
            (Some(self.ipa), "ipa"),
            (self.word, "word"),
            (self.lemma, "lemma"),
            (self.pos, "pos"),
        ];
        let role = roles.into_iter().find(|role| role.0 == Some(at)).map(|role| role.1);
        let example = sample.column(at).find(|cell| !cell.is_empty()).unwrap_or("");
        ColumnReport {
            number: at + 1,
            name: sample.header.as_ref().map(|header| format!("{:.200}", header.cell(at))),
            role: role.or(self.frequencies.contains(&at).then_some("frequency")).map(str::to_owned),
            example: example.chars().take(60).collect(),
        }
    }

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

impl<'a> Sample<'a> {
    fn new(table: &'a Table, options: &ReadOptions) -> Self {
        let top: Vec<Row> = table.entries().take(HEADER_DEPTH + 50).collect();
        let Header { row, note } = find_header(&top, options);
        let header = row.cloned();
        let below = table
            .entries()
            .skip_while(|row| header.as_ref().is_some_and(|header| row.line <= header.line));
        let rows: Vec<Row> = below.step_by(table.line_count().div_ceil(SAMPLE_ROWS)).collect();
        let width = rows.iter().chain(&header).map(|row| row.cells.len()).max().unwrap_or(0);
        let evidence =
            (0..width).map(|at| Evidence::of(rows.iter().map(|row| row.cell(at)))).collect();
        Self { header, rows, evidence, header_note: note }
    }

    pub fn column(&self, at: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().map(move |row| row.cell(at))
    }
}

/// What people and programs write where they have no transcription.
pub fn marks_missing(cell: &str) -> bool {
    ["NA", "N/A", "n/a", "#N/A", "NULL", "NaN", "-", "–", "—", "?"].contains(&cell)
}

fn names_rows(name: &str) -> bool {
    ["item", "items", "entry", "value", "token", "concept", "stimulus"]
        .contains(&&*column_name(name))
}

fn has_numbers_before_sounds(row: &Row) -> bool {
    let cells: Vec<&str> = row.filled().map(|(_, cell)| cell).collect();
    match &cells[..] {
        [_, between @ .., last] => {
            let is_probability = |cell: &&str| cell.contains('.') && is_number(cell);
            between.first().is_some_and(is_probability)
                && between.iter().all(|cell| is_number(cell))
                && !is_number(last)
        }
        _ => false,
    }
}

fn no_transcriptions(why: &str) -> Error {
    Error::input(format!(
        "the file has no transcriptions: {why}. Each row needs a word and its IPA; if it has them, name the \
         column (--ipa-column) or the notation (--notation)"
    ))
}
