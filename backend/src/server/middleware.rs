//! What every request goes through: a time limit, a share of memory, security headers and a line in the log.

use super::{App, problem::problem};
use crate::memory::{Memory, User};
use axum::{
    extract::{Request, State},
    http::{HeaderValue, StatusCode, header},
    middleware::Next,
    response::Response,
};
use std::{sync::Arc, time::Instant};

const SECURITY_HEADERS: [(header::HeaderName, &str); 3] = [
    (
        header::CONTENT_SECURITY_POLICY,
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; object-src 'none'; \
         base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    ),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    (header::REFERRER_POLICY, "same-origin"),
];

/// An upload may come over a slow line.
const UPLOAD_PATIENCE: u32 = 20;

/// Work goes on in its own thread after a time-out, or when the client has gone, until it next asks for memory.
struct AbandonOnDrop(Memory);

impl Drop for AbandonOnDrop {
    fn drop(&mut self) {
        self.0.abandon();
    }
}

pub async fn supervise(State(app): State<Arc<App>>, mut request: Request, next: Next) -> Response {
    let memory = AbandonOnDrop(app.pool.account(User::Request));
    request.extensions_mut().insert(memory.0.clone());
    let (method, path, started) =
        (request.method().clone(), request.uri().path().to_owned(), Instant::now());
    let is_upload = request
        .headers()
        .get(header::CONTENT_TYPE)
        .is_some_and(|kind| kind.as_bytes().starts_with(b"multipart/"));
    let limit = app.timeout * if is_upload { UPLOAD_PATIENCE } else { 1 };
    let mut response = tokio::time::timeout(limit, next.run(request)).await.unwrap_or_else(|_| {
        let seconds = limit.as_secs_f64();
        // Not 408, at which Chrome sends the request again unasked.
        problem(
            StatusCode::SERVICE_UNAVAILABLE,
            format!("the request took over {seconds} s; ask for less, or run it as a job"),
        )
    });
    response
        .headers_mut()
        .extend(SECURITY_HEADERS.map(|(name, value)| (name, HeaderValue::from_static(value))));
    let (status, milliseconds) = (response.status().as_u16(), started.elapsed().as_millis() as u64);
    match method.is_safe() && status < 400 {
        true => tracing::debug!(%method, path, status, milliseconds, "request"),
        false => tracing::info!(%method, path, status, milliseconds, "request"),
    }
    response
}
