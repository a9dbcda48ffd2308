//! A word that a user asked about, with its sounds.

use super::nodes::Corpus;
use crate::{Error, Result};
use paronym_core::{ipa, limits, wire::Query};

/// A spelling of a corpus or a transcription, cut into segments.
#[derive(Clone, Debug, Default)]
pub struct Word {
    /// The spelling as the corpus has it, or `None` if IPA was given.
    pub spelling: Option<String>,
    /// Its sounds, each in IPA.
    pub segments: Vec<String>,
    /// The node with these sounds, or `None` for a made-up word.
    pub node: Option<usize>,
    /// The segment at which its last stressed syllable starts, where that is marked.
    pub stress: Option<usize>,
    /// The nodes of all the spelling's pronunciations.
    pub pronunciations: Vec<usize>,
    /// What the user should know, such as that another pronunciation was passed over.
    pub warnings: Vec<String>,
}

impl Word {
    /// The first variant of a transcription.
    pub fn transcribed(text: &str, options: &ipa::Options) -> Result<Self> {
        if text.len() > limits::WORD_BYTES {
            return Err(Error::input(format!(
                "the word is far over the limit of {} segments",
                limits::SEGMENTS
            )));
        }

        let segmented = ipa::segment(text, options);
        let shown: String = text.chars().take(40).collect();
        let listed = segmented.warnings.iter().take(20);
        let mut warnings: Vec<String> =
            listed.map(|warning| format!("{shown}: {warning}")).collect();
        if segmented.variants.len() > 1 {
            warnings.push(format!(
                "{shown} has {} variants; the first is used",
                segmented.variants.len()
            ));
        }

        let segments = segmented.into_first();
        if segments.len() > limits::SEGMENTS {
            let count = segments.len();
            let most = limits::SEGMENTS;
            return Err(Error::input(format!(
                "the word has {count} segments, and the limit is {most}"
            )));
        }

        let stress = last_stress(text, options, segments.len());
        Ok(Self { segments, stress, warnings, ..Self::default() })
    }

    /// The spelling, or else the IPA between slashes.
    pub fn label(&self) -> String {
        self.spelling.clone().unwrap_or_else(|| format!("/{}/", self.segments.concat()))
    }

    /// The word as a reply shows it. `corpus` must be the one that it was found in.
    pub fn view(&self, corpus: &Corpus) -> Query {
        Query {
            word: self.spelling.clone(),
            ipa: self.segments.concat(),
            segments: self.segments.clone(),
            node: self.node.map(|node| corpus.view(node)),
            pronunciations: self.pronunciations.iter().map(|&node| corpus.ipa(node)).collect(),
            warnings: self.warnings.clone(),
        }
    }
}

/// Where the last stressed syllable starts among a text's `length` segments, which may lack the
/// marks of stress. It counts back from the end, since no mark follows the last.
fn last_stress(text: &str, options: &ipa::Options, length: usize) -> Option<usize> {
    let with_stress = ipa::Options { keep_stress: true, ..options.clone() };
    let stressed = ipa::segment(text, &with_stress).into_first();
    let mark = stressed.iter().rposition(|segment| segment.starts_with(ipa::marks::is_stress))?;
    let after_mark = stressed.len() - mark - 1;
    Some(length.saturating_sub(after_mark))
}
