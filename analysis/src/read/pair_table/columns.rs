//! Which columns of a table of pairs have the two words and their label.

use super::{
    header::{find_header, named_columns},
    options::{Content, PairOptions},
};
use crate::{
    Error, Result,
    read::{
        columns::{find_columns, resolve_column},
        lexicon::Evidence,
        row::{Row, widest},
        spreadsheet,
    },
};

const LABEL_NAMES: &[&str] = &[
    "label", "id", "pair", "pairid", "item", "concept", "gloss", "meaning", "name", "word", "trial",
];

pub struct Columns {
    /// Rows up to this line are the header and what stands above it.
    pub header_line: Option<usize>,
    pub label: Option<usize>,
    pub words: [usize; 2],
    /// With no header, every row has as many cells as the first.
    width: Option<usize>,
}

/// The line of the header, if there is one.
pub fn header_line(sample: &[Row], options: &PairOptions, are_sounds: bool) -> Option<usize> {
    let first = sample.iter().position(|row| row.filled().count() > 1)?;
    find_header(sample, first, options, are_sounds, &mut Vec::new()).map(|at| sample[at].line)
}

impl Columns {
    /// Works them out from the first rows, and adds what was assumed to `notes`.
    pub fn detect(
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
        if let Some(title) = title
            && header.is_none()
        {
            notes.push(format!("line {} has one cell, so it is taken for a title", title.line));
        }

        let width = widest(sample);
        let asked = |wanted: &Option<String>| {
            wanted.as_deref().map(|name| resolve_column(name, header, width)).transpose()
        };
        let guess = |notes: &mut Vec<String>| {
            let named = header.and_then(|header| named_columns(header, are_sounds));
            named.map_or_else(|| likeliest_columns(body, header, are_sounds, notes), Ok)
        };
        let words = match (asked(&options.a_column)?, asked(&options.b_column)?) {
            (Some(a), Some(b)) => [a, b],
            (None, None) => guess(notes)?,
            (a, b) => {
                let [first, second] = guess(&mut Vec::new())
                    .map_err(|_| Error::usage("name both columns (--a-column, --b-column)"))?;
                // The column that is not named keeps its guess, unless the other has taken it.
                let spare_first = if b == Some(first) { second } else { first };
                let spare_second = if a == Some(second) { first } else { second };
                [a.unwrap_or(spare_first), b.unwrap_or(spare_second)]
            }
        };

        Ok(Self {
            header_line: header.or(title).map(|row| row.line),
            label: label_column(header, body, words),
            words,
            width: body.first().filter(|_| header.is_none()).map(Row::used_width),
        })
    }

    /// A row's two words, or why they cannot be read.
    pub fn words<'a>(&self, row: &'a Row, content: Content) -> Result<[&'a str; 2], String> {
        let words = self.words.map(|at| row.cell(at));
        // A speech recogniser may have heard nothing.
        let needed = if content == Content::Texts { &words[..1] } else { &words[..] };
        if needed.contains(&"") {
            return Err("a word is missing; give two words, or a label and two words".into());
        }
        // A word that holds the delimiter would shift the others.
        if let Some(width) = self.width.filter(|&width| row.used_width() > width) {
            return Err(format!(
                "{} columns, after lines with {width}; give the file a header",
                row.used_width()
            ));
        }
        words.iter().find_map(|word| spreadsheet::damage(word)).map_or(Ok(words), Err)
    }
}

/// The column that the header names as a label, or else the first one if it is left of both words.
fn label_column(header: Option<&Row>, body: &[Row], words: [usize; 2]) -> Option<usize> {
    let named = find_columns(header, LABEL_NAMES).find(|at| !words.contains(at));
    let first_filled = body.first().and_then(|row| row.filled().next()).map(|(at, _)| at);
    named.or(first_filled.filter(|&at| at < words[0].min(words[1])))
}

/// Chooses the two columns by what their cells hold. Of three columns of text, the first is a
/// label, unless just two hold transcriptions.
fn likeliest_columns(
    body: &[Row],
    header: Option<&Row>,
    are_sounds: bool,
    notes: &mut Vec<String>,
) -> Result<[usize; 2]> {
    let width = body.iter().map(Row::used_width).max().unwrap_or(0);
    let evidence: Vec<Evidence> = (0..width).map(|at| Evidence::of_column(body, at)).collect();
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
                "several columns could have the words ({first_row}); head two of them “a” and “b”, \
                 or name them (--a-column, --b-column)"
            )));
        }
    };

    if header.is_some() || chosen != [1, 2] || filled.len() > 3 {
        let [a, b] = chosen.map(|at| at + 1);
        notes.push(format!(
            "the words are read from columns {a} and {b}; to change that, name them \
             (--a-column, --b-column)"
        ));
    }
    Ok(chosen)
}
