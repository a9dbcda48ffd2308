//! The frame round every page.

use crate::{
    pages::{PAGES, Page},
    route::{DEFAULT_CORPUS, LinkedWord, Param, Route, fields, link, neighbours_link},
    server::Session,
    widgets::{Completion, CompletionInput, Notice},
};
use leptos::prelude::*;

/// The whole app: the header, the page that the URL names, and the footer.
#[component]
pub fn Shell() -> impl IntoView {
    let route = Route::install();
    Session::install();

    let path = Memo::new(move |_| route.path());
    let corpus = Memo::new(move |_| match route.field("corpus") {
        id if id.is_empty() => DEFAULT_CORPUS.to_owned(),
        id => id,
    });
    let current_page = move || PAGES.iter().find(|page| page.path == path.get());
    Effect::new(move || {
        let name = current_page().map_or("Not found", |page| page.name);
        document().set_title(&format!("{name} · Paronym"));
    });

    let tab = move |page: &'static Page| {
        let href = move || link(page.path, &fields(&[("corpus", &route.field("corpus"))]));
        let current = move || (path.get() == page.path).then_some("page");
        view! { <a href=href aria-current=current>{page.name}</a> }
    };
    // The Neighbours page has a box of its own for the same purpose.
    let search = move || (path.get() != "/neighbours").then(|| view! { <Search corpus /> });
    let content = move || match current_page() {
        Some(page) => (page.view)(),
        None => view! { <NotFound /> }.into_any(),
    };

    view! {
        <header>
            <div class="masthead">
                <a class="brand" href="/">"Paronym"</a>
                <nav aria-label="Pages">{PAGES.iter().map(tab).collect_view()}</nav>
                {search}
            </div>
        </header>
        <main>{content}</main>
        <Footer corpus />
    }
}

/// A box that opens any word's neighbours.
#[component]
fn Search(
    /// The id of the corpus to search.
    corpus: Memo<String>,
) -> impl IntoView {
    let route = Route::current();
    let text = Param::local("search", "");
    let completion = Completion::new(text, corpus.into(), Signal::stored(true));
    let open = Callback::new(move |word: String| {
        let word = LinkedWord { text: &word, ipa: "" };
        route.go(&neighbours_link(&corpus.get(), word, Vec::new()));
    });

    view! {
        <div class="search" role="search">
            <CompletionInput label="Find a word" completion on_choose=open />
        </div>
    }
}

/// What an unknown path shows.
#[component]
fn NotFound() -> impl IntoView {
    view! {
        <h1>"Not found"</h1>
        <Notice message="There is no such page. Choose one above." />
    }
}

/// The credits, and the link to the API's reference.
#[component]
fn Footer(
    /// The id of the corpus to credit.
    corpus: Memo<String>,
) -> impl IntoView {
    let session = Session::current();
    let credit = move || {
        let corpus = session.corpus(&corpus.get())?;
        Some(format!("{}: {}. ", corpus.name, corpus.credit?))
    };

    view! {
        <footer>
            {credit}
            "Set in a subset of " <a href="/font-licence.txt">"Charis SIL"</a> ". "
            <a href="/api/v1/docs">"HTTP API"</a> "."
        </footer>
    }
}
