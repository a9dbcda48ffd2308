//! What every request goes through: a check of its origin, a time limit, a share of memory,
//! security headers and a line in the log.

use super::app::App;
use axum::{
    extract::{Request, State},
    http::{HeaderValue, StatusCode, header},
    middleware::Next,
    response::{IntoResponse, Response},
};
use paronym_analysis::memory::{Memory, Purpose};
use paronym_error::http::problem;
use std::{sync::Arc, time::Instant};

const CONTENT_POLICY: &str = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; \
                              img-src 'self' data:; object-src 'none'; base-uri 'none'; \
                              form-action 'self'; frame-ancestors 'none'";

const SECURITY_HEADERS: [(header::HeaderName, &str); 3] = [
    (header::CONTENT_SECURITY_POLICY, CONTENT_POLICY),
    (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    (header::REFERRER_POLICY, "same-origin"),
];

/// An upload may come over a slow line, so it has this many times as long.
const UPLOAD_PATIENCE: u32 = 20;

pub async fn supervise(State(app): State<Arc<App>>, request: Request, next: Next) -> Response {
    let started = Instant::now();
    let method = request.method().clone();
    let path = request.uri().path().to_owned();

    let mut response = match app.policy.check_origin(request.headers()) {
        Ok(()) => run_within_limits(&app, request, next).await,
        Err(refusal) => refusal.into_response(),
    };
    for (name, value) in SECURITY_HEADERS {
        response.headers_mut().insert(name, HeaderValue::from_static(value));
    }

    let status = response.status().as_u16();
    let milliseconds = started.elapsed().as_millis() as u64;
    if method.is_safe() && status < 400 {
        tracing::debug!(%method, path, status, milliseconds, "request");
    } else {
        tracing::info!(%method, path, status, milliseconds, "request");
    }
    response
}

async fn run_within_limits(app: &App, mut request: Request, next: Next) -> Response {
    let memory = AbandonOnDrop(Memory::new(&app.pool, Purpose::Request));
    request.extensions_mut().insert(memory.0.clone());

    let media_type = request.headers().get(header::CONTENT_TYPE);
    let is_upload = media_type.is_some_and(|kind| kind.as_bytes().starts_with(b"multipart/"));
    let limit = app.timeout * if is_upload { UPLOAD_PATIENCE } else { 1 };

    tokio::time::timeout(limit, next.run(request)).await.unwrap_or_else(|_| {
        let seconds = limit.as_secs_f64();
        let detail = format!("the request took over {seconds} s; ask for less, or run it as a job");
        // Not 408, at which Chrome sends the request again unasked.
        problem(StatusCode::SERVICE_UNAVAILABLE, detail)
    })
}

/// Stops work whose request has timed out or whose client has gone. That work is on a thread of its
/// own, and ends when it next asks for memory.
struct AbandonOnDrop(Memory);

impl Drop for AbandonOnDrop {
    fn drop(&mut self) {
        self.0.abandon();
    }
}
