//! What the fuzz targets share.

use paronym_analysis::{
    corpus::Lexicon,
    read::{Source, poems::Anthology},
};
use std::io::{Cursor, Write};
use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

/// What the readers make of a file. Each part is absent where its reader refused.
#[derive(Debug, Default, PartialEq)]
pub struct Reading {
    /// The fingerprint of the nodes, and the number of skipped rows.
    pub lexicon: Option<(String, usize)>,
    /// The numbers of texts and of lines.
    pub poems: Option<(usize, usize)>,
    pub text: Option<String>,
}

/// Hands a file to every reader.
pub fn read(bytes: &[u8]) -> Reading {
    let Ok(source) = Source::new("fuzz", bytes.to_vec(), 1 << 20) else {
        return Reading::default();
    };
    let lexicon = Lexicon::read(&source, None, &Default::default()).ok();
    let poems = Anthology::read(&source, &Default::default()).ok();
    Reading {
        lexicon: lexicon.map(|read| (read.corpus.fingerprint(), read.full_report().skipped_count)),
        poems: poems.map(|read| (read.text_count(), read.line_count())),
        text: source.plain_text().ok().map(|file| file.text),
    }
}

/// A sound zip of these files. A fuzzer's own would hardly ever pass the checksums.
pub fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, bytes) in files {
        archive.start_file(name, options).expect("the names are distinct");
        archive.write_all(bytes).expect("it writes to memory");
    }
    archive.finish().expect("it writes to memory").into_inner()
}
