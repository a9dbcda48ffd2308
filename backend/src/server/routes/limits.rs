//! Refuses what is too much for one request, before any work is spent on it.

use crate::{Error, Result};

/// Refuses text that is far too long to be a word or a sentence.
pub fn check_word(text: &str) -> Result<()> {
    const LONGEST: usize = 16 << 10;
    if text.len() > LONGEST {
        return Err(Error::too_large("the word", LONGEST as u64));
    }
    Ok(())
}

/// The value, unless it is over `most`.
pub fn at_most(name: &str, value: usize, most: usize) -> Result<usize> {
    if value > most {
        let message = format!("{name} is {value}, and the most for one request is {most}");
        return Err(Error::usage(message));
    }
    Ok(value)
}
