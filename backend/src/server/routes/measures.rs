use super::Routes;
use crate::{
    Error, Result, footprint,
    measures::{MeasuresOptions, MeasuresTask},
    server::{
        extract::{Fields, JsonBody},
        lanes::Lane,
        reply::Reply,
        visitor::Visitor,
    },
    task::Task,
};
use axum::extract::Path;
use paronym_core::wire::{MeasuresReply, MeasuresRequest, NodeFilter, Noted};
use paronym_kernels::Monitor;
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

/// Rows that are computed while the request waits.
const MOST_ROWS: usize = 5000;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(search_measures, measure_words))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct MeasuresQuery {
    /// Words with commas or line ends between them. Without them, the ranges are searched. Also `word`.
    #[serde(alias = "word")]
    words: Option<String>,
    /// Leaves a word's other pronunciations out of its neighbours.
    exclude_variants: Option<bool>,
    min_density: Option<usize>,
    max_density: Option<usize>,
    /// The rows of a search; 200 unless given.
    limit: Option<usize>,
}

/// Measures a few words, or finds the words within ranges of density, frequency and length.
#[utoipa::path(get, path = "/corpora/{id}/measures", params(("id" = String, Path), MeasuresQuery, NodeFilter),
    responses((status = OK, description = "A row for each word", body = Noted<MeasuresReply>)))]
async fn search_measures(visitor: Visitor, id: Path<String>, mut fields: Fields) -> Result<Reply> {
    let (filter, MeasuresQuery { words, exclude_variants, min_density, max_density, limit }) =
        (fields.filter()?, fields.rest()?);
    let exclude_variants = exclude_variants.unwrap_or(false);
    let request = MeasuresRequest {
        words,
        exclude_variants,
        min_density,
        max_density,
        limit,
        filter,
        ..Default::default()
    };
    measure_words(visitor, id, JsonBody(MeasuresOptions { request, ..Default::default() })).await
}

/// Measures a list of up to 5,000 words. A longer one is a job.
#[utoipa::path(post, path = "/corpora/{id}/measures", params(("id" = String, Path)), request_body = MeasuresOptions,
    responses((status = OK, description = "A row for each word", body = Noted<MeasuresReply>)))]
async fn measure_words(
    visitor: Visitor,
    Path(id): Path<String>,
    JsonBody(mut options): JsonBody<MeasuresOptions>,
) -> Result<Reply> {
    let request = &mut options.request;
    request.limit = request.limit.or(request.words.is_none().then_some(200));
    request.corpus = Some(id);
    let measure = move |visitor: &Visitor, monitor: &Monitor| {
        let task = MeasuresTask::new(&options, visitor)?;
        if task.most_rows() > MOST_ROWS {
            let count = task.most_rows();
            return Err(Error::usage(format!(
                "{count} rows are over the {MOST_ROWS} of one request; run it as a job"
            )));
        }
        let _stripes = visitor.memory.claim(footprint::REQUEST_STRIPES, "the search")?;
        let mut rows = Vec::new();
        task.compute(&visitor.app.questions, monitor, |batch, claim| {
            claim.keep();
            rows.extend(batch);
            Ok(())
        })?;
        Ok(Noted::new(MeasuresReply { rows }, task.notes()))
    };
    visitor.reply(Lane::Question, measure).await
}
