//! Any text as a file of pairs. Gold alignments that are written out read back the same.
#![no_main]

use paronym_core::gold::{self, Format};

libfuzzer_sys::fuzz_target!(|text: &str| {
    _ = gold::parse(text, Format::detect("", text));
    let Ok(file) = gold::parse(text, Format::Psa) else { return };
    let blocks =
        file.pairs.iter().filter_map(|pair| Some(gold::psa_block(pair, pair.gold.as_ref()?, 0)));
    let written = gold::psa_title(&file.title) + &blocks.collect::<String>();
    let alignments = |file: gold::PairFile| {
        file.pairs.into_iter().map(|pair| (pair.words, pair.gold)).collect::<Vec<_>>()
    };
    assert_eq!(gold::parse(&written, Format::Psa).ok().map(alignments), Some(alignments(file)));
});
