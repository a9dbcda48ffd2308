//! An array has whole rows, and no more values than its file has bytes.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(rows) = paronym_analysis::read::vectors::read(bytes) {
        assert!(rows.values.len().is_multiple_of(rows.columns) && rows.values.len() < bytes.len());
    }
});
