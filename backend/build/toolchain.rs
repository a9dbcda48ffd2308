//! Finds a Rust toolchain that can build for the browser.

use crate::Result;
use std::{
    env,
    path::{Path, PathBuf},
    process::Command,
};

pub const TARGET: &str = "wasm32-unknown-unknown";
/// Leptos's erased views compile several times faster.
const ERASED_VIEWS: &str = "--cfg=erase_components";
const DEBIAN_RUSTC: &str = "/usr/bin/rustc";
const DEBIAN_CARGO: &str = "/usr/bin/cargo";

/// `cargo build` for the browser: with an installed target, else with Debian's
/// toolchain and its source of the standard library, else after `rustup target add`.
pub fn cargo_build(is_release: bool) -> Result<Command> {
    let rustc = env::var("RUSTC")?;
    if has_target(&rustc) {
        return Ok(isolated_build(&env::var("CARGO")?));
    }
    let has_source = |root: PathBuf| root.join("lib/rustlib/src/rust/library").exists();
    if print(DEBIAN_RUSTC, &["sysroot"]).is_some_and(has_source) {
        let mut cargo = isolated_build(DEBIAN_CARGO);
        // Naming one feature leaves out backtraces, which take time to build and need a system.
        let feature = if is_release { "optimize_for_size" } else { "panic-unwind" };
        cargo.arg("-Zbuild-std=std,panic_abort").arg(format!("-Zbuild-std-features={feature}"));
        if is_release {
            // The file and the line of every possible panic would add to the download.
            cargo.env(
                "CARGO_ENCODED_RUSTFLAGS",
                format!("{ERASED_VIEWS}\x1f-Zlocation-detail=none"),
            );
        }
        cargo.env("RUSTC", DEBIAN_RUSTC);
        cargo.env("RUSTC_BOOTSTRAP", "1");
        // Debian's toolchain has no linker of its own; rustup's has.
        let linker = print(&rustc, &["target-libdir"]).map(|lib| lib.join("../bin/rust-lld"));
        if let Some(linker) = linker.filter(|path| path.exists()) {
            cargo.env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", linker);
        }
        return Ok(cargo);
    }
    let added = Command::new("rustup").args(["target", "add", TARGET]).status();
    if added.is_ok_and(|status| status.success()) && has_target(&rustc) {
        return Ok(isolated_build(&env::var("CARGO")?));
    }
    Err(format!(
        "Rust's {TARGET} target is missing. Run `rustup target add {TARGET}`, or on Debian 12 \
         `apt-get install rustc-web cargo-web rust-web-src`."
    )
    .into())
}

fn has_target(rustc: &str) -> bool {
    print(rustc, &["target-libdir", "--target", TARGET]).is_some_and(|lib| lib.exists())
}

fn print(rustc: &str, what: &[&str]) -> Option<PathBuf> {
    let output = Command::new(rustc).arg("--print").args(what).output().ok()?;
    let text = String::from_utf8(output.stdout).ok()?;
    output.status.success().then(|| Path::new(text.trim()).to_owned())
}

/// The outer build's flags and lint wrapper are meant for the host, not the browser.
fn isolated_build(cargo: &str) -> Command {
    let mut command = Command::new(cargo);
    command.args(["build", "--locked", "--target", TARGET]);
    command.env("CARGO_ENCODED_RUSTFLAGS", ERASED_VIEWS).env_remove("RUSTC_WORKSPACE_WRAPPER");
    command
}
