//! The one error type of Paronym's library, command line and server.
//!
//! It has a crate of its own so that it can be an HTTP reply (feature `http`) and take SQLite's
//! errors (feature `sqlite`). Rust allows those conversions only beside the type, and
//! `paronym-analysis`, which returns it, must know of neither.
//!
//! ```
//! use paronym_error::{Error, Kind};
//!
//! let error = Error::input("line 3 has no word").at("words.csv");
//! assert_eq!(error.kind, Kind::Input);
//! assert_eq!(error.to_string(), "words.csv: line 3 has no word");
//! ```
#![warn(missing_docs)]

#[cfg(feature = "http")]
pub mod http;

use paronym_core::export::byte_size;
use std::{fmt::Display, io, path::Path};

/// A result whose error is [`Error`], unless another is named.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// What went wrong. It decides the exit status and the HTTP status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A wrong flag or field.
    Usage,
    /// A well-formed call with data that cannot be used.
    Input,
    /// No corpus, job or text has that name.
    NotFound,
    /// The corpus lacks a spelling.
    UnknownWord,
    /// The input or the answer is past a limit.
    TooLarge,
    /// Something else is using what this needs.
    Conflict,
    /// The queue of jobs is full.
    Busy,
    /// The server's token is needed.
    Unauthorised,
    /// No token would allow it.
    Forbidden,
    /// The disk is full.
    NoSpace,
    /// The user stopped the work.
    Cancelled,
    /// The reader of standard output went away.
    ClosedPipe,
    /// A fault in Paronym or in the system.
    Internal,
    /// Other work holds the memory that this needs.
    Overloaded,
}

/// A failure, with a message that names the cause and the place and says what to change.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    /// What went wrong, for a program.
    pub kind: Kind,
    /// What went wrong, for a person.
    pub message: String,
    /// For an unknown word, the nearest spellings.
    pub suggestions: Vec<String>,
}

impl Error {
    /// An error of any kind. A very long message loses its middle.
    pub fn new(kind: Kind, message: impl Display) -> Self {
        Self { kind, message: abridged(message.to_string()), suggestions: Vec::new() }
    }

    /// A wrong flag or field.
    pub fn usage(message: impl Display) -> Self {
        Self::new(Kind::Usage, message)
    }

    /// Data that cannot be used.
    pub fn input(message: impl Display) -> Self {
        Self::new(Kind::Input, message)
    }

    /// A fault that the user did not cause.
    pub fn internal(message: impl Display) -> Self {
        Self::new(Kind::Internal, message)
    }

    /// Says that `what` is over a limit of so many bytes.
    pub fn too_large(what: &str, limit: u64) -> Self {
        Self::new(Kind::TooLarge, format!("{what} is over the limit of {}", byte_size(limit)))
    }

    /// Puts the name of a file or a field before the message.
    pub fn at(self, place: impl Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// Adds advice after the message. The advice brings its own punctuation.
    pub fn followed_by(self, advice: &str) -> Self {
        Self { message: self.message + advice, ..self }
    }
}

/// Keeps a message short, though it may quote a user's text of any length.
fn abridged(message: String) -> String {
    const KEPT_AT_EACH_END: usize = 2000;
    if message.len() <= 2 * KEPT_AT_EACH_END {
        return message;
    }
    let start = &message[..message.floor_char_boundary(KEPT_AT_EACH_END)];
    let end = &message[message.ceil_char_boundary(message.len() - KEPT_AT_EACH_END)..];
    format!("{start}…{end}")
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind::{BrokenPipe, FileTooLarge, QuotaExceeded, StorageFull};
        match error.downcast::<Self>() {
            Ok(own) => own,
            Err(error) if matches!(error.kind(), StorageFull | QuotaExceeded | FileTooLarge) => {
                Self::new(
                    Kind::NoSpace,
                    format!("the disk is full ({error}); free some space and try again"),
                )
            }
            Err(error) if error.kind() == BrokenPipe => Self::new(Kind::ClosedPipe, error),
            Err(error) => Self::internal(error),
        }
    }
}

impl From<paronym_core::Error> for Error {
    fn from(error: paronym_core::Error) -> Self {
        Self::usage(error)
    }
}

impl From<paronym_kernels::Error> for Error {
    fn from(error: paronym_kernels::Error) -> Self {
        match error {
            paronym_kernels::Error::Cancelled => Self::new(Kind::Cancelled, "cancelled"),
            paronym_kernels::Error::Input(message) => Self::input(message),
            paronym_kernels::Error::Sink(error) => error.into(),
            other => Self::internal(other),
        }
    }
}

#[cfg(feature = "sqlite")]
impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(rusqlite::ErrorCode::DiskFull) => {
                io::Error::from(io::ErrorKind::StorageFull).into()
            }
            _ => Self::internal(error).at("the database"),
        }
    }
}

impl From<serde_json::Error> for Error {
    fn from(error: serde_json::Error) -> Self {
        io::Error::from(error).into()
    }
}

/// Names the file that an error is about.
pub trait AtPath<T> {
    /// Converts the error, and puts the path before its message.
    fn at_path(self, path: &Path) -> Result<T>;
}

impl<T, E: Into<Error>> AtPath<T> for Result<T, E> {
    fn at_path(self, path: &Path) -> Result<T> {
        self.map_err(|error| error.into().at(path.display()))
    }
}
