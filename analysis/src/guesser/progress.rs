//! Tells the caller how far learning has come, and hears whether to go on.

use std::sync::Mutex;

use super::LearnError;

/// The caller's callback, for one stage of the work.
pub struct Progress<'a> {
    go_on: &'a (dyn Fn(f64) -> bool + Sync),
    start: f64,
    end: f64,
    done: Mutex<f64>,
}

impl<'a> Progress<'a> {
    /// A stage that runs from the share `start` of the whole work to the share `end`.
    pub fn new(go_on: &'a (dyn Fn(f64) -> bool + Sync), start: f64, end: f64) -> Self {
        Self { go_on, start, end, done: Mutex::new(0.0) }
    }

    /// Reports the share of this stage that is done. The caller never sees it fall, though threads
    /// report out of order.
    pub fn report(&self, share: f64) -> Result<(), LearnError> {
        self.update(|done| done.max(share))
    }

    /// Reports that a further share of this stage is done.
    pub fn advance(&self, share: f64) -> Result<(), LearnError> {
        self.update(|done| done + share)
    }

    fn update(&self, change: impl Fn(f64) -> f64) -> Result<(), LearnError> {
        let mut done = self.done.lock().map_err(|_| LearnError::Cancelled)?;
        *done = change(*done).min(1.0);
        match (self.go_on)(self.start + (self.end - self.start) * *done) {
            true => Ok(()),
            false => Err(LearnError::Cancelled),
        }
    }
}
