//! Unpacking under a limit. The sizes that an archive declares can lie, so what comes out is
//! counted.

use crate::{Error, Result, memory::Memory};
use std::{fmt::Display, io::Read};

/// The bytes that some files may unpack to together, and how many of those are left.
#[derive(Clone, Copy)]
pub struct UnpackLimit {
    pub(super) limit: u64,
    left: u64,
}

impl UnpackLimit {
    /// Allows `limit` bytes in all.
    pub fn new(limit: u64) -> Self {
        Self { limit, left: limit }
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        let too_large = || Error::too_large("its unpacked size", self.limit);
        self.left = self.left.checked_sub(bytes as u64).ok_or_else(too_large)?;
        Ok(())
    }
}

/// Unpacks a stream, and stops as soon as it passes the limit.
pub fn unpack(mut packed: impl Read, limit: &mut UnpackLimit, memory: &Memory) -> Result<Vec<u8>> {
    let mut claim = memory.claim(0, "the unpacked file")?;
    let mut bytes = Vec::new();
    let mut piece = [0; 1 << 14];
    loop {
        let length = packed.read(&mut piece).map_err(damaged)?;
        if length == 0 {
            break;
        }
        limit.spend(length)?;
        claim.grow_to(bytes.len() + length)?;
        bytes.extend_from_slice(&piece[..length]);
    }

    // Keep only the exact size. A claim is rounded up, which would add up over many small files.
    drop(claim);
    memory.take(bytes.len(), "the unpacked file")?;
    bytes.shrink_to_fit();
    Ok(bytes)
}

/// The error for an archive that cannot be unpacked.
pub fn damaged(error: impl Display) -> Error {
    Error::input(format!("the archive or workbook is damaged or cut short ({error})"))
}
