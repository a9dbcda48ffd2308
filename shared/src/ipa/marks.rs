//! The characters of a transcription that are not letters.

/// The tie bar, which joins two letters into one segment, as in t͡ʃ.
pub const TIE: char = '\u{361}';

/// Whether it is a tone letter, a raised tone number or an arrow of pitch.
pub fn is_tone(c: char) -> bool {
    matches!(c, '˥'..='˩' | '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | '\u{a700}'..='\u{a71d}' | '↗' | '↘')
}

/// Whether it marks primary or secondary stress.
pub fn is_stress(c: char) -> bool {
    matches!(c, 'ˈ' | 'ˌ')
}

/// Whether it marks a sound as long or half long.
pub fn is_length(c: char) -> bool {
    matches!(c, 'ː' | 'ˑ')
}

/// Whether it is a diacritic that sits on the letter before it. The tie bar does not count.
pub fn is_combining(c: char) -> bool {
    c >= '\u{300}' && c != TIE && unicode_normalization::char::is_combining_mark(c)
}

/// A diacritic that takes space of its own, such as ʰ.
pub fn is_modifier(c: char) -> bool {
    let in_block = matches!(
        c,
        '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1d6a}' | '\u{1d9b}'..='\u{1dbf}' | 'ⁿ' | 'ⁱ'
    );
    in_block && !is_stress(c) && !is_tone(c)
}

/// Whether it is a raised nasal, as in the prenasalised ⁿd.
pub fn is_nasal_modifier(c: char) -> bool {
    matches!(c, 'ⁿ' | 'ᵐ' | 'ᵑ' | 'ᶬ' | 'ᶮ' | 'ᶯ' | 'ᶰ')
}

/// What word lists write where a sound is absent. The small ø is a vowel.
pub fn is_null(c: char) -> bool {
    matches!(c, '∅' | '⌀' | 'Ø')
}

/// Whether it marks the edge of a morpheme or a word. Like a syllable dot, it is a segment only
/// where breaks are kept.
pub fn is_boundary(c: char) -> bool {
    matches!(c, '+' | '_' | '#')
}

/// Whether it is a word break, a syllable dot or a morpheme boundary.
pub(crate) fn is_break(c: char) -> bool {
    is_boundary(c) || c == '.' || c.is_whitespace()
}

/// Sorts the diacritics of one letter into a fixed order: quality first, then nasalisation, tone,
/// secondary articulation, phonation and length.
pub fn rank(c: char) -> u8 {
    match c {
        '\u{300}'..='\u{302}' | '\u{304}' | '\u{30b}' | '\u{30c}' | '\u{30f}' => 2,
        '\u{303}' => 1,
        _ if is_combining(c) => 0,
        '˞' => 3,
        'ʷ' => 4,
        'ʲ' => 5,
        'ˠ' | 'ˤ' => 6,
        'ʰ' | 'ʱ' | 'ʼ' | 'ˀ' => 8,
        _ if is_length(c) => 9,
        _ => 7,
    }
}

/// The bracket that closes `open`, if it opens a transcription.
pub fn closing_bracket(open: char) -> Option<char> {
    let pairs = [
        ('/', '/'),
        ('[', ']'),
        ('⟦', '⟧'),
        ('⫽', '⫽'),
        ('⟨', '⟩'),
        ('{', '}'),
        ('⸨', '⸩'),
        ('\\', '\\'),
    ];
    pairs.into_iter().find(|&(c, _)| c == open).map(|(_, close)| close)
}
