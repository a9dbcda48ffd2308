//! Listing, previewing, uploading and removing collections of texts.

use super::uploads;
use crate::{
    Result,
    server::{
        extract::Form,
        lanes::Lane,
        reply::Reply,
        visitor::{Owner, Visitor},
    },
};
use axum::{extract::Path, http::StatusCode};
use paronym_analysis::{
    Context,
    read::{
        Source,
        poems::{Anthology, PoemOptions},
    },
};
use paronym_core::wire::{CollectionList, CollectionSummary, FilePreview, TextReadOptions};

/// The uploaded collections of texts.
#[utoipa::path(
    get,
    path = "/collections",
    responses((status = OK, description = "The collections", body = CollectionList)),
)]
pub async fn list_collections(Owner(owner): Owner) -> Result<Reply> {
    let list = |owner: &Visitor, _: Context| {
        Ok(CollectionList { collections: owner.app.collections.summaries()? })
    };
    owner.reply(Lane::Question, list).await
}

/// One collection. The id `example` names one that comes with the server, and needs no token.
#[utoipa::path(
    get,
    path = "/collections/{id}",
    params(("id" = String, Path)),
    responses((status = OK, description = "The collection", body = CollectionSummary)),
)]
pub async fn describe_collection(visitor: Visitor, Path(id): Path<String>) -> Result<Reply> {
    visitor.check_collection(&id)?;
    visitor.reply(Lane::Question, move |visitor, _| visitor.app.collections.summary(&id)).await
}

#[derive(serde::Serialize, utoipa::ToSchema)]
struct CollectionForm {
    /// A table of `poem_id`, `pos` and `text`, or a zip of text or TEI files. If the field is
    /// repeated, each file is one text.
    #[schema(format = Binary)]
    file: String,
    /// A `.npy` file with a row for each line, by which the lines are then compared.
    #[schema(format = Binary)]
    vectors: Option<String>,
    /// The file's name unless given.
    name: Option<String>,
    #[serde(flatten)]
    options: PoemOptions,
}

/// The files and the fields of a [`CollectionForm`].
struct Received {
    name: String,
    file: Source,
    vectors: Option<Source>,
    options: PoemOptions,
}

impl Received {
    fn new(mut form: Form, owner: &Visitor) -> Result<Self> {
        #[derive(serde::Deserialize)]
        struct HeaderField {
            header: Option<bool>,
        }

        let file = uploads::as_one_file(form.files("file")?, owner)?;
        let vectors = form.optional_file("vectors")?;
        let name = form.name(&file.name)?;
        let HeaderField { header } = form.fields.take(&["header"])?;
        let mut options = PoemOptions::from(form.rest::<TextReadOptions>()?);
        options.header = header;
        Ok(Self { name, file, vectors, options })
    }
}

/// Shows how a collection would be read, and keeps nothing.
///
/// A row has a text's id, its number of lines and its opening.
#[utoipa::path(
    post,
    path = "/preview/texts",
    request_body(content = CollectionForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "How it was read, or why not", body = FilePreview)),
)]
pub async fn preview_texts(Owner(owner): Owner, form: Form) -> Result<Reply> {
    let preview = |owner: &Visitor, _: Context| {
        let Received { file, vectors, options, .. } = Received::new(form, owner)?;
        Anthology::preview(&file, vectors.as_ref(), &options)
    };
    owner.reply(Lane::Bulk, preview).await
}

/// Keeps a collection of texts.
#[utoipa::path(
    post,
    path = "/collections",
    request_body(content = CollectionForm, content_type = "multipart/form-data"),
    responses((
        status = CREATED,
        description = "Its id, and what was read",
        body = CollectionSummary,
    )),
)]
pub async fn upload_collection(Owner(owner): Owner, form: Form) -> Result<(StatusCode, Reply)> {
    let add = |owner: &Visitor| {
        let Received { name, file, vectors, options } = Received::new(form, owner)?;
        owner.app.collections.add(name, &file, vectors.as_ref(), options)
    };
    uploads::keep(owner, add).await
}

/// Removes a collection. The results of its jobs stay.
#[utoipa::path(
    delete,
    path = "/collections/{id}",
    params(("id" = String, Path)),
    responses((status = NO_CONTENT, description = "Removed")),
)]
pub async fn remove_collection(Owner(owner): Owner, Path(id): Path<String>) -> Result<StatusCode> {
    uploads::remove(owner, id, |app, id| app.collections.remove(id)).await
}
