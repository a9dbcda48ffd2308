//! The frame round every page.

use crate::{
    pages::{self, PAGES},
    route::{Param, Route, link},
    session::Session,
    widgets::{Completion, notice},
};
use leptos::prelude::*;

pub fn shell() -> impl IntoView {
    let (route, session) = (Route::install(), Session::install());
    let path = Memo::new(move |_| route.path());
    let current = move || PAGES.iter().find(|page| page.path == path.get());
    Effect::new(move || {
        document()
            .set_title(&format!("{} · Paronym", current().map_or("Not found", |page| page.name)))
    });
    let corpus = Memo::new(move |_| {
        Some(route.field("corpus")).filter(|id| !id.is_empty()).unwrap_or("fr".into())
    });

    let tab = move |page: &'static pages::Page| {
        let href = move || link(page.path, &[("corpus", route.field("corpus"))]);
        view! { <a href=href aria-current=move || (path.get() == page.path).then_some("page")>{page.name}</a> }
    };
    let content = move || match current() {
        Some(page) => untrack(page.view),
        None => view! { <h1>"Not found"</h1> {notice("There is no such page. Choose one above.")} }
            .into_any(),
    };
    let credits = move || {
        session
            .corpus(&corpus.get())
            .and_then(|corpus| Some(format!("{}: {}. ", corpus.name, corpus.credit?)))
    };
    view! {
        <header>
            <div class="masthead">
                <a class="brand" href="/">"Paronym"</a>
                <nav aria-label="Pages">{PAGES.iter().map(tab).collect_view()}</nav>
                {move || (path.get() != "/neighbours").then(|| untrack(|| search(route, corpus)))}
            </div>
        </header>
        <main>{content}</main>
        <footer>
            {credits} "Set in a subset of " <a href="/font-licence.txt">"Charis SIL"</a> ". " <a href="/api/v1/docs">"HTTP API"</a> "."
        </footer>
    }
}

fn search(route: Route, corpus: Memo<String>) -> AnyView {
    let text = Param::local("search", "");
    let open = Callback::new(move |word: String| {
        route.go(&pages::neighbours_link(&corpus.get(), &word, Vec::new()))
    });
    let completion = Completion::new(text, corpus.into(), Signal::stored(true));
    view! { <div class="search" role="search">{completion.input("Find a word", Some(open))}</div> }
        .into_any()
}
