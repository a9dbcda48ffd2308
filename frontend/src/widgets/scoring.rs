use super::{
    actions, checkbox, choice, controls, disclosure, fault, fixed_choice, notice, number, signed,
    small_button, text_box, text_file_button,
};
use crate::{
    remote::Errand,
    route::{self, Fields, Param, Route},
};
use leptos::prelude::*;
use paronym_core::{Scoring, ScoringSettings, align::Mode, scoring::Scheme};
use serde_json::{Map, Value};

const MODES: [(&str, &str); 4] = [
    ("", "Global: all of both"),
    ("local", "Local: the best parts"),
    ("overlap", "Overlap: free ends"),
    ("fit", "Fit: the first inside the second"),
];

/// The scoring in the URL, and the controls that change it.
#[derive(Clone, Copy)]
pub struct ScoringForm {
    params: StoredValue<Vec<Param>>,
    pub scoring: Memo<Result<Scoring, String>>,
}

impl ScoringForm {
    pub fn new(route: Route) -> Self {
        let params = StoredValue::new(
            ScoringSettings::FIELDS
                .iter()
                .map(|name| route.roomy_param(name, ""))
                .collect::<Vec<_>>(),
        );
        let scoring = Memo::new(move |_| {
            let settings = serde_json::from_value(json(&params.get_value()).into());
            let settings =
                settings.map_err(|error| format!("the scores must be whole numbers ({error})"))?;
            Scoring::new(&settings).map_err(|error| error.to_string())
        });
        Self { params, scoring }
    }

    pub fn param(self, name: &'static str) -> Param {
        self.params
            .with_value(|params| params.iter().copied().find(|param| param.name == name))
            .unwrap_or_else(|| Param::local(name, ""))
    }

    /// For a link or a query.
    pub fn fields(self) -> Fields {
        route::filled(&self.params.get_value())
    }

    /// For a query, unless the scoring has a fault.
    pub fn sound_fields(self) -> Option<Fields> {
        self.scoring.with(Result::is_ok).then(|| self.fields())
    }

    /// For the body of a request.
    pub fn json(self) -> Map<String, Value> {
        json(&self.params.get_value())
    }

    /// The controls behind a disclosure, with `more` among them.
    pub fn view(self, more: Vec<AnyView>) -> AnyView {
        let (scheme, table, errand) = (self.param("scheme"), self.param("matrix"), Errand::new());
        let preset = move |pick: fn(Scoring) -> i32| {
            Signal::derive(move || {
                signed(pick(Scoring::preset(scheme.parsed().unwrap_or_default())))
            })
        };
        let schemes = || {
            Scheme::NAMES
                .iter()
                .enumerate()
                .map(|(at, name)| (if at == 0 { "" } else { name }.to_owned(), name.to_string()))
                .collect()
        };
        let scores = vec![
            choice("Scheme", scheme, schemes),
            number("Match", self.param("match"), preset(|scoring| scoring.matched)),
            number("Mismatch", self.param("mismatch"), preset(|scoring| scoring.mismatch)),
            number("Gap", self.param("gap"), preset(|scoring| scoring.gap)),
            number("Gap opening", self.param("gap_open"), preset(|scoring| scoring.gap_open)),
            fixed_choice("Mode", self.param("mode"), &MODES),
            checkbox("Secondary: keep syllables whole", self.param("secondary")),
            text_box("Boundary markers", self.param("boundary"), "breaks, dots, tones"),
        ];
        let buttons = vec![
            text_file_button("Load a score table", "scores", errand, move |text| table.set(text)),
            (move || {
                (!table.get().is_empty())
                    .then(|| small_button("Remove the table", move || table.set("")))
            })
            .into_any(),
            small_button("Reset the scores", move || {
                self.params.get_value().iter().for_each(|param| param.set(""))
            }),
        ];
        let content = vec![controls(scores), controls(more), actions(buttons), errand.view()];
        (disclosure(Signal::derive(move || self.title()), content), move || {
            self.scoring
                .get()
                .map_or_else(|error| Some(fault(error)), |scoring| scoring.caveat().map(notice))
        })
            .into_any()
    }

    fn title(self) -> String {
        let Ok(scoring) = self.scoring.get() else { return "Settings".into() };
        let mut parts = match scoring.scheme {
            Scheme::Simple => {
                vec![format!(
                    "match {}, mismatch {}, gap {}",
                    scoring.matched, scoring.mismatch, scoring.gap
                )]
            }
            scheme => vec![scheme.to_string()],
        };
        parts.extend((scoring.gap_open != 0).then(|| format!("opening {}", scoring.gap_open)));
        parts.extend((scoring.mode != Mode::Global).then(|| scoring.mode.to_string()));
        parts.extend(scoring.secondary.then(|| "secondary".to_owned()));
        parts.extend(
            scoring.table.map(|table| format!("a table of {} symbols", table.labels().len())),
        );
        signed(format!("Settings: {}", parts.join(", ")))
    }
}

fn json(params: &[Param]) -> Map<String, Value> {
    route::to_json(params, &["matrix", "boundary"])
}
