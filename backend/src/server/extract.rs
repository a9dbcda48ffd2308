//! Extractors whose refusals name the field and what to change.

use super::visitor::memory_of;
use crate::{Error, Result, footprint, memory::Memory};
use axum::{
    extract::{FromRequest, FromRequestParts, Request},
    http::{header, request::Parts},
};
use futures_util::StreamExt;
use paronym_core::{Scoring, ScoringSettings, wire::NodeFilter};
use serde::de::{self, DeserializeOwned, Deserializer};
use serde_json::{Map, Value};
use std::{
    convert::Infallible,
    fmt::{self, Display},
};

const JSON_LIMIT: usize = 16 << 20;
/// No request has nearly so many.
pub const MOST_FIELDS: usize = 100;
/// A longer body takes too long to parse on one of the server's own threads.
const QUICK_BODY: usize = 100_000;

fn refusal(error: &serde_path_to_error::Error<impl Display>) -> Error {
    let (cause, field) = (error.inner().to_string(), error.path().to_string());
    if field == "." || cause.contains("unknown field") {
        Error::usage(cause)
    } else {
        Error::usage(cause).at(field)
    }
}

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
        // From here on it stands for the parsed request.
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
    let cause = match T::deserialize(&object) {
        Ok(request) => return Ok(request),
        Err(error) => error.to_string(),
    };
    // Flattened and tagged fields lose their path, so the culprit is the one that changes the error.
    let names: Vec<String> = object
        .keys()
        .filter(|name| *name != "kind" && !cause.contains("field `"))
        .take(40)
        .cloned()
        .collect();
    let mut error_without = |name: &String| {
        let value = object.remove(name);
        let other = T::deserialize(&object).err().map(|other| other.to_string());
        object.extend(value.map(|value| (name.clone(), value)));
        other
    };
    let suspects = names
        .iter()
        .map(|name| (name, error_without(name)))
        .filter(|(_, other)| other.as_ref() != Some(&cause));
    // Leaving out a required field changes the error too, so such a field is the last resort.
    let culprit = suspects.min_by_key(|(_, other)| {
        other.as_ref().is_some_and(|other| other.contains("missing field"))
    });
    Err(culprit.map_or(Error::usage(&cause), |(name, _)| {
        Error::usage(&cause).at(format_args!("{name:.100}"))
    }))
}

/// Reads an object whose values are texts, numbers and truth values, as every request's are. A list or
/// an object within it is kept empty, since as a tree it could take a hundred times its length.
struct FlatObject;

impl<'de> de::Visitor<'de> for FlatObject {
    type Value = Map<String, Value>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<A: de::MapAccess<'de>>(self, mut fields: A) -> Result<Self::Value, A::Error> {
        let mut object = Map::new();
        while let Some((name, value)) =
            fields.next_entry::<String, &serde_json::value::RawValue>()?
        {
            if object.len() == MOST_FIELDS {
                return Err(de::Error::custom(format_args!(
                    "its fields are over the limit of {MOST_FIELDS}"
                )));
            }
            let value = match value.get().as_bytes().first() {
                Some(b'[') => Value::Array(Vec::new()),
                Some(b'{') => Value::Object(Map::new()),
                _ => serde_json::from_str(value.get()).map_err(de::Error::custom)?,
            };
            object.insert(name, value);
        }
        Ok(object)
    }
}

pub fn declared_length(request: &Request) -> u64 {
    let length =
        request.headers().get(header::CONTENT_LENGTH).and_then(|length| length.to_str().ok());
    length.and_then(|length| length.parse().ok()).unwrap_or(0)
}

/// The fields of a query string or a form, taken group by group so that none goes unnoticed.
#[derive(Default)]
pub struct Fields(Vec<(String, String)>);

impl Fields {
    /// Takes out the fields with these names.
    pub fn take<T: DeserializeOwned>(&mut self, names: &[&str]) -> Result<T> {
        Self(self.0.extract_if(.., |(name, _)| names.contains(&name.as_str())).collect()).rest()
    }

    pub fn take_text(&mut self, name: &str) -> Option<String> {
        self.0.extract_if(.., |field| field.0 == name).last().map(|field| field.1)
    }

    pub fn add(&mut self, name: String, text: String) {
        self.0.push((name, text));
    }

    pub fn scoring(&mut self, memory: &Memory) -> Result<Scoring> {
        footprint::read_scoring(&self.take(ScoringSettings::FIELDS)?, memory)
    }

    pub fn filter(&mut self) -> Result<NodeFilter> {
        self.take(NodeFilter::FIELDS)
    }

    pub fn none_left(self) -> Result<()> {
        self.0
            .first()
            .map_or(Ok(()), |(name, _)| Err(Error::usage(format!("unknown field `{name}`"))))
    }

    /// The fields that are left. `T` should deny unknown ones.
    pub fn rest<T: DeserializeOwned>(self) -> Result<T> {
        let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish();
        let fields = serde_urlencoded::Deserializer::new(form_urlencoded::parse(query.as_bytes()));
        serde_path_to_error::deserialize(fields).map_err(|error| refusal(&error))
    }
}

impl<S: Sync> FromRequestParts<S> for Fields {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        // One field too many is enough for a refusal.
        let fields = form_urlencoded::parse(parts.uri.query().unwrap_or("").as_bytes());
        Ok(Self(fields.into_owned().take(MOST_FIELDS).collect()))
    }
}
