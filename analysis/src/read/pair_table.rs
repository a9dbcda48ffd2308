//! A table with a pair of words in each row: which columns have them.

use crate::{
    Error, Result,
    input::{Row, Table, column_name, find_column, is_number, resolve_column, spreadsheet},
    lexicon::{
        Evidence, Known, Notation, Sounds, heads_numbers, is_capitalised, is_transcribed,
        sounds_like,
    },
};
use serde::{Deserialize, Serialize};

const SAMPLE_ROWS: usize = 300;
const HEADER_DEPTH: usize = 20;

/// The names of the first word and of the second, in order of preference.
const SIDES: &[[&str; 2]] = &[
    ["a", "b"],
    ["1", "2"],
    ["source", "target"],
    ["left", "right"],
    ["first", "second"],
    ["target", "response"],
    ["stimulus", "response"],
    ["cue", "response"],
    ["prime", "target"],
    ["cue", "target"],
    ["reference", "hypothesis"],
    ["ref", "hyp"],
    ["expected", "actual"],
    ["target", "actual"],
    ["model", "actual"],
    ["target", "production"],
    ["target", "produced"],
    ["intended", "produced"],
    ["spoken", "heard"],
    ["said", "heard"],
    ["gold", "predicted"],
    ["from", "to"],
    ["l1", "l2"],
    ["cible", "reponse"],
    ["x", "y"],
];
/// What may stand before or after a side's name, as in `ipa_a` or `target word`.
const SOUND_STEMS: &[&str] =
    &["tokens", "segments", "ipa", "transcription", "pronunciation", "pron", "phon", "sequence"];
const SPELLING_STEMS: &[&str] = &["word", "form", "spelling", "item", "mot", "wort", "string"];
const LABEL_NAMES: &[&str] = &[
    "label", "id", "pair", "pairid", "item", "concept", "gloss", "meaning", "name", "word", "trial",
];

/// Corrections to how a table of pairs is read.
#[derive(Clone, Debug, Default, Serialize, Deserialize, utoipa::ToSchema)]
pub struct PairOptions {
    /// The column of first words: a name, or a number from 1.
    pub a_column: Option<String>,
    /// The column of second words.
    pub b_column: Option<String>,
    /// Whether a row of the file names its columns.
    pub batch_header: Option<bool>,
    /// How the file writes its sounds.
    pub batch_notation: Option<Notation>,
    /// One character, `tab` or `space`.
    pub batch_delimiter: Option<String>,
}

/// A line, and its label and two words.
pub type PairRow = (usize, [String; 3]);

struct Columns {
    /// Rows up to this line are the header and what stands above it.
    header_line: Option<usize>,
    label: Option<usize>,
    words: [usize; 2],
    /// With no header, every row has as many cells as the first.
    width: Option<usize>,
}

/// The rows, and what was assumed. With `are_sounds` the words come back as IPA.
pub fn read(
    table: &Table,
    options: &PairOptions,
    are_sounds: bool,
) -> Result<(Vec<PairRow>, Vec<String>)> {
    let mut notes = table.warnings.clone();
    let sample: Vec<Row> = table.entries().take(SAMPLE_ROWS).collect();
    let columns = Columns::detect(&sample, options, are_sounds, &mut notes)?;
    let is_body = |row: &Row| Some(row.line) > columns.header_line;
    let cells = sample
        .iter()
        .filter(|row| is_body(row))
        .flat_map(|row| columns.words.map(|at| row.cell(at)));
    let known =
        Known { notation: options.batch_notation, flag: "--batch-notation", ..Known::default() };
    let sounds = (are_sounds || known.notation.is_some())
        .then(|| Sounds::detect(&cells.collect::<Vec<_>>(), known));
    notes.extend(sounds.iter().flat_map(|sounds| sounds.notes.clone()));

    let mut rows = Vec::new();
    let mut remark = None;
    for row in table.entries().filter(is_body) {
        if row.cell(0).starts_with('#') && spreadsheet::damage(row.cell(0)).is_none() {
            remark.get_or_insert(row.line);
            continue;
        }
        let [a, b] =
            columns.words(&row).map_err(|reason| at_line(&row, reason))?.map(
                |word| match &sounds {
                    // Slashes tell a transcription from a spelling that is to be looked up.
                    Some(sounds) if !are_sounds => {
                        sounds.to_ipa(word).map(|ipa| format!("/{}/", ipa.trim_matches('/')))
                    }
                    Some(sounds) => sounds.to_ipa(word).map(String::from),
                    None => Ok(word.to_owned()),
                },
            );
        let label = columns.label.map_or("", |at| row.cell(at)).replace('\n', " ");
        let in_row = |reason| at_line(&row, reason);
        rows.push((row.line, [label, a.map_err(in_row)?, b.map_err(in_row)?]));
    }
    notes.extend(remark.map(|line| {
        format!("lines that start with #, such as line {line}, are taken for comments")
    }));
    Ok((rows, notes))
}

/// Whether a row near the top names two columns of words.
pub fn has_header(table: &Table) -> bool {
    table.entries().take(HEADER_DEPTH).any(|row| named_columns(&row, true).is_some())
}

/// How well a sheet of a workbook serves as a table of pairs.
pub fn fit(sheet: &Table) -> u8 {
    let has_two_texts = |row: Row| row.filled().filter(|(_, cell)| !is_number(cell)).count() > 1;
    2 * u8::from(has_header(sheet))
        + u8::from(
            sheet.entries().take(50).filter(|row| has_two_texts(row.clone())).count() * 2
                > sheet.entries().take(50).count(),
        )
}

fn at_line(row: &Row, reason: String) -> Error {
    Error::input(format!("line {}: {reason}", row.line))
}

impl Columns {
    fn detect(
        sample: &[Row],
        options: &PairOptions,
        are_sounds: bool,
        notes: &mut Vec<String>,
    ) -> Result<Self> {
        let first = sample.iter().position(|row| row.filled().count() > 1);
        let Some(first) = first else {
            let line = sample.first().map_or(String::new(), |row| format!("line {}: ", row.line));
            return Err(Error::input(format!(
                "{line}give two words, or a label and two words, with tabs or commas between"
            )));
        };
        let header_at = find_header(sample, first, options, are_sounds, notes);
        let header = header_at.map(|at| &sample[at]);
        let body = &sample[header_at.map_or(first, |at| at + 1)..];
        let title = sample[..header_at.unwrap_or(first)].last();
        if let Some(title) = title.filter(|_| header.is_none()) {
            notes.push(format!("line {} has one cell, so it is taken for a title", title.line));
        }

        let width = sample.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let asked = |wanted: &Option<String>| {
            wanted.as_deref().map(|name| resolve_column(name, header, width)).transpose()
        };
        let words = match (asked(&options.a_column)?, asked(&options.b_column)?) {
            (Some(a), Some(b)) => [a, b],
            (None, None) => match header.and_then(|header| named_columns(header, are_sounds)) {
                Some(named) => named,
                None => likeliest_columns(body, header, are_sounds, notes)?,
            },
            _ => {
                return Err(Error::usage(
                    "name both columns (--a-column and --b-column), or neither",
                ));
            }
        };
        let is_free = |at: &usize| !words.contains(at);
        let named_label =
            LABEL_NAMES.iter().filter_map(|name| find_column(header?, &[name])).find(is_free);
        let first_filled = body.first().and_then(|row| row.filled().next()).map(|(at, _)| at);
        Ok(Self {
            header_line: header.or(title).map(|row| row.line),
            label: named_label
                .or(first_filled.filter(is_free).filter(|&at| at < words[0].min(words[1]))),
            words,
            width: body.first().filter(|_| header.is_none()).map(used_width),
        })
    }

    fn words<'a>(&self, row: &'a Row) -> Result<[&'a str; 2], String> {
        let words = self.words.map(|at| row.cell(at));
        if words.contains(&"") {
            return Err("a word is missing; give two words, or a label and two words".into());
        }
        // A word that holds the delimiter would shift the others.
        if let Some(width) = self.width.filter(|&width| used_width(row) > width) {
            return Err(format!(
                "{} columns, after lines with {width}; give the file a header",
                used_width(row)
            ));
        }
        words.iter().find_map(|word| spreadsheet::damage(word)).map_or(Ok(words), Err)
    }
}

fn used_width(row: &Row) -> usize {
    row.filled().next_back().map_or(0, |(last, _)| last + 1)
}

/// `first` is the first row with two cells.
fn find_header(
    sample: &[Row],
    first: usize,
    options: &PairOptions,
    are_sounds: bool,
    notes: &mut Vec<String>,
) -> Option<usize> {
    let is_asked_for = |row: &Row| {
        let name = options.a_column.as_deref().filter(|name| name.parse::<usize>().is_err());
        name.is_some_and(|name| resolve_column(name, Some(row), 0).is_ok())
    };
    // Further down, only a title may stand above it.
    let is_title = |row: &Row| {
        row.filled().count() == 1
            || row.cell(0).split(' ').any(|word| word.len() > 3) && row.cell(0).contains(' ')
    };
    let titles = sample.iter().take(HEADER_DEPTH).take_while(|row| is_title(row)).count();
    let named = sample
        .iter()
        .take(titles.max(first) + 1)
        .position(|row| is_asked_for(row) || named_columns(row, are_sounds).is_some());
    match options.batch_header {
        Some(false) => return None,
        Some(true) => return named.or(Some(first)),
        None if named.is_some() && are_sounds => return named,
        None => {}
    }
    let at = named.unwrap_or(first);
    let (row, below) = (&sample[at], &sample[at + 1..]);
    let is_above_sounds =
        |(at, _): (usize, &str)| Evidence::of(below.iter().map(|row| row.cell(at))).phonetic > 0.8;
    let is_plain = !row.filled().any(|(_, cell)| is_transcribed(cell) || is_number(cell));
    let is_a_pair = row.filled().count() == 2 && sounds_like(row.cell(0), row.cell(1));
    let stands_out = is_plain
        && !is_a_pair
        && are_sounds
        && row.filled().filter(|&cell| is_above_sounds(cell)).count() > 1;
    let (line, cells) = (row.line, row.excerpt());
    if named.is_some() || is_plain && (heads_numbers(row, below) || is_capitalised(row, below)) {
        notes.push(format!(
            "line {line} ({cells:.60}) is taken for a header; if it is a pair, say so (--batch-header no)"
        ));
        return Some(at);
    }
    if stands_out {
        notes.push(format!("line {line} ({cells:.60}) is read as a pair; if it names the columns, say so (--batch-header yes)"));
    }
    None
}

/// The two columns that a header names. Where it has both sounds and spellings, `are_sounds` chooses.
fn named_columns(header: &Row, are_sounds: bool) -> Option<[usize; 2]> {
    // A name that is only a number, or that starts with one, would lose it.
    let plain = |cell: &str| {
        if cell.starts_with(|c: char| c.is_ascii_digit()) {
            cell.to_owned()
        } else {
            column_name(cell)
        }
    };
    let names: Vec<String> = header.cells.iter().map(|cell| plain(cell)).collect();
    let stems = if are_sounds {
        [SOUND_STEMS, &[""], SPELLING_STEMS]
    } else {
        [SPELLING_STEMS, &[""], SOUND_STEMS]
    };
    stems.into_iter().flatten().find_map(|stem| {
        let has_side = |name: &String, side: &str| {
            name.strip_prefix(stem) == Some(side) || name.strip_suffix(stem) == Some(side)
        };
        let column = |side: &str| names.iter().position(|name| has_side(name, side));
        // Bare numbers are a header only as the whole row.
        let sides = SIDES
            .iter()
            .filter(|[a, _]| *a != "1" || !stem.is_empty() || header.filled().count() == 2);
        sides.into_iter().find_map(|[a, b]| Some([column(a)?, column(b)?]))
    })
}

/// By what the cells hold. Of three columns of text, the first is a label unless the last is no transcription.
fn likeliest_columns(
    body: &[Row],
    header: Option<&Row>,
    are_sounds: bool,
    notes: &mut Vec<String>,
) -> Result<[usize; 2]> {
    let width = body.iter().map(used_width).max().unwrap_or(0);
    let evidence: Vec<Evidence> =
        (0..width).map(|at| Evidence::of(body.iter().map(|row| row.cell(at)))).collect();
    let filled: Vec<usize> =
        (0..width).filter(|&at| 2 * evidence[at].filled >= body.len().max(1)).collect();
    let texts: Vec<usize> =
        filled.iter().copied().filter(|&at| evidence[at].numbers < 0.5).collect();
    let shows_sounds =
        |&at: &usize| are_sounds && (evidence[at].phonetic > 0.2 || evidence[at].is_transcribed());
    let transcribed: Vec<usize> = texts.iter().copied().filter(shows_sounds).collect();
    let first_row = header.or(body.first()).map(Row::excerpt).unwrap_or_default();
    let chosen = match (&filled[..], &texts[..], &transcribed[..]) {
        (&[a, b], ..) | (_, &[a, b], _) => return Ok([a, b]),
        (.., &[a, b]) => [a, b],
        (&[_, a, b], ..) => [a, b],
        ([] | [_], ..) => return Ok([0, 1]),
        _ => {
            return Err(Error::input(format!(
                "several columns could have the words ({first_row}); head two of them “a” and “b”, or name them \
                 (--a-column, --b-column)"
            )));
        }
    };
    if header.is_some() || chosen != [1, 2] || filled.len() > 3 {
        let [a, b] = chosen.map(|at| at + 1);
        notes.push(format!(
            "the words are read from columns {a} and {b}; to change that, name them (--a-column, --b-column)"
        ));
    }
    Ok(chosen)
}
