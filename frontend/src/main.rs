//! The web app. It knows the core and the HTTP API, and holds no algorithm of its own.

mod api;
mod pages;
mod remote;
mod route;
mod save;
mod session;
mod shell;
mod widgets;

fn main() {
    console_error_panic_hook::set_once();
    leptos::mount::mount_to_body(shell::shell);
}
