//! Written by `scripts/name_public_items.py`.

mod Backend {
    fn shape<>(value: paronym_kernels::Backend<>) { match value { paronym_kernels::Backend::Auto { } => { } paronym_kernels::Backend::Cpu { } => { } paronym_kernels::Backend::Cuda { } => { } paronym_kernels::Backend::Reference { } => { } _ => {} } }
    fn traits() where paronym_kernels::Backend: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq {}
}
mod Edge {
    fn shape<>(value: paronym_kernels::Edge<>) { let paronym_kernels::Edge { source: f0, target: f1, score: f2, } = value; let _: u32 = f0;let _: u32 = f1;let _: i32 = f2; }
    fn traits() where paronym_kernels::Edge: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::default::Default + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord {}
}
mod Engine {
    fn shape<>(value: paronym_kernels::Engine<>) { let paronym_kernels::Engine { .. } = value; }
    fn call_distance<'own, >(a0: &'own paronym_kernels::Engine, a1: & [u32], a2: & [u32], a3: paronym_core::distance::Costs, a4: & paronym_kernels::Monitor) -> std::result::Result<u64, paronym_kernels::Error> { paronym_kernels::Engine::distance(a0, a1, a2, a3, a4) }
    fn call_edit_path<'own, >(a0: &'own paronym_kernels::Engine, a1: & [u32], a2: & [u32], a3: paronym_core::distance::Costs, a4: & paronym_kernels::Monitor) -> std::result::Result<paronym_core::align::Path, paronym_kernels::Error> { paronym_kernels::Engine::edit_path(a0, a1, a2, a3, a4) }
    fn call_distance_tiled<'own, >(a0: &'own paronym_kernels::Engine, a1: & [u32], a2: & [u32], a3: paronym_core::distance::Costs, a4: paronym_kernels::distance::Tiling, a5: & paronym_kernels::Monitor) -> std::result::Result<u64, paronym_kernels::Error> { paronym_kernels::Engine::distance_tiled(a0, a1, a2, a3, a4, a5) }
    fn call_edit_path_tiled<'own, >(a0: &'own paronym_kernels::Engine, a1: & [u32], a2: & [u32], a3: paronym_core::distance::Costs, a4: paronym_kernels::distance::Tiling, a5: & paronym_kernels::Monitor) -> std::result::Result<paronym_core::align::Path, paronym_kernels::Error> { paronym_kernels::Engine::edit_path_tiled(a0, a1, a2, a3, a4, a5) }
    fn call_new<>(a0: paronym_kernels::Backend, a1: & paronym_kernels::EngineOptions) -> std::result::Result<paronym_kernels::Engine, paronym_kernels::Error> { paronym_kernels::Engine::new(a0, a1) }
    fn call_backend<'own, >(a0: &'own paronym_kernels::Engine) -> &'static str { paronym_kernels::Engine::backend(a0) }
    fn call_device<'own, >(a0: &'own paronym_kernels::Engine) -> std::string::String { paronym_kernels::Engine::device(a0) }
    fn call_cuda_problem<'own, >(a0: &'own paronym_kernels::Engine) -> std::option::Option<std::string::String> { paronym_kernels::Engine::cuda_problem(a0) }
    fn call_describe<'own, >(a0: &'own paronym_kernels::Engine, a1: & paronym_kernels::Pairs<'_>) -> std::string::String { paronym_kernels::Engine::describe(a0, a1) }
    fn call_threads<'own, >(a0: &'own paronym_kernels::Engine) -> usize { paronym_kernels::Engine::threads(a0) }
    fn call_install<'own, T: std::marker::Send>(a0: &'own paronym_kernels::Engine, a1: impl std::ops::FnOnce() -> T + std::marker::Send) -> T { paronym_kernels::Engine::install(a0, a1) }
    fn call_dense<'own, >(a0: &'own paronym_kernels::Engine, a1: & paronym_kernels::Pairs<'_>, a2: paronym_kernels::Width, a3: std::ops::Range<usize>, a4: & paronym_kernels::Monitor, a5: impl std::ops::FnMut(std::ops::Range<usize>, & [u8]) -> std::io::Result<()>) -> std::result::Result<(), paronym_kernels::Error> { paronym_kernels::Engine::dense(a0, a1, a2, a3, a4, a5) }
    fn call_edges<'own, >(a0: &'own paronym_kernels::Engine, a1: & paronym_kernels::Pairs<'_>, a2: paronym_kernels::Selection, a3: std::ops::Range<usize>, a4: & paronym_kernels::Monitor, a5: impl std::ops::FnMut(std::ops::Range<usize>, & [paronym_kernels::Edge]) -> std::io::Result<()>) -> std::result::Result<(), paronym_kernels::Error> { paronym_kernels::Engine::edges(a0, a1, a2, a3, a4, a5) }
    fn call_collect<'own, >(a0: &'own paronym_kernels::Engine, a1: & paronym_kernels::Pairs<'_>, a2: paronym_kernels::Selection, a3: & paronym_kernels::Monitor) -> std::result::Result<std::vec::Vec<paronym_kernels::Edge>, paronym_kernels::Error> { paronym_kernels::Engine::collect(a0, a1, a2, a3) }
    fn call_variants<'own, >(a0: &'own paronym_kernels::Engine, a1: & paronym_kernels::texts::TextPairs<'_>, a2: std::ops::Range<usize>, a3: & paronym_kernels::Monitor, a4: impl std::ops::FnMut(std::ops::Range<usize>, & [paronym_kernels::texts::Variant]) -> std::io::Result<()>) -> std::result::Result<(), paronym_kernels::Error> { paronym_kernels::Engine::variants(a0, a1, a2, a3, a4) }
    fn call_collect_variants<'own, >(a0: &'own paronym_kernels::Engine, a1: & paronym_kernels::texts::TextPairs<'_>, a2: & paronym_kernels::Monitor) -> std::result::Result<std::vec::Vec<paronym_kernels::texts::Variant>, paronym_kernels::Error> { paronym_kernels::Engine::collect_variants(a0, a1, a2) }
    fn traits() where paronym_kernels::Engine: std::marker::Send + std::marker::Sync + std::marker::Unpin {}
}
mod EngineOptions {
    fn shape<>(value: paronym_kernels::EngineOptions<>) { let paronym_kernels::EngineOptions { threads: f0, on_thread_start: f1, instructions: f2, least_lane: f3, stripe_bytes: f4, device: f5, on_fallback: f6, .. } = value; let _: usize = f0;let _: fn() = f1;let _: paronym_kernels::InstructionSet = f2;let _: paronym_kernels::Width = f3;let _: usize = f4;let _: usize = f5;let _: fn(& str) = f6; }
    fn traits() where paronym_kernels::EngineOptions: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default {}
}
mod Error {
    fn shape<>(value: paronym_kernels::Error<>) { match value { paronym_kernels::Error::Cancelled { } => { } paronym_kernels::Error::Input { 0: f0, } => { let _: std::string::String = f0; } paronym_kernels::Error::Backend { 0: f0, } => { let _: std::string::String = f0; } paronym_kernels::Error::Sink { 0: f0, } => { let _: std::io::Error = f0; } _ => {} } }
    fn traits() where paronym_kernels::Error: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::fmt::Debug + std::error::Error + std::fmt::Display + std::convert::From<std::io::Error> {}
}
mod InstructionSet {
    fn shape<>(value: paronym_kernels::InstructionSet<>) { let paronym_kernels::InstructionSet { .. } = value; }
    fn call_available<>() -> std::vec::Vec<paronym_kernels::InstructionSet> { paronym_kernels::InstructionSet::available() }
    fn call_best<>() -> paronym_kernels::InstructionSet { paronym_kernels::InstructionSet::best() }
    fn call_name<>(a0: paronym_kernels::InstructionSet) -> &'static str { paronym_kernels::InstructionSet::name(a0) }
    fn traits() where paronym_kernels::InstructionSet: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod Monitor {
    fn shape<>(value: paronym_kernels::Monitor<>) { let paronym_kernels::Monitor { .. } = value; }
    fn call_begin<'own, >(a0: &'own paronym_kernels::Monitor, a1: u64, a2: u64) { paronym_kernels::Monitor::begin(a0, a1, a2) }
    fn call_advance<'own, >(a0: &'own paronym_kernels::Monitor, a1: u64) { paronym_kernels::Monitor::advance(a0, a1) }
    fn call_fraction<'own, >(a0: &'own paronym_kernels::Monitor) -> f64 { paronym_kernels::Monitor::fraction(a0) }
    fn call_seconds_left<'own, >(a0: &'own paronym_kernels::Monitor, a1: std::time::Duration) -> std::option::Option<f64> { paronym_kernels::Monitor::seconds_left(a0, a1) }
    fn call_cancel<'own, >(a0: &'own paronym_kernels::Monitor) { paronym_kernels::Monitor::cancel(a0) }
    fn call_is_cancelled<'own, >(a0: &'own paronym_kernels::Monitor) -> bool { paronym_kernels::Monitor::is_cancelled(a0) }
    fn call_check<'own, >(a0: &'own paronym_kernels::Monitor) -> std::result::Result<(), paronym_kernels::Error> { paronym_kernels::Monitor::check(a0) }
    fn traits() where paronym_kernels::Monitor: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug + std::default::Default {}
}
mod Output {
    fn shape<>(value: paronym_kernels::Output<>) { match value { paronym_kernels::Output::Dense { 0: f0, } => { let _: paronym_kernels::Width = f0; } paronym_kernels::Output::Edges { 0: f0, } => { let _: paronym_kernels::Selection = f0; } } }
    fn traits() where paronym_kernels::Output: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod Pairs {
    fn shape<'a>(value: paronym_kernels::Pairs<'a>) { let paronym_kernels::Pairs { .. } = value; }
    fn call_within<'a>(a0: &'a paronym_kernels::Sequences, a1: &'a paronym_core::Model) -> std::result::Result<paronym_kernels::Pairs<'a>, paronym_kernels::Error> { paronym_kernels::Pairs::within(a0, a1) }
    fn call_against<'a>(a0: &'a paronym_kernels::Sequences, a1: &'a paronym_kernels::Sequences, a2: &'a paronym_core::Model) -> std::result::Result<paronym_kernels::Pairs<'a>, paronym_kernels::Error> { paronym_kernels::Pairs::against(a0, a1, a2) }
    fn call_by_score<'a>(a0: paronym_kernels::Pairs<'a>) -> paronym_kernels::Pairs<'a> { paronym_kernels::Pairs::by_score(a0) }
    fn call_by_score_ignoring_ties<'a>(a0: paronym_kernels::Pairs<'a>) -> paronym_kernels::Pairs<'a> { paronym_kernels::Pairs::by_score_ignoring_ties(a0) }
    fn call_admitting<'a>(a0: paronym_kernels::Pairs<'a>, a1: &'a [bool]) -> paronym_kernels::Pairs<'a> { paronym_kernels::Pairs::admitting(a0, a1) }
    fn call_sources<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>) -> &'a paronym_kernels::Sequences { paronym_kernels::Pairs::sources(a0) }
    fn call_targets<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>) -> &'a paronym_kernels::Sequences { paronym_kernels::Pairs::targets(a0) }
    fn call_self_scores<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>) -> [&'own [i64]; 2] { paronym_kernels::Pairs::self_scores(a0) }
    fn call_similarity<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>, a1: paronym_kernels::Edge) -> paronym_core::Similarity { paronym_kernels::Pairs::similarity(a0, a1) }
    fn call_columns<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>, a1: paronym_kernels::Output, a2: usize) -> std::ops::Range<usize> { paronym_kernels::Pairs::columns(a0, a1, a2) }
    fn call_count<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>, a1: paronym_kernels::Output, a2: std::ops::Range<usize>) -> u64 { paronym_kernels::Pairs::count(a0, a1, a2) }
    fn call_shard<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>, a1: paronym_kernels::Output, a2: usize, a3: usize) -> std::ops::Range<usize> { paronym_kernels::Pairs::shard(a0, a1, a2, a3) }
    fn call_score_range<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>) -> [i64; 2] { paronym_kernels::Pairs::score_range(a0) }
    fn call_least_width<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>) -> paronym_kernels::Width { paronym_kernels::Pairs::least_width(a0) }
    fn call_check<'own, 'a>(a0: &'own paronym_kernels::Pairs<'a>, a1: paronym_kernels::Output) -> std::result::Result<(), paronym_kernels::Error> { paronym_kernels::Pairs::check(a0, a1) }
    fn traits() where paronym_kernels::Pairs<'static>: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod Selection {
    fn shape<>(value: paronym_kernels::Selection<>) { match value { paronym_kernels::Selection::AtLeast { 0: f0, } => { let _: paronym_core::Similarity = f0; } paronym_kernels::Selection::Top { 0: f0, } => { let _: usize = f0; } } }
    fn traits() where paronym_kernels::Selection: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod Sequences {
    fn shape<>(value: paronym_kernels::Sequences<>) { let paronym_kernels::Sequences { .. } = value; }
    fn call_new<>(a0: impl std::iter::IntoIterator<Item = impl std::convert::AsRef<[paronym_core::Symbol]>>) -> std::result::Result<paronym_kernels::Sequences, paronym_kernels::Error> { paronym_kernels::Sequences::new(a0) }
    fn call_from_symbols<>(a0: impl std::iter::IntoIterator<Item = impl std::iter::Iterator<Item = paronym_core::Symbol>>) -> std::result::Result<paronym_kernels::Sequences, paronym_kernels::Error> { paronym_kernels::Sequences::from_symbols(a0) }
    fn call_len<'own, >(a0: &'own paronym_kernels::Sequences) -> usize { paronym_kernels::Sequences::len(a0) }
    fn call_is_empty<'own, >(a0: &'own paronym_kernels::Sequences) -> bool { paronym_kernels::Sequences::is_empty(a0) }
    fn call_get<'own, >(a0: &'own paronym_kernels::Sequences, a1: usize) -> &'own [paronym_core::Symbol] { paronym_kernels::Sequences::get(a0, a1) }
    fn call_iter<'own, >(a0: &'own paronym_kernels::Sequences) -> impl std::iter::ExactSizeIterator<Item = &'own [paronym_core::Symbol]> + std::clone::Clone { paronym_kernels::Sequences::iter(a0) }
    fn call_find<'own, >(a0: &'own paronym_kernels::Sequences, a1: & [paronym_core::Symbol]) -> std::option::Option<usize> { paronym_kernels::Sequences::find(a0, a1) }
    fn call_longest<'own, >(a0: &'own paronym_kernels::Sequences) -> usize { paronym_kernels::Sequences::longest(a0) }
    fn call_symbol_count<'own, >(a0: &'own paronym_kernels::Sequences) -> usize { paronym_kernels::Sequences::symbol_count(a0) }
    fn traits() where paronym_kernels::Sequences: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::fmt::Debug {}
}
mod Width {
    fn shape<>(value: paronym_kernels::Width<>) { match value { paronym_kernels::Width::Bits8 { } => { } paronym_kernels::Width::Bits16 { } => { } paronym_kernels::Width::Bits32 { } => { } } }
    const ALL: [paronym_kernels::Width; 3] = paronym_kernels::Width::ALL;
    fn call_bytes<>(a0: paronym_kernels::Width) -> usize { paronym_kernels::Width::bytes(a0) }
    fn call_bits<>(a0: paronym_kernels::Width) -> usize { paronym_kernels::Width::bits(a0) }
    fn call_read<>(a0: paronym_kernels::Width, a1: & [u8]) -> i32 { paronym_kernels::Width::read(a0, a1) }
    fn traits() where paronym_kernels::Width: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::cmp::PartialOrd + std::cmp::Ord {}
}
mod cuda_CardInfo {
    fn shape<>(value: paronym_kernels::cuda::CardInfo<>) { let paronym_kernels::cuda::CardInfo { index: f0, name: f1, architecture: f2, memory_bytes: f3, multiprocessors: f4, .. } = value; let _: usize = f0;let _: std::string::String = f1;let _: u32 = f2;let _: usize = f3;let _: u32 = f4; }
    fn traits() where paronym_kernels::cuda::CardInfo: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq {}
}
mod cuda_CompiledFile {
    fn shape<>(value: paronym_kernels::cuda::CompiledFile<>) { let paronym_kernels::cuda::CompiledFile { file: f0, architecture: f1, kernels: f2, ptx: f3, .. } = value; let _: &'static str = f0;let _: u32 = f1;let _: std::vec::Vec<std::string::String> = f2;let _: std::string::String = f3; }
    fn traits() where paronym_kernels::cuda::CompiledFile: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod cuda_Diagnosis {
    fn shape<>(value: paronym_kernels::cuda::Diagnosis<>) { let paronym_kernels::cuda::Diagnosis { driver_version: f0, nvrtc_version: f1, cards: f2, self_check: f3, problem: f4, .. } = value; let _: std::option::Option<std::string::String> = f0;let _: std::option::Option<std::string::String> = f1;let _: std::vec::Vec<paronym_kernels::cuda::CardInfo> = f2;let _: std::option::Option<bool> = f3;let _: std::option::Option<std::string::String> = f4; }
    fn traits() where paronym_kernels::cuda::Diagnosis: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::default::Default {}
}
mod cuda_compile_kernels {
    fn call<>() -> std::result::Result<std::vec::Vec<paronym_kernels::cuda::CompiledFile>, paronym_kernels::Error> { paronym_kernels::cuda::compile_kernels() }
}
mod cuda_diagnose {
    fn call<>(a0: usize) -> paronym_kernels::cuda::Diagnosis { paronym_kernels::cuda::diagnose(a0) }
}
mod distance_Tiling {
    fn shape<>(value: paronym_kernels::distance::Tiling<>) { let paronym_kernels::distance::Tiling { block_threads: f0, least_cells: f1, .. } = value; let _: u32 = f0;let _: u64 = f1; }
    fn traits() where paronym_kernels::distance::Tiling: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::marker::Copy + std::fmt::Debug + std::cmp::PartialEq + std::cmp::Eq + std::default::Default {}
}
mod texts_TextPairs {
    fn shape<'a>(value: paronym_kernels::texts::TextPairs<'a>) { let paronym_kernels::texts::TextPairs { .. } = value; }
    fn call_within<'a>(a0: &'a paronym_core::texts::Collection, a1: &'a paronym_core::texts::Method) -> paronym_kernels::texts::TextPairs<'a> { paronym_kernels::texts::TextPairs::within(a0, a1) }
    fn call_against<'a>(a0: &'a paronym_core::texts::Collection, a1: usize, a2: &'a paronym_core::texts::Method) -> std::result::Result<paronym_kernels::texts::TextPairs<'a>, paronym_kernels::Error> { paronym_kernels::texts::TextPairs::against(a0, a1, a2) }
    fn call_top<'a>(a0: paronym_kernels::texts::TextPairs<'a>, a1: usize) -> paronym_kernels::texts::TextPairs<'a> { paronym_kernels::texts::TextPairs::top(a0, a1) }
    fn call_with_lines<'a>(a0: paronym_kernels::texts::TextPairs<'a>) -> paronym_kernels::texts::TextPairs<'a> { paronym_kernels::texts::TextPairs::with_lines(a0) }
    fn call_sources<'own, 'a>(a0: &'own paronym_kernels::texts::TextPairs<'a>) -> std::ops::Range<usize> { paronym_kernels::texts::TextPairs::sources(a0) }
    fn call_count<'own, 'a>(a0: &'own paronym_kernels::texts::TextPairs<'a>, a1: std::ops::Range<usize>) -> u64 { paronym_kernels::texts::TextPairs::count(a0, a1) }
    fn call_shard<'own, 'a>(a0: &'own paronym_kernels::texts::TextPairs<'a>, a1: usize, a2: usize) -> std::ops::Range<usize> { paronym_kernels::texts::TextPairs::shard(a0, a1, a2) }
    fn traits() where paronym_kernels::texts::TextPairs<'static>: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug {}
}
mod texts_Variant {
    fn shape<>(value: paronym_kernels::texts::Variant<>) { let paronym_kernels::texts::Variant { source: f0, target: f1, scores: f2, lines: f3, } = value; let _: usize = f0;let _: usize = f1;let _: paronym_core::texts::TextScores = f2;let _: std::vec::Vec<paronym_core::texts::LinePair> = f3; }
    fn traits() where paronym_kernels::texts::Variant: std::marker::Send + std::marker::Sync + std::marker::Unpin + std::panic::UnwindSafe + std::panic::RefUnwindSafe + std::clone::Clone + std::fmt::Debug + std::cmp::PartialEq {}
}
