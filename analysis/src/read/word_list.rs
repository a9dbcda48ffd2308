//! The words of a pasted list, or of a spreadsheet of stimuli.

use crate::{
    Error, Result,
    corpus::Corpus,
    footprint::STRING,
    input::{
        Row, Table, Text, belongs_among_numbers, column_name, find_column, is_number,
        resolve_column,
        spreadsheet::{self, TruthValue},
    },
    lexicon::{
        Evidence, Known, Notation, Sounds, WORD_NAMES, find_ipa_column, heads_numbers,
        is_transcribed, looks_phonetic, marks_missing,
    },
    memory::Memory,
};
use paronym_core::ipa::is_transcription;
use serde::{Deserialize, Serialize};

const SAMPLE_ROWS: usize = 1000;
/// How far down a header may stand.
const HEADER_DEPTH: usize = 10;

/// What a single column of stimuli is called. Names that are common words too, such as `form`, are not here.
const LIST_NAMES: &[&str] = &[
    "word",
    "words",
    "item",
    "items",
    "stimulus",
    "stimuli",
    "stim",
    "target",
    "targets",
    "spelling",
    "spellings",
    "orthography",
    "ortho",
    "headword",
    "lemma",
    "wordlist",
    "wordform",
    "nonword",
    "nonwords",
    "pseudoword",
    "pseudowords",
    "targetword",
    "targetwords",
    "mot",
    "mots",
    "wort",
    "worter",
    "palabra",
    "palabras",
    "woord",
    "woorden",
    "parola",
];

/// Corrections to how a list of words is read.
#[derive(Clone, Debug, Default, Serialize, Deserialize, utoipa::ToSchema)]
pub struct ListOptions {
    /// Whether a row of the list names its columns.
    pub words_header: Option<bool>,
    /// The list's own column of transcriptions: a name, a number from 1, or `none`.
    pub words_ipa_column: Option<String>,
    /// How that column writes its sounds.
    pub words_notation: Option<Notation>,
    /// One character, `tab`, or `none` for a word on each line.
    pub words_delimiter: Option<String>,
}

pub struct Item {
    /// As the list has it.
    pub label: String,
    /// What to look up: the spelling, or IPA between slashes. Or else why the row has neither.
    pub query: Result<String, String>,
}

pub struct WordList {
    pub items: Vec<Item>,
    /// What was assumed.
    pub notes: Vec<String>,
}

struct Columns {
    header_line: Option<usize>,
    words: usize,
    ipa: Option<usize>,
    sounds: Sounds,
}

/// `column` has the words. Without it, a table must leave no doubt.
pub fn read(
    list: &str,
    column: Option<&str>,
    options: &ListOptions,
    corpus: &Corpus,
    memory: &Memory,
) -> Result<WordList> {
    // A cell takes 24 bytes while its row is among the sample.
    memory.take(4 * list.len() + 24 * list.len().min(SAMPLE_ROWS << 8), "the list")?;
    let mut table = Table::from_text(Text::plain(list), options.words_delimiter.as_deref())?;
    if options.words_delimiter.is_none() {
        table.keep_lines_whole();
    }
    let mut notes = table.warnings.clone();
    let mut items = Vec::new();
    let mut claim = memory.claim(0, "the list")?;
    let mut add = |line: usize, item: Item| {
        claim.grow_to(4 * STRING * items.len())?;
        items.push((line, item));
        Ok::<(), Error>(())
    };

    let sample: Vec<Row> = table.entries().take(SAMPLE_ROWS).collect();
    if sample.len() == 1
        && column.is_none()
        && options.words_header != Some(true)
        && !is_one_entry(&sample[0])
    {
        // One line of words with commas between them is a list too.
        let line = table
            .rows()
            .find(|row| row.line == sample[0].line)
            .unwrap_or_else(|| sample[0].clone());
        if line.is_cut_short() {
            return Err(Error::input(
                "its one line has too many words; put each on a line of its own",
            ));
        }
        line.filled()
            .try_for_each(|(_, word)| add(line.line, Item::new(word, "", &Sounds::default())))?;
    } else {
        let columns = Columns::detect(&sample, column, options, &mut notes)?;
        notes.extend(table.unread_columns());
        for row in
            table.rows().filter(|row| Some(row.line) > columns.header_line && !is_remark(row))
        {
            let ipa = columns.ipa.map_or("", |at| row.cell(at));
            add(row.line, Item::new(row.cell(columns.words), ipa, &columns.sounds))?;
        }
    }
    claim.keep();
    notes.extend(restore_truth_values(&mut items, corpus));
    Ok(WordList { items: items.into_iter().map(|(_, item)| item).collect(), notes })
}

/// How well a sheet of a workbook serves as a list of words.
pub fn fit(sheet: &Table) -> u8 {
    let top: Vec<Row> = sheet.entries().take(50).collect();
    let names_words = |row: &Row| {
        find_column(row, LIST_NAMES)
            .or(find_column(row, WORD_NAMES))
            .or(find_ipa_column(row))
            .is_some()
    };
    let has_a_word =
        |row: &&Row| row.filled().any(|(_, cell)| !cell.contains(' ') && !is_number(cell));
    let has_header = top.iter().take(HEADER_DEPTH).any(names_words) && top.len() > 1;
    2 * u8::from(has_header) + u8::from(2 * top.iter().filter(has_a_word).count() > top.len())
}

/// `#hashtag` and `@` may be words to measure.
fn is_remark(row: &Row) -> bool {
    row.is_comment() && (row.cell(0).starts_with("# ") || !row.cell(0).starts_with(['#', '@']))
}

/// Whether a line is a word with its transcription.
fn is_one_entry(row: &Row) -> bool {
    row.filled().count() == 2
        && !is_transcribed(row.cell(0))
        && !is_transcription(row.cell(1))
        && is_transcribed(row.cell(1))
}

impl Item {
    /// A table's own transcription, where it has one, goes before the corpus's.
    fn new(word: &str, transcription: &str, sounds: &Sounds) -> Self {
        let label = if word.is_empty() { transcription } else { word }.to_owned();
        let is_usable = !transcription.is_empty()
            && !marks_missing(transcription)
            && !matches!(transcription, "TRUE" | "FALSE");
        let query = if let Some(damage) = spreadsheet::damage(&label) {
            Err(damage)
        } else if is_usable {
            sounds.to_ipa(transcription).map(|ipa| slashed(&ipa, sounds.segmented))
        } else if looks_phonetic(word) {
            Ok(slashed(word, false))
        } else {
            Ok(word.to_owned())
        };
        Self { label, query }
    }
}

/// Between slashes a space is a word break, so ready-made segments are kept apart by a link instead.
fn slashed(ipa: &str, segmented: bool) -> String {
    let ipa = if segmented {
        ipa.split_whitespace().collect::<Vec<_>>().join("‿")
    } else {
        ipa.to_owned()
    };
    if is_transcription(&ipa) { ipa } else { format!("/{ipa}/") }
}

/// Gives back the words that a spreadsheet took for truth values, in the corpus's language.
fn restore_truth_values(items: &mut [(usize, Item)], corpus: &Corpus) -> Vec<String> {
    const LISTED: usize = 10;
    let mut notes = Vec::new();
    let are_capitals = spreadsheet::is_in_capitals(items.iter().map(|(_, item)| &*item.label));
    for (line, item) in items.iter_mut().filter(|(_, item)| TruthValue::of(&item.label).is_some()) {
        let Some(small) = corpus.truth_word(&item.label) else { continue };
        let word = if are_capitals { small.to_uppercase() } else { small.to_owned() };
        if word != item.label && notes.len() < LISTED {
            notes.push(spreadsheet::restored(*line, &item.label, &word));
        }
        if item.query.as_ref() == Ok(&item.label) {
            item.query = Ok(word.clone());
        }
        item.label = word;
    }
    notes
}

impl Columns {
    fn detect(
        rows: &[Row],
        column: Option<&str>,
        options: &ListOptions,
        notes: &mut Vec<String>,
    ) -> Result<Self> {
        let header_at = match options.words_header {
            Some(false) => None,
            Some(true) => find_header(rows, column).or(Some(0)).filter(|_| !rows.is_empty()),
            None => find_header(rows, column),
        };
        let header = header_at.map(|at| &rows[at]);
        let body = &rows[header_at.map_or(0, |at| at + 1)..];
        if let Some(header) = header.filter(|_| options.words_header.is_none()) {
            notes.extend(header_note(header, rows));
        }
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let cells = |at: usize| body.iter().map(move |row| row.cell(at));
        let evidence: Vec<Evidence> =
            (0..width).map(|at| Evidence::of(cells(at).take(300))).collect();
        let texts: Vec<usize> = (0..width)
            .filter(|&at| evidence[at].filled > 0 && evidence[at].numbers < 0.5)
            .collect();

        let ipa = match options.words_ipa_column.as_deref() {
            Some("none") => None,
            Some(wanted) => Some(resolve_column(wanted, header, width)?),
            None if header.is_some() => {
                header.and_then(find_ipa_column).filter(|at| texts.contains(at))
            }
            None if options.words_notation.is_some() => texts.last().copied(),
            None => texts.iter().copied().skip(1).find(|&at| evidence[at].is_transcribed()),
        };
        let names = WORD_NAMES.iter().filter_map(|name| find_column(header?, &[name]));
        let named = names.into_iter().find(|at| texts.contains(at));
        let others: Vec<usize> = texts.iter().copied().filter(|&at| Some(at) != ipa).collect();
        let words = match (column, named, &others[..]) {
            (Some(column), ..) => resolve_column(column, header.or(rows.first()), width)?,
            (_, Some(at), _) | (_, _, &[at]) => at,
            (.., []) => ipa.unwrap_or(0),
            _ => return Err(several_columns(header.or(body.first()), &others)),
        };
        // A column that the user chose over the named one does not have that one's transcriptions.
        let ipa = ipa.filter(|&at| {
            options.words_ipa_column.is_some()
                || at == words
                || named.is_none_or(|named| named == words)
        });

        let known = Known {
            notation: options.words_notation,
            name: header.zip(ipa).map(|(header, at)| header.cell(at)),
            flag: "--words-notation",
            ..Known::default()
        };
        let sounds =
            ipa.map(|at| Sounds::detect(&cells(at).collect::<Vec<_>>(), known)).unwrap_or_default();
        notes.extend(sounds.notes.iter().cloned());
        Ok(Self { header_line: header.map(|header| header.line), words, ipa, sounds })
    }
}

/// The row that names the columns: by a known name or the one asked for, or by text above numbers.
fn find_header(rows: &[Row], column: Option<&str>) -> Option<usize> {
    let name = column.filter(|name| name.parse::<usize>().is_err());
    let is_one_column = rows.iter().all(|row| row.filled().count() == 1);
    (0..rows.len().saturating_sub(1).min(HEADER_DEPTH)).find(|&at| {
        let (above, row, below) = (&rows[..at], &rows[at], &rows[at + 1..]);
        if let Some(name) = name {
            return resolve_column(name, Some(row), 0).is_ok();
        }
        if is_one_column {
            // Below a stimulus, `word` is a word like any other.
            let is_title = |row: &Row| row.filled().all(|(_, cell)| cell.contains(' '));
            let is_name = row.filled().any(|(_, cell)| LIST_NAMES.contains(&&*column_name(cell)));
            return (is_name || find_ipa_column(row).is_some())
                && at <= 3
                && above.iter().all(is_title);
        }
        let is_label =
            |(_, cell): (usize, &str)| !belongs_among_numbers(cell) && !is_transcribed(cell);
        let has_names = find_column(row, WORD_NAMES)
            .or(find_column(row, LIST_NAMES))
            .or(find_ipa_column(row))
            .is_some();
        let is_below_titles = above.iter().all(|title| {
            title.filled().count() < row.filled().count() || title.cell(0).contains(' ')
        });
        row.filled().count() > 1
            && row.filled().all(is_label)
            && is_below_titles
            && (has_names || heads_numbers(row, below) || heads_row_numbers(row, below))
    })
}

/// Like `no.` above 1, 2 and 3.
fn heads_row_numbers(row: &Row, below: &[Row]) -> bool {
    !row.cell(0).is_empty() && below.iter().all(|row| is_number(row.cell(0)))
}

/// A row that names the words beside other names needs no note, but a single cell may well be a stimulus.
fn header_note(header: &Row, rows: &[Row]) -> Option<String> {
    let is_repeated = |(at, cell): (usize, &str)| {
        rows.iter().any(|row| row.line > header.line && row.cell(at) == cell)
    };
    let is_plain = header.filled().count() > 1
        && find_column(header, WORD_NAMES).is_some()
        && !header.filled().any(is_repeated);
    let (line, cells) = (header.line, header.excerpt());
    let title = if rows[0].line < line { ", and what is above it for a title" } else { "" };
    (!is_plain).then(|| format!("line {line} ({cells:.60}) is taken for a header{title}; if it is a word to measure, say so (--words-header no)"))
}

fn several_columns(first: Option<&Row>, columns: &[usize]) -> Error {
    let cells: Vec<String> = first
        .iter()
        .flat_map(|row| columns.iter().map(|&at| format!("{:.40}", row.cell(at))))
        .collect();
    Error::input(format!(
        "several columns could have the words ({}); choose one (--words-column), or head it “word”",
        cells.join(", ")
    ))
}
