//! Lists the `.cu` files, so that each is embedded and can be found by its name.

use std::{env, error::Error, fs, io, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=cuda");

    let mut files = Vec::new();
    for entry in fs::read_dir("cuda")? {
        files.extend(entry?.file_name().into_string().ok().filter(|file| file.ends_with(".cu")));
    }
    files.sort();

    let mut list = String::new();
    for file in files {
        list += &format!("({file:?}, {:?}),", whole_text(&file)?);
    }
    let path = Path::new(&env::var("OUT_DIR")?).join("sources.rs");
    Ok(fs::write(path, format!("&[{list}]"))?)
}

/// A file with its `#include`s filled in, since there is no folder to find them in at run time.
fn whole_text(file: &str) -> io::Result<String> {
    let text = fs::read_to_string(Path::new("cuda").join(file))?;
    let expand = |line: &str| match line.strip_prefix("#include ") {
        Some(included) => whole_text(included.trim_matches('"')),
        None => Ok(format!("{line}\n")),
    };
    text.lines().map(expand).collect()
}
