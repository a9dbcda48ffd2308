//! NumPy's `.npy`, which is a header and then the scores as they are.

use serde::{Deserialize, Serialize};

/// A row-major array of signed little-endian integers.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Array {
    pub shape: Vec<u64>,
    pub bytes_each: usize,
}

impl Array {
    /// In version 1.0 of the format.
    pub fn header(&self) -> Vec<u8> {
        const MAGIC: &[u8] = b"\x93NUMPY\x01\x00";
        /// The magic, the header's length and its line end.
        const FRAMING: usize = MAGIC.len() + 2 + 1;

        let shape: String = self.shape.iter().map(|length| format!("{length},")).collect();
        let order = if self.bytes_each == 1 { '|' } else { '<' };
        let size = self.bytes_each;
        let fields =
            format!("{{'descr': '{order}i{size}', 'fortran_order': False, 'shape': ({shape})}}");

        // The data must start at a multiple of 64 bytes.
        let width = (fields.len() + FRAMING).next_multiple_of(64) - FRAMING;
        let padded = format!("{fields:<width$}\n");
        let length = (padded.len() as u16).to_le_bytes();
        [MAGIC, &length, padded.as_bytes()].concat()
    }
}
