//! What is known of sounds before anything is learnt from a list.

use crate::Result;
use paronym_core::{
    Scoring, Symbol,
    scoring::{SchemeName, SoundClass},
};

/// The schemes that judge how unlike two sounds are, and what each point of theirs counts.
const SCHEMES: [(SchemeName, f32); 3] =
    [(SchemeName::Cognate, 0.025), (SchemeName::Features, 0.1), (SchemeName::Sca, 0.04)];
/// The least likeness of two sounds of one kind, since any may turn into any other.
const LEAST_LIKENESS: f32 = 0.005;
/// How often a glide or a laryngeal faces a gap in a cognate.
const WEAK_LOSS: f32 = 0.25;

/// Sounds of one kind take each other's places in a word, so chance is reckoned within a kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Consonant,
    Vowel,
    Tone,
}

/// How many kinds there are.
pub const KINDS: usize = 3;

impl Kind {
    /// An unknown symbol counts as a consonant.
    pub fn of(class: SoundClass) -> Self {
        match () {
            _ if class.is_vowel() => Self::Vowel,
            _ if class.is_tone() => Self::Tone,
            _ => Self::Consonant,
        }
    }

    /// What a difference between two such sounds counts. Vowels and tones change more freely.
    fn stability(self) -> f32 {
        [1.0, 0.8, 0.3][self as usize]
    }

    /// About the mean likeness of two such sounds that are picked by chance.
    pub fn usual_likeness(self) -> f32 {
        [0.12, 0.3, 0.6][self as usize]
    }

    /// About what such a sound scores when it faces its regular counterpart.
    pub fn full_score(self) -> f32 {
        [2.0, 1.2, 1.0][self as usize]
    }
}

/// How often a sound of this class faces a gap in a cognate.
pub fn usual_loss(class: SoundClass) -> f32 {
    if class.is_weak() { WEAK_LOSS } else { [0.08, 0.15, 0.1][Kind::of(class) as usize] }
}

/// How alike every two symbols of a list are: 1 for the same, and near 0 for the least alike.
pub struct Likeness {
    size: usize,
    cells: Vec<f32>,
}

impl Likeness {
    /// The most memory that it takes to make one for `size` symbols.
    pub fn bytes(size: usize) -> usize {
        3 * size * size * size_of::<f32>()
    }

    pub fn new(segments: &[String]) -> Result<Self> {
        let size = segments.len();
        let symbols = |cell: usize| [cell / size, cell % size];

        let mut cells = vec![0.0; size * size];
        for (scheme, weight) in SCHEMES {
            let scoring = Scoring::named(scheme);
            let table = scoring.model(segments)?.substitution;
            for (cell, difference) in cells.iter_mut().enumerate() {
                let [a, b] = symbols(cell);
                let shortfall = scoring.matched - table.score(a as Symbol, b as Symbol);
                *difference += weight * shortfall as f32;
            }
        }

        let kinds: Vec<Kind> =
            segments.iter().map(|segment| Kind::of(SoundClass::of(segment))).collect();
        for (cell, value) in cells.iter_mut().enumerate() {
            *value = match symbols(cell).map(|symbol| kinds[symbol]) {
                [a, b] if a == b => (-*value * a.stability()).exp() + LEAST_LIKENESS,
                _ => (-*value).exp(),
            };
        }
        Ok(Self { size, cells })
    }

    pub fn of(&self, a: Symbol, b: Symbol) -> f32 {
        self.cells[usize::from(a) * self.size + usize::from(b)]
    }
}
