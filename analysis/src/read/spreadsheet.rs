//! What a spreadsheet makes of words and numbers when it opens a file: truth values, dates and
//! errors.

use paronym_core::case;

/// The words that a spreadsheet takes for true and for false in each language, each with its rough
/// sounds. A workbook stores only the value, so the word has to be found again.
const TRUTH_WORDS: [[(&str, &str); 2]; 16] = [
    [("true", "tru"), ("false", "fɔls")],
    [("vrai", "vrɛ"), ("faux", "fo")],
    [("wahr", "var"), ("falsch", "falʃ")],
    [("verdadero", "berdadero"), ("falso", "falso")],
    [("verdadeiro", "verdadejru"), ("falso", "falsu")],
    [("vero", "vero"), ("falso", "falso")],
    [("waar", "ʋar"), ("onwaar", "ɔnʋar")],
    [("sant", "sant"), ("falskt", "falskt")],
    [("sand", "sæn"), ("falsk", "falsk")],
    [("sann", "san"), ("usann", "ʉsan")],
    [("tosi", "tosi"), ("epätosi", "epætosi")],
    [("prawda", "pravda"), ("fałsz", "fawʂ")],
    [("pravda", "pravda"), ("nepravda", "nɛpravda")],
    [("igaz", "iɡɒz"), ("hamis", "hɒmiʃ")],
    [("doğru", "doru"), ("yanlış", "janɫɯʃ")],
    [("истина", "istʲɪnə"), ("ложь", "ɫoʂ")],
];

/// A cell in capitals, such as `TRUE` or `FAUX`, that may have been a word in small letters.
#[derive(Clone, Copy)]
pub struct TruthValue {
    /// 0 for true and 1 for false.
    side: usize,
    /// The word that the cell itself spells.
    own: &'static str,
}

impl TruthValue {
    /// The truth value that a cell spells in any of the languages, if it does.
    pub fn of(cell: &str) -> Option<Self> {
        if !(4..=12).contains(&cell.len()) || !cell.chars().all(char::is_uppercase) {
            return None;
        }

        let small = case::lower(cell);
        let mut words = TRUTH_WORDS.iter().flat_map(|language| language.iter().enumerate());
        words.find(|(_, (word, _))| *word == small).map(|(side, (own, _))| Self { side, own })
    }

    /// What a spreadsheet would have made of this word, if it is one of those.
    pub fn cell_for(word: &str) -> Option<&'static str> {
        let side_in =
            |language: &[(&str, &str); 2]| language.iter().position(|(known, _)| *known == word);
        let side = TRUTH_WORDS.iter().find_map(side_in)?;
        Some(["TRUE", "FALSE"][side])
    }

    /// The words that it may have been, with their sounds. `TRUE` and `FALSE` stand for every
    /// language's, since that is how a workbook is read and how LibreOffice may export it.
    fn candidates(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        let is_neutral = self.own == TRUTH_WORDS[0][self.side].0;
        let words = TRUTH_WORDS.iter().map(move |language| language[self.side]);
        words.filter(move |(word, _)| is_neutral || *word == self.own)
    }

    /// The commonest of the words that `frequency` knows.
    pub fn commonest(self, frequency: impl Fn(&str) -> Option<f64>) -> Option<&'static str> {
        let known = self.candidates().filter_map(|(word, _)| Some((word, frequency(word)?)));
        known.reduce(|best, next| if next.1 > best.1 { next } else { best }).map(|(word, _)| word)
    }

    /// The word that sounds most like this transcription.
    pub fn sounding_like(self, ipa: &str) -> &'static str {
        let letters = ipa.chars().take(100).filter(|c| c.is_alphabetic() && !"ˈˌːˑˀ".contains(*c));
        let plain: String = letters.map(|c| if "ɹʁʀɾɐ".contains(c) { 'r' } else { c }).collect();

        let nearest =
            self.candidates().min_by_key(|(_, sounds)| strsim::levenshtein(sounds, &plain));
        nearest.map_or(self.own, |(word, _)| word)
    }
}

/// Whether the words of a column, other than truth values, are mostly in capitals, as CMUdict's
/// are.
pub fn is_in_capitals<'a>(words: impl Iterator<Item = &'a str>) -> bool {
    let mut lead = 0_i64;
    for word in words.filter(|word| TruthValue::of(word).is_none()) {
        if word.contains(char::is_lowercase) {
            lead -= 1;
        } else if word.contains(char::is_uppercase) {
            lead += 1;
        }
    }
    lead > 0
}

/// The note for a cell that was turned back into its word.
pub fn restored(line: usize, cell: &str, word: &str) -> String {
    format!(
        "line {line}: {cell} is read as “{word}”, a word that a spreadsheet turns into a truth \
         value"
    )
}

/// Why a cell is not what was typed into it, if it is a date or an error.
pub fn damage(cell: &str) -> Option<String> {
    const ERRORS: [&str; 10] = [
        "#NAME?",
        "#NOM?",
        "#¿NOMBRE?",
        "#VALUE!",
        "#VALEUR!",
        "#WERT!",
        "#REF!",
        "#DIV/0!",
        "#NUM!",
        "#NULL!",
    ];

    let advice = "format the column as text before filling it";
    if cell.starts_with('#') && ERRORS.contains(&cell) {
        Some(format!(
            "“{cell}” is a spreadsheet's error, which it gives for a word such as -ing; {advice}"
        ))
    } else if is_date(cell) {
        Some(format!(
            "“{cell}” is a date, which a spreadsheet makes of such things as 12.5 or sep2; {advice}"
        ))
    } else {
        None
    }
}

/// Like `2021-05-12`, `12/05/21`, `12-May` or `mars-05`, perhaps with a time after it.
pub fn is_date(cell: &str) -> bool {
    if !(5..=30).contains(&cell.len()) || !cell.bytes().any(|byte| byte.is_ascii_digit()) {
        return false;
    }

    let before_time = cell.rsplit_once([' ', 'T']).filter(|(_, time)| time.contains(':'));
    let date = before_time.map_or(cell, |(date, _)| date);
    let parts: Vec<&str> =
        date.split(['-', '/', '.']).map(str::trim).filter(|part| !part.is_empty()).collect();

    let number = |part: &str| part.parse::<u16>().ok().filter(|_| matches!(part.len(), 1 | 2 | 4));
    let is_day = |part: &str| number(part).is_some_and(|day| (1..=31).contains(&day));
    match parts[..] {
        [a, b] => is_day(a) && is_month(b) || is_month(a) && number(b).is_some(),
        [a, b, c] => {
            let ends_in_year = is_day(a) && number(c).is_some();
            let starts_with_year = a.len() == 4 && number(a).is_some() && is_day(c);
            (is_day(b) || is_month(b)) && (ends_in_year || starts_with_year)
        }
        _ => false,
    }
}

/// Whether it is a month as spreadsheets shorten them in English, French, German, Spanish, Italian
/// or Dutch.
fn is_month(word: &str) -> bool {
    const MONTHS: &str = "jan janv ene gen feb févr mar mars mär mrz mrt apr avr abr may mai mag \
                          mei jun juin giu jul juil lug aug août ago sep sept set oct okt ott nov \
                          dec déc dez dic";
    let word = word.to_lowercase();
    MONTHS.split_whitespace().any(|month| month == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_told_from_words_and_numbers() {
        for date in [
            "2021-05-12",
            "2021-05-12 10:30:00",
            "12/05/21",
            "12.05.2021",
            "12-May",
            "12. Mai",
            "mars-05",
            "1-Sep-21",
        ] {
            assert!(is_date(date), "{date}");
        }
        for other in
            ["1.234.567", "12.50", "covid-19", "9/11", "may", "1-2-3-4", "ma55-21", "1.000,25"]
        {
            assert!(!is_date(other), "{other}");
        }
    }

    #[test]
    fn a_truth_value_is_the_word_that_sounds_like_its_row() {
        let word = |cell, ipa| TruthValue::of(cell).unwrap().sounding_like(ipa);
        assert_eq!(
            [word("TRUE", "t ɹ uː"), word("TRUE", "vʁɛ"), word("TRUE", "vaːɐ̯")],
            ["true", "vrai", "wahr"]
        );
        assert_eq!(
            [word("FALSE", "fɑls"), word("FALSE", "fo"), word("FALSCH", "fo")],
            ["false", "faux", "falsch"]
        );
        assert!(TruthValue::of("True").is_none());
    }
}
