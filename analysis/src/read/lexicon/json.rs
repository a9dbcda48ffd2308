//! JSON lexicons as tables: an object from word to IPA, perhaps wrapped as ipa-dict wraps it,
//! or an array of records. A row's line is its entry's number.

use super::header::IPA_NAMES;
use crate::{
    Error, Result,
    memory::Memory,
    read::{columns::column_name, decode::Text, grid::Grid, row::MOST_COLUMNS, table::Table},
};
use indexmap::IndexSet;
use serde::{Deserialize, de};
use std::{borrow::Cow, fmt};

/// Like `serde_json::Value`, but objects keep their order and their repeated keys, and texts are
/// not copied.
enum Json<'a> {
    Text(Cow<'a, str>),
    List(Vec<Json<'a>>),
    Object(Fields<'a>),
    /// A number or a truth value as it would be written. Null is empty.
    Other(String),
}

type Fields<'a> = Vec<(Cow<'a, str>, Json<'a>)>;

/// Whether a text starts as JSON does. One bracket is not enough, since a lexicon's first word may
/// be like `[bracketed]`.
pub fn is_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!(
        (marks.next(), marks.next()),
        (Some('{'), Some('"' | '}')) | (Some('['), Some('{' | '[' | ']'))
    )
}

/// The records as rows, below a header on line 0 with the names of their fields.
pub fn table(text: Text, memory: &Memory) -> Result<Table> {
    /// The memory of a value in its list, and of its cell.
    const FOR_A_VALUE: usize = 2 * size_of::<Json>() + Grid::CELL_BYTES + 32;

    // Each value follows one of these marks.
    let values = text.content.bytes().filter(|byte| b",:[{\n".contains(byte)).count();
    memory.take(FOR_A_VALUE * values + 3 * text.content.len(), "the JSON")?;

    let documents =
        serde_json::Deserializer::from_str(&text.content).into_iter().collect::<Result<_, _>>();
    let documents =
        documents.map_err(|error| Error::input(format!("the JSON is not valid: {error}")))?;

    let mut records = Records::default();
    records.add_all(Json::List(documents));
    let Records { mut grid, names, unread_name, .. } = records;
    for (column, name) in names.iter().enumerate() {
        grid.push(0, column, name);
    }
    grid.sort();

    let mut table = Table::from_grid(grid, text.encoding)?;
    table.warnings.extend(text.warning);
    table.warnings.extend(unread_name.map(|name| {
        format!("fields past the first {MOST_COLUMNS}, such as “{name:.40}”, are not read")
    }));
    Ok(table)
}

/// The rows so far, with a column for each name of a field.
#[derive(Default)]
struct Records<'a> {
    grid: Grid,
    count: usize,
    names: IndexSet<Cow<'a, str>>,
    /// The first name for which no column was left.
    unread_name: Option<Cow<'a, str>>,
}

impl<'a> Records<'a> {
    /// Adds the records in a value of any of the known shapes.
    fn add_all(&mut self, json: Json<'a>) {
        match json {
            // One record with no names, as in `["lamp", "læmp", 120]`.
            Json::List(items) if items.iter().any(|item| matches!(item, Json::Text(_))) => {
                let names = ["word", "ipa", "frequency"].map(Cow::from);
                let is_read =
                    |(at, item): &(usize, Json)| *at < 2 || matches!(item, Json::Other(_));
                let values =
                    items.into_iter().enumerate().take_while(is_read).map(|(_, item)| item);
                self.add(names.into_iter().zip(values));
            }
            Json::List(items) => items.into_iter().for_each(|item| self.add_all(item)),
            Json::Object(fields) if is_record(&fields) => self.add(fields),
            // A wrapper, as in `{"en_US": […]}`.
            Json::Object(fields) if fields.len() == 1 && is_nested(&fields[0].1) => {
                fields.into_iter().for_each(|(_, inner)| self.add_all(inner));
            }
            Json::Object(words) => {
                for (word, value) in words {
                    let fields = match value {
                        Json::Object(fields) => fields,
                        sounds => vec![("ipa".into(), sounds)],
                    };
                    self.add([("word".into(), Json::Text(word))].into_iter().chain(fields));
                }
            }
            Json::Text(_) | Json::Other(_) => {}
        }
    }

    fn add(&mut self, fields: impl IntoIterator<Item = (Cow<'a, str>, Json<'a>)>) {
        self.count += 1;
        for (name, value) in fields {
            if self.names.len() == MOST_COLUMNS && !self.names.contains(&name) {
                self.unread_name.get_or_insert(name);
                continue;
            }
            let (column, _) = self.names.insert_full(name);
            self.grid.push(self.count, column, &cell(value, ", "));
        }
    }
}

/// Whether a value holds further entries, and is not one word's own.
fn is_nested(json: &Json) -> bool {
    match json {
        Json::List(items) => matches!(items.first(), Some(Json::Object(_))),
        Json::Object(fields) => !is_record(fields),
        _ => false,
    }
}

/// Whether its keys name fields, not words.
fn is_record(fields: &Fields) -> bool {
    fields.len() <= 40 && fields.iter().any(|(name, _)| IPA_NAMES.contains(&&*column_name(name)))
}

/// A value as the text of a cell. A list's items are variants, or else segments. A list within a
/// list is one variant's segments.
fn cell<'a>(value: Json<'a>, joint: &str) -> Cow<'a, str> {
    match value {
        Json::Text(text) => text,
        Json::List(items) => {
            items.into_iter().map(|item| cell(item, " ")).collect::<Vec<_>>().join(joint).into()
        }
        Json::Object(_) => "".into(),
        Json::Other(written) => written.into(),
    }
}

impl<'de> Deserialize<'de> for Json<'de> {
    fn deserialize<D: de::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue)
    }
}

/// Builds a [`Json`] from whatever comes next.
struct AnyValue;

impl<'de> de::Visitor<'de> for AnyValue {
    type Value = Json<'de>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("any value")
    }

    fn visit_borrowed_str<E>(self, text: &'de str) -> Result<Self::Value, E> {
        Ok(Json::Text(text.into()))
    }

    fn visit_str<E>(self, text: &str) -> Result<Self::Value, E> {
        Ok(Json::Text(text.to_owned().into()))
    }

    fn visit_bool<E>(self, value: bool) -> Result<Self::Value, E> {
        Ok(Json::Other(value.to_string()))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Self::Value, E> {
        Ok(Json::Other(number.to_string()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Self::Value, E> {
        Ok(Json::Other(number.to_string()))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Self::Value, E> {
        Ok(Json::Other(format!("{number:?}")))
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Json::Other(String::new()))
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element()? {
            items.push(item);
        }
        items.shrink_to_fit();
        Ok(Json::List(items))
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let mut fields = Vec::new();
        while let Some((name, value)) = map.next_entry()? {
            fields.push((cell(name, ""), value));
        }
        fields.shrink_to_fit();
        Ok(Json::Object(fields))
    }
}
