//! Matched lists, non-words and contrasts, while the request waits.

use super::tables::{check_rows, table_of};
use crate::{
    Result,
    options::{Options, strict},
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
    stimuli::{
        ContrastPairs, Contrasts, ContrastsOptions, MatchOptions, MatchedLists, Pseudowords,
        PseudowordsOptions,
    },
    write::Extended,
};
use paronym_core::wire::StimuliReply;
use serde::Deserialize;
use utoipa::ToSchema;

/// An analysis's options, and which of the corpus's words count.
#[derive(Deserialize, ToSchema)]
#[serde(bound = "")]
pub struct Question<T: Options> {
    #[serde(flatten)]
    vocabulary: Vocabulary,
    #[serde(flatten, deserialize_with = "strict")]
    options: T,
}

/// Two lists that differ in one measure and agree, pair by pair, in others.
#[utoipa::path(
    post,
    path = "/corpora/{id}/match",
    params(("id" = String, Path)),
    request_body = inline(Question<MatchOptions>),
    responses((status = OK, description = "Two rows for each pair", body = StimuliReply)),
)]
pub async fn match_lists(
    visitor: Visitor,
    Path(id): Path<String>,
    JsonBody(Question { vocabulary, options }): JsonBody<Question<MatchOptions>>,
) -> Result<Reply> {
    check_rows(options.n.saturating_mul(2))?;
    let corpus = visitor.open(&id, vocabulary).await?;
    if options.guess {
        visitor.prepare_guesser(&corpus).await?;
    }

    let compute = move |_: &Visitor, context: Context| {
        let lists = MatchedLists::new(corpus, &options, context.memory)?;
        let (mut table, matching) = table_of(&lists, |row| row, context)?;
        table.balance = serde_json::from_value(serde_json::to_value(matching.balance)?)?;
        Ok(table)
    };
    visitor.reply(Lane::Question, compute).await
}

/// Non-words that are like each word of a list.
#[utoipa::path(
    post,
    path = "/corpora/{id}/pseudowords",
    params(("id" = String, Path)),
    request_body = inline(Question<PseudowordsOptions>),
    responses((status = OK, description = "A row for each non-word", body = StimuliReply)),
)]
pub async fn make_pseudowords(
    visitor: Visitor,
    Path(id): Path<String>,
    JsonBody(Question { vocabulary, options }): JsonBody<Question<PseudowordsOptions>>,
) -> Result<Reply> {
    let corpus = visitor.open(&id, vocabulary).await?;
    visitor.prepare_guesser(&corpus).await?;

    let compute = move |_: &Visitor, context: Context| {
        let pseudowords = Pseudowords::new(corpus, &options, context.memory)?;
        check_rows(pseudowords.most_rows())?;
        Ok(table_of(&pseudowords, |row| row, context)?.0)
    };
    visitor.reply(Lane::Question, compute).await
}

/// Each two sounds' minimal pairs and functional load. With `sounds`, the pairs of just two.
#[utoipa::path(
    get,
    path = "/corpora/{id}/contrasts",
    params(("id" = String, Path), Params<Vocabulary>, Params<ContrastsOptions>),
    responses((status = OK, description = "A row for each contrast or pair", body = StimuliReply)),
)]
pub async fn count_contrasts(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let vocabulary: Vocabulary = fields.options()?;
    let options: ContrastsOptions = fields.only_options()?;
    let corpus = visitor.open(&id, vocabulary).await?;

    let compute = move |_: &Visitor, context: Context| {
        if options.sounds.is_some() {
            let pairs = ContrastPairs::new(corpus, &options, context.memory)?;
            return Ok(table_of(&pairs, Extended::from, context)?.0);
        }
        let contrasts = Contrasts::new(corpus, &options, context.memory)?;
        Ok(table_of(&contrasts, Extended::from, context)?.0)
    };
    visitor.reply(Lane::Question, compute).await
}
