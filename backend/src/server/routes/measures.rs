//! Neighbourhood measures, while the request waits.

use crate::{
    Error, Result,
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
    corpus::Vocabulary,
    measures::{MeasuresOptions, Neighbourhoods},
    read::word_list::{self, ListOptions},
};
use paronym_core::wire::{FilePreview, MeasuresReply, Noted};
use serde::{Deserialize, de::IgnoredAny};
use utoipa::ToSchema;

/// More rows are a job.
const MOST_ROWS: usize = 5000;
/// The rows of a search that names no limit.
const DEFAULT_ROWS: usize = 200;

/// Measures a few words, or finds the words within ranges of density, frequency and length.
///
/// The `words` may have commas between them, and may be named `word`. A search gives 200 rows
/// unless `limit` is set.
#[utoipa::path(
    get,
    path = "/corpora/{id}/measures",
    params(("id" = String, Path), Params<Vocabulary>, Params<MeasuresOptions>),
    responses((status = OK, description = "A row for each word", body = Noted<MeasuresReply>)),
)]
pub async fn search_measures(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    fields.rename("word", "words");
    let vocabulary = fields.options()?;
    measure(visitor, &id, vocabulary, fields.only_options()?).await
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
    measure(visitor, &id, body.vocabulary, body.options).await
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
    vocabulary: Vocabulary,
    mut options: MeasuresOptions,
) -> Result<Reply> {
    if options.words.is_none() {
        options.limit.get_or_insert(DEFAULT_ROWS);
    }
    let corpus = visitor.open(id, vocabulary).await?;
    if options.guess {
        visitor.prepare_guesser(&corpus).await?;
    }

    let measure = move |_: &Visitor, context: Context| {
        let neighbourhoods = Neighbourhoods::new(corpus, &options, context.memory)?;
        let count = neighbourhoods.most_rows();
        if count > MOST_ROWS {
            return Err(Error::usage(format!(
                "{count} rows are over the {MOST_ROWS} of one request; run it as a job"
            )));
        }
        let rows = neighbourhoods.compute(context)?;
        Ok(Noted::new(MeasuresReply { rows }, neighbourhoods.notes()))
    };
    visitor.reply(Lane::Question, measure).await
}
