//! X-SAMPA (Wells 1995), the way to type IPA in ASCII.

use crate::{Error, ipa::marks, normal_forms::NormalForms};
use std::{collections::HashMap, sync::LazyLock};

/// Codes, each followed by what it stands for. A lower-case letter that is not here is itself.
const LETTERS: &str = r#"
    A ɑ B β C ç D ð E ɛ F ɱ G ɣ H ɥ I ɪ J ɲ K ɬ L ʎ M ɯ N ŋ O ɔ P ʋ Q ɒ R ʁ S ʃ T θ U ʊ V ʌ W ʍ X χ
    Y ʏ Z ʒ g ɡ @ ə { æ } ʉ 1 ɨ 2 ø 3 ɜ 4 ɾ 5 ɫ 6 ɐ 7 ɤ 8 ɵ 9 œ & ɶ ? ʔ
    B\ ʙ G\ ɢ H\ ʜ I\ ᵻ J\ ɟ K\ ɮ L\ ʟ M\ ɰ N\ ɴ O\ ʘ R\ ʀ U\ ᵿ X\ ħ h\ ɦ j\ ʝ l\ ɺ p\ ɸ r\ ɹ s\ ɕ
    v\ ʋ x\ ɧ z\ ʑ @\ ɘ 3\ ɞ ?\ ʕ <\ ʢ >\ ʡ !\ ǃ |\ ǀ |\|\ ǁ =\ ǂ
    d` ɖ l` ɭ n` ɳ r` ɽ r\` ɻ s` ʂ t` ʈ z` ʐ @` ɚ 3` ɝ
    b_< ɓ d_< ɗ d`_< ᶑ J\_< ʄ g_< ɠ G\_< ʛ p_< ƥ t_< ƭ c_< ƈ k_< ƙ q_< ʠ
"#;

/// The same for marks. A dotted circle only carries its diacritic.
const MARKS: &str = r#"
    " ˈ % ˌ : ː :\ ˑ ' ʲ ` ˞ ~ ◌̃ = ◌̩ -\ ‿ || ‖ ^ ꜛ ! ꜜ <R> ↗ <F> ↘
    _h ʰ _j ʲ _w ʷ _G ˠ _?\ ˤ _> ʼ _n ⁿ _l ˡ
    _~ ◌̃ _= ◌̩ _0 ◌̥ _v ◌̬ _t ◌̤ _k ◌̰ _N ◌̼ _d ◌̪ _a ◌̺ _m ◌̻
    _O ◌̹ _c ◌̜ _+ ◌̟ _- ◌̠ _" ◌̈ _x ◌̽ _^ ◌̯ _e ◌̴ _r ◌̝ _o ◌̞ _A ◌̘ _q ◌̙ _} ◌̚ _X ◌̆
    _T ◌̋ _H ◌́ _M ◌̄ _L ◌̀ _B ◌̏ _R ◌̌ _/ ◌̌ _F ◌̂ _\ ◌̂ _H_T ◌᷄ _B_L ◌᷅ _R_F ◌᷈
    _1 ¹ _2 ² _3 ³ _4 ⁴ _5 ⁵ _6 ⁶ <T> ˥ <H> ˦ <M> ˧ <L> ˨ <B> ˩
"#;

/// Converts X-SAMPA to IPA, taking the longest code at each point.
///
/// An underscore between two letters that starts no diacritic is a tie bar, and a hyphen only
/// separates codes. Slashes, square brackets, spaces and what is already IPA stay as they are.
///
/// ```
/// assert_eq!(paronym_core::xsampa::to_ipa("/pHisA~s/")?, "/pɥisɑ̃s/");
/// # Ok::<(), paronym_core::Error>(())
/// ```
pub fn to_ipa(text: &str) -> Result<String, Error> {
    let mut ipa = String::new();
    let mut rest = text;
    while let Some(c) = rest.chars().next() {
        if let Some((code, symbol)) = longest_code(rest) {
            ipa += symbol;
            rest = &rest[code.len()..];
            continue;
        }

        rest = &rest[c.len_utf8()..];
        let is_edge = |c: char| c.is_whitespace() || "/[]".contains(c);
        let is_in_word = |c: char| !is_edge(c);
        let stands_for_itself =
            !c.is_ascii() || c.is_ascii_lowercase() || is_edge(c) || "().,;|+#_".contains(c);
        match c {
            '-' => {}
            '_' if ipa.ends_with(is_in_word) && rest.starts_with(is_in_word) => {
                ipa.push(marks::TIE)
            }
            _ if stands_for_itself => ipa.push(c),
            _ => {
                let position = text[..text.len() - rest.len()].chars().count();
                return Err(Error(format!(
                    "“{c}” at position {position} is not part of an X-SAMPA code"
                )));
            }
        }
    }
    Ok(ipa.nfc().collect())
}

/// The longest code that the text starts with, and its IPA symbol.
fn longest_code(text: &str) -> Option<(&str, &'static str)> {
    const LONGEST: usize = 4;
    static SYMBOLS: LazyLock<HashMap<&str, &str>> = LazyLock::new(|| codes().into_iter().collect());

    (1..=LONGEST).rev().find_map(|length| {
        let code = text.get(..length)?;
        Some((code, *SYMBOLS.get(code)?))
    })
}

/// A whole word, with or without its slashes or square brackets, as IPA between slashes.
pub fn to_transcription(word: &str) -> Result<String, Error> {
    let word = word.trim();
    let bare = match word.strip_prefix('[') {
        Some(inner) => inner.trim_end_matches(']'),
        None => word.trim_matches('/'),
    };
    to_ipa(bare).map(|ipa| format!("/{ipa}/"))
}

/// Every code that does not stand for itself, with its IPA symbol.
pub fn codes() -> Vec<(&'static str, &'static str)> {
    let mut words = LETTERS.split_whitespace().chain(MARKS.split_whitespace());
    let mut codes = Vec::new();
    while let (Some(code), Some(symbol)) = (words.next(), words.next()) {
        codes.push((code, symbol.trim_start_matches('◌')));
    }
    codes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_longest_code_wins() {
        for (typed, ipa) in [
            (r#"["k_h{t]"#, "[ˈkʰæt]"),
            (r"r\`r\r`r", "ɻɹɽr"),
            ("t_Sa t_ha ts`", "t͡ʃa tʰa tʂ"),
            (r"b_<a:\n= |\|\ ||", "ɓaˑn̩ ǁ ‖"),
            ("t-S o~ _ ma_5_1", "tʃ õ _ ma⁵¹"),
            ("ʃi:p", "ʃiːp"),
        ] {
            assert_eq!(to_ipa(typed).unwrap(), ipa);
        }
    }

    #[test]
    fn every_code_is_ascii_distinct_and_read_as_ipa() {
        let codes = codes();
        for (index, (code, symbol)) in codes.iter().enumerate() {
            assert!(code.is_ascii() && !symbol.is_ascii() && symbol.chars().count() == 1, "{code}");
            assert_eq!(longest_code(code), Some((*code, *symbol)));
            assert!(codes[..index].iter().all(|(other, _)| other != code), "{code}");
            assert_eq!(
                crate::ipa::segment(&format!("a{symbol}a"), &Default::default()).warnings,
                []
            );
        }
    }

    #[test]
    fn a_stray_character_is_named_with_its_place() {
        assert_eq!(
            to_ipa(r"ʃa\").unwrap_err().to_string(),
            r"“\” at position 3 is not part of an X-SAMPA code"
        );
    }
}
