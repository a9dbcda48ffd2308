//! Tells XML, HTML and RTF from plain text.

/// The name of the format, if the text is markup.
pub fn kind(text: &str) -> Option<&'static str> {
    let text = text.trim();
    if text.starts_with("{\\rtf") {
        return Some("RTF");
    }

    let start: String =
        text.strip_prefix('<')?.chars().take(100).flat_map(char::to_lowercase).collect();
    let is_declared =
        ["?xml", "!doctype", "!--", "html", "tei"].iter().any(|mark| start.starts_with(mark));
    let last_line = text.rsplit('\n').next().unwrap_or(text);
    let is_element = start.starts_with(char::is_alphabetic)
        && last_line.ends_with('>')
        && last_line.contains("</");
    // A list of words may start with <s> and end with </s>.
    (is_declared || is_element && !start.starts_with("s>")).then_some("XML or HTML")
}

/// The encoding that an XML declaration or an HTML head names.
pub fn declared_encoding(bytes: &[u8]) -> Option<&[u8]> {
    let start = bytes.trim_ascii_start().strip_prefix(b"<")?;
    let start = &start[..start.len().min(1024)];

    let after = |name: &[u8]| memchr::memmem::find(start, name).map(|at| &start[at + name.len()..]);
    let value = after(b"encoding=").or_else(|| after(b"charset="))?;
    let label = value.split(|byte| b"\"' >;".contains(byte)).find(|part| !part.is_empty())?;

    // Bytes that reach here are not Unicode, whatever they say.
    (!label.to_ascii_lowercase().starts_with(b"utf")).then_some(label)
}

/// Whether the text has TEI's lines of verse.
pub fn is_tei(text: &str) -> bool {
    kind(text).is_some() && (text.contains("</l>") || text.contains(":l>"))
}
