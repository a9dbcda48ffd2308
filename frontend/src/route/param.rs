//! The values that controls edit, and how they go into a request.

use super::fields::Fields;
use leptos::prelude::*;
use serde_json::Value;
use std::str::FromStr;

/// The body of a request, while it is being put together.
pub type JsonObject = serde_json::Map<String, Value>;

/// A named text that a control edits. Most are fields of the URL.
#[derive(Clone, Copy)]
pub struct Param {
    /// Its name in the URL and in requests.
    pub name: &'static str,
    value: Signal<String>,
    change: Callback<String>,
}

impl Param {
    /// A param that is read from `value` and written by `change`.
    pub(super) fn new(name: &'static str, value: Signal<String>, change: Callback<String>) -> Self {
        Self { name, value, change }
    }

    /// A param that is not part of the URL.
    pub fn local(name: &'static str, initial: &str) -> Self {
        let value = RwSignal::new(initial.to_owned());
        Self::new(name, value.into(), Callback::new(move |text| value.set(text)))
    }

    /// The one of `params` with this name, or else an empty one that is not part of the URL.
    pub fn named(name: &'static str, params: &[Param]) -> Self {
        let found = params.iter().copied().find(|param| param.name == name);
        found.unwrap_or_else(|| Self::local(name, ""))
    }

    /// Makes a change also empty `others`, which make sense only with the old value.
    pub fn clearing(self, others: Vec<Param>) -> Self {
        let change = Callback::new(move |text| {
            for other in &others {
                other.set("");
            }
            self.change.run(text);
        });
        Self { change, ..self }
    }

    /// Makes a change also run `action`, once the new value can be read.
    pub fn followed_by(self, action: Callback<()>) -> Self {
        let change = Callback::new(move |text| {
            self.change.run(text);
            action.run(());
        });
        Self { change, ..self }
    }

    /// The text. Like every reader here, it is tracked.
    pub fn get(self) -> String {
        self.value.get()
    }

    /// The length of the text in bytes, found without copying it.
    pub fn len(self) -> usize {
        self.value.with(String::len)
    }

    /// Whether there is no text.
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The text as a number or other value, if it is one. A true minus sign is accepted.
    pub fn parsed<T: FromStr>(self) -> Option<T> {
        self.get().trim().replace('−', "-").parse().ok()
    }

    /// Whether its checkbox is ticked.
    pub fn is_on(self) -> bool {
        self.get() == "true"
    }

    /// Replaces the text.
    pub fn set(self, value: impl ToString) {
        self.change.run(value.to_string());
    }
}

/// The params that have a value, as fields.
pub fn filled(params: &[Param]) -> Fields {
    params
        .iter()
        .map(|param| (param.name.to_owned(), param.get()))
        .filter(|(_, value)| !value.is_empty())
        .collect()
}

/// The params that have a value, as JSON.
///
/// One that reads as a number or a boolean is sent as such, unless it is named in `texts`.
pub fn to_json(params: &[Param], texts: &[&str]) -> JsonObject {
    let mut object = JsonObject::new();
    for (name, text) in filled(params) {
        let value = match serde_json::from_str(&text) {
            Ok(scalar @ (Value::Number(_) | Value::Bool(_))) if !texts.contains(&&*name) => scalar,
            _ => Value::String(text),
        };
        object.insert(name, value);
    }
    object
}

/// Completes the body of a request with some named texts.
pub fn with_texts(mut body: JsonObject, texts: &[(&str, &str)]) -> Value {
    for &(name, text) in texts {
        body.insert(name.to_owned(), text.into());
    }
    body.into()
}
