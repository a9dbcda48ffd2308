//! The folder in which commands keep the guessers that they have learned.

use paronym_analysis::{corpus::Corpus, digest::sha256};
use serde_json::json;
use std::{
    cmp::Reverse,
    env, fs,
    path::{Path, PathBuf},
};

const ENDING: &str = "guesser";
/// Older ones are removed, so that the folder does not grow with every edit of a lexicon.
const MOST_KEPT: usize = 20;

/// Lets a corpus find the guesser that an earlier command learned from the same file.
pub fn attach(corpus: &mut Corpus) {
    let Some(folder) = folder() else { return };
    let provenance = &corpus.provenance;
    let key = sha256(json!([provenance.sha256, provenance.options]).to_string());
    let path = folder.join(&key[..32]).with_extension(ENDING);
    if !path.exists() {
        remove_oldest(&folder);
    }
    corpus.cache_guesser_at(path);
}

fn folder() -> Option<PathBuf> {
    let named = env::var_os("PARONYM_CACHE_DIR").filter(|name| !name.is_empty());
    named.map(PathBuf::from).or_else(|| Some(dirs::cache_dir()?.join("paronym")))
}

fn remove_oldest(folder: &Path) {
    let files = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let mut guessers: Vec<PathBuf> =
        files.filter(|path| path.extension().is_some_and(|ending| ending == ENDING)).collect();
    let written = |path: &PathBuf| fs::metadata(path).and_then(|file| file.modified()).ok();
    guessers.sort_by_cached_key(|path| Reverse(written(path)));
    for path in guessers.iter().skip(MOST_KEPT) {
        _ = fs::remove_file(path);
    }
}
