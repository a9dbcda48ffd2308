//! Finds a lexicon's header row, and knows what its columns are called.

use super::evidence::{Evidence, has_spaced_sounds, looks_phonetic};
use crate::input::{Row, column_name, find_column, is_number};
use paronym_core::wire::ReadOptions;

/// In order of preference.
pub const IPA_NAMES: &[&str] = &[
    "tokens",
    "segments",
    "ipa",
    "phon",
    "ipatranscription",
    "transcription",
    "phonetictranscription",
    "pronunciation",
    "pronunciations",
    "prononciation",
    "pron",
    "phonology",
    "phonemes",
    "phones",
    "phonetic",
    "phonetics",
    "phonetique",
    "phonemic",
    "sounds",
    "aussprache",
    "arpabet",
];
pub const WORD_NAMES: &[&str] = &[
    "word",
    "words",
    "spelling",
    "orthography",
    "ortho",
    "orth",
    "mot",
    "wort",
    "palabra",
    "headword",
    "stimulus",
    "form",
    "counterpart",
    "value",
    "item",
    "entry",
    "token",
    "concept",
    "gloss",
];
const FREQUENCY_NAMES: &[&str] = &["frequency", "freq", "frequence", "count", "subtlwf", "haufigkeit"];
pub const LEMMA_NAMES: &[&str] = &["lemma", "lemme"];
pub const POS_NAMES: &[&str] = &["pos", "partofspeech", "cgram", "wordclass", "upos"];

/// How far down a header may stand, below titles and notes.
pub const HEADER_DEPTH: usize = 20;

pub fn find_header<'a, 'b>(top: &'a [Row<'b>], options: &ReadOptions) -> Option<&'a Row<'b>> {
    let is_data = |row: &Row| row.filled().any(|(_, cell)| is_transcribed(cell));
    let names = |row: &Row, given: &Option<String>, known| {
        let given = given.as_deref().filter(|name| name.parse::<usize>().is_err()).map(column_name);
        given.is_some_and(|name| find_column(row, &[&name]).is_some()) || find_column(row, known).is_some()
    };
    let names_ipa = |row: &Row| names(row, &options.ipa_column, IPA_NAMES);
    let names_word = |row: &Row| names(row, &options.word_column, WORD_NAMES);
    let mut candidates = top.iter().take(HEADER_DEPTH).take_while(|row| !is_data(row));
    let widest = top.iter().map(|row| row.filled().count()).max().unwrap_or(0);
    let first = top.iter().position(|row| row.filled().count() >= widest.min(2))?;
    let named = candidates.find(|row| names_ipa(row) && (names_word(row) || row.line == top[first].line));

    // An unknown header shows itself by lacking what the cells below it have.
    let (row, below) = (&top[first], &top[first + 1..]);
    let stands_out = row.filled().any(|(at, cell)| {
        let column = Evidence::of(below.iter().map(|row| row.cell(at)));
        let capitalised = cell.contains(char::is_uppercase) && column.phonetic > 0.5 && column.clean > 0.9;
        let unspaced = column.segmented && column.phonetic > 0.8 && cell.len() > 3 && cell != "spn";
        column.numbers > 0.9 && at > 0 && !is_number(cell)
            || column.bracketed > 0.9
            || capitalised
            || unspaced
    });
    match options.header {
        Some(false) => None,
        Some(true) => named.or(Some(row)),
        None => named.or((!is_data(row) && (stands_out || is_word_list_header(row))).then_some(row)),
    }
}

fn is_word_list_header(row: &Row) -> bool {
    find_column(row, &WORD_NAMES[..5]).is_some() && row.filled().all(|(_, cell)| !is_number(cell))
}

fn is_transcribed(cell: &str) -> bool {
    looks_phonetic(cell)
        || has_spaced_sounds(cell)
        || Evidence::of([cell].into_iter()).arpabet > 0.0 && cell.contains(' ')
}

pub fn frequency_columns(header: &Row) -> Vec<usize> {
    let lexique: Vec<usize> =
        ["freqfilms2", "freqlivres"].iter().filter_map(|name| find_column(header, &[name])).collect();
    // Logarithms cannot be summed over homophones.
    let is_count = |name: String| {
        name.contains("freq") && !["log", "lg", "zipf"].iter().any(|scale| name.contains(scale))
    };
    let named = find_column(header, FREQUENCY_NAMES)
        .or(header.cells.iter().position(|cell| is_count(column_name(cell))));
    if lexique.is_empty() { named.into_iter().collect() } else { lexique }
}
