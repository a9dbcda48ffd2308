//! Browsing the texts of a collection.

use super::{Routes, words::at_most};
use crate::{
    Result,
    server::{App, access::Owner, extract::Fields, recent::Recent},
    texts::Reader,
};
use axum::{Json, extract::Path};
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

fn method(fields: &mut Fields) -> Result<Method> {
    Ok(Method::new(&fields.take(TextSettings::FIELDS)?)?)
}

async fn reader(app: &Arc<App>, id: String, method: Method) -> Result<Arc<Reader>> {
    let asked = id.clone();
    // Read first, so that a collection that was removed is not answered from memory.
    let anthology = app.compute(move |app, _| app.collections.read(&asked)).await?;
    app.texts.readers.answer(app, (id, method), move |_, _, _| Reader::new(anthology, method)).await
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
async fn search_texts(Owner(app): Owner, Path(id): Path<String>, fields: Fields) -> Result<Json<TextList>> {
    let SearchQuery { q, limit } = fields.rest()?;
    let limit = at_most("limit", limit.unwrap_or(100), limits::NEIGHBOURS)?;
    app.compute(move |app, _| Ok(Json(app.collections.read(&id)?.search(&q.unwrap_or_default(), limit))))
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
#[utoipa::path(get, path = "/collections/{id}/variants", params(("id" = String, Path), VariantsQuery, TextSettings),
    responses((status = OK, description = "The variants", body = VariantsReply)))]
async fn find_variants(
    Owner(app): Owner,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Json<VariantsReply>> {
    let (method, VariantsQuery { text, k }) = (method(&mut fields)?, fields.rest()?);
    let (k, reader) =
        (at_most("k", k.map_or(20, usize::from), limits::NEIGHBOURS)?, reader(&app, id, method).await?);
    app.compute(move |app, monitor| reader.variants(&text, k, &app.live, monitor).map(Json)).await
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
#[utoipa::path(get, path = "/collections/{id}/pair", params(("id" = String, Path), PairQuery, TextSettings),
    responses((status = OK, description = "The alignment", body = TextComparison)))]
async fn compare_texts(
    Owner(app): Owner,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Json<TextComparison>> {
    let (method, PairQuery { a, b }) = (method(&mut fields)?, fields.rest()?);
    let reader = reader(&app, id, method).await?;
    app.compute(move |_, _| reader.compare([&a, &b]).map(Json)).await
}

/// The clusters of variants. A large collection needs a `texts` job with `clusters`.
#[utoipa::path(get, path = "/collections/{id}/clusters", params(("id" = String, Path), TextSettings),
    responses((status = OK, description = "The clusters", body = TextClustersReply)))]
async fn cluster_texts(
    Owner(app): Owner,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Json<TextClustersReply>> {
    let (method, ()) = (method(&mut fields)?, fields.none_left()?);
    let reader = reader(&app, id.clone(), method).await?;
    let clusters = app
        .texts
        .clusters
        .answer(&app, (id, method), move |_, app, monitor| reader.clusters(&app.jobs, monitor));
    Ok(Json((*clusters.await?).clone()))
}
