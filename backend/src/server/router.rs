//! Puts the API, its documents and the web app under one router.

use super::{app::App, assets, middleware, openapi, reference_page, routes};
use axum::{
    Json, Router,
    extract::DefaultBodyLimit,
    http::{Method, StatusCode},
    middleware::from_fn_with_state,
    response::{Html, Response},
    routing::get,
};
use paronym_error::http::problem;
use serde_json::json;
use std::sync::Arc;
use utoipa::OpenApi;
use utoipa_axum::router::OpenApiRouter;

pub fn router(app: &Arc<App>) -> Router {
    let api = OpenApiRouter::with_openapi(openapi::Api::openapi()).nest("/api/v1", routes::all());
    let (router, document) = api.split_for_parts();
    let document = openapi::complete(json!(document));
    let reference = reference_page::render(&document).into_string();
    // The extractors hold a body to its own limit, with a message that names it.
    let body_limit =
        usize::try_from(app.upload_limit).unwrap_or(usize::MAX).saturating_add(1 << 20);

    router
        .route("/api/v1/docs", get(Html(reference)))
        .route("/api/v1/openapi.json", get(Json(document)))
        .fallback(assets::serve)
        .method_not_allowed_fallback(wrong_method)
        .layer(DefaultBodyLimit::max(body_limit))
        .layer(from_fn_with_state(Arc::clone(app), middleware::supervise))
        .with_state(Arc::clone(app))
}

async fn wrong_method(method: Method) -> Response {
    let detail = format!("this route does not take {method}; see /api/v1/docs");
    problem(StatusCode::METHOD_NOT_ALLOWED, detail)
}
