//! Any bytes as a lexicon and as poems. Text reads the same with Windows's line ends.
#![no_main]

use paronym::{input::Source, lexicon::Lexicon, texts::Anthology};

/// The lexicon's nodes and skipped rows, and the poems' lines.
fn read(bytes: &[u8]) -> (Option<(String, usize)>, Option<usize>) {
    let Ok(source) = Source::new("fuzz", bytes.to_vec(), 1 << 20) else { return (None, None) };
    let lexicon = Lexicon::read(&source, None, &Default::default()).ok();
    let poems = Anthology::read(&source, &Default::default()).ok();
    (
        lexicon.map(|read| (read.corpus.fingerprint(), read.full_report().skipped_count)),
        poems.map(|read| read.line_count()),
    )
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let found = read(bytes);
    let is_plain = |text: &&str| !text.contains(|c: char| c.is_control() && c != '\n' && c != '\t');
    if let Some(text) = str::from_utf8(bytes).ok().filter(is_plain) {
        assert_eq!(found, read(text.replace('\n', "\r\n").as_bytes()));
    }
});
