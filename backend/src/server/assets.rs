//! The web app's files, embedded already compressed.

use super::problem::problem;
use axum::{
    http::{HeaderMap, Method, StatusCode, Uri, header},
    response::{IntoResponse, Response},
};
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
    let Some(asset) = ASSETS
        .iter()
        .find(|asset| asset.name == name && matches!(method, Method::GET | Method::HEAD))
    else {
        let lacks_app = if ASSETS.is_empty() { "this build has no web app, and " } else { "" };
        return problem(
            StatusCode::NOT_FOUND,
            format!(
                "{lacks_app}there is no {method} {}; /api/v1/docs lists the routes",
                uri.path()
            ),
        );
    };
    let validators = [
        (header::ETAG, asset.tag),
        (header::CACHE_CONTROL, "no-cache"),
        (header::VARY, "accept-encoding"),
    ];
    if headers.get(header::IF_NONE_MATCH).is_some_and(|tag| tag == asset.tag) {
        return (StatusCode::NOT_MODIFIED, validators).into_response();
    }
    let accepted = headers
        .get(header::ACCEPT_ENCODING)
        .and_then(|value| value.to_str().ok())
        .unwrap_or("")
        .replace(' ', "");
    let accepts = |coding: &str| {
        accepted
            .split(',')
            .any(|offer| offer.split(';').next() == Some(coding) && !offer.ends_with("q=0"))
    };
    let content_type = [(header::CONTENT_TYPE, media_type(name))];
    match [("br", asset.brotli), ("gzip", asset.gzip)]
        .into_iter()
        .find(|(coding, _)| accepts(coding))
    {
        Some((coding, bytes)) => {
            (validators, content_type, [(header::CONTENT_ENCODING, coding)], bytes).into_response()
        }
        None => {
            let mut bytes = Vec::new();
            match flate2::read::GzDecoder::new(asset.gzip).read_to_end(&mut bytes) {
                Ok(_) => (validators, content_type, bytes).into_response(),
                Err(error) => crate::Error::from(error).into_response(),
            }
        }
    }
}
