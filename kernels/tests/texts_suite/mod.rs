//! Random collections, and the checks that every back end must pass on them.

use fastrand::Rng;
use paronym_core::texts::{Collection, Embeddings, Method, TextSettings, Weighting};
use paronym_kernels::{
    Engine, Monitor,
    texts::{TextPairs, Variant},
};

/// Settings under which any two texts that share something are reported.
pub fn uncut() -> TextSettings {
    TextSettings { min_sim_raw: Some(0.0), min_sim_side: Some(0.0), ..Default::default() }
}

/// Texts whose lines are drawn from a small stock and then misspelt.
pub fn poems(
    random: &mut Rng,
    sizes: &[usize],
    letters: u32,
    longest_line: usize,
) -> Vec<Vec<String>> {
    let letter =
        |random: &mut Rng| char::from_u32('一' as u32 + random.u32(..letters)).expect("a letter");
    let mut stock_line = |_| (0..random.usize(..=longest_line)).map(|_| letter(random)).collect();
    let stock: Vec<Vec<char>> = (0..40).map(&mut stock_line).collect();

    let mut line = |_| {
        let line = &stock[random.usize(..stock.len())];
        let errors = [0.0, 0.1, 0.3][random.usize(..3)];
        line.iter().map(|&kept| if random.f64() < errors { letter(random) } else { kept }).collect()
    };
    sizes.iter().map(|&size| (0..size).map(&mut line).collect()).collect()
}

/// Small whole numbers put many cosines exactly at the threshold; the nudges put some just off it.
fn embeddings(random: &mut Rng, sizes: &[usize]) -> Collection {
    let dimensions = [1, 4, 7, 8, 19, 70][random.usize(..6)];
    let mut values = Vec::new();
    for _ in 0..sizes.iter().sum() {
        let scale = [1.0, 1e30, 1e-30, 0.0][random.usize(..4)];
        let nudge = [0.0, 3e-7][random.usize(..2)];
        let mut value =
            |_| scale * ([0.0, 1.0, 1.0, -1.0][random.usize(..4)] + nudge * random.f32());
        values.extend((0..dimensions).map(&mut value));
    }
    Collection::from_embeddings(sizes, Embeddings::new(values, dimensions).expect("rows"))
        .expect("texts")
}

/// A random collection, with random settings.
fn case(random: &mut Rng) -> (Collection, Method) {
    let settings = TextSettings {
        threshold: random.choice([0.0, 0.25, 0.5, 0.5, 0.6, 0.9]),
        rescale: Some(random.bool()),
        ngram: Some(random.usize(1..=4)),
        weighting: random.choice(Weighting::ALL).copied(),
        dim: random.choice([None, None, Some(5), Some(450)]).flatten(),
        min_ngrams: random.choice([0, 0, 4]),
        min_sim: random.choice([0.0, 0.2]),
        ..if random.bool() { uncut() } else { TextSettings::default() }
    };
    let method = Method::new(&settings).expect("method");

    let mut sizes: Vec<_> =
        (0..random.usize(..14)).map(|_| [0, 1, 2, 7, 16, 33][random.usize(..6)]).collect();
    let (letters, longest_line) = [(2, 9), (5, 30), (40, 30), (2, 150)][random.usize(..4)];
    if random.u8(..8) == 0 {
        sizes.insert(random.usize(..=sizes.len()), random.usize(505..520));
    }

    let texts = match random.u8(..4) {
        0 => embeddings(random, &sizes),
        _ => Collection::from_lines(poems(random, &sizes, letters, longest_line), &method)
            .expect("texts"),
    };
    (texts, method)
}

/// Every reported pair with its lines, from the core's aligner alone.
fn expected(
    texts: &Collection,
    method: &Method,
    pairs: impl Iterator<Item = [usize; 2]>,
) -> Vec<Variant> {
    let variant = |[source, target]: [usize; 2]| {
        let alignment = texts.align([source, target], method);
        Variant { source, target, scores: alignment.scores, lines: alignment.lines }
    };
    pairs.map(variant).filter(|variant| method.reports(&variant.scores)).collect()
}

/// Checks a triangle, a rectangle and a top, and returns how many pairs the triangle reported.
pub fn check(
    engines: &[(String, Engine)],
    texts: &Collection,
    method: &Method,
    seed: u64,
) -> usize {
    let mut random = Rng::with_seed(seed);
    let count = texts.text_count();
    let split = random.usize(..=count);
    let k = random.usize(..4);

    let square = (0..count).flat_map(|a| (0..count).map(move |b| [a, b])).filter(|[a, b]| a != b);
    let mut all = expected(texts, method, square);

    let triangle: Vec<_> = all.iter().filter(|pair| pair.source < pair.target).cloned().collect();
    let across = all.iter().filter(|pair| pair.source < split && pair.target >= split);
    let rectangle = across.map(|pair| Variant { lines: Vec::new(), ..pair.clone() }).collect();

    all.sort_by(|a, b| a.source.cmp(&b.source).then(b.scores.sim.total_cmp(&a.scores.sim)));
    let top = all
        .chunk_by(|a, b| a.source == b.source)
        .flat_map(|run| run.iter().take(k))
        .cloned()
        .collect();

    let reported = triangle.len();
    for (shape, pairs, expected) in [
        ("triangle", TextPairs::within(texts, method).with_lines(), triangle),
        ("rectangle", TextPairs::against(texts, split, method).expect("pairs"), rectangle),
        ("top", TextPairs::within(texts, method).top(k).with_lines(), top),
    ] {
        for (name, engine) in engines {
            let found = in_shards(engine, &pairs, random.usize(1..4));
            assert!(found == expected, "seed {seed}, {shape}, {name}, {method:?}");
        }
    }
    reported
}

/// The reported pairs, computed in `parts` shards. It also checks that the stripes cover each row
/// once, and that progress ends at the count of line pairs.
fn in_shards(engine: &Engine, pairs: &TextPairs, parts: usize) -> Vec<Variant> {
    let monitor = Monitor::default();
    let total = pairs.count(pairs.sources());
    monitor.begin(0, 2 * total);

    let mut found = Vec::new();
    let mut next = 0;
    for part in 0..parts {
        let sink = |rows: std::ops::Range<usize>, variants: &[Variant]| {
            assert!(
                rows.start == next && variants.iter().all(|variant| rows.contains(&variant.source))
            );
            next = rows.end;
            found.extend_from_slice(variants);
            Ok(())
        };
        engine.variants(pairs, pairs.shard(part, parts), &monitor, sink).expect("variants");
    }

    assert_eq!(
        (next, monitor.fraction()),
        (pairs.sources().end, if total == 0 { 0.0 } else { 0.5 })
    );
    found
}

/// Runs [`check`] on this many seeded random collections.
pub fn check_random(engines: &[(String, Engine)], cases: u64) {
    let check_seed = |seed| {
        let (texts, method) = case(&mut Rng::with_seed(seed));
        check(engines, &texts, &method, seed)
    };
    assert!(
        (0..cases).map(check_seed).sum::<usize>() > cases as usize,
        "too few pairs were reported"
    );
}

/// Runs of one letter put counts and dot products on both sides of 8 and 16 bits, and near 32.
pub fn check_long_lines(engines: &[(String, Engine)]) {
    let lengths = [1, 2, 15, 16, 17, 255, 256, 257, 65_535];
    for &weighting in Weighting::ALL {
        let method =
            Method::new(&TextSettings { weighting: Some(weighting), ..uncut() }).expect("method");
        for last in 2..=lengths.len() {
            let lines = lengths[..last].iter().rev().map(|length| ["a".repeat(length + 1)]);
            let texts = Collection::from_lines(lines, &method).expect("texts");
            assert_eq!(check(engines, &texts, &method, 0), last * (last - 1) / 2);
        }
    }
}

/// Lines with far more n-grams than the table of counts has rows.
pub fn check_huge_vocabulary(engines: &[(String, Engine)]) {
    let method = Method::new(&TextSettings { ngram: Some(4), threshold: Some(0.2), ..uncut() })
        .expect("method");
    let texts =
        Collection::from_lines(poems(&mut Rng::with_seed(1), &[25; 8], 3000, 2000), &method);
    assert!(check(engines, &texts.expect("texts"), &method, 1) > 10);
}
