//! Reads a segment as articulations, from the chart and its diacritics. So any IPA segment can be
//! scored, even one that no training data had.

use crate::ipa::{
    chart::{Letter, Manner, Place},
    marks,
};
use crate::normal_forms::NormalForms;

/// A property that a diacritic or a second letter adds, in falling order of importance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quality {
    Syllabic,
    Nasalised,
    Diphthong,
    Rhotic,
    Palatalised,
    Labialised,
    Long,
    Aspirated,
    Glottalised,
    Backed,
    NonSyllabic,
}

/// How many qualities there are.
pub const QUALITIES: usize = Quality::NonSyllabic as usize + 1;

/// A set of qualities, with a bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Qualities(u16);

impl Qualities {
    pub fn has(self, quality: Quality) -> bool {
        self.0 >> quality as u16 & 1 == 1
    }

    fn add(&mut self, quality: Quality) {
        self.0 |= 1 << quality as u16;
    }

    /// Those that only one of the two has.
    pub fn contrast(self, other: Self) -> Self {
        Self(self.0 ^ other.0)
    }

    /// The number of each quality in the set, in order.
    pub fn indices(self) -> impl Iterator<Item = usize> {
        (0..QUALITIES).filter(move |index| self.0 >> index & 1 == 1)
    }
}

/// What a segment stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sound {
    /// `first` and `last` differ in a diphthong or a double articulation.
    Speech {
        first: Letter,
        last: Letter,
        qualities: Qualities,
    },
    /// The pitch at the start and at the end, from 1 to 5.
    Tone([u8; 2]),
    Break,
    Unknown,
}

impl Sound {
    pub fn of(segment: &str) -> Self {
        if segment.starts_with(marks::is_tone) {
            let mut pitches = segment.chars().filter_map(pitch);
            let start = pitches.next().unwrap_or(3);
            return Self::Tone([start, pitches.next_back().unwrap_or(start)]);
        }
        if segment.chars().all(marks::is_break) {
            return Self::Break;
        }

        let decomposed = segment.nfd().collect::<String>().replace("c\u{327}", "ç");
        let mut letters = Vec::new();
        let mut qualities = Qualities::default();
        for c in decomposed.chars().map(|c| c.to_ascii_lowercase()) {
            if let Some(letter) = Letter::of(if c == 'g' { 'ɡ' } else { c }) {
                letters.push(letter);
            } else if let Some(last) = letters.last_mut() {
                adjust(last, c);
            }
            if let Some(quality) = quality(c) {
                qualities.add(quality);
            }
        }
        Self::from_letters(letters, qualities).unwrap_or(Self::Unknown)
    }

    /// Reads the letters of one segment as one sound. `None` if there are none.
    fn from_letters(mut letters: Vec<Letter>, mut qualities: Qualities) -> Option<Self> {
        if letters.len() > 1 && letters.iter().any(|letter| letter.is_vowel()) {
            qualities.add(Quality::Diphthong);
            letters = letters.into_iter().filter_map(as_vowel).collect();
        }

        // A nasal before another consonant prenasalises it.
        if let [Letter::Consonant { manner: Manner::Nasal, .. }, _, ..] = letters[..] {
            qualities.add(Quality::Nasalised);
            letters.remove(0);
        }

        let mut first = *letters.first()?;
        let mut last = *letters.last()?;
        // A stop and a fricative make an affricate, at the fricative's place.
        if let Letter::Consonant { manner: Manner::Stop, voiced, .. } = first
            && let Letter::Consonant {
                manner: Manner::Fricative | Manner::LateralFricative,
                place,
                ..
            } = last
        {
            first = Letter::Consonant { place, manner: Manner::Affricate, voiced, rounded: false };
            last = first;
        }
        Some(Self::Speech { first, last, qualities })
    }

    pub fn qualities(self) -> Qualities {
        match self {
            Self::Speech { qualities, .. } => qualities,
            _ => Qualities::default(),
        }
    }
}

/// A vowel itself, or the vowel that a glide is the brief form of.
pub fn as_vowel(letter: Letter) -> Option<Letter> {
    let close = |backness, rounded| Some(Letter::Vowel { height: 0, backness, rounded });
    match letter {
        Letter::Vowel { .. } => Some(letter),
        Letter::Consonant {
            manner: Manner::Approximant, place: Place::Palatal, rounded, ..
        } => close(0, rounded),
        Letter::Consonant { manner: Manner::Approximant, place: Place::Velar, rounded, .. } => {
            close(4, rounded)
        }
        Letter::Consonant { .. } => None,
    }
}

/// The level of a tone number or tone letter, from 1 (low) to 5 (high).
fn pitch(c: char) -> Option<u8> {
    const SCALES: [&str; 3] = ["¹²³⁴⁵", "˩˨˧˦˥", "꜖꜕꜔꜓꜒"];
    let index = SCALES.iter().find_map(|scale| scale.chars().position(|mark| mark == c))?;
    Some(index as u8 + 1)
}

/// The quality that a character adds to its segment.
fn quality(c: char) -> Option<Quality> {
    Some(match c {
        '\u{329}' | '\u{30d}' => Quality::Syllabic,
        '\u{32f}' | '\u{311}' => Quality::NonSyllabic,
        _ if c == '\u{303}' || marks::is_nasal_modifier(c) => Quality::Nasalised,
        '˞' | 'ɚ' | 'ɝ' | 'ʳ' | 'ʴ' => Quality::Rhotic,
        'ʲ' | 'ᶣ' => Quality::Palatalised,
        'ʷ' => Quality::Labialised,
        _ if marks::is_length(c) => Quality::Long,
        'ʰ' | 'ʱ' | '\u{324}' => Quality::Aspirated,
        'ʼ' | 'ˀ' | '\u{330}' => Quality::Glottalised,
        'ˠ' | 'ˤ' | '\u{334}' | 'ɫ' => Quality::Backed,
        _ => return None,
    })
}

/// Moves a letter to the cell of the chart that a diacritic points to.
fn adjust(letter: &mut Letter, mark: char) {
    match letter {
        Letter::Consonant { place, manner, voiced, .. } => match (mark, *manner) {
            // Voiceless, and voiced.
            ('\u{325}' | '\u{30a}', _) => *voiced = false,
            ('\u{32c}', _) => *voiced = true,
            // Dental.
            ('\u{32a}', _) if *place == Place::Bilabial => *place = Place::Labiodental,
            // A dental s is still a sibilant, not θ.
            ('\u{32a}', Manner::Fricative) => {}
            ('\u{32a}', _) if *place == Place::Alveolar => *place = Place::Dental,
            // Retracted, lowered and raised.
            ('\u{320}', _) if *place == Place::Alveolar => *place = Place::Postalveolar,
            ('\u{31e}', Manner::Fricative) => *manner = Manner::Approximant,
            ('\u{31d}', Manner::Approximant) => *manner = Manner::Fricative,
            _ => {}
        },
        Letter::Vowel { height, backness, rounded } => match mark {
            // Raised, lowered, advanced and retracted.
            '\u{31d}' | '˔' => *height = height.saturating_sub(1),
            '\u{31e}' | '˕' => *height = (*height + 1).min(6),
            '\u{31f}' | '˖' => *backness = backness.saturating_sub(1),
            '\u{320}' | '˗' => *backness = (*backness + 1).min(4),
            // Centralised.
            '\u{308}' | '\u{33d}' => *backness = [1, 2, 2, 2, 3][usize::from(*backness)],
            // More and less rounded.
            '\u{339}' => *rounded = true,
            '\u{31c}' => *rounded = false,
            _ => {}
        },
    }
}
