//! The letters of the IPA chart, with the Sinological ones, by how they are articulated.

use std::sync::LazyLock;
use {Manner::*, Place::*};

/// Where a consonant is made, from the lips back to the glottis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    /// With both lips, as p.
    Bilabial,
    /// With the lower lip on the upper teeth, as f.
    Labiodental,
    /// With the tongue at the teeth, as θ.
    Dental,
    /// At the ridge behind the teeth, as t.
    Alveolar,
    /// Just behind that ridge, as ʃ.
    Postalveolar,
    /// With the tip of the tongue curled back, as ʈ.
    Retroflex,
    /// Behind the ridge, with the tongue raised to the palate, as ɕ.
    AlveoloPalatal,
    /// At the hard palate, as ç.
    Palatal,
    /// At the soft palate, as k.
    Velar,
    /// At the uvula, as q.
    Uvular,
    /// In the pharynx or at the epiglottis, as ħ.
    Pharyngeal,
    /// At the vocal folds, as h.
    Glottal,
}

/// How a consonant obstructs the air.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    /// A full closure, as p.
    Stop,
    /// A closure with the air drawn inwards, as ɓ.
    Implosive,
    /// A closure released by suction, as ǃ.
    Click,
    /// A stop released into a fricative, as t͡s. No single letter has this manner.
    Affricate,
    /// A narrowing that makes friction, as s.
    Fricative,
    /// Friction at the sides of the tongue, as ɬ.
    LateralFricative,
    /// A closure with the air passing through the nose, as m.
    Nasal,
    /// Repeated closures, as r.
    Trill,
    /// One brief closure, as ɾ.
    Tap,
    /// The air passes freely at the sides of the tongue, as l.
    Lateral,
    /// A narrowing with no friction, as j.
    Approximant,
}

/// The articulation that a letter stands for, before any diacritic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letter {
    /// A cell of the consonant chart.
    Consonant {
        /// Where it is made.
        place: Place,
        /// How it obstructs the air.
        manner: Manner,
        /// Whether the vocal folds vibrate.
        voiced: bool,
        /// Whether the lips are rounded too, as in w, ʍ and ɥ.
        rounded: bool,
    },
    /// A point of the vowel chart.
    Vowel {
        /// From 0 (close) to 6 (open).
        height: u8,
        /// From 0 (front) to 4 (back).
        backness: u8,
        /// Whether the lips are rounded.
        rounded: bool,
    },
}

/// Each manner's voiceless and voiced letters, in the order of [`PLACES`]. A dot is an empty cell.
const CONSONANTS: &[(Manner, &str, &str)] = &[
    (Stop, "pȹ.t.ʈȶckqʡʔ", "bȸ.d.ɖȡɟɡɢ.."),
    (Implosive, "ƥ..ƭ...ƈƙʠ..", "ɓ..ɗ.ᶑ.ʄɠʛ.."),
    (Click, "ʘ.ǀǁǃ..ǂ....", "............"),
    (Fricative, "ɸfθsʃʂɕçxχħh", "βvðzʒʐʑʝɣʁʕɦ"),
    (Fricative, "........ɧ.ʜ.", "..........ʢ."),
    (LateralFricative, "...ɬ.ꞎ......", "...ɮ........"),
    (Nasal, "............", "mɱ.n.ɳȵɲŋɴ.."),
    (Trill, "............", "ʙ..r.....ʀ.."),
    (Tap, "............", ".ⱱ.ɾɺɽ......"),
    (Lateral, "............", "..ɫl.ɭȴʎʟ..."),
    (Approximant, "........ʍ...", ".ʋ.ɹ.ɻ.jɰ..."),
    (Approximant, "............", ".......ɥw..."),
];

/// The columns of [`CONSONANTS`].
const PLACES: [Place; 12] = [
    Bilabial,
    Labiodental,
    Dental,
    Alveolar,
    Postalveolar,
    Retroflex,
    AlveoloPalatal,
    Palatal,
    Velar,
    Uvular,
    Pharyngeal,
    Glottal,
];

/// Each height's unrounded and rounded letters, from front to back.
const VOWELS: &[(u8, &str, &str)] = &[
    (0, "iɿɨʅɯ", "yʮʉʯu"),
    (1, ".ɪᵻ..", ".ʏᵿʊ."),
    (2, "e.ɘ.ɤ", "ø.ɵ.o"),
    (3, "ᴇ.ə..", "....ꭥ"),
    (3, "..ɚ..", "....."),
    (4, "ɛ.ɜ.ʌ", "œ.ɞ.ɔ"),
    (4, "..ɝ..", "....."),
    (5, "æ.ɐ..", "....."),
    (6, "a.ᴀ.ɑ", "ɶ...ɒ"),
];

impl Letter {
    /// Looks a character up. `None` if it is not a letter of the chart.
    pub fn of(letter: char) -> Option<Self> {
        static CHART: LazyLock<Vec<(char, Letter)>> = LazyLock::new(chart);
        let index = CHART.binary_search_by_key(&letter, |&(c, _)| c).ok()?;
        Some(CHART[index].1)
    }

    /// Whether it is on the vowel chart. Glides such as j are not.
    pub fn is_vowel(self) -> bool {
        matches!(self, Self::Vowel { .. })
    }

    pub(super) fn has_manner(self, manners: &[Manner]) -> bool {
        matches!(self, Self::Consonant { manner, .. } if manners.contains(&manner))
    }
}

/// Every letter with its articulation, sorted by character.
fn chart() -> Vec<(char, Letter)> {
    let mut chart = Vec::new();
    for &(manner, voiceless, voiced) in CONSONANTS {
        for (row, voiced) in [(voiceless, false), (voiced, true)] {
            for (c, place) in row.chars().zip(PLACES) {
                let rounded = "wʍɥ".contains(c);
                chart.push((c, Letter::Consonant { place, manner, voiced, rounded }));
            }
        }
    }
    for &(height, unrounded, rounded) in VOWELS {
        for (row, rounded) in [(unrounded, false), (rounded, true)] {
            for (c, backness) in row.chars().zip(0..) {
                chart.push((c, Letter::Vowel { height, backness, rounded }));
            }
        }
    }

    chart.retain(|&(c, _)| c != '.');
    chart.sort_unstable_by_key(|&(c, _)| c);
    chart
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_whole_and_no_letter_has_two_cells() {
        assert!(
            CONSONANTS.iter().all(|(_, a, b)| [a, b].iter().all(|row| row.chars().count() == 12))
        );
        assert!(VOWELS.iter().all(|(_, a, b)| [a, b].iter().all(|row| row.chars().count() == 5)));
        assert!(chart().windows(2).all(|pair| pair[0].0 != pair[1].0));
        assert!(('a'..='z').all(|c| c == 'g' || Letter::of(c).is_some()));
    }
}
