//! A first pass over a workbook, in little memory, which finds how much calamine will take for it.
//!
//! Calamine streams a sheet's cells. It holds the shared texts and the styles whole, copies a font
//! into every style that has it, and a path into every sheet that names it.

use super::error::unreadable;
use crate::{
    Error, Result,
    read::{archive, source::Source, unpack::damaged},
};
use quick_xml::{Reader, events::Event};
use std::io::{self, BufRead, BufReader, Read};

/// Bytes in one tag or one run of text. Past that, a part counts as if it were all held at once.
const LONGEST_EVENT: u64 = 4 << 20;

/// The copies that are made of one cell while it is read, with their slack.
const COPIES: usize = 6;

/// What the first pass finds.
#[derive(Default)]
pub struct Scan {
    pub unpacked_bytes: u64,
    /// The most that calamine holds at once.
    pub held_bytes: usize,
    pub has_merged_cells: bool,
    /// Formulas with no stored result. Programs that write workbooks leave the results for a
    /// spreadsheet to compute.
    pub unsaved_formulas: usize,
}

/// The counts for one file of the zip.
#[derive(Default)]
struct Part {
    bytes: usize,
    elements: usize,
    /// The elements that are not rows, cells or parts of cells.
    other_elements: usize,
    /// The bytes of those elements' tags, and of the text outside cells.
    other_bytes: usize,
    longest_tag: usize,
    longest_cell: usize,
    sheets: usize,
    styles: usize,
    merged_cells: usize,
    unsaved_formulas: usize,
    /// Whether it is an image, or XML that could not be followed to its end.
    is_opaque: bool,
}

impl Scan {
    pub fn of(source: &Source) -> Result<Self> {
        let mut zip = archive::open(source)?;
        let mut scan = Self::default();
        let mut longest_cell = 0;
        let mut longest_path = 0;
        let mut sheets = 0;
        for index in 0..zip.len() {
            let file = zip.by_index(index).map_err(damaged)?;
            let name = String::from_utf8_lossy(file.name_raw()).to_lowercase();
            let room = source.limit() - scan.unpacked_bytes;
            let part = Part::read(file.take(room.saturating_add(1))).map_err(damaged)?;
            if part.bytes as u64 > room {
                return Err(Error::too_large("its unpacked size", source.limit()));
            }

            let is_held =
                ["sharedstrings.xml", "styles.xml", ".rels"].iter().any(|end| name.ends_with(end));
            let is_xml =
                is_held || name.ends_with(".xml") || part.elements > 0 && !name.contains("/media/");
            if part.is_opaque && is_held {
                return Err(unreadable(format_args!("{name} is damaged")));
            }

            scan.unpacked_bytes += part.bytes as u64;
            scan.held_bytes = scan.held_bytes.saturating_add(part.held_bytes(is_held));
            scan.has_merged_cells |= part.merged_cells > 0;
            scan.unsaved_formulas += part.unsaved_formulas;

            // Assume the worst of a part that could not be followed.
            let cell_bytes = if part.is_opaque { part.bytes } else { part.longest_cell };
            longest_cell = longest_cell.max(cell_bytes);
            sheets += part.sheets;
            if part.is_opaque && is_xml {
                sheets += part.bytes / "<sheet/>".len();
            }
            if name.ends_with(".rels") {
                longest_path = longest_path.max(part.longest_tag);
            }
        }

        let copied = COPIES * longest_cell + sheets.saturating_mul(longest_path);
        scan.held_bytes = scan.held_bytes.saturating_add(copied);
        Ok(scan)
    }
}

impl Part {
    /// The memory that calamine keeps for this part.
    fn held_bytes(&self, is_held_whole: bool) -> usize {
        const FOR_AN_ELEMENT: usize = 48;
        const FOR_A_STYLE: usize = 400;

        match is_held_whole {
            true => {
                let styles = self.styles.saturating_mul(FOR_A_STYLE + 2 * self.longest_tag);
                2 * self.bytes + FOR_AN_ELEMENT * self.elements + styles
            }
            false => 2 * self.other_bytes + 2 * FOR_AN_ELEMENT * self.other_elements,
        }
    }

    fn read(file: impl Read) -> io::Result<Self> {
        let mut part = Self::default();
        let mut counted = file.take(u64::MAX);
        part.is_opaque = part.follow(BufReader::new(&mut counted)).is_none();
        io::copy(&mut counted, &mut io::sink())?;
        part.bytes = (u64::MAX - counted.limit()) as usize;
        Ok(part)
    }

    /// Counts the elements, or gives up where the XML is not well formed.
    fn follow(&mut self, xml: impl BufRead) -> Option<()> {
        const DEEPEST: usize = 100;

        let mut reader = Reader::from_reader(xml.take(LONGEST_EVENT));
        let mut buffer = Vec::new();
        let mut depth = 0;
        let mut open_cells = 0;
        let mut cell_bytes = 0;
        let mut formula = Formula::default();

        loop {
            buffer.clear();
            reader.get_mut().set_limit(LONGEST_EVENT);
            let event = reader.read_event_into(&mut buffer).ok()?;
            let length = (LONGEST_EVENT - reader.get_ref().limit()) as usize;
            if length as u64 == LONGEST_EVENT || depth > DEEPEST {
                return None;
            }

            match &event {
                Event::Eof => return Some(()),
                Event::Start(tag) | Event::Empty(tag) => {
                    let opens = usize::from(matches!(event, Event::Start(_)));
                    depth += opens;
                    self.elements += 1;
                    self.longest_tag = self.longest_tag.max(length);
                    match tag.local_name().as_ref() {
                        "c" => open_cells += opens,
                        "row" | "f" | "v" | "is" | "t" => {}
                        other => self.count_other(other, length),
                    }
                }
                Event::End(tag) => {
                    depth -= 1;
                    open_cells -= usize::from(tag.local_name().as_ref() == "c");
                }
                _ if open_cells == 0 => self.other_bytes += length,
                _ => {}
            }

            self.unsaved_formulas += usize::from(formula.ends_unsaved(&event));
            cell_bytes = if open_cells == 0 { length } else { cell_bytes + length };
            self.longest_cell = self.longest_cell.max(cell_bytes);
        }
    }

    fn count_other(&mut self, name: &str, length: usize) {
        self.other_elements += 1;
        self.other_bytes += length;
        self.sheets += usize::from(name == "sheet");
        self.styles += usize::from(matches!(name, "xf" | "font" | "fill" | "border"));
        self.merged_cells += usize::from(name == "mergeCell");
    }
}

/// Follows a cell, to see whether it has a formula but not its result.
#[derive(Default)]
struct Formula {
    /// A formula that gives text may truly give nothing.
    gives_text: bool,
    awaits_result: bool,
    is_in_result: bool,
}

impl Formula {
    /// Takes the next event, and says whether it ends a cell whose formula has no result.
    fn ends_unsaved(&mut self, event: &Event) -> bool {
        match event {
            Event::Start(tag) | Event::Empty(tag) => match tag.local_name().as_ref() {
                "c" => {
                    let gives_text = tag.attributes_raw().contains("t=\"str\"");
                    *self = Self { gives_text, ..Self::default() };
                }
                "f" => self.awaits_result = !self.gives_text,
                "v" | "is" => self.is_in_result = true,
                _ => {}
            },
            Event::Text(_) if self.is_in_result => self.awaits_result = false,
            Event::End(tag) => return self.awaits_result && tag.local_name().as_ref() == "c",
            _ => {}
        }
        false
    }
}
