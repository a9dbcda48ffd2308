//! Answers that take seconds, so that they are computed one at a time and remembered while there is room.

use super::{lanes::Lane, visitor::Visitor};
use crate::{Result, lock, memory::Claim};
use paronym_kernels::Monitor;
use std::sync::{Arc, Mutex, Weak};

pub struct Answer<V> {
    pub value: V,
    _claim: Claim,
}

pub struct Recent<K, V> {
    /// The pool of memory keeps them alive.
    answers: Mutex<Vec<(K, Weak<Answer<V>>)>>,
    turn: tokio::sync::Mutex<()>,
}

impl<K, V> Default for Recent<K, V> {
    fn default() -> Self {
        Self { answers: Mutex::default(), turn: tokio::sync::Mutex::default() }
    }
}

impl<K: PartialEq + Clone + Send + 'static, V: Send + Sync + 'static> Recent<K, V> {
    /// `compute` gives the answer and the bytes that it takes.
    pub async fn answer(
        &self,
        visitor: &Visitor,
        request: K,
        compute: impl FnOnce(&K, &Visitor, &Monitor) -> Result<(V, usize)> + Send + 'static,
    ) -> Result<Arc<Answer<V>>> {
        let known = || {
            lock(&self.answers)
                .iter()
                .filter(|known| known.0 == request)
                .find_map(|known| known.1.upgrade())
        };
        if let Some(answer) = known() {
            return Ok(answer);
        }
        let _turn = self.turn.lock().await;
        if let Some(answer) = known() {
            return Ok(answer);
        }
        let asked = request.clone();
        let work = move |visitor: &Visitor, monitor: &Monitor| {
            let (value, bytes) = compute(&asked, visitor, monitor)?;
            let answer = Arc::new(Answer {
                value,
                _claim: visitor.memory.claim(bytes, "the answer")?.detached(),
            });
            visitor.app.pool.keep(answer.clone());
            Ok(answer)
        };
        let answer = visitor.run(Lane::Bulk, work).await?;
        let mut answers = lock(&self.answers);
        answers.retain(|known| known.1.strong_count() > 0);
        answers.push((request, Arc::downgrade(&answer)));
        Ok(answer)
    }
}
