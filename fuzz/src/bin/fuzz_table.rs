//! Any bytes as a lexicon and as poems. Text reads the same with Windows's line ends.
#![no_main]

use paronym_fuzz::read;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let found = read(bytes);
    let is_plain = |text: &&str| !text.contains(|c: char| c.is_control() && c != '\n' && c != '\t');
    if let Some(text) = str::from_utf8(bytes).ok().filter(is_plain) {
        assert_eq!(found, read(text.replace('\n', "\r\n").as_bytes()));
    }
});
