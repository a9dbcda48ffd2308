//! Views of a whole corpus.

use super::Routes;
use crate::{
    Error, Kind, Result,
    graph::{Clustering, ClustersTask},
    histogram::HistogramTask,
    server::{extract::Fields, lanes::Lane, recent::Recent, reply::Reply, visitor::Visitor},
};
use axum::extract::Path;
use paronym_core::{
    ScoringSettings,
    export::grouped,
    wire::{ClustersReply, ClustersRequest, HistogramReply, HistogramRequest},
};
use paronym_kernels::Monitor;
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

/// A larger graph, or more pairs, is a job.
const LIVE_MEMORY: u64 = 500_000_000;
const LIVE_PAIRS: u64 = 8_000_000_000;
const LISTED_MEMBERS: usize = 2000;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(find_clusters)).routes(routes!(count_pairs))
}

#[derive(Default)]
pub struct RecentMaps {
    clusterings: Recent<ClustersRequest, Clustering>,
    histograms: Recent<HistogramRequest, HistogramReply>,
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct ClustersQuery {
    /// 40 unless given.
    min_similarity: Option<f64>,
    /// Higher gives smaller clusters; 1 unless given.
    resolution: Option<f64>,
    seed: Option<u64>,
    /// Keeps the first nodes, which are the most frequent.
    limit: Option<usize>,
    /// Also lists the 2,000 commonest members of this cluster.
    cluster: Option<u32>,
}

/// The largest Leiden clusters of the whole graph.
#[utoipa::path(get, path = "/corpora/{id}/clusters", params(("id" = String, Path), ClustersQuery, ScoringSettings),
    responses((status = OK, description = "The clusters", body = ClustersReply)))]
async fn find_clusters(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let (scoring, ClustersQuery { min_similarity, resolution, seed, limit, cluster }) =
        (fields.take(ScoringSettings::FIELDS)?, fields.rest()?);
    let corpus = visitor.open(&id).await?;
    let request = ClustersRequest {
        corpus: id,
        min_similarity,
        resolution,
        seed,
        limit,
        format: None,
        scoring,
    };
    let compute = |request: &ClustersRequest, visitor: &Visitor, monitor: &Monitor| {
        let task = ClustersTask::new(request, visitor)?.within(LIVE_MEMORY);
        let task = task
            .map_err(|error| Error { message: format!("{error}, or run it as a job"), ..error })?;
        let clustering = task.compute(&visitor.app.jobs, monitor)?;
        let labels =
            clustering.overview.clusters.iter().flat_map(|cluster| &cluster.words).map(String::len);
        let bytes = size_of_val(&clustering.clusters[..]) + labels.sum::<usize>();
        Ok((clustering, bytes))
    };
    let clustering = visitor.app.maps.clusterings.answer(&visitor, request, compute).await?;
    let describe = move |visitor: &Visitor, _: &Monitor| {
        let Clustering { clusters, overview } = &clustering.value;
        visitor.memory.take(2 * corpus.size().views(LISTED_MEMBERS), "the cluster's words")?;
        let members = (0..clusters.len()).filter(|&node| Some(clusters[node]) == cluster);
        Ok(ClustersReply {
            members: members.take(LISTED_MEMBERS).map(|node| corpus.view(node)).collect(),
            ..overview.clone()
        })
    };
    visitor.reply(Lane::Question, describe).await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct HistogramQuery {
    /// Keeps the first nodes, which are the most frequent.
    limit: Option<usize>,
}

/// Every pair counted, exactly, by its score and by its similarity.
#[utoipa::path(get, path = "/corpora/{id}/histogram", params(("id" = String, Path), HistogramQuery, ScoringSettings),
    responses((status = OK, description = "The counts", body = HistogramReply)))]
async fn count_pairs(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let (scoring, HistogramQuery { limit }) =
        (fields.take(ScoringSettings::FIELDS)?, fields.rest()?);
    visitor.volume(&id)?;
    let compute = |request: &HistogramRequest, visitor: &Visitor, monitor: &Monitor| {
        let task = HistogramTask::new(request, visitor)?;
        if task.pairs() > LIVE_PAIRS {
            let message = format!(
                "{} pairs take too long for a request; run it as a job",
                grouped(task.pairs())
            );
            return Err(Error::new(Kind::TooLarge, message));
        }
        let reply = task.compute(&visitor.app.jobs, monitor)?;
        let bytes = size_of_val(&reply.scores[..]) + size_of_val(&reply.similarities[..]);
        Ok((reply, bytes))
    };
    let request = HistogramRequest { corpus: id, limit, format: None, scoring };
    let counts = visitor.app.maps.histograms.answer(&visitor, request, compute).await?;
    visitor.run(Lane::Question, move |visitor, _| Reply::json(&counts.value, &visitor.memory)).await
}
