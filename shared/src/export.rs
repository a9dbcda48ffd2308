//! Escaping that keeps users' text as text in the files that the server and the browser write.

use std::borrow::Cow;

/// Tells Excel that a CSV file is UTF-8.
pub const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A CSV field that a spreadsheet will not take for a formula. Numbers are left as they are.
pub fn csv_field(text: &str) -> Cow<'_, str> {
    let is_number = || text.ends_with(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok();
    if text.starts_with(['=', '+', '-', '@', '\t', '\r']) && !is_number() {
        quoted(&format!("'{text}")).into()
    } else if text.contains([',', ';', '"', '\n', '\r']) {
        quoted(text).into()
    } else {
        text.into()
    }
}

/// A TSV field, quoted only where pandas and R would otherwise misread the row.
pub fn tsv_field(text: &str) -> Cow<'_, str> {
    if text.contains(['\t', '"', '\n', '\r']) { quoted(text).into() } else { text.into() }
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}

pub fn csv_line(fields: &[impl AsRef<str>]) -> String {
    fields.iter().map(|field| csv_field(field.as_ref())).collect::<Vec<_>>().join(",") + "\r\n"
}

pub fn tsv_line(fields: &[impl AsRef<str>]) -> String {
    fields.iter().map(|field| tsv_field(field.as_ref())).collect::<Vec<_>>().join("\t") + "\n"
}

/// Text or an attribute value in XML, SVG or HTML. What XML cannot hold becomes U+FFFD.
pub fn xml_text(text: &str) -> String {
    crate::markup!("{text}", text).into_string()
}

/// `611786` as `611,786`.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A count with its noun, which takes an s unless there is one.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A size in decimal units, such as `2.5 GB`.
pub fn byte_size(bytes: u64) -> String {
    let units = [(1e12, "TB"), (1e9, "GB"), (1e6, "MB"), (1e3, "kB")];
    match units.into_iter().find(|&(size, _)| bytes as f64 >= size) {
        Some((size, unit)) => format!("{:.1} {unit}", bytes as f64 / size),
        None => counted(bytes as usize, "byte"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn csv_fields_cannot_start_a_formula() {
        let line = csv_line(&["=1+1", "-ing", "-inf", "-2.5", "a,\"b\"", "null"]);
        assert_eq!(line, "\"'=1+1\",\"'-ing\",\"'-inf\",-2.5,\"a,\"\"b\"\"\",null\r\n");
    }

    #[test]
    fn markup_stays_text() {
        assert_eq!(xml_text("<a&\"\u{1}"), "&#60;a&#38;&#34;\u{fffd}");
    }

    #[test]
    fn numbers_read_well() {
        assert_eq!([grouped(611_786), grouped(1000), grouped(0)], ["611,786", "1,000", "0"]);
        assert_eq!([byte_size(2_538_388_126), byte_size(1)], ["2.5 GB", "1 byte"]);
    }
}
