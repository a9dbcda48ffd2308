//! JSON lexicons as tables: an object from word to IPA, perhaps wrapped as ipa-dict wraps it,
//! or an array of records. A row's line is its entry's number.

use crate::{
    Error, Result,
    input::{Table, Text},
};
use indexmap::{IndexMap, IndexSet};
use serde::{Deserialize, de};

/// Like `serde_json::Value`, but objects keep their order and their repeated keys.
#[derive(Deserialize)]
#[serde(untagged)]
enum Json {
    Text(String),
    List(Vec<Json>),
    Object(#[serde(deserialize_with = "entries")] Vec<(String, Json)>),
    Other(serde_json::Value),
}

fn entries<'de, D: de::Deserializer<'de>>(deserializer: D) -> Result<Vec<(String, Json)>, D::Error> {
    struct Entries;
    impl<'de> de::Visitor<'de> for Entries {
        type Value = Vec<(String, Json)>;

        fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
            formatter.write_str("an object")
        }

        fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
            std::iter::from_fn(|| map.next_entry().transpose()).collect()
        }
    }
    deserializer.deserialize_map(Entries)
}

/// A lexicon's first word may itself start with a bracket, as in `[bracketed]`.
pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[' | ']')))
}

pub fn table(text: &Text) -> Result<Table> {
    let documents = serde_json::Deserializer::from_str(&text.content).into_iter().collect::<Result<_, _>>();
    let documents = documents.map_err(|error| Error::input(format!("the JSON is not valid: {error}")))?;
    let records = records(Json::List(documents));
    let names: IndexSet<&String> = records.iter().flat_map(IndexMap::keys).take(100_000).collect();
    let names: Vec<String> = names.into_iter().take(64).cloned().collect();
    let cells = |record: &IndexMap<String, String>| {
        names.iter().map(|name| record.get(name).cloned().unwrap_or_default()).collect()
    };
    let rows = std::iter::once(names.clone()).chain(records.iter().map(cells));
    Table::from_rows(rows.enumerate().collect(), text.encoding)
}

fn records(json: Json) -> Vec<IndexMap<String, String>> {
    let is_nested = |json: &Json| match json {
        Json::List(items) => matches!(items.first(), Some(Json::Object(_))),
        Json::Object(fields) => !is_record(fields),
        _ => false,
    };
    let record =
        |fields: Vec<(String, Json)>| fields.into_iter().map(|(name, value)| (name, cell(value))).collect();
    match json {
        Json::List(items) if items.iter().any(|item| matches!(item, Json::Text(_))) => {
            vec![["word", "ipa"].map(str::to_owned).into_iter().zip(items.into_iter().map(cell)).collect()]
        }
        Json::List(items) => items.into_iter().flat_map(records).collect(),
        Json::Object(fields) if is_record(&fields) => vec![record(fields)],
        Json::Object(fields) if fields.len() == 1 && is_nested(&fields[0].1) => {
            fields.into_iter().flat_map(|(_, inner)| records(inner)).collect()
        }
        Json::Object(words) => {
            let entry = |(word, value)| {
                let fields =
                    if let Json::Object(fields) = value { fields } else { vec![("ipa".into(), value)] };
                record([("word".to_owned(), Json::Text(word))].into_iter().chain(fields).collect())
            };
            words.into_iter().map(entry).collect()
        }
        Json::Text(_) | Json::Other(_) => Vec::new(),
    }
}

/// Whether its keys name fields, not words.
fn is_record(fields: &[(String, Json)]) -> bool {
    let names_sounds =
        |(name, _): &(String, Json)| super::header::IPA_NAMES.contains(&&*crate::input::column_name(name));
    fields.len() <= 40 && fields.iter().any(names_sounds)
}

fn cell(value: Json) -> String {
    match value {
        Json::Text(text) => text,
        Json::List(items) => items.into_iter().map(cell).collect::<Vec<_>>().join(", "),
        Json::Other(serde_json::Value::Null) | Json::Object(_) => String::new(),
        Json::Other(other) => other.to_string(),
    }
}
