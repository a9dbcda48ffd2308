//! Turns the cells of a word list into forms with their segments.

use super::{
    cell::{Splitter, is_missing, refers_elsewhere},
    doubts::{Doubt, Doubts},
    options::ComparativeOptions,
    segmenter::{Form, Segmenter, tokens_as_ipa},
};
use crate::read::{
    lexicon::{Declared, Evidence, Notation, Sounds},
    spreadsheet,
};
use paronym_core::limits;

/// Bytes in a cell that is to be split. The time to match its brackets grows with the square.
const LONGEST_CELL: usize = 4096;

const DEFAULT_SEPARATORS: &str = ",;/~";

const SPELLING_NOTE: &str = "the words seem to be in ordinary spelling, so each letter is taken \
    for a sound; IPA gives better sets. List any letters that are one sound, such as ng \
    (--multigraphs)";

pub struct Transcriber {
    splitter: Splitter,
    segmenter: Segmenter,
    /// How the forms write their sounds.
    of_forms: Sounds,
    /// How the column of ready-made segments does.
    of_tokens: Sounds,
    is_spelling: bool,
    doubts: Doubts,
}

impl Transcriber {
    /// Learns from samples of the cells of forms, which may have a `heading`, and of segments.
    pub fn new(
        forms: &[&str],
        heading: Option<&str>,
        tokens: &[&str],
        options: &ComparativeOptions,
    ) -> Self {
        let separators = options.separators.as_deref().unwrap_or(DEFAULT_SEPARATORS);
        let is_sound = |cell: &&&str| check(cell, LONGEST_CELL).is_ok() && !is_missing(cell);
        let cells = || forms.iter().filter(is_sound);
        let mut splitter = Splitter {
            separators: if separators == "none" { String::new() } else { separators.to_owned() },
            is_segmented: false,
            brackets_hold_sounds: 2 * cells().filter(|cell| cell.contains('[')).count()
                > cells().count(),
        };
        let split: Vec<String> = cells().flat_map(|cell| splitter.forms(cell)).collect();
        let split: Vec<&str> = split.iter().map(String::as_str).collect();

        let declared = Declared {
            notation: options.notation,
            segmented: options.segmented,
            name: heading,
            flag: "--notation",
            segmented_flag: "--segmented no",
        };
        let mut of_forms = Sounds::detect(&split, declared);
        let is_spelling = of_forms.notation == Notation::Ipa
            && !of_forms.segmented
            && options.notation.is_none()
            && options.multigraphs.is_none()
            && split.len() >= 20
            && Evidence::of(split.iter().copied()).phonetic < 0.02;
        // Capitals are no sign of an unknown notation here, since spellings are read too.
        of_forms.notes.retain(|note| !is_spelling || !note.contains("--notation"));

        splitter.is_segmented = of_forms.segmented;
        if of_forms.notation == Notation::Xsampa && options.separators.is_none() {
            splitter.separators.retain(|mark| mark != '~');
        }

        let is_spaced = tokens.iter().any(|cell| cell.contains(' '));
        let segmented = options.segmented.or(is_spaced.then_some(true));
        // LingPy, EDICTOR and CLDF all keep their segments in IPA, though some may be capitals.
        let notation = options.notation.or(Some(Notation::Ipa));
        Self {
            splitter,
            segmenter: Segmenter::new(options.multigraphs.as_deref()),
            of_forms,
            of_tokens: Sounds::detect(tokens, Declared { notation, segmented, ..declared }),
            is_spelling,
            doubts: Doubts::default(),
        }
    }

    /// The forms of a cell and of the `tokens` beside it, or why they cannot be read. There are
    /// none if the word is missing.
    pub fn forms(&mut self, cell: &str, tokens: &str, line: usize) -> Result<Vec<Form>, String> {
        self.doubts.line = line;
        let forms = match is_missing(tokens) {
            true => self.forms_of_cell(cell)?,
            false => self.forms_of_tokens(cell, tokens)?,
        };
        if forms.len() > 1 {
            self.doubts.add(Doubt::SeveralForms, if cell.is_empty() { tokens } else { cell });
        }
        Ok(forms)
    }

    /// What was assumed and what was doubtful, in all the cells so far.
    pub fn notes(&self) -> impl Iterator<Item = String> {
        let of_notation = self.of_forms.notes.iter().chain(&self.of_tokens.notes).cloned();
        let of_spelling = self.is_spelling.then(|| SPELLING_NOTE.to_owned());
        of_notation.chain(of_spelling).chain(self.doubts.notes())
    }

    fn forms_of_cell(&mut self, cell: &str) -> Result<Vec<Form>, String> {
        if is_missing(cell) {
            if cell.contains(char::is_alphanumeric) {
                self.doubts.add(Doubt::Missing, cell);
            }
            return Ok(Vec::new());
        }
        check(cell, LONGEST_CELL)?;
        if refers_elsewhere(cell) {
            return Err(format!("“{cell:.40}” refers to another entry; write the form itself"));
        }

        let written = self.splitter.forms(cell);
        if written.is_empty() {
            return Err(format!("“{cell:.40}” is only a remark; write a form without parentheses"));
        }
        let letters = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).count();
        if written.iter().map(|form| letters(form)).sum::<usize>() < letters(cell) {
            self.doubts.add(Doubt::Remark, cell);
        }
        let form = |form: &String| self.segmenter.form(form, &self.of_forms, &mut self.doubts);
        written.iter().map(form).collect()
    }

    fn forms_of_tokens(&mut self, cell: &str, tokens: &str) -> Result<Vec<Form>, String> {
        check(tokens, limits::WORD_BYTES)?;
        let ipa = tokens_as_ipa(tokens, &self.of_tokens)?;

        let mut forms = Vec::new();
        for text in ipa.split([',', ';']).filter(|text| !is_missing(text.trim())) {
            forms.push(match self.of_tokens.segmented {
                true => self.segmenter.tokens(text, &mut self.doubts)?,
                false => self.segmenter.form(text.trim(), &Sounds::default(), &mut self.doubts)?,
            });
        }

        let written = match forms.len() {
            _ if cell.is_empty() => Vec::new(),
            2.. if cell.len() <= LONGEST_CELL => self.splitter.forms(cell),
            _ => vec![cell.to_owned()],
        };
        if written.len() == forms.len() {
            forms.iter_mut().zip(written).for_each(|(form, written)| form.written = written);
        }
        Ok(forms)
    }
}

/// Refuses a cell that is too long, or that a spreadsheet has made into something else.
fn check(cell: &str, most_bytes: usize) -> Result<(), String> {
    if cell.len() > most_bytes {
        return Err(format!("“{cell:.20}…” is longer than {most_bytes} bytes"));
    }
    if ["TRUE", "FALSE"].contains(&cell) {
        return Err(format!(
            "{cell} is a truth value, which a spreadsheet makes of words such as vrai; format the \
             column as text before filling it"
        ));
    }
    spreadsheet::damage(cell).map_or(Ok(()), Err)
}
