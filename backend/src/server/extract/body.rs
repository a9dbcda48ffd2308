//! Holds a request's body to a limit while it arrives.

use crate::Error;
use axum::{
    body::{Body, Bytes},
    extract::Request,
    http::header,
};
use futures_util::{StreamExt, stream::poll_fn};
use paronym_analysis::memory::Memory;
use std::{
    mem,
    sync::{Arc, OnceLock},
    task::Poll,
};

/// Room for a form's own boundaries and small fields.
pub const FRAMING: u64 = 1 << 16;

/// What the request says its body's length is, or 0.
pub fn declared_length(request: &Request) -> u64 {
    let header = request.headers().get(header::CONTENT_LENGTH);
    header.and_then(|length| length.to_str().ok()?.parse().ok()).unwrap_or(0)
}

/// An upload's body, counted before the form's parser sees it, since that parser holds on to
/// whatever it cannot yet make sense of.
///
/// The parser also hides why a body failed, so the reason is put in `refusal`.
pub fn counted(body: Body, limit: u64, memory: Memory, refusal: Arc<OnceLock<Error>>) -> Body {
    let mut total = 0;
    let mut count = move |piece: &Bytes| {
        total += piece.len() as u64;
        if total > limit.saturating_add(FRAMING) {
            return Err(Error::too_large("the upload", limit));
        }
        memory.take(piece.len(), "the upload")
    };
    let mut pieces = body.into_data_stream().map(move |piece| {
        let piece = piece?;
        count(&piece).map_err(|error| axum::Error::new(refusal.get_or_init(|| error).clone()))?;
        Ok::<_, axum::Error>(piece)
    });

    // The parser reads every piece that is ready before it hands any on. A pause after each piece
    // makes it hand that one on.
    let mut pauses = false;
    Body::from_stream(poll_fn(move |context| {
        if mem::take(&mut pauses) {
            context.waker().wake_by_ref();
            return Poll::Pending;
        }
        let next = pieces.poll_next_unpin(context);
        pauses = next.is_ready();
        next
    }))
}
