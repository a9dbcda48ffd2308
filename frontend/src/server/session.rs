//! What every page needs to know of the server: its corpora, and what this visitor may do.

use super::{remote::Remote, request::Request};
use leptos::prelude::*;
use paronym_core::wire::{CorpusList, CorpusSummary, Health};

/// The replies that are asked for once and shared by all pages.
#[derive(Clone, Copy)]
pub struct Session {
    /// The corpora that this visitor can see.
    pub corpora: Remote<CorpusList>,
    /// The server's limits, and this visitor's access.
    pub health: Remote<Health>,
}

impl Session {
    /// Asks the server. Called once, by the shell.
    pub fn install() -> Self {
        let session = Self {
            corpora: Remote::new(|| Some(Request::get("/corpora"))),
            health: Remote::new(|| Some(Request::get("/health"))),
        };
        provide_context(session);
        session
    }

    /// The session that the shell installed.
    pub fn current() -> Self {
        expect_context()
    }

    /// The corpus with this id, once the list has come.
    pub fn corpus(self, id: &str) -> Option<CorpusSummary> {
        self.corpora.get()?.corpora.iter().find(|corpus| corpus.id == id).cloned()
    }

    /// What to call the corpus with this id in a sentence.
    pub fn corpus_name(self, id: &str) -> String {
        self.corpus(id).map_or("this corpus".to_owned(), |corpus| corpus.name)
    }
}
