//! Browsing the texts of a collection.

use super::limits::at_most;
use crate::{
    Result,
    jobs::Inputs,
    server::{
        extract::Fields, lanes::Lane, openapi::Params, recent::Answer, reply::Reply,
        visitor::Visitor,
    },
};
use axum::extract::Path;
use paronym_analysis::{
    Context,
    memory::STRING,
    texts::{MethodOptions, TextBrowser},
};
use paronym_core::{
    limits,
    texts::Method,
    wire::{ClosestPairs, TextClustersReply, TextComparison, TextHeading, TextList, VariantsReply},
};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use utoipa::IntoParams;

/// A collection with its vectors under a method. They take seconds, so they are remembered.
async fn browser(visitor: &Visitor, id: &str, method: Method) -> Result<Arc<Answer<TextBrowser>>> {
    // It is read first, so that a collection that was removed is not answered from memory.
    let asked = id.to_owned();
    let anthology =
        visitor.run(Lane::Question, move |visitor, _| visitor.collection(&asked)).await?;

    let vectorise = move |_: &_, context: Context| {
        // A browser sets its own memory aside.
        Ok((TextBrowser::new(anthology, method, context.memory)?, 0))
    };
    visitor.remembered((id.to_owned(), method), vectorise).await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct SearchQuery {
    /// Part of an id or of a line.
    q: Option<String>,
    /// 100 unless given, and at most 1,000.
    limit: Option<usize>,
}

/// The texts of a collection.
#[utoipa::path(
    get,
    path = "/collections/{id}/texts",
    params(("id" = String, Path), SearchQuery),
    responses((status = OK, description = "The texts", body = TextList)),
)]
pub async fn search_texts(
    visitor: Visitor,
    Path(id): Path<String>,
    fields: Fields,
) -> Result<Reply> {
    visitor.check_collection(&id)?;
    let SearchQuery { q, limit } = fields.rest()?;
    let limit = at_most("limit", limit.unwrap_or(100), limits::NEIGHBOURS)?;
    let search = move |visitor: &Visitor, _: Context| {
        Ok(visitor.collection(&id)?.search(&q.unwrap_or_default(), limit))
    };
    visitor.reply(Lane::Question, search).await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct VariantsQuery {
    /// The id of a text.
    text: String,
    /// 20 unless given, and at most 1,000.
    #[param(value_type = Option<usize>)]
    k: Option<std::num::NonZeroUsize>,
}

/// A text's closest variants.
#[utoipa::path(
    get,
    path = "/collections/{id}/variants",
    params(("id" = String, Path), VariantsQuery, Params<MethodOptions>),
    responses((status = OK, description = "The variants", body = VariantsReply)),
)]
pub async fn find_variants(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    visitor.check_collection(&id)?;
    let method = fields.options::<MethodOptions>()?.checked()?;
    let VariantsQuery { text, k } = fields.rest()?;
    let k = at_most("k", k.map_or(20, usize::from), limits::NEIGHBOURS)?;
    let browser = browser(&visitor, &id, method).await?;
    visitor.reply(Lane::Question, move |_, context| browser.value.variants(&text, k, context)).await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct PairQuery {
    /// The id of a text.
    a: String,
    /// The id of another.
    b: String,
}

/// Two texts, aligned line by line.
#[utoipa::path(
    get,
    path = "/collections/{id}/pair",
    params(("id" = String, Path), PairQuery, Params<MethodOptions>),
    responses((status = OK, description = "The alignment", body = TextComparison)),
)]
pub async fn compare_texts(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    visitor.check_collection(&id)?;
    let method = fields.options::<MethodOptions>()?.checked()?;
    let PairQuery { a, b } = fields.rest()?;
    let browser = browser(&visitor, &id, method).await?;
    visitor
        .reply(Lane::Question, move |_, context| browser.value.compare([&a, &b], context.memory))
        .await
}

/// The 200 pairs of texts that are most alike.
///
/// Of a large collection, only the first texts are compared with all the others.
#[utoipa::path(
    get,
    path = "/collections/{id}/closest",
    params(("id" = String, Path), Params<MethodOptions>),
    responses((status = OK, description = "The pairs", body = ClosestPairs)),
)]
pub async fn find_closest(
    visitor: Visitor,
    Path(id): Path<String>,
    fields: Fields,
) -> Result<Reply> {
    const LISTED_PAIRS: usize = 200;

    let survey = |browser: &TextBrowser, context: Context| {
        let reply = browser.closest(LISTED_PAIRS, context)?;
        let headings = reply.pairs.iter().flat_map(|pair| [&pair.first, &pair.second]);
        let bytes = headings.map(heading_bytes).sum();
        Ok((reply, bytes))
    };
    reply_with_survey(visitor, id, fields, survey).await
}

fn heading_bytes(text: &TextHeading) -> usize {
    3 * STRING + text.id.len() + text.first_line.len()
}

/// The clusters of variants. A large collection needs a `texts` job with `clusters`.
#[utoipa::path(
    get,
    path = "/collections/{id}/clusters",
    params(("id" = String, Path), Params<MethodOptions>),
    responses((status = OK, description = "The clusters", body = TextClustersReply)),
)]
pub async fn cluster_texts(
    visitor: Visitor,
    Path(id): Path<String>,
    fields: Fields,
) -> Result<Reply> {
    let survey = |browser: &TextBrowser, context: Context| {
        let reply = browser.clusters(context)?;
        let bytes = reply.clusters.iter().flatten().map(heading_bytes).sum();
        Ok((reply, bytes))
    };
    reply_with_survey(visitor, id, fields, survey).await
}

/// Answers a question about a whole collection, and remembers the answer. `survey` gives it with
/// the bytes that it takes.
async fn reply_with_survey<T: Serialize + Send + Sync + 'static>(
    visitor: Visitor,
    id: String,
    fields: Fields,
    survey: fn(&TextBrowser, Context) -> Result<(T, usize)>,
) -> Result<Reply> {
    visitor.check_collection(&id)?;
    let method = fields.only_options::<MethodOptions>()?.checked()?;
    let browser = browser(&visitor, &id, method).await?;

    let compute = move |_: &_, context: Context| survey(&browser.value, context);
    let answer = visitor.remembered((id, method), compute).await?;
    visitor.run(Lane::Question, move |_, context| Reply::json(&answer.value, context.memory)).await
}
