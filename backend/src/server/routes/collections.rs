use super::Routes;
use crate::{
    Result,
    input::Source,
    server::{access::Owner, extract::Form},
    texts,
};
use axum::{Json, extract::Path, http::StatusCode};
use paronym_core::wire::{CollectionList, CollectionSummary, TextReadOptions};
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(list_collections, upload_collection)).routes(routes!(remove_collection))
}

/// The uploaded collections of texts.
#[utoipa::path(get, path = "/collections", responses((status = OK, description = "The collections", body = CollectionList)))]
async fn list_collections(Owner(app): Owner) -> Result<Json<CollectionList>> {
    app.compute(|app, _| Ok(Json(CollectionList { collections: app.collections.summaries()? }))).await
}

#[derive(serde::Serialize, utoipa::ToSchema)]
struct CollectionForm {
    /// A table of `poem_id`, `pos` and `text`, or a zip of text files. Repeated, each is one text.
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
async fn upload_collection(
    Owner(app): Owner,
    mut form: Form,
) -> Result<(StatusCode, Json<CollectionSummary>)> {
    app.compute(move |app, _| {
        let file = match <[Source; 1]>::try_from(form.files("file")?) {
            Ok([file]) => file,
            Err(files) => {
                Source::new(format!("{} files", files.len()), texts::pack(&files)?, app.upload_limit)?
            }
        };
        let (vectors, name) = (form.optional_file("vectors")?, form.name(&file.name)?);
        Ok((StatusCode::CREATED, Json(app.collections.add(name, &file, vectors.as_ref(), form.rest()?)?)))
    })
    .await
}

/// Removes a collection. The results of its jobs stay.
#[utoipa::path(delete, path = "/collections/{id}", params(("id" = String, Path)), responses((status = NO_CONTENT, description = "Removed")))]
async fn remove_collection(Owner(app): Owner, Path(id): Path<String>) -> Result<StatusCode> {
    app.compute(move |app, _| app.queue.check_unused(&id).and_then(|()| app.collections.remove(&id))).await?;
    Ok(StatusCode::NO_CONTENT)
}
