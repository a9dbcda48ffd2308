//! Splitting IPA into segments.

use paronym_core::ipa::{Multigraphs, Options, segment};
use proptest::{prelude::*, test_runner::RngSeed};

/// Input, and its segments with `|` between variants.
const CASES: &[(&str, &str)] = &[
    ("pɥisɑ̃s", "p ɥ i s ɑ̃ s"),
    ("/pɥi.sɑ̃s/", "p ɥ i s ɑ̃ s"),
    ("[ˈkʰæt]", "kʰ æ t"),
    ("at͡ʃa", "a t͡ʃ a"),
    ("at͜ʃa", "a t͡ʃ a"),
    ("matʃ", "m a t͡ʃ"),
    ("dʒin", "d͡ʒ i n"),
    ("ʧa", "t͡ʃ a"),
    ("gu", "ɡ u"),
    ("ta:l", "t aː l"),
    ("bεt", "b ɛ t"),
    ("/a'bo/", "a b o"),
    ("k’a", "kʼ a"),
    ("bo\u{303}", "b õ"),
    ("bõ", "b õ"),
    ("ɪc\u{327}", "ɪ ç"),
    ("siⁿda", "s i ⁿd a"),
    ("ʰta", "ʰt a"),
    ("tʰʷa", "tʷʰ a"),
    ("tʷʰa", "tʷʰ a"),
    ("oːː", "oːː"),
    ("ma˧ˀ˥", "m a ˧ˀ˥"),
    ("ʐʅ⁵¹tʰu¹", "ʐ ʅ ⁵¹ tʰ u ¹"),
    ("no.z‿a.mi", "n o z a m i"),
    ("p(ə)ti", "p ə t i | p t i"),
    ("k a t (ə)", "k a t ə | k a t"),
    ("/ɹut/, /ɹɔt/", "ɹ u t | ɹ ɔ t"),
    ("/la mɛzɔ̃/", "l a m ɛ z ɔ̃"),
    ("o t t o", "o t t o"),
    ("t ʃ aɪ", "t ʃ aɪ"),
    ("ˌ", ""),
    ("\u{361}pa", "p a"),
    ("pa%", "p a %"),
    ("/ˈnətˌʃɛɫ/", "n ə t ʃ ɛ ɫ"),
    ("bʌtⁿn̩", "b ʌ tⁿ n̩"),
    ("k'a", "k a"),
    ("l e z ‿ a m i", "l e z a m i"),
    ("b a θ ~ b ɑ θ", "b a θ | b ɑ θ"),
    ("b ə ˞ d", "b ə˞ d"),
    ("t\u{200d}sa\u{200b}\u{a0}", "t͡s a"),
    ("⟦tʃʰaː\u{303}⟧", "t͡ʃʰ ãː"),
    ("c\u{327}a", "ç a"),
    ("tʃ a˥ ˈaɪ", "t͡ʃ a˥ aɪ"),
    ("ma55", "m a ⁵⁵"),
];

fn shown(text: &str, options: &Options) -> String {
    segment(text, options)
        .variants
        .iter()
        .map(|variant| variant.join(" "))
        .collect::<Vec<_>>()
        .join(" | ")
}

#[test]
fn known_cases() {
    for (text, expected) in CASES {
        assert_eq!(shown(text, &Options::default()), *expected, "{text:?}");
    }
}

#[test]
fn only_doubtful_input_warns_and_says_where() {
    let warned: Vec<_> = CASES
        .iter()
        .flat_map(|(text, _)| segment(text, &Options::default()).warnings)
        .map(|warning| (warning.symbol, warning.position))
        .collect();
    assert_eq!(warned, [('\u{361}', 1), ('%', 3), ('\'', 2), ('5', 3)]);
}

#[test]
fn options_change_what_is_a_segment() {
    let multigraphs =
        |list| Options { multigraphs: Multigraphs::parse(list), ..Default::default() };
    assert_eq!(shown("/baɪts/, /ba͡ɪ.t/", &multigraphs("aɪ,ts")), "b aɪ t͡s | b aɪ t");
    assert_eq!(shown("matʃ", &multigraphs("")), "m a t ʃ");
    assert_eq!(Multigraphs::parse(Multigraphs::DEFAULT), Multigraphs::default());
    assert_eq!(shown("/aˈb.o/", &Options { keep_stress: true, ..Default::default() }), "a ˈ b o");
    assert_eq!(
        shown("/a.b  o./", &Options { keep_breaks: true, ..Default::default() }),
        "a . b _ o"
    );
    assert_eq!(
        shown("pɔm də", &Options { segmented: Some(false), ..Default::default() }),
        "p ɔ m d ə"
    );
}

#[test]
fn scoring_keeps_breaks_if_either_side_asks() {
    for (kept, secondary, expected) in
        [(false, false, "a b"), (false, true, "a . b"), (true, false, "a . b")]
    {
        let options = Options { keep_breaks: kept, ..Default::default() };
        assert_eq!(shown("/a.b/", &options.for_scoring(secondary)), expected);
    }

    let stressed = Options { keep_stress: true, ..Default::default() };
    assert!(stressed.for_scoring(true).keep_stress);
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn segments_are_composed_and_never_blank(
        text in "[ptʃdaɑəçʰʷⁿːˈ˥ˀ¹%'’ ./(),~‿\u{303}\u{361}\u{329}]{0,14}",
    ) {
        for segment in segment(&text, &Options::default()).variants.concat() {
            prop_assert!(!segment.is_empty() && !segment.contains(' '));
            prop_assert!(unicode_normalization::is_nfc(&segment));
        }
    }

    #[test]
    fn output_reads_back_as_itself(text in "([ptʃdʒaɑəç][ʰʷː\u{303}\u{329}]{0,2}[˥ˈ.]?){2,8}") {
        let once = shown(&text, &Options::default());
        prop_assert_eq!(shown(&once, &Options::default()), once);
    }
}

#[test]
fn a_remark_is_no_pronunciation() {
    for text in ["[kat] (?)", "kat (?)", "(UK, Ireland) /kat/", "/kat/ (rare), /kat/"] {
        let segmented = paronym_core::ipa::segment(text, &Default::default());
        assert_eq!(segmented.variants, [["k", "a", "t"]], "{text}");
        assert_eq!(segmented.warnings.len(), 1, "{text}");
    }
}

#[test]
fn a_word_beside_brackets_is_no_pronunciation() {
    for text in ["/kat/ n.", "UK /kat/", "/kat/ or /kat/", "[kat] Kätzchen", "/kat/, also /kat/"] {
        let segmented = paronym_core::ipa::segment(text, &Default::default());
        assert_eq!(segmented.variants, [["k", "a", "t"]], "{text}");
        assert_eq!(segmented.warnings.len(), 1, "{text}");
    }
    for text in ["ka/ki/ku", "ka / ki / ku", "kæ [ki], /ku/"] {
        let segmented = paronym_core::ipa::segment(text, &Default::default());
        assert_eq!((segmented.variants.len(), segmented.warnings.len()), (3, 0), "{text}");
    }
}
