//! Builds the front end and writes the table of compressed files that the server embeds.

#[cfg(feature = "web")]
mod bundle;
#[cfg(feature = "web")]
mod progress;
#[cfg(feature = "web")]
mod toolchain;

use std::{env, error::Error, fs, path::PathBuf, process::ExitCode};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    match write_asset_table() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("The web app could not be built: {error}");
            eprintln!("For the command line and the API alone, add --no-default-features.");
            ExitCode::FAILURE
        }
    }
}

fn write_asset_table() -> Result<()> {
    println!("cargo::rerun-if-changed=build");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    #[cfg(feature = "web")]
    let entries = bundle::build(&out)?;
    #[cfg(not(feature = "web"))]
    let entries = "";
    Ok(fs::write(out.join("assets.rs"), format!("&[{entries}]"))?)
}
