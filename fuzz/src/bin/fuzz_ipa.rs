//! Segments are never empty, and do not depend on how the text is composed.
#![no_main]

use paronym_core::{ipa, xsampa};
use unicode_normalization::UnicodeNormalization;

libfuzzer_sys::fuzz_target!(|text: &str| {
    _ = xsampa::to_ipa(text);
    for (keeps, segmented) in [(false, None), (true, Some(true)), (true, Some(false))] {
        let options = ipa::Options {
            keep_stress: keeps,
            keep_breaks: keeps,
            segmented,
            ..Default::default()
        };
        let variants = ipa::segment(text, &options).variants;
        assert!(
            variants.iter().all(|variant| !variant.is_empty() && !variant.contains(&String::new()))
        );
        assert_eq!(variants, ipa::segment(&text.nfd().collect::<String>(), &options).variants);
    }
});
