use super::Routes;
use crate::{
    Error, Result,
    measures::MeasuresTask,
    server::{
        access::Visitor,
        extract::{Fields, JsonBody},
    },
};
use axum::{Json, extract::Path};
use paronym_core::wire::{MeasuresReply, MeasuresRequest, NodeFilter};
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
    responses((status = OK, description = "A row for each word", body = MeasuresReply)))]
async fn search_measures(
    visitor: Visitor,
    id: Path<String>,
    mut fields: Fields,
) -> Result<Json<MeasuresReply>> {
    let (filter, MeasuresQuery { words, exclude_variants, min_density, max_density, limit }) =
        (fields.filter()?, fields.rest()?);
    let exclude_variants = exclude_variants.unwrap_or(false);
    measure_words(
        visitor,
        id,
        JsonBody(MeasuresRequest {
            words,
            exclude_variants,
            min_density,
            max_density,
            limit,
            filter,
            ..Default::default()
        }),
    )
    .await
}

/// Measures a list of up to 5,000 words. A longer one is a job.
#[utoipa::path(post, path = "/corpora/{id}/measures", params(("id" = String, Path)), request_body = MeasuresRequest,
    responses((status = OK, description = "A row for each word", body = MeasuresReply)))]
async fn measure_words(
    visitor: Visitor,
    Path(id): Path<String>,
    JsonBody(request): JsonBody<MeasuresRequest>,
) -> Result<Json<MeasuresReply>> {
    let limit = request.limit.or(request.words.is_none().then_some(200));
    let (app, request) = (visitor.app.clone(), MeasuresRequest { corpus: Some(id), limit, ..request });
    app.compute(move |app, monitor| {
        let (task, mut rows) = (MeasuresTask::new(&request, &visitor)?, Vec::new());
        if task.most_rows() > MOST_ROWS {
            return Err(Error::usage(format!(
                "{} rows are over the {MOST_ROWS} of one request; run it as a job",
                task.most_rows()
            )));
        }
        task.compute(&app.live, monitor, |batch| {
            rows.extend(batch);
            Ok(())
        })?;
        Ok(Json(MeasuresReply { rows }))
    })
    .await
}
