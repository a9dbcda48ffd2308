//! Errors as RFC 9457 problem details.

use crate::{Error, Kind};
use axum::{
    Json,
    http::{StatusCode, header},
    response::{IntoResponse, Response},
};
use paronym_core::wire::Problem;

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let status = match self.kind {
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
        };
        if status.is_server_error() && self.kind != Kind::Overloaded {
            tracing::error!(error = self.message, "request failed");
        }
        let kind =
            if self.kind == Kind::UnknownWord { Problem::UNKNOWN_WORD } else { "about:blank" };
        respond(
            status,
            Problem {
                kind: kind.into(),
                detail: self.message,
                suggestions: self.suggestions,
                ..Problem::default()
            },
        )
    }
}

pub fn problem(status: StatusCode, detail: impl Into<String>) -> Response {
    respond(
        status,
        Problem { kind: "about:blank".into(), detail: detail.into(), ..Problem::default() },
    )
}

fn respond(status: StatusCode, problem: Problem) -> Response {
    let problem = Problem {
        status: status.as_u16(),
        title: status.canonical_reason().unwrap_or("").into(),
        ..problem
    };
    let challenge =
        (status == StatusCode::UNAUTHORIZED).then_some([(header::WWW_AUTHENTICATE, "Bearer")]);
    (status, challenge, [(header::CONTENT_TYPE, "application/problem+json")], Json(problem))
        .into_response()
}
