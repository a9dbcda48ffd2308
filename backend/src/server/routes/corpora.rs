use super::Routes;
use crate::{
    Result,
    input::Source,
    lexicon::{Lexicon, LexiconOptions, Notation},
    server::{
        form::Form,
        lanes::Lane,
        reply::Reply,
        visitor::{Owner, Visitor},
    },
};
use axum::{extract::Path, http::StatusCode};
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
async fn list_corpora(visitor: Visitor) -> Result<Reply> {
    let sees_uploads = visitor.check_owner().is_ok();
    let mut volumes = visitor.app.shelf.volumes();
    volumes.retain(|volume| sees_uploads || !volume.is_upload());
    for volume in volumes.iter().filter(|volume| !volume.is_upload()) {
        visitor.open(&volume.id).await?;
    }
    let list = move |visitor: &Visitor, _: &_| {
        let corpora = volumes.iter().map(|volume| visitor.app.shelf.summary(volume));
        Ok(CorpusList { corpora: corpora.collect::<Result<_>>()? })
    };
    visitor.reply(Lane::Typing, list).await
}

/// One corpus.
#[utoipa::path(get, path = "/corpora/{id}", params(("id" = String, Path)), responses((status = OK, description = "The corpus", body = CorpusSummary)))]
async fn describe_corpus(visitor: Visitor, Path(id): Path<String>) -> Result<Reply> {
    let volume = visitor.volume(&id)?;
    visitor.reply(Lane::Typing, move |visitor, _| visitor.app.shelf.summary(&volume)).await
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
    options: LexiconOptions,
    files: [(&'static str, Option<Source>); 2],
}

#[derive(serde::Deserialize)]
struct NotationField {
    notation: Option<Notation>,
}

fn receive(mut form: Form) -> Result<Received> {
    let (file, frequencies) = (form.file("file")?, form.optional_file("frequencies")?);
    let name = form.name(file.name.rsplit('/').next().unwrap_or(""))?;
    let NotationField { notation } = form.fields.take(&["notation"])?;
    let options = LexiconOptions::new(form.rest()?, notation);
    let lexicon = Lexicon::read_with(&file, frequencies.as_ref(), &options)?;
    Ok(Received {
        name,
        lexicon,
        options,
        files: [("file", Some(file)), ("frequencies", frequencies)],
    })
}

/// Shows how a lexicon would be read, and keeps nothing.
#[utoipa::path(post, path = "/inspect", request_body(content = LexiconForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "How it was read", body = Report)))]
async fn inspect(Owner(owner): Owner, form: Form) -> Result<Reply> {
    owner.reply(Lane::Bulk, |_, _| Ok(receive(form)?.lexicon.full_report())).await
}

/// Keeps a lexicon.
#[utoipa::path(post, path = "/corpora", request_body(content = LexiconForm, content_type = "multipart/form-data"),
    responses((status = CREATED, description = "Its id, and how it was read", body = UploadReply)))]
async fn upload_corpus(Owner(owner): Owner, form: Form) -> Result<(StatusCode, Reply)> {
    let keep = |owner: &Visitor, _: &_| {
        let Received { name, lexicon, options, files } = receive(form)?;
        let files: Vec<_> =
            files.iter().filter_map(|(role, file)| Some((*role, file.as_ref()?.bytes()))).collect();
        let report = lexicon.full_report();
        let id = owner.app.shelf.add(&name, lexicon.corpus, options, &files)?;
        Ok(UploadReply { id, name, report })
    };
    Ok((StatusCode::CREATED, owner.reply(Lane::Bulk, keep).await?))
}

/// Removes an uploaded corpus. The results of its jobs stay.
#[utoipa::path(delete, path = "/corpora/{id}", params(("id" = String, Path)), responses((status = NO_CONTENT, description = "Removed")))]
async fn remove_corpus(Owner(owner): Owner, Path(id): Path<String>) -> Result<StatusCode> {
    let remove = move |Visitor { app, .. }: &Visitor, _: &_| {
        app.queue.check_unused(&id).and_then(|()| app.shelf.remove(&id))
    };
    owner.run(Lane::Question, remove).await?;
    Ok(StatusCode::NO_CONTENT)
}
