//! Any text as the body of TEI and of a web page. TEI has no more lines than it has `<l>` elements.
#![no_main]

use paronym_fuzz::{read, zipped};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let tei = format!("<TEI><l>a</l>{text}</TEI>");
    let lines = read(tei.as_bytes()).poems.map_or(0, |(_, lines)| lines);
    assert!(lines <= tei.to_lowercase().matches('l').count());
    read(&zipped(&[("a.html", format!("<html>{text}").as_bytes()), ("b.xml", text.as_bytes())]));
});
