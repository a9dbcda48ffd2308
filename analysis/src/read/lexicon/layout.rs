//! Which columns of a lexicon hold what, and whether a row fits that.

use super::{notation::Notation, sounds::Sounds};
use crate::read::{row::Row, spreadsheet};
use paronym_core::{limits, wire::ColumnReport};

/// How a lexicon is laid out. Columns count from 0.
#[derive(Debug, Default)]
pub struct Layout {
    /// The name of the format, for the report.
    pub format: &'static str,
    /// Rows up to this line are the header and what stands above it.
    pub header_line: Option<usize>,
    /// The header's number of cells, in delimited text. A longer row had a delimiter within a cell.
    pub most_cells: Option<usize>,
    /// The column of spellings, or `None` where a transcription is its own spelling.
    pub word: Option<usize>,
    /// The column of sounds, in any notation.
    pub ipa: usize,
    /// Whether the header or the user named that column.
    pub ipa_is_named: bool,
    /// Whether the sounds are each row's last cell. The Montreal Forced Aligner puts numbers before
    /// them, in some rows or in all.
    pub ipa_is_last: bool,
    /// The columns whose mean is the frequency.
    pub frequencies: Vec<usize>,
    pub lemma: Option<usize>,
    pub pos: Option<usize>,
    pub sounds: Sounds,
    /// Whether the spellings are in capitals, as CMUdict's are.
    pub words_are_capitals: bool,
    pub columns: Vec<ColumnReport>,
    /// What was assumed.
    pub notes: Vec<String>,
}

impl Layout {
    /// The cell that has a row's sounds.
    pub fn transcription<'a>(&self, row: &'a Row) -> &'a str {
        match row.filled().next_back() {
            Some((column, last)) if self.ipa_is_last && Some(column) != self.word => last,
            _ => row.cell(self.ipa),
        }
    }

    /// Why a row cannot be an entry.
    pub fn fault(&self, row: &Row, word: &str, transcription: &str) -> Option<String> {
        let header_name = self.columns[self.ipa].name.as_deref();
        let overflows = self.most_cells.is_some_and(|most| row.filled().any(|(at, _)| at >= most));
        let is_missing = marks_missing(transcription)
            && matches!(self.sounds.notation, Notation::Ipa | Notation::Xsampa);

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
            _ if marks_noise(word, transcription) => {
                return Some(format!("“{transcription}” marks noise, not a word"));
            }
            _ if is_missing => {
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
}

/// Whether a cell is what people and programs write where they have no transcription.
pub fn marks_missing(cell: &str) -> bool {
    ["NA", "N/A", "n/a", "#N/A", "NULL", "NaN", "-", "–", "—", "?"].contains(&cell)
}

/// Whether a row is a speech recogniser's entry for noise or silence, such as `<unk> spn`.
fn marks_noise(word: &str, transcription: &str) -> bool {
    let is_code = ["spn", "nsn", "sil"].iter().any(|code| transcription.eq_ignore_ascii_case(code));
    is_code && (transcription == "spn" || word.starts_with(['<', '[', '!', '{']))
}
