//! Every public item of the last release, used under its path and with its signature.
//!
//! The test is that this compiles. `scripts/name_public_items.py` writes the three modules.
#![allow(warnings, clippy::all, reason = "generated code, which is compiled and never run")]

#[rustfmt::skip]
mod of_paronym;
#[rustfmt::skip]
mod of_paronym_core;
#[rustfmt::skip]
mod of_paronym_kernels;

/// A released program could also return the error from a handler, and get one from SQLite.
#[test]
fn the_error_is_still_an_http_reply() {
    use axum::response::IntoResponse;
    let error = paronym::Error::from(rusqlite::Error::InvalidQuery);
    assert_eq!(error.into_response().status(), 500);
}
