//! Views of a whole corpus. They take seconds, so recent ones are remembered.

use crate::{
    Error, Kind, Result,
    server::{extract::Fields, lanes::Lane, openapi::Params, reply::Reply, visitor::Visitor},
};
use axum::extract::Path;
use paronym_analysis::{
    Analysis, Context,
    corpus::Vocabulary,
    graph::{Clusters, ClustersOptions},
    histogram::{Histogram, HistogramOptions},
};
use paronym_core::{
    export::grouped,
    wire::{ClustersReply, HistogramReply},
};
use serde::Deserialize;
use std::sync::Arc;
use utoipa::IntoParams;

/// A graph that takes more bytes is a job.
const LIVE_MEMORY: u64 = 500_000_000;
/// So are more pairs.
const LIVE_PAIRS: u64 = 8_000_000_000;

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct MembersQuery {
    /// Also lists the 2,000 commonest members of this cluster.
    cluster: Option<u32>,
}

/// The largest Leiden clusters of the whole graph.
#[utoipa::path(
    get,
    path = "/corpora/{id}/clusters",
    params(("id" = String, Path), MembersQuery, Params<Vocabulary>, Params<ClustersOptions>),
    responses((status = OK, description = "The clusters", body = ClustersReply)),
)]
pub async fn find_clusters(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let vocabulary: Vocabulary = fields.options()?;
    let options: ClustersOptions = fields.options()?;
    let MembersQuery { cluster } = fields.rest()?;
    let corpus = visitor.open(&id, vocabulary).await?;

    let clustered = Arc::clone(&corpus);
    let compute = |(_, _, options): &(String, Vocabulary, ClustersOptions), context: Context| {
        let clusters = Clusters::new(clustered, options, context.memory)?
            .within(LIVE_MEMORY)
            .map_err(|error| error.followed_by(", or run it as a job"))?;
        let clustering = clusters.compute(context)?;
        let bytes = clustering.bytes();
        Ok((clustering, bytes))
    };
    let clustering = visitor.remembered((id, vocabulary, options), compute).await?;

    let describe = move |_: &Visitor, context: Context| {
        clustering.value.reply(&corpus, cluster, context.memory)
    };
    visitor.reply(Lane::Question, describe).await
}

/// Every pair counted, exactly, by its score and by its similarity.
#[utoipa::path(
    get,
    path = "/corpora/{id}/histogram",
    params(("id" = String, Path), Params<Vocabulary>, Params<HistogramOptions>),
    responses((status = OK, description = "The counts", body = HistogramReply)),
)]
pub async fn count_pairs(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let vocabulary: Vocabulary = fields.options()?;
    let options: HistogramOptions = fields.only_options()?;
    let corpus = visitor.open(&id, vocabulary).await?;

    let compute = |(_, _, options): &(String, Vocabulary, HistogramOptions), context: Context| {
        let histogram = Histogram::new(corpus, options, context.memory)?;
        if histogram.pair_count() > LIVE_PAIRS {
            let pairs = grouped(histogram.pair_count());
            let message = format!("{pairs} pairs take too long for a request; run it as a job");
            return Err(Error::new(Kind::TooLarge, message));
        }
        let reply = histogram.compute(context)?;
        let bytes = size_of_val(&reply.scores[..]) + size_of_val(&reply.similarities[..]);
        Ok((reply, bytes))
    };
    let counts = visitor.remembered((id, vocabulary, options), compute).await?;
    visitor.run(Lane::Question, move |_, context| Reply::json(&counts.value, context.memory)).await
}
