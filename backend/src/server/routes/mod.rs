//! One module for each resource. The OpenAPI document is generated from the handlers.

mod alignment;
mod collections;
mod corpora;
mod distance;
mod exploration;
mod jobs;
mod maps;
mod measures;
mod service;
mod texts;
mod words;

use super::{App, access, assets, middleware, problem::problem, reference_page};
use axum::{
    Json, Router,
    extract::DefaultBodyLimit,
    http::{Method, StatusCode},
    middleware::from_fn_with_state,
    response::Html,
    routing::get,
};
use paronym_core::wire::Problem;
use serde_json::{Value, json};
use std::sync::Arc;
use utoipa::OpenApi;
use utoipa_axum::router::OpenApiRouter;

pub use {maps::RecentMaps, texts::RecentTexts};

type Routes = OpenApiRouter<Arc<App>>;

#[derive(OpenApi)]
#[openapi(
    info(
        title = "Paronym",
        description = "Aligns words, finds their neighbours and computes on corpora. Fields are named as the command \
                       line's flags are, and errors are RFC 9457 problem details."
    ),
    components(schemas(Problem))
)]
struct Api;

pub fn router(app: &Arc<App>) -> Router {
    let resources = [
        service::routes(),
        alignment::routes(),
        corpora::routes(),
        words::routes(),
        exploration::routes(),
        measures::routes(),
        maps::routes(),
        distance::routes(),
        collections::routes(),
        texts::routes(),
        jobs::routes(),
    ];
    let api = resources.into_iter().fold(Routes::new(), Routes::merge);
    let (router, document) =
        Routes::with_openapi(Api::openapi()).nest("/api/v1", api).split_for_parts();
    let document = with_errors_and_token(json!(document));
    let wrong_method = async |method: Method| {
        problem(
            StatusCode::METHOD_NOT_ALLOWED,
            format!("this route does not take {method}; see /api/v1/docs"),
        )
    };
    router
        .route("/api/v1/docs", get(Html(reference_page::render(&document))))
        .route("/api/v1/openapi.json", get(Json(document)))
        .fallback(assets::serve)
        .method_not_allowed_fallback(wrong_method)
        .layer(DefaultBodyLimit::max(
            usize::try_from(app.upload_limit).unwrap_or(usize::MAX).saturating_add(1 << 20),
        ))
        .layer(from_fn_with_state(Arc::clone(app), access::refuse_foreign))
        .layer(from_fn_with_state(Arc::clone(app), middleware::supervise))
        .with_state(Arc::clone(app))
}

/// Refuses text that is far too long to be a word or a sentence, before any work is spent on it.
fn check_word(text: &str) -> crate::Result<()> {
    const LONGEST: usize = 16 << 10;
    if text.len() > LONGEST {
        Err(crate::Error::too_large("the word", LONGEST as u64))
    } else {
        Ok(())
    }
}

/// Adds what is true of every route, so that no handler has to repeat it.
fn with_errors_and_token(mut document: Value) -> Value {
    let schema = json!({"$ref": "#/components/schemas/Problem"});
    let error = json!({"description": "An error", "content": {"application/problem+json": {"schema": schema}}});
    let paths = document["paths"].as_object_mut().into_iter().flat_map(|paths| paths.values_mut());
    for operation in paths.filter_map(Value::as_object_mut).flat_map(|methods| methods.values_mut())
    {
        operation["responses"]["default"] = error.clone();
    }
    // An upload's form takes every notation, though the released type that describes it lacks X-SAMPA.
    document["components"]["schemas"]["ReadOptions"]["properties"]["notation"] =
        json!({"$ref": "#/components/schemas/SoundNotation"});
    document["components"]["securitySchemes"] =
        json!({"token": {"type": "http", "scheme": "bearer"}});
    document["security"] = json!([{}, {"token": []}]);
    document
}
