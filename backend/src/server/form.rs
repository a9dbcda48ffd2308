//! Uploads, as multipart forms.

use super::{
    App,
    extract::{Fields, MOST_FIELDS, declared_length},
    visitor::memory_of,
};
use crate::{
    Error, Result,
    input::{Room, Source},
    memory::Memory,
};
use axum::{
    body::{Body, Bytes},
    extract::{FromRequest, Multipart, Request, multipart::MultipartError},
    http::StatusCode,
};
use futures_util::StreamExt;
use paronym_core::wire::is_litter;
use serde::de::DeserializeOwned;
use std::{
    sync::{Arc, OnceLock},
    task::Poll,
};

/// Room for the form's own boundaries and small fields.
const FRAMING: u64 = 1 << 16;
/// The fields that hold a file, even where it is sent as text.
const FILE_FIELDS: [&str; 3] = ["file", "frequencies", "vectors"];
/// Bytes in any other field, and in a file's name.
const LONGEST_TEXT: usize = 1 << 16;
/// What the server keeps of each file besides its bytes and its name.
const FOR_A_FILE: usize = 400;

struct File {
    field: String,
    name: String,
    bytes: Vec<u8>,
}

/// A multipart form: its files, and its other fields. `MOST` bytes lowers the server's limit.
pub struct Form<const MOST: u64 = { u64::MAX }> {
    files: Vec<File>,
    pub fields: Fields,
    /// All its files together unpack into this.
    room: Room,
    memory: Memory,
}

impl<const MOST: u64> Form<MOST> {
    pub fn file(&mut self, field: &str) -> Result<Source> {
        self.optional_file(field)?
            .ok_or(Error::usage(format!("send the file in the multipart field `{field}`")))
    }

    pub fn optional_file(&mut self, field: &str) -> Result<Option<Source>> {
        let at = self.files.iter().position(|file| file.field == field);
        let file = at.map(|at| self.files.remove(at));
        file.map(|file| Source::within(file.name, file.bytes, &mut self.room, &self.memory))
            .transpose()
    }

    /// Every file in a field that may be repeated.
    pub fn files(&mut self, field: &str) -> Result<Vec<Source>> {
        let mut files = vec![self.file(field)?];
        for file in self.files.extract_if(.., |file| file.field == field) {
            files.push(Source::within(file.name, file.bytes, &mut self.room, &self.memory)?);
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
            Some(file) => {
                Err(Error::usage(format!("the file in the field `{}` is one too many", file.field)))
            }
            None => self.fields.rest(),
        }
    }

    /// Passes over what a file manager left beside the real files. A file that is sent alone was meant.
    fn drop_litter(&mut self) {
        let has_real_file = |field: &str| {
            self.files.iter().any(|file| file.field == field && !is_litter(&file.name))
        };
        let fields: Vec<&str> =
            FILE_FIELDS.into_iter().filter(|field| has_real_file(field)).collect();
        self.files.retain(|file| !(is_litter(&file.name) && fields.contains(&&*file.field)));
    }
}

impl<const MOST: u64> FromRequest<Arc<App>> for Form<MOST> {
    type Rejection = Error;

    async fn from_request(request: Request, app: &Arc<App>) -> Result<Self> {
        let limit = app.upload_limit.min(MOST);
        let too_large = || Error::too_large("the upload", limit);
        if declared_length(&request) > limit.saturating_add(FRAMING) {
            return Err(too_large());
        }
        let memory = memory_of(request.extensions())?;
        let refusal = Arc::new(OnceLock::new());
        let request =
            request.map(|body| counted(body, limit, memory.clone(), Arc::clone(&refusal)));
        let broken = |error: MultipartError| match (refusal.get(), error.status()) {
            (Some(refusal), _) => refusal.clone(),
            (_, StatusCode::PAYLOAD_TOO_LARGE) => too_large(),
            _ => Error::usage(format!("the upload broke off: {}", error.body_text())),
        };
        let multipart = Multipart::from_request(request, app).await;
        let mut multipart = multipart.map_err(|_| {
            Error::usage("send multipart/form-data, as `curl -F file=@words.tsv` does")
        })?;

        let mut form =
            Self { files: Vec::new(), fields: Fields::default(), room: Room::new(limit), memory };
        let mut texts = 0;
        while let Some(mut part) = multipart.next_field().await.map_err(broken)? {
            let field = part.name().unwrap_or("").to_owned();
            let name = part
                .file_name()
                .map(str::to_owned)
                .or_else(|| FILE_FIELDS.contains(&&*field).then(|| field.clone()));
            let mut bytes = Vec::new();
            while let Some(chunk) = part.chunk().await.map_err(broken)? {
                bytes.extend_from_slice(&chunk);
                if bytes.len() as u64 > limit {
                    return Err(too_large());
                }
            }
            let text_bytes = name.as_ref().map_or(bytes.len(), String::len);
            if field.len().max(text_bytes) > LONGEST_TEXT {
                return Err(Error::too_large("a field, or a file's name,", LONGEST_TEXT as u64));
            }
            form.memory.take(FOR_A_FILE + 8 * text_bytes, "the upload")?;
            match name {
                Some(name) => form.files.push(File { field, name, bytes }),
                None if texts == MOST_FIELDS => {
                    return Err(Error::usage(format!(
                        "the fields are over the limit of {MOST_FIELDS}"
                    )));
                }
                None => {
                    form.fields.add(field, String::from_utf8_lossy(&bytes).into_owned());
                    texts += 1;
                }
            }
        }
        form.drop_litter();
        Ok(form)
    }
}

/// The body, counted as it arrives, since the form's parser holds whatever it cannot yet make sense of.
/// That parser hides why a body failed, so the reason goes to `refusal` too.
fn counted(body: Body, limit: u64, memory: Memory, refusal: Arc<OnceLock<Error>>) -> Body {
    let mut total = 0;
    let mut count = move |piece: &Bytes| {
        total += piece.len() as u64;
        if total > limit.saturating_add(FRAMING) {
            return Err(Error::too_large("the upload", limit));
        }
        memory.take(piece.len(), "the upload")
    };
    let mut pieces = body.into_data_stream().map(move |piece| {
        let piece = piece?;
        count(&piece).map_err(|error| axum::Error::new(refusal.get_or_init(|| error).clone()))?;
        Ok::<_, axum::Error>(piece)
    });
    // The parser takes all that is ready before it hands any on. A pause after each piece keeps that little.
    let mut pauses = false;
    Body::from_stream(futures_util::stream::poll_fn(move |context| {
        if std::mem::take(&mut pauses) {
            context.waker().wake_by_ref();
            return Poll::Pending;
        }
        let next = pieces.poll_next_unpin(context);
        pauses = next.is_ready();
        next
    }))
}
