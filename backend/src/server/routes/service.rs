use super::Routes;
use crate::{
    Result,
    server::{
        access::{COOKIE, Policy},
        visitor::{Owner, Visitor},
    },
};
use axum::{
    Json,
    http::{HeaderMap, StatusCode, header},
    response::IntoResponse,
};
use paronym_core::wire::Health;
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(health)).routes(routes!(open_session))
}

/// The version and the back end.
#[utoipa::path(get, path = "/health", responses((status = OK, description = "The server is up", body = Health)))]
async fn health(Visitor { app, access, .. }: Visitor) -> Json<Health> {
    Json(Health {
        version: crate::VERSION.to_owned(),
        backend: app.jobs.backend().to_owned(),
        device: app.jobs.device(),
        threads: app.jobs.threads(),
        access,
        upload_limit: app.upload_limit,
    })
}

/// Trades the bearer token for a cookie, which a browser's downloads can carry.
#[utoipa::path(post, path = "/session", responses((status = NO_CONTENT, description = "The cookie is set")))]
async fn open_session(
    Owner(Visitor { app, .. }): Owner,
    headers: HeaderMap,
) -> Result<impl IntoResponse> {
    let is_secure =
        headers.get(header::ORIGIN).is_some_and(|origin| origin.as_bytes().starts_with(b"https:"));
    let secure = if is_secure { "; Secure" } else { "" };
    let cookie = match &app.policy {
        Policy::Token(digest) => Some([(
            header::SET_COOKIE,
            format!("{COOKIE}={digest}; Path=/api; HttpOnly; SameSite=Strict{secure}"),
        )]),
        _ => None,
    };
    Ok((StatusCode::NO_CONTENT, cookie, ()))
}
