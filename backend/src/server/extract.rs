//! Extractors whose refusals name the field and what to change.

use super::App;
use crate::{Error, Kind, Result, input::Source};
use axum::{
    body::Body,
    extract::{FromRequest, FromRequestParts, Multipart, Request, multipart::MultipartError},
    http::{StatusCode, header, request::Parts},
};
use paronym_core::{Scoring, ScoringSettings, wire::NodeFilter};
use serde::de::DeserializeOwned;
use serde_json::{Map, Value};
use std::{convert::Infallible, fmt::Display, sync::Arc};

const JSON_LIMIT: usize = 16 << 20;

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

impl<S: Sync, T: DeserializeOwned> FromRequest<S> for JsonBody<T> {
    type Rejection = Error;

    async fn from_request(request: Request, _: &S) -> Result<Self> {
        let too_large = || Error::too_large("the body", JSON_LIMIT as u64);
        if declared_length(&request) > JSON_LIMIT as u64 {
            return Err(too_large());
        }
        let bytes = axum::body::to_bytes(request.into_body(), JSON_LIMIT).await.map_err(|_| too_large())?;
        let object = serde_json::from_slice(&bytes);
        let object: Map<String, Value> =
            object.map_err(|error| Error::usage(format!("the body must be a JSON object: {error}")))?;
        let parse = |object: &Map<String, Value>| T::deserialize(object);
        parse(&object).map(Self).map_err(|error| {
            // Flattened and tagged fields lose their path, so the culprit is the one that changes the error.
            let cause = error.to_string();
            let without = |name: &String| {
                let mut others = object.clone();
                others.remove(name);
                parse(&others).err().map(|other| other.to_string())
            };
            let names = object.keys().take(40).filter(|name| *name != "kind" && !cause.contains("field `"));
            let suspects =
                names.map(|name| (name, without(name))).filter(|(_, other)| other.as_ref() != Some(&cause));
            // Leaving out a required field changes the error too, so such a field is the last resort.
            let culprit = suspects
                .min_by_key(|(_, other)| other.as_ref().is_some_and(|other| other.contains("missing field")));
            culprit.map_or(Error::usage(&cause), |(name, _)| Error::usage(&cause).at(name))
        })
    }
}

fn declared_length(request: &Request<Body>) -> u64 {
    let length = request.headers().get(header::CONTENT_LENGTH).and_then(|length| length.to_str().ok());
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

    pub fn scoring(&mut self) -> Result<Scoring> {
        Ok(Scoring::new(&self.take(ScoringSettings::FIELDS)?)?)
    }

    pub fn filter(&mut self) -> Result<NodeFilter> {
        self.take(NodeFilter::FIELDS)
    }

    pub fn none_left(self) -> Result<()> {
        self.0.first().map_or(Ok(()), |(name, _)| Err(Error::usage(format!("unknown field `{name}`"))))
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
        Ok(Self(form_urlencoded::parse(parts.uri.query().unwrap_or("").as_bytes()).into_owned().collect()))
    }
}

/// A multipart form: its files, and its other fields. `MOST` bytes lowers the server's limit.
pub struct Form<const MOST: u64 = { u64::MAX }> {
    /// The field, the file's name and its bytes.
    files: Vec<(String, String, Vec<u8>)>,
    pub fields: Fields,
    limit: u64,
}

impl<const MOST: u64> Form<MOST> {
    pub fn file(&mut self, field: &str) -> Result<Source> {
        self.optional_file(field)?
            .ok_or(Error::usage(format!("send the file in the multipart field `{field}`")))
    }

    pub fn optional_file(&mut self, field: &str) -> Result<Option<Source>> {
        let as_text = self.fields.take_text(field).map(|text| (field.to_owned(), text.into_bytes()));
        let at = self.files.iter().position(|file| file.0 == field);
        let file = at.map(|at| self.files.remove(at)).map(|(_, name, bytes)| (name, bytes));
        file.or(as_text).map(|(name, bytes)| Source::new(name, bytes, self.limit)).transpose()
    }

    /// Every file in a field that may be repeated.
    pub fn files(&mut self, field: &str) -> Result<Vec<Source>> {
        let (mut files, mut room) = (vec![self.file(field)?], self.limit);
        for (_, name, bytes) in self.files.extract_if(.., |file| file.0 == field) {
            room = room.saturating_sub(files.last().map_or(0, |file| file.bytes().len() as u64));
            files.push(Source::new(name, bytes, room)?);
        }
        Ok(files)
    }

    /// What the upload is to be called: the field `name`, or else `fallback`.
    pub fn name(&mut self, fallback: &str) -> Result<String> {
        let name = self.fields.take_text("name").filter(|name| !name.trim().is_empty());
        let name = name.as_deref().unwrap_or(fallback).trim().replace(char::is_control, " ");
        match name.chars().count() {
            ..=200 => Ok(name),
            _ => Err(Error::usage("the name is over 200 characters; give a shorter one")),
        }
    }

    /// The fields that are left, once every file has been taken.
    pub fn rest<T: DeserializeOwned>(self) -> Result<T> {
        match self.files.first() {
            Some((field, ..)) => {
                Err(Error::usage(format!("the file in the field `{field}` is one too many")))
            }
            None => self.fields.rest(),
        }
    }
}

impl<const MOST: u64> FromRequest<Arc<App>> for Form<MOST> {
    type Rejection = Error;

    async fn from_request(request: Request, app: &Arc<App>) -> Result<Self> {
        /// Room for the form's own boundaries and small fields.
        const FRAMING: u64 = 1 << 16;
        let limit = app.upload_limit.min(MOST);
        let too_large = || Error::too_large("the upload", limit);
        if declared_length(&request) > limit.saturating_add(FRAMING) {
            return Err(too_large());
        }
        let broken = |error: MultipartError| match error.status() {
            StatusCode::PAYLOAD_TOO_LARGE => too_large(),
            _ => Error::new(Kind::Usage, format!("the upload broke off: {}", error.body_text())),
        };
        let multipart = Multipart::from_request(request, app).await;
        let mut multipart = multipart
            .map_err(|_| Error::usage("send multipart/form-data, as `curl -F file=@words.tsv` does"))?;
        let (mut form, mut total) = (Self { files: Vec::new(), fields: Fields::default(), limit }, 0);
        while let Some(mut field) = multipart.next_field().await.map_err(broken)? {
            let (name, file_name) =
                (field.name().unwrap_or("").to_owned(), field.file_name().map(str::to_owned));
            let mut bytes = Vec::new();
            while let Some(chunk) = field.chunk().await.map_err(broken)? {
                total += chunk.len() as u64;
                bytes.extend_from_slice(&chunk);
                if bytes.len() as u64 > limit || total > limit.saturating_add(FRAMING) {
                    return Err(too_large());
                }
            }
            match file_name {
                Some(file_name) => form.files.push((name, file_name, bytes)),
                None => form.fields.0.push((name, String::from_utf8_lossy(&bytes).into_owned())),
            }
        }
        Ok(form)
    }
}
