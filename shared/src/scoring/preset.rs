//! The four scores that a scheme starts from.

/// The scores that a scheme starts from, before the user's overrides.
#[derive(Clone, Copy)]
pub struct Preset {
    pub matched: i32,
    pub mismatch: i32,
    pub gap: i32,
    pub gap_open: i32,
}

impl Preset {
    /// How far the least alike segments score below equal ones.
    pub const fn span(self) -> i32 {
        self.matched - self.mismatch
    }
}
