//! Which preset belongs to which scheme.

use super::{SchemeName, features, heard, preset::Preset, sca, weights};

impl Preset {
    /// The scores of a scheme.
    pub fn of(name: SchemeName) -> Self {
        let unit_costs = Self { matched: 0, mismatch: -1, gap: -1, gap_open: 0 };
        match name {
            SchemeName::Simple => Self { matched: 1, ..unit_costs },
            SchemeName::Levenshtein => unit_costs,
            SchemeName::Features => features::PRESET,
            SchemeName::Sca => sca::PRESET,
            SchemeName::Cognate => weights::COGNATE_PRESET,
            SchemeName::Heard => heard::PRESET,
        }
    }
}
