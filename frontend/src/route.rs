//! The URL holds the whole view. Controls read and write it through [`Param`]s.

use leptos::{ev, prelude::*};
use wasm_bindgen::{JsCast, JsValue};

pub type Fields = Vec<(String, String)>;

#[derive(Clone, PartialEq)]
struct Location {
    path: String,
    fields: Fields,
}

impl Location {
    fn current() -> Self {
        let (path, search) =
            (location().pathname().unwrap_or_default(), location().search().unwrap_or_default());
        Self {
            path,
            fields: form_urlencoded::parse(search.trim_start_matches('?').as_bytes())
                .into_owned()
                .collect(),
        }
    }
}

/// `path` with a query string of the fields that are not empty.
pub fn link(path: &str, fields: &[(impl AsRef<str>, impl AsRef<str>)]) -> String {
    let mut query = form_urlencoded::Serializer::new(String::new());
    for (name, value) in fields.iter().filter(|(_, value)| !value.as_ref().is_empty()) {
        query.append_pair(name.as_ref(), value.as_ref());
    }
    format!("{path}?{}", query.finish()).trim_end_matches('?').to_owned()
}

/// Named values for [`link`], and then `more`.
pub fn fields(named: &[(&str, &str)], more: Fields) -> Fields {
    named.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).chain(more).collect()
}

#[derive(Clone, Copy)]
pub struct Route(RwSignal<Location>);

impl Route {
    /// Takes over the app's own links and the back button.
    pub fn install() -> Self {
        let route = Self(RwSignal::new(Location::current()));
        provide_context(route);
        window_event_listener(ev::popstate, move |_| route.0.set(Location::current()));
        window_event_listener(ev::click, move |event| {
            let target =
                event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
            let href = target.and_then(|target| {
                target.closest("a:not([download])").ok()??.get_attribute("href")
            });
            let is_page = |href: &String| {
                href.starts_with('/')
                    && !href.split('?').next().unwrap_or("")[1..].contains(['/', '.'])
            };
            if let Some(href) = href
                .filter(is_page)
                .filter(|_| !(event.ctrl_key() || event.meta_key() || event.shift_key()))
            {
                event.prevent_default();
                route.go(&href);
            }
        });
        route
    }

    pub fn here() -> Self {
        expect_context()
    }

    pub fn path(self) -> String {
        self.0.with(|location| location.path.clone())
    }

    /// A field of whichever page is showing.
    pub fn field(self, name: &str) -> String {
        self.0
            .with(|location| {
                location.fields.iter().find(|field| field.0 == name).map(|field| field.1.clone())
            })
            .unwrap_or_default()
    }

    pub fn go(self, href: &str) {
        _ = window()
            .history()
            .and_then(|history| history.push_state_with_url(&JsValue::NULL, "", Some(href)));
        let next = Location::current();
        if self.0.with_untracked(|location| location.path != next.path)
            || window().scroll_y().is_ok_and(|y| y > 400.0)
        {
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
        self.0.set(next);
    }

    /// This view with some fields changed. An empty value removes its field.
    pub fn with(self, changes: &[(&str, &str)]) -> String {
        self.0.with(|location| {
            let kept = location
                .fields
                .iter()
                .filter(|(name, _)| changes.iter().all(|change| change.0 != name));
            link(&location.path, &fields(changes, kept.cloned().collect()))
        })
    }

    /// As [`Self::param`], but a text too long for a URL is kept only while the page is open.
    pub fn roomy_param(self, name: &'static str, default: &'static str) -> Param {
        const LONGEST: usize = 2000;
        let (short, long) = (self.param(name, default), RwSignal::new(String::new()));
        let value = Signal::derive(move || {
            Some(short.get()).filter(|text| !text.is_empty()).unwrap_or_else(|| long.get())
        });
        let change = Callback::new(move |text: String| {
            let (in_url, aside) =
                if text.len() > LONGEST { (String::new(), text) } else { (text, String::new()) };
            long.set(aside);
            short.set(in_url);
        });
        Param { name, value, change }
    }

    /// One field of the URL, which is left out while it has its default.
    pub fn param(self, name: &'static str, default: &'static str) -> Param {
        let page = self.0.with_untracked(|location| location.path.clone());
        // Not a memo: Leptos loses a memo's change for an effect that first reads another memo made from it.
        let value = RwSignal::new(default.to_owned());
        ImmediateEffect::new_scoped(move || {
            let now = self.0.with(|location| {
                let field = location.fields.iter().find(|field| field.0 == name);
                // A page that is being left must not act on the next page's fields.
                (location.path == page).then(|| field.map_or(default, |field| &field.1).to_owned())
            });
            if let Some(now) = now.filter(|now| value.with_untracked(|before| before != now)) {
                value.set(now);
            }
        });
        let change = Callback::new(move |text: String| {
            if value.with_untracked(|before| *before == text) {
                return;
            }
            self.0.update(|location| {
                location.fields.retain(|field| field.0 != name);
                location.fields.extend((text != default).then(|| (name.to_owned(), text)));
                let query = form_urlencoded::Serializer::new(String::new())
                    .extend_pairs(&location.fields)
                    .finish();
                let url = format!("{}?{query}", location.path);
                _ = window().history().and_then(|history| {
                    history.replace_state_with_url(
                        &JsValue::NULL,
                        "",
                        Some(url.trim_end_matches('?')),
                    )
                });
            });
        });
        Param { name, value: value.into(), change }
    }
}

/// A named text that a control edits.
#[derive(Clone, Copy)]
pub struct Param {
    pub name: &'static str,
    value: Signal<String>,
    change: Callback<String>,
}

impl Param {
    /// One that is not part of the URL.
    pub fn local(name: &'static str, initial: &str) -> Self {
        let value = RwSignal::new(initial.to_owned());
        Self { name, value: value.into(), change: Callback::new(move |text| value.set(text)) }
    }

    /// Changing it also empties `others`, which make sense only with its old value.
    pub fn clearing(self, others: Vec<Param>) -> Self {
        let change = Callback::new(move |text| {
            others.iter().for_each(|other| other.set(""));
            self.change.run(text);
        });
        Self { change, ..self }
    }

    pub fn get(self) -> String {
        self.value.get()
    }

    /// In bytes.
    pub fn size(self) -> usize {
        self.value.with(String::len)
    }

    pub fn set(self, value: impl ToString) {
        self.change.run(value.to_string());
    }

    pub fn parsed<T: std::str::FromStr>(self) -> Option<T> {
        self.get().trim().replace('−', "-").parse().ok()
    }

    pub fn is_on(self) -> bool {
        self.get() == "true"
    }
}

/// The params that have a value.
pub fn filled(params: &[Param]) -> Fields {
    params
        .iter()
        .map(|param| (param.name.to_owned(), param.get()))
        .filter(|(_, value)| !value.is_empty())
        .collect()
}

/// The params that have a value as a JSON object, where those named in `texts` are never numbers.
pub fn to_json(params: &[Param], texts: &[&str]) -> serde_json::Map<String, serde_json::Value> {
    let value = |name: &str, text: String| {
        let scalar = serde_json::from_str::<serde_json::Value>(&text)
            .ok()
            .filter(|value| value.is_number() || value.is_boolean());
        scalar.filter(|_| !texts.contains(&name)).unwrap_or(text.into())
    };
    filled(params).into_iter().map(|(name, text)| (name.clone(), value(&name, text))).collect()
}

/// The body of a request: `body` and some texts.
pub fn with_texts(
    mut body: serde_json::Map<String, serde_json::Value>,
    texts: &[(&str, &str)],
) -> serde_json::Value {
    body.extend(texts.iter().map(|&(name, text)| (name.to_owned(), text.into())));
    body.into()
}
