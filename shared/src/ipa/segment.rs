//! Runs the steps of segmentation, and does the last: joining pieces into segments.

use super::{
    Multigraphs, Warning,
    chart::Letter,
    marks, mend,
    pieces::{self, Kind, Piece},
    variants,
};
use crate::{limits, normal_forms::NormalForms};

/// The most characters in all the readings of one transcription together.
const READ_CHARACTERS: usize = 1 << 15;

/// What counts as a segment. By default, stress marks and breaks are dropped.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    /// The runs of letters that are one segment even with no tie bar.
    pub multigraphs: Multigraphs,
    /// Makes each stress mark a segment.
    pub keep_stress: bool,
    /// Keeps word breaks as `_`, and the marks `.`, `+`, `_` and `#`, for secondary alignment.
    pub keep_breaks: bool,
    /// Whether spaces separate ready-made segments. By default they do, except between brackets.
    pub segmented: Option<bool>,
}

impl Options {
    /// These options for words that are to be scored. Secondary alignment needs to see the breaks,
    /// so they are kept if they were already, or if `secondary` is on.
    pub fn for_scoring(&self, secondary: bool) -> Options {
        Options { keep_breaks: self.keep_breaks || secondary, ..self.clone() }
    }

    /// The default options, for text in which spaces separate ready-made segments.
    pub(crate) fn ready_made() -> Self {
        Self { segmented: Some(true), ..Self::default() }
    }
}

impl Multigraphs {
    /// Reads a list such as `tʃ,dʒ,aɪ`. Consonants are joined by a tie bar and vowels without one.
    pub fn parse(list: &str) -> Self {
        let plain = Options { multigraphs: Self::of_segments([]), ..Options::default() };
        let mut joined = Vec::new();
        for entry in list.split([',', ' ']) {
            let letters = segment(entry, &plain).into_first();
            let has_vowel = entry.nfd().filter_map(Letter::of).any(Letter::is_vowel);
            joined.push(letters.join(if has_vowel { "" } else { "\u{361}" }));
        }
        Self::of_segments(joined.iter().map(String::as_str))
    }
}

/// The segments of each variant of a transcription. A variant is never empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Segmented {
    /// Each distinct way to say it, in the order written, with optional sounds kept first.
    pub variants: Vec<Vec<String>>,
    /// The characters that were in doubt, by position.
    pub warnings: Vec<Warning>,
}

impl Segmented {
    /// The segments of the first variant, or none if the text had no sounds.
    pub fn into_first(self) -> Vec<String> {
        self.variants.into_iter().next().unwrap_or_default()
    }
}

/// Splits a transcription into segments. It never fails: what is not IPA gets a warning.
///
/// ```
/// let segmented = paronym_core::ipa::segment("/p(ə)ˈtʃɑ̃/", &Default::default());
/// assert_eq!(segmented.variants, [vec!["p", "ə", "t͡ʃ", "ɑ̃"], vec!["p", "t͡ʃ", "ɑ̃"]]);
/// ```
pub fn segment(text: &str, options: &Options) -> Segmented {
    let mut result = Segmented::default();
    let mended = variants::without_remarks(mend::mend(text), &mut result.warnings);
    let mut variants = variants::split(&mended);
    if options.segmented != Some(true) {
        variants::drop_labels(&mut variants, &mut result.warnings);
    }
    let spaced = variants.iter().any(variants::Variant::is_spaced);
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

/// Joins pieces into segments in NFC, and drops the stress marks and breaks that are not kept.
fn join(mut pieces: &[Piece], ready_made: bool, options: &Options) -> Vec<String> {
    let mut segments = Vec::with_capacity(pieces.len());
    while let Some(first) = pieces.first() {
        let (text, taken) = if first.kind == Kind::Break {
            one_break(pieces)
        } else if ready_made && !first.is_prosody() {
            one_token(pieces, &options.multigraphs)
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

/// The ready-made segment at the start, which runs to the next space, stress mark or break, and
/// how many pieces it takes.
fn one_token(pieces: &[Piece], multigraphs: &Multigraphs) -> (String, usize) {
    let attached = pieces[1..].iter().take_while(|piece| !piece.detached && !piece.is_prosody());
    let token = &pieces[..1 + attached.count()];
    let as_written = || token.iter().map(Piece::text).collect();
    (multigraphs.exactly(token).unwrap_or_else(as_written), token.len())
}

/// The one mark that stands for the run of breaks at the start, and the length of that run.
/// In `a + b` it is the plus, not a space beside it.
fn one_break(pieces: &[Piece]) -> (String, usize) {
    let length = pieces.iter().take_while(|piece| piece.kind == Kind::Break).count();
    let run = &pieces[..length];
    let written = run.iter().find(|piece| piece.base == "+" || piece.base == "#");
    (written.unwrap_or(&run[length - 1]).text(), length)
}
