//! The lines of verse in TEI, or in any other XML or HTML.

use super::markup::{is_tei, kind};
use crate::{Error, Result, memory::Memory};
use quick_xml::{
    Reader,
    escape::resolve_xml_entity,
    events::{BytesRef, BytesStart, Event},
};

/// What an editor adds, strikes out or offers as another reading, and what a web page does not
/// show.
const NOT_THE_TEXT: [&str; 13] = [
    "teiheader",
    "note",
    "del",
    "rdg",
    "fw",
    "figure",
    "label",
    "metamark",
    "desc",
    "head",
    "script",
    "style",
    "nav",
];

/// The values of `type` that mark one poem among several.
const POEM_TYPES: [&str; 9] =
    ["poem", "song", "sonnet", "ballad", "hymn", "gedicht", "poème", "poeme", "poema"];

/// In HTML, the elements that stand within a line. Any other ends one.
const INLINE: [&str; 14] =
    ["a", "b", "i", "u", "em", "strong", "span", "font", "sub", "sup", "small", "hi", "w", "seg"];

#[derive(Default)]
pub struct Poem {
    /// Its `xml:id` or its `n`.
    pub id: Option<String>,
    pub lines: Vec<String>,
}

/// The poems of one file.
pub struct Verse {
    pub poems: Vec<Poem>,
    pub warnings: Vec<String>,
}

/// Where one poem of a file ends and the next begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Division {
    /// At each TEI document, and each part whose type says that it is a poem.
    Marked,
    /// At each `<div>` too.
    Any,
}

/// The `<l>` elements of TEI. Other markup gives its text without the tags, and a warning.
pub fn read_verse(text: &str, division: Division, memory: &Memory) -> Result<Verse> {
    if kind(text) == Some("RTF") {
        return Err(Error::input("it is RTF, not plain text; save it as plain text"));
    }

    /// The memory of a line or a poem in its list.
    const FOR_A_LINE: usize = 130;
    let most_lines = memchr::memchr2_iter(b'<', b'\n', text.as_bytes()).count();
    memory.take(3 * text.len() + FOR_A_LINE * most_lines, "the markup")?;

    let mut parser =
        Parser { is_tei: is_tei(text), poems: vec![Poem::default()], ..Parser::default() };
    let mut reader = Reader::from_str(text);
    // HTML leaves elements open, but TEI that does so is damaged.
    let config = reader.config_mut();
    config.check_end_names = parser.is_tei;
    config.allow_unmatched_ends = !parser.is_tei;
    config.allow_dangling_amp = true;
    config.expand_empty_elements = true;

    loop {
        let event = reader
            .read_event()
            .map_err(|error| damaged(text, reader.error_position(), &error.to_string()))?;
        match event {
            Event::Start(tag) => parser.open(&tag, division),
            Event::End(tag) => parser.close(&tag.local_name().as_ref().to_lowercase()),
            Event::Text(text) => parser.write(&text.xml10_content()),
            Event::CData(text) => parser.write(&text.xml10_content()),
            Event::GeneralRef(reference) => parser.write_reference(&reference),
            Event::Eof if parser.is_tei && parser.depth > 0 => {
                return Err(damaged(text, u64::MAX, "it is cut short"));
            }
            Event::Eof => return Ok(parser.finish()),
            _ => {}
        }
    }
}

/// The error for markup that goes wrong at a byte of the text.
fn damaged(text: &str, position: u64, cause: &str) -> Error {
    let before = &text.as_bytes()[..text.len().min(position as usize)];
    let line = memchr::memchr_iter(b'\n', before).count() + 1;
    Error::input(format!("line {line}: the markup is damaged ({cause:.200})"))
}

/// Gathers lines into poems as the tags and the text go by.
#[derive(Default)]
struct Parser {
    is_tei: bool,
    poems: Vec<Poem>,
    /// The line so far.
    line: String,
    depth: usize,
    /// How many `<l>` elements are open.
    open_lines: usize,
    /// The element whose content is being passed over, and how many of that name are open.
    skipped: Option<(String, usize)>,
    /// In a `<choice>`: its depth, and whether one of its readings has been taken.
    choice: Option<(usize, bool)>,
    unknown_entity: Option<String>,
}

impl Parser {
    fn open(&mut self, tag: &BytesStart, division: Division) {
        let name = tag.local_name().as_ref().to_lowercase();
        self.depth += 1;
        if let Some((skipped, open)) = &mut self.skipped {
            *open += usize::from(*skipped == name);
            return;
        }

        let is_second_reading = match &mut self.choice {
            Some((depth, taken)) if *depth + 1 == self.depth => std::mem::replace(taken, true),
            _ => false,
        };
        // An apparatus with no lemma has only readings, of which the first is taken.
        let is_first_reading = name == "rdg" && self.choice.is_some() && !is_second_reading;
        if is_second_reading || NOT_THE_TEXT.contains(&&*name) && !is_first_reading {
            self.skipped = Some((name, 1));
            return;
        }

        let attribute = |name: &str| Some(tag.try_get_attribute(name).ok()??.value.into_owned());
        let is_poem = name == "tei"
            || attribute("type").is_some_and(|kind| POEM_TYPES.contains(&&*kind.to_lowercase()))
            || division == Division::Any && name.starts_with("div");
        match &*name {
            "choice" | "app" => self.choice = Some((self.depth, false)),
            "l" => self.open_lines += 1,
            "lb" | "caesura" | "space"
                if self.is_tei && attribute("break").as_deref() != Some("no") =>
            {
                self.write(" ")
            }
            _ if self.is_tei && is_poem => {
                self.start_poem(attribute("xml:id").or_else(|| attribute("n")))
            }
            _ if !self.is_tei && !INLINE.contains(&&*name) => self.end_line(),
            _ => {}
        }
    }

    fn close(&mut self, name: &str) {
        self.choice.take_if(|(depth, _)| *depth == self.depth);
        self.depth = self.depth.saturating_sub(1);

        if let Some((skipped, open)) = &mut self.skipped {
            *open -= usize::from(skipped == name);
            self.skipped.take_if(|(_, open)| *open == 0);
        } else if name == "l" {
            self.open_lines = self.open_lines.saturating_sub(1);
            self.end_line();
        } else if !self.is_tei && !INLINE.contains(&name) {
            self.end_line();
        }
    }

    fn is_in_text(&self) -> bool {
        self.skipped.is_none() && (self.open_lines > 0 || !self.is_tei)
    }

    fn write(&mut self, text: &str) {
        if !self.is_in_text() {
            return;
        }

        let is_between_readings = self.choice.is_some_and(|(depth, _)| depth == self.depth);
        for c in text.chars().filter(|c| !(is_between_readings && c.is_whitespace())) {
            match c {
                '\n' if !self.is_tei => self.end_line(),
                _ if !c.is_whitespace() => self.line.push(c),
                _ if self.line.is_empty() || self.line.ends_with(' ') => {}
                _ => self.line.push(' '),
            }
        }
    }

    /// Entities that a DTD defines are never expanded, so a small file cannot grow by them.
    fn write_reference(&mut self, reference: &BytesRef) {
        let name = reference.xml10_content();
        match (reference.resolve_char_ref(), resolve_xml_entity(&name)) {
            (Ok(Some(c)), _) => self.write(c.encode_utf8(&mut [0; 4])),
            (_, Some(text)) => self.write(text),
            _ if name == "nbsp" => self.write(" "),
            _ if self.is_in_text() => {
                _ = self.unknown_entity.get_or_insert_with(|| format!("{name:.40}"))
            }
            _ => {}
        }
    }

    fn end_line(&mut self) {
        if let Some(poem) = self.poems.last_mut().filter(|_| !self.line.is_empty()) {
            poem.lines.push(self.line.trim_end().to_owned());
            self.line.clear();
        }
    }

    /// Starts a poem. It replaces an enclosing one that has no lines yet, and takes that one's id
    /// if it has none.
    fn start_poem(&mut self, id: Option<String>) {
        let outer = self.poems.pop_if(|poem| poem.lines.is_empty());
        self.poems.push(Poem { id: id.or(outer.and_then(|poem| poem.id)), lines: Vec::new() });
    }

    fn finish(mut self) -> Verse {
        self.end_line();
        self.poems.retain(|poem| !poem.lines.is_empty());

        let mut warnings = Vec::new();
        if !self.is_tei {
            warnings.push(
                "it is XML or HTML with no <l> lines of verse, so all its text was read without \
                 the tags; plain text is safer"
                    .into(),
            );
        }
        warnings.extend(self.unknown_entity.map(|name| {
            format!("entities such as &{name}; were left out; write the letters themselves")
        }));
        Verse { poems: self.poems, warnings }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lines(text: &str) -> Vec<Vec<String>> {
        read_verse(text, Division::Marked, &Memory::default())
            .unwrap()
            .poems
            .into_iter()
            .map(|poem| poem.lines)
            .collect()
    }

    #[test]
    fn only_the_text_of_lines_is_read() {
        let tei = r#"<t:TEI><t:teiHeader><t:l>no</t:l></t:teiHeader>
            <t:head>Title</t:head><t:p>Prose</t:p>
            <t:l n="1">The <t:hi>ket</t:hi>tle<t:note>a <t:l>pot</t:l></t:note>
               hums &amp; <t:choice> <t:sic>sngs</t:sic>
               <t:corr>sings</t:corr> </t:choice></t:l><t:l/>
            <t:l><t:app><t:rdg>one</t:rdg><t:rdg>two</t:rdg></t:app><t:lb/>caf&#233;</t:l>
            </t:TEI>"#;
        assert_eq!(lines(tei), [["The kettle hums & sngs", "one café"]]);
    }

    #[test]
    fn marked_poems_are_apart_and_stanzas_are_not() {
        let tei = "<TEI><lg type='poem'><lg><l>a</l></lg><lg><l>b</l></lg></lg><div \
                   type='Song'><l>c</l></div></TEI>";
        assert_eq!(lines(tei), [vec!["a", "b"], vec!["c"]]);
    }

    #[test]
    fn html_loses_its_tags_with_a_warning() {
        let html =
            "<html><head><title>T</title></head><body><p>one <b>two</b><br>three</body></html>";
        assert_eq!(lines(html), [["one two", "three"]]);
        assert!(
            read_verse(html, Division::Marked, &Memory::default()).unwrap().warnings[0]
                .contains("XML or HTML")
        );
    }

    #[test]
    fn damaged_tei_names_its_line() {
        let error =
            read_verse("<TEI>\n<l>a</l>\n<l>b</lg></TEI>", Division::Marked, &Memory::default())
                .err()
                .unwrap();
        assert!(error.message.starts_with("line 3"), "{error}");
    }
}
