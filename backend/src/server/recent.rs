//! Answers that take seconds, so that they are computed one at a time and remembered.

use super::App;
use crate::{Result, lock};
use paronym_kernels::Monitor;
use std::sync::{Arc, Mutex};

const REMEMBERED: usize = 4;

pub struct Recent<K, V> {
    answers: Mutex<Vec<(K, Arc<V>)>>,
    turn: tokio::sync::Mutex<()>,
}

impl<K, V> Default for Recent<K, V> {
    fn default() -> Self {
        Self { answers: Mutex::default(), turn: tokio::sync::Mutex::default() }
    }
}

impl<K: PartialEq + Clone + Send + 'static, V: Send + 'static> Recent<K, V> {
    pub async fn answer(
        &self,
        app: &Arc<App>,
        request: K,
        compute: impl FnOnce(&K, &App, &Monitor) -> Result<V> + Send + 'static,
    ) -> Result<Arc<V>> {
        let known =
            || lock(&self.answers).iter().find(|known| known.0 == request).map(|known| Arc::clone(&known.1));
        if let Some(answer) = known() {
            return Ok(answer);
        }
        let _turn = self.turn.lock().await;
        if let Some(answer) = known() {
            return Ok(answer);
        }
        let asked = request.clone();
        let answer = Arc::new(app.compute(move |app, monitor| compute(&asked, app, monitor)).await?);
        let mut answers = lock(&self.answers);
        answers.insert(0, (request, Arc::clone(&answer)));
        answers.truncate(REMEMBERED);
        Ok(answer)
    }
}
