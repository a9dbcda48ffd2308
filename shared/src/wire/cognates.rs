//! A word list's cognate sets, with all that a page needs to regroup them.

use crate::cognates::{Distances, Form};

wire! {
    /// The words of a list, and the cognate set of each.
    #[derive(Default)]
    #[non_exhaustive]
    pub struct CognatesReply {
        /// The names of the languages, by their numbers.
        pub languages: Vec<String>,
        /// The concepts, by their numbers.
        pub concepts: Vec<ConceptForms>,
        /// The words, in the file's order.
        pub forms: Vec<Form>,
        /// For each form, the number of its set: from 1, and in no other concept.
        pub sets: Vec<usize>,
        /// Whether the file has sets of its own, which `keep_sets` would take.
        pub has_own_sets: bool,
        /// What had to be assumed about the file, or on the way to the sets.
        pub warnings: Vec<String>,
    }

    /// One concept of a word list.
    #[derive(Default)]
    #[non_exhaustive]
    pub struct ConceptForms {
        /// What the file calls it.
        pub name: String,
        /// The places of its words among all the forms.
        pub forms: Vec<usize>,
        /// How far apart those words are. It is left out where the file's own sets are kept.
        pub distances: Option<Distances>,
    }
}
