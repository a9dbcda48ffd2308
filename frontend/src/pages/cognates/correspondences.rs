//! Which sounds of two languages face each other, and the words that show it.

use super::study::{Rows, Study};
use crate::{
    route::{Param, Route},
    save,
    widgets::{
        Actions, Controls, Options, Select, SmallButton, StackPicture, Status, inner_markup,
    },
};
use leptos::prelude::*;
use paronym_core::{
    cognates::{Correspondence, correspondences},
    export::counted,
    markup,
    markup::Markup,
};

const EXPLANATION: &str = "Each shows how many sets have it. One that recurs may be regular; one \
    that is seen once may be chance, or a word in the wrong set.";

/// Two languages' correspondences, with each word's row in its set's alignment.
#[derive(PartialEq)]
struct Found {
    correspondences: Vec<Correspondence>,
    rows: Rows,
}

/// The choice of two languages, their correspondences, and the words of the chosen one.
#[component]
pub fn Correspondences(
    /// The list and its sets.
    study: Study,
) -> impl IntoView {
    let route = Route::current();
    let sounds = route.param("sounds", "");
    let first = route.param("a", "0").clearing(vec![sounds]);
    let second = route.param("b", "").clearing(vec![sounds]);
    let usual = Signal::stored(untrack(|| nearest(study, first.parsed().unwrap_or(0))).to_string());
    let shown = Signal::derive(move || second.or(usual));
    let params = [first, Param::new("b", shown, Callback::new(move |text| second.set(text)))];
    let last = study.list().languages.len() - 1;
    let pair = move || params.map(|param| param.parsed().unwrap_or(0).min(last));

    let found = Memo::new(move |_| find(study, pair()));
    // Unless one is chosen, the commonest change of sound is on show.
    let chosen = move || {
        let all = &found.read().correspondences;
        let named = all.iter().find(|found| name(found) == sounds.get());
        let differing = || all.iter().find(|found| found.sounds[0] != found.sounds[1]);
        named.or_else(differing).or(all.first()).cloned()
    };
    let links = Signal::derive(move || {
        let chosen = chosen().map(|chosen| chosen.sounds);
        let link =
            |found: &Correspondence| link(route, found, chosen.as_ref() == Some(&found.sounds));
        found.read().correspondences.iter().map(link).collect()
    });
    let words = Signal::derive(move || {
        let draw = |chosen| words(route, study, &chosen, &found.read().rows);
        chosen().map(draw).unwrap_or_default()
    });

    let names = study.list().languages.clone();
    let options: Options = (0..).map(|at: usize| at.to_string()).zip(names).collect();
    let options = Signal::stored(options);
    let content = move || match pair() {
        [a, b] if a == b => view! { <Status message="Choose two languages." /> }.into_any(),
        _ if found.read().correspondences.is_empty() => {
            view! { <Status message="These two languages share no set." /> }.into_any()
        }
        _ => ().into_any(),
    };
    let save = move || save_table(study, pair(), &found.read().correspondences);

    view! {
        <Controls>
            <Select label="First language" param=params[0] options />
            <Select label="Second language" param=params[1] options />
        </Controls>
        {content}
        <div class="two" hidden=move || found.read().correspondences.is_empty()>
            <div>
                <p class="caption">{EXPLANATION}</p>
                <div class="correspondences" {..inner_markup(links)} />
                <Actions>
                    <SmallButton label="Save as CSV" on_click=save />
                </Actions>
            </div>
            <section class="card concept" aria-live="polite" {..inner_markup(words)} />
        </div>
    }
}

/// The language that is nearest to this one, and so has most to show beside it.
fn nearest(study: Study, language: usize) -> usize {
    let distances = study.distances();
    let row = distances.rows.get(language).into_iter().flatten();
    let others = row.enumerate().filter(|&(other, _)| other != language);
    others.min_by(|a, b| a.1.total_cmp(b.1)).map_or(0, |(other, _)| other)
}

/// Only the sets that have both languages are aligned.
fn find(study: Study, languages: [usize; 2]) -> Found {
    let list = study.list();
    let mut rows = vec![Vec::new(); list.forms.len()];
    if languages[0] == languages[1] {
        return Found { correspondences: Vec::new(), rows };
    }

    for set in (0..list.concepts.len()).flat_map(|concept| study.sets_of(concept)) {
        let has = |&language: &usize| set.iter().any(|&form| list.forms[form].language == language);
        if languages.iter().all(has) {
            for (&form, row) in set.iter().zip(study.aligned(&set)) {
                rows[form] = row;
            }
        }
    }
    let correspondences = correspondences(&list.forms, &study.sets.read(), &rows, languages);
    Found { correspondences, rows }
}

fn cells(found: &Correspondence) -> [&str; 2] {
    found.sounds.each_ref().map(|sound| sound.as_deref().unwrap_or("∅"))
}

fn name(found: &Correspondence) -> String {
    cells(found).join(" : ")
}

fn link(route: Route, found: &Correspondence, is_chosen: bool) -> Markup {
    let class = match &found.sounds {
        [None, _] | [_, None] => "gap",
        [a, b] if a == b => "match",
        _ => "substitution",
    };
    let name = name(found);
    markup!(
        "<a class=\"{class}\" href=\"{href}\" aria-current=\"{is_chosen}\">\
         <span class=\"ipa\">{name}</span> <small>{sets}</small></a>",
        class,
        href = route.link_with(&[("sounds", &name)]),
        is_chosen,
        name,
        sets = found.sets,
    )
}

/// Each two words that show a correspondence, under a link to their concept.
fn words(route: Route, study: Study, chosen: &Correspondence, rows: &Rows) -> Markup {
    let list = study.list();
    let mut pairs = Markup::default();
    for &[a, b] in &chosen.forms {
        let names = [a, b].map(|form| list.languages[list.forms[form].language].clone());
        // The other languages of the set leave columns in which both have a gap.
        let columns = rows[a].iter().cloned().zip(rows[b].iter().cloned());
        let (first, second) = columns.filter(|column| *column != (None, None)).unzip();
        let concept = &list.concepts[list.forms[a].concept].name;
        pairs.push(markup!(
            r#"<div><h3><a href="{href}">{concept}</a></h3>{table}</div>"#,
            href = route.link_with(&[("view", ""), ("concept", concept)]),
            concept,
            table = StackPicture { names: &names, rows: &[first, second], is_compact: true }.html(),
        ));
    }
    markup!(
        r#"<h2>{name}, in {sets}</h2><div class="sets">{pairs}</div>"#,
        name = name(chosen),
        sets = counted(chosen.sets, "set"),
        pairs,
    )
}

fn save_table(study: Study, languages: [usize; 2], all: &[Correspondence]) {
    let list = study.list();
    let [first, second] = languages.map(|language| &*list.languages[language]);
    let mut lines = vec![[first, second, "sets", "concepts"].map(str::to_owned).to_vec()];
    for found in all {
        let concept = |pair: &[usize; 2]| &*list.concepts[list.forms[pair[0]].concept].name;
        let mut concepts: Vec<&str> = found.forms.iter().map(concept).collect();
        concepts.dedup();
        let [a, b] = cells(found).map(str::to_owned);
        lines.push(vec![a, b, found.sets.to_string(), concepts.join("; ")]);
    }
    save::csv("correspondences.csv", &lines);
}
