//! Poems aligned line by line: two that are pasted, or all of a collection.

mod clusters;
mod collection;
mod comparison;
mod shelf;

use crate::{
    remote::Errand,
    route::{self, Fields, Param, Route},
    session::Session,
    widgets::{
        checkbox, controls, disclosure, fault, fixed_choice, heading, long_text, notice, number,
        tabs,
    },
};
use leptos::prelude::*;
use paronym_core::texts::{Collection, Method, TextSettings, has_vowel_points};

const EXAMPLES: [(&str, &str); 2] = [
    ("a", include_str!("../../../../examples/poems/ingrian.txt")),
    ("b", include_str!("../../../../examples/poems/estonian.txt")),
];

/// Pairs of lines that the browser aligns between two keystrokes.
const LOCAL_CELLS: usize = 1_000_000;

/// The method in the URL.
#[derive(Clone, Copy)]
struct MethodForm {
    params: StoredValue<Vec<Param>>,
    method: Memo<Result<Method, String>>,
}

impl MethodForm {
    fn new(route: Route) -> Self {
        let params = StoredValue::new(
            TextSettings::FIELDS
                .iter()
                .chain(&["drop_marks"])
                .map(|name| route.param(name, ""))
                .collect::<Vec<_>>(),
        );
        let method = Memo::new(move |_| {
            let mut fields = route::to_json(&params.get_value(), &[]);
            let drop_marks = fields.remove("drop_marks").is_some_and(|value| value == true);
            let settings = serde_json::from_value(fields.into());
            let method = Method::new(
                &settings.map_err(|error| format!("a setting cannot be read ({error})"))?,
            );
            Ok(method.map_err(|error| error.to_string())?.dropping_marks(drop_marks))
        });
        Self { params, method }
    }

    /// For a query, unless the method has a fault.
    fn fields(self) -> Option<Fields> {
        self.method.with(Result::is_ok).then(|| route::filled(&self.params.get_value()))
    }

    fn view(self) -> AnyView {
        let control = |param: Param| match param.name {
            "threshold" => number("Threshold", param, "0.5"),
            "rescale" => fixed_choice("Rescale", param, &[("", "Yes"), ("false", "No")]),
            "ngram" => number("N-gram size", param, "2"),
            "weighting" => fixed_choice(
                "Weighting",
                param,
                &[("", "Plain"), ("sqrt", "Square root"), ("binary", "Binary")],
            ),
            "drop_marks" => checkbox("Ignore vowel marks and accents", param),
            "dim" => number("N-grams kept", param, "all"),
            "min_ngrams" => number("Least in a line", param, "0"),
            "min_sim_raw" => number("sim_raw above", param, "2"),
            "min_sim_side" => number("A side above", param, "0.1"),
            _ => number("sim above", param, "0"),
        };
        let all = controls(self.params.get_value().into_iter().map(control).collect());
        (disclosure("Settings", vec![all]), move || self.method.get().err().map(fault)).into_any()
    }
}

pub fn page() -> AnyView {
    let route = Route::here();
    let (view, form) = (route.param("view", ""), MethodForm::new(route));
    let content = move || match view.get().is_empty() {
        true => untrack(|| pasted(route, form)),
        false => untrack(|| Session::here().for_owner(move || shelf::view(route, form))),
    };
    view! {
        {heading("Texts", "Find the variants of a song, by aligning poems line by line.")}
        {tabs(view, &[("", "Two texts"), ("collections", "Collections")])}
        {form.view()}
        {content}
    }
    .into_any()
}

fn pasted(route: Route, form: MethodForm) -> AnyView {
    let (texts, errand) =
        (EXAMPLES.map(|(name, example)| route.roomy_param(name, example)), Errand::new());
    let result = move || {
        let method = form.method.get().ok()?;
        let lines = texts.map(|text| {
            text.get()
                .lines()
                .map(str::trim)
                .filter(|line| !line.is_empty())
                .map(str::to_owned)
                .collect::<Vec<_>>()
        });
        let is_pointed =
            lines.each_ref().map(|lines| lines.iter().any(|line| has_vowel_points(line)));
        let hint = (is_pointed[0] != is_pointed[1] && !method.drop_marks).then(|| {
            notice("Only one text writes vowel marks; to compare them without, drop the marks (--drop-marks)")
        });
        let comparison = match (lines[0].len() + 1).saturating_mul(lines[1].len() + 1) > LOCAL_CELLS
        {
            true => notice(
                "These texts are too long to align as you type. Upload them as a collection.",
            ),
            false => match Collection::from_lines(&lines, &method) {
                Ok(collection) => comparison::view(
                    &collection.compare([0, 1], lines, &method),
                    ["First text", "Second text"],
                ),
                Err(error) => fault(error.to_string()),
            },
        };
        Some((hint, comparison))
    };
    view! {
        <div class="two">{long_text("First text", "poem", texts[0], 7, errand)} {long_text("Second text", "poem", texts[1], 7, errand)}</div>
        {errand.view()}
        {result}
    }
    .into_any()
}
