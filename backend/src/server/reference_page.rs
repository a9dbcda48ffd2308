//! The OpenAPI document as a page that needs no script and no other origin.

use paronym_core::export::xml_text;
use serde_json::Value;

pub fn render(document: &Value) -> String {
    let operations = || {
        members(&document["paths"]).flat_map(|(path, methods)| {
            members(methods)
                .map(move |(method, operation)| (path, method.to_uppercase(), operation))
        })
    };
    let contents: String = operations()
        .map(|(path, method, operation)| {
            let (id, summary) = (text(&operation["operationId"]), prose(&operation["summary"]));
            format!("<tr><td><a href=\"#{id}\"><code>{method} {path}</code></a></td><td>{summary}</td></tr>")
        })
        .collect();
    let routes: String =
        operations().map(|(path, method, operation)| route(path, &method, operation)).collect();
    let schemas: String = members(&document["components"]["schemas"])
        .map(|(name, schema)| {
            format!(
                "<section id=\"{name}\"><h3>{name}</h3><p>{}</p>{}</section>",
                prose(&schema["description"]),
                shape(schema)
            )
        })
        .collect();
    format!(
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">\
         <title>Paronym API</title><link rel=\"icon\" href=\"data:,\"><link rel=\"stylesheet\" href=\"/style.css\">\
         <main class=\"reference\"><h1>Paronym API</h1><p>{} See also <a href=\"openapi.json\">openapi.json</a> and \
         <a href=\"/\">the app</a>.</p>{}<h2>Routes</h2>{routes}<h2>Types</h2>{schemas}</main></html>",
        prose(&document["info"]["description"]),
        table(&["Route", "Does"], &contents),
    )
}

fn route(path: &str, method: &str, operation: &Value) -> String {
    let parameters = operation["parameters"].as_array().into_iter().flatten();
    let parameters: String = parameters
        .map(|field| {
            row(
                &text(&field["name"]),
                field["required"] == true,
                &field["schema"],
                &field["description"],
            )
        })
        .collect();
    let content = |holder: &Value| -> String {
        members(&holder["content"])
            .map(|(media, body)| format!(" <code>{media}</code> {}", type_name(&body["schema"])))
            .collect()
    };
    let body = operation
        .get("requestBody")
        .map_or(String::new(), |body| format!("<li>Body:{}</li>", content(body)));
    let replies: String = members(&operation["responses"])
        .map(|(status, reply)| {
            format!("<li>{status}: {}{}</li>", prose(&reply["description"]), content(reply))
        })
        .collect();
    format!(
        "<section id=\"{}\"><h3><code>{method} {path}</code></h3><p>{} {}</p>{}<ul>{body}{replies}</ul></section>",
        text(&operation["operationId"]),
        prose(&operation["summary"]),
        prose(&operation["description"]),
        table(&["Parameter", "Type", "Meaning"], &parameters),
    )
}

fn shape(schema: &Value) -> String {
    if let Some(parts) = schema["allOf"].as_array().or(schema["oneOf"].as_array()) {
        let joint = if schema["allOf"].is_array() { "" } else { "<p>or</p>" };
        return parts.iter().map(shape).collect::<Vec<_>>().join(joint);
    }
    let is_required = |name: &String| {
        schema["required"]
            .as_array()
            .is_some_and(|names| names.iter().any(|required| required == name))
    };
    let fields: String = members(&schema["properties"])
        .map(|(name, field)| row(name, is_required(name), field, &field["description"]))
        .collect();
    if fields.is_empty() {
        format!("<p>{}</p>", type_name(schema))
    } else {
        table(&["Field", "Type", "Meaning"], &fields)
    }
}

fn row(name: &str, required: bool, schema: &Value, description: &Value) -> String {
    let optional = if required { "" } else { ", optional" };
    format!(
        "<tr><td><code>{name}</code></td><td>{}{optional}</td><td>{}</td></tr>",
        type_name(schema),
        prose(description)
    )
}

fn table(head: &[&str], rows: &str) -> String {
    let head: String = head.iter().map(|name| format!("<th>{name}</th>")).collect();
    if rows.is_empty() {
        String::new()
    } else {
        format!("<table><thead><tr>{head}</tr></thead><tbody>{rows}</tbody></table>")
    }
}

fn type_name(schema: &Value) -> String {
    let any_of = |names: Vec<String>| {
        names.into_iter().filter(|name| name != "null").collect::<Vec<_>>().join(" or ")
    };
    match schema {
        _ if let Some(name) = schema["$ref"].as_str().and_then(|path| path.rsplit('/').next()) => {
            format!("<a href=\"#{name}\">{name}</a>")
        }
        _ if let Some(values) = schema["enum"].as_array() => {
            any_of(values.iter().map(|value| format!("<code>{}</code>", text(value))).collect())
        }
        _ if let Some(choices) = schema["oneOf"].as_array() => {
            any_of(choices.iter().map(type_name).collect())
        }
        _ if schema["items"].is_object() => format!("list of {}", type_name(&schema["items"])),
        _ => schema["type"].as_array().map_or_else(
            || text(&schema["type"]),
            |names| any_of(names.iter().map(text).collect()),
        ),
    }
}

fn members(object: &Value) -> impl Iterator<Item = (&String, &Value)> {
    object.as_object().into_iter().flatten()
}

fn text(value: &Value) -> String {
    xml_text(value.as_str().unwrap_or(""))
}

/// Text whose backticks mark code.
fn prose(value: &Value) -> String {
    text(value)
        .split('`')
        .enumerate()
        .map(
            |(at, part)| if at % 2 == 1 { format!("<code>{part}</code>") } else { part.to_owned() },
        )
        .collect()
}
