//! The server as one request may see it, with that request's share of the memory.

use super::{
    app::App, collections::EXAMPLE, corpora::CorpusEntry, lanes::Lane, recent::Answer, reply::Reply,
};
use crate::{Error, Kind, Result, jobs::Inputs};
use axum::{
    extract::FromRequestParts,
    http::{Extensions, request::Parts},
};
use paronym_analysis::{
    Context,
    corpus::{Corpus, Vocabulary},
    memory::{Memory, Purpose},
    pronounce::WordReader,
    read::poems::Anthology,
};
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
        let memory = Memory::new(&app.pool, Purpose::Job);
        Self { app: Arc::clone(app), access: Access::Full, memory }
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

    /// Computes off the server's threads, in a lane's turn and on its engine.
    pub async fn run<T: Send + 'static>(
        &self,
        lane: Lane,
        work: impl FnOnce(&Self, Context) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let visitor = self.clone();
        let work = move |monitor: &Monitor| {
            if matches!(lane, Lane::Typing | Lane::LookUp) {
                visitor.memory.assure_look_up();
            }
            work(&visitor, Context::new(visitor.app.engine(lane), monitor, &visitor.memory))
        };
        self.app.lanes.run(lane, work).await
    }

    /// As [`Self::run`], and writes the answer as JSON there too.
    pub async fn reply<T: Serialize>(
        &self,
        lane: Lane,
        work: impl FnOnce(&Self, Context) -> Result<T> + Send + 'static,
    ) -> Result<Reply> {
        self.run(lane, |visitor, context| Reply::json(&work(visitor, context)?, context.memory))
            .await
    }

    /// As [`Self::run`] in the bulk lane, unless the same question was answered lately.
    ///
    /// `compute` gives the answer and the bytes that it takes.
    pub async fn remembered<Q, V>(
        &self,
        question: Q,
        compute: impl FnOnce(&Q, Context) -> Result<(V, usize)> + Send + 'static,
    ) -> Result<Arc<Answer<V>>>
    where
        Q: PartialEq + Send + 'static,
        V: Send + Sync + 'static,
    {
        let recent = &self.app.recent;
        if let Some(answer) = recent.find(&question) {
            return Ok(answer);
        }
        let _turn = recent.turn::<V>().await;
        if let Some(answer) = recent.find(&question) {
            return Ok(answer);
        }

        let work = |visitor: &Self, context: Context| {
            let (value, bytes) = compute(&question, context)?;
            let claim = context.memory.claim(bytes, "the answer")?;
            Ok(visitor.app.recent.remember(question, value, claim))
        };
        self.run(Lane::Bulk, work).await
    }

    /// A corpus, which is read first if need be. That takes too long for a look-up's turn.
    pub async fn open(&self, id: &str, vocabulary: Vocabulary) -> Result<Arc<Corpus>> {
        let entry = self.corpus_entry(id)?;
        if let Some(corpus) = self.app.corpora.ready(&entry, vocabulary) {
            return Ok(corpus);
        }
        self.run(Lane::Question, move |visitor, _| visitor.app.corpora.read(&entry, vocabulary))
            .await
    }

    /// Makes a corpus's guesser if a text needs it, which takes too long for a look-up's turn.
    pub async fn prepare_for(&self, corpus: &Arc<Corpus>, text: &str) -> Result<()> {
        if WordReader::waits_for_guesser(corpus, text) {
            self.prepare_guesser(corpus).await?;
        }
        Ok(())
    }

    /// The work goes on if the request is dropped, so that the next one finds it done.
    pub async fn prepare_guesser(&self, corpus: &Arc<Corpus>) -> Result<()> {
        let corpus = Arc::clone(corpus);
        let prepare = move |visitor: &Self, context: Context| {
            let monitor = Monitor::default();
            let memory = Memory::new(&visitor.app.pool, Purpose::Request);
            match corpus.prepare_guesser(Context::new(context.engine, &monitor, &memory).into()) {
                // Reading the word then says why it cannot be guessed.
                Err(error) if matches!(error.kind, Kind::Input | Kind::TooLarge) => Ok(()),
                outcome => outcome,
            }
        };
        self.run(Lane::Question, prepare).await
    }

    /// Refuses a collection that this visitor may not see.
    pub fn check_collection(&self, id: &str) -> Result<()> {
        if id == EXAMPLE { Ok(()) } else { self.check_owner() }
    }

    /// A corpus that this visitor may see.
    pub fn corpus_entry(&self, id: &str) -> Result<Arc<CorpusEntry>> {
        let entry = self.app.corpora.entry(id)?;
        if entry.is_upload() {
            self.check_owner()?;
        }
        Ok(entry)
    }
}

impl Inputs for Visitor {
    fn corpus(&self, id: &str, vocabulary: Vocabulary) -> Result<Arc<Corpus>> {
        self.app.corpora.read(&*self.corpus_entry(id)?, vocabulary)
    }

    fn corpus_name(&self, id: &str) -> String {
        self.corpus_entry(id).map_or_else(|_| id.to_owned(), |entry| entry.name().to_owned())
    }

    fn collection(&self, id: &str) -> Result<Arc<Anthology>> {
        self.check_collection(id)?;
        self.app.collections.read(id)
    }

    fn memory(&self) -> &Memory {
        &self.memory
    }
}

/// The share that the middleware gave this request.
pub fn memory_of(extensions: &Extensions) -> Result<Memory> {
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
