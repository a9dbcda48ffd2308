//! Notices transcriptions that have more words than their spellings, such as `kæt or kat`.

use paronym_core::export::counted;

/// The rows where one word has a transcription of several.
#[derive(Default)]
pub struct StrayWords {
    /// The line and the transcription of the first.
    first: Option<(usize, String)>,
    rows: usize,
}

impl StrayWords {
    /// Counts a row if it is one. Spaces in `ipa` must separate words, and not segments.
    pub fn check(&mut self, line: usize, word: &str, ipa: &str) {
        let has_variants = || ipa.contains([',', ';', '~', '|', '/', '[', '(']);
        let is_one_word = || word.chars().all(char::is_lowercase);
        if ipa.trim().contains(' ') && !has_variants() && is_one_word() {
            self.first.get_or_insert_with(|| (line, format!("{ipa:.60}")));
            self.rows += 1;
        }
    }

    /// A warning, unless so many of `all_rows` are like that that it is how the file is written.
    pub fn warning(&self, all_rows: usize) -> Option<String> {
        let (line, ipa) = self.first.as_ref().filter(|_| 2 * self.rows <= all_rows)?;
        Some(format!(
            "line {line}: “{ipa}” has spaces, but is read as the sounds of one word ({}); put a \
             comma between variants, and remarks in another column",
            counted(self.rows, "row")
        ))
    }
}
