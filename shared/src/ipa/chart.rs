//! The letters of the IPA chart, with the Sinological ones, by how they are articulated.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    Stop,
    Implosive,
    Click,
    Affricate,
    Fricative,
    LateralFricative,
    Nasal,
    Trill,
    Tap,
    Lateral,
    Approximant,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letter {
    Consonant {
        place: Place,
        manner: Manner,
        voiced: bool,
        rounded: bool,
    },
    /// `height` runs from 0 (close) to 6 (open), and `backness` from 0 (front) to 4 (back).
    Vowel {
        height: u8,
        backness: u8,
        rounded: bool,
    },
}

use {Manner::*, Place::*};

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
    pub fn of(letter: char) -> Option<Self> {
        static CHART: std::sync::LazyLock<Vec<(char, Letter)>> = std::sync::LazyLock::new(chart);
        CHART.binary_search_by_key(&letter, |&(c, _)| c).ok().map(|index| CHART[index].1)
    }

    pub fn is_vowel(self) -> bool {
        matches!(self, Self::Vowel { .. })
    }

    pub(super) fn has_manner(self, manners: &[Manner]) -> bool {
        matches!(self, Self::Consonant { manner, .. } if manners.contains(&manner))
    }
}

fn chart() -> Vec<(char, Letter)> {
    let mut chart = Vec::new();
    for &(manner, voiceless, voiced) in CONSONANTS {
        for (row, voiced) in [(voiceless, false), (voiced, true)] {
            chart.extend(row.chars().zip(PLACES).map(|(c, place)| {
                (c, Letter::Consonant { place, manner, voiced, rounded: "wʍɥ".contains(c) })
            }));
        }
    }
    for &(height, unrounded, rounded) in VOWELS {
        for (row, rounded) in [(unrounded, false), (rounded, true)] {
            let cells = row.chars().zip(0..);
            chart.extend(
                cells.map(|(c, backness)| (c, Letter::Vowel { height, backness, rounded })),
            );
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
