//! Edit distances.

use crate::{
    Error, Kind, Result,
    options::strict,
    server::{extract::JsonBody, lanes::Lane, reply::Reply, visitor::Visitor},
};
use paronym_analysis::{
    Context,
    distance::{ComparisonTable, Comparisons, EditDistance},
    memory::Memory,
    read::pair_table::PairOptions,
};
use paronym_core::{
    distance::IdPlace,
    export::grouped,
    wire::{DistanceBatchReply, DistanceOptions, DistanceReply, FilePreview, Noted},
};
use serde::Deserialize;
use utoipa::ToSchema;

/// Units in both texts of one request.
const MOST_UNITS: usize = 4_000_000;
/// The reply to a batch, which has the reference again for each hypothesis.
const MOST_REPLY_BYTES: usize = 200_000_000;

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
pub struct DistanceRequest {
    /// The reference.
    a: String,
    /// What it is turned into.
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
#[utoipa::path(
    post,
    path = "/distance",
    request_body = DistanceRequest,
    responses((status = OK, description = "The distance", body = Noted<DistanceReply>)),
)]
pub async fn measure_distance(
    visitor: Visitor,
    JsonBody(request): JsonBody<DistanceRequest>,
) -> Result<Reply> {
    let DistanceRequest { a, b, align, edits, options } = request;
    let lane = lane(a.len() + b.len());

    let measure = move |_: &Visitor, context: Context| {
        let distance = EditDistance::new(&options)?;
        let pair = distance.split(&a, &b, context.memory)?;
        check_units(pair.a().len() + pair.b().len())?;
        let reply = distance.measure(&pair, align, edits, context)?;
        Ok(Noted::new(reply, distance.hints(&a, &b)))
    };
    visitor.reply(lane, measure).await
}

fn check_units(units: usize) -> Result<()> {
    if units <= MOST_UNITS {
        return Ok(());
    }
    let message = format!(
        "the texts have {} units, and the most for one request is {}; use the command line",
        grouped(units),
        grouped(MOST_UNITS),
    );
    Err(Error::new(Kind::TooLarge, message))
}

/// Give `batch`, or both `reference` and `hypothesis`.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
pub struct DistanceBatchRequest {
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

impl DistanceBatchRequest {
    fn comparisons(&self, memory: &Memory) -> Result<Comparisons<'_>> {
        match (&self.batch, &self.reference, &self.hypothesis) {
            (Some(batch), None, None) => Comparisons::of_batch(batch, memory),
            (None, Some(reference), Some(hypothesis)) => {
                Comparisons::of_transcripts(reference, hypothesis, self.ids, memory)
            }
            _ => Err(Error::usage("give the field `batch`, or both `reference` and `hypothesis`")),
        }
    }
}

/// The edit distance of each hypothesis from its reference, with the error rate of them all.
#[utoipa::path(
    post,
    path = "/distance/batch",
    request_body = DistanceBatchRequest,
    responses((status = OK, description = "The distances", body = Noted<DistanceBatchReply>)),
)]
pub async fn measure_batch(
    visitor: Visitor,
    JsonBody(request): JsonBody<DistanceBatchRequest>,
) -> Result<Reply> {
    let texts = [&request.batch, &request.reference, &request.hypothesis];
    let lane = lane(texts.into_iter().flatten().map(String::len).sum());

    let measure = move |_: &Visitor, context: Context| {
        let distance = EditDistance::new(&request.options)?;
        measure_all(&distance, request.comparisons(context.memory)?, context)
    };
    visitor.run(lane, measure).await
}

fn measure_all(distance: &EditDistance, pairs: Comparisons, context: Context) -> Result<Reply> {
    if pairs.reply_bytes() > MOST_REPLY_BYTES {
        let what = "the reply, which has the reference again for each hypothesis,";
        let error = Error::too_large(what, MOST_REPLY_BYTES as u64);
        return Err(error.followed_by("; use the command line"));
    }
    Reply::json(&distance.measure_all(pairs, context)?, context.memory)
}

/// A table with a reference and a hypothesis in each row.
#[derive(Deserialize, ToSchema)]
pub struct DistanceTableRequest {
    /// The text of the table.
    batch: String,
    #[serde(flatten)]
    options: DistanceOptions,
    #[serde(flatten, deserialize_with = "strict")]
    table: PairOptions,
}

/// The edit distance of the two texts in each row of a table.
#[utoipa::path(
    post,
    path = "/distance/table",
    request_body = DistanceTableRequest,
    responses((status = OK, description = "The distances", body = Noted<DistanceBatchReply>)),
)]
pub async fn measure_table(
    visitor: Visitor,
    JsonBody(request): JsonBody<DistanceTableRequest>,
) -> Result<Reply> {
    let lane = lane(request.batch.len());
    let measure = move |_: &Visitor, context: Context| {
        let distance = EditDistance::new(&request.options)?;
        let table = ComparisonTable::new(&request.batch, &request.table, context.memory)?;
        measure_all(&distance, table.comparisons(), context)
    };
    visitor.run(lane, measure).await
}

/// Shows how `/distance/table` would read a table.
///
/// A row has the label, the reference and the hypothesis.
#[utoipa::path(
    post,
    path = "/preview/distances",
    request_body = DistanceTableRequest,
    responses((status = OK, description = "How it was read, or why not", body = FilePreview)),
)]
pub async fn preview_distances(
    visitor: Visitor,
    JsonBody(request): JsonBody<DistanceTableRequest>,
) -> Result<Reply> {
    let lane = lane(request.batch.len());
    let preview = move |_: &Visitor, context: Context| {
        ComparisonTable::preview(&request.batch, &request.table, context.memory)
    };
    visitor.reply(lane, preview).await
}
