//! Rewrites the server's messages to name a page's controls in place of command-line flags.

/// Each flag that a message has in brackets, and the label of its control.
const CONTROLS: &[(&str, &str)] = &[
    ("--a-column", "“First of each pair” and “Second of each pair”"),
    ("--batch-header", "“Header row”"),
    ("--batch-notation", "“Notation”"),
    ("--batch-segmented", "“Spaces separate”"),
    ("--concept-column", "“Concepts”"),
    ("--decimal", "“Decimal mark”"),
    ("--delimiter", "“Between columns”"),
    ("--drop-marks", "“Ignore vowel marks and accents”, under Settings"),
    ("--encoding", "“Encoding”"),
    ("--frequency-column", "“Frequencies”"),
    ("--header", "“Header row”"),
    ("--header-line", "“Line of the header”"),
    ("--id-column, --text-column", "“Names of texts” and “Lines of verse”"),
    ("--id-column", "“Names of texts”"),
    ("--ids", "“Ids”"),
    ("--ipa-column", "“Transcriptions”"),
    ("--keep-breaks", "“Keep breaks between words”"),
    ("--language-column, --concept-column", "“Languages” and “Concepts”"),
    ("--language-column", "“Languages”"),
    ("--multigraphs", "“Letters that are one sound”"),
    ("--notation", "“Notation”"),
    ("--other-columns", "“Columns to leave out”"),
    ("--pos-column", "“Line numbers”"),
    ("--rows", "“Each row is”"),
    ("--segmented", "“Spaces separate”"),
    ("--separators", "“Between forms in a cell”"),
    ("--set-column", "“Cognate sets”"),
    ("--sheet", "“Sheet”"),
    ("--short-names", "the download “phylip.dst”"),
    ("--split", "“Lists differ in”"),
    ("--tolerance", "“Most a pair may differ”, under Settings"),
    ("--transcripts", "the tab “Two transcripts”"),
    ("--units", "“Compare”"),
    ("--word-column", "“Spellings”"),
    ("--word-columns", "“Columns of words”"),
    ("--words-column", "“Column of words”"),
    ("--words-header", "“Header row”"),
    ("--words-ipa-column", "“Column of transcriptions”"),
    ("--words-notation", "“Notation”"),
    ("--words-segmented", "“Spaces separate”"),
];

/// Each piece of advice that has a flag in its wording, and what a page says in its place.
const PHRASES: &[(&str, &str)] = &[
    (" (--max-memory)", ""),
    ("without --common or --hide-offensive", "with “Include rare words and names”"),
    ("use --top, --min-similarity or --limit", "ask for less with “Keep” or “First N words”"),
    ("use --top, or", "set “Keep” to each word's best neighbours, or"),
    ("--against with", "set “Against” to"),
    ("use --width", "set “Bits a score” to"),
    ("; --backend auto would carry on with the CPU", ""),
    ("Add --guess, or give", "Give"),
    (": add --guess to use it, or give", ": to use it or another, give"),
    ("; --guess reads it so", ""),
];

/// Replaces `(--header no)` and the like by `with “Header row”`.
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
    rewritten += rest;

    for (phrase, replacement) in PHRASES {
        rewritten = rewritten.replace(phrase, replacement);
    }
    rewritten
}

/// The control for a flag, which may be followed by a value or by another flag.
fn control_for(flag: &str) -> Option<&'static str> {
    CONTROLS.iter().find_map(|&(known, control)| {
        let more = flag.strip_prefix(known)?;
        (more.is_empty() || more.starts_with([' ', ','])).then_some(control)
    })
}
