//! Lists the `.cu` files, so that each is embedded and can be found by its name.

use std::{env, error::Error, fs, path::Path};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=cuda");

    let mut files = Vec::new();
    for entry in fs::read_dir("cuda")? {
        files.extend(entry?.file_name().into_string().ok().filter(|file| file.ends_with(".cu")));
    }
    files.sort();

    let entry = |file| {
        format!(r#"("{file}", include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/cuda/{file}"))),"#)
    };
    let list: String = files.iter().map(entry).collect();
    let path = Path::new(&env::var("OUT_DIR")?).join("sources.rs");
    Ok(fs::write(path, format!("&[{list}]"))?)
}
