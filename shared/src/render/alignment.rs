use super::{grid, visible};

/// Two lines whose columns line up in a fixed-width font, with `-` for a gap.
pub fn text(rows: &[Vec<Option<impl AsRef<str>>>; 2]) -> String {
    grid(&cells(rows, "-", visible), false)
}

/// A `tabular` with a dash for a gap. IPA stays Unicode, so it needs XeLaTeX or LuaLaTeX.
pub fn latex(rows: &[Vec<Option<impl AsRef<str>>>; 2]) -> String {
    let columns = "c".repeat(rows[0].len().max(1));
    let lines = cells(rows, "--", escaped).map(|row| format!("  {} \\\\\n", row.join(" & ")));
    format!("\\begin{{tabular}}{{{columns}}}\n{}\\end{{tabular}}\n", lines.concat())
}

fn cells(
    rows: &[Vec<Option<impl AsRef<str>>>; 2],
    gap: &str,
    show: fn(&str) -> String,
) -> [Vec<String>; 2] {
    let cell = |segment: Option<&str>| segment.map_or(gap.to_owned(), show);
    rows.each_ref()
        .map(|row| row.iter().map(|segment| cell(segment.as_ref().map(AsRef::as_ref))).collect())
}

fn escaped(segment: &str) -> String {
    let escape = |c: char| match c {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '␣' => "\\textvisiblespace{}".into(),
        // At the start of a row, these would be read as options of the line break before it.
        '[' | '*' => format!("{{{c}}}"),
        _ => c.into(),
    };
    visible(segment).chars().map(escape).collect()
}
