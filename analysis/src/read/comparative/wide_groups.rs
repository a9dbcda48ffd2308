//! Gathers the columns that belong to one language, such as `German`, `German IPA` and `German #`.

use super::headings::Part;
use crate::read::row::Row;

/// One language's columns, or in a table with a row for each language, one concept's.
#[derive(Default)]
pub struct Group {
    pub name: String,
    /// The column that is headed by the name alone.
    plain: Option<usize>,
    sounds: Option<usize>,
    spelling: Option<usize>,
    pub set: Option<usize>,
    pub note: Option<usize>,
}

impl Group {
    /// A group of one column.
    pub fn alone(header: &Row, column: usize) -> Self {
        Self { name: header.cell(column).to_owned(), plain: Some(column), ..Self::default() }
    }

    /// The column to compare: the transcriptions, where there are spellings too.
    pub fn words(&self) -> Option<usize> {
        self.sounds.or(self.plain).or(self.spelling)
    }

    /// The column of spellings beside that.
    pub fn spellings(&self) -> Option<usize> {
        [self.spelling, self.plain].into_iter().flatten().find(|&at| Some(at) != self.words())
    }

    /// The columns that are read.
    pub fn columns(&self) -> impl Iterator<Item = usize> {
        [self.words(), self.spellings(), self.set, self.note].into_iter().flatten()
    }

    fn place(&mut self, part: Option<Part>) -> &mut Option<usize> {
        match part {
            None => &mut self.plain,
            Some(Part::Sounds) => &mut self.sounds,
            Some(Part::Spelling) => &mut self.spelling,
            Some(Part::Set) => &mut self.set,
            Some(Part::Note) => &mut self.note,
        }
    }
}

/// The groups that the wanted columns make, from left to right.
pub fn gather(header: &Row, is_wanted: impl Fn(usize) -> bool) -> Vec<Group> {
    let mut groups: Vec<Group> = Vec::new();
    let mut name_before = "";
    for (at, heading) in header.cells.iter().enumerate() {
        let (name, part) = match bare_part(header, heading) {
            Some(part) => (name_before, Some(part)),
            None => split(heading),
        };
        name_before = name;
        if !is_wanted(at) {
            continue;
        }

        let has_room = |group: &mut Group| group.name == name && group.place(part).is_none();
        let known = groups.iter_mut().rposition(has_room).unwrap_or_else(|| {
            groups.push(Group { name: name.to_owned(), ..Group::default() });
            groups.len() - 1
        });
        *groups[known].place(part) = Some(at);
    }
    groups
}

/// The part of the column to its left that a heading such as `IPA` names. A single `Notes` is
/// about the whole row.
fn bare_part(header: &Row, heading: &str) -> Option<Part> {
    let part = Part::named(heading)?;
    let alike = header.filled().filter(|(_, other)| Part::named(other) == Some(part));
    (part == Part::Sounds || alike.count() > 1).then_some(part)
}

/// The name and the part in a heading such as `German (IPA)`, `German_cogid` or `IPA German`.
fn split(heading: &str) -> (&str, Option<Part>) {
    const JOINTS: [char; 7] = [' ', '_', '-', '.', ':', '(', '['];
    let last = heading.trim_end_matches([')', ']']).rsplit_once(JOINTS);
    let last = last.map(|(name, word)| (name.trim_end_matches(JOINTS), Part::named(word)));
    let first = heading.split_once([' ', '_', ':']);
    let first = first.map(|(word, name)| (name.trim(), Part::named(word)));

    let names_part = |(name, part): &(&str, Option<Part>)| part.is_some() && !name.is_empty();
    let first = first.filter(|(_, part)| *part == Some(Part::Sounds));
    last.filter(names_part).or(first.filter(names_part)).unwrap_or((heading, None))
}
