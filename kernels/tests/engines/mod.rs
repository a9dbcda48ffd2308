//! Makes engines for the tests, each with a name for the messages of failed assertions.

use paronym_kernels::{Backend, Engine, EngineOptions};

/// An engine with the default options, as `change` leaves them.
pub fn engine(backend: Backend, change: impl FnOnce(&mut EngineOptions)) -> (String, Engine) {
    let mut options = EngineOptions::default();
    change(&mut options);

    let engine = Engine::new(backend, &options).expect("engine");
    (format!("{backend:?} {options:?}"), engine)
}
