//! Vectors in NumPy's `.npy` format.

use crate::{Error, Result};

/// A two-dimensional array, row by row.
#[derive(Debug)]
pub struct Rows {
    /// The values, one row after another.
    pub values: Vec<f32>,
    /// The number of values in a row.
    pub columns: usize,
}

/// Reads a matrix of floats or integers, in either byte order and either layout.
pub fn read(bytes: &[u8]) -> Result<Rows> {
    let advice = "save one array with numpy.save";
    let (header, body) = split(bytes).ok_or_else(|| match bytes.starts_with(b"PK") {
        true => Error::input(format!("this is an archive such as .npz; {advice}")),
        false => Error::input(format!("this is not a .npy file; {advice}")),
    })?;

    let damaged = || Error::input("the header of this .npy file is damaged");
    let shape = field(header, "shape").and_then(shape).ok_or_else(damaged)?;
    let &[rows, columns] = &shape[..] else {
        return Err(Error::input(format!(
            "the array has the shape {shape:?}; it must have two dimensions, lines × values"
        )));
    };

    let descriptor = quoted(field(header, "descr").ok_or_else(damaged)?).unwrap_or("");
    let number = NumberType::new(descriptor).ok_or_else(|| {
        Error::input(format!(
            "the array holds “{descriptor}”, not plain numbers; convert it with astype('float32')"
        ))
    })?;

    let size = rows.checked_mul(columns).and_then(|count| count.checked_mul(number.size));
    if size != Some(body.len()) {
        let found = body.len();
        return Err(Error::input(format!(
            "{rows} × {columns} values of {} bytes do not make its {found} bytes; it is cut short \
             or damaged",
            number.size
        )));
    }

    let is_by_column = field(header, "fortran_order").ok_or_else(damaged)?.starts_with("True");
    let value = |at: usize| {
        let at = if is_by_column { at % columns * rows + at / columns } else { at };
        number.read(&body[at * number.size..][..number.size])
    };
    Ok(Rows { values: (0..rows * columns).map(value).collect(), columns })
}

/// The memory that [`read`] will take, where each value becomes four bytes.
pub(crate) fn size_when_read(bytes: &[u8]) -> usize {
    let Some((header, body)) = split(bytes) else { return 0 };
    let number = field(header, "descr").and_then(quoted).and_then(NumberType::new);
    number.map_or(0, |number| body.len() / number.size * size_of::<f32>())
}

/// The header and the data.
fn split(bytes: &[u8]) -> Option<(&str, &[u8])> {
    let (length, rest) = match bytes.strip_prefix(b"\x93NUMPY")? {
        [1, _, low, high, rest @ ..] => (u32::from_le_bytes([*low, *high, 0, 0]), rest),
        [2 | 3, _, a, b, c, d, rest @ ..] => (u32::from_le_bytes([*a, *b, *c, *d]), rest),
        _ => return None,
    };

    // NumPy itself refuses a header of over 10,000 bytes.
    let (header, body) = rest.split_at_checked(length as usize).filter(|_| length <= 1 << 16)?;
    Some((str::from_utf8(header).ok()?, body))
}

/// The header from the value of `key` on.
fn field<'a>(header: &'a str, key: &str) -> Option<&'a str> {
    let (_, after_key) = header.split_once(key)?;
    let (_, value) = after_key.split_once(':')?;
    Some(value.trim_start())
}

/// The first string in quotes.
fn quoted(text: &str) -> Option<&str> {
    text.split(['\'', '"']).nth(1)
}

/// The lengths in a tuple such as `(3, 4)`. Python 2 wrote `3L`.
fn shape(text: &str) -> Option<Vec<usize>> {
    let (tuple, _) = text.strip_prefix('(')?.split_once(')')?;
    let lengths = tuple.split(',').map(str::trim).filter(|length| !length.is_empty());
    lengths.map(|length| length.trim_end_matches('L').parse().ok()).collect()
}

/// How each value is stored, from a descriptor such as `<f4`.
struct NumberType {
    is_big_endian: bool,
    /// `f` for a float, `i` for a signed integer and `u` for an unsigned one.
    kind: u8,
    size: usize,
}

impl NumberType {
    fn new(descriptor: &str) -> Option<Self> {
        let &[order @ (b'<' | b'>' | b'|' | b'='), kind, size] = descriptor.as_bytes() else {
            return None;
        };
        let is_known = matches!(
            (kind, size),
            (b'f', b'2' | b'4' | b'8') | (b'i' | b'u', b'1' | b'2' | b'4' | b'8')
        );
        is_known.then(|| Self {
            is_big_endian: order == b'>',
            kind,
            size: usize::from(size - b'0'),
        })
    }

    fn read(&self, bytes: &[u8]) -> f32 {
        let append = |bits: u64, &byte: &u8| bits << 8 | u64::from(byte);
        let bits = if self.is_big_endian {
            bytes.iter().fold(0, append)
        } else {
            bytes.iter().rev().fold(0, append)
        };

        let unused = 64 - 8 * self.size;
        match (self.kind, self.size) {
            (b'f', 2) => half::f16::from_bits(bits as u16).to_f32(),
            (b'f', 4) => f32::from_bits(bits as u32),
            (b'f', _) => f64::from_bits(bits) as f32,
            (b'i', _) => ((bits << unused) as i64 >> unused) as f32,
            _ => bits as f32,
        }
    }
}
