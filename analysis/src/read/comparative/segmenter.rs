//! Cuts one form into segments, as word lists have them: with `+` and `_`, and with no stress marks
//! or syllable dots.

use super::doubts::{Doubt, Doubts};
use crate::read::lexicon::{Notation, Sounds, with_plain_breaks};
use paronym_core::{
    case,
    ipa::{self, Multigraphs, chart::Letter},
    limits,
};

/// One form of a cell, and its sounds.
pub struct Form {
    pub written: String,
    pub segments: Vec<String>,
    /// What to write for the segments, with spaces between.
    pub tokens: String,
}

pub struct Segmenter {
    for_words: ipa::Options,
    for_tokens: ipa::Options,
}

impl Segmenter {
    pub fn new(multigraphs: Option<&str>) -> Self {
        let multigraphs = multigraphs.map(Multigraphs::parse).unwrap_or_default();
        let for_words = ipa::Options {
            multigraphs,
            keep_breaks: true,
            segmented: Some(false),
            ..ipa::Options::default()
        };
        Self { for_words, for_tokens: ipa::Options { segmented: Some(true), ..Default::default() } }
    }

    /// A form as its column writes it, or why it cannot be read.
    pub fn form(
        &self,
        written: &str,
        sounds: &Sounds,
        doubts: &mut Doubts,
    ) -> Result<Form, String> {
        let bare = match sounds.notation {
            Notation::Ipa => without_signs(written, doubts),
            _ => written,
        };
        let mut form = if sounds.segmented || has_only_single_sounds(bare) {
            self.tokens(&tokens_as_ipa(bare, sounds)?, doubts)?
        } else {
            self.word(&sounds.to_ipa(bare)?, doubts)?
        };
        written.clone_into(&mut form.written);
        Ok(form)
    }

    /// A form from ready-made segments in IPA, each of which stays as it is written.
    pub fn tokens(&self, text: &str, doubts: &mut Doubts) -> Result<Form, String> {
        let mut tokens = Vec::new();
        let mut segments = Vec::new();
        for token in text.split_whitespace() {
            match self.sound(token, doubts) {
                Some(sound) => {
                    tokens.push(token);
                    segments.push(sound);
                }
                None => doubts.add(Doubt::SilentToken, token),
            }
        }
        check(text, &segments)?;
        Ok(Form { written: segments.concat(), segments, tokens: tokens.join(" ") })
    }

    /// The segment that a token stands for. Of `h₂/x`, that is the part after the slash.
    fn sound(&self, token: &str, doubts: &mut Doubts) -> Option<String> {
        let sound = match token.rsplit('/').next().unwrap_or(token) {
            "+" | "◦" => "+".to_owned(),
            "~" => "~".to_owned(),
            "_" | "#" => "_".to_owned(),
            sound => {
                let segmented = ipa::segment(sound, &self.for_tokens);
                if !is_of_alignment(sound) {
                    doubts.add_warnings(&segmented.warnings);
                }
                segmented.into_first().concat()
            }
        };
        (!sound.is_empty() && !is_of_alignment(&sound)).then_some(sound)
    }

    /// A form whose segments are yet to be found. Of optional sounds, all are kept.
    fn word(&self, ipa: &str, doubts: &mut Doubts) -> Result<Form, String> {
        if ipa.contains('\'') {
            doubts.add(Doubt::Apostrophe, ipa);
        }
        // The cell is split already, so nothing that is left may start another variant.
        let plain = with_glottal_stops(&case::lower(ipa), doubts)
            .replace(['(', ')', '[', ']', '{', '}', '⟨', '⟩'], "")
            .replace([',', ';', '/', '\\', '|'], " ")
            .replace(" ~ ", " ");
        let segmented = ipa::segment(&with_plain_breaks(plain.into()), &self.for_words);

        let mut segments = segmented.variants.into_iter().next().unwrap_or_default();
        segments.retain(|segment| segment != "." && !is_of_alignment(segment));
        for segment in segments.iter_mut().filter(|segment| *segment == "#") {
            "_".clone_into(segment);
        }
        check(ipa, &segments)?;
        doubts.add_warnings(&segmented.warnings);
        Ok(Form { written: ipa.to_owned(), tokens: segments.join(" "), segments })
    }
}

/// A cell of ready-made segments as IPA. Slashes and gaps stay, where it is in IPA already.
pub fn tokens_as_ipa(cell: &str, sounds: &Sounds) -> Result<String, String> {
    let is_spaced_ipa = sounds.notation == Notation::Ipa && cell.contains(' ');
    let is_enclosed = ipa::is_transcription(cell);
    if is_spaced_ipa && cell.contains(['/', '-']) && !is_enclosed {
        return Ok(cell.to_owned());
    }
    let ipa = sounds.to_ipa(cell)?;
    Ok(if is_enclosed { ipa.trim_matches(['/', '[', ']']) } else { &ipa }.to_owned())
}

/// The form without the signs of a reconstruction, a doubt or a quotation round it.
fn without_signs<'a>(form: &'a str, doubts: &mut Doubts) -> &'a str {
    if form.starts_with('?') || form.ends_with('?') {
        doubts.add(Doubt::QuestionMark, form);
    }
    let form = form.trim_start_matches(['*', '†', '?', '"', '“', ' ']);
    form.trim_end_matches(['*', '†', '?', '!', '"', '”', '…', ' '])
}

/// The form with ʔ for each ʻokina. After a consonant, the same sign is an old way to write ʰ.
fn with_glottal_stops(form: &str, doubts: &mut Doubts) -> String {
    let follows_consonant = |at: usize| {
        let before = form[..at].chars().next_back().and_then(Letter::of);
        before.is_some_and(|letter| !letter.is_vowel())
    };
    let read = |(at, c): (usize, char)| if c == 'ʻ' && !follows_consonant(at) { 'ʔ' } else { c };
    let mended: String = form.char_indices().map(read).collect();
    if mended != form {
        doubts.add(Doubt::Okina, form);
    }
    mended
}

/// Whether it is like `h a n t`, in a table whose other forms have no such spaces.
fn has_only_single_sounds(form: &str) -> bool {
    let is_letter = |c: &char| c.is_alphabetic() && !ipa::marks::is_modifier(*c);
    let is_single = |token: &str| token.chars().filter(is_letter).count() <= 1;
    form.split(' ').count() > 2 && form.split(' ').all(is_single)
}

/// Whether it is a gap, or one of the parentheses round columns that EDICTOR is to pass over.
fn is_of_alignment(token: &str) -> bool {
    ["-", "(", ")"].contains(&token)
}

fn check(text: &str, segments: &[String]) -> Result<(), String> {
    if segments.len() > limits::SEGMENTS {
        return Err(format!("“{text:.20}…” has more than {} segments", limits::SEGMENTS));
    }
    if !segments.iter().any(|segment| segment.contains(char::is_alphabetic)) {
        return Err(format!("“{text:.40}” has no sounds"));
    }
    Ok(())
}
