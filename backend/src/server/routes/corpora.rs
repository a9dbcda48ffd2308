//! Listing, inspecting, uploading and removing corpora.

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
    corpus::{Lexicon, Vocabulary},
    read::{
        Source,
        lexicon::{LexiconOptions, Notation},
    },
};
use paronym_core::wire::{
    CorpusList, CorpusSummary, FilePreview, ReadOptions, Report, UploadReply,
};

/// The corpora that this request may use.
#[utoipa::path(
    get,
    path = "/corpora",
    responses((status = OK, description = "The corpora", body = CorpusList)),
)]
pub async fn list_corpora(visitor: Visitor) -> Result<Reply> {
    let corpora = &visitor.app.corpora;
    // Their summaries need them in memory, and reading takes too long for the lane below.
    for entry in corpora.built_in() {
        visitor.open(&entry.id, Vocabulary::WHOLE).await?;
    }
    let entries = if visitor.check_owner().is_ok() { corpora.all() } else { corpora.built_in() };

    let list = move |visitor: &Visitor, _: Context| {
        let summaries = entries.iter().map(|entry| visitor.app.corpora.summary(entry));
        Ok(CorpusList { corpora: summaries.collect::<Result<_>>()? })
    };
    visitor.reply(Lane::Typing, list).await
}

/// One corpus.
#[utoipa::path(
    get,
    path = "/corpora/{id}",
    params(("id" = String, Path)),
    responses((status = OK, description = "The corpus", body = CorpusSummary)),
)]
pub async fn describe_corpus(visitor: Visitor, Path(id): Path<String>) -> Result<Reply> {
    let entry = visitor.corpus_entry(&id)?;
    visitor.reply(Lane::Typing, move |visitor, _| visitor.app.corpora.summary(&entry)).await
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

/// The files and the fields of a [`LexiconForm`].
struct Received {
    name: String,
    file: Source,
    frequencies: Option<Source>,
    options: LexiconOptions,
}

impl Received {
    fn new(mut form: Form) -> Result<Self> {
        #[derive(serde::Deserialize)]
        struct NotationField {
            notation: Option<Notation>,
        }

        let file = form.file("file")?;
        let frequencies = form.optional_file("frequencies")?;
        let name = form.name(file.name.rsplit('/').next().unwrap_or(""))?;
        let NotationField { notation } = form.fields.take(&["notation"])?;
        let options = LexiconOptions::new(form.rest()?, notation);
        Ok(Self { name, file, frequencies, options })
    }

    fn read(&self) -> Result<Lexicon> {
        Lexicon::read_with(&self.file, self.frequencies.as_ref(), &self.options)
    }
}

/// Shows how a lexicon would be read, and keeps nothing.
#[utoipa::path(
    post,
    path = "/inspect",
    request_body(content = LexiconForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "How it was read", body = Report)),
)]
pub async fn inspect(Owner(owner): Owner, form: Form) -> Result<Reply> {
    owner.reply(Lane::Bulk, |_, _| Ok(Received::new(form)?.read()?.full_report())).await
}

/// As `/inspect`, but a file that is refused still gives its sheets and its columns.
#[utoipa::path(
    post,
    path = "/preview/lexicon",
    request_body(content = LexiconForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "How it was read, or why not", body = FilePreview)),
)]
pub async fn preview_lexicon(Owner(owner): Owner, form: Form) -> Result<Reply> {
    let preview = |_: &Visitor, _: Context| {
        let Received { file, frequencies, options, .. } = Received::new(form)?;
        Lexicon::preview(&file, frequencies.as_ref(), &options)
    };
    owner.reply(Lane::Bulk, preview).await
}

/// Keeps a lexicon.
#[utoipa::path(
    post,
    path = "/corpora",
    request_body(content = LexiconForm, content_type = "multipart/form-data"),
    responses((status = CREATED, description = "Its id, and how it was read", body = UploadReply)),
)]
pub async fn upload_corpus(Owner(owner): Owner, form: Form) -> Result<(StatusCode, Reply)> {
    let add = |owner: &Visitor| {
        let received = Received::new(form)?;
        let lexicon = received.read()?;
        let report = lexicon.full_report();

        let Received { name, file, frequencies, options } = received;
        let mut files = vec![("file", file.bytes())];
        files.extend(frequencies.as_ref().map(|list| ("frequencies", list.bytes())));
        let id = owner.app.corpora.add(&name, lexicon.corpus, options, &files)?;
        Ok(UploadReply { id, name, report })
    };
    uploads::keep(owner, add).await
}

/// Removes an uploaded corpus. The results of its jobs stay.
#[utoipa::path(
    delete,
    path = "/corpora/{id}",
    params(("id" = String, Path)),
    responses((status = NO_CONTENT, description = "Removed")),
)]
pub async fn remove_corpus(Owner(owner): Owner, Path(id): Path<String>) -> Result<StatusCode> {
    uploads::remove(owner, id, |app, id| app.corpora.remove(id)).await
}
