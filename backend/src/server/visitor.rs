//! The server as one request may see it, with that request's share of the memory.

use super::{App, lanes::Lane, reply::Reply, shelf::Volume};
use crate::{
    Error, Kind, Result,
    corpus::Corpus,
    memory::{Memory, User},
    task::{Holdings, Library},
    texts::Anthology,
};
use axum::{extract::FromRequestParts, http::request::Parts};
use paronym_core::wire::Access;
use paronym_kernels::Monitor;
use serde::Serialize;
use std::sync::Arc;

#[derive(Clone)]
pub struct Visitor {
    pub app: Arc<App>,
    pub access: Access,
    pub memory: Memory,
}

impl Visitor {
    /// A job sees all that the owner who queued it does.
    pub fn for_job(app: &Arc<App>) -> Self {
        Self { app: Arc::clone(app), access: Access::Full, memory: app.pool.account(User::Job) }
    }

    pub fn check_owner(&self) -> Result<()> {
        match self.access {
            Access::Full => Ok(()),
            Access::TokenNeeded => Err(Error::new(
                Kind::Unauthorised,
                "uploads and jobs need the server's token, as `Authorization: Bearer TOKEN`",
            )),
            Access::BrowseOnly => Err(Error::new(
                Kind::Forbidden,
                "uploads and jobs are off on this public server; start it with PARONYM_TOKEN set",
            )),
        }
    }

    /// Computes off the server's threads, in a lane's turn.
    pub async fn run<T: Send + 'static>(
        &self,
        lane: Lane,
        work: impl FnOnce(&Self, &Monitor) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let visitor = self.clone();
        let work = move |monitor: &Monitor| {
            if matches!(lane, Lane::Typing | Lane::LookUp) {
                visitor.memory.assure_look_up();
            }
            work(&visitor, monitor)
        };
        self.app.lanes.run(lane, work).await
    }

    /// As [`Self::run`], and writes the answer as JSON there too.
    pub async fn reply<T: Serialize>(
        &self,
        lane: Lane,
        work: impl FnOnce(&Self, &Monitor) -> Result<T> + Send + 'static,
    ) -> Result<Reply> {
        self.run(lane, |visitor, monitor| Reply::json(&work(visitor, monitor)?, &visitor.memory))
            .await
    }

    /// A corpus, which is read first if need be. That takes too long for a look-up's turn.
    pub async fn open(&self, id: &str) -> Result<Arc<Corpus>> {
        let volume = self.volume(id)?;
        match self.app.shelf.ready(&volume) {
            Some(corpus) => Ok(corpus),
            None => {
                self.run(Lane::Question, move |visitor, _| visitor.app.shelf.read(&volume)).await
            }
        }
    }

    pub fn volume(&self, id: &str) -> Result<Arc<Volume>> {
        let volume = self.app.shelf.volume(id)?;
        if volume.is_upload() {
            self.check_owner()?;
        }
        Ok(volume)
    }
}

impl Library for Visitor {
    fn corpus(&self, id: &str) -> Result<Arc<Corpus>> {
        self.app.shelf.read(&*self.volume(id)?)
    }

    fn title(&self, id: &str) -> String {
        self.volume(id).map_or_else(|_| id.to_owned(), |volume| volume.name().to_owned())
    }

    fn memory(&self) -> Memory {
        self.memory.clone()
    }
}

impl Holdings for Visitor {
    fn anthology(&self, id: &str) -> Result<Arc<Anthology>> {
        self.check_owner()?;
        self.app.collections.read(id)
    }
}

/// The share that the middleware gave this request.
pub fn memory_of(extensions: &axum::http::Extensions) -> Result<Memory> {
    extensions.get().cloned().ok_or_else(|| Error::internal("the request has no share of memory"))
}

impl FromRequestParts<Arc<App>> for Visitor {
    type Rejection = Error;

    async fn from_request_parts(parts: &mut Parts, app: &Arc<App>) -> Result<Self> {
        Ok(Self {
            app: Arc::clone(app),
            access: app.policy.access(&parts.headers),
            memory: memory_of(&parts.extensions)?,
        })
    }
}

/// A visitor who may upload and run jobs.
pub struct Owner(pub Visitor);

impl FromRequestParts<Arc<App>> for Owner {
    type Rejection = Error;

    async fn from_request_parts(parts: &mut Parts, app: &Arc<App>) -> Result<Self> {
        let visitor = Visitor::from_request_parts(parts, app).await?;
        visitor.check_owner().map(|()| Self(visitor))
    }
}
