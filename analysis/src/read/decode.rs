use super::markup;
use crate::{Error, Result, memory::Memory};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// Decoded text. Bytes that could not be decoded are U+FFFD.
#[derive(Debug)]
pub struct Text {
    pub content: String,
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

    /// The text, for readers that cannot skip a damaged line and go on.
    pub fn undamaged(self) -> Result<Self> {
        match self.content.lines().position(|line| line.contains('\u{fffd}')) {
            Some(index) => {
                Err(Error::input(format!("line {} is not valid {}", index + 1, self.encoding)))
            }
            None => Ok(self),
        }
    }
}

pub fn decode(bytes: &[u8], label: Option<&str>, memory: &Memory) -> Result<Text> {
    let unknown =
        |label| Error::usage(format!("“{label}” is not an encoding; try utf-8 or windows-1252"));
    let named =
        label.map(|label| Encoding::for_label(label.as_bytes()).ok_or_else(|| unknown(label)));
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let known = marked.or(named.transpose()?).or_else(|| unicode_without_mark(bytes));
    let known = known.or_else(|| Encoding::for_label(markup::declared_encoding(bytes)?));
    let encoding = known.unwrap_or_else(|| {
        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        // Lines of plain ASCII say nothing, and the detector is slow.
        let telling = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| !line.is_ascii());
        telling.take(5000).for_each(|line| _ = detector.feed(line, false));
        detector.guess(None, Utf8Detection::Deny)
    });
    // Text that is not yet UTF-8 may take three bytes for each of its own, and is then copied once more.
    let is_utf8 = encoding == UTF_8 && (memory.room().is_none() || str::from_utf8(bytes).is_ok());
    let most = if is_utf8 { bytes.len() } else { 6 * bytes.len() };
    let decoding = memory.claim(most, "the file's text")?;
    let (decoded, _, _) = encoding.decode(bytes);
    let decoded = decoded.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);

    let start = decoded.chars().take(8192);
    let controls = start.clone().filter(|&c| c < ' ' && !c.is_whitespace()).count();
    if start.clone().any(|c| c == '\0')
        || controls * 50 > start.count()
        || bytes.starts_with(b"%PDF")
    {
        return Err(Error::input(
            "this is a binary file, not text; save it as CSV, TSV or .xlsx, in UTF-8",
        ));
    }
    let content = with_line_feeds(decoded);
    drop(decoding);
    memory.take(content.len(), "the file's text")?;
    let name = encoding.name();
    let guessed = format!(
        "the file is not Unicode and was read as {name}; if letters look wrong, set the encoding (--encoding)"
    );
    Ok(Text { content, encoding: name, warning: known.is_none().then_some(guessed) })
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
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    (good >= bad).then_some(UTF_8)
}
