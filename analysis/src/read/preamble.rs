//! What programs write into a table that is no part of it.

use std::ops::Range;

/// LingPy keeps these beside a word list, each from `<name …>` to `</name>`.
const BLOCKS: [&str; 10] =
    ["scorer", "msa", "dst", "tre", "nwk", "tree", "json", "csv", "taxa", "meta"];

/// Takes Excel's `sep=;` off the first line, and returns the delimiter that it names.
pub fn take_delimiter(text: &mut String) -> Option<u8> {
    let line = text.lines().next()?;
    let declaration = line.trim_start_matches([' ', '"']);
    let named = declaration.get(4..).filter(|_| declaration[..4].eq_ignore_ascii_case("sep="))?;
    let (delimiter, padding) = match named.as_bytes() {
        [b'\\', b't', padding @ ..] => (b'\t', padding),
        [delimiter, padding @ ..] => (*delimiter, padding),
        [] => return None,
    };

    let is_padding = |byte: &u8| b"\" \t,;".contains(byte) || *byte == delimiter;
    if !delimiter.is_ascii() || delimiter.is_ascii_alphanumeric() || !padding.iter().all(is_padding)
    {
        return None;
    }

    text.drain(..line.len());
    Some(delimiter)
}

/// Empties the lines of LingPy's blocks, so that the others keep their numbers. Returns a note of
/// it.
pub fn blank_blocks(text: &mut String) -> Option<String> {
    if !text.starts_with('<') && memchr::memmem::find(text.as_bytes(), b"\n<").is_none() {
        return None;
    }

    let blocks = find_blocks(text);
    let (first, _) = blocks.first()?;

    let mut ahead = blocks.iter().map(|(_, bytes)| bytes).peekable();
    let mut position = 0;
    text.retain(|c| {
        ahead.next_if(|block| block.end <= position);
        let is_in_block = ahead.peek().is_some_and(|block| block.contains(&position));
        position += c.len_utf8();
        c == '\n' || !is_in_block
    });
    Some(format!("LingPy's blocks, such as <{first}>, are not words and were left out"))
}

/// The name and the bytes of each block that is closed.
fn find_blocks(text: &str) -> Vec<(&'static str, Range<usize>)> {
    let mut blocks = Vec::new();
    let mut open: Option<(&str, usize)> = None;
    let mut position = 0;
    for line in text.split_inclusive('\n') {
        let tag = line.trim_end().strip_prefix('<').and_then(|tag| tag.strip_suffix('>'));
        match (open, tag) {
            (None, Some(tag)) => {
                let name = BLOCKS.into_iter().find(|name| tag.split(' ').next() == Some(name));
                open = name.map(|name| (name, position));
            }
            (Some((name, start)), Some(tag)) if tag.strip_prefix('/') == Some(name) => {
                blocks.push((name, start..position + line.len()));
                open = None;
            }
            _ => {}
        }
        position += line.len();
    }
    blocks
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn excel_names_the_delimiter() {
        for (line, expected) in [
            ("sep=;", Some(b';')),
            ("\"sep=|\"", Some(b'|')),
            ("SEP=\t", Some(b'\t')),
            ("sep=,,,", Some(b',')),
            ("sep=a", None),
            ("sepé", None),
        ] {
            let mut text = format!("{line}\na");
            assert_eq!(take_delimiter(&mut text), expected, "{line}");
            assert_eq!(text == "\na", expected.is_some());
        }
    }

    #[test]
    fn only_lingpys_blocks_are_emptied() {
        let mut text = "<dst>\né\n</dst>\n<s>\na\n</s>\n<msa id=\"1\">\nb\n</msa>".to_owned();
        assert!(blank_blocks(&mut text).unwrap().contains("<dst>"));
        assert_eq!(text, "\n\n\n<s>\na\n</s>\n\n\n");
    }
}
