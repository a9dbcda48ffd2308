//! The measures of a word: what each is called, and how it is defined.

use crate::named_enum;

named_enum! {
    /// A number that describes a word, and a column of `measures`.
    #[non_exhaustive]
    #[allow(missing_docs, reason = "`definition` says what each is")]
    Measure {
        Density = "density",
        Substitutions = "substitutions",
        Additions = "additions",
        Deletions = "deletions",
        MeanFrequency = "mean_frequency",
        LogFrequencySum = "log_frequency_sum",
        Pld20 = "pld20",
        Clustering = "clustering",
        Frequency = "frequency",
        Length = "length",
        PhoneProbability = "phone_probability",
        BiphoneProbability = "biphone_probability",
        BigramLogProbability = "bigram_log_probability",
        Syllables = "syllables",
        UniquenessPoint = "uniqueness_point",
        HigherFrequencyNeighbours = "higher_frequency_neighbours",
        SpellingDensity = "spelling_density",
        Old20 = "old20",
        Letters = "letters",
        SpellingFrequency = "spelling_frequency",
    }
}

impl Measure {
    /// Whether `measures` gives it without being asked.
    pub fn is_always_given(self) -> bool {
        self as usize <= Self::Length as usize
    }

    /// Whether it is a frequency, which is matched and drawn on a logarithmic scale.
    pub fn is_frequency(self) -> bool {
        matches!(self, Self::Frequency | Self::MeanFrequency | Self::SpellingFrequency)
    }

    /// Where a value lies along the axis of a plot.
    pub fn plotted(self, value: f64) -> f64 {
        if self.is_frequency() { value.ln_1p() } else { value }
    }

    /// Its name in plain words.
    pub fn label(self) -> &'static str {
        match self {
            Self::Density => "Neighbours",
            Self::Substitutions => "Sound changed",
            Self::Additions => "Sound added",
            Self::Deletions => "Sound dropped",
            Self::MeanFrequency => "Mean neighbour frequency",
            Self::LogFrequencySum => "Frequency-weighted neighbours",
            Self::Pld20 => "Distance to nearest 20",
            Self::Clustering => "Clustering",
            Self::Frequency => "Frequency, with homophones",
            Self::Length => "Length in sounds",
            Self::PhoneProbability => "How usual its sounds are",
            Self::BiphoneProbability => "How usual its sound pairs are",
            Self::BigramLogProbability => "Log probability of its sounds",
            Self::Syllables => "Syllables",
            Self::UniquenessPoint => "Uniqueness point",
            Self::HigherFrequencyNeighbours => "Commoner neighbours",
            Self::SpellingDensity => "Spelling neighbours",
            Self::Old20 => "Distance to nearest 20 spellings",
            Self::Letters => "Length in letters",
            Self::SpellingFrequency => "Frequency of its spelling",
        }
    }

    /// What it is, as a phrase that can follow its name.
    pub fn definition(self) -> &'static str {
        match self {
            Self::Density => {
                "the number of pronunciations that are one substitution, addition or deletion of \
                 a sound away (Luce and Pisoni 1998)"
            }
            Self::Substitutions => "the number of neighbours with one sound replaced",
            Self::Additions => "the number of neighbours with one sound more",
            Self::Deletions => "the number of neighbours with one sound fewer",
            Self::MeanFrequency => "the mean frequency of its neighbours",
            Self::LogFrequencySum => "the sum of ln(1 + frequency) over its neighbours",
            Self::Pld20 => {
                "the mean edit distance, in sounds, to the 20 nearest pronunciations (Suárez and \
                 others 2011)"
            }
            Self::Clustering => {
                "the share of pairs of its neighbours that are neighbours of each other (Chan and \
                 Vitevitch 2009)"
            }
            Self::Frequency => {
                "the frequency of its sounds as a word, summed over their spellings, per million \
                 words or as your own corpus counts"
            }
            Self::Length => "the number of its sounds",
            Self::PhoneProbability => {
                "the sum of each sound's probability in its position, with words weighted by \
                 ln(1 + frequency) (Vitevitch and Luce 2004)"
            }
            Self::BiphoneProbability => {
                "the sum of each pair of sounds' probability in its position, with words weighted \
                 by ln(1 + frequency) (Vitevitch and Luce 2004)"
            }
            Self::BigramLogProbability => {
                "the sum of ln P(sound | the one before), with a boundary at both ends and add-one \
                 smoothing"
            }
            Self::Syllables => "the number of its vowels and syllabic consonants",
            Self::UniquenessPoint => {
                "the position of the first sound that tells it from every other dictionary form, \
                 or else its length, as in Lexique"
            }
            Self::HigherFrequencyNeighbours => {
                "the number of its neighbours that are more frequent than it, as in CLEARPOND"
            }
            Self::SpellingDensity => {
                "the number of spellings that are one substitution, addition or deletion of a \
                 letter away"
            }
            Self::Old20 => {
                "the mean edit distance, in letters, to the 20 nearest spellings (Yarkoni, Balota \
                 and Yap 2008)"
            }
            Self::Letters => "the number of characters in its spelling",
            Self::SpellingFrequency => "the frequency of this spelling, without its homophones",
        }
    }
}
