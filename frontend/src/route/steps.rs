//! Which changes the Back button undoes one by one. Typing a word is one step, not one a letter.

/// After a pause of so many milliseconds, a further letter starts a new step.
const PAUSE_BEFORE_TYPING: f64 = 2000.0;
/// The same for a deletion, which mends a slip only if it comes at once.
const PAUSE_BEFORE_DELETING: f64 = 600.0;

/// What a user did to one field of the URL.
#[derive(Clone)]
pub(super) struct Change {
    pub name: &'static str,
    pub before: String,
    pub after: String,
    /// When, in milliseconds.
    pub time: f64,
}

impl Change {
    /// Whether it goes on with the typing that `last` was part of.
    pub fn continues(&self, last: &Self) -> bool {
        let pause = self.time - last.time;
        self.name == last.name
            && (self.before.is_empty()
                || adds_a_letter(&self.before, &self.after) && pause < PAUSE_BEFORE_TYPING
                || adds_a_letter(&self.after, &self.before) && pause < PAUSE_BEFORE_DELETING)
    }
}

/// Whether `longer` is `shorter` with one more character, anywhere.
fn adds_a_letter(shorter: &str, longer: &str) -> bool {
    let same = shorter.chars().zip(longer.chars()).take_while(|(a, b)| a == b).count();
    longer.len() > shorter.len() && shorter.chars().skip(same).eq(longer.chars().skip(same + 1))
}
