use super::Routes;
use crate::{
    Result,
    alignment::Aligned,
    corpus::Embedded,
    server::{extract::JsonBody, form::Form, lanes::Lane, reply::Reply, visitor::Visitor},
    small_files::{self, DecodeOptions},
};
use paronym_core::wire::{AlignReply, AlignRequest, DecodedFile};
use utoipa_axum::routes;

/// Bytes in two words that are aligned as quickly as a word is looked up.
const SHORT_PAIR: usize = 300;
const SMALL_FILE: u64 = 8 << 20;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(align)).routes(routes!(decode))
}

/// Aligns two words.
#[utoipa::path(post, path = "/align", request_body = AlignRequest,
    responses((status = OK, description = "The alignment", body = AlignReply)))]
async fn align(visitor: Visitor, JsonBody(request): JsonBody<AlignRequest>) -> Result<Reply> {
    super::check_word(&request.a).and(super::check_word(&request.b))?;
    let is_short = request.a.len() + request.b.len() <= SHORT_PAIR;
    let is_plain =
        request.scoring.matrix.is_none() && request.alignments.is_none_or(|count| count <= 20);
    // An upload may have to be read first, and its words may be long.
    let is_embedded = request.corpus.as_deref().is_none_or(|id| Embedded::find(id).is_some());
    let lane = if is_short && is_plain && is_embedded { Lane::LookUp } else { Lane::Question };
    visitor
        .reply(lane, move |visitor, _| {
            Ok(Aligned::new(&request, visitor, &Default::default())?.reply(&request))
        })
        .await
}

#[derive(serde::Serialize, utoipa::ToSchema)]
struct FileForm {
    #[schema(format = Binary)]
    file: String,
    #[serde(flatten)]
    options: DecodeOptions,
}

/// A small file as plain UTF-8 text, for the fields that take a file's text.
///
/// It may be gzipped or in any encoding. A workbook comes back as TSV. Nothing is kept.
#[utoipa::path(post, path = "/decode", request_body(content = FileForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "The text", body = DecodedFile)))]
async fn decode(visitor: Visitor, mut form: Form<SMALL_FILE>) -> Result<Reply> {
    visitor
        .reply(Lane::Question, move |_, _| small_files::decode(&form.file("file")?, &form.rest()?))
        .await
}
