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
        let shape: String = self.shape.iter().map(|length| format!("{length},")).collect();
        let order = if self.bytes_each == 1 { '|' } else { '<' };
        let fields = format!(
            "{{'descr': '{order}i{}', 'fortran_order': False, 'shape': ({shape})}}",
            self.bytes_each
        );
        // With the ten bytes before it and its line end, the header fills a multiple of 64 bytes.
        let padded = format!("{fields:<0$}\n", (fields.len() + 11).next_multiple_of(64) - 11);
        [b"\x93NUMPY\x01\x00", &(padded.len() as u16).to_le_bytes()[..], padded.as_bytes()].concat()
    }
}
