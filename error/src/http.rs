//! Errors as HTTP replies, in the form of RFC 9457's problem details.

use crate::{Error, Kind};
use axum::{
    Json,
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use paronym_core::wire::Problem;

/// The type of a problem that its status says all about.
const ORDINARY: &str = "about:blank";

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let status = status_of(self.kind);
        if status.is_server_error() && self.kind != Kind::Overloaded {
            tracing::error!(error = self.message, "request failed");
        }

        let kind = if self.kind == Kind::UnknownWord { Problem::UNKNOWN_WORD } else { ORDINARY };
        respond(status, kind, self.message, self.suggestions)
    }
}

/// A refusal with a status that no [`Kind`] has.
pub fn problem(status: StatusCode, detail: String) -> Response {
    respond(status, ORDINARY, detail, Vec::new())
}

fn status_of(kind: Kind) -> StatusCode {
    match kind {
        Kind::Usage => StatusCode::BAD_REQUEST,
        Kind::Input => StatusCode::UNPROCESSABLE_ENTITY,
        Kind::NotFound | Kind::UnknownWord => StatusCode::NOT_FOUND,
        Kind::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
        Kind::Conflict => StatusCode::CONFLICT,
        Kind::Busy => StatusCode::TOO_MANY_REQUESTS,
        Kind::Unauthorised => StatusCode::UNAUTHORIZED,
        Kind::Forbidden => StatusCode::FORBIDDEN,
        Kind::NoSpace => StatusCode::INSUFFICIENT_STORAGE,
        Kind::Cancelled | Kind::Overloaded => StatusCode::SERVICE_UNAVAILABLE,
        Kind::ClosedPipe | Kind::Internal => StatusCode::INTERNAL_SERVER_ERROR,
    }
}

fn respond(status: StatusCode, kind: &str, detail: String, suggestions: Vec<String>) -> Response {
    let problem = Problem {
        kind: kind.into(),
        title: status.canonical_reason().unwrap_or("").into(),
        status: status.as_u16(),
        detail,
        suggestions,
    };
    let needs_token = status == StatusCode::UNAUTHORIZED;
    let challenge = needs_token.then_some([(header::WWW_AUTHENTICATE, "Bearer")]);
    let media_type = [(header::CONTENT_TYPE, "application/problem+json")];
    (status, challenge, media_type, Json(problem)).into_response()
}
