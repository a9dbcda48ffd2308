//! Any bytes as a zip, and as the one file of a sound zip, which reads as that file alone does.
#![no_main]

use paronym_fuzz::{read, zipped};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    read(&[b"PK\x03\x04", bytes.strip_prefix(b"PK\x03\x04").unwrap_or(bytes)].concat());
    let inside = read(&zipped(&[(".DS_Store", b"\0"), ("words.csv", bytes)]));
    // An archive within an archive is not opened.
    if !bytes.starts_with(b"PK") && !bytes.starts_with(&[0x1f, 0x8b]) {
        let alone = read(bytes);
        assert_eq!((inside.lexicon, inside.text), (alone.lexicon, alone.text));
    }
});
