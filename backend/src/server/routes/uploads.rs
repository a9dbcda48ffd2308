//! Keeping and removing an upload, whether it is a corpus or a collection.

use crate::{
    Result,
    server::{app::App, lanes::Lane, reply::Reply, visitor::Visitor},
};
use axum::http::StatusCode;
use serde::Serialize;

/// Reads and stores an upload with `add`, which gives the reply.
pub async fn keep<T: Serialize>(
    owner: Visitor,
    add: impl FnOnce(&Visitor) -> Result<T> + Send + 'static,
) -> Result<(StatusCode, Reply)> {
    Ok((StatusCode::CREATED, owner.reply(Lane::Bulk, |owner, _| add(owner)).await?))
}

/// Removes an upload with `delete`, unless a job still needs it.
pub async fn remove(
    owner: Visitor,
    id: String,
    delete: fn(&App, &str) -> Result<()>,
) -> Result<StatusCode> {
    let removal = owner.run(Lane::Question, move |owner, _| {
        owner.app.queue.check_unused(&id)?;
        delete(&owner.app, &id)
    });
    removal.await?;
    Ok(StatusCode::NO_CONTENT)
}
