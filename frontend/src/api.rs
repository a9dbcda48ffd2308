//! Requests to the server. Every failure becomes a message for the reader.

use crate::route::Fields;
use leptos::prelude::window;
use paronym_core::wire::Problem;
use serde_json::Value;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{File, FormData, Headers, RequestInit, Response};

pub const ROOT: &str = "/api/v1";

#[derive(Clone, PartialEq)]
pub struct Request {
    method: &'static str,
    path: String,
    body: Body,
    token: Option<String>,
}

#[derive(Clone, PartialEq)]
enum Body {
    None,
    Json(String),
    Form(Vec<(&'static str, File)>, Fields),
}

impl Request {
    pub fn get(path: impl Into<String>) -> Self {
        Self { method: "GET", path: path.into(), body: Body::None, token: None }
    }

    pub fn delete(path: String) -> Self {
        Self { method: "DELETE", ..Self::get(path) }
    }

    pub fn post(path: impl Into<String>, body: impl Into<Value>) -> Self {
        Self { method: "POST", body: Body::Json(body.into().to_string()), ..Self::get(path) }
    }

    pub fn upload(path: &str, files: Vec<(&'static str, File)>, fields: Fields) -> Self {
        Self { method: "POST", body: Body::Form(files, fields), ..Self::get(path) }
    }

    pub fn path(&self) -> &str {
        &self.path
    }

    pub fn bearing(self, token: String) -> Self {
        Self { token: Some(token), ..self }
    }

    pub async fn text(self) -> Result<String, String> {
        let unreachable = |_| {
            "The server did not answer. Check that Paronym is still running, and try again."
                .to_owned()
        };
        let (response, text) = self.send().await.map_err(unreachable)?;
        match response.ok() {
            true => Ok(text),
            false => Err(serde_json::from_str(&text).map_or(
                format!("The server answered {}.", response.status()),
                |problem: Problem| problem.detail,
            )),
        }
    }

    async fn send(self) -> Result<(Response, String), JsValue> {
        let (init, headers) = (RequestInit::new(), Headers::new()?);
        init.set_method(self.method);
        match self.body {
            Body::None => {}
            Body::Json(text) => {
                headers.set("content-type", "application/json")?;
                init.set_body(&text.into());
            }
            Body::Form(files, fields) => {
                let form = FormData::new()?;
                fields.iter().try_for_each(|(name, value)| form.append_with_str(name, value))?;
                files.iter().try_for_each(|(name, file)| form.append_with_blob(name, file))?;
                init.set_body(&form);
            }
        }
        if let Some(token) = self.token {
            headers.set("authorization", &format!("Bearer {token}"))?;
        }
        init.set_headers(&headers);
        let response: Response = JsFuture::from(
            window().fetch_with_str_and_init(&format!("{ROOT}{}", self.path), &init),
        )
        .await?
        .dyn_into()?;
        let text = JsFuture::from(response.text()?).await?.as_string().unwrap_or_default();
        Ok((response, text))
    }
}

/// A question about one corpus.
pub fn ask_corpus(corpus: &str, question: &str, fields: &Fields) -> Request {
    Request::get(crate::route::link(&corpus_path(corpus, question), fields))
}

pub fn corpus_path(corpus: &str, question: &str) -> String {
    format!("/corpora/{}/{question}", js_sys::encode_uri_component(corpus))
}
