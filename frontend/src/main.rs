//! The web app. It knows the core and the HTTP API, and holds no algorithm of its own.
//!
//! Each module uses only those below it:
//!
//! | Module | Holds |
//! |---|---|
//! | [`shell`] | the header, the footer and the choice of page |
//! | [`pages`] | a module for each page |
//! | [`widgets`] | the components that pages share |
//! | [`server`], [`save`] | requests to the API, and files for the user |
//! | [`route`] | the URL, which holds the whole view |
//!
//! A component's body runs once and tracks no signal. What must follow a signal is a closure or a
//! memo. An effect must read a memo before any other memo that is made from it, or Leptos may lose
//! the first one's change.

mod pages;
mod route;
mod save;
mod server;
mod shell;
mod widgets;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(shell::Shell);
}
