//! Advice where the units that were asked for do not suit the texts.

use super::{TextUnits, has_utterance_ids};

/// Why the distance of two texts may not be what the user is after.
pub fn hints(units: TextUnits, texts: [&str; 2]) -> Vec<String> {
    let mut hints = Vec::new();
    if has_utterance_ids(texts) {
        let hint = "the lines seem to have utterance ids, which are compared as text; \
to pair the utterances by them, compare transcripts (--transcripts)";
        hints.push(hint.to_owned());
    }
    hints.extend(units_hint(units, texts));
    hints
}

/// Why these units may not give the count that the user expects, and which ones would.
pub fn units_hint<'a>(
    units: TextUnits,
    texts: impl IntoIterator<Item = &'a str>,
) -> Option<String> {
    if !matches!(units, TextUnits::Words | TextUnits::Tokens) {
        return None;
    }

    let mut cut_number = None;
    for text in texts {
        if lacks_spaces(text) {
            return Some(format!(
                "“{text:.20}” has no spaces between its words, so a whole run counts as one; \
                 compare characters (--units chars)"
            ));
        }
        if units == TextUnits::Words && cut_number.is_none() {
            cut_number = text.split_whitespace().find(|token| is_cut_number(token));
        }
    }

    cut_number.map(|number| {
        format!(
            "words end at punctuation, so “{number:.20}” is cut or loses its sign; to split at \
             spaces alone, as jiwer and sclite do, compare tokens (--units tokens)"
        )
    })
}

/// How many letters make a long word in this letter's script. `None` unless the script is written
/// without spaces.
fn long_word(letter: char) -> Option<usize> {
    match letter {
        // Kana and Han.
        '\u{3040}'..='\u{30ff}' | '\u{3400}'..='\u{9fff}' | '\u{20000}'..='\u{323af}' => Some(4),
        // Thai, Lao, Tibetan, Burmese and Khmer.
        '\u{e00}'..='\u{109f}' | '\u{1780}'..='\u{17ff}' => Some(10),
        _ => None,
    }
}

/// Whether most of the text is in runs of an unspaced script that are too long to be words.
fn lacks_spaces(text: &str) -> bool {
    if text.is_ascii() {
        return false;
    }

    let is_one_run = text.split_whitespace().nth(1).is_none();
    let mut in_long_runs = 0;
    for run in text.split_whitespace() {
        let Some(long) = run.chars().find_map(long_word) else { continue };
        let letters = run.chars().filter_map(long_word).count();
        let most = if is_one_run { long / 2 } else { long };
        if letters > most {
            in_long_runs += run.len();
        }
    }
    2 * in_long_runs > text.len()
}

/// Whether splitting at punctuation would change a number, as it does `3.5` and `-2`.
fn is_cut_number(token: &str) -> bool {
    let is_signed =
        token.strip_prefix(['-', '−', '+']).is_some_and(|rest| rest.starts_with(char::is_numeric));
    let has_mark = |three: &[u8]| {
        three[0].is_ascii_digit() && b".,:/".contains(&three[1]) && three[2].is_ascii_digit()
    };
    is_signed || token.as_bytes().windows(3).any(has_mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_texts_that_would_be_miscounted_get_a_hint() {
        let hint = |text| units_hint(TextUnits::Words, [text]).unwrap_or_default();
        for text in ["今天天气很好", "今日はいい天気ですね。 そうですね", "วันนี้อากาศดีมาก"]
        {
            assert!(hint(text).contains("--units chars"), "{text}");
        }
        assert!(hint("add 3.5").contains("--units tokens"));
        for text in ["今天 天气 很 好", "วันนี้ อากาศ ดี", "well-made, 3 times.", "오늘날씨가 좋네요"]
        {
            assert_eq!(hint(text), "", "{text}");
        }
        assert_eq!(units_hint(TextUnits::Tokens, ["3.5"]), None);
    }
}
