//! A page's address, and the browser's history of them.
//!
//! A bare address, which names at most a corpus, is an invitation: the page's example and the web
//! app's own settings are written into it. Any other is taken as it stands, so that a saved link
//! keeps its meaning whatever those become.

use super::fields::{self, Fields};
use leptos::prelude::{location, window};
use wasm_bindgen::JsValue;

/// Gives the fields that the page at a path opens with, for a corpus or for none.
pub(super) type Opening = fn(&str, Option<&str>) -> Fields;

#[derive(Clone, PartialEq)]
pub(super) struct Location {
    pub path: String,
    pub fields: Fields,
}

impl Location {
    /// The one in the address bar, which is filled in first if it is bare.
    pub fn arrive(opening: Opening) -> Self {
        let mut arrived = Self {
            path: location().pathname().unwrap_or_default(),
            fields: fields::parse(&location().search().unwrap_or_default()),
        };
        if arrived.is_bare() {
            arrived.fields = opening(&arrived.path, arrived.field("corpus"));
            replace_entry(&arrived.url());
        }
        arrived
    }

    pub fn field(&self, name: &str) -> Option<&str> {
        self.fields.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    /// Sets a field, or removes it for `None`.
    pub fn set(&mut self, name: &str, value: Option<&str>) {
        self.fields.retain(|(known, _)| known != name);
        // An empty field stays if the address would be bare without it.
        if value.is_some() || self.is_bare() {
            self.fields.push((name.to_owned(), value.unwrap_or_default().to_owned()));
        }
    }

    pub fn url(&self) -> String {
        fields::url(&self.path, &self.fields)
    }

    fn is_bare(&self) -> bool {
        self.fields.iter().all(|(name, _)| name == "corpus")
    }
}

/// Shows `url` in the address bar, as a new entry of the history.
pub(super) fn push_entry(url: &str) {
    if let Ok(history) = window().history() {
        _ = history.push_state_with_url(&JsValue::NULL, "", Some(url));
    }
}

/// Shows `url` in the address bar, in place of the current entry of the history.
pub(super) fn replace_entry(url: &str) {
    if let Ok(history) = window().history() {
        _ = history.replace_state_with_url(&JsValue::NULL, "", Some(url));
    }
}
