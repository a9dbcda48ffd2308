//! Turns bytes into text: finds the encoding, refuses binary files and evens out line ends.

use super::markup;
use crate::{Error, Result, memory::Memory};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Decoded text. Bytes that could not be decoded are U+FFFD.
#[derive(Debug)]
pub struct Text {
    /// The text, with every line ending in `\n`.
    pub content: String,
    /// The name of the encoding that it was read in.
    pub encoding: &'static str,
    /// Set when the encoding is a guess.
    pub warning: Option<String>,
}

impl Text {
    /// Text that came in a request, and not as a file.
    pub fn plain(text: &str) -> Self {
        Self {
            content: with_line_feeds(text.trim_start_matches('\u{feff}')),
            encoding: "UTF-8",
            warning: None,
        }
    }

    /// Refuses a text with bytes that could not be decoded. This is for readers that cannot skip a
    /// line and go on.
    pub fn undamaged(self) -> Result<Self> {
        match self.content.lines().position(|line| line.contains('\u{fffd}')) {
            Some(index) => {
                Err(Error::input(format!("line {} is not valid {}", index + 1, self.encoding)))
            }
            None => Ok(self),
        }
    }
}

/// Decodes a file. `label` names its encoding, but a byte-order mark overrules that.
pub fn decode(bytes: &[u8], label: Option<&str>, memory: &Memory) -> Result<Text> {
    let known = known_encoding(bytes, label)?;
    let encoding = known.unwrap_or_else(|| guess_encoding(bytes));

    // Text that is not yet UTF-8 may take three bytes for each of its own, and is then copied.
    let is_utf8 = encoding == UTF_8 && (!memory.is_limited() || str::from_utf8(bytes).is_ok());
    let most_bytes = if is_utf8 { bytes.len() } else { 6 * bytes.len() };
    let decoding = memory.claim(most_bytes, "the file's text")?;

    let (decoded, _, _) = encoding.decode(bytes);
    let decoded = decoded.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    if looks_binary(decoded) || bytes.starts_with(b"%PDF") {
        return Err(Error::input(
            "this is a binary file, not text; save it as CSV, TSV or .xlsx, in UTF-8",
        ));
    }

    let content = with_line_feeds(decoded);
    drop(decoding);
    memory.take(content.len(), "the file's text")?;

    let name = encoding.name();
    let warning = known.is_none().then(|| {
        format!(
            "the file is not Unicode and was read as {name}; if letters look wrong, set the \
             encoding (--encoding)"
        )
    });
    Ok(Text { content, encoding: name, warning })
}

/// What a text was before its UTF-8 was read as a Western code page, as Excel reads it: `kæt` for
/// `kÃ¦t`.
pub fn before_garbling(text: &str) -> Option<String> {
    if !text.contains(|c| ('Â'..='Ï').contains(&c)) {
        return None;
    }
    let (bytes, _, is_unmappable) = WINDOWS_1252.encode(text);
    String::from_utf8(bytes.into_owned()).ok().filter(|_| !is_unmappable)
}

/// The encoding, if the file or the user settles it.
fn known_encoding(bytes: &[u8], label: Option<&str>) -> Result<Option<&'static Encoding>> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let named = label.map(encoding_named).transpose()?;
    let declared = || Encoding::for_label(markup::declared_encoding(bytes)?);
    Ok(marked.or(named).or_else(|| unicode_without_mark(bytes)).or_else(declared))
}

fn encoding_named(label: &str) -> Result<&'static Encoding> {
    Encoding::for_label(label.as_bytes()).ok_or_else(|| {
        Error::usage(format!("“{label}” is not an encoding; try utf-8 or windows-1252"))
    })
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // Skip lines of plain ASCII: they tell nothing, and the detector is slow.
    let lines = bytes.split_inclusive(|&byte| byte == b'\n');
    for line in lines.filter(|line| !line.is_ascii()).take(5000) {
        detector.feed(line, false);
    }
    detector.guess(None, Utf8Detection::Deny)
}

/// Whether its start has a zero, or over 2% of control characters.
fn looks_binary(text: &str) -> bool {
    let start = || text.chars().take(8192);
    let controls = start().filter(|&c| c < ' ' && !c.is_whitespace()).count();
    start().any(|c| c == '\0') || controls * 50 > start().count()
}

/// The text with CR, CR LF and the doubled CR CR LF each as one LF.
fn with_line_feeds(mut text: &str) -> String {
    let mut lines = String::with_capacity(text.len());
    while let Some((line, rest)) = text.split_once('\r') {
        lines += line;
        lines.push('\n');
        text = rest.strip_prefix("\r\n").or(rest.strip_prefix('\n')).unwrap_or(rest);
    }
    lines + text
}

/// Recognises UTF-16 by the zeros in every other byte, and UTF-8 by being mostly valid.
fn unicode_without_mark(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(4096)];
    let zeros = |first| start.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
    for (high, low, encoding) in [(zeros(1), zeros(0), UTF_16LE), (zeros(0), zeros(1), UTF_16BE)] {
        if high * 10 > start.len() && low * 4 < high {
            return Some(encoding);
        }
    }

    if str::from_utf8(bytes).is_ok() {
        return Some(UTF_8);
    }

    // A few bad bytes among good UTF-8 are damage to their rows, not another encoding.
    let mut good = 0;
    let mut bad = 0;
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    (good >= bad).then_some(UTF_8)
}
