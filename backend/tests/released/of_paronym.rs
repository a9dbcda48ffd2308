//! Written by `scripts/name_public_items.py`.

mod Error {
    fn shape<>(value: paronym::Error<>) { let paronym::Error { kind: f0, message: f1, suggestions: f2, } = value; let _: paronym::Kind = f0;let _: std::string::String = f1;let _: std::vec::Vec<std::string::String> = f2; }
    fn call_new<>(a0: paronym::Kind, a1: impl std::fmt::Display) -> paronym::Error { paronym::Error::new(a0, a1) }
    fn call_usage<>(a0: impl std::fmt::Display) -> paronym::Error { paronym::Error::usage(a0) }
    fn call_input<>(a0: impl std::fmt::Display) -> paronym::Error { paronym::Error::input(a0) }
    fn call_internal<>(a0: impl std::fmt::Display) -> paronym::Error { paronym::Error::internal(a0) }
    fn call_too_large<>(a0: & str, a1: u64) -> paronym::Error { paronym::Error::too_large(a0, a1) }
    fn call_at<>(a0: paronym::Error, a1: impl std::fmt::Display) -> paronym::Error { paronym::Error::at(a0, a1) }
    fn traits() where paronym::Error: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::error::Error + std::fmt::Display + std::convert::From<std::io::Error> + std::convert::From<paronym_core::Error> + std::convert::From<paronym_kernels::Error> + std::convert::From<rusqlite::Error> + std::convert::From<serde_json::Error> + axum::response::IntoResponse {}
}
mod Kind {
    fn shape<>(value: paronym::Kind<>) { match value { paronym::Kind::Usage { } => { } paronym::Kind::Input { } => { } paronym::Kind::NotFound { } => { } paronym::Kind::UnknownWord { } => { } paronym::Kind::TooLarge { } => { } paronym::Kind::Conflict { } => { } paronym::Kind::Busy { } => { } paronym::Kind::Unauthorised { } => { } paronym::Kind::Forbidden { } => { } paronym::Kind::NoSpace { } => { } paronym::Kind::Cancelled { } => { } paronym::Kind::ClosedPipe { } => { } paronym::Kind::Internal { } => { } _ => {} } }
    fn traits() where paronym::Kind: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod Result {
    use paronym::Result;
}
mod VERSION {
    fn value() { let _: && str = &paronym::VERSION; }
}
mod cli_main {
    fn call<>() -> std::process::ExitCode { paronym::cli::main() }
}
mod corpus_Corpus {
    fn shape<>(value: paronym::corpus::Corpus<>) { let paronym::corpus::Corpus { provenance: f0, .. } = value; let _: paronym::corpus::Provenance = f0; }
    fn call_word<'own, >(a0: &'own paronym::corpus::Corpus, a1: & str) -> paronym::Result<paronym::corpus::Word> { paronym::corpus::Corpus::word(a0, a1) }
    fn call_pronounced<'own, >(a0: &'own paronym::corpus::Corpus, a1: & str, a2: std::option::Option<usize>) -> paronym::Result<paronym::corpus::Word> { paronym::corpus::Corpus::pronounced(a0, a1, a2) }
    fn call_find<'own, >(a0: &'own paronym::corpus::Corpus, a1: & str) -> paronym::Result<paronym::corpus::Word> { paronym::corpus::Corpus::find(a0, a1) }
    fn call_foreign_sounds<'own, >(a0: &'own paronym::corpus::Corpus, a1: & paronym::corpus::Word) -> std::option::Option<std::string::String> { paronym::corpus::Corpus::foreign_sounds(a0, a1) }
    fn call_typed_options<'own, >(a0: &'own paronym::corpus::Corpus) -> &'own paronym_core::ipa::Options { paronym::corpus::Corpus::typed_options(a0) }
    fn call_prepare<'own, >(a0: &'own paronym::corpus::Corpus) { paronym::corpus::Corpus::prepare(a0) }
    fn call_look_up<'own, >(a0: &'own paronym::corpus::Corpus, a1: & str) -> std::option::Option<(&'own str,std::vec::Vec<usize>,)> { paronym::corpus::Corpus::look_up(a0, a1) }
    fn call_variants<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> std::vec::Vec<usize> { paronym::corpus::Corpus::variants(a0, a1) }
    fn call_suggest<'own, >(a0: &'own paronym::corpus::Corpus, a1: & str) -> std::vec::Vec<std::string::String> { paronym::corpus::Corpus::suggest(a0, a1) }
    fn call_complete<'own, >(a0: &'own paronym::corpus::Corpus, a1: & str, a2: & str, a3: usize) -> paronym_core::wire::WordsReply { paronym::corpus::Corpus::complete(a0, a1, a2, a3) }
    fn call_name<'own, >(a0: &'own paronym::corpus::Corpus) -> &'own str { paronym::corpus::Corpus::name(a0) }
    fn call_len<'own, >(a0: &'own paronym::corpus::Corpus) -> usize { paronym::corpus::Corpus::len(a0) }
    fn call_is_empty<'own, >(a0: &'own paronym::corpus::Corpus) -> bool { paronym::corpus::Corpus::is_empty(a0) }
    fn call_alphabet<'own, >(a0: &'own paronym::corpus::Corpus) -> &'own paronym_core::Alphabet { paronym::corpus::Corpus::alphabet(a0) }
    fn call_sequences<'own, >(a0: &'own paronym::corpus::Corpus) -> &'own paronym_kernels::Sequences { paronym::corpus::Corpus::sequences(a0) }
    fn call_first<'own, >(a0: &'own paronym::corpus::Corpus, a1: std::option::Option<usize>) -> paronym::Result<paronym_kernels::Sequences> { paronym::corpus::Corpus::first(a0, a1) }
    fn call_frequency<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> f64 { paronym::corpus::Corpus::frequency(a0, a1) }
    fn call_has_frequencies<'own, >(a0: &'own paronym::corpus::Corpus) -> bool { paronym::corpus::Corpus::has_frequencies(a0) }
    fn call_label<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> &'own str { paronym::corpus::Corpus::label(a0, a1) }
    fn call_spellings<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> std::vec::Vec<&'own str> { paronym::corpus::Corpus::spellings(a0, a1) }
    fn call_lemmas<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> std::vec::Vec<&'own str> { paronym::corpus::Corpus::lemmas(a0, a1) }
    fn call_parts_of_speech<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> std::vec::Vec<&'own str> { paronym::corpus::Corpus::parts_of_speech(a0, a1) }
    fn call_all_parts_of_speech<'own, >(a0: &'own paronym::corpus::Corpus) -> std::vec::Vec<&'own str> { paronym::corpus::Corpus::all_parts_of_speech(a0) }
    fn call_with_part_of_speech<'own, >(a0: &'own paronym::corpus::Corpus, a1: impl std::ops::Fn(& str) -> bool) -> std::vec::Vec<bool> { paronym::corpus::Corpus::with_part_of_speech(a0, a1) }
    fn call_with_lemma<'own, >(a0: &'own paronym::corpus::Corpus, a1: & [& str]) -> std::vec::Vec<bool> { paronym::corpus::Corpus::with_lemma(a0, a1) }
    fn call_stress<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> std::option::Option<usize> { paronym::corpus::Corpus::stress(a0, a1) }
    fn call_segments<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> impl std::iter::Iterator<Item = &'own str> { paronym::corpus::Corpus::segments(a0, a1) }
    fn call_ipa<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> std::string::String { paronym::corpus::Corpus::ipa(a0, a1) }
    fn call_view<'own, >(a0: &'own paronym::corpus::Corpus, a1: usize) -> paronym_core::wire::NodeView { paronym::corpus::Corpus::view(a0, a1) }
    fn call_description<'own, >(a0: &'own paronym::corpus::Corpus) -> serde_json::Value { paronym::corpus::Corpus::description(a0) }
    fn call_fingerprint<'own, >(a0: &'own paronym::corpus::Corpus) -> std::string::String { paronym::corpus::Corpus::fingerprint(a0) }
    fn traits() where paronym::corpus::Corpus: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug {}
}
mod corpus_EMBEDDED {
    fn value() { let _: &[paronym::corpus::Embedded; 2] = &paronym::corpus::EMBEDDED; }
}
mod corpus_Embedded {
    fn shape<>(value: paronym::corpus::Embedded<>) { let paronym::corpus::Embedded { id: f0, name: f1, credit: f2, .. } = value; let _: &'static str = f0;let _: &'static str = f1;let _: &'static str = f2; }
    fn call_find<>(a0: & str) -> std::option::Option<&'static paronym::corpus::Embedded> { paronym::corpus::Embedded::find(a0) }
    fn call_source<'own, >(a0: &'own paronym::corpus::Embedded) -> paronym::Result<paronym::input::Source> { paronym::corpus::Embedded::source(a0) }
    fn call_load<'own, >(a0: &'own paronym::corpus::Embedded) -> paronym::Result<paronym::corpus::Corpus> { paronym::corpus::Embedded::load(a0) }
    fn traits() where paronym::corpus::Embedded: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe {}
}
mod corpus_Provenance {
    fn shape<>(value: paronym::corpus::Provenance<>) { let paronym::corpus::Provenance { name: f0, sha256: f1, options: f2, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: paronym_core::wire::ReadOptions = f2; }
    fn call_new<>(a0: & paronym::input::Source, a1: & paronym_core::wire::ReadOptions) -> paronym::corpus::Provenance { paronym::corpus::Provenance::new(a0, a1) }
    fn traits() where paronym::corpus::Provenance: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod corpus_Word {
    fn shape<>(value: paronym::corpus::Word<>) { let paronym::corpus::Word { spelling: f0, segments: f1, node: f2, stress: f3, pronunciations: f4, warnings: f5, } = value; let _: std::option::Option<std::string::String> = f0;let _: std::vec::Vec<std::string::String> = f1;let _: std::option::Option<usize> = f2;let _: std::option::Option<usize> = f3;let _: std::vec::Vec<usize> = f4;let _: std::vec::Vec<std::string::String> = f5; }
    fn call_transcribed<>(a0: & str, a1: & paronym_core::ipa::Options) -> paronym::Result<paronym::corpus::Word> { paronym::corpus::Word::transcribed(a0, a1) }
    fn call_label<'own, >(a0: &'own paronym::corpus::Word) -> std::string::String { paronym::corpus::Word::label(a0) }
    fn call_view<'own, >(a0: &'own paronym::corpus::Word, a1: & paronym::corpus::Corpus) -> paronym_core::wire::Query { paronym::corpus::Word::view(a0, a1) }
    fn traits() where paronym::corpus::Word: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default {}
}
mod input_DecimalMark {
    fn shape<>(value: paronym::input::DecimalMark<>) { let paronym::input::DecimalMark { .. } = value; }
    const POINT: paronym::input::DecimalMark = paronym::input::DecimalMark::POINT;
    fn call_of_column<S: std::convert::AsRef<str>>(a0: std::option::Option<char>, a1: std::option::Option<& str>, a2: impl std::iter::Iterator<Item = (usize,S,)>) -> paronym::Result<paronym::input::DecimalMark> { paronym::input::DecimalMark::of_column(a0, a1, a2) }
    fn call_parse<>(a0: paronym::input::DecimalMark, a1: & str) -> std::option::Option<f64> { paronym::input::DecimalMark::parse(a0, a1) }
    fn call_frequency<>(a0: paronym::input::DecimalMark, a1: & str) -> paronym::Result<f64, std::string::String> { paronym::input::DecimalMark::frequency(a0, a1) }
    fn traits() where paronym::input::DecimalMark: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod input_MOST_COLUMNS {
    fn value() { let _: &usize = &paronym::input::MOST_COLUMNS; }
}
mod input_Row {
    fn shape<'a>(value: paronym::input::Row<'a>) { let paronym::input::Row { line: f0, cells: f1, } = value; let _: usize = f0;let _: std::vec::Vec<std::borrow::Cow<'a, str>> = f1; }
    fn call_cell<'own, >(a0: &'own paronym::input::Row<'_>, a1: usize) -> &'own str { paronym::input::Row::cell(a0, a1) }
    fn call_filled<'own, >(a0: &'own paronym::input::Row<'_>) -> impl std::iter::DoubleEndedIterator<Item = (usize,&'own str,)> { paronym::input::Row::filled(a0) }
    fn call_is_comment<'own, >(a0: &'own paronym::input::Row<'_>) -> bool { paronym::input::Row::is_comment(a0) }
    fn call_is_damaged<'own, >(a0: &'own paronym::input::Row<'_>) -> bool { paronym::input::Row::is_damaged(a0) }
    fn traits() where paronym::input::Row<'static>: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod input_Source {
    fn shape<>(value: paronym::input::Source<>) { let paronym::input::Source { name: f0, .. } = value; let _: std::string::String = f0; }
    fn call_new<>(a0: impl std::convert::Into<std::string::String>, a1: std::vec::Vec<u8>, a2: u64) -> paronym::Result<paronym::input::Source> { paronym::input::Source::new(a0, a1, a2) }
    fn call_open<>(a0: & std::path::Path) -> paronym::Result<paronym::input::Source> { paronym::input::Source::open(a0) }
    fn call_bytes<'own, >(a0: &'own paronym::input::Source) -> &'own [u8] { paronym::input::Source::bytes(a0) }
    fn call_limit<'own, >(a0: &'own paronym::input::Source) -> u64 { paronym::input::Source::limit(a0) }
    fn call_is_zip<'own, >(a0: &'own paronym::input::Source) -> bool { paronym::input::Source::is_zip(a0) }
    fn call_text<'own, >(a0: &'own paronym::input::Source, a1: std::option::Option<& str>) -> paronym::Result<paronym::input::Text> { paronym::input::Source::text(a0, a1) }
    fn call_table<'own, >(a0: &'own paronym::input::Source, a1: & paronym_core::wire::ReadOptions) -> paronym::Result<paronym::input::Table> { paronym::input::Source::table(a0, a1) }
    fn call_plain_text<'own, >(a0: &'own paronym::input::Source) -> paronym::Result<paronym_core::wire::DecodedFile> { paronym::input::Source::plain_text(a0) }
    fn traits() where paronym::input::Source: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe {}
}
mod input_Table {
    fn shape<>(value: paronym::input::Table<>) { let paronym::input::Table { encoding: f0, warnings: f1, .. } = value; let _: &'static str = f0;let _: std::vec::Vec<std::string::String> = f1; }
    fn call_from_text<>(a0: paronym::input::Text, a1: std::option::Option<& str>) -> paronym::Result<paronym::input::Table> { paronym::input::Table::from_text(a0, a1) }
    fn call_from_rows<>(a0: std::vec::Vec<(usize,std::vec::Vec<std::string::String>,)>, a1: &'static str) -> paronym::Result<paronym::input::Table> { paronym::input::Table::from_rows(a0, a1) }
    fn call_rows<'own, >(a0: &'own paronym::input::Table) -> std::boxed::Box<dyn std::iter::Iterator<Item = paronym::input::Row<'own>> + 'own> { paronym::input::Table::rows(a0) }
    fn call_to_text<'own, >(a0: &'own paronym::input::Table, a1: impl std::ops::Fn(& [std::borrow::Cow<'_, str>]) -> std::string::String) -> std::string::String { paronym::input::Table::to_text(a0, a1) }
    fn call_line_count<'own, >(a0: &'own paronym::input::Table) -> usize { paronym::input::Table::line_count(a0) }
    fn call_delimiter<'own, >(a0: &'own paronym::input::Table) -> std::option::Option<std::string::String> { paronym::input::Table::delimiter(a0) }
    fn call_is_spaced<'own, >(a0: &'own paronym::input::Table) -> bool { paronym::input::Table::is_spaced(a0) }
    fn call_keep_lines_whole<'own, >(a0: &'own mut paronym::input::Table) { paronym::input::Table::keep_lines_whole(a0) }
    fn traits() where paronym::input::Table: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe {}
}
mod input_Text {
    fn shape<>(value: paronym::input::Text<>) { let paronym::input::Text { content: f0, encoding: f1, warning: f2, } = value; let _: std::string::String = f0;let _: &'static str = f1;let _: std::option::Option<std::string::String> = f2; }
    fn call_plain<>(a0: & str) -> paronym::input::Text { paronym::input::Text::plain(a0) }
    fn call_undamaged<>(a0: paronym::input::Text) -> paronym::Result<paronym::input::Text> { paronym::input::Text::undamaged(a0) }
    fn traits() where paronym::input::Text: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug {}
}
mod input_column_name {
    fn call<>(a0: & str) -> std::string::String { paronym::input::column_name(a0) }
}
mod input_find_column {
    fn call<>(a0: & paronym::input::Row<'_>, a1: & [& str]) -> std::option::Option<usize> { paronym::input::find_column(a0, a1) }
}
mod input_is_number {
    fn call<>(a0: & str) -> bool { paronym::input::is_number(a0) }
}
mod input_resolve_column {
    fn call<>(a0: & str, a1: std::option::Option<& paronym::input::Row<'_>>, a2: usize) -> paronym::Result<usize> { paronym::input::resolve_column(a0, a1, a2) }
}
mod lexicon_Lexicon {
    fn shape<>(value: paronym::lexicon::Lexicon<>) { let paronym::lexicon::Lexicon { corpus: f0, report: f1, } = value; let _: paronym::corpus::Corpus = f0;let _: paronym_core::wire::Report = f1; }
    fn call_read<>(a0: & paronym::input::Source, a1: std::option::Option<& paronym::input::Source>, a2: & paronym_core::wire::ReadOptions) -> paronym::Result<paronym::lexicon::Lexicon> { paronym::lexicon::Lexicon::read(a0, a1, a2) }
    fn call_full_report<'own, >(a0: &'own paronym::lexicon::Lexicon) -> paronym_core::wire::Report { paronym::lexicon::Lexicon::full_report(a0) }
    fn traits() where paronym::lexicon::Lexicon: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe {}
}
mod npy_Rows {
    fn shape<>(value: paronym::npy::Rows<>) { let paronym::npy::Rows { values: f0, columns: f1, } = value; let _: std::vec::Vec<f32> = f0;let _: usize = f1; }
    fn traits() where paronym::npy::Rows: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug {}
}
mod npy_read {
    fn call<>(a0: & [u8]) -> paronym::Result<paronym::npy::Rows> { paronym::npy::read(a0) }
}
mod outputs_Checkpoint {
    fn shape<>(value: paronym::outputs::Checkpoint<>) { let paronym::outputs::Checkpoint { .. } = value; }
    fn traits() where paronym::outputs::Checkpoint: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + serde::Serialize + serde::Deserialize<'static> {}
}
mod outputs_Outputs {
    fn shape<'a>(value: paronym::outputs::Outputs<'a>) { let paronym::outputs::Outputs { .. } = value; }
    fn call_new<'a>(a0: & std::path::Path) -> paronym::outputs::Outputs<'a> { paronym::outputs::Outputs::new(a0) }
    fn call_durable<'a>(a0: & std::path::Path, a1: u64, a2: std::option::Option<paronym::outputs::Checkpoint>, a3: std::boxed::Box<dyn std::ops::FnMut(& paronym::outputs::Checkpoint) -> paronym::Result<()> + 'a>) -> paronym::outputs::Outputs<'a> { paronym::outputs::Outputs::durable(a0, a1, a2, a3) }
    fn call_name<'own, 'a>(a0: &'own mut paronym::outputs::Outputs<'a>, a1: & str, a2: & std::path::Path) { paronym::outputs::Outputs::name(a0, a1, a2) }
    fn call_elsewhere<'own, 'a>(a0: &'own paronym::outputs::Outputs<'a>, a1: & str) -> std::option::Option<&'own std::path::Path> { paronym::outputs::Outputs::elsewhere(a0, a1) }
    fn call_resumed_row<'own, 'a>(a0: &'own paronym::outputs::Outputs<'a>) -> std::option::Option<usize> { paronym::outputs::Outputs::resumed_row(a0) }
    fn call_length<'own, 'a>(a0: &'own paronym::outputs::Outputs<'a>, a1: & str) -> u64 { paronym::outputs::Outputs::length(a0, a1) }
    fn call_is_file<'own, 'a>(a0: &'own paronym::outputs::Outputs<'a>) -> bool { paronym::outputs::Outputs::is_file(a0) }
    fn call_format<'own, 'a>(a0: &'own paronym::outputs::Outputs<'a>) -> std::option::Option<paronym_core::wire::Format> { paronym::outputs::Outputs::format(a0) }
    fn call_read_back<'own, 'a>(a0: &'own mut paronym::outputs::Outputs<'a>, a1: & str) -> paronym::Result<std::fs::File> { paronym::outputs::Outputs::read_back(a0, a1) }
    fn call_reserve<'own, 'a>(a0: &'own paronym::outputs::Outputs<'a>, a1: u64) -> paronym::Result<()> { paronym::outputs::Outputs::reserve(a0, a1) }
    fn call_write<'own, 'a>(a0: &'own mut paronym::outputs::Outputs<'a>, a1: & str, a2: & [u8]) -> paronym::Result<()> { paronym::outputs::Outputs::write(a0, a1, a2) }
    fn call_write_json<'own, 'a>(a0: &'own mut paronym::outputs::Outputs<'a>, a1: & str, a2: & impl serde::Serialize) -> paronym::Result<()> { paronym::outputs::Outputs::write_json(a0, a1, a2) }
    fn call_checkpoint<'own, 'a>(a0: &'own mut paronym::outputs::Outputs<'a>, a1: usize) -> paronym::Result<()> { paronym::outputs::Outputs::checkpoint(a0, a1) }
    fn call_finish<'a>(a0: paronym::outputs::Outputs<'a>) -> paronym::Result<std::vec::Vec<(std::path::PathBuf,u64,)>> { paronym::outputs::Outputs::finish(a0) }
    fn call_open<'own, 'a>(a0: &'own mut paronym::outputs::Outputs<'a>) -> paronym::Result<()> { paronym::outputs::Outputs::open(a0) }
    fn traits() where paronym::outputs::Outputs<'static>: std::marker::Unpin + std::ops::Drop {}
}
mod outputs_RESULT {
    fn value() { let _: && str = &paronym::outputs::RESULT; }
}
mod outputs_beside {
    fn call<>(a0: & std::path::Path, a1: & str) -> std::path::PathBuf { paronym::outputs::beside(a0, a1) }
}
mod texts_Anthology {
    fn shape<>(value: paronym::texts::Anthology<>) { let paronym::texts::Anthology { name: f0, skipped: f1, warnings: f2, .. } = value; let _: std::string::String = f0;let _: std::vec::Vec<paronym_core::wire::SkippedRow> = f1;let _: std::vec::Vec<std::string::String> = f2; }
    fn call_search<'own, >(a0: &'own paronym::texts::Anthology, a1: & str, a2: usize) -> paronym_core::wire::TextList { paronym::texts::Anthology::search(a0, a1, a2) }
    fn call_open<>(a0: & std::path::Path, a1: & paronym_core::wire::TextReadOptions) -> paronym::Result<paronym::texts::Anthology> { paronym::texts::Anthology::open(a0, a1) }
    fn call_read<>(a0: & paronym::input::Source, a1: & paronym_core::wire::TextReadOptions) -> paronym::Result<paronym::texts::Anthology> { paronym::texts::Anthology::read(a0, a1) }
    fn call_with_vectors<>(a0: paronym::texts::Anthology, a1: & paronym::input::Source) -> paronym::Result<paronym::texts::Anthology> { paronym::texts::Anthology::with_vectors(a0, a1) }
    fn call_text_count<'own, >(a0: &'own paronym::texts::Anthology) -> usize { paronym::texts::Anthology::text_count(a0) }
    fn call_line_count<'own, >(a0: &'own paronym::texts::Anthology) -> usize { paronym::texts::Anthology::line_count(a0) }
    fn call_has_vectors<'own, >(a0: &'own paronym::texts::Anthology) -> bool { paronym::texts::Anthology::has_vectors(a0) }
    fn traits() where paronym::texts::Anthology: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default {}
}
mod texts_pack {
    fn call<>(a0: & [paronym::input::Source]) -> paronym::Result<std::vec::Vec<u8>> { paronym::texts::pack(a0) }
}
