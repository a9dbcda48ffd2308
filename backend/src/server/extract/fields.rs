//! The fields of a query string or of a form.

use crate::{
    Error, Result,
    options::{Field, Options, fields_of, from_values, names_of},
};
use axum::{extract::FromRequestParts, http::request::Parts};
use serde::de::DeserializeOwned;
use serde_json::Map;
use std::{convert::Infallible, mem, sync::Arc};

/// No request has nearly so many.
pub const MOST_FIELDS: usize = 100;

/// Names and values, which are taken out group by group so that none goes unnoticed.
#[derive(Default)]
pub struct Fields {
    left: Vec<(String, String)>,
    /// The options that were looked for, to be listed if a name is unknown.
    options: Vec<Arc<[Field]>>,
}

impl Fields {
    fn new(left: Vec<(String, String)>) -> Self {
        Self { left, ..Self::default() }
    }

    /// Takes out the fields of an analysis's options.
    pub fn options<T: Options>(&mut self) -> Result<T> {
        let known = fields_of::<T>();
        self.options.push(Arc::clone(&known));
        let mut values = Map::new();
        for (name, text) in mem::take(&mut self.left) {
            let Some(field) = known.iter().find(|field| field.name == name) else {
                self.left.push((name, text));
                continue;
            };
            let value = field.parse(&text).map_err(|cause| Error::usage(cause).at(&name))?;
            if values.insert(name, value).is_some() {
                return Err(Error::usage(format!("duplicate field `{}`", field.name)));
            }
        }
        from_values(values).map_err(|(name, cause)| Error::usage(cause).at(name))
    }

    /// Takes out the options, and refuses any field that is then left.
    pub fn only_options<T: Options>(mut self) -> Result<T> {
        let options = self.options()?;
        let Some((name, _)) = self.left.first() else { return Ok(options) };
        let names = names_of(&self.options.concat());
        Err(Error::usage(format!("unknown field `{name}`, expected one of {names}")))
    }

    /// Takes out the fields with these names.
    pub fn take<T: DeserializeOwned>(&mut self, names: &[&str]) -> Result<T> {
        let taken = self.left.extract_if(.., |(name, _)| names.contains(&name.as_str()));
        Self::new(taken.collect()).rest()
    }

    pub fn take_text(&mut self, wanted: &str) -> Option<String> {
        self.left.extract_if(.., |(name, _)| name == wanted).last().map(|(_, text)| text)
    }

    /// Lets a field go by a second name.
    pub fn rename(&mut self, alias: &str, proper: &str) {
        for (name, _) in self.left.iter_mut().filter(|(name, _)| name == alias) {
            *name = proper.to_owned();
        }
    }

    pub fn add(&mut self, name: String, text: String) -> Result<()> {
        if self.left.len() == MOST_FIELDS {
            return Err(Error::usage(format!("the fields are over the limit of {MOST_FIELDS}")));
        }
        self.left.push((name, text));
        Ok(())
    }

    /// The fields that are left. `T` should deny unknown ones.
    pub fn rest<T: DeserializeOwned>(self) -> Result<T> {
        let query =
            form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.left).finish();
        let fields = serde_urlencoded::Deserializer::new(form_urlencoded::parse(query.as_bytes()));
        serde_path_to_error::deserialize(fields).map_err(|error| {
            let cause = error.inner().to_string();
            let field = error.path().to_string();
            let is_unknown = cause.contains("unknown field");
            if is_unknown && !self.options.is_empty() {
                Error::usage(format!("{cause}, or one of {}", names_of(&self.options.concat())))
            } else if is_unknown || field == "." {
                Error::usage(cause)
            } else {
                Error::usage(cause).at(field)
            }
        })
    }
}

impl<S: Sync> FromRequestParts<S> for Fields {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        let fields = form_urlencoded::parse(parts.uri.query().unwrap_or("").as_bytes());
        // Among so many, one is unknown or repeated, and the request is refused for that.
        Ok(Self::new(fields.into_owned().take(MOST_FIELDS).collect()))
    }
}
