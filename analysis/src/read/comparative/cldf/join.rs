//! Puts the names of languages and concepts, and the cognate sets, beside each form.

use super::part::Part;
use crate::{
    Result,
    memory::Memory,
    read::{columns::column_name, grid::Grid, row::Row, table::Table},
};
use std::collections::HashMap;

/// From the ids in one column of the forms to the cells of a column of the joined table.
type Lookup = HashMap<String, String>;

/// A column of the joined table.
struct Column {
    heading: String,
    /// The column of the forms that it is made from.
    from: usize,
    lookup: Lookup,
    /// Whether a cell that is not looked up stands as it is, and is not left empty.
    keeps_cell: bool,
}

impl Column {
    fn new(heading: &str, from: usize, lookup: Lookup, keeps_cell: bool) -> Self {
        Self { heading: heading.to_owned(), from, lookup, keeps_cell }
    }

    fn cell<'a>(&'a self, row: &'a Row) -> &'a str {
        let own = row.cell(self.from);
        self.lookup.get(own).map_or(if self.keeps_cell { own } else { "" }, String::as_str)
    }
}

/// One table, headed as LingPy's are. The `others` are those of languages, concepts and cognates.
/// With `keeps_ids`, ids that say more than their names stay as columns of their own.
pub fn join(
    forms: &Part,
    others: &[Option<Part>; 3],
    keeps_ids: bool,
    memory: &Memory,
) -> Result<Table> {
    others.iter().flatten().try_for_each(|part| part.take_memory(memory))?;
    let [languages, concepts, cognates] = others;

    let id = forms.needed_column("id", "ID")?;
    let mut columns = vec![Column::new("ID", id, Lookup::new(), true)];
    let mut used = vec![id];
    for (heading, property, usual, part) in [
        ("DOCULECT", "languageReference", "Language_ID", languages),
        ("CONCEPT", "parameterReference", "Parameter_ID", concepts),
    ] {
        let from = forms.needed_column(property, usual)?;
        let names = part.as_ref().map(names).transpose()?.unwrap_or_default();
        if !keeps_ids || names.iter().all(|(id, name)| column_name(id) == column_name(name)) {
            used.push(from);
        }
        columns.push(Column::new(heading, from, names, true));
    }
    for (heading, property) in [("IPA", "form"), ("TOKENS", "segments")] {
        let from = forms.column(property, property);
        used.extend(from);
        columns.extend(from.map(|from| Column::new(heading, from, Lookup::new(), true)));
    }
    if let Some(cognates) = cognates {
        columns.extend(judgements(cognates, id)?);
    }

    let header = forms.table.entries().next().map(|row| row.cells).unwrap_or_default();
    let rest = header.iter().enumerate().filter(|(at, _)| !used.contains(at));
    columns.extend(rest.map(|(at, heading)| Column::new(heading, at, Lookup::new(), true)));

    let mut table = fill(forms, &columns, header.len(), memory)?;
    for Part { table: own, metadata } in others.iter().flatten().chain([forms]) {
        table.warnings.extend(own.warnings.iter().map(|note| format!("{}: {note}", metadata.url)));
    }
    table.warnings.extend(others.iter().flatten().filter_map(Part::unread_note));
    Ok(table)
}

/// The name for each id. Two that share a name are told apart by their ids.
fn names(part: &Part) -> Result<Lookup> {
    let id = part.needed_column("id", "ID")?;
    let Some(name) = part.column("name", "name") else { return Ok(Lookup::new()) };
    let rows = || part.body().filter(|row| !row.cell(name).is_empty());

    let mut uses: HashMap<String, usize> = HashMap::new();
    rows().for_each(|row| *uses.entry(row.cell(name).to_owned()).or_default() += 1);
    let named = rows().map(|row| {
        let name = match row.cell(name) {
            shared if uses[shared] > 1 => format!("{shared} ({})", row.cell(id)),
            own => own.to_owned(),
        };
        (row.cell(id).to_owned(), name)
    });
    Ok(named.collect())
}

/// The columns of sets and of alignments. A form in several sets, one for each of its morphemes,
/// gets them all in one cell.
fn judgements(cognates: &Part, form_id: usize) -> Result<Vec<Column>> {
    let form = cognates.needed_column("formReference", "Form_ID")?;
    let set = cognates.needed_column("cognatesetReference", "Cognateset_ID")?;
    let gathered = |heading: &str, column: usize, joint: &str| {
        let mut cells = Lookup::new();
        for row in cognates.body().filter(|row| !row.cell(column).is_empty()) {
            let cell = cells.entry(row.cell(form).to_owned()).or_default();
            cell.extend([if cell.is_empty() { "" } else { joint }, row.cell(column)]);
        }
        Column::new(heading, form_id, cells, false)
    };

    let mut columns = vec![gathered("COGID", set, " ")];
    let alignment = cognates.column("alignment", "alignment");
    columns.extend(alignment.map(|at| gathered("ALIGNMENT", at, " + ")));
    columns.retain(|column| !column.lookup.is_empty());
    Ok(columns)
}

fn fill(forms: &Part, columns: &[Column], width: usize, memory: &Memory) -> Result<Table> {
    let mut claim = memory.claim(0, "the data set's tables")?;
    let mut grid = Grid::default();
    for (index, row) in forms.table.entries().enumerate() {
        // Cells past the header stay past it, so that their row is reported.
        let own = columns.iter().map(|it| if index == 0 { &it.heading } else { it.cell(&row) });
        let stray = row.cells.iter().skip(width).map(AsRef::as_ref);
        for (at, cell) in own.chain(stray).enumerate() {
            claim.grow_to(grid.bytes() + cell.len())?;
            grid.push(row.line, at, cell);
        }
    }
    claim.keep();
    Table::from_grid(grid, forms.table.encoding)
}
