//! Pronouncing words, whether or not a corpus has them.

use super::limits::check_word;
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
    Context,
    corpus::Vocabulary,
    pronounce::{PronounceOptions, pronounce},
};
use paronym_core::wire::PronounceReply;
use serde::Deserialize;
use utoipa::{IntoParams, ToSchema};

const MOST_WORDS: usize = 5000;
/// A text of so many bytes takes no longer than looking a word up.
const SHORT_TEXT: usize = 100;

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct TextQuery {
    /// One word or phrase. Also `word`.
    #[serde(alias = "word")]
    text: Option<String>,
}

/// The sounds of a word, a phrase or a few of them. What the corpus lacks is guessed.
#[utoipa::path(
    get,
    path = "/corpora/{id}/pronounce",
    params(("id" = String, Path), TextQuery, Params<PronounceOptions>),
    responses((status = OK, description = "A row for each pronunciation", body = PronounceReply)),
)]
pub async fn pronounce_text(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    // A page may send these with every question. They change nothing here.
    let vocabulary = fields.options()?;
    fields.take_text("guess");

    let options = fields.options()?;
    let TextQuery { text } = fields.rest()?;
    answer(visitor, &id, PronounceBody { text, _guess: true, vocabulary, options }).await
}

/// A word or a phrase, or a list of them.
#[derive(Deserialize, ToSchema)]
pub struct PronounceBody {
    /// One word or phrase.
    text: Option<String>,
    /// Changes nothing, since this route always guesses.
    #[serde(default, rename = "guess")]
    _guess: bool,
    #[serde(flatten)]
    vocabulary: Vocabulary,
    #[serde(flatten, deserialize_with = "strict")]
    options: PronounceOptions,
}

/// The sounds of a list of up to 5,000 words.
#[utoipa::path(
    post,
    path = "/corpora/{id}/pronounce",
    params(("id" = String, Path)),
    request_body = PronounceBody,
    responses((status = OK, description = "A row for each pronunciation", body = PronounceReply)),
)]
pub async fn pronounce_list(
    visitor: Visitor,
    Path(id): Path<String>,
    JsonBody(body): JsonBody<PronounceBody>,
) -> Result<Reply> {
    answer(visitor, &id, body).await
}

async fn answer(visitor: Visitor, id: &str, body: PronounceBody) -> Result<Reply> {
    let PronounceBody { text, vocabulary, options, .. } = body;
    let corpus = visitor.open(id, vocabulary).await?;
    if let Some(text) = &text {
        check_word(text)?;
        visitor.prepare_for(&corpus, text).await?;
    }
    if options.words.is_some() {
        visitor.prepare_guesser(&corpus).await?;
    }

    let is_short = text.as_ref().is_some_and(|text| text.len() <= SHORT_TEXT);
    let lane = if is_short && options.words.is_none() { Lane::LookUp } else { Lane::Question };
    let work = move |_: &Visitor, context: Context| {
        pronounce(&corpus, text.as_slice(), &options, MOST_WORDS, context)
    };
    visitor.reply(lane, work).await
}
