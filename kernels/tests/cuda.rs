//! The real host code and the real kernels, run through the stand-in driver.

mod cuda_suite;
mod standin;
mod suite;

use cuda_suite::{at_least, cpu, edges, numerals};
use paronym_core::align::Mode;
use paronym_kernels::{
    Backend, Engine, Error, Monitor, Output, Pairs, Selection, Sequences, Width, cuda,
};
use standin::Card;
use std::{
    panic::{AssertUnwindSafe, catch_unwind},
    sync::Mutex,
};
use suite::{Case, simple};

/// `Backend::Cuda` never falls back, so whatever these return came from the kernels.
fn engine(bytes: usize, architecture: i32, stripe_bytes: usize) -> (String, Engine) {
    let mut options = Card::with_architecture(bytes, architecture).options();
    options.stripe_bytes = stripe_bytes;
    (
        format!("sm_{architecture} with {bytes} bytes"),
        Engine::new(Backend::Cuda, &options).expect("engine"),
    )
}

fn engines(bytes: usize) -> [(String, Engine); 2] {
    [engine(bytes, 61, 1 << 20), engine(bytes, 90, 6000)]
}

fn outputs() -> [Output; 3] {
    [Output::Dense(Width::Bits8), Output::Edges(at_least(30.0)), Output::Edges(Selection::Top(4))]
}

/// Every score or edge, as text.
fn stream(
    engine: &Engine,
    pairs: &Pairs,
    output: Output,
    monitor: &Monitor,
) -> Result<Vec<String>, Error> {
    let rows = 0..pairs.sources().len();
    let mut all = Vec::new();
    match output {
        Output::Dense(width) => engine.dense(pairs, width, rows, monitor, |_, bytes| {
            all.extend(bytes.iter().map(u8::to_string));
            Ok(())
        }),
        Output::Edges(selection) => engine.edges(pairs, selection, rows, monitor, |_, edges| {
            all.extend(edges.iter().map(|edge| format!("{edge:?}")));
            Ok(())
        }),
    }
    .map(|()| all)
}

#[test]
fn the_kernels_equal_the_reference() {
    suite::check_random(&engines(600_000), 200);
}

#[test]
fn the_limits_hold() {
    suite::check_limits(&[engine(100 << 20, 90, 1 << 20)]);
    // The last is newer than the stand-in's NVRTC, and is given PTX.
    cuda_suite::check_boundaries(
        &[61, 90, 120].map(|architecture| engine(1 << 20, architecture, 1 << 20)),
    );
}

#[test]
fn a_tiny_card_works_in_many_tiles() {
    let card = Card::new(96 << 10);
    let engines = [("tiny".to_owned(), card.engine(Backend::Cuda))];
    let before = card.calls("cuLaunchKernel");

    let case =
        Case { sources: numerals(600), targets: None, model: simple(), threshold: 30.0, k: 3 };
    suite::check(&engines, &case);
    // One row is more than a tile here.
    suite::check(
        &engines,
        &Case { sources: numerals(3), targets: Some(numerals(2600)), threshold: -100.0, ..case },
    );
    assert!(card.calls("cuLaunchKernel") - before > 200);
}

#[test]
fn a_tile_with_too_many_edges_is_done_again_in_halves() {
    // The first rows find nothing, so the tiles have grown by the time that every pair passes.
    let sources =
        (0..400).map(|number| vec![if number < 200 { 1 + number % 9 } else { 0 }]).collect();
    let case =
        Case { sources, targets: Some(vec![vec![0]; 300]), model: simple(), threshold: 50.0, k: 3 };
    suite::check(&[engine(64 << 10, 86, 1 << 20)], &case);
}

#[test]
fn the_largest_corpus_fits_a_small_card_and_pairs_pass_32_bits() {
    cuda_suite::check_far_rows(&Card::new(64 << 20).engine(Backend::Cuda));
}

#[test]
fn few_pairs_leave_the_card() {
    let card = Card::new(1 << 20);
    let model = simple();
    let engine = card.engine(Backend::Cuda);
    for (words, selection) in
        [(numerals(1500), at_least(70.0)), (vec![vec![0]; 1500], Selection::Top(2))]
    {
        let words = Sequences::new(words).unwrap();
        let before = card.calls("bytes to host");
        engine
            .collect(&Pairs::within(&words, &model).unwrap(), selection, &Monitor::default())
            .unwrap();
        assert!(
            (1..1500 * 1500 / 2).contains(&(card.calls("bytes to host") - before)),
            "{selection:?}"
        );
    }
}

#[test]
fn auto_loses_nothing_whenever_the_card_fails() {
    static REASONS: Mutex<Vec<String>> = Mutex::new(Vec::new());
    let words = Sequences::new(numerals(160)).unwrap();
    let model = simple();
    let pairs = Pairs::within(&words, &model).unwrap();
    let calls =
        ["cuMemAlloc_v2", "cuMemHostAlloc", "cuLaunchKernel", "kernel", "cuMemcpyDtoHAsync_v2"];

    for output in outputs() {
        let expected = stream(&cpu(), &pairs, output, &Monitor::default()).unwrap();
        for call in calls {
            // Fail later and later, until the run ends before the fault.
            for after in (0..).map(|step| (1 << step) - 1) {
                let card = Card::new(24 << 10);
                let mut options = card.options();
                options.stripe_bytes = 5000;
                options.on_fallback = |reason| REASONS.lock().unwrap().push(reason.into());
                let engine = Engine::new(Backend::Auto, &options).unwrap();
                assert_eq!(engine.describe(&pairs), "cuda (Stand-in)");
                card.fail(call, after);

                // The total is doubled, so that progress counted twice would show.
                let monitor = Monitor::default();
                monitor.begin(0, 2 * pairs.count(output, 0..words.len()));
                assert!(
                    stream(&engine, &pairs, output, &monitor).unwrap() == expected,
                    "{call} {after}"
                );
                assert_eq!(monitor.fraction(), 0.5, "{output:?} {call} {after}");

                let problem = engine.cuda_problem();
                assert_eq!(std::mem::take(&mut *REASONS.lock().unwrap()), problem.as_slice());
                let Some(problem) = problem else {
                    assert!(after > 0, "{call} was never made");
                    break;
                };
                let reason =
                    if call.contains("Alloc") { "out of memory" } else { "launch failure" };
                assert!(problem.contains(reason));
                assert!(engine.unusable_card().is_some());
                assert_eq!(
                    (engine.backend(), engine.describe(&pairs)),
                    ("cpu", cpu().describe(&pairs))
                );
                drop(engine);
                assert_eq!(card.held(), 0, "{call} {after}");
            }
        }
    }
}

#[test]
fn cuda_fails_where_auto_would_fall_back() {
    let card = Card::new(24 << 10);
    let model = simple();
    let engine = card.engine(Backend::Cuda);
    let words = Sequences::new(numerals(160)).unwrap();
    card.fail("cuLaunchKernel", 2);
    for output in outputs() {
        let error =
            stream(&engine, &Pairs::within(&words, &model).unwrap(), output, &Monitor::default());
        assert!(error.unwrap_err().to_string().starts_with("Stand-in: cuLaunchKernel failed"));
    }
}

/// Checks that `Backend::Cuda`, `Backend::Auto` and the diagnosis all refuse the card for this
/// reason.
fn assert_refused(card: &Card, reason: &str) {
    let error = Engine::new(Backend::Cuda, &card.options()).err().expect(reason).to_string();
    assert!(error.contains(reason), "{error}");

    let auto = card.engine(Backend::Auto);
    assert_eq!((auto.backend(), card.held()), ("cpu", 0));
    assert!(auto.cuda_problem().is_some_and(|problem| problem.contains(reason)));
    assert!(auto.unusable_card().is_some_and(|problem| problem.cause.contains(reason)));

    let diagnosis = cuda::diagnose(card.options().device);
    assert!(
        diagnosis.self_check != Some(true)
            && diagnosis.problem.is_some_and(|text| text.contains(reason))
    );
}

#[test]
fn a_card_that_cannot_serve_is_refused_with_the_reason() {
    assert_refused(&Card::with_architecture(1 << 20, 35), "as old as sm_35");
    assert_refused(&Card::new(1000), "out of memory");
    for call in ["cuModuleLoadData", "cuStreamCreate", "cuFuncSetAttribute", "cuMemGetInfo_v2"] {
        let card = Card::new(1 << 20);
        card.fail(call, 0);
        assert_refused(&card, call);
    }

    let mut options = Card::new(1 << 20).options();
    options.device = usize::MAX;
    assert!(
        Engine::new(Backend::Cuda, &options)
            .is_err_and(|error| error.to_string().contains("--device"))
    );
}

#[test]
fn a_broken_kernel_fails_the_self_check() {
    for (from, to, reason) in [
        ("diagonal = row[j];", "diagonal = left;", "self-check failed"),
        ("__syncthreads();", "", "self-check failed"),
        (" || place >= tile.places", "", "illegal memory access"),
    ] {
        let card = Card::new(1 << 20);
        card.mutate(from, to);
        assert_refused(&card, reason);
    }
}

#[test]
fn a_broken_kernel_that_passes_the_self_check_fails_these_tests() {
    let card = Card::new(1 << 20);
    card.mutate(
        "static_cast<short*>(tile.output)[at] = score",
        "static_cast<short*>(tile.output)[at] = score & 255",
    );
    let engines = [("broken".to_owned(), card.engine(Backend::Cuda))];
    assert!(catch_unwind(AssertUnwindSafe(|| cuda_suite::check_boundaries(&engines))).is_err());
}

#[test]
fn the_diagnosis_describes_a_sound_card() {
    let device = Card::with_architecture(1 << 20, 75).options().device;
    let diagnosis = cuda::diagnose(device);
    assert_eq!((diagnosis.self_check, diagnosis.problem), (Some(true), None));
    assert_eq!(
        [diagnosis.driver_version.unwrap(), diagnosis.nvrtc_version.unwrap()],
        ["12.0", "12.0"]
    );
    assert_eq!(
        (diagnosis.cards[device].architecture, diagnosis.cards[device].memory_bytes),
        (75, 1 << 20)
    );
}

#[test]
fn cancelling_stops_the_run_and_keeps_the_card() {
    let card = Card::new(64 << 10);
    let model = simple();
    let engine = card.engine(Backend::Auto);
    let words = Sequences::new(numerals(300)).unwrap();
    let pairs = Pairs::within(&words, &model).unwrap();
    let before = card.calls("cuLaunchKernel");

    let monitor = Monitor::default();
    monitor.cancel();
    for output in outputs() {
        assert!(matches!(stream(&engine, &pairs, output, &monitor), Err(Error::Cancelled)));
    }
    assert_eq!((engine.backend(), card.calls("cuLaunchKernel")), ("cuda", before));
}

#[test]
fn threads_share_an_engine() {
    let words = Sequences::new(numerals(300)).unwrap();
    let model = simple();
    let pairs = Pairs::within(&words, &model).unwrap();
    let engine = Card::new(256 << 10).engine(Backend::Cuda);

    std::thread::scope(|scope| {
        for selection in [at_least(30.0), Selection::Top(2), Selection::Top(9)] {
            let pairs = &pairs;
            let engine = &engine;
            scope.spawn(move || {
                assert_eq!(
                    edges(engine, pairs, selection, 7..290),
                    edges(&cpu(), pairs, selection, 7..290)
                )
            });
        }
    });
}

#[test]
fn other_models_and_single_lookups_stay_on_the_cpu() {
    let card = Card::new(1 << 20);
    let plain = simple();
    let mut local = simple();
    local.mode = Mode::Local;
    let engine = card.engine(Backend::Auto);
    let before = card.calls("cuLaunchKernel");
    let [words, query] = [50, 1].map(|count| Sequences::new(numerals(count)).unwrap());

    for pairs in [
        Pairs::within(&words, &local).unwrap(),
        Pairs::within(&words, &plain).unwrap().admitting(&[true; 9]),
        Pairs::against(&query, &words, &plain).unwrap(),
    ] {
        assert_eq!(engine.describe(&pairs), cpu().describe(&pairs));
        assert_eq!(
            edges(&engine, &pairs, Selection::Top(3), 0..50),
            edges(&cpu(), &pairs, Selection::Top(3), 0..50)
        );
    }
    assert_eq!((engine.backend(), card.calls("cuLaunchKernel")), ("cuda", before));
}
