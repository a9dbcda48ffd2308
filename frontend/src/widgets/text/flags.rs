//! Rewrites the server's messages to name a page's controls in place of command-line flags.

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

/// Replaces `(--header no)` and the like by `with “Header row”`. An unknown flag is left as it is.
pub fn with_controls(message: &str) -> String {
    let mut rewritten = String::new();
    let mut rest = message;
    while let Some((before, after)) = rest.split_once(" (--")
        && let Some((inside, after)) = after.split_once(')')
    {
        let flag = format!("--{inside}");
        rewritten += before;
        rewritten += &match control_for(&flag) {
            Some(control) => format!(" with {control}"),
            None => format!(" ({flag})"),
        };
        rest = after;
    }
    rewritten + rest
}

/// The control for a flag, which may be followed by a value.
fn control_for(flag: &str) -> Option<&'static str> {
    CONTROLS.iter().find_map(|&(known, control)| {
        let value = flag.strip_prefix(known)?;
        (value.is_empty() || value.starts_with(' ')).then_some(control)
    })
}
