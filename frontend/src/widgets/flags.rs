//! The server's messages name the flag that changes what it assumed. A page has a control instead.

/// Each flag, and the label of its control.
const CONTROLS: [(&str, &str); 24] = [
    ("--a-column, --b-column", "“Column of first words” and “Column of second words”"),
    ("--a-column and --b-column", "“Column of first words” and “Column of second words”"),
    ("--batch-header", "“Header row”"),
    ("--batch-notation", "“Notation”"),
    ("--decimal", "“Decimal mark”"),
    ("--delimiter", "“Delimiter”"),
    ("--drop-marks", "“Ignore vowel marks and accents”, under Settings"),
    ("--encoding", "“Encoding”"),
    ("--frequency-column", "“Frequencies”"),
    ("--header", "“Header row”"),
    ("--ids", "“Ids”"),
    ("--ipa-column", "“Transcriptions”"),
    ("--keep-breaks", "“Keep breaks”"),
    ("--notation", "“Notation”"),
    ("--segmented", "“Spaces separate”"),
    ("--sheet", "“Sheet”"),
    ("--transcripts", "the tab “Two transcripts”"),
    ("--units chars", "“Compare”"),
    ("--units tokens", "“Compare”"),
    ("--word-column", "“Spellings”"),
    ("--words-column", "“Column of words”"),
    ("--words-header", "“Header row”"),
    ("--words-ipa-column", "“Column of transcriptions”"),
    ("--words-notation", "“Notation”"),
];

/// The message with `(--header no)` and the like as `with “Header row”`.
pub fn with_controls(message: &str) -> String {
    let mut rewritten = String::new();
    let mut rest = message;
    while let Some((before, after)) = rest.split_once(" (--")
        && let Some((inside, after)) = after.split_once(')')
    {
        let flag = format!("--{inside}");
        let names_it = |known: &str| {
            flag.strip_prefix(known).is_some_and(|value| value.is_empty() || value.starts_with(' '))
        };
        rewritten += before;
        rewritten += &match CONTROLS.iter().find(|(known, _)| names_it(known)) {
            Some((_, control)) => format!(" with {control}"),
            None => format!(" ({flag})"),
        };
        rest = after;
    }
    rewritten + rest
}
