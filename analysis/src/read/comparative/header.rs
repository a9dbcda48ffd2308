//! Finds the row that names the columns, below any title.

use super::headings::{CONCEPT, FORM, LANGUAGE, Names, Part, SEGMENTS};
use crate::{
    Error, Result,
    read::{lexicon::looks_phonetic, row::Row},
};

/// How far down a header may stand.
const HEADER_DEPTH: usize = 30;

/// The headings, with the line of the last row that is no data. `asked` is the user's line.
pub fn find<'a>(sample: &[Row<'a>], asked: Option<usize>) -> Result<Row<'a>> {
    let at = match asked {
        Some(0) => return Ok(absent(sample)),
        Some(line) => sample.iter().position(|row| row.line == line).ok_or_else(|| {
            Error::usage(format!("line {line} has no headings; give another (--header-line)"))
        })?,
        None => likeliest(sample).ok_or_else(|| {
            Error::input(
                "this is no word list, which needs at least three columns: a concept and two \
                 languages, or a language, a concept and a word. If the columns were not told \
                 apart, name what parts them (--delimiter)",
            )
        })?,
    };

    let mut pairs = sample[at.saturating_sub(1)..].windows(2).take(if at == 0 { 1 } else { 2 });
    let stacked = pairs.find(|rows| rows[0].filled().count() > 1 && has_subheadings(&rows[1]));
    Ok(stacked.map_or_else(|| sample[at].clone(), |rows| joined(&rows[0], &rows[1])))
}

/// What stands for the header of a table that has none.
pub fn absent<'a>(sample: &[Row]) -> Row<'a> {
    let width = sample.iter().map(Row::used_width).max().unwrap_or(0);
    Row { line: 0, cells: vec!["".into(); width] }
}

/// Whether a row names a column of languages, and one of concepts or of words.
pub fn names_long_columns(row: &Row) -> bool {
    let count = |names: Names| row.filled().filter(|(_, cell)| names.has(cell)).count();
    // `Language (north)` and `Language (south)` are two languages.
    let languages = row.filled().filter(|(_, cell)| LANGUAGE.has(cell) && cell.contains('('));
    count(LANGUAGE) > 0
        && languages.count() < 2
        && count(CONCEPT) + count(FORM) + count(SEGMENTS) > 0
}

/// Whether a row names a column of concepts, and has no transcriptions.
pub fn names_concepts(row: &Row) -> bool {
    row.filled().take(6).any(|(_, cell)| CONCEPT.has(cell)) && !holds_words(row)
}

/// Whether many of its cells are transcriptions. A language's name may have IPA's letters too, but
/// then it has a capital.
pub fn holds_words(row: &Row) -> bool {
    let is_word = |cell: &str| looks_phonetic(cell) && !cell.contains(char::is_uppercase);
    let words = row.filled().filter(|(_, cell)| is_word(cell)).count();
    words > 1 && 3 * words > row.filled().count()
}

/// The first row with known names, or else the first that is about as full as those below it.
fn likeliest(sample: &[Row]) -> Option<usize> {
    let top = &sample[..sample.len().min(HEADER_DEPTH)];
    let fullest = top.iter().map(|row| row.filled().count()).max().filter(|&cells| cells > 2)?;
    let is_full = |row: &Row| row.filled().count() >= (fullest / 2 + 1).min(fullest - 1).max(2);
    let first_full = top.iter().position(is_full)?;

    // Further down, `meaning` or `language` is one of the list's own concepts.
    let near = &top[..top.len().min(first_full + 3)];
    let is_named =
        |row: &Row| row.filled().count() > 2 && (names_long_columns(row) || names_concepts(row));
    near.iter().position(is_named).or(Some(first_full))
}

/// Whether it is like `Concept, spelling, IPA, spelling, IPA`, below the names of the languages.
fn has_subheadings(row: &Row) -> bool {
    let parts = row.filled().map(|(_, cell)| Part::named(cell));
    let parts: Vec<Option<Part>> = parts.skip_while(Option::is_none).collect();
    let own = parts.iter().take_while(|part| part.is_some()).count();
    let repeats = own > 1 && own + 1 >= parts.len() && parts[1..own].contains(&parts[0]);
    repeats && !names_long_columns(row)
}

/// One header from two rows. An upper heading also stands over the empty cells to its right.
fn joined<'a>(upper: &Row, lower: &Row) -> Row<'a> {
    let mut above = "";
    let heading = |at: usize| {
        let below = lower.cell(at);
        let is_part = Part::named(below).is_some();
        if !upper.cell(at).is_empty() || !is_part {
            above = upper.cell(at);
        }
        match (is_part, below) {
            (true, _) => format!("{above} {below}").trim().to_owned().into(),
            (false, "") => above.to_owned().into(),
            (false, _) => below.to_owned().into(),
        }
    };
    let width = upper.used_width().max(lower.used_width());
    Row { line: lower.line, cells: (0..width).map(heading).collect() }
}
