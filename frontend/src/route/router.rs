//! Keeps the address bar, the browser's history and the app in step.
//!
//! This stands in for `leptos_router` because of size. Version 0.8.17 adds 25 kB to the compressed
//! first page, which takes it past its limit of 600 kB, and 12 s of CPU time to the build.

use super::{
    fields::{self, Fields},
    param::Param,
};
use leptos::{ev, prelude::*};
use wasm_bindgen::{JsCast, JsValue};

/// The most bytes of one text that are put in the URL.
const LONGEST_FIELD: usize = 2000;
/// A link within a page scrolls to the top only from further down than this, in pixels.
const FAR_DOWN: f64 = 400.0;

#[derive(Clone, PartialEq)]
struct Location {
    path: String,
    fields: Fields,
}

impl Location {
    fn in_address_bar() -> Self {
        Self {
            path: location().pathname().unwrap_or_default(),
            fields: fields::parse(&location().search().unwrap_or_default()),
        }
    }

    fn field(&self, name: &str) -> Option<&str> {
        self.fields.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }
}

/// The current URL, as a signal.
///
/// [`Route::go`] and links add an entry to the history. Setting a [`Param`] replaces the entry.
#[derive(Clone, Copy)]
pub struct Route(RwSignal<Location>);

impl Route {
    /// Takes over the app's own links and the Back button. Called once, by the shell.
    pub fn install() -> Self {
        let route = Self(RwSignal::new(Location::in_address_bar()));
        provide_context(route);

        window_event_listener(ev::popstate, move |_| route.0.set(Location::in_address_bar()));
        window_event_listener(ev::click, move |event| {
            if let Some(href) = clicked_page(&event) {
                event.prevent_default();
                route.go(&href);
            }
        });
        route
    }

    /// The route that the shell installed.
    pub fn current() -> Self {
        expect_context()
    }

    /// The path, which names the page.
    pub fn path(self) -> String {
        self.0.with(|location| location.path.clone())
    }

    /// A field of whichever page is showing. Empty if the URL lacks it.
    pub fn field(self, name: &str) -> String {
        self.0.with(|location| location.field(name).unwrap_or_default().to_owned())
    }

    /// Opens `href` as a new entry of the history.
    pub fn go(self, href: &str) {
        if let Ok(history) = window().history() {
            _ = history.push_state_with_url(&JsValue::NULL, "", Some(href));
        }

        let next = Location::in_address_bar();
        let is_other_page = self.0.with_untracked(|location| location.path != next.path);
        if is_other_page || window().scroll_y().is_ok_and(|y| y > FAR_DOWN) {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        self.0.set(next);
    }

    /// A link to this view with some fields changed. An empty value removes its field.
    pub fn link_with(self, changes: &[(&str, &str)]) -> String {
        let Location { path, fields: mut kept } = self.0.get();
        kept.retain(|(name, _)| changes.iter().all(|(changed, _)| changed != name));
        fields::link(&path, &[fields::fields(changes), kept].concat())
    }

    /// One field of the URL, which is left out while it has its default.
    pub fn param(self, name: &'static str, default: &'static str) -> Param {
        let page = self.0.with_untracked(|location| location.path.clone());

        // A signal, not a memo: an effect can miss a memo's change (see the crate's comment).
        let value = RwSignal::new(default.to_owned());
        let is_new = move |text: &str| value.with_untracked(|before| before != text);
        ImmediateEffect::new_scoped(move || {
            // A page that is being left must not act on the next page's fields.
            let text = self.0.with(|location| {
                (location.path == page).then(|| location.field(name).unwrap_or(default).to_owned())
            });
            if let Some(text) = text.filter(|text| is_new(text)) {
                value.set(text);
            }
        });

        let change = Callback::new(move |text: String| {
            if is_new(&text) {
                self.replace_field(name, (text != default).then_some(text));
            }
        });
        Param::new(name, value.into(), change)
    }

    /// As [`Self::param`], but a text too long for a URL is kept only while the page is open.
    pub fn long_param(self, name: &'static str, default: &'static str) -> Param {
        let in_url = self.param(name, default);
        let in_memory = RwSignal::new(String::new());

        let value =
            Signal::derive(move || if in_url.is_empty() { in_memory.get() } else { in_url.get() });
        let change = Callback::new(move |text: String| {
            if text.len() > LONGEST_FIELD {
                in_memory.set(text);
                in_url.set("");
            } else {
                in_memory.set(String::new());
                in_url.set(text);
            }
        });
        Param::new(name, value, change)
    }

    /// Sets or removes a field in the current entry of the history.
    fn replace_field(self, name: &str, value: Option<String>) {
        self.0.update(|location| {
            location.fields.retain(|(known, _)| known != name);
            location.fields.extend(value.map(|value| (name.to_owned(), value)));

            let url = fields::url(&location.path, &location.fields);
            if let Ok(history) = window().history() {
                _ = history.replace_state_with_url(&JsValue::NULL, "", Some(&url));
            }
        });
    }
}

/// The target of a plain click on a link to one of the app's pages.
fn clicked_page(event: &ev::MouseEvent) -> Option<String> {
    if event.ctrl_key() || event.meta_key() || event.shift_key() {
        return None;
    }
    let target: web_sys::Element = event.target()?.dyn_into().ok()?;
    let href = target.closest("a:not([download])").ok()??.get_attribute("href")?;

    // A page's path is a single word. Anything else is a file or belongs to the API.
    let name = href.split('?').next()?.strip_prefix('/')?;
    (!name.contains(['/', '.'])).then_some(href)
}
