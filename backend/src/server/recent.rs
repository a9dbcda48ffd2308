//! Remembers answers that took seconds, for as long as there is room for them.

use crate::lock::lock;
use paronym_analysis::memory::{Claim, Pool};
use std::{
    any::{Any, TypeId},
    collections::HashMap,
    sync::{Arc, Mutex, Weak},
};
use tokio::sync::{Mutex as AsyncMutex, OwnedMutexGuard};

/// A remembered value, with the memory that it takes.
pub struct Answer<V> {
    pub value: V,
    _claim: Claim,
}

struct Entry {
    question: Box<dyn Any + Send>,
    /// The pool of memory keeps it alive.
    answer: Weak<dyn Any + Send + Sync>,
}

/// Answers of any type, to questions of any type.
pub struct Recent {
    pool: Arc<Pool>,
    entries: Mutex<Vec<Entry>>,
    /// By the type of answer.
    turns: Mutex<HashMap<TypeId, Arc<AsyncMutex<()>>>>,
}

impl Recent {
    pub fn new(pool: Arc<Pool>) -> Self {
        Self { pool, entries: Mutex::default(), turns: Mutex::default() }
    }

    pub fn find<Q, V>(&self, question: &Q) -> Option<Arc<Answer<V>>>
    where
        Q: PartialEq + 'static,
        V: Send + Sync + 'static,
    {
        let entries = lock(&self.entries);
        let mut asked =
            entries.iter().filter(|entry| entry.question.downcast_ref() == Some(question));
        asked.find_map(|entry| entry.answer.upgrade()?.downcast().ok())
    }

    /// Waits until no other answer of this type is being computed, since that may be the same one.
    pub async fn turn<V: 'static>(&self) -> OwnedMutexGuard<()> {
        let turn = Arc::clone(lock(&self.turns).entry(TypeId::of::<V>()).or_default());
        turn.lock_owned().await
    }

    pub fn remember<Q, V>(&self, question: Q, value: V, claim: Claim) -> Arc<Answer<V>>
    where
        Q: Send + 'static,
        V: Send + Sync + 'static,
    {
        let answer = Arc::new(Answer { value, _claim: claim.detached() });
        self.pool.keep(answer.clone());

        let weak: Weak<Answer<V>> = Arc::downgrade(&answer);
        let mut entries = lock(&self.entries);
        entries.retain(|entry| entry.answer.strong_count() > 0);
        entries.push(Entry { question: Box::new(question), answer: weak });
        answer
    }
}
