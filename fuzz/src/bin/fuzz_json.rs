//! Any text within the brackets of a JSON lexicon. White space after it changes nothing.
#![no_main]

use paronym_fuzz::read;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let inner = text.trim_start_matches(['{', '[', '"']).replace(char::is_control, " ");
    for json in [format!("{{\"{inner}"), format!("[{{\"{inner}"), format!("[[\"{inner}")] {
        assert_eq!(read(json.as_bytes()).lexicon, read(format!("{json}\n\n").as_bytes()).lexicon);
    }
});
