//! Neighbourhood measures, while the request waits.

use super::tables::{check_rows, table_of};
use crate::{
    Result,
    options::strict,
    server::{
        extract::{Fields, JsonBody},
        lanes::Lane,
        openapi::Params,
        reply::Reply,
        visitor::Visitor,
    },
};
use axum::extract::Path;
use paronym_analysis::{
    Analysis, Context,
    corpus::{Corpus, Vocabulary},
    measures::{MeasuresOptions, Neighbourhoods, distributions},
    read::word_list::{self, ListOptions},
};
use paronym_core::wire::{Distribution, FilePreview, MeasuresReply, Noted};
use serde::{Deserialize, de::IgnoredAny};
use std::sync::Arc;
use utoipa::{IntoParams, ToSchema};

/// The rows of a search that names no limit.
const DEFAULT_ROWS: usize = 200;

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct AgainstQuery {
    /// The id of a second corpus, in which the neighbours are counted.
    against: Option<String>,
}

/// Measures a few words, or finds the words within ranges of density, frequency and length.
///
/// The `words` may have commas between them, and may be named `word`. A search gives 200 rows
/// unless `limit` is set. The rows also have the `columns` that are asked for, and the reply names
/// all `columns` in order and has a paragraph of `methods`.
#[utoipa::path(
    get,
    path = "/corpora/{id}/measures",
    params(("id" = String, Path), AgainstQuery, Params<Vocabulary>, Params<MeasuresOptions>),
    responses((status = OK, description = "A row for each word", body = Noted<MeasuresReply>)),
)]
pub async fn search_measures(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    fields.rename("word", "words");
    let vocabulary = fields.options()?;
    let against = fields.take_text("against");
    measure(visitor, &id, against, vocabulary, fields.only_options()?).await
}

/// A job's request is taken here too, so its two further fields are passed over.
#[derive(Deserialize, ToSchema)]
pub struct MeasuresBody {
    #[serde(default, rename = "corpus")]
    #[schema(ignore, value_type = Object)]
    _corpus: IgnoredAny,
    #[serde(default, rename = "format")]
    #[schema(ignore, value_type = Object)]
    _format: IgnoredAny,
    /// The id of a second corpus, in which the neighbours are counted.
    against: Option<String>,
    #[serde(flatten)]
    vocabulary: Vocabulary,
    #[serde(flatten, deserialize_with = "strict")]
    options: MeasuresOptions,
}

/// Measures a list of up to 5,000 words. A longer one is a job.
#[utoipa::path(
    post,
    path = "/corpora/{id}/measures",
    params(("id" = String, Path)),
    request_body = MeasuresBody,
    responses((status = OK, description = "A row for each word", body = Noted<MeasuresReply>)),
)]
pub async fn measure_words(
    visitor: Visitor,
    Path(id): Path<String>,
    JsonBody(body): JsonBody<MeasuresBody>,
) -> Result<Reply> {
    measure(visitor, &id, body.against, body.vocabulary, body.options).await
}

/// How the corpus's words are spread over each measure.
#[utoipa::path(
    get,
    path = "/corpora/{id}/distributions",
    params(("id" = String, Path), AgainstQuery, Params<Vocabulary>),
    responses((status = OK, description = "One for each measure", body = Vec<Distribution>)),
)]
pub async fn distribute_measures(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let vocabulary: Vocabulary = fields.options()?;
    let AgainstQuery { against } = fields.rest()?;
    let corpus = visitor.open(&id, vocabulary).await?;
    let other = open_other(&visitor, against.as_deref(), vocabulary).await?;

    let compute = |_: &(String, Option<String>, Vocabulary), context: Context| {
        let all = distributions(corpus, other, context)?;
        let bytes = all.iter().map(|one| size_of_val(one) + size_of_val(&one.counts[..])).sum();
        Ok((all, bytes))
    };
    let all = visitor.remembered((id, against, vocabulary), compute).await?;
    Reply::json(&all.value, &visitor.memory)
}

/// A list of words, and corrections to how it is read.
#[derive(Deserialize, ToSchema)]
pub struct ListBody {
    /// Words, one a line, or the text of a table that has them.
    words: String,
    #[serde(flatten, deserialize_with = "strict")]
    options: ListOptions,
}

/// Shows how a list of words would be read.
///
/// A row has the word, and what is looked up for it.
#[utoipa::path(
    post,
    path = "/preview/words",
    request_body = ListBody,
    responses((status = OK, description = "How it was read, or why not", body = FilePreview)),
)]
pub async fn preview_words(visitor: Visitor, JsonBody(body): JsonBody<ListBody>) -> Result<Reply> {
    let preview = move |_: &Visitor, context: Context| {
        word_list::preview(&body.words, &body.options, context.memory)
    };
    visitor.reply(Lane::Question, preview).await
}

async fn measure(
    visitor: Visitor,
    id: &str,
    against: Option<String>,
    vocabulary: Vocabulary,
    mut options: MeasuresOptions,
) -> Result<Reply> {
    if options.words.is_none() {
        options.limit.get_or_insert(DEFAULT_ROWS);
    }
    let corpus = visitor.open(id, vocabulary).await?;
    let against = open_other(&visitor, against.as_deref(), vocabulary).await?;
    if options.guess {
        visitor.prepare_guesser(&corpus).await?;
    }

    let measure = move |_: &Visitor, context: Context| {
        let measures = Neighbourhoods::new(corpus, &options, context.memory)?
            .against(against, context.memory)?;
        check_rows(measures.most_rows())?;
        Ok(table_of(&measures, |row| row, context)?.0)
    };
    visitor.reply(Lane::Question, measure).await
}

async fn open_other(
    visitor: &Visitor,
    id: Option<&str>,
    vocabulary: Vocabulary,
) -> Result<Option<Arc<Corpus>>> {
    let Some(id) = id else { return Ok(None) };
    visitor.open(id, vocabulary).await.map(Some)
}
