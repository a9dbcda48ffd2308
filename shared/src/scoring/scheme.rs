//! The names of the schemes.

crate::named_enum! {
    /// A preset of scores.
    #[derive(Default)]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    #[non_exhaustive]
    SchemeName {
        /// Match 1, mismatch −1, gap −1.
        #[default]
        Simple = "simple",
        /// The score is minus the edit distance.
        Levenshtein = "levenshtein",
        /// Substitutions graded by articulatory features.
        Features = "features",
        /// Sound classes, with gaps dearest in an onset and cheapest in a coda.
        Sca = "sca",
        /// Weights fitted to expert alignments of related words.
        Cognate = "cognate",
        /// Substitutions graded by what listeners mishear.
        Heard = "heard",
    }
}

crate::named_enum! {
    /// A preset of scores, among the first five. [`SchemeName`] has them all.
    #[derive(Default)]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Scheme {
        /// Match 1, mismatch −1, gap −1.
        #[default]
        Simple = "simple",
        /// The score is minus the edit distance.
        Levenshtein = "levenshtein",
        /// Substitutions graded by articulatory features.
        Features = "features",
        /// Sound classes, with gaps dearest in an onset and cheapest in a coda.
        Sca = "sca",
        /// Weights fitted to expert alignments of related words.
        Cognate = "cognate",
    }
}

impl From<Scheme> for SchemeName {
    fn from(scheme: Scheme) -> Self {
        match scheme {
            Scheme::Simple => Self::Simple,
            Scheme::Levenshtein => Self::Levenshtein,
            Scheme::Features => Self::Features,
            Scheme::Sca => Self::Sca,
            Scheme::Cognate => Self::Cognate,
        }
    }
}

impl SchemeName {
    /// The [`Scheme`] of this name, or else the one that aligners treat in the same way.
    pub(super) fn family(self) -> Scheme {
        match self {
            Self::Simple => Scheme::Simple,
            Self::Levenshtein => Scheme::Levenshtein,
            Self::Features | Self::Heard => Scheme::Features,
            Self::Sca => Scheme::Sca,
            Self::Cognate => Scheme::Cognate,
        }
    }
}
