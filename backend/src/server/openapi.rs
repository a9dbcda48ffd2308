//! The parts of the OpenAPI document that do not come from one handler.

use crate::options::{Field, FieldKind, Options, fields_of};
use paronym_core::wire::Problem;
use serde_json::{Value, json};
use std::marker::PhantomData;
use utoipa::{
    IntoParams, OpenApi,
    openapi::path::{Parameter, ParameterIn},
};

#[derive(OpenApi)]
#[openapi(
    info(
        title = "Paronym",
        description = "Aligns words, finds their neighbours and computes on corpora. Fields are \
                       named as the command line's flags are, and errors are RFC 9457 problem \
                       details."
    ),
    components(schemas(Problem))
)]
pub struct Api;

/// In a handler's `params(…)`: a query parameter for each field of an options struct.
pub struct Params<T>(PhantomData<T>);

impl<T: Options> IntoParams for Params<T> {
    fn into_params(_: impl Fn() -> Option<ParameterIn>) -> Vec<Parameter> {
        let fields = fields_of::<T>();
        fields.iter().filter_map(|field| serde_json::from_value(parameter(field)).ok()).collect()
    }
}

fn parameter(field: &Field) -> Value {
    let mut schema = match &field.kind {
        FieldKind::Switch | FieldKind::YesOrNo => json!({"type": "boolean"}),
        FieldKind::Count => json!({"type": "integer", "minimum": 0}),
        FieldKind::Integer => json!({"type": "integer"}),
        FieldKind::Number => json!({"type": "number"}),
        FieldKind::Choice(names) => json!({"type": "string", "enum": names}),
        FieldKind::Text => json!({"type": "string"}),
    };
    if !field.default.is_null() {
        schema["default"] = field.default.clone();
    }
    let Field { name, description, .. } = field;
    json!({
        "name": name,
        "in": "query",
        "required": false,
        "description": description,
        "schema": schema,
    })
}

/// Adds what is true of every route, so that no handler has to repeat it.
pub fn complete(mut document: Value) -> Value {
    let problem = json!({"schema": {"$ref": "#/components/schemas/Problem"}});
    let error =
        json!({"description": "An error", "content": {"application/problem+json": problem}});
    for methods in values_of(&mut document["paths"]) {
        for operation in values_of(methods) {
            operation["responses"]["default"] = error.clone();
        }
    }

    let components = &mut document["components"];
    // An upload takes every notation, though the released type of its options lacks X-SAMPA.
    components["schemas"]["ReadOptions"]["properties"]["notation"] =
        json!({"$ref": "#/components/schemas/SoundNotation"});
    components["securitySchemes"] = json!({"token": {"type": "http", "scheme": "bearer"}});
    document["security"] = json!([{}, {"token": []}]);
    document
}

fn values_of(object: &mut Value) -> impl Iterator<Item = &mut Value> {
    object.as_object_mut().into_iter().flat_map(|members| members.values_mut())
}

#[test]
fn every_option_is_a_parameter() {
    use paronym_analysis::graph::EgoOptions;
    assert_eq!(Params::<EgoOptions>::into_params(|| None).len(), fields_of::<EgoOptions>().len());
}
