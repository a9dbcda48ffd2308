use super::Routes;
use crate::{
    Result,
    alignment::Aligned,
    server::{
        access::Visitor,
        extract::{Form, JsonBody},
    },
};
use axum::Json;
use paronym_core::wire::{AlignReply, AlignRequest, DecodedFile};
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(align)).routes(routes!(decode))
}

/// Aligns two words.
#[utoipa::path(post, path = "/align", request_body = AlignRequest,
    responses((status = OK, description = "The alignment", body = AlignReply)))]
async fn align(visitor: Visitor, JsonBody(request): JsonBody<AlignRequest>) -> Result<Json<AlignReply>> {
    super::check_word(&request.a).and(super::check_word(&request.b))?;
    let app = visitor.app.clone();
    app.compute(move |_, _| Ok(Json(Aligned::new(&request, &visitor, &Default::default())?.reply(&request))))
        .await
}

#[derive(utoipa::ToSchema)]
#[expect(dead_code, reason = "it describes a form")]
struct FileForm {
    #[schema(format = Binary)]
    file: String,
}

/// A small file as plain UTF-8 text, for the fields that take a file's text.
///
/// It may be gzipped or in any encoding. A workbook comes back as TSV. Nothing is kept.
#[utoipa::path(post, path = "/decode", request_body(content = FileForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "The text", body = DecodedFile)))]
async fn decode(Visitor { app, .. }: Visitor, mut form: Form<SMALL_FILE>) -> Result<Json<DecodedFile>> {
    app.compute(move |_, _| form.file("file")?.plain_text().map(Json)).await
}

const SMALL_FILE: u64 = 8 << 20;
