//! How a column writes its sounds: in which notation, and with what between the segments.
//! Lexicons, lists of words and files of pairs all read their transcriptions through this.

use super::{
    evidence::{Evidence, most_sounds_in_a_token, share},
    notation::{Notation, without_place},
};
use crate::read::{columns::column_name, decode::before_garbling};
use paronym_core::ipa::{self, chart::Letter};
use std::borrow::Cow;
use unicode_normalization::UnicodeNormalization;

/// What people put between segments in place of a space, with its name.
const SEPARATORS: [(char, &str); 6] = [
    ('.', "dots"),
    (',', "commas"),
    ('-', "hyphens"),
    ('_', "underscores"),
    ('|', "bars"),
    ('·', "dots"),
];

/// What the user or the header says of a column.
#[derive(Clone, Copy, Default)]
pub struct Declared<'a> {
    pub notation: Option<Notation>,
    pub segmented: Option<bool>,
    /// Its cell in the header.
    pub name: Option<&'a str>,
    /// The flag that sets its notation, for notes.
    pub flag: &'a str,
    /// The flag that says that it has no ready-made segments, for notes.
    pub segmented_flag: &'a str,
}

/// How to read the cells of one column as IPA.
#[derive(Clone, Debug, Default)]
pub struct Sounds {
    pub notation: Notation,
    /// Whether [`Sounds::to_ipa`] gives ready-made segments with spaces between.
    pub segmented: bool,
    /// What stands between segments in place of a space.
    separator: Option<char>,
    /// Whether each sound ends in `_B`, `_I`, `_E` or `_S`, as Kaldi marks its place in the word.
    has_places: bool,
    /// What was assumed, and what is doubtful.
    pub notes: Vec<String>,
}

impl Sounds {
    /// Works out what was not declared, from a sample of the column's cells.
    pub fn detect(cells: &[&str], declared: Declared) -> Self {
        let filled: Vec<&str> =
            cells.iter().copied().filter(|cell| (1..=4096).contains(&cell.len())).collect();
        let has_places =
            share(&filled, |cell| cell.split(' ').all(|token| without_place(token) != token)) > 0.8;
        let mut sounds = Self { has_places, ..Self::default() };

        let bare: Vec<Cow<str>> = filled.iter().map(|cell| sounds.bare(cell)).collect();
        let bare: Vec<&str> = bare.iter().map(AsRef::as_ref).collect();
        sounds.notation = declared.notation.unwrap_or_else(|| guess_notation(&bare, declared.name));
        if declared.notation.is_none() {
            sounds.notes.extend(notation_note(sounds.notation, &bare, declared));
        }

        sounds.notes.extend(garbling_note(&filled));

        let converted: Vec<Cow<str>> =
            bare.iter().filter_map(|cell| sounds.notation.to_ipa(cell).ok()).collect();
        let converted: Vec<&str> = converted.iter().map(AsRef::as_ref).collect();
        let separator =
            SEPARATORS.into_iter().find(|&(mark, _)| separates_segments(mark, &converted));
        if let Some((mark, name)) = separator.filter(|_| declared.segmented != Some(false)) {
            sounds.separator = Some(mark);
            sounds.notes.push(format!(
                "every sound stands between {name}, so these are taken to separate segments; if \
                 they do not, say so ({})",
                declared.segmented_flag
            ));
        }

        sounds.segmented = match sounds.notation {
            _ if sounds.separator.is_some() => true,
            Notation::Arpabet => true,
            Notation::Lexique => false,
            Notation::Ipa | Notation::Xsampa => {
                declared.segmented.unwrap_or_else(|| Evidence::of(converted.into_iter()).segmented)
            }
        };
        sounds
    }

    /// The cell as IPA, or why it cannot be read.
    pub fn to_ipa<'a>(&self, cell: &'a str) -> Result<Cow<'a, str>, String> {
        let mut ipa = match self.bare(cell) {
            Cow::Borrowed(bare) => self.notation.to_ipa(bare)?,
            Cow::Owned(bare) => self.notation.to_ipa(&bare)?.into_owned().into(),
        };
        if let Some(separator) = self.separator {
            ipa = spaced(&ipa, separator).into();
        }

        if self.segmented && ipa.contains(['/', '-']) && !ipa::is_transcription(&ipa) {
            // CLDF writes `source/sound` where it corrects a segment, and an alignment `-` for a
            // gap. A row of nothing but gaps keeps them, or its word would be lost.
            let has_only_gaps = ipa.split_whitespace().all(|token| token == "-");
            let sounds = ipa.split(' ').filter_map(|token| token.rsplit('/').next());
            ipa = sounds
                .filter(|sound| has_only_gaps || *sound != "-")
                .collect::<Vec<_>>()
                .join(" ")
                .into();
        }
        Ok(ipa)
    }

    /// The cell without what a program has put round its sounds.
    fn bare<'a>(&self, cell: &'a str) -> Cow<'a, str> {
        if self.has_places {
            return cell.split(' ').map(without_place).collect::<Vec<_>>().join(" ").into();
        }
        without_list_marks(cell)
    }
}

/// Rewrites a list as Python prints it, `['k', 'æ', 't']`, as its items with commas between. In a
/// list of lists, each inner one is a pronunciation.
fn without_list_marks(cell: &str) -> Cow<'_, str> {
    let is_quoted = |text: &str| {
        ['\'', '"']
            .iter()
            .any(|&quote| text.len() > 2 && text.starts_with(quote) && text.ends_with(quote))
    };
    if !cell.starts_with('[') || !cell.ends_with(']') || !is_quoted(cell.trim_matches(['[', ']'])) {
        return cell.into();
    }

    let joint = if cell.starts_with("[[") { " " } else { ", " };
    let items = |list: &str| {
        let items = list.split(',').map(|item| item.trim_matches(['[', ']', ' ', '\'', '"']));
        items.collect::<Vec<_>>().join(joint)
    };
    cell.split("],").map(items).collect::<Vec<_>>().join(", ").into()
}

fn guess_notation(cells: &[&str], name: Option<&str>) -> Notation {
    let name = name.map(column_name).unwrap_or_default();
    let evidence = Evidence::of(cells.iter().copied());
    let is_coded =
        evidence.lexique >= 0.9 && evidence.lexique > evidence.clean && evidence.phonetic == 0.0;
    let has_french_signs = cells.iter().any(|cell| cell.contains(['§', '°']));

    if evidence.is_arpabet() || name.contains("arpa") && evidence.arpabet > 0.0 {
        Notation::Arpabet
    } else if is_coded && (name == "phon" || has_french_signs) {
        Notation::Lexique
    } else if evidence.is_xsampa() || name.contains("sampa") && share(cells, str::is_ascii) > 0.9 {
        Notation::Xsampa
    } else {
        Notation::Ipa
    }
}

/// A note for the user if the notation is a guess among the codes in ASCII, which are much alike.
fn notation_note(notation: Notation, cells: &[&str], declared: Declared) -> Option<String> {
    let Declared { name, flag, .. } = declared;
    let is_named = |part: &str| name.is_some_and(|name| column_name(name).contains(part));
    let is_in_small_letters = || share(cells, |cell| cell.starts_with(char::is_lowercase)) > 0.5;
    let code = match notation {
        Notation::Ipa => return unknown_notation_note(cells, flag),
        Notation::Xsampa if !is_named("xsampa") => "X-SAMPA",
        Notation::Lexique if !is_named("phon") => "Lexique's code",
        Notation::Arpabet if is_in_small_letters() => "ARPAbet",
        _ => return None,
    };

    let example = cells.iter().find_map(|cell| {
        let ipa = notation.to_ipa(cell).ok().filter(|ipa| ipa != cell)?;
        Some(format!(", so that “{cell:.40}” is /{:.40}/", ipa.trim()))
    });
    let example = example.unwrap_or_default();
    Some(format!(
        "the sounds are read as {code}{example}; if they are in another notation, name it ({flag})"
    ))
}

/// A note for the user if cells that are read as IPA look like some code in ASCII.
fn unknown_notation_note(cells: &[&str], flag: &str) -> Option<String> {
    let odd = cells.iter().find(|cell| is_odd_for_ipa(cell))?;
    let is_unknown = share(cells, str::is_ascii) > 0.9 && share(cells, is_odd_for_ipa) >= 0.1;
    is_unknown.then(|| {
        format!(
            "the notation is unknown: “{odd:.40}” is read as IPA, but does not look like it; \
             name the notation ({flag}), or rewrite the sounds in IPA"
        )
    })
}

/// Says so if some of the cells were garbled on their way through another program.
pub fn garbling_note(cells: &[&str]) -> Option<String> {
    let (cell, before) = cells.iter().find_map(|cell| Some((cell, before_garbling(cell)?)))?;
    Some(format!(
        "“{cell:.40}” is “{before:.40}”, garbled: the file was opened in the wrong encoding and \
         saved again. Use the original, or import that as UTF-8"
    ))
}

/// IPA that is typed in ASCII has no capitals or signs, and a colon only after a sound.
fn is_odd_for_ipa(cell: &str) -> bool {
    let has_stray_colon = cell.starts_with(':') || cell.contains("::") || cell.contains(" :");
    cell.is_ascii()
        && (has_stray_colon
            || cell.contains(|c: char| c.is_ascii_uppercase() || "@$%&*=^<>!\"`".contains(c)))
}

/// Whether every sound stands between two of these marks, as in `k.ai.t.a`, and unlike in `kai.ta`.
fn separates_segments(mark: char, cells: &[&str]) -> bool {
    if share(cells, |cell| cell.contains(mark)) < 0.5 {
        return false;
    }

    let tokens = cells.iter().flat_map(|cell| cell.split(mark)).map(str::trim);
    let tokens: Vec<&str> = tokens.filter(|token| token.contains(char::is_alphabetic)).collect();
    let has_no_vowel = |token: &str| !token.nfd().filter_map(Letter::of).any(Letter::is_vowel);
    share(&tokens, has_no_vowel) >= 0.2
        && share(&tokens, is_several_sounds) <= 0.05
        && share(&tokens, |token| spaced_parts(token) > 1) <= 0.2
}

/// Whether a token is too much for one segment: a syllable, or a long run of letters.
fn is_several_sounds(token: &str) -> bool {
    let without_glides = token.nfd().filter(|c| !"jwɥ".contains(*c));
    let letters: Vec<Letter> = without_glides.filter_map(Letter::of).collect();
    let is_syllable = letters.windows(2).any(|pair| !pair[0].is_vowel() && pair[1].is_vowel());
    is_syllable && !token.contains(' ') || letters.len() > 3 || spaced_parts(token) > 2
}

/// How many of the parts between a token's spaces have a sound.
fn spaced_parts(token: &str) -> usize {
    token.split(' ').filter(|part| most_sounds_in_a_token(part) > 0).count()
}

/// The text with spaces for its separators, and word breaks for its own spaces.
fn spaced(ipa: &str, separator: char) -> String {
    let word_break = if separator == ',' { " " } else { " _ " };
    let token = |token: &str| token.trim().replace(", ", ",").replace(' ', word_break);
    ipa.split(separator).map(token).collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The segments of the first cell.
    fn first(cells: &[&str]) -> String {
        let sounds = Sounds::detect(cells, Declared::default());
        let options = ipa::Options { segmented: Some(sounds.segmented), ..Default::default() };
        ipa::segment(&sounds.to_ipa(cells[0]).unwrap(), &options).into_first().join(" ")
    }

    #[test]
    fn any_mark_between_all_sounds_separates_segments() {
        for cells in [
            ["k.ai.ts.a", "k.a.t.a"],
            ["/k.ai.ts.a/", "/a.t.a m.i/"],
            ["k-ai-ts-a", "k-a-t-a"],
            ["k_ai_ts_a", "a_t"],
            ["k | ai | ts | a", "k | a"],
            ["['k', 'ai', 'ts', 'a']", "['a', 't']"],
            ["[['k', 'ai', 'ts', 'a'], ['k', 'a']]", "[['a', 't']]"],
            ["k_B ai_I ts_I a_E", "a_S"],
            ["k ai x/ts - ∅ a", "k a t a"],
        ] {
            assert_eq!(first(&cells), "k ai ts a", "{cells:?}");
        }
    }

    #[test]
    fn syllable_dots_and_variants_separate_none() {
        assert_eq!(first(&["kai.ta", "a.i.o", "s.ta"]), "k a i t a");
        assert_eq!(first(&["k ai . t a", "a . t a"]), "k ai t a");
        assert_eq!(first(&["kaɪt, kɪt", "pst, pʃt"]), "k a ɪ t");
    }
}
