//! Lexique's one-letter code and ARPAbet, rewritten as IPA.

use paronym_core::wire::Notation;
use std::borrow::Cow;

/// ARPAbet comes out as ready-made segments, and Lexique's code unsegmented.
pub fn to_ipa(notation: Notation, text: &str) -> Result<Cow<'_, str>, String> {
    let mut ipa = String::with_capacity(if notation == Notation::Ipa { 0 } else { 3 * text.len() });
    match notation {
        Notation::Ipa => return Ok(text.into()),
        Notation::Lexique => {
            for c in undo_spreadsheet(text).chars() {
                match lexique_sound(c) {
                    Some(sound) => ipa += sound,
                    None if c.is_ascii_lowercase() && !matches!(c, 'c' | 'h' | 'q' | 'r') => ipa.push(c),
                    None => return Err(format!("“{c}” in “{text}” is not in Lexique's sound code")),
                }
            }
        }
        Notation::Arpabet => {
            let sounds = text.split('#').next().unwrap_or(text);
            for token in sounds.split_whitespace() {
                let (phone, separator) = token.strip_suffix(',').map_or((token, " "), |phone| (phone, ", "));
                let name = phone.trim_end_matches(['0', '1', '2']);
                let stress = &phone[name.len()..];
                ipa += match stress {
                    "1" => "ˈ ",
                    "2" => "ˌ ",
                    _ => "",
                };
                ipa +=
                    arpabet_sound(name, stress == "0").ok_or_else(|| format!("“{phone}” is not ARPAbet"))?;
                ipa += separator;
            }
        }
    }
    Ok(ipa.into())
}

/// Copies of Lexique went through a spreadsheet, which took these for truth values and a date.
pub fn undo_spreadsheet(cell: &str) -> &str {
    match cell {
        "FAUX" => "faux",
        "VRAI" => "vrai",
        "mars-05" => "maR5",
        _ => cell,
    }
}

fn lexique_sound(c: char) -> Option<&'static str> {
    Some(match c {
        'E' => "ɛ",
        'O' => "ɔ",
        '2' => "ø",
        '9' => "œ",
        '°' | '3' => "ə",
        '@' => "ɑ̃",
        '§' => "ɔ̃",
        '5' => "ɛ̃",
        '1' => "œ̃",
        '8' => "ɥ",
        'R' => "ʁ",
        'S' => "ʃ",
        'Z' => "ʒ",
        'N' => "ɲ",
        'G' => "ŋ",
        'g' => "ɡ",
        _ => return None,
    })
}

fn arpabet_sound(name: &str, unstressed: bool) -> Option<&'static str> {
    Some(match name {
        "AH" if unstressed => "ə",
        "ER" if unstressed => "ɚ",
        "AA" => "ɑ",
        "AE" => "æ",
        "AH" => "ʌ",
        "AO" => "ɔ",
        "AW" => "aʊ",
        "AX" => "ə",
        "AY" => "aɪ",
        "EH" => "ɛ",
        "ER" => "ɝ",
        "EY" => "eɪ",
        "IH" => "ɪ",
        "IY" => "i",
        "OW" => "oʊ",
        "OY" => "ɔɪ",
        "UH" => "ʊ",
        "UW" => "u",
        "CH" => "t͡ʃ",
        "DH" => "ð",
        "G" => "ɡ",
        "HH" => "h",
        "JH" => "d͡ʒ",
        "NG" => "ŋ",
        "R" => "ɹ",
        "SH" => "ʃ",
        "TH" => "θ",
        "Y" => "j",
        "ZH" => "ʒ",
        _ => {
            let at = "BDFKLMNPSTVWZ".find(name).filter(|_| name.len() == 1)?;
            &"bdfklmnpstvwz"[at..=at]
        }
    })
}

/// The spelling without CMUdict's `(2)`.
pub fn without_variant_number(word: &str) -> &str {
    let numbered = word.strip_suffix(')').and_then(|rest| rest.rsplit_once('('));
    numbered
        .filter(|(stem, number)| !stem.is_empty() && number.parse::<u8>().is_ok())
        .map_or(word, |(stem, _)| stem)
}
