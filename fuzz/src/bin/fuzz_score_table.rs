//! A score table that is written out reads back the same.
#![no_main]

use paronym_core::scoring::ScoreTable;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(table) = ScoreTable::parse(text) {
        assert_eq!(ScoreTable::parse(&table.to_string()).ok(), Some(table));
    }
});
