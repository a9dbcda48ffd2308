//! Who may do what. On loopback with no token everything is open, but only to this machine's own
//! pages. Otherwise anyone may browse, and uploads and jobs need the token.

use super::App;
use crate::{Error, Kind, Result, corpus::hex};
use axum::{
    extract::{Request, State},
    http::{HeaderMap, HeaderName, header, uri::Authority},
    middleware::Next,
    response::Response,
};
use paronym_core::wire::Access;
use sha2::{Digest, Sha256};
use std::{net::IpAddr, sync::Arc};
use subtle::ConstantTimeEq;

/// Lets a browser's downloads and event streams, which cannot set a header, carry the token.
pub const COOKIE: &str = "paronym_session";

pub enum Policy {
    Private,
    /// Holds the token's digest, which is also the cookie's value.
    Token(String),
    BrowseOnly,
}

fn digest(token: &str) -> String {
    hex(&Sha256::digest(format!("paronym session {token}")))
}

fn text(headers: &HeaderMap, name: HeaderName) -> Option<&str> {
    headers.get(name).map(|value| value.to_str().unwrap_or(""))
}

fn is_same_origin(headers: &HeaderMap) -> bool {
    let origin_host = |origin: &str| origin.split_once("://").map(|(_, host)| host.to_lowercase());
    text(headers, header::ORIGIN).is_none_or(|origin| {
        origin_host(origin) == Some(text(headers, header::HOST).unwrap_or("").to_lowercase())
    })
}

impl Policy {
    pub fn new(address: IpAddr, token: Option<&str>) -> Self {
        match token {
            Some(token) => Self::Token(digest(token)),
            None if address.is_loopback() => Self::Private,
            None => Self::BrowseOnly,
        }
    }

    pub fn access(&self, headers: &HeaderMap) -> Access {
        let expected = match self {
            Self::Private => return Access::Full,
            Self::BrowseOnly => return Access::BrowseOnly,
            Self::Token(expected) => expected,
        };
        let credentials =
            text(headers, header::AUTHORIZATION).and_then(|value| value.split_once(' '));
        let bearer = credentials
            .filter(|(scheme, _)| scheme.eq_ignore_ascii_case("bearer"))
            .map(|(_, token)| digest(token.trim()));
        let cookies = text(headers, header::COOKIE)
            .filter(|_| is_same_origin(headers))
            .unwrap_or("")
            .split(';');
        let cookie = cookies
            .into_iter()
            .find_map(|cookie| cookie.trim().strip_prefix(COOKIE)?.strip_prefix('='));
        let matches = bearer
            .as_deref()
            .or(cookie)
            .is_some_and(|given| given.as_bytes().ct_eq(expected.as_bytes()).into());
        if matches { Access::Full } else { Access::TokenNeeded }
    }
}

/// Keeps other sites from reaching an open server through the user's browser, by name or by DNS rebinding.
pub async fn refuse_foreign(
    State(app): State<Arc<App>>,
    request: Request,
    next: Next,
) -> Result<Response> {
    let is_local = |host: &str| {
        host.parse::<Authority>().is_ok_and(|authority| {
            let name = authority.host().trim_matches(['[', ']']);
            name.eq_ignore_ascii_case("localhost")
                || name.parse::<IpAddr>().is_ok_and(|address| address.is_loopback())
        })
    };
    let headers = request.headers();
    if matches!(app.policy, Policy::Private)
        && !(text(headers, header::HOST).is_none_or(is_local) && is_same_origin(headers))
    {
        let message = "this server answers only to localhost and its own pages; to serve another Host or Origin, start it with --token";
        return Err(Error::new(Kind::Forbidden, message));
    }
    Ok(next.run(request).await)
}
