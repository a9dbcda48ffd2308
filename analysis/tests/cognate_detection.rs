//! The detection of cognates, on made-up families whose history is known, and on experts' lists.

#[path = "../examples/fit_detection/lists.rs"]
mod lists;

use lists::ExpertList;
use paronym_analysis::{
    Context, Kind, Result,
    cognates::detection::{Detection, detect},
    memory::{Memory, Pool, Purpose},
};
use paronym_core::cognates::{DEFAULT_THRESHOLD, Form, bcubed};
use paronym_kernels::{Backend, Engine, EngineOptions, Monitor};

const CONSONANTS: [&str; 12] = ["p", "t", "k", "m", "n", "s", "l", "r", "b", "d", "ʃ", "ŋ"];
const VOWELS: [&str; 5] = ["a", "i", "u", "e", "o"];

fn detect_on(
    threads: usize,
    forms: &[Form],
    monitor: &Monitor,
    memory: &Memory,
) -> Result<Detection> {
    let mut options = EngineOptions::default();
    options.threads = threads;
    let engine = Engine::new(Backend::Cpu, &options)?;
    detect(forms, 7, Context::new(&engine, monitor, memory))
}

fn detected(forms: &[Form]) -> Detection {
    detect_on(2, forms, &Monitor::default(), &Memory::default()).expect("a valid list")
}

fn form(language: usize, concept: usize, spaced: &str) -> Form {
    Form { language, concept, segments: spaced.split_whitespace().map(str::to_owned).collect() }
}

/// One concept, with a language for each word.
fn one_concept(words: &[&str]) -> Vec<Form> {
    words.iter().enumerate().map(|(language, word)| form(language, 0, word)).collect()
}

/// Each language has swapped its own two consonants, and replaced a quarter of its words.
fn family(languages: usize, concepts: usize) -> ExpertList {
    let mut random = fastrand::Rng::with_seed(1);
    let mut list = ExpertList::default();
    for concept in 0..concepts {
        let inherited = random.u64(..);
        for language in 0..languages {
            let root = if random.u8(..4) == 0 { random.u64(..) } else { inherited };
            let mut consonants = CONSONANTS;
            consonants.swap(language % 12, (language + 5) % 12);

            let mut sounds = fastrand::Rng::with_seed(root);
            let syllables =
                [(); 2].map(|()| [consonants[sounds.usize(..12)], VOWELS[sounds.usize(..5)]]);
            list.forms.push(form(language, concept, &syllables.as_flattened().join(" ")));
            list.sets.push(root as i64);
        }
    }
    list
}

fn f_score(list: &ExpertList) -> f64 {
    bcubed(&list.forms, &list.sets, &detected(&list.forms).sets(DEFAULT_THRESHOLD)).f_score
}

#[test]
fn a_family_is_sorted_into_its_sets() {
    let list = family(6, 100);
    let score = f_score(&list);
    assert!(score > 0.95, "{score}");
    assert_eq!(detected(&list.forms).notes, [""; 0]);
}

#[test]
fn a_regular_change_is_learnt_and_counts_for_more_than_likeness() {
    // The second language has turned t into k, as Hawaiian did.
    let mut forms = Vec::new();
    for original in family(1, 150).forms {
        let word = original.segments.join(" ").replace('k', "t");
        forms.push(form(0, original.concept, &word));
        forms.push(form(1, original.concept, &word.replace('t', "k").replace('d', "ɡ")));
    }
    let candidates = [form(0, 150, "t a t u"), form(1, 150, "k a k u"), form(1, 150, "d a d u")];
    forms.extend(candidates.clone());

    let alone = &detected(&candidates).concepts[0].distances;
    assert!(alone.get(0, 1) > alone.get(0, 2), "{alone:?}");
    let learnt = &detected(&forms).concepts[150].distances;
    assert!(learnt.get(0, 1) < learnt.get(0, 2), "{learnt:?}");
}

#[test]
fn threads_change_nothing_even_where_witnesses_are_sampled() {
    let mut forms = family(5, 40).forms;
    let crowd = family(150, 1).forms.into_iter();
    forms.extend(crowd.map(|form| Form { language: form.language % 7, concept: 40, ..form }));

    let [one, five] =
        [1, 5].map(|threads| detect_on(threads, &forms, &Monitor::default(), &Memory::default()));
    assert_eq!(one.unwrap(), five.unwrap());
}

#[test]
fn a_short_list_falls_back_and_says_so() {
    let detection = detected(&one_concept(&["h a n t", "m ɛ̃", "h æ n d", "r u k a", "r ɛ ŋ k a"]));
    assert_eq!(detection.sets(DEFAULT_THRESHOLD), [0, 1, 0, 2, 2]);
    assert!(detection.notes[0].contains("too short to learn"), "{:?}", detection.notes);

    let mut forms = family(2, 30).forms;
    forms.push(form(2, 0, "m a"));
    assert!(detected(&forms).notes[0].contains("2 of the 3 pairs of languages"));
    assert!(detected(&family(1, 30).forms).notes[0].contains("one language"));
    assert_eq!(detected(&[]), Detection::default());
}

#[test]
fn breaks_and_marks_of_nasality_change_nothing() {
    let marked = one_concept(&["t ã ∼ ⁵⁵ + m u ²¹", "t a n _ m o", "+ k i +"]);
    let plain = one_concept(&["t ã ⁵⁵ m u ²¹", "t a n m o", "k i"]);
    assert_eq!(detected(&marked), detected(&plain));
}

#[test]
fn odd_words_and_numbers_are_taken_as_they_come() {
    let long = "b a l u ".repeat(5000);
    let mut forms = one_concept(&["☃ a ?", "☃ a ?", "", "+", &long, &long]);
    forms.insert(1, form(usize::MAX, usize::MAX, "☃ a ?"));

    let detection = detected(&forms);
    assert_eq!(detection.sets(DEFAULT_THRESHOLD), [0, 4, 0, 1, 2, 3, 3]);
    assert!(detection.notes[1].contains("first 48 sounds of 2 very long words"));
}

#[test]
fn too_many_different_sounds_are_refused() {
    let forms: Vec<Form> =
        (0..5000).map(|concept| form(0, concept, &format!("x{concept}"))).collect();
    let error = detect_on(1, &forms, &Monitor::default(), &Memory::default()).unwrap_err();
    assert!(error.message.contains("4,096") && error.message.contains("x4096"), "{error}");
}

#[test]
fn it_reports_progress_and_can_be_cancelled() {
    let forms = family(4, 30).forms;
    let monitor = Monitor::default();
    detect_on(2, &forms, &monitor, &Memory::default()).unwrap();
    assert_eq!(monitor.fraction(), 1.0);

    monitor.cancel();
    let error = detect_on(2, &forms, &monitor, &Memory::default()).unwrap_err();
    assert_eq!(error.kind, Kind::Cancelled);
}

#[test]
fn a_concept_too_large_for_the_memory_is_refused_at_once() {
    let memory = Memory::new(&Pool::new(500_000_000), Purpose::Request);
    let error = detect_on(2, &family(20_000, 1).forms, &Monitor::default(), &memory).unwrap_err();
    assert_eq!(error.kind, Kind::TooLarge);
}

#[test]
#[ignore = "needs the word lists, in PARONYM_REFERENCE_DATA"]
fn the_cognate_sets_match_the_experts() {
    let folder = std::env::var("PARONYM_REFERENCE_DATA").expect("PARONYM_REFERENCE_DATA is set");
    let lists = ExpertList::load_all(&std::path::Path::new(&folder).join("wordlists")).unwrap();
    let scores: Vec<f64> = lists.iter().map(f_score).collect();

    // The weights were fitted on these lists, so this only shows that they are in step with the
    // code. The example fit_detection gives the held-out figures.
    assert_eq!(scores.len(), 6);
    assert!(scores.iter().sum::<f64>() / 6.0 > 0.915, "{scores:?}");
}
