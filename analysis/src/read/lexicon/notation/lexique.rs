//! Lexique's code, which has one character for each sound of French.

/// The code as IPA, or the first character that is not in it.
pub fn to_ipa(text: &str) -> Result<String, String> {
    let mut ipa = String::with_capacity(3 * text.len());
    for c in undo_spreadsheet(text).chars() {
        match sound(c) {
            Some(sound) => ipa += sound,
            None if c.is_ascii_lowercase() && !matches!(c, 'c' | 'h' | 'q' | 'r') => ipa.push(c),
            None => return Err(format!("“{c}” in “{text:.60}” is not in Lexique's sound code")),
        }
    }
    Ok(ipa)
}

/// Restores the cells that a spreadsheet took for truth values and a date in some copies of
/// Lexique.
pub fn undo_spreadsheet(cell: &str) -> &str {
    match cell {
        "FAUX" | "FALSE" => "faux",
        "VRAI" | "TRUE" => "vrai",
        "mars-05" | "2005-03-01" => "maR5",
        _ => cell,
    }
}

fn sound(c: char) -> Option<&'static str> {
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
