use super::{SchemeName, features, heard, sca, weights};

/// The scores that a scheme starts from, before the user's overrides.
#[derive(Clone, Copy)]
pub struct Preset {
    pub matched: i32,
    pub mismatch: i32,
    pub gap: i32,
    pub gap_open: i32,
}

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

    /// How far the least alike segments score below equal ones.
    pub const fn span(self) -> i32 {
        self.matched - self.mismatch
    }
}
