//! Entering a word: its corpus, its spelling or IPA, and its pronunciation.

mod completion;
mod corpus;
mod field;
mod notation;
mod palette;
mod speech;
mod word;

pub use {
    completion::*,
    corpus::*,
    field::*,
    notation::*,
    speech::*,
    word::{Transcription, Word, transcribe_ipa},
};
