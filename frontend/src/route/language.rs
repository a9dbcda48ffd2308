//! The embedded languages, and the one that this visitor prefers.

use leptos::prelude::window;
use web_sys::Storage;

/// The key in the browser's storage. Its value is the id of a language.
const REMEMBERED: &str = "paronym.1.language";

/// An embedded language, with the examples that the pages open on.
pub struct Language {
    /// The id of its corpus, which is also its language tag.
    pub id: &'static str,
    /// Whose pronunciation it is, where visitors may expect another's.
    pub accent: Option<&'static str>,
    /// Two words that sound alike.
    pub pair: [&'static str; 2],
    /// A word with many neighbours.
    pub word: &'static str,
    /// A word that a chain reaches from that one.
    pub goal: &'static str,
}

/// The first is for visitors whose browser asks for none of them.
static LANGUAGES: [Language; 4] = [
    Language {
        id: "en",
        accent: Some("US"),
        pair: ["whisper", "whisker"],
        word: "night",
        goal: "morning",
    },
    Language {
        id: "fr",
        accent: None,
        pair: ["poisson", "boisson"],
        word: "poisson",
        goal: "jardin",
    },
    Language { id: "de", accent: None, pair: ["Kirche", "Kirsche"], word: "Haus", goal: "Garten" },
    Language {
        id: "es",
        accent: Some("Spain"),
        pair: ["caballo", "cabello"],
        word: "casa",
        goal: "perro",
    },
];

impl Language {
    /// The language whose corpus has this id. `None` for a user's own corpus.
    pub fn find(id: &str) -> Option<&'static Self> {
        LANGUAGES.iter().find(|language| language.id == id)
    }

    /// The one that was last chosen, or else the first of the browser's languages that is here.
    pub fn preferred() -> &'static Self {
        let remembered = storage().and_then(|storage| storage.get_item(REMEMBERED).ok()?);
        let of_browser = window().navigator().languages();
        let mut tags =
            remembered.into_iter().chain(of_browser.iter().filter_map(|tag| tag.as_string()));
        tags.find_map(|tag| Self::find(tag.split('-').next()?)).unwrap_or(&LANGUAGES[0])
    }

    /// Makes it the preferred one, unless the browser allows no storage.
    pub fn remember(&self) {
        if let Some(storage) = storage() {
            _ = storage.set_item(REMEMBERED, self.id);
        }
    }
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}
