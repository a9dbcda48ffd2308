//! The ways in which two sounds can differ under `heard`, and the weight of each.

use std::{fmt, sync::LazyLock};

crate::named_enum! {
    /// A way in which two sounds differ.
    Term {
        /// They are two different consonants.
        Consonant = "consonant",
        /// The distance of their places of articulation.
        Place = "place",
        /// The distance of their manners of articulation.
        Manner = "manner",
        /// Only one is voiced.
        Voice = "voice",
        /// Only one is a sibilant, as s or t͡ʃ.
        Sibilant = "sibilant",
        /// Only one has high-pitched noise: a sibilant, or the burst of t or d.
        Hiss = "hiss",
        /// The distance of the places of two sibilants.
        SibilantPlace = "sibilant-place",
        /// Only one is a nasal, a liquid or a glide.
        Sonorant = "sonorant",
        /// Only one is an approximant, as w or ɹ.
        Approximant = "approximant",
        /// Only one is a nasal.
        Nasal = "nasal",
        /// Only one is a lateral.
        Lateral = "lateral",
        /// Only one is made with the lips.
        Labial = "labial",
        /// Only one is made between the ridge behind the teeth and the soft palate, as ʃ or j.
        Palatal = "palatal",
        /// They are two different vowels.
        Vowel = "vowel",
        /// How far apart they start in height.
        Height = "height",
        /// How far apart they start in backness.
        Backness = "backness",
        /// Only one starts rounded.
        Rounding = "rounding",
        /// Only one ends rounded.
        FinalRounding = "final-rounding",
        /// Only one is a diphthong.
        Diphthong = "diphthong",
        /// Their distance, so far as they are full vowels and not weak ones such as ə and ɪ.
        Fullness = "fullness",
        /// Their distance, so far as they are open, and therefore loud.
        Openness = "openness",
    }
}

/// How many terms there are.
pub const TERMS: usize = Term::ALL.len();

/// A number for each term, in the order of [`Term::ALL`].
pub type Amounts = [f64; TERMS];

/// The weights that the example `fit_heard` wrote.
pub static FITTED: LazyLock<Weights> = LazyLock::new(|| {
    Weights::parse(include_str!("weights.txt")).expect("the fitted file has every term")
});

/// The listed amounts, and 0 for the other terms.
pub fn amounts(listed: &[(Term, f64)]) -> Amounts {
    let mut amounts = [0.0; TERMS];
    for &(term, amount) in listed {
        amounts[term as usize] = amount;
    }
    amounts
}

/// What each term adds to a distance, for each unit of its amount. None is negative.
#[derive(Clone, Debug, PartialEq)]
pub struct Weights(pub Amounts);

impl Weights {
    /// The weights before fitting. They are close to the `features` scheme.
    pub fn prior() -> Self {
        use Term::*;
        let weight = |term| match term {
            Consonant => 3.0,
            Vowel => 2.0,
            Voice | Sibilant | Sonorant | Approximant | Diphthong | Fullness => 1.0,
            Place | Manner | Height | Backness | Rounding | FinalRounding => 0.5,
            Hiss | SibilantPlace | Nasal | Lateral | Labial | Palatal | Openness => 0.0,
        };
        Self(std::array::from_fn(|index| weight(Term::ALL[index])))
    }

    /// From the text that `Display` writes. Lines that start with `#` are comments.
    fn parse(text: &str) -> Option<Self> {
        let mut lines = text.lines().filter(|line| !line.starts_with('#'));
        let mut weights = [0.0; TERMS];
        for (weight, name) in weights.iter_mut().zip(Term::NAMES) {
            *weight = lines.next()?.strip_prefix(name)?.trim().parse().ok()?;
        }
        Some(Self(weights))
    }

    pub(super) fn total(&self, amounts: &Amounts) -> f64 {
        self.0.iter().zip(amounts).map(|(weight, amount)| weight * amount).sum()
    }
}

impl fmt::Display for Weights {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (term, weight) in Term::ALL.iter().zip(self.0) {
            writeln!(formatter, "{term:16}{weight:.2}")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_fitted_file_has_every_term_and_no_negative_weight() {
        assert!(include_str!("weights.txt").ends_with(&FITTED.to_string()));
        assert!(FITTED.0.iter().all(|&weight| weight >= 0.0));
    }
}
