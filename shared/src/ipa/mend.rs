//! Decomposes text and mends look-alikes, old ligatures, unusual spaces and invisible characters.

use super::marks::{TIE, is_null};
use unicode_normalization::char::decompose_canonical;

/// A mended character, with the position (from 1) of the character that it came from.
#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub c: char,
    pub position: usize,
}

/// The characters that the segmenter reads in place of those that were typed.
pub fn mend(text: &str) -> Vec<Placed> {
    let mut mended: Vec<Placed> = Vec::with_capacity(text.len());
    for (original, position) in text.chars().zip(1..) {
        decompose_canonical(original, |c| match (c, mended.last_mut()) {
            // ç is a letter of its own, not c with a diacritic.
            ('\u{327}', Some(last)) if last.c == 'c' => last.c = 'ç',
            _ => match ligature(c) {
                Some([first, second]) => {
                    mended.extend([first, TIE, second].map(|c| Placed { c, position }))
                }
                None => mended.extend(look_alike(c).map(|c| Placed { c, position })),
            },
        });
    }
    mended
}

/// The two letters of an old ligature for an affricate.
fn ligature(c: char) -> Option<[char; 2]> {
    Some(match c {
        'ʧ' => ['t', 'ʃ'],
        'ʤ' => ['d', 'ʒ'],
        'ʦ' => ['t', 's'],
        'ʣ' => ['d', 'z'],
        'ʨ' => ['t', 'ɕ'],
        'ʥ' => ['d', 'ʑ'],
        'ꭧ' => ['ʈ', 'ʂ'],
        'ꭦ' => ['ɖ', 'ʐ'],
        _ => return None,
    })
}

/// What `c` stands for, or `None` if it is invisible or no sound.
fn look_alike(c: char) -> Option<char> {
    Some(match c {
        'g' => 'ɡ',
        ':' | '꞉' | '∶' | '：' => 'ː',
        'ε' | 'ԑ' => 'ɛ',
        'α' => 'ɑ',
        'γ' => 'ɣ',
        'φ' | 'ϕ' => 'ɸ',
        'ι' | 'ɩ' => 'ɪ',
        'ɷ' => 'ʊ',
        'ǝ' | 'ә' => 'ə',
        'ӡ' | 'ȝ' => 'ʒ',
        'ꞵ' => 'β',
        'ꭓ' => 'χ',
        'ɂ' | 'Ɂ' => 'ʔ',
        'ı' => 'i',
        'ˁ' => 'ˤ',
        // Cyrillic letters that are drawn like Latin ones.
        'а' => 'a',
        'е' => 'e',
        'о' => 'o',
        'і' => 'i',
        'ј' => 'j',
        '\u{35c}' | '\u{200d}' | '⁀' => TIE,
        '⁽' => '(',
        '⁾' => ')',
        '\u{ad}' | '\u{34f}' | '\u{200b}' | '\u{200c}' | '\u{200e}' | '\u{200f}' | '\u{feff}' => {
            return None;
        }
        '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}' => return None,
        _ if is_null(c) => return None,
        _ if c.is_whitespace() => ' ',
        _ => c,
    })
}
