//! Who may do what. On loopback with no token everything is open, but only to this machine's own
//! pages. Otherwise anyone may browse, and uploads and jobs need the token.

use crate::{Error, Kind, Result};
use axum::http::{HeaderMap, HeaderName, header, uri::Authority};
use paronym_analysis::digest::sha256;
use paronym_core::wire::Access;
use std::net::IpAddr;
use subtle::ConstantTimeEq;

/// Lets a browser's downloads and event streams, which cannot set a header, carry the token.
pub const COOKIE: &str = "paronym_session";

pub enum Policy {
    Private,
    /// Holds the token's digest, which is also the cookie's value.
    Token(String),
    BrowseOnly,
}

impl Policy {
    pub fn new(address: IpAddr, token: Option<&str>) -> Self {
        match token {
            Some(token) => Self::Token(digest(token)),
            None if address.is_loopback() => Self::Private,
            None => Self::BrowseOnly,
        }
    }

    /// What the sender of a request may do.
    pub fn access(&self, headers: &HeaderMap) -> Access {
        let expected = match self {
            Self::Private => return Access::Full,
            Self::BrowseOnly => return Access::BrowseOnly,
            Self::Token(expected) => expected,
        };
        let bearer = bearer_token(headers).map(digest);
        let given = bearer.as_deref().or(session_cookie(headers));
        let matches = given.is_some_and(|given| given.as_bytes().ct_eq(expected.as_bytes()).into());
        if matches { Access::Full } else { Access::TokenNeeded }
    }

    /// Keeps other sites from using an open server through the user's browser, whether they name it
    /// or rebind their own name to it.
    pub fn check_origin(&self, headers: &HeaderMap) -> Result<()> {
        let is_own_page =
            || text(headers, header::HOST).is_none_or(is_local) && is_same_origin(headers);
        if !matches!(self, Self::Private) || is_own_page() {
            return Ok(());
        }
        Err(Error::new(
            Kind::Forbidden,
            "this server answers only to localhost and its own pages; to serve another Host or \
             Origin, start it with --token",
        ))
    }
}

fn digest(token: &str) -> String {
    sha256(format!("paronym session {token}"))
}

fn text(headers: &HeaderMap, name: HeaderName) -> Option<&str> {
    headers.get(name).map(|value| value.to_str().unwrap_or(""))
}

fn bearer_token(headers: &HeaderMap) -> Option<&str> {
    let (scheme, token) = text(headers, header::AUTHORIZATION)?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then_some(token.trim())
}

/// A cookie that another site's page sent along does not count.
fn session_cookie(headers: &HeaderMap) -> Option<&str> {
    let cookies = text(headers, header::COOKIE).filter(|_| is_same_origin(headers))?;
    cookies.split(';').find_map(|cookie| cookie.trim().strip_prefix(COOKIE)?.strip_prefix('='))
}

fn is_same_origin(headers: &HeaderMap) -> bool {
    let Some(origin) = text(headers, header::ORIGIN) else { return true };
    let host = text(headers, header::HOST).unwrap_or("");
    origin.split_once("://").is_some_and(|(_, origin)| origin.eq_ignore_ascii_case(host))
}

fn is_local(host: &str) -> bool {
    let Ok(authority) = host.parse::<Authority>() else { return false };
    let name = authority.host().trim_matches(['[', ']']);
    name.eq_ignore_ascii_case("localhost")
        || name.parse::<IpAddr>().is_ok_and(|address| address.is_loopback())
}
