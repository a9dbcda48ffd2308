//! Written by `scripts/name_public_items.py`.

mod Alphabet {
    fn shape<>(value: paronym_core::Alphabet<>) { let paronym_core::Alphabet { .. } = value; }
    fn call_intern<'own, >(a0: &'own mut paronym_core::Alphabet, a1: & str) -> std::option::Option<paronym_core::Symbol> { paronym_core::Alphabet::intern(a0, a1) }
    fn call_intern_all<'own, >(a0: &'own mut paronym_core::Alphabet, a1: & [impl std::convert::AsRef<str>]) -> std::option::Option<std::vec::Vec<paronym_core::Symbol>> { paronym_core::Alphabet::intern_all(a0, a1) }
    fn call_symbol<'own, >(a0: &'own paronym_core::Alphabet, a1: & str) -> std::option::Option<paronym_core::Symbol> { paronym_core::Alphabet::symbol(a0, a1) }
    fn call_segments<'own, >(a0: &'own paronym_core::Alphabet) -> &'own [std::string::String] { paronym_core::Alphabet::segments(a0) }
    fn call_spell<'own, >(a0: &'own paronym_core::Alphabet, a1: & [paronym_core::Symbol]) -> std::vec::Vec<std::string::String> { paronym_core::Alphabet::spell(a0, a1) }
    fn traits() where paronym_core::Alphabet: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default {}
}
mod Comparison {
    fn shape<>(value: paronym_core::Comparison<>) { let paronym_core::Comparison { a: f0, b: f1, matrix: f2, similarity: f3, } = value; let _: std::vec::Vec<std::string::String> = f0;let _: std::vec::Vec<std::string::String> = f1;let _: paronym_core::align::Matrix<paronym_core::scoring::Pair<paronym_core::Model, std::vec::Vec<paronym_core::Symbol>>> = f2;let _: paronym_core::Similarity = f3; }
    fn call_new<>(a0: std::vec::Vec<std::string::String>, a1: std::vec::Vec<std::string::String>, a2: & paronym_core::Scoring) -> std::result::Result<paronym_core::Comparison, paronym_core::Error> { paronym_core::Comparison::new(a0, a1, a2) }
    fn call_best<'own, >(a0: &'own paronym_core::Comparison) -> paronym_core::align::Path { paronym_core::Comparison::best(a0) }
    fn call_preferred<'own, >(a0: &'own paronym_core::Comparison, a1: paronym_core::align::TieOrder) -> paronym_core::align::Path { paronym_core::Comparison::preferred(a0, a1) }
    fn call_rows<'own, >(a0: &'own paronym_core::Comparison, a1: & paronym_core::align::Path) -> [std::vec::Vec<std::option::Option<&'own str>>; 2] { paronym_core::Comparison::rows(a0, a1) }
    fn call_is_drawable<'own, >(a0: &'own paronym_core::Comparison) -> bool { paronym_core::Comparison::is_drawable(a0) }
    fn traits() where paronym_core::Comparison: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod Error {
    fn shape<>(value: paronym_core::Error<>) { let paronym_core::Error { .. } = value; }
    fn traits() where paronym_core::Error: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::error::Error + std::fmt::Display {}
}
mod Model {
    fn shape<>(value: paronym_core::Model<>) { let paronym_core::Model { substitution: f0, gap: f1, gap_open: f2, mode: f3, .. } = value; let _: paronym_core::scoring::Substitution = f0;let _: i32 = f1;let _: i32 = f2;let _: paronym_core::align::Mode = f3; }
    fn call_new<>(a0: paronym_core::scoring::Substitution, a1: i32) -> paronym_core::Model { paronym_core::Model::new(a0, a1) }
    fn call_is_plain<'own, >(a0: &'own paronym_core::Model) -> bool { paronym_core::Model::is_plain(a0) }
    fn call_is_symmetric<'own, >(a0: &'own paronym_core::Model) -> bool { paronym_core::Model::is_symmetric(a0) }
    fn call_score<'own, >(a0: &'own paronym_core::Model, a1: & [paronym_core::Symbol], a2: & [paronym_core::Symbol]) -> i64 { paronym_core::Model::score(a0, a1, a2) }
    fn call_self_scores<'own, 'a>(a0: &'own paronym_core::Model, a1: impl std::iter::Iterator<Item = &'a [paronym_core::Symbol]>) -> std::vec::Vec<i64> { paronym_core::Model::self_scores(a0, a1) }
    fn call_similarity<'own, >(a0: &'own paronym_core::Model, a1: i64, a2: & [paronym_core::Symbol], a3: & [paronym_core::Symbol]) -> paronym_core::Similarity { paronym_core::Model::similarity(a0, a1, a2, a3) }
    fn call_score_range<'own, >(a0: &'own paronym_core::Model, a1: [usize; 2]) -> [i64; 2] { paronym_core::Model::score_range(a0, a1) }
    fn traits() where paronym_core::Model: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod Scoring {
    fn shape<>(value: paronym_core::Scoring<>) { let paronym_core::Scoring { scheme: f0, matched: f1, mismatch: f2, gap: f3, gap_open: f4, table: f5, mode: f6, units: f7, secondary: f8, boundary: f9, .. } = value; let _: paronym_core::scoring::Scheme = f0;let _: i32 = f1;let _: i32 = f2;let _: i32 = f3;let _: i32 = f4;let _: std::option::Option<paronym_core::scoring::ScoreTable> = f5;let _: paronym_core::align::Mode = f6;let _: paronym_core::Units = f7;let _: bool = f8;let _: std::option::Option<std::string::String> = f9; }
    fn call_model<'own, >(a0: &'own paronym_core::Scoring, a1: & [std::string::String]) -> std::result::Result<paronym_core::Model, paronym_core::Error> { paronym_core::Scoring::model(a0, a1) }
    fn call_score_table<'own, >(a0: &'own paronym_core::Scoring, a1: & [std::string::String]) -> std::result::Result<paronym_core::scoring::ScoreTable, paronym_core::Error> { paronym_core::Scoring::score_table(a0, a1) }
    fn call_is_marker<'own, >(a0: &'own paronym_core::Scoring, a1: & str) -> bool { paronym_core::Scoring::is_marker(a0, a1) }
    fn call_preset<>(a0: paronym_core::scoring::Scheme) -> paronym_core::Scoring { paronym_core::Scoring::preset(a0) }
    fn call_new<>(a0: & paronym_core::ScoringSettings) -> std::result::Result<paronym_core::Scoring, paronym_core::Error> { paronym_core::Scoring::new(a0) }
    fn call_caveat<'own, >(a0: &'own paronym_core::Scoring) -> std::option::Option<std::string::String> { paronym_core::Scoring::caveat(a0) }
    fn call_in_units<>(a0: paronym_core::Scoring, a1: paronym_core::Units) -> paronym_core::Scoring { paronym_core::Scoring::in_units(a0, a1) }
    fn call_settings<'own, >(a0: &'own paronym_core::Scoring) -> paronym_core::ScoringSettings { paronym_core::Scoring::settings(a0) }
    fn traits() where paronym_core::Scoring: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default {}
}
mod ScoringSettings {
    fn shape<>(value: paronym_core::ScoringSettings<>) { let paronym_core::ScoringSettings { scheme: f0, matched: f1, mismatch: f2, gap: f3, gap_open: f4, matrix: f5, mode: f6, secondary: f7, boundary: f8, } = value; let _: std::option::Option<paronym_core::scoring::Scheme> = f0;let _: std::option::Option<i32> = f1;let _: std::option::Option<i32> = f2;let _: std::option::Option<i32> = f3;let _: std::option::Option<i32> = f4;let _: std::option::Option<std::string::String> = f5;let _: std::option::Option<paronym_core::align::Mode> = f6;let _: std::option::Option<bool> = f7;let _: std::option::Option<std::string::String> = f8; }
    const FIELDS: & [& str] = paronym_core::ScoringSettings::FIELDS;
    fn traits() where paronym_core::ScoringSettings: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + utoipa::IntoParams + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod Similarity {
    fn shape<>(value: paronym_core::Similarity<>) { let paronym_core::Similarity { .. } = value; }
    fn call_new<>(a0: i64, a1: i64, a2: usize) -> paronym_core::Similarity { paronym_core::Similarity::new(a0, a1, a2) }
    fn call_from_percent<>(a0: f64) -> std::result::Result<paronym_core::Similarity, paronym_core::Error> { paronym_core::Similarity::from_percent(a0) }
    fn call_percent<>(a0: paronym_core::Similarity) -> f64 { paronym_core::Similarity::percent(a0) }
    fn call_hundredths<>(a0: paronym_core::Similarity) -> i64 { paronym_core::Similarity::hundredths(a0) }
    fn call_least_score<>(a0: paronym_core::Similarity, a1: i64, a2: usize) -> i64 { paronym_core::Similarity::least_score(a0, a1, a2) }
    fn traits() where paronym_core::Similarity: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::Ord + std::cmp::PartialOrd + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display {}
}
mod Symbol {
    use paronym_core::Symbol;
}
mod Units {
    fn shape<>(value: paronym_core::Units<>) { match value { paronym_core::Units::Ipa { } => { } paronym_core::Units::Chars { } => { } paronym_core::Units::Words { } => { } } }
    const ALL: & [paronym_core::Units] = paronym_core::Units::ALL;
    const NAMES: & [& str] = paronym_core::Units::NAMES;
    fn call_name<>(a0: paronym_core::Units) -> &'static str { paronym_core::Units::name(a0) }
    fn call_split<>(a0: paronym_core::Units, a1: & str) -> std::vec::Vec<std::string::String> { paronym_core::Units::split(a0, a1) }
    fn traits() where paronym_core::Units: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::default::Default + std::fmt::Display + std::str::FromStr {}
}
mod align_Alignments {
    fn shape<'a, S: >(value: paronym_core::align::Alignments<'a, S>) { let paronym_core::align::Alignments { .. } = value; }
    fn traits() where {}
}
mod align_Candidate {
    fn shape<>(value: paronym_core::align::Candidate<>) { let paronym_core::align::Candidate { from: f0, score: f1, total: f2, } = value; let _: i64 = f0;let _: i64 = f1;let _: i64 = f2; }
    fn traits() where paronym_core::align::Candidate: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod align_Matrix {
    fn shape<S: >(value: paronym_core::align::Matrix<S>) { let paronym_core::align::Matrix { .. } = value; }
    fn call_optimal_count<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>) -> num_bigint::BigUint { paronym_core::align::Matrix::optimal_count(a0) }
    fn call_new<S: paronym_core::align::Steps>(a0: S, a1: paronym_core::align::Mode) -> paronym_core::align::Matrix<S> { paronym_core::align::Matrix::new(a0, a1) }
    fn call_steps<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>) -> &'own S { paronym_core::align::Matrix::steps(a0) }
    fn call_mode<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>) -> paronym_core::align::Mode { paronym_core::align::Matrix::mode(a0) }
    fn call_score<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>) -> i64 { paronym_core::align::Matrix::score(a0) }
    fn call_value<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>, a1: usize, a2: usize) -> std::option::Option<i64> { paronym_core::align::Matrix::value(a0, a1, a2) }
    fn call_candidate<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>, a1: paronym_core::align::Step, a2: usize, a3: usize) -> std::option::Option<paronym_core::align::Candidate> { paronym_core::align::Matrix::candidate(a0, a1, a2, a3) }
    fn call_is_forbidden<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>, a1: paronym_core::align::Step, a2: usize, a3: usize) -> bool { paronym_core::align::Matrix::is_forbidden(a0, a1, a2, a3) }
    fn call_predecessors<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>, a1: usize, a2: usize) -> impl std::iter::Iterator<Item = paronym_core::align::Step> { paronym_core::align::Matrix::predecessors(a0, a1, a2) }
    fn call_alignments<'own, S: paronym_core::align::Steps>(a0: &'own paronym_core::align::Matrix<S>, a1: paronym_core::align::TieOrder) -> paronym_core::align::Alignments<'own, S> { paronym_core::align::Matrix::alignments(a0, a1) }
    fn traits() where {}
}
mod align_Mode {
    fn shape<>(value: paronym_core::align::Mode<>) { match value { paronym_core::align::Mode::Global { } => { } paronym_core::align::Mode::Local { } => { } paronym_core::align::Mode::Overlap { } => { } paronym_core::align::Mode::Fit { } => { } } }
    const ALL: & [paronym_core::align::Mode] = paronym_core::align::Mode::ALL;
    const NAMES: & [& str] = paronym_core::align::Mode::NAMES;
    fn call_name<>(a0: paronym_core::align::Mode) -> &'static str { paronym_core::align::Mode::name(a0) }
    fn call_starts_at<>(a0: paronym_core::align::Mode, a1: usize, a2: usize) -> bool { paronym_core::align::Mode::starts_at(a0, a1, a2) }
    fn call_ends_at<>(a0: paronym_core::align::Mode, a1: bool, a2: bool) -> bool { paronym_core::align::Mode::ends_at(a0, a1, a2) }
    fn traits() where paronym_core::align::Mode: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::default::Default + std::fmt::Display + std::str::FromStr {}
}
mod align_Path {
    fn shape<>(value: paronym_core::align::Path<>) { let paronym_core::align::Path { start: f0, steps: f1, } = value; let _: [usize; 2] = f0;let _: std::vec::Vec<paronym_core::align::Step> = f1; }
    fn call_arrivals<'own, >(a0: &'own paronym_core::align::Path) -> impl std::iter::Iterator<Item = (paronym_core::align::Step,[usize; 2],)> { paronym_core::align::Path::arrivals(a0) }
    fn call_end<'own, >(a0: &'own paronym_core::align::Path) -> [usize; 2] { paronym_core::align::Path::end(a0) }
    fn call_padded<'own, >(a0: &'own paronym_core::align::Path, a1: [usize; 2]) -> paronym_core::align::Path { paronym_core::align::Path::padded(a0, a1) }
    fn call_columns<'own, >(a0: &'own paronym_core::align::Path) -> impl std::iter::Iterator<Item = [std::option::Option<usize>; 2]> { paronym_core::align::Path::columns(a0) }
    fn call_column_scores<'own, >(a0: &'own paronym_core::align::Path, a1: & impl paronym_core::align::Steps) -> std::option::Option<std::vec::Vec<i64>> { paronym_core::align::Path::column_scores(a0, a1) }
    fn call_score<'own, >(a0: &'own paronym_core::align::Path, a1: & impl paronym_core::align::Steps) -> std::option::Option<i64> { paronym_core::align::Path::score(a0, a1) }
    fn traits() where paronym_core::align::Path: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash {}
}
mod align_Step {
    fn shape<>(value: paronym_core::align::Step<>) { match value { paronym_core::align::Step::Substitution { } => { } paronym_core::align::Step::Insertion { } => { } paronym_core::align::Step::Deletion { } => { } } }
    const ALL: & [paronym_core::align::Step] = paronym_core::align::Step::ALL;
    const NAMES: & [& str] = paronym_core::align::Step::NAMES;
    fn call_name<>(a0: paronym_core::align::Step) -> &'static str { paronym_core::align::Step::name(a0) }
    fn call_advance<>(a0: paronym_core::align::Step) -> [usize; 2] { paronym_core::align::Step::advance(a0) }
    fn call_origin<>(a0: paronym_core::align::Step, a1: usize, a2: usize) -> std::option::Option<[usize; 2]> { paronym_core::align::Step::origin(a0, a1, a2) }
    fn traits() where paronym_core::align::Step: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::fmt::Display + std::str::FromStr {}
}
mod align_Steps {
    struct Own; impl paronym_core::align::Steps for Own { fn lengths(self: & Self) -> [usize; 2] { unreachable!() } fn score(self: & Self, step: paronym_core::align::Step, i: usize, j: usize) -> std::option::Option<i32> { unreachable!() } fn gap_open(self: & Self) -> i32 { unreachable!() } }
}
mod align_TieOrder {
    fn shape<>(value: paronym_core::align::TieOrder<>) { let paronym_core::align::TieOrder { .. } = value; }
    fn call_all<>() -> [paronym_core::align::TieOrder; 6] { paronym_core::align::TieOrder::all() }
    fn call_steps<>(a0: paronym_core::align::TieOrder) -> [paronym_core::align::Step; 3] { paronym_core::align::TieOrder::steps(a0) }
    fn traits() where paronym_core::align::TieOrder: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize + serde::Deserialize<'static> + std::default::Default + std::fmt::Display + std::str::FromStr + std::convert::TryFrom<std::string::String>, std::string::String: std::convert::From<paronym_core::align::TieOrder> {}
}
mod align_best_score {
    fn call<>(a0: & impl paronym_core::align::Steps, a1: paronym_core::align::Mode) -> i64 { paronym_core::align::best_score(a0, a1) }
}
mod distance_Batch {
    fn shape<'a>(value: paronym_core::distance::Batch<'a>) { let paronym_core::distance::Batch { .. } = value; }
    fn call_parse<'a>(a0: &'a str) -> std::result::Result<paronym_core::distance::Batch<'a>, paronym_core::Error> { paronym_core::distance::Batch::parse(a0) }
    fn call_hypotheses<'own, 'a>(a0: &'own paronym_core::distance::Batch<'a>) -> &'own [paronym_core::distance::Hypothesis<'a>] { paronym_core::distance::Batch::hypotheses(a0) }
    fn call_rewrite<'own, 'a, E: >(a0: &'own paronym_core::distance::Batch<'a>, a1: impl std::ops::FnMut(& paronym_core::distance::Hypothesis<'a>) -> std::result::Result<u64, E>) -> std::result::Result<std::string::String, E> { paronym_core::distance::Batch::rewrite(a0, a1) }
    fn traits() where paronym_core::distance::Batch<'static>: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod distance_Costs {
    fn shape<>(value: paronym_core::distance::Costs<>) { let paronym_core::distance::Costs { .. } = value; }
    fn call_new<>(a0: i64, a1: i64, a2: i64) -> std::result::Result<paronym_core::distance::Costs, paronym_core::Error> { paronym_core::distance::Costs::new(a0, a1, a2) }
    fn call_of<>(a0: paronym_core::distance::Costs, a1: paronym_core::distance::Operation) -> u32 { paronym_core::distance::Costs::of(a0, a1) }
    fn traits() where paronym_core::distance::Costs: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default {}
}
mod distance_Counts {
    fn shape<>(value: paronym_core::distance::Counts<>) { let paronym_core::distance::Counts { matches: f0, substitutions: f1, insertions: f2, deletions: f3, } = value; let _: u64 = f0;let _: u64 = f1;let _: u64 = f2;let _: u64 = f3; }
    fn call_errors<>(a0: paronym_core::distance::Counts) -> u64 { paronym_core::distance::Counts::errors(a0) }
    fn call_reference_length<>(a0: paronym_core::distance::Counts) -> u64 { paronym_core::distance::Counts::reference_length(a0) }
    fn call_error_rate<>(a0: paronym_core::distance::Counts) -> std::option::Option<f64> { paronym_core::distance::Counts::error_rate(a0) }
    fn call_cost<>(a0: paronym_core::distance::Counts, a1: paronym_core::distance::Costs) -> u64 { paronym_core::distance::Counts::cost(a0, a1) }
    fn traits() where paronym_core::distance::Counts: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + serde::Serialize + serde::Deserialize<'static> + std::iter::FromIterator<paronym_core::distance::Operation> + std::ops::Add + std::iter::Sum, paronym_core::wire::EditSummary: std::convert::From<paronym_core::distance::Counts> {}
}
mod distance_Hypothesis {
    fn shape<'a>(value: paronym_core::distance::Hypothesis<'a>) { let paronym_core::distance::Hypothesis { line: f0, reference: f1, text: f2, } = value; let _: usize = f0;let _: &'a str = f1;let _: &'a str = f2; }
    fn traits() where paronym_core::distance::Hypothesis<'static>: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod distance_Operation {
    fn shape<>(value: paronym_core::distance::Operation<>) { match value { paronym_core::distance::Operation::Match { } => { } paronym_core::distance::Operation::Substitution { } => { } paronym_core::distance::Operation::Insertion { } => { } paronym_core::distance::Operation::Deletion { } => { } } }
    const ALL: & [paronym_core::distance::Operation] = paronym_core::distance::Operation::ALL;
    const NAMES: & [& str] = paronym_core::distance::Operation::NAMES;
    fn call_name<>(a0: paronym_core::distance::Operation) -> &'static str { paronym_core::distance::Operation::name(a0) }
    fn traits() where paronym_core::distance::Operation: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::fmt::Display + std::str::FromStr, paronym_core::distance::Counts: std::iter::FromIterator<paronym_core::distance::Operation> {}
}
mod distance_Splitting {
    fn shape<>(value: paronym_core::distance::Splitting<>) { let paronym_core::distance::Splitting { units: f0, ignore_case: f1, } = value; let _: paronym_core::Units = f0;let _: bool = f1; }
    fn traits() where paronym_core::distance::Splitting: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default {}
}
mod distance_Table {
    fn shape<>(value: paronym_core::distance::Table<>) { let paronym_core::distance::Table { .. } = value; }
    fn call_new<>(a0: & [u32], a1: & [u32], a2: paronym_core::distance::Costs) -> std::result::Result<paronym_core::distance::Table, paronym_core::Error> { paronym_core::distance::Table::new(a0, a1, a2) }
    fn call_fits<>(a0: & [u32], a1: & [u32]) -> bool { paronym_core::distance::Table::fits(a0, a1) }
    fn call_matrix<'own, >(a0: &'own paronym_core::distance::Table) -> &'own paronym_core::align::Matrix<impl paronym_core::align::Steps> { paronym_core::distance::Table::matrix(a0) }
    fn call_lengths<'own, >(a0: &'own paronym_core::distance::Table) -> [usize; 2] { paronym_core::distance::Table::lengths(a0) }
    fn call_distance<'own, >(a0: &'own paronym_core::distance::Table) -> u64 { paronym_core::distance::Table::distance(a0) }
    fn call_value<'own, >(a0: &'own paronym_core::distance::Table, a1: usize, a2: usize) -> u64 { paronym_core::distance::Table::value(a0, a1, a2) }
    fn call_operations<'own, >(a0: &'own paronym_core::distance::Table, a1: usize, a2: usize, a3: paronym_core::align::TieOrder) -> impl std::iter::Iterator<Item = paronym_core::distance::Operation> { paronym_core::distance::Table::operations(a0, a1, a2, a3) }
    fn call_alignments<'own, >(a0: &'own paronym_core::distance::Table, a1: paronym_core::align::TieOrder) -> impl std::iter::Iterator<Item = paronym_core::align::Path> { paronym_core::distance::Table::alignments(a0, a1) }
    fn call_preferred<'own, >(a0: &'own paronym_core::distance::Table, a1: paronym_core::align::TieOrder) -> paronym_core::align::Path { paronym_core::distance::Table::preferred(a0, a1) }
    fn call_optimal_count<'own, >(a0: &'own paronym_core::distance::Table) -> num_bigint::BigUint { paronym_core::distance::Table::optimal_count(a0) }
    fn traits() where paronym_core::distance::Table: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod distance_TextPair {
    fn shape<>(value: paronym_core::distance::TextPair<>) { let paronym_core::distance::TextPair { .. } = value; }
    fn call_new<>(a0: & str, a1: & str, a2: paronym_core::distance::Splitting) -> paronym_core::distance::TextPair { paronym_core::distance::TextPair::new(a0, a1, a2) }
    fn call_a<'own, >(a0: &'own paronym_core::distance::TextPair) -> &'own [u32] { paronym_core::distance::TextPair::a(a0) }
    fn call_b<'own, >(a0: &'own paronym_core::distance::TextPair) -> &'own [u32] { paronym_core::distance::TextPair::b(a0) }
    fn call_units<'own, >(a0: &'own paronym_core::distance::TextPair) -> [impl std::iter::ExactSizeIterator<Item = &'own str>; 2] { paronym_core::distance::TextPair::units(a0) }
    fn call_columns<'own, >(a0: &'own paronym_core::distance::TextPair, a1: & paronym_core::align::Path) -> impl std::iter::Iterator<Item = [std::option::Option<&'own str>; 2]> { paronym_core::distance::TextPair::columns(a0, a1) }
    fn call_rows<'own, >(a0: &'own paronym_core::distance::TextPair, a1: & paronym_core::align::Path) -> [std::vec::Vec<std::option::Option<&'own str>>; 2] { paronym_core::distance::TextPair::rows(a0, a1) }
    fn traits() where paronym_core::distance::TextPair: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod distance_distance {
    fn call<>(a0: & [u32], a1: & [u32], a2: paronym_core::distance::Costs) -> u64 { paronym_core::distance::distance(a0, a1, a2) }
}
mod distance_operations {
    fn call<>(a0: & [u32], a1: & [u32], a2: & paronym_core::align::Path) -> impl std::iter::Iterator<Item = paronym_core::distance::Operation> { paronym_core::distance::operations(a0, a1, a2) }
}
mod export_BYTE_ORDER_MARK {
    fn value() { let _: && str = &paronym_core::export::BYTE_ORDER_MARK; }
}
mod export_byte_size {
    fn call<>(a0: u64) -> std::string::String { paronym_core::export::byte_size(a0) }
}
mod export_counted {
    fn call<>(a0: usize, a1: & str) -> std::string::String { paronym_core::export::counted(a0, a1) }
}
mod export_csv_field {
    fn call<>(a0: & str) -> std::borrow::Cow<'_, str> { paronym_core::export::csv_field(a0) }
}
mod export_csv_line {
    fn call<>(a0: & [impl std::convert::AsRef<str>]) -> std::string::String { paronym_core::export::csv_line(a0) }
}
mod export_grouped {
    fn call<>(a0: impl std::string::ToString) -> std::string::String { paronym_core::export::grouped(a0) }
}
mod export_tsv_field {
    fn call<>(a0: & str) -> std::borrow::Cow<'_, str> { paronym_core::export::tsv_field(a0) }
}
mod export_tsv_line {
    fn call<>(a0: & [impl std::convert::AsRef<str>]) -> std::string::String { paronym_core::export::tsv_line(a0) }
}
mod export_xml_text {
    fn call<>(a0: & str) -> std::string::String { paronym_core::export::xml_text(a0) }
}
mod gold_Evaluation {
    fn shape<>(value: paronym_core::gold::Evaluation<>) { let paronym_core::gold::Evaluation { outcomes: f0, } = value; let _: std::vec::Vec<paronym_core::gold::Outcome> = f0; }
    fn call_pas<'own, >(a0: &'own paronym_core::gold::Evaluation) -> f64 { paronym_core::gold::Evaluation::pas(a0) }
    fn call_cs<'own, >(a0: &'own paronym_core::gold::Evaluation) -> f64 { paronym_core::gold::Evaluation::cs(a0) }
    fn call_sps<'own, >(a0: &'own paronym_core::gold::Evaluation) -> f64 { paronym_core::gold::Evaluation::sps(a0) }
    fn call_misses<'own, >(a0: &'own paronym_core::gold::Evaluation) -> impl std::iter::Iterator<Item = (usize,&'own paronym_core::gold::Outcome,)> { paronym_core::gold::Evaluation::misses(a0) }
    fn call_compare<'own, >(a0: &'own paronym_core::gold::Evaluation, a1: & paronym_core::gold::Evaluation) -> paronym_core::gold::SignedRank { paronym_core::gold::Evaluation::compare(a0, a1) }
    fn traits() where paronym_core::gold::Evaluation: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq {}
}
mod gold_Format {
    fn shape<>(value: paronym_core::gold::Format<>) { match value { paronym_core::gold::Format::Psa { } => { } paronym_core::gold::Format::Psq { } => { } paronym_core::gold::Format::Tsv { } => { } } }
    const ALL: & [paronym_core::gold::Format] = paronym_core::gold::Format::ALL;
    const NAMES: & [& str] = paronym_core::gold::Format::NAMES;
    fn call_name<>(a0: paronym_core::gold::Format) -> &'static str { paronym_core::gold::Format::name(a0) }
    fn call_detect<>(a0: & str, a1: & str) -> paronym_core::gold::Format { paronym_core::gold::Format::detect(a0, a1) }
    fn traits() where paronym_core::gold::Format: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::fmt::Display + std::str::FromStr {}
}
mod gold_Lookup {
    use paronym_core::gold::Lookup;
}
mod gold_Outcome {
    fn shape<>(value: paronym_core::gold::Outcome<>) { let paronym_core::gold::Outcome { path: f0, is_perfect: f1, cs: f2, sps: f3, } = value; let _: paronym_core::align::Path = f0;let _: bool = f1;let _: f64 = f2;let _: f64 = f3; }
    fn call_new<>(a0: paronym_core::align::Path, a1: & paronym_core::align::Path) -> paronym_core::gold::Outcome { paronym_core::gold::Outcome::new(a0, a1) }
    fn traits() where paronym_core::gold::Outcome: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq {}
}
mod gold_PairFile {
    fn shape<>(value: paronym_core::gold::PairFile<>) { let paronym_core::gold::PairFile { title: f0, pairs: f1, warnings: f2, } = value; let _: std::string::String = f0;let _: std::vec::Vec<paronym_core::gold::WordPair> = f1;let _: std::vec::Vec<std::string::String> = f2; }
    fn traits() where paronym_core::gold::PairFile: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq {}
}
mod gold_SignedRank {
    fn shape<>(value: paronym_core::gold::SignedRank<>) { let paronym_core::gold::SignedRank { better: f0, worse: f1, statistic: f2, z: f3, p_value: f4, } = value; let _: usize = f0;let _: usize = f1;let _: f64 = f2;let _: f64 = f3;let _: f64 = f4; }
    fn traits() where paronym_core::gold::SignedRank: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod gold_WordPair {
    fn shape<>(value: paronym_core::gold::WordPair<>) { let paronym_core::gold::WordPair { line: f0, label: f1, names: f2, written: f3, words: f4, gold: f5, } = value; let _: usize = f0;let _: std::string::String = f1;let _: [std::string::String; 2] = f2;let _: [std::string::String; 2] = f3;let _: [std::vec::Vec<std::string::String>; 2] = f4;let _: std::option::Option<paronym_core::align::Path> = f5; }
    fn call_compare<'own, >(a0: &'own paronym_core::gold::WordPair, a1: & paronym_core::Scoring) -> std::result::Result<paronym_core::Comparison, paronym_core::Error> { paronym_core::gold::WordPair::compare(a0, a1) }
    fn call_rows<'own, >(a0: &'own paronym_core::gold::WordPair, a1: & paronym_core::align::Path) -> [std::vec::Vec<std::option::Option<&'own str>>; 2] { paronym_core::gold::WordPair::rows(a0, a1) }
    fn traits() where paronym_core::gold::WordPair: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq {}
}
mod gold_evaluate {
    fn call<>(a0: & [paronym_core::gold::WordPair], a1: & paronym_core::Scoring, a2: paronym_core::align::TieOrder) -> std::result::Result<paronym_core::gold::Evaluation, paronym_core::Error> { paronym_core::gold::evaluate(a0, a1, a2) }
}
mod gold_normalise {
    fn call<>(a0: & str) -> std::string::String { paronym_core::gold::normalise(a0) }
}
mod gold_parse {
    fn call<>(a0: & str, a1: paronym_core::gold::Format) -> std::result::Result<paronym_core::gold::PairFile, paronym_core::Error> { paronym_core::gold::parse(a0, a1) }
}
mod gold_parse_with {
    fn call<>(a0: & str, a1: paronym_core::gold::Format, a2: & paronym_core::ipa::Options, a3: paronym_core::gold::Lookup<'_>) -> std::result::Result<paronym_core::gold::PairFile, paronym_core::Error> { paronym_core::gold::parse_with(a0, a1, a2, a3) }
}
mod gold_psa_block {
    fn call<>(a0: & paronym_core::gold::WordPair, a1: & paronym_core::align::Path, a2: i64) -> std::string::String { paronym_core::gold::psa_block(a0, a1, a2) }
}
mod gold_psa_title {
    fn call<>(a0: & str) -> std::string::String { paronym_core::gold::psa_title(a0) }
}
mod gold_signed_rank {
    fn call<>(a0: impl std::iter::IntoIterator<Item = f64>) -> paronym_core::gold::SignedRank { paronym_core::gold::signed_rank(a0) }
}
mod ipa_Multigraphs {
    fn shape<>(value: paronym_core::ipa::Multigraphs<>) { let paronym_core::ipa::Multigraphs { .. } = value; }
    const DEFAULT: & str = paronym_core::ipa::Multigraphs::DEFAULT;
    fn call_parse<>(a0: & str) -> paronym_core::ipa::Multigraphs { paronym_core::ipa::Multigraphs::parse(a0) }
    fn call_of_segments<'a>(a0: impl std::iter::IntoIterator<Item = &'a str>) -> paronym_core::ipa::Multigraphs { paronym_core::ipa::Multigraphs::of_segments(a0) }
    fn call_segments<'own, >(a0: &'own paronym_core::ipa::Multigraphs) -> std::vec::Vec<std::string::String> { paronym_core::ipa::Multigraphs::segments(a0) }
    fn traits() where paronym_core::ipa::Multigraphs: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default {}
}
mod ipa_Options {
    fn shape<>(value: paronym_core::ipa::Options<>) { let paronym_core::ipa::Options { multigraphs: f0, keep_stress: f1, keep_breaks: f2, segmented: f3, } = value; let _: paronym_core::ipa::Multigraphs = f0;let _: bool = f1;let _: bool = f2;let _: std::option::Option<bool> = f3; }
    fn traits() where paronym_core::ipa::Options: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq {}
}
mod ipa_Segmented {
    fn shape<>(value: paronym_core::ipa::Segmented<>) { let paronym_core::ipa::Segmented { variants: f0, warnings: f1, } = value; let _: std::vec::Vec<std::vec::Vec<std::string::String>> = f0;let _: std::vec::Vec<paronym_core::ipa::Warning> = f1; }
    fn call_into_first<>(a0: paronym_core::ipa::Segmented) -> std::vec::Vec<std::string::String> { paronym_core::ipa::Segmented::into_first(a0) }
    fn traits() where paronym_core::ipa::Segmented: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq {}
}
mod ipa_Warning {
    fn shape<>(value: paronym_core::ipa::Warning<>) { let paronym_core::ipa::Warning { symbol: f0, position: f1, reason: f2, } = value; let _: char = f0;let _: usize = f1;let _: &'static str = f2; }
    fn traits() where paronym_core::ipa::Warning: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display {}
}
mod ipa_chart_Letter {
    fn shape<>(value: paronym_core::ipa::chart::Letter<>) { match value { paronym_core::ipa::chart::Letter::Consonant { place: f0, manner: f1, voiced: f2, rounded: f3, } => { let _: paronym_core::ipa::chart::Place = f0;let _: paronym_core::ipa::chart::Manner = f1;let _: bool = f2;let _: bool = f3; } paronym_core::ipa::chart::Letter::Vowel { height: f0, backness: f1, rounded: f2, } => { let _: u8 = f0;let _: u8 = f1;let _: bool = f2; } } }
    fn call_of<>(a0: char) -> std::option::Option<paronym_core::ipa::chart::Letter> { paronym_core::ipa::chart::Letter::of(a0) }
    fn call_is_vowel<>(a0: paronym_core::ipa::chart::Letter) -> bool { paronym_core::ipa::chart::Letter::is_vowel(a0) }
    fn traits() where paronym_core::ipa::chart::Letter: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod ipa_chart_Manner {
    fn shape<>(value: paronym_core::ipa::chart::Manner<>) { match value { paronym_core::ipa::chart::Manner::Stop { } => { } paronym_core::ipa::chart::Manner::Implosive { } => { } paronym_core::ipa::chart::Manner::Click { } => { } paronym_core::ipa::chart::Manner::Affricate { } => { } paronym_core::ipa::chart::Manner::Fricative { } => { } paronym_core::ipa::chart::Manner::LateralFricative { } => { } paronym_core::ipa::chart::Manner::Nasal { } => { } paronym_core::ipa::chart::Manner::Trill { } => { } paronym_core::ipa::chart::Manner::Tap { } => { } paronym_core::ipa::chart::Manner::Lateral { } => { } paronym_core::ipa::chart::Manner::Approximant { } => { } } }
    fn traits() where paronym_core::ipa::chart::Manner: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod ipa_chart_Place {
    fn shape<>(value: paronym_core::ipa::chart::Place<>) { match value { paronym_core::ipa::chart::Place::Bilabial { } => { } paronym_core::ipa::chart::Place::Labiodental { } => { } paronym_core::ipa::chart::Place::Dental { } => { } paronym_core::ipa::chart::Place::Alveolar { } => { } paronym_core::ipa::chart::Place::Postalveolar { } => { } paronym_core::ipa::chart::Place::Retroflex { } => { } paronym_core::ipa::chart::Place::AlveoloPalatal { } => { } paronym_core::ipa::chart::Place::Palatal { } => { } paronym_core::ipa::chart::Place::Velar { } => { } paronym_core::ipa::chart::Place::Uvular { } => { } paronym_core::ipa::chart::Place::Pharyngeal { } => { } paronym_core::ipa::chart::Place::Glottal { } => { } } }
    fn traits() where paronym_core::ipa::chart::Place: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord {}
}
mod ipa_is_transcription {
    fn call<>(a0: & str) -> bool { paronym_core::ipa::is_transcription(a0) }
}
mod ipa_marks_TIE {
    fn value() { let _: &char = &paronym_core::ipa::marks::TIE; }
}
mod ipa_marks_closing_bracket {
    fn call<>(a0: char) -> std::option::Option<char> { paronym_core::ipa::marks::closing_bracket(a0) }
}
mod ipa_marks_is_boundary {
    fn call<>(a0: char) -> bool { paronym_core::ipa::marks::is_boundary(a0) }
}
mod ipa_marks_is_combining {
    fn call<>(a0: char) -> bool { paronym_core::ipa::marks::is_combining(a0) }
}
mod ipa_marks_is_length {
    fn call<>(a0: char) -> bool { paronym_core::ipa::marks::is_length(a0) }
}
mod ipa_marks_is_modifier {
    fn call<>(a0: char) -> bool { paronym_core::ipa::marks::is_modifier(a0) }
}
mod ipa_marks_is_nasal_modifier {
    fn call<>(a0: char) -> bool { paronym_core::ipa::marks::is_nasal_modifier(a0) }
}
mod ipa_marks_is_stress {
    fn call<>(a0: char) -> bool { paronym_core::ipa::marks::is_stress(a0) }
}
mod ipa_marks_is_tone {
    fn call<>(a0: char) -> bool { paronym_core::ipa::marks::is_tone(a0) }
}
mod ipa_marks_rank {
    fn call<>(a0: char) -> u8 { paronym_core::ipa::marks::rank(a0) }
}
mod ipa_segment {
    fn call<>(a0: & str, a1: & paronym_core::ipa::Options) -> paronym_core::ipa::Segmented { paronym_core::ipa::segment(a0, a1) }
}
mod limits_DRAWN_CELLS {
    fn value() { let _: &usize = &paronym_core::limits::DRAWN_CELLS; }
}
mod limits_MATRIX_CELLS {
    fn value() { let _: &usize = &paronym_core::limits::MATRIX_CELLS; }
}
mod limits_NEIGHBOURS {
    fn value() { let _: &usize = &paronym_core::limits::NEIGHBOURS; }
}
mod limits_SCORE {
    fn value() { let _: &i32 = &paronym_core::limits::SCORE; }
}
mod limits_SEGMENTS {
    fn value() { let _: &usize = &paronym_core::limits::SEGMENTS; }
}
mod limits_SYMBOLS {
    fn value() { let _: &usize = &paronym_core::limits::SYMBOLS; }
}
mod named_enum {
    use paronym_core::named_enum;
}
mod render_latex {
    fn call<>(a0: & [std::vec::Vec<std::option::Option<impl std::convert::AsRef<str>>>; 2]) -> std::string::String { paronym_core::render::latex(a0) }
}
mod render_matrix_csv {
    fn call<>(a0: & paronym_core::Comparison) -> std::string::String { paronym_core::render::matrix_csv(a0) }
}
mod render_matrix_text {
    fn call<>(a0: & paronym_core::Comparison, a1: & paronym_core::align::Path) -> std::string::String { paronym_core::render::matrix_text(a0, a1) }
}
mod render_text {
    fn call<>(a0: & [std::vec::Vec<std::option::Option<impl std::convert::AsRef<str>>>; 2]) -> std::string::String { paronym_core::render::text(a0) }
}
mod render_width {
    fn call<>(a0: & str) -> usize { paronym_core::render::width(a0) }
}
mod scoring_Model {
    use paronym_core::scoring::Model;
}
mod scoring_Pair {
    fn shape<M: , S: >(value: paronym_core::scoring::Pair<M, S>) { let paronym_core::scoring::Pair { .. } = value; }
    fn call_new<M: std::borrow::Borrow<paronym_core::Model>, S: std::convert::AsRef<[paronym_core::Symbol]>>(a0: M, a1: S, a2: S) -> paronym_core::scoring::Pair<M, S> { paronym_core::scoring::Pair::new(a0, a1, a2) }
    fn traits() where {}
}
mod scoring_Scheme {
    fn shape<>(value: paronym_core::scoring::Scheme<>) { match value { paronym_core::scoring::Scheme::Simple { } => { } paronym_core::scoring::Scheme::Levenshtein { } => { } paronym_core::scoring::Scheme::Features { } => { } paronym_core::scoring::Scheme::Sca { } => { } paronym_core::scoring::Scheme::Cognate { } => { } } }
    const ALL: & [paronym_core::scoring::Scheme] = paronym_core::scoring::Scheme::ALL;
    const NAMES: & [& str] = paronym_core::scoring::Scheme::NAMES;
    fn call_name<>(a0: paronym_core::scoring::Scheme) -> &'static str { paronym_core::scoring::Scheme::name(a0) }
    fn traits() where paronym_core::scoring::Scheme: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::default::Default + std::fmt::Display + std::str::FromStr {}
}
mod scoring_ScoreTable {
    fn shape<>(value: paronym_core::scoring::ScoreTable<>) { let paronym_core::scoring::ScoreTable { .. } = value; }
    fn call_from_fn<>(a0: std::vec::Vec<std::string::String>, a1: impl std::ops::FnMut(usize, usize) -> std::option::Option<i32>) -> paronym_core::scoring::ScoreTable { paronym_core::scoring::ScoreTable::from_fn(a0, a1) }
    fn call_parse<>(a0: & str) -> std::result::Result<paronym_core::scoring::ScoreTable, paronym_core::Error> { paronym_core::scoring::ScoreTable::parse(a0) }
    fn call_from_rows<'a>(a0: impl std::iter::IntoIterator<Item = (usize,std::vec::Vec<&'a str>,)>) -> std::result::Result<paronym_core::scoring::ScoreTable, paronym_core::Error> { paronym_core::scoring::ScoreTable::from_rows(a0) }
    fn call_labels<'own, >(a0: &'own paronym_core::scoring::ScoreTable) -> &'own [std::string::String] { paronym_core::scoring::ScoreTable::labels(a0) }
    fn call_get<'own, >(a0: &'own paronym_core::scoring::ScoreTable, a1: usize, a2: usize) -> std::option::Option<i32> { paronym_core::scoring::ScoreTable::get(a0, a1, a2) }
    fn call_set<'own, >(a0: &'own mut paronym_core::scoring::ScoreTable, a1: usize, a2: usize, a3: std::option::Option<i32>) { paronym_core::scoring::ScoreTable::set(a0, a1, a2, a3) }
    fn traits() where paronym_core::scoring::ScoreTable: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::fmt::Display {}
}
mod scoring_Scoring {
    use paronym_core::scoring::Scoring;
}
mod scoring_ScoringSettings {
    use paronym_core::scoring::ScoringSettings;
}
mod scoring_Substitution {
    fn shape<>(value: paronym_core::scoring::Substitution<>) { match value { paronym_core::scoring::Substitution::Uniform { matched: f0, mismatched: f1, } => { let _: i32 = f0;let _: i32 = f1; } paronym_core::scoring::Substitution::Table { size: f0, scores: f1, } => { let _: usize = f0;let _: std::sync::Arc<[i32]> = f1; } } }
    fn call_table<>(a0: usize, a1: impl std::ops::Fn(usize, usize) -> i32) -> paronym_core::scoring::Substitution { paronym_core::scoring::Substitution::table(a0, a1) }
    fn call_score<'own, >(a0: &'own paronym_core::scoring::Substitution, a1: paronym_core::Symbol, a2: paronym_core::Symbol) -> i32 { paronym_core::scoring::Substitution::score(a0, a1, a2) }
    fn call_range<'own, >(a0: &'own paronym_core::scoring::Substitution) -> [i32; 2] { paronym_core::scoring::Substitution::range(a0) }
    fn traits() where paronym_core::scoring::Substitution: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod texts_Collection {
    fn shape<>(value: paronym_core::texts::Collection<>) { let paronym_core::texts::Collection { .. } = value; }
    fn call_align<'own, >(a0: &'own paronym_core::texts::Collection, a1: [usize; 2], a2: & paronym_core::texts::Method) -> paronym_core::texts::TextAlignment { paronym_core::texts::Collection::align(a0, a1, a2) }
    fn call_align_by<'own, E: >(a0: &'own paronym_core::texts::Collection, a1: [usize; 2], a2: & paronym_core::texts::Method, a3: impl std::ops::FnMut(usize, & mut [paronym_core::texts::Weight]) -> std::result::Result<(), E>) -> std::result::Result<paronym_core::texts::TextAlignment, E> { paronym_core::texts::Collection::align_by(a0, a1, a2, a3) }
    fn call_from_lines<>(a0: impl std::iter::IntoIterator<Item: std::iter::IntoIterator<Item: std::convert::AsRef<str>>>, a1: & paronym_core::texts::Method) -> std::result::Result<paronym_core::texts::Collection, paronym_core::Error> { paronym_core::texts::Collection::from_lines(a0, a1) }
    fn call_from_embeddings<>(a0: & [usize], a1: paronym_core::texts::Embeddings) -> std::result::Result<paronym_core::texts::Collection, paronym_core::Error> { paronym_core::texts::Collection::from_embeddings(a0, a1) }
    fn call_text_count<'own, >(a0: &'own paronym_core::texts::Collection) -> usize { paronym_core::texts::Collection::text_count(a0) }
    fn call_lines<'own, >(a0: &'own paronym_core::texts::Collection, a1: usize) -> std::ops::Range<usize> { paronym_core::texts::Collection::lines(a0, a1) }
    fn call_lines_of<'own, >(a0: &'own paronym_core::texts::Collection, a1: std::ops::Range<usize>) -> std::ops::Range<usize> { paronym_core::texts::Collection::lines_of(a0, a1) }
    fn call_position<'own, >(a0: &'own paronym_core::texts::Collection, a1: usize) -> u32 { paronym_core::texts::Collection::position(a0, a1) }
    fn call_vectors<'own, >(a0: &'own paronym_core::texts::Collection) -> &'own paronym_core::texts::Vectors { paronym_core::texts::Collection::vectors(a0) }
    fn call_vector<'own, >(a0: &'own paronym_core::texts::Collection, a1: usize) -> usize { paronym_core::texts::Collection::vector(a0, a1) }
    fn call_cosine<'own, >(a0: &'own paronym_core::texts::Collection, a1: [usize; 2]) -> f64 { paronym_core::texts::Collection::cosine(a0, a1) }
    fn call_compare<'own, >(a0: &'own paronym_core::texts::Collection, a1: [usize; 2], a2: [std::vec::Vec<std::string::String>; 2], a3: & paronym_core::texts::Method) -> paronym_core::wire::TextComparison { paronym_core::texts::Collection::compare(a0, a1, a2, a3) }
    fn traits() where paronym_core::texts::Collection: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod texts_Embeddings {
    fn shape<>(value: paronym_core::texts::Embeddings<>) { let paronym_core::texts::Embeddings { .. } = value; }
    fn call_new<>(a0: std::vec::Vec<f32>, a1: usize) -> std::result::Result<paronym_core::texts::Embeddings, paronym_core::Error> { paronym_core::texts::Embeddings::new(a0, a1) }
    fn call_count<'own, >(a0: &'own paronym_core::texts::Embeddings) -> usize { paronym_core::texts::Embeddings::count(a0) }
    fn call_dimensions<'own, >(a0: &'own paronym_core::texts::Embeddings) -> usize { paronym_core::texts::Embeddings::dimensions(a0) }
    fn call_rows<'own, >(a0: &'own paronym_core::texts::Embeddings, a1: std::ops::Range<usize>) -> &'own [f32] { paronym_core::texts::Embeddings::rows(a0, a1) }
    fn call_squared_norm<'own, >(a0: &'own paronym_core::texts::Embeddings, a1: usize) -> f64 { paronym_core::texts::Embeddings::squared_norm(a0, a1) }
    fn call_cosine<'own, >(a0: &'own paronym_core::texts::Embeddings, a1: [usize; 2]) -> f64 { paronym_core::texts::Embeddings::cosine(a0, a1) }
    fn traits() where paronym_core::texts::Embeddings: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod texts_LinePair {
    fn shape<>(value: paronym_core::texts::LinePair<>) { let paronym_core::texts::LinePair { positions: f0, weight: f1, } = value; let _: [u32; 2] = f0;let _: f64 = f1; }
    fn traits() where paronym_core::texts::LinePair: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod texts_Method {
    fn shape<>(value: paronym_core::texts::Method<>) { let paronym_core::texts::Method { threshold: f0, rescale: f1, ngram: f2, weighting: f3, dim: f4, min_ngrams: f5, min_sim_raw: f6, min_sim_side: f7, min_sim: f8, .. } = value; let _: f64 = f0;let _: bool = f1;let _: usize = f2;let _: paronym_core::texts::Weighting = f3;let _: std::option::Option<usize> = f4;let _: usize = f5;let _: f64 = f6;let _: f64 = f7;let _: f64 = f8; }
    fn call_weight<'own, >(a0: &'own paronym_core::texts::Method, a1: f64) -> paronym_core::texts::Weight { paronym_core::texts::Method::weight(a0, a1) }
    fn call_reports<'own, >(a0: &'own paronym_core::texts::Method, a1: & paronym_core::texts::TextScores) -> bool { paronym_core::texts::Method::reports(a0, a1) }
    fn call_new<>(a0: & paronym_core::texts::TextSettings) -> std::result::Result<paronym_core::texts::Method, paronym_core::Error> { paronym_core::texts::Method::new(a0) }
    fn call_settings<'own, >(a0: &'own paronym_core::texts::Method) -> paronym_core::texts::TextSettings { paronym_core::texts::Method::settings(a0) }
    fn traits() where paronym_core::texts::Method: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::default::Default {}
}
mod texts_Ngrams {
    fn shape<>(value: paronym_core::texts::Ngrams<>) { let paronym_core::texts::Ngrams { .. } = value; }
    const MOST_IN_A_LINE: usize = paronym_core::texts::Ngrams::MOST_IN_A_LINE;
    fn call_count<'own, >(a0: &'own paronym_core::texts::Ngrams) -> usize { paronym_core::texts::Ngrams::count(a0) }
    fn call_vocabulary<'own, >(a0: &'own paronym_core::texts::Ngrams) -> usize { paronym_core::texts::Ngrams::vocabulary(a0) }
    fn call_weighting<'own, >(a0: &'own paronym_core::texts::Ngrams) -> paronym_core::texts::Weighting { paronym_core::texts::Ngrams::weighting(a0) }
    fn call_occurrences<'own, >(a0: &'own paronym_core::texts::Ngrams, a1: usize) -> &'own [u32] { paronym_core::texts::Ngrams::occurrences(a0, a1) }
    fn call_counts<'own, >(a0: &'own paronym_core::texts::Ngrams, a1: usize) -> impl std::iter::Iterator<Item = (u32,u32,)> { paronym_core::texts::Ngrams::counts(a0, a1) }
    fn call_squared_norm<'own, >(a0: &'own paronym_core::texts::Ngrams, a1: usize) -> u32 { paronym_core::texts::Ngrams::squared_norm(a0, a1) }
    fn call_cosine<'own, >(a0: &'own paronym_core::texts::Ngrams, a1: [usize; 2]) -> f64 { paronym_core::texts::Ngrams::cosine(a0, a1) }
    fn call_cosine_from_counts<'own, >(a0: &'own paronym_core::texts::Ngrams, a1: u32, a2: [usize; 2]) -> f64 { paronym_core::texts::Ngrams::cosine_from_counts(a0, a1, a2) }
    fn traits() where paronym_core::texts::Ngrams: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod texts_TextAlignment {
    fn shape<>(value: paronym_core::texts::TextAlignment<>) { let paronym_core::texts::TextAlignment { scores: f0, lines: f1, } = value; let _: paronym_core::texts::TextScores = f0;let _: std::vec::Vec<paronym_core::texts::LinePair> = f1; }
    fn traits() where paronym_core::texts::TextAlignment: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod texts_TextScores {
    fn shape<>(value: paronym_core::texts::TextScores<>) { let paronym_core::texts::TextScores { sim_raw: f0, sim_l: f1, sim_r: f2, sim: f3, } = value; let _: f64 = f0;let _: f64 = f1;let _: f64 = f2;let _: f64 = f3; }
    fn call_new<>(a0: u64, a1: [usize; 2]) -> paronym_core::texts::TextScores { paronym_core::texts::TextScores::new(a0, a1) }
    fn call_reversed<>(a0: paronym_core::texts::TextScores) -> paronym_core::texts::TextScores { paronym_core::texts::TextScores::reversed(a0) }
    fn traits() where paronym_core::texts::TextScores: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod texts_TextSettings {
    fn shape<>(value: paronym_core::texts::TextSettings<>) { let paronym_core::texts::TextSettings { threshold: f0, rescale: f1, ngram: f2, weighting: f3, dim: f4, min_ngrams: f5, min_sim_raw: f6, min_sim_side: f7, min_sim: f8, } = value; let _: std::option::Option<f64> = f0;let _: std::option::Option<bool> = f1;let _: std::option::Option<usize> = f2;let _: std::option::Option<paronym_core::texts::Weighting> = f3;let _: std::option::Option<usize> = f4;let _: std::option::Option<usize> = f5;let _: std::option::Option<f64> = f6;let _: std::option::Option<f64> = f7;let _: std::option::Option<f64> = f8; }
    const FIELDS: & [& str] = paronym_core::texts::TextSettings::FIELDS;
    fn traits() where paronym_core::texts::TextSettings: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + utoipa::IntoParams + std::clone::Clone + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod texts_Vectors {
    fn shape<>(value: paronym_core::texts::Vectors<>) { match value { paronym_core::texts::Vectors::Ngrams { 0: f0, } => { let _: paronym_core::texts::Ngrams = f0; } paronym_core::texts::Vectors::Embeddings { 0: f0, } => { let _: paronym_core::texts::Embeddings = f0; } } }
    fn traits() where paronym_core::texts::Vectors: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod texts_Weight {
    fn shape<>(value: paronym_core::texts::Weight<>) { let paronym_core::texts::Weight { .. } = value; }
    const ZERO: paronym_core::texts::Weight = paronym_core::texts::Weight::ZERO;
    fn call_steps<>(a0: paronym_core::texts::Weight) -> u64 { paronym_core::texts::Weight::steps(a0) }
    fn call_value<>(a0: paronym_core::texts::Weight) -> f64 { paronym_core::texts::Weight::value(a0) }
    fn traits() where paronym_core::texts::Weight: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq {}
}
mod texts_Weighting {
    fn shape<>(value: paronym_core::texts::Weighting<>) { match value { paronym_core::texts::Weighting::Plain { } => { } paronym_core::texts::Weighting::Sqrt { } => { } paronym_core::texts::Weighting::Binary { } => { } } }
    const ALL: & [paronym_core::texts::Weighting] = paronym_core::texts::Weighting::ALL;
    const NAMES: & [& str] = paronym_core::texts::Weighting::NAMES;
    fn call_name<>(a0: paronym_core::texts::Weighting) -> &'static str { paronym_core::texts::Weighting::name(a0) }
    fn traits() where paronym_core::texts::Weighting: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::default::Default + std::fmt::Display + std::str::FromStr {}
}
mod texts_clean_line {
    fn call<>(a0: & str) -> std::string::String { paronym_core::texts::clean_line(a0) }
}
mod wire_Access {
    fn shape<>(value: paronym_core::wire::Access<>) { match value { paronym_core::wire::Access::Full { } => { } paronym_core::wire::Access::TokenNeeded { } => { } paronym_core::wire::Access::BrowseOnly { } => { } } }
    const ALL: & [paronym_core::wire::Access] = paronym_core::wire::Access::ALL;
    const NAMES: & [& str] = paronym_core::wire::Access::NAMES;
    fn call_name<>(a0: paronym_core::wire::Access) -> &'static str { paronym_core::wire::Access::name(a0) }
    fn traits() where paronym_core::wire::Access: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::fmt::Display + std::str::FromStr {}
}
mod wire_AlignBatchRequest {
    fn shape<>(value: paronym_core::wire::AlignBatchRequest<>) { let paronym_core::wire::AlignBatchRequest { batch: f0, corpus: f1, units: f2, ties: f3, format: f4, scoring: f5, } = value; let _: std::string::String = f0;let _: std::option::Option<std::string::String> = f1;let _: std::option::Option<paronym_core::Units> = f2;let _: std::option::Option<paronym_core::align::TieOrder> = f3;let _: std::option::Option<paronym_core::wire::Format> = f4;let _: paronym_core::ScoringSettings = f5; }
    fn traits() where paronym_core::wire::AlignBatchRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_AlignReply {
    fn shape<>(value: paronym_core::wire::AlignReply<>) { let paronym_core::wire::AlignReply { score: f0, similarity: f1, alignment: f2, optimal_count: f3, alignments: f4, matrix: f5, warnings: f6, } = value; let _: i64 = f0;let _: f64 = f1;let _: paronym_core::wire::AlignedRows = f2;let _: std::string::String = f3;let _: std::vec::Vec<paronym_core::wire::AlignedRows> = f4;let _: std::option::Option<paronym_core::wire::MatrixView> = f5;let _: std::vec::Vec<std::string::String> = f6; }
    fn traits() where paronym_core::wire::AlignReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_AlignRequest {
    fn shape<>(value: paronym_core::wire::AlignRequest<>) { let paronym_core::wire::AlignRequest { a: f0, b: f1, corpus: f2, units: f3, ties: f4, matrix_view: f5, alignments: f6, scoring: f7, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: std::option::Option<std::string::String> = f2;let _: std::option::Option<paronym_core::Units> = f3;let _: std::option::Option<paronym_core::align::TieOrder> = f4;let _: bool = f5;let _: std::option::Option<usize> = f6;let _: paronym_core::ScoringSettings = f7; }
    fn traits() where paronym_core::wire::AlignRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_AlignedRows {
    fn shape<>(value: paronym_core::wire::AlignedRows<>) { let paronym_core::wire::AlignedRows { rows: f0, start: f1, } = value; let _: [std::vec::Vec<std::option::Option<std::string::String>>; 2] = f0;let _: [usize; 2] = f1; }
    fn call_new<>(a0: & paronym_core::Comparison, a1: & paronym_core::align::Path) -> paronym_core::wire::AlignedRows { paronym_core::wire::AlignedRows::new(a0, a1) }
    fn traits() where paronym_core::wire::AlignedRows: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_ChainLink {
    fn shape<>(value: paronym_core::wire::ChainLink<>) { let paronym_core::wire::ChainLink { node: f0, word: f1, ipa: f2, segments: f3, score: f4, similarity: f5, } = value; let _: std::option::Option<u32> = f0;let _: std::string::String = f1;let _: std::string::String = f2;let _: std::vec::Vec<std::string::String> = f3;let _: std::option::Option<i64> = f4;let _: std::option::Option<f64> = f5; }
    fn traits() where paronym_core::wire::ChainLink: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_ClusterSummary {
    fn shape<>(value: paronym_core::wire::ClusterSummary<>) { let paronym_core::wire::ClusterSummary { size: f0, sounds: f1, words: f2, } = value; let _: usize = f0;let _: std::string::String = f1;let _: std::vec::Vec<std::string::String> = f2; }
    fn traits() where paronym_core::wire::ClusterSummary: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_ClustersReply {
    fn shape<>(value: paronym_core::wire::ClustersReply<>) { let paronym_core::wire::ClustersReply { nodes: f0, edges: f1, modularity: f2, count: f3, isolated: f4, clusters: f5, links: f6, members: f7, backend: f8, } = value; let _: usize = f0;let _: usize = f1;let _: f64 = f2;let _: usize = f3;let _: usize = f4;let _: std::vec::Vec<paronym_core::wire::ClusterSummary> = f5;let _: std::vec::Vec<[usize; 3]> = f6;let _: std::vec::Vec<paronym_core::wire::NodeView> = f7;let _: std::string::String = f8; }
    fn traits() where paronym_core::wire::ClustersReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_ClustersRequest {
    fn shape<>(value: paronym_core::wire::ClustersRequest<>) { let paronym_core::wire::ClustersRequest { corpus: f0, min_similarity: f1, resolution: f2, seed: f3, limit: f4, format: f5, scoring: f6, } = value; let _: std::string::String = f0;let _: std::option::Option<f64> = f1;let _: std::option::Option<f64> = f2;let _: std::option::Option<u64> = f3;let _: std::option::Option<usize> = f4;let _: std::option::Option<paronym_core::wire::Format> = f5;let _: paronym_core::ScoringSettings = f6; }
    fn traits() where paronym_core::wire::ClustersRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_CollectionList {
    fn shape<>(value: paronym_core::wire::CollectionList<>) { let paronym_core::wire::CollectionList { collections: f0, } = value; let _: std::vec::Vec<paronym_core::wire::CollectionSummary> = f0; }
    fn traits() where paronym_core::wire::CollectionList: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_CollectionSummary {
    fn shape<>(value: paronym_core::wire::CollectionSummary<>) { let paronym_core::wire::CollectionSummary { id: f0, name: f1, texts: f2, lines: f3, has_vectors: f4, skipped: f5, skipped_count: f6, warnings: f7, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: usize = f2;let _: usize = f3;let _: bool = f4;let _: std::vec::Vec<paronym_core::wire::SkippedRow> = f5;let _: usize = f6;let _: std::vec::Vec<std::string::String> = f7; }
    fn traits() where paronym_core::wire::CollectionSummary: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_ColumnReport {
    fn shape<>(value: paronym_core::wire::ColumnReport<>) { let paronym_core::wire::ColumnReport { number: f0, name: f1, role: f2, example: f3, } = value; let _: usize = f0;let _: std::option::Option<std::string::String> = f1;let _: std::option::Option<std::string::String> = f2;let _: std::string::String = f3; }
    fn traits() where paronym_core::wire::ColumnReport: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_CorpusList {
    fn shape<>(value: paronym_core::wire::CorpusList<>) { let paronym_core::wire::CorpusList { corpora: f0, } = value; let _: std::vec::Vec<paronym_core::wire::CorpusSummary> = f0; }
    fn traits() where paronym_core::wire::CorpusList: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_CorpusSummary {
    fn shape<>(value: paronym_core::wire::CorpusSummary<>) { let paronym_core::wire::CorpusSummary { id: f0, name: f1, origin: f2, nodes: f3, multigraphs: f4, keeps_stress: f5, keeps_breaks: f6, has_frequencies: f7, parts_of_speech: f8, language: f9, credit: f10, table_ready: f11, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: paronym_core::wire::Origin = f2;let _: usize = f3;let _: std::vec::Vec<std::string::String> = f4;let _: bool = f5;let _: bool = f6;let _: bool = f7;let _: std::vec::Vec<std::string::String> = f8;let _: std::option::Option<std::string::String> = f9;let _: std::option::Option<std::string::String> = f10;let _: bool = f11; }
    fn call_ipa_options<'own, >(a0: &'own paronym_core::wire::CorpusSummary) -> paronym_core::ipa::Options { paronym_core::wire::CorpusSummary::ipa_options(a0) }
    fn traits() where paronym_core::wire::CorpusSummary: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_DecodedFile {
    fn shape<>(value: paronym_core::wire::DecodedFile<>) { let paronym_core::wire::DecodedFile { text: f0, warnings: f1, } = value; let _: std::string::String = f0;let _: std::vec::Vec<std::string::String> = f1; }
    fn traits() where paronym_core::wire::DecodedFile: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_DistanceBatchReply {
    fn shape<>(value: paronym_core::wire::DistanceBatchReply<>) { let paronym_core::wire::DistanceBatchReply { text: f0, hypotheses: f1, summary: f2, } = value; let _: std::string::String = f0;let _: std::vec::Vec<paronym_core::wire::MeasuredHypothesis> = f1;let _: paronym_core::wire::EditSummary = f2; }
    fn traits() where paronym_core::wire::DistanceBatchReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_DistanceBatchRequest {
    fn shape<>(value: paronym_core::wire::DistanceBatchRequest<>) { let paronym_core::wire::DistanceBatchRequest { batch: f0, settings: f1, } = value; let _: std::string::String = f0;let _: paronym_core::wire::DistanceSettings = f1; }
    fn traits() where paronym_core::wire::DistanceBatchRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_DistanceReply {
    fn shape<>(value: paronym_core::wire::DistanceReply<>) { let paronym_core::wire::DistanceReply { distance: f0, lengths: f1, rows: f2, optimal_count: f3, edits: f4, summary: f5, } = value; let _: u64 = f0;let _: [usize; 2] = f1;let _: std::option::Option<[std::vec::Vec<std::option::Option<std::string::String>>; 2]> = f2;let _: std::option::Option<std::string::String> = f3;let _: std::option::Option<std::vec::Vec<paronym_core::wire::Edit>> = f4;let _: std::option::Option<paronym_core::wire::EditSummary> = f5; }
    fn traits() where paronym_core::wire::DistanceReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_DistanceRequest {
    fn shape<>(value: paronym_core::wire::DistanceRequest<>) { let paronym_core::wire::DistanceRequest { a: f0, b: f1, align: f2, edits: f3, settings: f4, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: bool = f2;let _: std::option::Option<usize> = f3;let _: paronym_core::wire::DistanceSettings = f4; }
    fn traits() where paronym_core::wire::DistanceRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_DistanceSettings {
    fn shape<>(value: paronym_core::wire::DistanceSettings<>) { let paronym_core::wire::DistanceSettings { units: f0, ignore_case: f1, sub: f2, ins: f3, del: f4, ties: f5, } = value; let _: std::option::Option<paronym_core::Units> = f0;let _: bool = f1;let _: std::option::Option<i64> = f2;let _: std::option::Option<i64> = f3;let _: std::option::Option<i64> = f4;let _: std::option::Option<paronym_core::align::TieOrder> = f5; }
    fn call_costs<'own, >(a0: &'own paronym_core::wire::DistanceSettings) -> std::result::Result<paronym_core::distance::Costs, paronym_core::Error> { paronym_core::wire::DistanceSettings::costs(a0) }
    fn call_splitting<'own, >(a0: &'own paronym_core::wire::DistanceSettings) -> paronym_core::distance::Splitting { paronym_core::wire::DistanceSettings::splitting(a0) }
    fn traits() where paronym_core::wire::DistanceSettings: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::marker::Copy + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Edit {
    fn shape<>(value: paronym_core::wire::Edit<>) { let paronym_core::wire::Edit { operation: f0, start: f1, length: f2, a: f3, b: f4, } = value; let _: paronym_core::distance::Operation = f0;let _: [usize; 2] = f1;let _: usize = f2;let _: std::string::String = f3;let _: std::string::String = f4; }
    fn traits() where paronym_core::wire::Edit: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_EditSummary {
    fn shape<>(value: paronym_core::wire::EditSummary<>) { let paronym_core::wire::EditSummary { counts: f0, error_rate: f1, } = value; let _: paronym_core::distance::Counts = f0;let _: std::option::Option<f64> = f1; }
    fn traits() where paronym_core::wire::EditSummary: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::marker::Copy + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> + std::convert::From<paronym_core::distance::Counts> {}
}
mod wire_EgoEdge {
    fn shape<>(value: paronym_core::wire::EgoEdge<>) { let paronym_core::wire::EgoEdge { source: f0, target: f1, score: f2, similarity: f3, } = value; let _: usize = f0;let _: usize = f1;let _: i32 = f2;let _: f64 = f3; }
    fn traits() where paronym_core::wire::EgoEdge: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_EgoNode {
    fn shape<>(value: paronym_core::wire::EgoNode<>) { let paronym_core::wire::EgoNode { node: f0, word: f1, ipa: f2, segments: f3, frequency: f4, depth: f5, cluster: f6, } = value; let _: std::option::Option<u32> = f0;let _: std::string::String = f1;let _: std::string::String = f2;let _: std::vec::Vec<std::string::String> = f3;let _: f64 = f4;let _: usize = f5;let _: u32 = f6; }
    fn traits() where paronym_core::wire::EgoNode: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_EgoReply {
    fn shape<>(value: paronym_core::wire::EgoReply<>) { let paronym_core::wire::EgoReply { query: f0, nodes: f1, edges: f2, trimmed: f3, } = value; let _: paronym_core::wire::Query = f0;let _: std::vec::Vec<paronym_core::wire::EgoNode> = f1;let _: std::vec::Vec<paronym_core::wire::EgoEdge> = f2;let _: bool = f3; }
    fn traits() where paronym_core::wire::EgoReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Format {
    fn shape<>(value: paronym_core::wire::Format<>) { match value { paronym_core::wire::Format::Tsv { } => { } paronym_core::wire::Format::Csv { } => { } paronym_core::wire::Format::Gexf { } => { } paronym_core::wire::Format::Graphml { } => { } paronym_core::wire::Format::Bin { } => { } paronym_core::wire::Format::Npy { } => { } paronym_core::wire::Format::Psa { } => { } } }
    const ALL: & [paronym_core::wire::Format] = paronym_core::wire::Format::ALL;
    const NAMES: & [& str] = paronym_core::wire::Format::NAMES;
    fn call_name<>(a0: paronym_core::wire::Format) -> &'static str { paronym_core::wire::Format::name(a0) }
    fn call_is_dense<>(a0: paronym_core::wire::Format) -> bool { paronym_core::wire::Format::is_dense(a0) }
    fn traits() where paronym_core::wire::Format: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::fmt::Display + std::str::FromStr {}
}
mod wire_Health {
    fn shape<>(value: paronym_core::wire::Health<>) { let paronym_core::wire::Health { version: f0, backend: f1, device: f2, threads: f3, access: f4, upload_limit: f5, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: std::string::String = f2;let _: usize = f3;let _: paronym_core::wire::Access = f4;let _: u64 = f5; }
    fn traits() where paronym_core::wire::Health: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_HistogramReply {
    fn shape<>(value: paronym_core::wire::HistogramReply<>) { let paronym_core::wire::HistogramReply { pairs: f0, scores: f1, similarities: f2, backend: f3, } = value; let _: u64 = f0;let _: std::vec::Vec<paronym_core::wire::Tally> = f1;let _: std::vec::Vec<paronym_core::wire::Tally> = f2;let _: std::string::String = f3; }
    fn traits() where paronym_core::wire::HistogramReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_HistogramRequest {
    fn shape<>(value: paronym_core::wire::HistogramRequest<>) { let paronym_core::wire::HistogramRequest { corpus: f0, limit: f1, format: f2, scoring: f3, } = value; let _: std::string::String = f0;let _: std::option::Option<usize> = f1;let _: std::option::Option<paronym_core::wire::Format> = f2;let _: paronym_core::ScoringSettings = f3; }
    fn traits() where paronym_core::wire::HistogramRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Job {
    fn shape<>(value: paronym_core::wire::Job<>) { let paronym_core::wire::Job { id: f0, state: f1, progress: f2, seconds_left: f3, title: f4, request: f5, created: f6, seconds: f7, backend: f8, error: f9, files: f10, } = value; let _: std::string::String = f0;let _: paronym_core::wire::JobState = f1;let _: f64 = f2;let _: std::option::Option<f64> = f3;let _: std::string::String = f4;let _: serde_json::Value = f5;let _: u64 = f6;let _: std::option::Option<f64> = f7;let _: std::option::Option<std::string::String> = f8;let _: std::option::Option<std::string::String> = f9;let _: std::vec::Vec<paronym_core::wire::JobFile> = f10; }
    fn traits() where paronym_core::wire::Job: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_JobFile {
    fn shape<>(value: paronym_core::wire::JobFile<>) { let paronym_core::wire::JobFile { name: f0, bytes: f1, } = value; let _: std::string::String = f0;let _: u64 = f1; }
    fn traits() where paronym_core::wire::JobFile: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_JobList {
    fn shape<>(value: paronym_core::wire::JobList<>) { let paronym_core::wire::JobList { jobs: f0, } = value; let _: std::vec::Vec<paronym_core::wire::Job> = f0; }
    fn traits() where paronym_core::wire::JobList: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_JobRequest {
    fn shape<>(value: paronym_core::wire::JobRequest<>) { match value { paronym_core::wire::JobRequest::Pairs { 0: f0, } => { let _: paronym_core::wire::PairsRequest = f0; } paronym_core::wire::JobRequest::Measures { 0: f0, } => { let _: paronym_core::wire::MeasuresRequest = f0; } paronym_core::wire::JobRequest::Clusters { 0: f0, } => { let _: paronym_core::wire::ClustersRequest = f0; } paronym_core::wire::JobRequest::Histogram { 0: f0, } => { let _: paronym_core::wire::HistogramRequest = f0; } paronym_core::wire::JobRequest::Align { 0: f0, } => { let _: paronym_core::wire::AlignBatchRequest = f0; } paronym_core::wire::JobRequest::Texts { 0: f0, } => { let _: paronym_core::wire::TextsRequest = f0; } } }
    fn traits() where paronym_core::wire::JobRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_JobState {
    fn shape<>(value: paronym_core::wire::JobState<>) { match value { paronym_core::wire::JobState::Queued { } => { } paronym_core::wire::JobState::Running { } => { } paronym_core::wire::JobState::Done { } => { } paronym_core::wire::JobState::Failed { } => { } paronym_core::wire::JobState::Cancelled { } => { } } }
    const ALL: & [paronym_core::wire::JobState] = paronym_core::wire::JobState::ALL;
    const NAMES: & [& str] = paronym_core::wire::JobState::NAMES;
    fn call_name<>(a0: paronym_core::wire::JobState) -> &'static str { paronym_core::wire::JobState::name(a0) }
    fn call_is_finished<>(a0: paronym_core::wire::JobState) -> bool { paronym_core::wire::JobState::is_finished(a0) }
    fn traits() where paronym_core::wire::JobState: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::fmt::Display + std::str::FromStr {}
}
mod wire_MatrixView {
    fn shape<>(value: paronym_core::wire::MatrixView<>) { let paronym_core::wire::MatrixView { a: f0, b: f1, values: f2, steps: f3, } = value; let _: std::vec::Vec<std::string::String> = f0;let _: std::vec::Vec<std::string::String> = f1;let _: std::vec::Vec<std::vec::Vec<std::option::Option<i64>>> = f2;let _: std::vec::Vec<std::vec::Vec<std::vec::Vec<paronym_core::align::Step>>> = f3; }
    fn call_new<>(a0: & paronym_core::Comparison) -> paronym_core::wire::MatrixView { paronym_core::wire::MatrixView::new(a0) }
    fn traits() where paronym_core::wire::MatrixView: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_MeasuredHypothesis {
    fn shape<>(value: paronym_core::wire::MeasuredHypothesis<>) { let paronym_core::wire::MeasuredHypothesis { line: f0, reference: f1, hypothesis: f2, distance: f3, summary: f4, } = value; let _: usize = f0;let _: std::string::String = f1;let _: std::string::String = f2;let _: u64 = f3;let _: paronym_core::wire::EditSummary = f4; }
    fn traits() where paronym_core::wire::MeasuredHypothesis: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Measures {
    fn shape<>(value: paronym_core::wire::Measures<>) { let paronym_core::wire::Measures { ipa: f0, density: f1, substitutions: f2, additions: f3, deletions: f4, mean_frequency: f5, log_frequency_sum: f6, pld20: f7, clustering: f8, homophones: f9, neighbours: f10, frequency: f11, length: f12, } = value; let _: std::string::String = f0;let _: usize = f1;let _: usize = f2;let _: usize = f3;let _: usize = f4;let _: std::option::Option<f64> = f5;let _: f64 = f6;let _: std::option::Option<f64> = f7;let _: f64 = f8;let _: std::vec::Vec<std::string::String> = f9;let _: std::vec::Vec<std::string::String> = f10;let _: f64 = f11;let _: usize = f12; }
    fn traits() where paronym_core::wire::Measures: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_MeasuresReply {
    fn shape<>(value: paronym_core::wire::MeasuresReply<>) { let paronym_core::wire::MeasuresReply { rows: f0, } = value; let _: std::vec::Vec<paronym_core::wire::MeasuresRow> = f0; }
    fn traits() where paronym_core::wire::MeasuresReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_MeasuresRequest {
    fn shape<>(value: paronym_core::wire::MeasuresRequest<>) { let paronym_core::wire::MeasuresRequest { corpus: f0, words: f1, words_column: f2, exclude_variants: f3, min_density: f4, max_density: f5, limit: f6, format: f7, filter: f8, } = value; let _: std::option::Option<std::string::String> = f0;let _: std::option::Option<std::string::String> = f1;let _: std::option::Option<std::string::String> = f2;let _: bool = f3;let _: std::option::Option<usize> = f4;let _: std::option::Option<usize> = f5;let _: std::option::Option<usize> = f6;let _: std::option::Option<paronym_core::wire::Format> = f7;let _: paronym_core::wire::NodeFilter = f8; }
    fn traits() where paronym_core::wire::MeasuresRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_MeasuresRow {
    fn shape<>(value: paronym_core::wire::MeasuresRow<>) { let paronym_core::wire::MeasuresRow { word: f0, measures: f1, note: f2, } = value; let _: std::string::String = f0;let _: std::option::Option<paronym_core::wire::Measures> = f1;let _: std::string::String = f2; }
    const COLUMNS: [& str; 15] = paronym_core::wire::MeasuresRow::COLUMNS;
    fn call_cells<'own, >(a0: &'own paronym_core::wire::MeasuresRow) -> std::vec::Vec<std::string::String> { paronym_core::wire::MeasuresRow::cells(a0) }
    fn traits() where paronym_core::wire::MeasuresRow: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_MinimalPair {
    fn shape<>(value: paronym_core::wire::MinimalPair<>) { let paronym_core::wire::MinimalPair { node: f0, position: f1, contrast: f2, } = value; let _: paronym_core::wire::NodeView = f0;let _: usize = f1;let _: [std::string::String; 2] = f2; }
    fn traits() where paronym_core::wire::MinimalPair: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_MinimalPairsReply {
    fn shape<>(value: paronym_core::wire::MinimalPairsReply<>) { let paronym_core::wire::MinimalPairsReply { query: f0, pairs: f1, } = value; let _: paronym_core::wire::Query = f0;let _: std::vec::Vec<paronym_core::wire::MinimalPair> = f1; }
    fn traits() where paronym_core::wire::MinimalPairsReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Neighbour {
    fn shape<>(value: paronym_core::wire::Neighbour<>) { let paronym_core::wire::Neighbour { node: f0, score: f1, similarity: f2, } = value; let _: paronym_core::wire::NodeView = f0;let _: i32 = f1;let _: f64 = f2; }
    fn traits() where paronym_core::wire::Neighbour: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_NeighboursReply {
    fn shape<>(value: paronym_core::wire::NeighboursReply<>) { let paronym_core::wire::NeighboursReply { query: f0, neighbours: f1, backend: f2, cached: f3, } = value; let _: paronym_core::wire::Query = f0;let _: std::vec::Vec<paronym_core::wire::Neighbour> = f1;let _: std::string::String = f2;let _: bool = f3; }
    fn traits() where paronym_core::wire::NeighboursReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_NodeFilter {
    fn shape<>(value: paronym_core::wire::NodeFilter<>) { let paronym_core::wire::NodeFilter { min_frequency: f0, max_frequency: f1, min_length: f2, max_length: f3, pos: f4, hide_same_lemma: f5, } = value; let _: std::option::Option<f64> = f0;let _: std::option::Option<f64> = f1;let _: std::option::Option<usize> = f2;let _: std::option::Option<usize> = f3;let _: std::option::Option<std::string::String> = f4;let _: bool = f5; }
    const FIELDS: & [& str] = paronym_core::wire::NodeFilter::FIELDS;
    fn traits() where paronym_core::wire::NodeFilter: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::IntoParams + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_NodeView {
    fn shape<>(value: paronym_core::wire::NodeView<>) { let paronym_core::wire::NodeView { node: f0, words: f1, ipa: f2, segments: f3, frequency: f4, lemmas: f5, parts_of_speech: f6, } = value; let _: u32 = f0;let _: std::vec::Vec<std::string::String> = f1;let _: std::string::String = f2;let _: std::vec::Vec<std::string::String> = f3;let _: f64 = f4;let _: std::vec::Vec<std::string::String> = f5;let _: std::vec::Vec<std::string::String> = f6; }
    fn traits() where paronym_core::wire::NodeView: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Notation {
    fn shape<>(value: paronym_core::wire::Notation<>) { match value { paronym_core::wire::Notation::Ipa { } => { } paronym_core::wire::Notation::Lexique { } => { } paronym_core::wire::Notation::Arpabet { } => { } } }
    const ALL: & [paronym_core::wire::Notation] = paronym_core::wire::Notation::ALL;
    const NAMES: & [& str] = paronym_core::wire::Notation::NAMES;
    fn call_name<>(a0: paronym_core::wire::Notation) -> &'static str { paronym_core::wire::Notation::name(a0) }
    fn traits() where paronym_core::wire::Notation: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::default::Default + std::fmt::Display + std::str::FromStr {}
}
mod wire_Origin {
    fn shape<>(value: paronym_core::wire::Origin<>) { match value { paronym_core::wire::Origin::Embedded { } => { } paronym_core::wire::Origin::Served { } => { } paronym_core::wire::Origin::Uploaded { } => { } } }
    const ALL: & [paronym_core::wire::Origin] = paronym_core::wire::Origin::ALL;
    const NAMES: & [& str] = paronym_core::wire::Origin::NAMES;
    fn call_name<>(a0: paronym_core::wire::Origin) -> &'static str { paronym_core::wire::Origin::name(a0) }
    fn traits() where paronym_core::wire::Origin: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::hash::Hash + serde::Serialize + serde::Deserialize<'static> + utoipa::ToSchema + std::fmt::Display + std::str::FromStr {}
}
mod wire_PairsRequest {
    fn shape<>(value: paronym_core::wire::PairsRequest<>) { let paronym_core::wire::PairsRequest { corpus: f0, against: f1, limit: f2, dense: f3, width: f4, top: f5, min_similarity: f6, format: f7, scoring: f8, } = value; let _: std::string::String = f0;let _: std::option::Option<std::string::String> = f1;let _: std::option::Option<usize> = f2;let _: bool = f3;let _: std::option::Option<u8> = f4;let _: std::option::Option<usize> = f5;let _: std::option::Option<f64> = f6;let _: std::option::Option<paronym_core::wire::Format> = f7;let _: paronym_core::ScoringSettings = f8; }
    fn traits() where paronym_core::wire::PairsRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_PathReply {
    fn shape<>(value: paronym_core::wire::PathReply<>) { let paronym_core::wire::PathReply { chain: f0, min_similarity: f1, suggested_min_similarity: f2, warnings: f3, } = value; let _: std::vec::Vec<paronym_core::wire::ChainLink> = f0;let _: f64 = f1;let _: std::option::Option<f64> = f2;let _: std::vec::Vec<std::string::String> = f3; }
    fn traits() where paronym_core::wire::PathReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_PreviewRow {
    fn shape<>(value: paronym_core::wire::PreviewRow<>) { let paronym_core::wire::PreviewRow { line: f0, word: f1, transcription: f2, segments: f3, } = value; let _: usize = f0;let _: std::string::String = f1;let _: std::string::String = f2;let _: std::vec::Vec<std::string::String> = f3; }
    fn traits() where paronym_core::wire::PreviewRow: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Problem {
    fn shape<>(value: paronym_core::wire::Problem<>) { let paronym_core::wire::Problem { kind: f0, title: f1, status: f2, detail: f3, suggestions: f4, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: u16 = f2;let _: std::string::String = f3;let _: std::vec::Vec<std::string::String> = f4; }
    const UNKNOWN_WORD: & str = paronym_core::wire::Problem::UNKNOWN_WORD;
    fn traits() where paronym_core::wire::Problem: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Query {
    fn shape<>(value: paronym_core::wire::Query<>) { let paronym_core::wire::Query { word: f0, ipa: f1, segments: f2, node: f3, pronunciations: f4, warnings: f5, } = value; let _: std::option::Option<std::string::String> = f0;let _: std::string::String = f1;let _: std::vec::Vec<std::string::String> = f2;let _: std::option::Option<paronym_core::wire::NodeView> = f3;let _: std::vec::Vec<std::string::String> = f4;let _: std::vec::Vec<std::string::String> = f5; }
    fn traits() where paronym_core::wire::Query: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_ReadOptions {
    fn shape<>(value: paronym_core::wire::ReadOptions<>) { let paronym_core::wire::ReadOptions { word_column: f0, ipa_column: f1, frequency_column: f2, lemma_column: f3, pos_column: f4, header: f5, delimiter: f6, encoding: f7, sheet: f8, notation: f9, segmented: f10, multigraphs: f11, keep_stress: f12, keep_breaks: f13, first_pronunciation: f14, decimal: f15, } = value; let _: std::option::Option<std::string::String> = f0;let _: std::option::Option<std::string::String> = f1;let _: std::option::Option<std::string::String> = f2;let _: std::option::Option<std::string::String> = f3;let _: std::option::Option<std::string::String> = f4;let _: std::option::Option<bool> = f5;let _: std::option::Option<std::string::String> = f6;let _: std::option::Option<std::string::String> = f7;let _: std::option::Option<std::string::String> = f8;let _: std::option::Option<paronym_core::wire::Notation> = f9;let _: std::option::Option<bool> = f10;let _: std::option::Option<std::string::String> = f11;let _: bool = f12;let _: bool = f13;let _: bool = f14;let _: std::option::Option<char> = f15; }
    fn traits() where paronym_core::wire::ReadOptions: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Report {
    fn shape<>(value: paronym_core::wire::Report<>) { let paronym_core::wire::Report { format: f0, encoding: f1, delimiter: f2, header: f3, columns: f4, notation: f5, segmented: f6, rows: f7, nodes: f8, preview: f9, symbols: f10, suggested_multigraphs: f11, skipped: f12, skipped_count: f13, warnings: f14, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: std::option::Option<std::string::String> = f2;let _: bool = f3;let _: std::vec::Vec<paronym_core::wire::ColumnReport> = f4;let _: paronym_core::wire::Notation = f5;let _: bool = f6;let _: usize = f7;let _: usize = f8;let _: std::vec::Vec<paronym_core::wire::PreviewRow> = f9;let _: std::vec::Vec<paronym_core::wire::SymbolReport> = f10;let _: std::vec::Vec<std::string::String> = f11;let _: std::vec::Vec<paronym_core::wire::SkippedRow> = f12;let _: usize = f13;let _: std::vec::Vec<std::string::String> = f14; }
    fn traits() where paronym_core::wire::Report: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Rhyme {
    fn shape<>(value: paronym_core::wire::Rhyme<>) { let paronym_core::wire::Rhyme { node: f0, richness: f1, } = value; let _: paronym_core::wire::NodeView = f0;let _: usize = f1; }
    fn traits() where paronym_core::wire::Rhyme: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_RhymesReply {
    fn shape<>(value: paronym_core::wire::RhymesReply<>) { let paronym_core::wire::RhymesReply { query: f0, rhyme: f1, count: f2, rhymes: f3, } = value; let _: paronym_core::wire::Query = f0;let _: std::string::String = f1;let _: usize = f2;let _: std::vec::Vec<paronym_core::wire::Rhyme> = f3; }
    fn traits() where paronym_core::wire::RhymesReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_SkippedRow {
    fn shape<>(value: paronym_core::wire::SkippedRow<>) { let paronym_core::wire::SkippedRow { line: f0, reason: f1, } = value; let _: usize = f0;let _: std::string::String = f1; }
    fn traits() where paronym_core::wire::SkippedRow: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_SymbolReport {
    fn shape<>(value: paronym_core::wire::SymbolReport<>) { let paronym_core::wire::SymbolReport { symbol: f0, count: f1, rare: f2, unknown: f3, example: f4, } = value; let _: std::string::String = f0;let _: usize = f1;let _: bool = f2;let _: bool = f3;let _: std::string::String = f4; }
    fn traits() where paronym_core::wire::SymbolReport: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_Tally {
    fn shape<>(value: paronym_core::wire::Tally<>) { let paronym_core::wire::Tally { value: f0, pairs: f1, } = value; let _: f64 = f0;let _: u64 = f1; }
    fn traits() where paronym_core::wire::Tally: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_TextClustersReply {
    fn shape<>(value: paronym_core::wire::TextClustersReply<>) { let paronym_core::wire::TextClustersReply { pairs: f0, isolated: f1, clusters: f2, } = value; let _: usize = f0;let _: usize = f1;let _: std::vec::Vec<std::vec::Vec<paronym_core::wire::TextHeading>> = f2; }
    fn traits() where paronym_core::wire::TextClustersReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_TextComparison {
    fn shape<>(value: paronym_core::wire::TextComparison<>) { let paronym_core::wire::TextComparison { texts: f0, alignment: f1, cosines: f2, } = value; let _: [std::vec::Vec<std::string::String>; 2] = f0;let _: paronym_core::texts::TextAlignment = f1;let _: std::option::Option<std::vec::Vec<std::vec::Vec<f32>>> = f2; }
    fn traits() where paronym_core::wire::TextComparison: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_TextHeading {
    fn shape<>(value: paronym_core::wire::TextHeading<>) { let paronym_core::wire::TextHeading { id: f0, lines: f1, first_line: f2, } = value; let _: std::string::String = f0;let _: usize = f1;let _: std::string::String = f2; }
    fn traits() where paronym_core::wire::TextHeading: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_TextList {
    fn shape<>(value: paronym_core::wire::TextList<>) { let paronym_core::wire::TextList { count: f0, texts: f1, } = value; let _: usize = f0;let _: std::vec::Vec<paronym_core::wire::TextHeading> = f1; }
    fn traits() where paronym_core::wire::TextList: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_TextReadOptions {
    fn shape<>(value: paronym_core::wire::TextReadOptions<>) { let paronym_core::wire::TextReadOptions { id_column: f0, pos_column: f1, text_column: f2, delimiter: f3, encoding: f4, sheet: f5, } = value; let _: std::option::Option<std::string::String> = f0;let _: std::option::Option<std::string::String> = f1;let _: std::option::Option<std::string::String> = f2;let _: std::option::Option<std::string::String> = f3;let _: std::option::Option<std::string::String> = f4;let _: std::option::Option<std::string::String> = f5; }
    fn traits() where paronym_core::wire::TextReadOptions: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_TextVariant {
    fn shape<>(value: paronym_core::wire::TextVariant<>) { let paronym_core::wire::TextVariant { text: f0, scores: f1, } = value; let _: paronym_core::wire::TextHeading = f0;let _: paronym_core::texts::TextScores = f1; }
    fn traits() where paronym_core::wire::TextVariant: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_TextsRequest {
    fn shape<>(value: paronym_core::wire::TextsRequest<>) { let paronym_core::wire::TextsRequest { collection: f0, against: f1, top: f2, alignments: f3, both_directions: f4, clusters: f5, format: f6, method: f7, } = value; let _: std::string::String = f0;let _: std::option::Option<std::string::String> = f1;let _: std::option::Option<usize> = f2;let _: bool = f3;let _: bool = f4;let _: bool = f5;let _: std::option::Option<paronym_core::wire::Format> = f6;let _: paronym_core::texts::TextSettings = f7; }
    fn traits() where paronym_core::wire::TextsRequest: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::default::Default + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_UploadReply {
    fn shape<>(value: paronym_core::wire::UploadReply<>) { let paronym_core::wire::UploadReply { id: f0, name: f1, report: f2, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: paronym_core::wire::Report = f2; }
    fn traits() where paronym_core::wire::UploadReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_VariantsReply {
    fn shape<>(value: paronym_core::wire::VariantsReply<>) { let paronym_core::wire::VariantsReply { text: f0, variants: f1, } = value; let _: paronym_core::wire::TextHeading = f0;let _: std::vec::Vec<paronym_core::wire::TextVariant> = f1; }
    fn traits() where paronym_core::wire::VariantsReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_WordEntry {
    fn shape<>(value: paronym_core::wire::WordEntry<>) { let paronym_core::wire::WordEntry { word: f0, pronunciations: f1, } = value; let _: std::string::String = f0;let _: std::vec::Vec<paronym_core::wire::NodeView> = f1; }
    fn traits() where paronym_core::wire::WordEntry: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod wire_WordsReply {
    fn shape<>(value: paronym_core::wire::WordsReply<>) { let paronym_core::wire::WordsReply { corpus: f0, q: f1, exact: f2, words: f3, suggestions: f4, } = value; let _: std::string::String = f0;let _: std::string::String = f1;let _: std::option::Option<paronym_core::wire::WordEntry> = f2;let _: std::vec::Vec<paronym_core::wire::WordEntry> = f3;let _: std::vec::Vec<std::string::String> = f4; }
    fn traits() where paronym_core::wire::WordsReply: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + utoipa::ToSchema + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + serde::Serialize + serde::Deserialize<'static> {}
}
mod xsampa_codes {
    fn call<>() -> std::vec::Vec<(&'static str,&'static str,)> { paronym_core::xsampa::codes() }
}
mod xsampa_to_ipa {
    fn call<>(a0: & str) -> std::result::Result<std::string::String, paronym_core::Error> { paronym_core::xsampa::to_ipa(a0) }
}
mod xsampa_to_transcription {
    fn call<>(a0: & str) -> std::result::Result<std::string::String, paronym_core::Error> { paronym_core::xsampa::to_transcription(a0) }
}
