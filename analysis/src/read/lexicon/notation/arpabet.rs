//! ARPAbet in either case: CMUdict's 39 sounds, and the rest that TIMIT and others use.

use super::places::without_place;
use std::borrow::Cow;

/// The codes as segments of IPA with spaces between, or the first code that is unknown.
pub fn to_ipa(text: &str) -> Result<String, String> {
    let mut ipa = String::with_capacity(3 * text.len());
    let mut phones = phones(text).peekable();
    while let Some(phone) = phones.next() {
        let name = phone.trim_end_matches(['0', '1', '2', '3']);
        let stress = &phone[name.len()..];
        let name = capitals(name);
        if phones.peek().is_some_and(|next| is_closure_of(&name, next)) {
            continue;
        }

        ipa += match stress {
            "1" => "ˈ ",
            "2" | "3" => "ˌ ",
            _ => "",
        };
        let sound =
            vowel(&name, stress == "0").or_else(|| consonant(&name)).or_else(|| mark(&name));
        ipa += sound.ok_or_else(|| format!("“{phone:.20}” is not ARPAbet"))?;
        ipa.push(' ');
    }
    Ok(ipa)
}

/// Whether a code is only the closure of the stop that follows. TIMIT writes the two apart, and the
/// release may be missing.
fn is_closure_of(name: &str, next: &str) -> bool {
    let Some(stop) = name.strip_suffix("CL").filter(|stop| stop.len() == 1) else { return false };
    matches!((stop, &*capitals(next)), ("T", "CH") | ("D", "JH")) || next.eq_ignore_ascii_case(stop)
}

/// Whether a cell is ARPAbet and nothing else. In small letters it needs a vowel, since `p t k` is
/// IPA too.
pub fn is_arpabet(text: &str) -> bool {
    let is_vowel = |phone: &str| {
        vowel(&capitals(phone.trim_end_matches(['0', '1', '2', '3'])), false).is_some()
    };
    let has_capitals =
        phones(text).any(|phone| phone.starts_with(|c: char| c.is_ascii_uppercase()));
    (has_capitals || phones(text).any(is_vowel)) && to_ipa(text).is_ok()
}

/// The codes before any comment, with each comma between variants as a code of its own.
fn phones(text: &str) -> impl Iterator<Item = &str> {
    // Among spaces these two are breaks, but in `K_AE1_T` they stand for the spaces.
    let is_joined = !text.contains(' ') && !text.eq_ignore_ascii_case("AX-H");
    let parts_codes = move |c: char| match c {
        '.' | '/' | '[' | ']' | '{' | '}' => true,
        '_' | '-' => is_joined,
        _ => c.is_whitespace(),
    };
    let tokens = text.split(parts_codes).take_while(|token| !token.starts_with('#'));
    let tokens = tokens.map(without_place);
    let with_commas =
        tokens.flat_map(|token| token.strip_suffix(',').map_or([token, ""], |phone| [phone, ","]));
    with_commas.filter(|token| !token.is_empty())
}

fn capitals(name: &str) -> Cow<'_, str> {
    match name.bytes().any(|byte| byte.is_ascii_lowercase()) {
        true => name.to_ascii_uppercase().into(),
        false => name.into(),
    }
}

fn vowel(name: &str, unstressed: bool) -> Option<&'static str> {
    Some(match name {
        "AH" if unstressed => "ə",
        "ER" if unstressed => "ɚ",
        "AA" => "ɑ",
        "AE" => "æ",
        "AH" => "ʌ",
        "AO" => "ɔ",
        "AW" => "aʊ",
        "AX" => "ə",
        "AX-H" => "ə̥",
        "AXR" => "ɚ",
        "AY" => "aɪ",
        "EH" => "ɛ",
        "ER" => "ɝ",
        "EY" => "eɪ",
        "IH" => "ɪ",
        "IX" => "ɨ",
        "IY" => "i",
        "OW" => "oʊ",
        "OY" => "ɔɪ",
        "UH" => "ʊ",
        "UW" => "u",
        "UX" => "ʉ",
        // The British vowels of the BEEP dictionary.
        "OH" => "ɒ",
        "EA" => "ɛə",
        "IA" => "ɪə",
        "UA" => "ʊə",
        _ => return None,
    })
}

fn consonant(name: &str) -> Option<&'static str> {
    Some(match name {
        "CH" => "t͡ʃ",
        "DH" => "ð",
        "DX" => "ɾ",
        "EL" => "l̩",
        "EM" => "m̩",
        "EN" => "n̩",
        "ENG" => "ŋ̍",
        "G" | "GCL" => "ɡ",
        "HH" | "H" => "h",
        "HV" => "ɦ",
        "JH" => "d͡ʒ",
        "NG" => "ŋ",
        "NX" => "ɾ̃",
        "Q" => "ʔ",
        "R" => "ɹ",
        "SH" => "ʃ",
        "TH" => "θ",
        "WH" => "ʍ",
        "Y" => "j",
        "ZH" => "ʒ",
        "BCL" | "DCL" | "KCL" | "PCL" | "TCL" => return consonant(&name[..1]),
        _ => {
            let at = "BDFKLMNPSTVWZ".find(name).filter(|_| name.len() == 1)?;
            &"bdfklmnpstvwz"[at..=at]
        }
    })
}

/// Breaks, and silences, which are no sound.
fn mark(name: &str) -> Option<&'static str> {
    Some(match name {
        "," => ",",
        "-" => ".",
        "+" => "+",
        "_" => "_",
        "PAU" | "EPI" | "H#" | "SIL" | "SP" => "",
        _ => return None,
    })
}

#[test]
fn full_arpabet_is_read_in_either_case() {
    for (code, expected) in [
        ("B AH1 DX ER0", "b ˈ ʌ ɾ ɚ"),
        ("y ah ng", "j ʌ ŋ"),
        ("h# bcl b aa q el tcl ch ix kcl pau", "b ɑ ʔ l̩ t͡ʃ ɨ k"),
        ("{WH IH1 - N AXR} # a remark", "ʍ ˈ ɪ . n ɚ"),
        ("AH0, EY1", "ə , ˈ eɪ"),
        ("AH1_S", "ˈ ʌ s"),
        ("SH-IH1-P", "ʃ ˈ ɪ p"),
        ("AH1_B S_E", "ˈ ʌ s"),
    ] {
        assert_eq!(
            to_ipa(code).unwrap().split_whitespace().collect::<Vec<_>>().join(" "),
            expected
        );
        assert!(is_arpabet(code));
    }
    assert!(!is_arpabet("p s t") && !is_arpabet("b a d") && !is_arpabet(""));
}
