//! The OpenAPI document as a page that needs no script and no other origin.

use paronym_core::{markup, markup::Markup};
use serde_json::Value;

/// One method of one path.
struct Route<'a> {
    method: String,
    path: &'a str,
    operation: &'a Value,
}

pub fn render(document: &Value) -> Markup {
    let mut routes = Vec::new();
    for (path, methods) in members(&document["paths"]) {
        for (method, operation) in members(methods) {
            routes.push(Route { method: method.to_uppercase(), path, operation });
        }
    }
    let types = members(&document["components"]["schemas"]);

    markup!(
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\">\
         <meta name=\"viewport\" content=\"width=device-width\">\
         <title>Paronym API</title>\
         <link rel=\"icon\" href=\"data:,\"><link rel=\"stylesheet\" href=\"/style.css\">\
         <main class=\"reference\"><h1>Paronym API</h1>\
         <p>{introduction} See also <a href=\"openapi.json\">openapi.json</a> and \
         <a href=\"/\">the app</a>.</p>\
         {contents}<h2>Routes</h2>{routes}<h2>Types</h2>{types}</main></html>",
        introduction = prose(&document["info"]["description"]),
        contents = table(&["Route", "Does"], routes.iter().map(contents_row).collect()),
        routes = routes.iter().map(route_section).collect::<Markup>(),
        types = types.map(|(name, schema)| type_section(name, schema)).collect::<Markup>(),
    )
}

fn contents_row(route: &Route) -> Markup {
    markup!(
        "<tr><td><a href=\"#{id}\"><code>{method} {path}</code></a></td><td>{summary}</td></tr>",
        id = text(&route.operation["operationId"]),
        method = route.method,
        path = route.path,
        summary = prose(&route.operation["summary"]),
    )
}

fn route_section(route: &Route) -> Markup {
    let operation = route.operation;
    let parameters = items(&operation["parameters"]).map(|field| {
        let is_required = field["required"] == true;
        field_row(text(&field["name"]), is_required, &field["schema"], &field["description"])
    });

    let mut exchange = Markup::default();
    if let Some(body) = operation.get("requestBody") {
        exchange.push(markup!("<li>Body:{content}</li>", content = content(body)));
    }
    for (status, reply) in members(&operation["responses"]) {
        let meaning = prose(&reply["description"]);
        exchange.push(markup!(
            "<li>{status}: {meaning}{content}</li>",
            status,
            meaning,
            content = content(reply)
        ));
    }

    markup!(
        "<section id=\"{id}\"><h3><code>{method} {path}</code></h3><p>{summary} {description}</p>\
         {parameters}<ul>{exchange}</ul></section>",
        id = text(&operation["operationId"]),
        method = route.method,
        path = route.path,
        summary = prose(&operation["summary"]),
        description = prose(&operation["description"]),
        parameters = table(&["Parameter", "Type", "Meaning"], parameters.collect()),
        exchange,
    )
}

/// The media types of a body or a reply, each with what it holds.
fn content(holder: &Value) -> Markup {
    let describe = |(media, body): (&String, &Value)| {
        markup!(" <code>{media}</code> {name}", media, name = type_name(&body["schema"]))
    };
    members(&holder["content"]).map(describe).collect()
}

fn type_section(name: &str, schema: &Value) -> Markup {
    markup!(
        "<section id=\"{name}\"><h3>{name}</h3><p>{description}</p>{shape}</section>",
        name,
        description = prose(&schema["description"]),
        shape = shape(schema),
    )
}

/// A type's fields as a table, or else what it is.
fn shape(schema: &Value) -> Markup {
    if schema["allOf"].is_array() {
        return items(&schema["allOf"]).map(shape).collect();
    }
    if schema["oneOf"].is_array() {
        return joined(items(&schema["oneOf"]).map(shape), &markup!("<p>or</p>"));
    }
    if members(&schema["properties"]).next().is_none() {
        return markup!("<p>{name}</p>", name = type_name(schema));
    }
    let rows = members(&schema["properties"]).map(|(name, field)| {
        let is_required = items(&schema["required"]).any(|required| required == name);
        field_row(name, is_required, field, &field["description"])
    });
    table(&["Field", "Type", "Meaning"], rows.collect())
}

fn field_row(name: &str, is_required: bool, schema: &Value, description: &Value) -> Markup {
    let presence = match &schema["default"] {
        _ if is_required => String::new(),
        default @ (Value::Number(_) | Value::String(_)) => format!(", {default} unless given"),
        _ => ", optional".to_owned(),
    };
    markup!(
        "<tr><td><code>{name}</code></td><td>{kind}{presence}</td><td>{description}</td></tr>",
        name,
        kind = type_name(schema),
        presence,
        description = prose(description),
    )
}

/// Nothing if it has no rows.
fn table(columns: &[&str], rows: Markup) -> Markup {
    if rows.as_str().is_empty() {
        return rows;
    }
    let head: Markup = columns.iter().map(|name| markup!("<th>{name}</th>", name)).collect();
    markup!("<table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>", head, rows)
}

fn type_name(schema: &Value) -> Markup {
    let or = markup!(" or ");
    let plain = |value: &Value| markup!("{name}", name = text(value));
    if let Some(name) = schema["$ref"].as_str().and_then(|path| path.rsplit('/').next()) {
        markup!("<a href=\"#{name}\">{name}</a>", name)
    } else if schema["enum"].is_array() {
        let code = |value| markup!("<code>{name}</code>", name = text(value));
        joined(items(&schema["enum"]).map(code), &or)
    } else if schema["oneOf"].is_array() {
        joined(
            items(&schema["oneOf"]).filter(|choice| choice["type"] != "null").map(type_name),
            &or,
        )
    } else if schema["items"].is_object() {
        markup!("list of {name}", name = type_name(&schema["items"]))
    } else if schema["type"].is_array() {
        joined(items(&schema["type"]).filter(|name| *name != "null").map(plain), &or)
    } else {
        plain(&schema["type"])
    }
}

/// Text whose backticks mark code.
fn prose(value: &Value) -> Markup {
    let parts = text(value).split('`').enumerate().map(|(at, part)| match at % 2 {
        0 => markup!("{part}", part),
        _ => markup!("<code>{part}</code>", part),
    });
    parts.collect()
}

fn joined(pieces: impl Iterator<Item = Markup>, joint: &Markup) -> Markup {
    pieces.flat_map(|piece| [joint.clone(), piece]).skip(1).collect()
}

fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn items(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or("")
}
