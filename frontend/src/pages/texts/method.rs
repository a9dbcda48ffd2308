//! The method of comparing texts in the URL, and the controls that change it.

use crate::{
    route::{Fields, JsonObject, Param, Route, filled, to_json},
    widgets::{Checkbox, Controls, Disclosure, FaultIfAny, NumberBox, Select, fixed},
};
use leptos::prelude::*;
use paronym_core::texts::{Method, TextSettings};

const RESCALING: &[(&str, &str)] = &[("", "Yes"), ("false", "No")];
const WEIGHTINGS: &[(&str, &str)] = &[("", "Plain"), ("sqrt", "Square root"), ("binary", "Binary")];

/// The fields of the URL that say how to compare.
#[derive(Clone, Copy)]
pub struct MethodParams {
    params: StoredValue<Vec<Param>>,
    /// The method that they describe, or what is wrong with them.
    pub method: Memo<Result<Method, String>>,
}

impl MethodParams {
    /// Binds every setting to the field of the same name.
    pub fn new(route: Route) -> Self {
        let names = TextSettings::FIELDS.iter().chain(&["drop_marks"]);
        let params = StoredValue::new(names.map(|name| route.param(name, "")).collect::<Vec<_>>());
        let method = Memo::new(move |_| parse_method(to_json(&params.get_value(), &[])));
        Self { params, method }
    }

    /// The settings for a query, or `None` if they have a fault.
    pub fn valid_fields(self) -> Option<Fields> {
        self.method.with(Result::is_ok).then(|| filled(&self.params.get_value()))
    }

    /// The settings, for the body of a request.
    pub fn json(self) -> JsonObject {
        to_json(&self.params.get_value(), &[])
    }

    fn param(self, name: &'static str) -> Param {
        Param::named(name, &self.params.get_value())
    }
}

fn parse_method(mut fields: JsonObject) -> Result<Method, String> {
    let drop_marks = fields.remove("drop_marks").is_some_and(|value| value == true);
    let settings = serde_json::from_value(fields.into())
        .map_err(|error| format!("a setting cannot be read ({error})"))?;
    let method = Method::new(&settings).map_err(|error| error.to_string())?;
    Ok(method.dropping_marks(drop_marks))
}

/// The method's controls behind a disclosure, and below it any fault.
#[component]
pub fn MethodForm(
    /// The settings to edit.
    params: MethodParams,
) -> impl IntoView {
    let param = move |name| params.param(name);

    view! {
        <Disclosure title="Settings">
            <Controls>
                <NumberBox label="Lines match from" param=param("threshold") placeholder="0.5" />
                <Select label="Weak matches count less" param=param("rescale") options=fixed(RESCALING) />
                <NumberBox label="Letters in an n-gram" param=param("ngram") placeholder="2" />
                <Select label="Weighting" param=param("weighting") options=fixed(WEIGHTINGS) />
                <NumberBox label="N-grams kept" param=param("dim") placeholder="all" />
                <NumberBox label="Least n-grams in a line" param=param("min_ngrams") placeholder="0" />
                <NumberBox label="Shared lines above" param=param("min_sim_raw") placeholder="2" />
                <NumberBox label="Either share above" param=param("min_sim_side") placeholder="0.1" />
                <NumberBox label="Alike overall above" param=param("min_sim") placeholder="0" />
                <Checkbox label="Ignore vowel marks and accents" param=param("drop_marks") />
            </Controls>
            <p class="caption">
                "Lines are compared by their runs of letters (n-grams), from 0 for none in common \
                to 1 for all. Two texts are variants if their scores are above the three cut-offs."
            </p>
        </Disclosure>
        <FaultIfAny message=Signal::derive(move || params.method.get().err()) />
    }
}
