//! The numbers that tell a spelling's entries apart: `LEAD(2)`, `read [1]`, `bow¹`, `wind_1`.
//!
//! One in brackets is always that. Any other may be a tone, or part of a word such as `mp3`, so it
//! is taken off only where the file's other rows bear that out.

use super::{evidence::sounds_like, layout::Layout};
use crate::read::{row::Row, table::Table};
use foldhash::{HashMap, HashSet};
use paronym_core::{export::counted, ipa::marks};
use unicode_normalization::UnicodeNormalization;

const RAISED: &str = "¹²³⁴⁵⁶⁷⁸⁹";
const LOWERED: &str = "₁₂₃₄₅₆₇₈₉";
/// A longer run of numbers counts items, as in `stimulus_1` to `stimulus_40`.
const MOST_ENTRIES: usize = 6;
/// With more numbered spellings than this, numbers are how the language is written.
const MOST_SPELLINGS: usize = 20_000;
/// In bytes. It bounds the memory that the search takes.
const LONGEST_WORD: usize = 100;

/// The spelling without a number in brackets, such as `(2)`.
pub fn without_variant_number(word: &str) -> &str {
    let numbered = match word.as_bytes().last() {
        Some(b')') => word[..word.len() - 1].rsplit_once('('),
        Some(b']') => word[..word.len() - 1].rsplit_once('['),
        _ => None,
    };

    let is_variant =
        |(stem, number): &(&str, &str)| !stem.trim().is_empty() && number.parse::<u8>().is_ok();
    numbered.filter(is_variant).map_or(word, |(stem, _)| stem.trim_end())
}

/// Gives a word its number back, where a line such as `read [1] ɹid` was cut at its first space.
pub fn rejoin_number(row: &mut Row) {
    if let [b'(', b'1'..=b'9', b')', b' ', ..] | [b'[', b'1'..=b'9', b']', b' ', ..] =
        row.cell(1).as_bytes()
    {
        let (number, sounds) = row.cell(1).split_at("(1)".len());
        let cells = [format!("{}{number}", row.cell(0)), sounds.trim_start().to_owned()];
        row.cells.splice(..2, cells.map(Into::into));
    }
}

/// The spelling and the number of a word such as `bow¹`, `wind_1`, `tear#2` or `lead2`.
pub fn split_number(word: &str) -> Option<(&str, usize)> {
    let last = word.chars().next_back().filter(|last| last.is_numeric())?;
    let number_in = |digits: &str| digits.chars().position(|digit| digit == last);
    let number = 1 + ["123456789", RAISED, LOWERED].into_iter().find_map(number_in)?;

    let before = &word[..word.len() - last.len_utf8()];
    let spelling = before.strip_suffix(['_', '#', ' ']).unwrap_or(before);
    // `B1` and `mp3` are words.
    let fewest_letters = if last.is_ascii() && spelling == before { 3 } else { 1 };
    let is_spelling = spelling.chars().count() >= fewest_letters
        && spelling.starts_with(char::is_alphabetic)
        && !spelling.contains(char::is_numeric);
    (is_spelling && word.len() <= LONGEST_WORD).then_some((spelling, number))
}

/// A row that may be one of a spelling's entries.
struct Entry {
    /// A row with no number counts as 1.
    number: usize,
    /// The start of its transcription.
    ipa: String,
}

/// Which of a file's numbered words are entries of one spelling.
pub struct Homographs {
    spellings: HashSet<String>,
    /// What was assumed.
    pub notes: Vec<String>,
}

impl Homographs {
    /// Goes through the whole table, so call it only once a numbered word has come up.
    pub fn find(table: &Table, layout: &Layout) -> Self {
        let mut spellings = HashSet::default();
        let mut merged = None;
        let mut kept = None;
        let mut groups: Vec<_> = numbered_groups(table, layout).into_iter().collect();
        groups.sort_by_key(|(_, group)| group.line);
        // Tones skip numbers, so where most spellings do, the rest are runs by chance.
        let runs = groups.iter().filter(|(_, group)| group.is_a_run()).count();
        let are_mostly_runs = 2 * runs >= groups.len();

        for (spelling, group) in groups {
            if !group.is_a_run() || group.entries.iter().any(|entry| has_tones(&entry.ipa)) {
                continue;
            }
            if are_mostly_runs && group.sounds_like_one_word(&spelling) {
                merged.get_or_insert((group.line, group.example));
                spellings.insert(spelling);
            } else {
                kept.get_or_insert((group.line, group.example));
            }
        }

        let count = counted(spellings.len(), "spelling");
        let merged = merged.map(|(line, word)| {
            format!(
                "line {line}: the number of “{word}” is taken to tell one spelling's entries \
                 apart, and is left out ({count}); if they are different words, mark them with \
                 letters instead"
            )
        });
        let kept = kept.map(|(line, word)| {
            format!(
                "line {line}: the number of “{word}” is read as part of the word; if it tells \
                 one spelling's entries apart, put it in parentheses"
            )
        });
        Self { spellings, notes: merged.into_iter().chain(kept).collect() }
    }

    /// Whether the numbers after this spelling are to be left out.
    pub fn has(&self, spelling: &str) -> bool {
        self.spellings.contains(spelling)
    }
}

/// The rows that are one spelling but for their numbers.
struct Group {
    /// The line and the word of the first that has a number.
    line: usize,
    example: String,
    entries: Vec<Entry>,
}

impl Group {
    fn add(&mut self, number: usize, ipa: &str) {
        if self.entries.iter().all(|entry| entry.number != number) {
            self.entries.push(Entry { number, ipa: format!("{ipa:.40}") });
        }
    }

    /// Whether its numbers are 1, 2 and so on, and few.
    fn is_a_run(&self) -> bool {
        let count = self.entries.len();
        (2..=MOST_ENTRIES).contains(&count)
            && self.entries.iter().all(|entry| entry.number <= count)
    }

    /// Whether its rows sound alike, unlike `item_1` and `item_2`, and their numbers are silent,
    /// unlike those of `Apollo 1` and `Apollo 2`.
    fn sounds_like_one_word(&self, spelling: &str) -> bool {
        let is_short = |entry: &Entry| {
            let is_sound =
                |&c: &char| c.is_alphabetic() && !marks::is_modifier(c) && !marks::is_stress(c);
            entry.ipa.chars().filter(is_sound).count() <= spelling.chars().count() + 1
        };
        let mut numbered = self.entries.iter().filter(|entry| entry.number > 1);
        let first = &self.entries[0].ipa;
        let are_alike = self.entries[1..].iter().all(|entry| sounds_like(first, &entry.ipa));
        let are_as_spelt = self.entries.iter().all(|entry| sounds_like(spelling, &entry.ipa));
        // No one numbers items with raised digits.
        let is_raised = !self.example.ends_with(|c: char| c.is_ascii_digit());
        (is_raised || are_alike || are_as_spelt) && numbered.any(is_short)
    }
}

/// The numbered rows by their spelling, each with the row that has no number.
fn numbered_groups(table: &Table, layout: &Layout) -> HashMap<String, Group> {
    let mut groups = HashMap::<String, Group>::default();
    let Some(column) = layout.word else { return groups };
    let body = || table.entries().filter(|row| Some(row.line) > layout.header_line);
    let add = |group: &mut Group, number: usize, row: &Row| {
        if let Ok(ipa) = layout.sounds.to_ipa(layout.transcription(row)) {
            group.add(number, &ipa);
        }
    };

    for row in body() {
        let word = row.cell(column);
        let Some((spelling, number)) = split_number(word) else { continue };
        if groups.len() > MOST_SPELLINGS {
            return HashMap::default();
        }
        let new = || Group { line: row.line, example: word.to_owned(), entries: Vec::new() };
        add(groups.entry(spelling.to_owned()).or_insert_with(new), number, &row);
    }
    for row in body() {
        if let Some(group) = groups.get_mut(row.cell(column)) {
            add(group, 1, &row);
        }
    }
    groups
}

/// Whether a transcription marks tone, by letters, digits or accents.
fn has_tones(ipa: &str) -> bool {
    let is_accent = |c| matches!(c, '\u{300}'..='\u{302}' | '\u{304}' | '\u{30c}');
    ipa.nfd().any(|c| c.is_ascii_digit() || marks::is_tone(c) || is_accent(c))
}
