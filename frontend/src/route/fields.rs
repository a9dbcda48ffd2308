//! Query strings.

/// The names and values of a query string or a form.
pub type Fields = Vec<(String, String)>;

/// Copies borrowed names and values.
pub fn fields(named: &[(&str, &str)]) -> Fields {
    named.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect()
}

/// `path` with a query string of the fields that are not empty.
pub fn link(path: &str, fields: &[(String, String)]) -> String {
    let mut filled = fields.to_vec();
    filled.retain(|(_, value)| !value.is_empty());
    url(path, &filled)
}

/// `path` with a query string of all the fields.
pub(super) fn url(path: &str, fields: &[(String, String)]) -> String {
    if fields.is_empty() {
        return path.to_owned();
    }
    let query = form_urlencoded::Serializer::new(String::new()).extend_pairs(fields).finish();
    format!("{path}?{query}")
}

/// Reads a query string, with or without its question mark.
pub(super) fn parse(query: &str) -> Fields {
    form_urlencoded::parse(query.trim_start_matches('?').as_bytes()).into_owned().collect()
}
