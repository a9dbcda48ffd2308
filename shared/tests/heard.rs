//! The `heard` scheme agrees with intuition, in English and beyond, and with listeners.

#[path = "../examples/fit_heard/mishearings.rs"]
mod mishearings;

use mishearings::Mishearings;
use paronym_core::{Alphabet, Scoring, Similarity, gold, scoring::SchemeName};
use std::cmp::Ordering::{Equal, Less};

/// The sounds of the embedded languages, and some of others.
const SOUNDS: &str = "p b t d k ɡ f v θ ð s z ʃ ʒ ç x h t͡ʃ d͡ʒ t͡s p͡f m n ɲ ŋ l ɹ ʁ r ɾ j ʝ w ɥ \
    i ɪ e ɛ æ a ɑ ɔ o ʊ u ʌ ə ɐ ɚ ɝ y ʏ ø œ iː eː aː uː ɑ̃ ɛ̃ ɔ̃ œ̃ aɪ aʊ ɔɪ eɪ oʊ \
    pʰ tʲ kʷ kʼ ɓ t̪ n̩ ɬ ʔ ħ q ʘ ǀ ǃ ǁ ŋ͡m k͡p ⁵⁵ ³⁵ ²¹⁴ ⁵¹ ☃";

fn segments(text: &str) -> Vec<String> {
    text.split(' ').map(gold::normalise).collect()
}

/// The similarity of two words of spaced segments.
fn similarity(a: &str, b: &str) -> Similarity {
    let mut alphabet = Alphabet::default();
    let [a, b] = [a, b].map(|word| alphabet.intern_all(&segments(word)).expect("few segments"));
    let model = Scoring::named(SchemeName::Heard).model(alphabet.segments()).expect("model");
    model.similarity(model.score(&a, &b), &a, &b)
}

/// Each row is a word, one that is near it, and one that is further.
fn assert_nearer(rows: &[[&str; 3]]) {
    let is_wrong = |[word, near, far]: &&[&str; 3]| similarity(word, near) <= similarity(word, far);
    let wrong: Vec<_> = rows.iter().filter(is_wrong).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
fn english_words_are_near_as_they_sound() {
    assert_nearer(&[
        ["p ɪ n", "k ɪ n", "w ɪ n"],
        ["p ɪ n", "b ɪ n", "ʃ ɪ n"],
        ["θ ɪ n", "f ɪ n", "ʃ ɪ n"],
        ["s ɪ p", "z ɪ p", "l ɪ p"],
        ["s ʌ m", "s ʌ n", "s ʌ b"],
        ["b ɛ d", "b æ d", "b ɔɪ d"],
        ["ʃ i p", "ʃ ɪ p", "ʃ ɑ p"],
        ["k ɑ t", "k ɔ t", "k ɪ t"],
        ["b ɝ d", "b ɚ d", "b i d"],
    ]);
}

#[test]
fn one_similar_sound_is_nearer_than_an_unlike_or_added_one() {
    let similar =
        ["p ɪ n", "k ɪ n", "d ɪ n", "θ ɪ n", "t͡ʃ ɪ n", "t ɪ m", "t ɪ ŋ", "t ɛ n", "t i n"];
    for near in similar {
        assert_nearer(&["w ɪ n", "l ɪ n", "t ɪ p", "ɪ n"].map(|far| ["t ɪ n", near, far]));
    }
}

#[test]
fn french_german_and_spanish_sounds_have_sensible_neighbours() {
    assert_nearer(&[
        ["ɛ̃", "œ̃", "ɔ̃"],
        ["ɑ̃", "ɔ̃", "i"],
        ["ɔ̃", "ɔ", "i"],
        ["e", "ɛ", "a"],
        ["y", "ø", "ɔ"],
        ["ɥ", "w", "l"],
        ["aː", "a", "oː"],
        ["uː", "u", "oː"],
        ["ç", "ʃ", "t"],
        ["x", "ç", "s"],
        ["p͡f", "f", "s"],
        ["t͡s", "s", "k"],
        ["ɐ", "ə", "i"],
        ["ɾ", "r", "n"],
        ["ʁ", "ɹ", "n"],
        ["ʝ", "j", "b"],
        ["ɲ", "n", "d"],
    ]);
}

#[test]
fn sounds_that_no_embedded_language_has_are_graded_too() {
    assert_nearer(&[
        ["pʰ", "p", "b"],
        ["kʼ", "k", "s"],
        ["tː", "t", "d"],
        ["ɓ", "b", "l"],
        ["q", "k", "t"],
        ["ǀ", "ǃ", "m"],
        ["ǃ", "k", "l"],
        ["³⁵", "²⁵", "⁵¹"],
        ["⁵⁵", "¹¹", "a"],
    ]);
}

#[test]
fn only_identical_words_score_100() {
    let hundred = Similarity::new(1, 1, 1);
    for a in SOUNDS.split(' ') {
        for b in SOUNDS.split(' ') {
            let found = similarity(&format!("t {a}"), &format!("t {b}"));
            assert_eq!(found.cmp(&hundred), if a == b { Equal } else { Less }, "{a} {b}");
        }
    }
}

#[test]
fn it_is_a_symmetric_table_that_the_fast_kernels_take() {
    let model = Scoring::named(SchemeName::Heard).model(&segments(SOUNDS)).unwrap();
    assert!(model.is_plain());
    assert!(model.is_symmetric());
    assert_eq!(model.self_score_per_segment(), Some(6));
}

#[test]
#[ignore = "needs the mishearings, in PARONYM_REFERENCE_DATA"]
fn heard_finds_what_listeners_heard() {
    let folder = std::env::var("PARONYM_REFERENCE_DATA").expect("PARONYM_REFERENCE_DATA is set");
    let data = Mishearings::load(&format!("{folder}/listeners/mishearings.tsv")).unwrap();
    let [simple, heard] = [SchemeName::Simple, SchemeName::Heard].map(|scheme| {
        let model = Scoring::named(scheme).model(data.alphabet.segments()).unwrap();
        data.among_ten_nearest(&data.ranks(&model, &data.pairs))
    });

    // The weights were fitted on these words, so this only shows that they are in step with the
    // code. The example fit_heard gives the held-out figures.
    for (simple, heard) in simple.into_iter().zip(heard) {
        assert!(heard >= simple + 7.0, "{heard} against {simple}");
    }
}
