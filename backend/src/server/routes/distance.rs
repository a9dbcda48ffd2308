use super::Routes;
use crate::{
    Error, Kind, Result,
    distance::{Comparisons, Ruler},
    server::{extract::JsonBody, lanes::Lane, reply::Reply, visitor::Visitor},
};
use paronym_core::{
    distance::IdPlace,
    export::grouped,
    wire::{DistanceBatchReply, DistanceOptions, DistanceReply, Noted},
};
use paronym_kernels::Monitor;
use serde::Deserialize;
use utoipa::ToSchema;
use utoipa_axum::routes;

/// Units in both texts of one request.
const MOST_UNITS: usize = 4_000_000;
/// The reply to a batch, which has the reference again for each hypothesis.
const MOST_REPLY_BYTES: usize = 200_000_000;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(measure_distance)).routes(routes!(measure_batch))
}

/// By the bytes of the texts.
fn lane(bytes: usize) -> Lane {
    match bytes {
        ..=500 => Lane::LookUp,
        501..=40_000 => Lane::Question,
        _ => Lane::Bulk,
    }
}

/// The edit distance from `a` to `b`.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct DistanceRequest {
    a: String,
    b: String,
    /// Adds a cheapest alignment, and its summary.
    #[serde(default)]
    align: bool,
    /// Adds this many of its first edits, and its summary.
    edits: Option<usize>,
    #[serde(flatten)]
    options: DistanceOptions,
}

/// The edit distance of two texts.
#[utoipa::path(post, path = "/distance", request_body = DistanceRequest,
    responses((status = OK, description = "The distance", body = Noted<DistanceReply>)))]
async fn measure_distance(
    visitor: Visitor,
    JsonBody(request): JsonBody<DistanceRequest>,
) -> Result<Reply> {
    let lane = lane(request.a.len() + request.b.len());
    let measure = move |visitor: &Visitor, monitor: &Monitor| {
        let ruler = Ruler::new(&request.options, visitor.app.engine(lane), visitor.memory.clone())?;
        let pair = ruler.split(&request.a, &request.b)?;
        let units = pair.a().len() + pair.b().len();
        if units > MOST_UNITS {
            let (units, most) = (grouped(units), grouped(MOST_UNITS));
            let message = format!(
                "the texts have {units} units, and the most for one request is {most}; use the command line"
            );
            return Err(Error::new(Kind::TooLarge, message));
        }
        let reply = ruler.measure(&pair, request.align, request.edits, monitor)?;
        Ok(Noted::new(reply, ruler.hints(&request.a, &request.b)))
    };
    visitor.reply(lane, measure).await
}

/// Give `batch`, or both `reference` and `hypothesis`.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct DistanceBatchRequest {
    /// Each `H` line is compared with the `R` line above it.
    batch: Option<String>,
    /// A transcript, with an utterance on each line.
    reference: Option<String>,
    /// A second transcript. Its utterances pair with the reference's by id, or else in order.
    hypothesis: Option<String>,
    /// Where each line of the transcripts has its id; worked out unless given.
    ids: Option<IdPlace>,
    #[serde(flatten)]
    options: DistanceOptions,
}

/// The edit distance of each hypothesis from its reference, with the error rate of them all.
#[utoipa::path(post, path = "/distance/batch", request_body = DistanceBatchRequest,
    responses((status = OK, description = "The distances", body = Noted<DistanceBatchReply>)))]
async fn measure_batch(
    visitor: Visitor,
    JsonBody(request): JsonBody<DistanceBatchRequest>,
) -> Result<Reply> {
    let texts = [&request.batch, &request.reference, &request.hypothesis];
    let lane = lane(texts.into_iter().flatten().map(String::len).sum());
    let measure = move |Visitor { app, memory, .. }: &Visitor, monitor: &Monitor| {
        let ruler = Ruler::new(&request.options, app.engine(lane), memory.clone())?;
        let comparisons = match (&request.batch, &request.reference, &request.hypothesis) {
            (Some(batch), None, None) => Comparisons::of_batch(batch, memory)?,
            (None, Some(said), Some(heard)) => {
                Comparisons::of_transcripts([said, heard], request.ids, memory)?
            }
            _ => {
                return Err(Error::usage(
                    "give the field `batch`, or both `reference` and `hypothesis`",
                ));
            }
        };
        if comparisons.reply_bytes() > MOST_REPLY_BYTES {
            let error = Error::too_large(
                "the reply, which has the reference again for each hypothesis,",
                MOST_REPLY_BYTES as u64,
            );
            return Err(Error { message: format!("{error}; use the command line"), ..error });
        }
        Reply::json(&ruler.measure_all(comparisons, monitor)?, memory)
    };
    visitor.run(lane, measure).await
}
