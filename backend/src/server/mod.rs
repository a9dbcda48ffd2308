//! The HTTP server.
//!
//! A request passes `middleware`, and reaches its handler in `routes`. The handler reads it with
//! `extract`, and has its `Visitor` run the work in one of the `lanes`. `App` is what all share.

mod access;
mod app;
mod assets;
mod collections;
mod corpora;
mod extract;
mod lanes;
mod middleware;
mod openapi;
mod recent;
mod reference_page;
mod reply;
mod router;
mod routes;
mod start;
mod visitor;

pub use lanes::{yield_to_look_ups, yield_to_requests};
pub use start::{Engines, Settings, serve};
