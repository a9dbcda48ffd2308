//! Works out which columns of a table hold what.

use super::{
    evidence::Evidence,
    header::{HEADER_DEPTH, IPA_NAMES, LEMMA_NAMES, POS_NAMES, WORD_NAMES, find_header, frequency_columns},
};
use crate::{
    Error, Result,
    input::{MOST_COLUMNS, Row, Table, column_name, find_column, is_number, resolve_column},
};
use paronym_core::wire::{ColumnReport, Notation, ReadOptions};

const LONGEST_CELL: usize = 1 << 16;
const SAMPLE_ROWS: usize = 300;

#[derive(Debug)]
pub struct Layout {
    pub format: &'static str,
    /// Rows up to this line are the header and what stands above it.
    pub header_line: Option<usize>,
    header_width: usize,
    /// `None` where a transcription is its own spelling.
    pub word: Option<usize>,
    ipa: usize,
    /// The Montreal Forced Aligner puts numbers before the sounds, in some rows or in all.
    ipa_is_last: bool,
    /// Their mean is the frequency.
    pub frequencies: Vec<usize>,
    pub lemma: Option<usize>,
    pub pos: Option<usize>,
    pub notation: Notation,
    pub segmented: bool,
    pub columns: Vec<ColumnReport>,
}

/// The header, if any, and rows from all through the table.
struct Sample<'a> {
    header: Option<Row<'a>>,
    rows: Vec<Row<'a>>,
    width: usize,
}

impl Layout {
    pub fn transcription<'a>(&self, row: &'a Row) -> &'a str {
        let last =
            row.filled().next_back().filter(|&(column, _)| self.ipa_is_last && Some(column) != self.word);
        last.map_or(row.cell(self.ipa), |(_, cell)| cell)
    }

    /// Why a row cannot be an entry.
    pub fn fault(&self, row: &Row, word: &str, transcription: &str) -> Option<String> {
        let header_name = self.columns[self.ipa].name.as_deref();
        let overflows = self.header_line.is_some() && row.filled().any(|(at, _)| at >= self.header_width);
        let reason = match () {
            _ if row.is_damaged() => "it has bytes that are not valid in the file's encoding",
            _ if transcription.is_empty() => "no transcription",
            _ if word.is_empty() => "no word",
            _ if overflows => {
                "more cells than the header has; put quotes round a cell that holds the delimiter"
            }
            _ if header_name == Some(transcription) && word != transcription => "the header, repeated",
            _ if transcription == "spn" => "“spn” marks noise, not a word",
            _ if marks_missing(transcription) && self.notation == Notation::Ipa => {
                return Some(format!("“{transcription}” marks a missing transcription"));
            }
            _ if transcription.len() > LONGEST_CELL => {
                "the transcription is far over the limit of 1,024 segments"
            }
            _ => return None,
        };
        Some(reason.to_owned())
    }

    pub fn ipa_column(&self) -> String {
        let column = &self.columns[self.ipa];
        format!(
            "column {}{}",
            column.number,
            column.name.as_ref().map_or(String::new(), |name| format!(" ({name})"))
        )
    }

    pub fn detect(table: &Table, options: &ReadOptions) -> Result<Self> {
        let Sample { header, rows, width } = Sample::new(table, options);
        if rows.is_empty() {
            return Err(Error::input("the file has no transcriptions: there are no rows below its header"));
        }
        let header = header.as_ref();
        let column = |given: &Option<String>, names: &[&str]| match given.as_deref() {
            Some("none") => Ok(None),
            Some(wanted) => resolve_column(wanted, header, width).map(Some),
            None => Ok(header.and_then(|header| find_column(header, names))),
        };
        let evidence: Vec<Evidence> =
            (0..width).map(|at| Evidence::of(rows.iter().map(|row| row.cell(at)))).collect();
        let is_text = |at: &usize| evidence[*at].filled > 0 && evidence[*at].numbers < 0.5;

        let named_word = column(&options.word_column, WORD_NAMES)?;
        let filled_ipa_names = IPA_NAMES.iter().copied().filter(|name| {
            header
                .and_then(|header| find_column(header, &[name]))
                .is_some_and(|at| at < width && evidence[at].filled > 0)
        });
        let named_ipa = column(&options.ipa_column, &filled_ipa_names.collect::<Vec<_>>())?;
        let ipa_is_last =
            header.is_none() && named_ipa.is_none() && rows.iter().any(has_numbers_before_sounds);
        let candidates =
            (0..width).filter(is_text).filter(|&at| options.word_column.is_none() || Some(at) != named_word);
        let likeliest =
            candidates.max_by(|&a, &b| evidence[a].likelihood().total_cmp(&evidence[b].likelihood()));
        let ipa = if ipa_is_last { Some(width - 1) } else { named_ipa.or(likeliest) };
        let ipa = ipa.ok_or_else(|| no_transcriptions("it holds only numbers"))?;

        let (lemma, pos) =
            (column(&options.lemma_column, LEMMA_NAMES)?, column(&options.pos_column, POS_NAMES)?);
        let first_other = (0..width).filter(is_text).find(|&at| at != ipa && Some(at) != pos);
        let word = match &options.word_column {
            Some(_) => named_word,
            None => named_word
                .filter(|&at| at != ipa)
                .or(first_other)
                .or((header.is_none() && ipa > 0).then_some(0)),
        };
        let frequencies = match (&options.frequency_column, header) {
            (Some(_), _) => column(&options.frequency_column, &[])?.into_iter().collect(),
            (None, Some(header)) => frequency_columns(header),
            (None, None) => (ipa + 1..width).filter(|&at| evidence[at].numbers > 0.8).take(1).collect(),
        };

        let mut layout = Self {
            format: "",
            header_line: header.map(|header| header.line),
            header_width: header.map_or(width, |header| header.cells.len()),
            word,
            ipa,
            ipa_is_last,
            frequencies,
            lemma,
            pos,
            notation: Notation::Ipa,
            segmented: false,
            columns: Vec::new(),
        };
        let sounds = Evidence::of(rows.iter().map(|row| layout.transcription(row)));
        let is_lexique =
            header.is_some_and(|header| column_name(header.cell(ipa)) == "phon") && sounds.phonetic == 0.0;
        let notation = match sounds.notation() {
            Notation::Arpabet => Notation::Arpabet,
            Notation::Lexique if is_lexique => Notation::Lexique,
            _ if is_lexique && header.is_some_and(|header| find_column(header, &["cgram"]).is_some()) => {
                Notation::Lexique
            }
            _ => Notation::Ipa,
        };
        layout.notation = options.notation.unwrap_or(notation);
        layout.segmented = match layout.notation {
            Notation::Ipa => options.segmented.unwrap_or(sounds.segmented),
            coded => coded == Notation::Arpabet,
        };
        layout.columns = (0..width).map(|at| layout.describe(at, header, &rows)).collect();
        layout.format = layout.name_format(header, &rows, &sounds);

        if layout.notation == Notation::Ipa && options.ipa_column.is_none() {
            // Plain letters are IPA too, but only a header or the word⇥IPA shape can vouch for them.
            let is_plain_lexicon = header.is_none() && word.is_some() && !table.is_spaced();
            let vouched = named_ipa.is_some() || is_plain_lexicon || sounds.phonetic >= 0.2;
            if !vouched || sounds.clean < if sounds.phonetic >= 0.2 { 0.2 } else { 0.5 } {
                return Err(layout.refusal(&rows));
            }
        }
        Ok(layout)
    }

    fn refusal(&self, rows: &[Row]) -> Error {
        let cells = || rows.iter().map(|row| self.transcription(row));
        let column = self.ipa_column();
        match cells().find(|cell| cell.contains('?')) {
            Some(cell) if cells().filter(|cell| cell.contains('?')).count() * 4 > rows.len() => {
                Error::input(format!(
                    "{column} has question marks in place of IPA letters, as in “{cell}”: the file was saved in an \
                 encoding that lacks them. Save it again as UTF-8"
                ))
            }
            _ => no_transcriptions(&format!(
                "{column} is the likeliest, but holds “{}”",
                self.columns[self.ipa].example
            )),
        }
    }

    fn describe(&self, at: usize, header: Option<&Row>, rows: &[Row]) -> ColumnReport {
        let roles = [(Some(self.ipa), "ipa"), (self.word, "word"), (self.lemma, "lemma"), (self.pos, "pos")];
        let role = roles.into_iter().find(|role| role.0 == Some(at)).map(|role| role.1);
        let example = rows.iter().map(|row| row.cell(at)).find(|cell| !cell.is_empty()).unwrap_or("");
        ColumnReport {
            number: at + 1,
            name: header.map(|header| header.cell(at).to_owned()),
            role: role.or(self.frequencies.contains(&at).then_some("frequency")).map(str::to_owned),
            example: example.chars().take(60).collect(),
        }
    }

    fn name_format(&self, header: Option<&Row>, rows: &[Row], sounds: &Evidence) -> &'static str {
        match (self.notation, header.map(|header| column_name(header.cell(self.ipa))).as_deref()) {
            (Notation::Lexique, _) => "Lexique",
            (Notation::Arpabet, _) => "CMUdict",
            (_, Some("tokens")) => "LingPy or EDICTOR word list",
            (_, Some("segments")) => "CLDF forms",
            (_, Some(_)) => "table with a header",
            _ if self.ipa_is_last || rows.iter().any(|row| row.cell(1) == "spn") => "Montreal Forced Aligner",
            _ if self.word.is_none() => "list of transcriptions",
            _ if sounds.bracketed > 0.5 => "ipa-dict",
            _ if self.segmented => "word and segments (WikiPron)",
            _ => "word and IPA",
        }
    }
}

impl<'a> Sample<'a> {
    fn new(table: &'a Table, options: &ReadOptions) -> Self {
        let data = || table.rows().filter(|row| !row.is_comment());
        let top: Vec<Row> = data().take(HEADER_DEPTH + 50).collect();
        let header = find_header(&top, options).cloned();
        let below = data().skip_while(|row| header.as_ref().is_some_and(|header| row.line <= header.line));
        let rows: Vec<Row> = below.step_by(table.line_count().div_ceil(SAMPLE_ROWS)).collect();
        let width =
            rows.iter().chain(&header).map(|row| row.cells.len()).max().unwrap_or(0).min(MOST_COLUMNS);
        Self { header, rows, width }
    }
}

/// What people and programs write where they have no transcription.
pub fn marks_missing(cell: &str) -> bool {
    ["NA", "N/A", "n/a", "#N/A", "NULL", "NaN", "-", "–", "—", "?"].contains(&cell)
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
         column (--ipa-column)"
    ))
}
