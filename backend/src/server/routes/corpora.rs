use super::Routes;
use crate::{
    Result,
    input::Source,
    lexicon::Lexicon,
    server::{
        access::{Owner, Visitor},
        extract::Form,
    },
};
use axum::{Json, extract::Path, http::StatusCode};
use paronym_core::wire::{CorpusList, CorpusSummary, ReadOptions, Report, UploadReply};
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new()
        .routes(routes!(list_corpora, upload_corpus))
        .routes(routes!(describe_corpus, remove_corpus))
        .routes(routes!(inspect))
}

/// The corpora that this request may use.
#[utoipa::path(get, path = "/corpora", responses((status = OK, description = "The corpora", body = CorpusList)))]
async fn list_corpora(visitor: Visitor) -> Result<Json<CorpusList>> {
    let sees_uploads = visitor.check_owner().is_ok();
    let volumes =
        visitor.app.shelf.volumes().into_iter().filter(move |volume| sees_uploads || !volume.is_upload());
    let corpora =
        visitor.app.compute(|app, _| volumes.map(|volume| app.shelf.summary(&volume)).collect()).await?;
    Ok(Json(CorpusList { corpora }))
}

/// One corpus.
#[utoipa::path(get, path = "/corpora/{id}", params(("id" = String, Path)), responses((status = OK, description = "The corpus", body = CorpusSummary)))]
async fn describe_corpus(visitor: Visitor, Path(id): Path<String>) -> Result<Json<CorpusSummary>> {
    let volume = visitor.volume(&id)?;
    visitor.app.compute(move |app, _| app.shelf.summary(&volume).map(Json)).await
}

#[derive(serde::Serialize, utoipa::ToSchema)]
struct LexiconForm {
    #[schema(format = Binary)]
    file: String,
    /// A list of words and their frequencies, to join to the lexicon.
    #[schema(format = Binary)]
    frequencies: Option<String>,
    /// The file's name unless given.
    name: Option<String>,
    #[serde(flatten)]
    options: ReadOptions,
}

struct Received {
    name: String,
    lexicon: Lexicon,
    files: [(&'static str, Option<Source>); 2],
}

fn receive(mut form: Form) -> Result<Received> {
    let (file, frequencies) = (form.file("file")?, form.optional_file("frequencies")?);
    let name = form.name(file.name.rsplit('/').next().unwrap_or(""))?;
    let lexicon = Lexicon::read(&file, frequencies.as_ref(), &form.rest()?)?;
    Ok(Received { name, lexicon, files: [("file", Some(file)), ("frequencies", frequencies)] })
}

/// Shows how a lexicon would be read, and keeps nothing.
#[utoipa::path(post, path = "/inspect", request_body(content = LexiconForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "How it was read", body = Report)))]
async fn inspect(Owner(app): Owner, form: Form) -> Result<Json<Report>> {
    app.compute(|_, _| Ok(Json(receive(form)?.lexicon.full_report()))).await
}

/// Keeps a lexicon.
#[utoipa::path(post, path = "/corpora", request_body(content = LexiconForm, content_type = "multipart/form-data"),
    responses((status = CREATED, description = "Its id, and how it was read", body = UploadReply)))]
async fn upload_corpus(Owner(app): Owner, form: Form) -> Result<(StatusCode, Json<UploadReply>)> {
    app.compute(|app, _| {
        let Received { name, lexicon, files } = receive(form)?;
        let files: Vec<_> =
            files.iter().filter_map(|(role, file)| Some((*role, file.as_ref()?.bytes()))).collect();
        let report = lexicon.full_report();
        let id = app.shelf.add(&name, lexicon.corpus, &files)?;
        Ok((StatusCode::CREATED, Json(UploadReply { id, name, report })))
    })
    .await
}

/// Removes an uploaded corpus. The results of its jobs stay.
#[utoipa::path(delete, path = "/corpora/{id}", params(("id" = String, Path)), responses((status = NO_CONTENT, description = "Removed")))]
async fn remove_corpus(Owner(app): Owner, Path(id): Path<String>) -> Result<StatusCode> {
    app.compute(move |app, _| app.queue.check_unused(&id).and_then(|()| app.shelf.remove(&id))).await?;
    Ok(StatusCode::NO_CONTENT)
}
