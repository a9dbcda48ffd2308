//! Word lists with experts' cognate sets.

use paronym_core::cognates::Form;
use std::{collections::HashMap, error::Error, path::Path};

#[derive(Clone, Default)]
pub struct ExpertList {
    pub name: String,
    pub forms: Vec<Form>,
    /// The expert's set of each form.
    pub sets: Vec<i64>,
}

impl ExpertList {
    /// Every `.tsv` file of a folder, in the order of their names.
    pub fn load_all(folder: &Path) -> Result<Vec<Self>, Box<dyn Error>> {
        let mut lists = Vec::new();
        for entry in folder.read_dir().map_err(|error| format!("{}: {error}", folder.display()))? {
            let path = entry?.path();
            if path.extension().is_some_and(|ending| ending == "tsv") {
                lists.push(
                    Self::load(&path).map_err(|error| format!("{}: {error}", path.display()))?,
                );
            }
        }
        lists.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(lists)
    }

    /// Reads the columns ID, DOCULECT, CONCEPT, IPA, TOKENS and COGID, under a header.
    fn load(path: &Path) -> Result<Self, Box<dyn Error>> {
        let text = std::fs::read_to_string(path)?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        let mut list = Self { name, ..Self::default() };
        let mut languages = HashMap::new();
        let mut concepts = HashMap::new();
        for (number, line) in (1..).zip(text.lines()).skip(1) {
            let cells: Vec<&str> = line.split('\t').collect();
            let [_, language, concept, _, tokens, set] = cells[..] else {
                return Err(format!("line {number} does not have six cells").into());
            };
            list.sets.push(set.parse().map_err(|_| format!("line {number} has no COGID"))?);
            list.forms.push(Form {
                language: number_of(language, &mut languages),
                concept: number_of(concept, &mut concepts),
                segments: tokens.split_whitespace().map(str::to_owned).collect(),
            });
        }
        Ok(list)
    }
}

/// Numbers names in order of first appearance.
fn number_of<'a>(name: &'a str, numbers: &mut HashMap<&'a str, usize>) -> usize {
    let next = numbers.len();
    *numbers.entry(name).or_insert(next)
}
