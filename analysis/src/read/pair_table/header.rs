//! Finds the row that names the columns of a table of pairs.

use super::options::PairOptions;
use crate::read::{
    columns::{column_name, has_asked_name},
    lexicon::{Evidence, heads_numbers, is_capitalised, is_transcribed, sounds_like},
    numbers::is_number,
    row::Row,
    table::Table,
};

/// How far down a header may stand.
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

/// Whether a row near the top names two columns of words.
pub fn has_header(table: &Table) -> bool {
    table.entries().take(HEADER_DEPTH).any(|row| named_columns(&row, true).is_some())
}

/// How well a sheet of a workbook serves as a table of pairs.
pub fn fit(sheet: &Table) -> u8 {
    let top = || sheet.entries().take(50);
    let has_two_texts = |row: &Row| row.filled().filter(|(_, cell)| !is_number(cell)).count() > 1;
    let is_mostly_pairs = 2 * top().filter(has_two_texts).count() > top().count();
    2 * u8::from(has_header(sheet)) + u8::from(is_mostly_pairs)
}

/// The header's place in the sample, with a note if that is a guess. `first` is the first row with
/// two cells.
pub fn find_header(
    sample: &[Row],
    first: usize,
    options: &PairOptions,
    are_sounds: bool,
    notes: &mut Vec<String>,
) -> Option<usize> {
    let named = named_header(sample, first, options, are_sounds);
    match options.batch_header {
        Some(false) => return None,
        Some(true) => return named.or(Some(first)),
        None if named.is_some() && are_sounds => return named,
        None => {}
    }

    let at = named.unwrap_or(first);
    let row = &sample[at];
    let below = &sample[at + 1..];
    let line = row.line;
    let cells = row.excerpt();

    let is_plain = !row.filled().any(|(_, cell)| is_transcribed(cell) || is_number(cell));
    if named.is_some() || is_plain && (heads_numbers(row, below) || is_capitalised(row, below)) {
        notes.push(format!(
            "line {line} ({cells:.60}) is taken for a header; if it is a pair, say so \
             (--batch-header no)"
        ));
        return Some(at);
    }
    if is_plain && are_sounds && stands_above_sounds(row, below) {
        notes.push(format!(
            "line {line} ({cells:.60}) is read as a pair; if it names the columns, say so \
             (--batch-header yes)"
        ));
    }
    None
}

/// The first row with the name that the user gave, or with two known names. Below the `first` full
/// row, only titles may stand above it.
fn named_header(
    sample: &[Row],
    first: usize,
    options: &PairOptions,
    are_sounds: bool,
) -> Option<usize> {
    let is_phrase = |cell: &str| cell.contains(' ') && cell.split(' ').any(|word| word.len() > 3);
    let is_title = |row: &&Row| row.filled().count() == 1 || is_phrase(row.cell(0));
    let titles = sample.iter().take(HEADER_DEPTH).take_while(is_title).count();

    let asked = options.a_column.as_deref();
    let mut candidates = sample.iter().take(titles.max(first) + 1);
    candidates
        .position(|row| has_asked_name(row, asked) || named_columns(row, are_sounds).is_some())
}

/// Whether a row is above two columns of IPA, and is not two similar words itself.
fn stands_above_sounds(row: &Row, below: &[Row]) -> bool {
    let is_a_pair = row.filled().count() == 2 && sounds_like(row.cell(0), row.cell(1));
    let is_above_sounds = |&(at, _): &(usize, &str)| Evidence::of_column(below, at).phonetic > 0.8;
    !is_a_pair && row.filled().filter(is_above_sounds).count() > 1
}

/// The two columns that a header names. Where it has both sounds and spellings, `are_sounds`
/// chooses.
pub fn named_columns(header: &Row, are_sounds: bool) -> Option<[usize; 2]> {
    // `column_name` drops leading digits, which here may be the name itself.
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
    let has_two_cells = header.filled().count() == 2;
    stems.into_iter().flatten().find_map(|stem| {
        // Bare numbers are a header only if they are the whole row.
        let takes_numbers = !stem.is_empty() || has_two_cells;
        let mut sides = SIDES.iter().filter(|[a, _]| *a != "1" || takes_numbers);
        sides
            .find_map(|[a, b]| Some([side_column(&names, stem, a)?, side_column(&names, stem, b)?]))
    })
}

/// The column whose name is `side`, with `stem` before or after it.
fn side_column(names: &[String], stem: &str, side: &str) -> Option<usize> {
    names.iter().position(|name| {
        name.strip_prefix(stem) == Some(side) || name.strip_suffix(stem) == Some(side)
    })
}
