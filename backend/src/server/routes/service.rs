//! The server itself: whether it is up, and signing in.

use crate::{
    VERSION,
    server::{
        access::{COOKIE, Policy},
        visitor::{Owner, Visitor},
    },
};
use axum::{
    Json,
    http::{HeaderMap, StatusCode, header},
    response::{IntoResponse, Response},
};
use paronym_core::wire::Health;

/// The version and the back end.
#[utoipa::path(
    get,
    path = "/health",
    responses((status = OK, description = "The server is up", body = Health)),
)]
pub async fn health(visitor: Visitor) -> Json<Health> {
    let engine = &visitor.app.job_engine;
    Json(Health {
        version: VERSION.to_owned(),
        backend: engine.backend().to_owned(),
        device: engine.device(),
        threads: engine.threads(),
        access: visitor.access,
        upload_limit: visitor.app.upload_limit,
    })
}

/// Trades the bearer token for a cookie, which a browser's downloads can carry.
#[utoipa::path(
    post,
    path = "/session",
    responses((status = NO_CONTENT, description = "The cookie is set")),
)]
pub async fn open_session(Owner(owner): Owner, headers: HeaderMap) -> Response {
    let Policy::Token(digest) = &owner.app.policy else {
        return StatusCode::NO_CONTENT.into_response();
    };
    let origin = headers.get(header::ORIGIN);
    let is_secure = origin.is_some_and(|origin| origin.as_bytes().starts_with(b"https:"));
    let secure = if is_secure { "; Secure" } else { "" };
    let cookie = format!("{COOKIE}={digest}; Path=/api; HttpOnly; SameSite=Strict{secure}");
    (StatusCode::NO_CONTENT, [(header::SET_COOKIE, cookie)]).into_response()
}
