use paronym_core::export::byte_size;
use std::{fmt::Display, io, path::Path};

pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Decides the exit status and the HTTP status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A wrong flag or field.
    Usage,
    /// A well-formed call with data that cannot be used.
    Input,
    NotFound,
    UnknownWord,
    TooLarge,
    Conflict,
    Busy,
    Unauthorised,
    Forbidden,
    NoSpace,
    Cancelled,
    /// The reader of standard output went away.
    ClosedPipe,
    Internal,
    /// Other work holds the memory that this needs.
    Overloaded,
}

/// A failure, with a message that names the cause and the place and says what to change.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub kind: Kind,
    pub message: String,
    /// For an unknown word, the nearest spellings.
    pub suggestions: Vec<String>,
}

impl Error {
    pub fn new(kind: Kind, message: impl Display) -> Self {
        Self { kind, message: abridged(message.to_string()), suggestions: Vec::new() }
    }

    pub fn usage(message: impl Display) -> Self {
        Self::new(Kind::Usage, message)
    }

    pub fn input(message: impl Display) -> Self {
        Self::new(Kind::Input, message)
    }

    pub fn internal(message: impl Display) -> Self {
        Self::new(Kind::Internal, message)
    }

    pub fn too_large(what: &str, limit: u64) -> Self {
        Self::new(Kind::TooLarge, format!("{what} is over the limit of {}", byte_size(limit)))
    }

    /// Puts the name of a file or a field before the message.
    pub fn at(self, place: impl Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }
}

/// A message may quote the user's text, which can be of any length. Its start and its advice are kept.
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

pub(crate) trait AtPath<T> {
    fn at_path(self, path: &Path) -> Result<T>;
}

impl<T, E: Into<Error>> AtPath<T> for Result<T, E> {
    fn at_path(self, path: &Path) -> Result<T> {
        self.map_err(|error| error.into().at(path.display()))
    }
}
