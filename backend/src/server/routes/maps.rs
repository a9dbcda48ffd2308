//! Views of a whole corpus.

use super::Routes;
use crate::{
    Error, Kind, Result,
    graph::{Clustering, ClustersTask},
    histogram::HistogramTask,
    server::{App, access::Visitor, extract::Fields, recent::Recent},
};
use axum::{Json, extract::Path};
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
) -> Result<Json<ClustersReply>> {
    let (scoring, ClustersQuery { min_similarity, resolution, seed, limit, cluster }) =
        (fields.take(ScoringSettings::FIELDS)?, fields.rest()?);
    visitor.volume(&id)?;
    let (app, request) = (
        &visitor.app.clone(),
        ClustersRequest {
            corpus: id.clone(),
            min_similarity,
            resolution,
            seed,
            limit,
            format: None,
            scoring,
        },
    );
    let compute = |request: &ClustersRequest, app: &App, monitor: &Monitor| {
        let task = ClustersTask::new(request, &app.shelf)?.within(LIVE_MEMORY);
        task.map_err(|error| Error { message: format!("{error}, or run it as a job"), ..error })?
            .compute(&app.jobs, monitor)
    };
    let clustering = app.maps.clusterings.answer(app, request, compute).await?;
    let reply = visitor.ask(id, move |corpus, _, _| {
        let members =
            (0..clustering.clusters.len()).filter(|&node| Some(clustering.clusters[node]) == cluster);
        Ok(ClustersReply {
            members: members.take(LISTED_MEMBERS).map(|node| corpus.view(node)).collect(),
            ..clustering.overview.clone()
        })
    });
    reply.await.map(Json)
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
) -> Result<Json<HistogramReply>> {
    let (scoring, HistogramQuery { limit }) = (fields.take(ScoringSettings::FIELDS)?, fields.rest()?);
    visitor.volume(&id)?;
    let compute = |request: &HistogramRequest, app: &App, monitor: &Monitor| match HistogramTask::new(
        request, &app.shelf,
    )? {
        task if task.pairs() <= LIVE_PAIRS => task.compute(&app.jobs, monitor),
        task => Err(Error::new(
            Kind::TooLarge,
            format!("{} pairs take too long for a request; run it as a job", grouped(task.pairs())),
        )),
    };
    let request = HistogramRequest { corpus: id, limit, format: None, scoring };
    Ok(Json((*visitor.app.maps.histograms.answer(&visitor.app, request, compute).await?).clone()))
}
