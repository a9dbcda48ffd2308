//! What every page needs to know of the server: its corpora, and what this visitor may do.

use crate::{
    api::Request,
    remote::{Errand, Remote},
    route::Param,
    widgets::{choice, notice},
};
use leptos::prelude::*;
use paronym_core::wire::{Access, CorpusList, CorpusSummary, Health};

#[derive(Clone, Copy)]
pub struct Session {
    pub corpora: Remote<CorpusList>,
    pub health: Remote<Health>,
}

impl Session {
    pub fn install() -> Self {
        let session = Self {
            corpora: Remote::new(|| Some(Request::get("/corpora"))),
            health: Remote::new(|| Some(Request::get("/health"))),
        };
        provide_context(session);
        session
    }

    pub fn here() -> Self {
        expect_context()
    }

    pub fn corpus(self, id: &str) -> Option<CorpusSummary> {
        self.corpora.get()?.corpora.iter().find(|corpus| corpus.id == id).cloned()
    }

    /// A choice among the corpora. `none` labels the choice of no corpus, if that is allowed.
    pub fn corpus_choice(
        self,
        label: &'static str,
        param: Param,
        none: Option<&'static str>,
    ) -> AnyView {
        choice(label, param, move || {
            let corpora = self.corpora.get().map(|list| list.corpora.clone()).unwrap_or_default();
            let named = corpora.into_iter().map(|corpus| (corpus.id, corpus.name));
            none.map(|label| (String::new(), label.to_owned())).into_iter().chain(named).collect()
        })
    }

    /// `content` for those who may upload and run jobs, and for others the way in.
    pub fn for_owner(self, content: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
        self.health.view(move |health| match health.access {
            Access::Full => untrack(&content),
            Access::TokenNeeded => self.token_form(),
            Access::BrowseOnly => notice("Uploads and jobs are off on this server. Its host can turn them on by setting PARONYM_TOKEN."),
        })
    }

    fn token_form(self) -> AnyView {
        let (token, errand) = (RwSignal::new(String::new()), Errand::new());
        let submit = move |event: leptos::ev::SubmitEvent| {
            event.prevent_default();
            errand.run(Request::post("/session", ()).bearing(token.get()), move |_| {
                self.health.refresh();
                self.corpora.refresh();
            });
        };
        view! {
            <form class="card" on:submit=submit>
                <p>"Uploads and jobs on this server need its token."</p>
                <div class="controls">
                    <label class="field"><span>"Token"</span><input type="password" autocomplete="off" bind:value=token /></label>
                    <button class="primary">"Unlock"</button>
                </div>
                {move || errand.error.get().map(|_| crate::widgets::fault("That token was not accepted."))}
            </form>
        }
        .into_any()
    }
}
