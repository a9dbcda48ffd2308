use super::Routes;
use crate::{
    Result,
    input::{Room, Source},
    server::{
        form::Form,
        lanes::Lane,
        reply::Reply,
        visitor::{Owner, Visitor},
    },
    texts,
};
use axum::{extract::Path, http::StatusCode};
use paronym_core::wire::{CollectionList, CollectionSummary, TextReadOptions};
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_collections, upload_collection))
        .routes(routes!(remove_collection))
}

/// The uploaded collections of texts.
#[utoipa::path(get, path = "/collections", responses((status = OK, description = "The collections", body = CollectionList)))]
async fn list_collections(Owner(owner): Owner) -> Result<Reply> {
    owner
        .reply(Lane::Question, |owner, _| {
            Ok(CollectionList { collections: owner.app.collections.summaries()? })
        })
        .await
}

#[derive(serde::Serialize, utoipa::ToSchema)]
struct CollectionForm {
    /// A table of `poem_id`, `pos` and `text`, or a zip of text or TEI files. Repeated, each is one text.
    #[schema(format = Binary)]
    file: String,
    /// A `.npy` file with a row for each line, by which the lines are then compared.
    #[schema(format = Binary)]
    vectors: Option<String>,
    /// The file's name unless given.
    name: Option<String>,
    #[serde(flatten)]
    options: TextReadOptions,
}

/// Keeps a collection of texts.
#[utoipa::path(post, path = "/collections", request_body(content = CollectionForm, content_type = "multipart/form-data"),
    responses((status = CREATED, description = "Its id, and what was read", body = CollectionSummary)))]
async fn upload_collection(Owner(owner): Owner, form: Form) -> Result<(StatusCode, Reply)> {
    Ok((StatusCode::CREATED, owner.reply(Lane::Bulk, |owner, _| keep(owner, form)).await?))
}

fn keep(owner: &Visitor, mut form: Form) -> Result<CollectionSummary> {
    let file = match <[Source; 1]>::try_from(form.files("file")?) {
        Ok([file]) => file,
        Err(files) => {
            /// Its two records in a zip.
            const FOR_A_FILE: usize = 500;
            let packed =
                files.iter().map(|file| FOR_A_FILE + 4 * file.name.len() + file.bytes().len());
            owner.memory.take(packed.sum(), "the files")?;
            let name = format!("{} files", files.len());
            Source::within(
                name,
                texts::pack(&files)?,
                &mut Room::new(owner.app.upload_limit),
                &owner.memory,
            )?
        }
    };
    let vectors = form.optional_file("vectors")?;
    let name = form.name(&file.name)?;
    owner.app.collections.add(name, &file, vectors.as_ref(), form.rest()?)
}

/// Removes a collection. The results of its jobs stay.
#[utoipa::path(delete, path = "/collections/{id}", params(("id" = String, Path)), responses((status = NO_CONTENT, description = "Removed")))]
async fn remove_collection(Owner(owner): Owner, Path(id): Path<String>) -> Result<StatusCode> {
    let remove = move |Visitor { app, .. }: &Visitor, _: &_| {
        app.queue.check_unused(&id).and_then(|()| app.collections.remove(&id))
    };
    owner.run(Lane::Question, remove).await?;
    Ok(StatusCode::NO_CONTENT)
}
