//! The characters of a transcription that are not letters.

pub const TIE: char = '\u{361}';

pub fn is_tone(c: char) -> bool {
    matches!(c, '˥'..='˩' | '¹' | '²' | '³' | '⁰' | '⁴'..='⁹' | '\u{a700}'..='\u{a71d}' | '↗' | '↘')
}

pub fn is_stress(c: char) -> bool {
    matches!(c, 'ˈ' | 'ˌ')
}

pub fn is_length(c: char) -> bool {
    matches!(c, 'ː' | 'ˑ')
}

pub fn is_combining(c: char) -> bool {
    c >= '\u{300}' && c != TIE && unicode_normalization::char::is_combining_mark(c)
}

/// A diacritic that takes space of its own, such as ʰ.
pub fn is_modifier(c: char) -> bool {
    let in_block = matches!(c, '\u{2b0}'..='\u{2ff}' | '\u{1d2c}'..='\u{1d6a}' | '\u{1d9b}'..='\u{1dbf}' | 'ⁿ' | 'ⁱ');
    in_block && !is_stress(c) && !is_tone(c)
}

pub fn is_nasal_modifier(c: char) -> bool {
    matches!(c, 'ⁿ' | 'ᵐ' | 'ᵑ' | 'ᶬ' | 'ᶮ' | 'ᶯ' | 'ᶰ')
}

/// What word lists write where a sound is absent. The small ø is a vowel.
pub fn is_null(c: char) -> bool {
    matches!(c, '∅' | '⌀' | 'Ø')
}

/// Marks the edge of a morpheme or a word. Like a syllable dot, it is a segment only where breaks are kept.
pub fn is_boundary(c: char) -> bool {
    matches!(c, '+' | '_' | '#')
}

/// The place of a diacritic among the others of its letter: from quality out to length.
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
