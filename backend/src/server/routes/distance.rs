use super::Routes;
use crate::{
    Error, Kind, Result,
    distance::Ruler,
    server::{access::Visitor, extract::JsonBody},
};
use axum::Json;
use paronym_core::{
    export::grouped,
    wire::{DistanceBatchReply, DistanceBatchRequest, DistanceReply, DistanceRequest},
};
use utoipa_axum::routes;

/// Units in both texts of one request.
const MOST_UNITS: usize = 4_000_000;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(measure_distance)).routes(routes!(measure_batch))
}

/// The edit distance of two texts.
#[utoipa::path(post, path = "/distance", request_body = DistanceRequest,
    responses((status = OK, description = "The distance", body = DistanceReply)))]
async fn measure_distance(
    Visitor { app, .. }: Visitor,
    JsonBody(request): JsonBody<DistanceRequest>,
) -> Result<Json<DistanceReply>> {
    app.compute(move |app, monitor| {
        let mut ruler = Ruler::new(&request.settings, &app.live)?;
        let pair = ruler.split(&request.a, &request.b);
        match pair.a().len() + pair.b().len() {
            ..=20_000 => {}
            // Seconds of work must not hold up the threads that answer look-ups.
            20_001..=MOST_UNITS => ruler = Ruler::new(&request.settings, &app.jobs)?,
            units => {
                let (units, most) = (grouped(units), grouped(MOST_UNITS));
                let message = format!("the texts have {units} units, and the most for one request is {most}; use the command line");
                return Err(Error::new(Kind::TooLarge, message));
            }
        }
        ruler.measure(&pair, request.align, request.edits, monitor).map(Json)
    })
    .await
}

/// The edit distance of each `H` line from its `R` line, with the error rate of them all.
#[utoipa::path(post, path = "/distance/batch", request_body = DistanceBatchRequest,
    responses((status = OK, description = "The distances", body = DistanceBatchReply)))]
async fn measure_batch(
    Visitor { app, .. }: Visitor,
    JsonBody(request): JsonBody<DistanceBatchRequest>,
) -> Result<Json<DistanceBatchReply>> {
    app.compute(move |app, monitor| {
        let engine = if request.batch.len() <= 20_000 { &app.live } else { &app.jobs };
        Ruler::new(&request.settings, engine)?.measure_batch(&request.batch, monitor).map(Json)
    })
    .await
}
