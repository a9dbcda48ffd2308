//! Splits IPA transcriptions into segments: base letters with their diacritics.

pub mod chart;
pub mod marks;
mod mend;
mod multigraphs;
mod pieces;
mod variants;

pub use multigraphs::Multigraphs;

use crate::limits;
use mend::Placed;
use pieces::{Kind, Piece};
use std::fmt;
use unicode_normalization::UnicodeNormalization;

/// Characters in all the readings of one transcription together.
const READ_CHARACTERS: usize = 1 << 15;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub multigraphs: Multigraphs,
    /// Makes each stress mark a segment.
    pub keep_stress: bool,
    /// Keeps word breaks as `_`, and the marks `.`, `+`, `_` and `#`, for secondary alignment.
    pub keep_breaks: bool,
    /// Whether spaces separate ready-made segments. By default they do, except between brackets.
    pub segmented: Option<bool>,
}

/// The segments of each variant of a transcription. A variant is never empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Segmented {
    pub variants: Vec<Vec<String>>,
    pub warnings: Vec<Warning>,
}

impl Segmented {
    pub fn into_first(self) -> Vec<String> {
        self.variants.into_iter().next().unwrap_or_default()
    }
}

/// A character that was not read as plain IPA.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Warning {
    pub symbol: char,
    /// Counts characters of the input, from 1.
    pub position: usize,
    pub reason: &'static str,
}

impl Warning {
    fn at(placed: Placed, reason: &'static str) -> Self {
        Self { symbol: placed.c, position: placed.position, reason }
    }

    fn unknown(placed: Placed) -> Self {
        Self::at(placed, "is not an IPA symbol; it is kept as a segment")
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { symbol, position, reason } = self;
        let carrier =
            if *symbol == marks::TIE || marks::is_combining(*symbol) { "◌" } else { "" };
        write!(
            formatter,
            "“{carrier}{symbol}” (U+{:04X}) at position {position} {reason}",
            *symbol as u32
        )
    }
}

/// ```
/// let segmented = paronym_core::ipa::segment("/p(ə)ˈtʃɑ̃/", &Default::default());
/// assert_eq!(segmented.variants, [vec!["p", "ə", "t͡ʃ", "ɑ̃"], vec!["p", "t͡ʃ", "ɑ̃"]]);
/// ```
pub fn segment(text: &str, options: &Options) -> Segmented {
    let mended = mend::mend(text);
    let variants = variants::split(&mended);
    let spaced = variants.iter().any(variants::Variant::is_spaced);
    let mut result = Segmented::default();
    // Each optional sound doubles the work, so a long text gets fewer readings.
    let most_readings = (READ_CHARACTERS / mended.len().max(1)).min(limits::VARIANTS);
    'variants: for variant in variants {
        let ready_made = options.segmented.unwrap_or(spaced && !variant.bracketed);
        for reading in variants::readings(variant.text, most_readings, &mut result.warnings) {
            let pieces = pieces::gather(&reading, ready_made, &mut result.warnings);
            let segments = join(&pieces, ready_made, options);
            if segments.is_empty() || result.variants.contains(&segments) {
                continue;
            }
            if result.variants.len() == limits::VARIANTS {
                let reason = "starts a variant past the limit of 256; the rest are left out";
                result.warnings.push(Warning::at(variant.text[0], reason));
                break 'variants;
            }
            result.variants.push(segments);
        }
    }
    result.warnings.sort_by_key(|warning| warning.position);
    result.warnings.dedup();
    result
}

/// Whether a word is given as a transcription, between slashes or brackets, not as a spelling.
pub fn is_transcription(text: &str) -> bool {
    text.trim_start().starts_with(|c| marks::closing_bracket(c).is_some())
}

fn join(mut pieces: &[Piece], ready_made: bool, options: &Options) -> Vec<String> {
    let mut segments = Vec::with_capacity(pieces.len());
    let is_prosody = |piece: &Piece| matches!(piece.kind, Kind::Stress | Kind::Break);
    while let Some(first) = pieces.first() {
        let (text, taken) = if first.kind == Kind::Break {
            one_break(pieces)
        } else if ready_made && !is_prosody(first) {
            let count =
                1 + pieces[1..].iter().take_while(|p| !p.detached && !is_prosody(p)).count();
            let token = &pieces[..count];
            let whole = || token.iter().map(Piece::text).collect();
            (options.multigraphs.exactly(token).unwrap_or_else(whole), count)
        } else {
            options.multigraphs.longest(pieces).unwrap_or_else(|| (first.text(), 1))
        };
        pieces = &pieces[taken..];
        let keep = match first.kind {
            Kind::Stress => options.keep_stress,
            Kind::Break => options.keep_breaks && !segments.is_empty() && !pieces.is_empty(),
            _ => true,
        };
        if keep {
            let is_composed = text.chars().all(|c| c < '\u{300}');
            segments.push(if is_composed { text } else { text.nfc().collect() });
        }
    }
    segments
}

/// The one mark that stands for the run of breaks at the start, and the length of that run.
/// In `a + b` it is the plus, not a space beside it.
fn one_break(pieces: &[Piece]) -> (String, usize) {
    let length = pieces.iter().take_while(|piece| piece.kind == Kind::Break).count();
    let run = &pieces[..length];
    let written = run.iter().find(|piece| piece.base == "+" || piece.base == "#");
    (written.unwrap_or(&run[length - 1]).text(), length)
}
