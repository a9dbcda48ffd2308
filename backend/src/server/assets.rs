//! The web app's files, embedded already compressed.

use crate::Error;
use axum::{
    http::{HeaderMap, Method, StatusCode, Uri, header},
    response::{IntoResponse, Response},
};
use flate2::read::GzDecoder;
use paronym_error::http::problem;
use std::io::Read;

struct Asset {
    name: &'static str,
    /// An entity tag.
    tag: &'static str,
    brotli: &'static [u8],
    gzip: &'static [u8],
}

const ASSETS: &[Asset] = include!(concat!(env!("OUT_DIR"), "/assets.rs"));

fn media_type(name: &str) -> &'static str {
    match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("js") => "text/javascript; charset=utf-8",
        Some("wasm") => "application/wasm",
        Some("woff2") => "font/woff2",
        _ => "text/plain; charset=utf-8",
    }
}

/// Any path that could be a page gets `index.html`, and the app routes it.
pub async fn serve(method: Method, uri: Uri, headers: HeaderMap) -> Response {
    let path = uri.path().trim_start_matches('/');
    let name = if path.contains(['.', '/']) { path } else { "index.html" };
    let is_read = matches!(method, Method::GET | Method::HEAD);
    if let Some(asset) = ASSETS.iter().find(|asset| is_read && asset.name == name) {
        return respond(asset, &headers);
    }

    let lacks_app = if ASSETS.is_empty() { "this build has no web app, and " } else { "" };
    let path = uri.path();
    let detail = format!("{lacks_app}there is no {method} {path}; /api/v1/docs lists the routes");
    problem(StatusCode::NOT_FOUND, detail)
}

fn respond(asset: &Asset, headers: &HeaderMap) -> Response {
    let validators = [
        (header::ETAG, asset.tag),
        (header::CACHE_CONTROL, "no-cache"),
        (header::VARY, "accept-encoding"),
    ];
    if headers.get(header::IF_NONE_MATCH).is_some_and(|tag| tag == asset.tag) {
        return (StatusCode::NOT_MODIFIED, validators).into_response();
    }

    let content_type = [(header::CONTENT_TYPE, media_type(asset.name))];
    for (coding, bytes) in [("br", asset.brotli), ("gzip", asset.gzip)] {
        if accepts(headers, coding) {
            let encoding = [(header::CONTENT_ENCODING, coding)];
            return (validators, content_type, encoding, bytes).into_response();
        }
    }
    let mut bytes = Vec::new();
    match GzDecoder::new(asset.gzip).read_to_end(&mut bytes) {
        Ok(_) => (validators, content_type, bytes).into_response(),
        Err(error) => Error::from(error).into_response(),
    }
}

fn accepts(headers: &HeaderMap, coding: &str) -> bool {
    let offers = headers.get(header::ACCEPT_ENCODING).and_then(|value| value.to_str().ok());
    let offers = offers.unwrap_or("").replace(' ', "");
    offers
        .split(',')
        .any(|offer| offer.split(';').next() == Some(coding) && !offer.ends_with("q=0"))
}
