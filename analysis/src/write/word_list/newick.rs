//! A tree in Newick's form.

use paronym_core::cognates::Tree;

/// The tree on one line, with the lengths of its branches and the languages' own names.
pub fn newick(languages: &[String], tree: &Tree) -> String {
    let mut text = String::new();
    for (index, node) in tree.nodes.iter().enumerate() {
        let Some(language) = node.language else {
            text.push('(');
            continue;
        };
        text += &label(&languages[language]);

        // A leaf ends every branch of which it is the last descendant.
        let mut ended = index;
        while let Some(parent) = tree.nodes[ended].parent {
            text += &format!(":{:.6}", tree.nodes[ended].length);
            if tree.nodes[parent].children.last() != Some(&ended) {
                text.push(',');
                break;
            }
            text.push(')');
            ended = parent;
        }
    }
    text + ";\n"
}

/// A name, in quotes unless it is a plain word. A bare underscore would be read as a space.
fn label(name: &str) -> String {
    let is_plain = name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric);
    if is_plain { name.to_owned() } else { format!("'{}'", name.replace('\'', "''")) }
}
