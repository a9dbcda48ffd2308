//! Notices transcriptions that have more words than their spellings, such as `kæt also kat`.

use paronym_core::export::counted;

/// The rows where one word has a transcription of several.
#[derive(Default)]
pub struct StrayWords {
    /// The line and the transcription of the first.
    first: Option<(usize, String)>,
    rows: usize,
    /// A warning of the first ready-made segment that looks like a word.
    long_segment: Option<String>,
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

    /// Looks for a word among ready-made segments that have not come up before.
    pub fn check_segments(&mut self, line: usize, segments: &[impl AsRef<str>]) {
        let is_word = |text: &&str| text.len() > 3 && text.bytes().all(|c| c.is_ascii_alphabetic());
        if self.long_segment.is_none()
            && let Some(word) = segments.iter().map(AsRef::as_ref).find(is_word)
        {
            self.long_segment = Some(format!(
                "line {line}: “{word:.40}” is read as one sound; if it is part of a phrase, put a \
                 tab between each phrase and its sounds"
            ));
        }
    }

    pub fn warnings(&self, all_rows: usize) -> impl Iterator<Item = String> + use<> {
        self.about_spaces(all_rows).into_iter().chain(self.long_segment.clone())
    }

    /// A warning, unless so many of `all_rows` are like that that it is how the file is written.
    fn about_spaces(&self, all_rows: usize) -> Option<String> {
        let (line, ipa) = self.first.as_ref().filter(|_| 2 * self.rows <= all_rows)?;
        Some(format!(
            "line {line}: “{ipa}” has spaces, but is read as the sounds of one word ({}); put a \
             comma between variants, and remarks in another column",
            counted(self.rows, "row")
        ))
    }
}
