//! Learns the guesser of each embedded language, and writes it to `data/`.
//!
//! Run it from the repository's root after any change to a lexicon or to the guesser:
//! `cargo run --release --example make_models`

use paronym_analysis::{
    Result,
    corpus::{Embedded, Lexicon},
    memory::Memory,
};

fn main() -> Result<()> {
    for embedded in Embedded::all() {
        // Read as a user's file is, so that the model that it has now is not taken.
        let source = embedded.source()?;
        let lexicon = Lexicon::read(&source, None, &Default::default())?;
        let file = lexicon.corpus.guesser_file((&Memory::default()).into())?;

        let path = format!("data/{}.model", embedded.id);
        std::fs::write(&path, &file)?;
        println!("wrote {path} ({} bytes)", file.len());
    }
    Ok(())
}
