//! Browsing the texts of a collection.

use super::{Routes, words::at_most};
use crate::{
    Result,
    footprint::STRING,
    server::{
        extract::Fields,
        lanes::Lane,
        recent::{Answer, Recent},
        reply::Reply,
        visitor::{Owner, Visitor},
    },
    task::Holdings,
    texts::Reader,
};
use axum::extract::Path;
use paronym_core::{
    limits,
    texts::{Method, TextSettings},
    wire::{TextClustersReply, TextComparison, TextList, VariantsReply},
};
use serde::Deserialize;
use std::sync::Arc;
use utoipa::IntoParams;
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new()
        .routes(routes!(search_texts))
        .routes(routes!(find_variants))
        .routes(routes!(compare_texts))
        .routes(routes!(cluster_texts))
}

/// By collection and method.
#[derive(Default)]
pub struct RecentTexts {
    readers: Recent<(String, Method), Reader>,
    clusters: Recent<(String, Method), TextClustersReply>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
struct MarksQuery {
    /// Compares lines without their vowel points and accents.
    drop_marks: Option<bool>,
}

fn method(fields: &mut Fields) -> Result<Method> {
    let MarksQuery { drop_marks } = fields.take(&["drop_marks"])?;
    Ok(Method::new(&fields.take(TextSettings::FIELDS)?)?
        .dropping_marks(drop_marks.unwrap_or(false)))
}

async fn reader(owner: &Visitor, id: String, method: Method) -> Result<Arc<Answer<Reader>>> {
    let asked = id.clone();
    // Read first, so that a collection that was removed is not answered from memory.
    let anthology = owner.run(Lane::Question, move |owner, _| owner.anthology(&asked)).await?;
    // A reader has a claim of its own.
    let read = move |_: &_, owner: &Visitor, _: &_| {
        Ok((Reader::new(anthology, method, &owner.memory)?, 0))
    };
    owner.app.texts.readers.answer(owner, (id, method), read).await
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
#[utoipa::path(get, path = "/collections/{id}/texts", params(("id" = String, Path), SearchQuery),
    responses((status = OK, description = "The texts", body = TextList)))]
async fn search_texts(
    Owner(owner): Owner,
    Path(id): Path<String>,
    fields: Fields,
) -> Result<Reply> {
    let SearchQuery { q, limit } = fields.rest()?;
    let limit = at_most("limit", limit.unwrap_or(100), limits::NEIGHBOURS)?;
    owner
        .reply(Lane::Question, move |owner, _| {
            Ok(owner.anthology(&id)?.search(&q.unwrap_or_default(), limit))
        })
        .await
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
#[utoipa::path(get, path = "/collections/{id}/variants", params(("id" = String, Path), VariantsQuery, TextSettings, MarksQuery),
    responses((status = OK, description = "The variants", body = VariantsReply)))]
async fn find_variants(
    Owner(owner): Owner,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let (method, VariantsQuery { text, k }) = (method(&mut fields)?, fields.rest()?);
    let (k, reader) = (
        at_most("k", k.map_or(20, usize::from), limits::NEIGHBOURS)?,
        reader(&owner, id, method).await?,
    );
    owner
        .reply(Lane::Question, move |owner, monitor| {
            reader.value.variants(&text, k, &owner.app.questions, monitor, &owner.memory)
        })
        .await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct PairQuery {
    /// The id of a text, as `b` is.
    a: String,
    b: String,
}

/// Two texts, aligned line by line.
#[utoipa::path(get, path = "/collections/{id}/pair", params(("id" = String, Path), PairQuery, TextSettings, MarksQuery),
    responses((status = OK, description = "The alignment", body = TextComparison)))]
async fn compare_texts(
    Owner(owner): Owner,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let (method, PairQuery { a, b }) = (method(&mut fields)?, fields.rest()?);
    let reader = reader(&owner, id, method).await?;
    owner.reply(Lane::Question, move |owner, _| reader.value.compare([&a, &b], &owner.memory)).await
}

/// The clusters of variants. A large collection needs a `texts` job with `clusters`.
#[utoipa::path(get, path = "/collections/{id}/clusters", params(("id" = String, Path), TextSettings, MarksQuery),
    responses((status = OK, description = "The clusters", body = TextClustersReply)))]
async fn cluster_texts(
    Owner(owner): Owner,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let (method, ()) = (method(&mut fields)?, fields.none_left()?);
    let reader = reader(&owner, id.clone(), method).await?;
    let compute = move |_: &_, owner: &Visitor, monitor: &_| {
        let reply = reader.value.clusters(&owner.app.jobs, monitor, &owner.memory)?;
        let headings = reply.clusters.iter().flatten();
        let bytes = headings.map(|text| 3 * STRING + text.id.len() + text.first_line.len()).sum();
        Ok((reply, bytes))
    };
    let clusters = owner.app.texts.clusters.answer(&owner, (id, method), compute).await?;
    owner.run(Lane::Question, move |owner, _| Reply::json(&clusters.value, &owner.memory)).await
}
