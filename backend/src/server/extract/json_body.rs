//! A request whose body is a JSON object.

use super::{body::declared_length, fields::MOST_FIELDS};
use crate::{Error, Result, server::visitor::memory_of};
use axum::extract::{FromRequest, Request};
use futures_util::StreamExt;
use serde::de::{self, DeserializeOwned, Deserializer};
use serde_json::{Map, Value, value::RawValue};
use std::fmt;

const JSON_LIMIT: usize = 16 << 20;
/// A longer body takes too long to parse on one of the server's own threads.
const QUICK_BODY: usize = 100_000;
/// Bytes in a list of `words`.
const LISTED_WORDS: usize = 256 << 10;

/// A JSON object as the body.
pub struct JsonBody<T>(pub T);

impl<S: Sync, T: DeserializeOwned + Send + 'static> FromRequest<S> for JsonBody<T> {
    type Rejection = Error;

    async fn from_request(request: Request, _: &S) -> Result<Self> {
        let too_large = || Error::too_large("the body", JSON_LIMIT as u64);
        if declared_length(&request) > JSON_LIMIT as u64 {
            return Err(too_large());
        }
        let memory = memory_of(request.extensions())?;
        let mut claim = memory.claim(0, "the body")?;
        let mut bytes = Vec::new();
        let mut pieces = request.into_body().into_data_stream();
        while let Some(piece) = pieces.next().await {
            let piece =
                piece.map_err(|error| Error::usage(format!("the body broke off: {error}")))?;
            if bytes.len() + piece.len() > JSON_LIMIT {
                return Err(too_large());
            }
            claim.grow_to(bytes.len() + piece.len())?;
            bytes.extend_from_slice(&piece);
        }
        // The parsed request takes about as much as its text.
        claim.keep();

        if bytes.len() <= QUICK_BODY {
            return parse_body(&bytes).map(Self);
        }
        let copies = memory.claim(4 * bytes.len(), "the body")?;
        let parse = move || {
            let _copies = copies;
            parse_body(&bytes).map(Self)
        };
        tokio::task::spawn_blocking(parse).await.map_err(Error::internal)?
    }
}

fn parse_body<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    let mut json = serde_json::Deserializer::from_slice(bytes);
    let object = json.deserialize_map(FlatObject).and_then(|object| json.end().map(|()| object));
    let mut object =
        object.map_err(|error| Error::usage(format!("the body must be a JSON object: {error}")))?;
    T::deserialize(&object).map_err(|error| {
        let cause = error.to_string();
        match wrong_field::<T>(&mut object, &cause) {
            Some(name) => Error::usage(cause).at(format_args!("{name:.100}")),
            None => Error::usage(cause),
        }
    })
}

/// The field that an error is about, where its message does not name one.
///
/// Serde loses the name of a flattened or tagged field. So each is left out in turn, to see which
/// changes the error.
fn wrong_field<T: DeserializeOwned>(
    object: &mut Map<String, Value>,
    cause: &str,
) -> Option<String> {
    const MOST_TRIED: usize = 40;
    if cause.contains("field `") {
        return None;
    }
    let names = object.keys().filter(|name| *name != "kind").take(MOST_TRIED);
    let names: Vec<String> = names.cloned().collect();

    // Leaving out a required field always changes the error, so such a field is the last resort.
    let mut required = None;
    for name in names {
        let value = object.remove(&name)?;
        let other = T::deserialize(&*object).err().map(|other| other.to_string());
        object.insert(name.clone(), value);
        match other {
            Some(other) if other == cause => {}
            Some(other) if other.contains("missing field") => _ = required.get_or_insert(name),
            _ => return Some(name),
        }
    }
    required
}

/// Reads an object whose values are texts, numbers and truth values, as every request's are.
///
/// A list or an object within it is kept empty, since as a tree it could take a hundred times its
/// length. The exception is a short list of `words`.
struct FlatObject;

impl<'de> de::Visitor<'de> for FlatObject {
    type Value = Map<String, Value>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut object = Map::new();
        while let Some((name, value)) = fields.next_entry::<String, &RawValue>()? {
            if object.len() == MOST_FIELDS {
                return Err(de::Error::custom(format_args!(
                    "its fields are over the limit of {MOST_FIELDS}"
                )));
            }
            let value = match value.get().as_bytes().first() {
                Some(b'[') if name == "words" => listed_words(value)?,
                Some(b'[') => Value::Array(Vec::new()),
                Some(b'{') => Value::Object(Map::new()),
                _ => serde_json::from_str(value.get()).map_err(de::Error::custom)?,
            };
            object.insert(name, value);
        }
        Ok(object)
    }
}

fn listed_words<E: de::Error>(list: &RawValue) -> Result<Value, E> {
    if list.get().len() > LISTED_WORDS {
        return Err(E::custom(Error::too_large("its list of words", LISTED_WORDS as u64)));
    }
    let words: Vec<String> = serde_json::from_str(list.get()).map_err(E::custom)?;
    Ok(words.into())
}
