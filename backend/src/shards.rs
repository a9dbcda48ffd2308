//! Parts of one result, and joining them.
//!
//! A part is a valid file of its own. Its `.json` says which bytes are its head and its tail, so
//! that `merge` needs to know no format but NumPy's, whose head holds a length.

use crate::{
    Error, Result,
    error::AtPath,
    npy,
    outputs::{Outputs, RESULT, beside},
};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};
use std::{
    collections::BTreeMap,
    fs::{self, File},
    io::{self, Read, Seek},
    path::{Path, PathBuf},
    str::FromStr,
};

/// Of the `.json` file beside a result.
pub const FORMAT_VERSION: u32 = 1;
pub const SETTINGS: &str = ".json";

/// Part `index`, from 0, of `count`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: usize,
    pub count: usize,
}

impl FromStr for Shard {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let numbers = text
            .split_once('/')
            .and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
        let shard = numbers
            .map(|(index, count)| Self { index, count })
            .filter(|shard| shard.index < shard.count);
        shard
            .filter(|shard| shard.count <= 1_000_000)
            .ok_or("give I/N with I from 0 to N − 1, such as 0/8".into())
    }
}

/// One file of a part.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
struct Frame {
    head: u64,
    tail: u64,
    bytes: u64,
    crc32: u32,
    /// Where it is, if not beside the part.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    path: Option<PathBuf>,
}

#[derive(Debug, Serialize, Deserialize)]
struct PartRecord {
    #[serde(flatten)]
    shard: Shard,
    /// The files whose bodies are joined, by suffix.
    joined: BTreeMap<String, Frame>,
    /// The files that every part has whole, by suffix.
    repeated: Vec<String>,
}

/// What goes into a result's `.json`, and for a part what `merge` needs as well.
pub struct Description {
    settings: Map<String, Value>,
    shard: Option<Shard>,
    /// The suffix, and the lengths of the head and the tail.
    joined: Vec<(&'static str, [usize; 2])>,
    repeated: Vec<String>,
}

impl Description {
    /// `settings` is an object. It holds nothing that varies between runs, back ends or parts.
    pub fn new(kind: &str, settings: Value, shard: Option<Shard>) -> Self {
        let mut settings = if let Value::Object(fields) = settings { fields } else { Map::new() };
        settings.insert("kind".into(), kind.into());
        settings.insert("version".into(), crate::VERSION.into());
        settings.insert("format_version".into(), FORMAT_VERSION.into());
        Self { settings, shard, joined: Vec::new(), repeated: Vec::new() }
    }

    pub fn joined(mut self, suffix: &'static str, head: usize, tail: usize) -> Self {
        self.joined.push((suffix, [head, tail]));
        self
    }

    pub fn repeated(mut self, suffix: &str) -> Self {
        self.repeated.push(suffix.to_owned());
        self
    }

    /// Writes the `.json`. Every other file must be complete.
    pub fn write(mut self, outputs: &mut Outputs) -> Result<()> {
        if let Some(shard) = self.shard.filter(|_| outputs.is_file()) {
            let mut joined = BTreeMap::new();
            for (suffix, [head, tail]) in self.joined {
                let (bytes, crc32) = checksum(outputs.read_back(suffix)?)?;
                let path = outputs.elsewhere(suffix).map(std::path::absolute).transpose()?;
                joined.insert(
                    suffix.to_owned(),
                    Frame { head: head as u64, tail: tail as u64, bytes, crc32, path },
                );
            }
            let record = PartRecord { shard, joined, repeated: self.repeated };
            self.settings.insert("shard".into(), serde_json::to_value(record)?);
        }
        outputs.write_json(SETTINGS, &self.settings)
    }
}

fn checksum(file: File) -> io::Result<(u64, u32)> {
    let mut reader = flate2::CrcReader::new(io::BufReader::with_capacity(1 << 20, file));
    Ok((io::copy(&mut reader, &mut io::sink())?, reader.crc().sum()))
}

struct Part<'a> {
    path: &'a Path,
    settings: Map<String, Value>,
    record: PartRecord,
}

impl<'a> Part<'a> {
    fn read(path: &'a Path) -> Result<Self> {
        let description = beside(path, SETTINGS);
        let not_a_part = |why: String| {
            Error::input(format!("{} is not a part written with --shard: {why}", path.display()))
        };
        let text = fs::read(&description)
            .map_err(|error| not_a_part(format!("{}: {error}", description.display())))?;
        let mut settings: Map<String, Value> =
            serde_json::from_slice(&text).map_err(|error| not_a_part(error.to_string()))?;
        if settings.get("format_version").and_then(Value::as_u64) > Some(FORMAT_VERSION.into()) {
            return Err(
                Error::input("it was written by a later version of Paronym").at(path.display())
            );
        }
        let record = settings
            .remove("shard")
            .and_then(|record| serde_json::from_value::<PartRecord>(record).ok());
        let is_suffix = |suffix: &String| !suffix.contains(['/', '\\']);
        let record =
            record.filter(|record| record.joined.keys().chain(&record.repeated).all(is_suffix));
        let record = record
            .ok_or_else(|| not_a_part(format!("{} names no shard", description.display())))?;
        Ok(Self { path, settings, record })
    }

    /// Checks one of its files, and copies the body with the head or the tail if asked.
    fn copy(
        &self,
        suffix: &str,
        [with_head, with_tail]: [bool; 2],
        outputs: &mut Outputs,
    ) -> Result<()> {
        let frame = self.record.joined.get(suffix).cloned().unwrap_or_default();
        let path = match frame.path {
            None => beside(self.path, suffix),
            Some(path) if path.exists() => path,
            // The parts were moved together.
            Some(path) => self.path.with_file_name(path.file_name().unwrap_or_default()),
        };
        let open = || File::open(&path).at_path(&path);
        if checksum(open()?)? != (frame.bytes, frame.crc32) {
            return Err(Error::input(
                "it was cut short or changed after it was written; run that shard again",
            )
            .at(path.display()));
        }
        let start = if with_head { 0 } else { frame.head };
        let end = frame.bytes.saturating_sub(if with_tail { 0 } else { frame.tail });
        let mut file = open()?;
        file.seek(io::SeekFrom::Start(start))?;
        let (mut body, mut buffer) = (file.take(end.saturating_sub(start)), vec![0; 1 << 20]);
        loop {
            match body.read(&mut buffer).at_path(&path)? {
                0 => return Ok(()),
                count => outputs.write(suffix, &buffer[..count])?,
            }
        }
    }
}

/// Writes what one run would have written. The files beside parts, as a `*` lists them, are passed over.
pub fn merge(paths: &[PathBuf], outputs: &mut Outputs) -> Result<()> {
    let suffixes = [SETTINGS, ".nodes.tsv", ".against.nodes.tsv", crate::texts::ALIGNMENTS];
    let is_beside_another = |path: &&PathBuf| {
        let stems = suffixes.iter().filter_map(|suffix| path.to_str()?.strip_suffix(suffix));
        stems.into_iter().any(|stem| paths.iter().any(|other| other == Path::new(stem)))
    };
    let mut parts = paths
        .iter()
        .filter(|path| !is_beside_another(path))
        .map(|path| Part::read(path))
        .collect::<Result<Vec<_>>>()?;
    parts.sort_by_key(|part| part.record.shard.index);
    let first = check_complete(&parts)?;

    let format = first.settings.get("format").and_then(Value::as_str).unwrap_or_default();
    if let Some(named) = outputs.format().filter(|named| named.name() != format) {
        return Err(Error::usage(format!(
            "the parts are {format}, so the result cannot be {named}; end its name in .{format}"
        )));
    }
    let array = first
        .settings
        .get("array")
        .filter(|_| format == "npy")
        .map(npy::Array::deserialize)
        .transpose()?;
    if let Some(array) = &array {
        outputs.write(RESULT, &array.header())?;
    }
    for suffix in first.record.joined.keys() {
        for (at, part) in parts.iter().enumerate() {
            part.copy(suffix, [at == 0 && array.is_none(), at + 1 == parts.len()], outputs)?;
        }
    }
    for suffix in &first.record.repeated {
        let path = beside(first.path, suffix);
        outputs.write(suffix, &fs::read(&path).at_path(&path)?)?;
    }
    outputs.write_json(SETTINGS, &first.settings)
}

/// The first of the sorted parts, if they are all the parts of one run.
fn check_complete<'a, 'b>(parts: &'a [Part<'b>]) -> Result<&'a Part<'b>> {
    let first = parts.first().ok_or(Error::usage("name the parts to merge"))?;
    let count = first.record.shard.count;
    for [before, part] in parts.windows(2).map(|pair| [&pair[0], &pair[1]]) {
        let both = format!("{} and {}", before.path.display(), part.path.display());
        let mut keys = before.settings.keys().chain(part.settings.keys());
        let differs = keys
            .find(|key| before.settings.get(*key) != part.settings.get(*key))
            .map(String::as_str);
        if let Some(what) =
            differs.or((part.record.shard.count != count).then_some("number of shards"))
        {
            return Err(Error::input(format!(
                "{both} are mismatched: they differ in their {what}"
            )));
        }
        if before.record.shard == part.record.shard {
            return Err(Error::input(format!(
                "shard {}/{count} is repeated: {both}",
                part.record.shard.index
            )));
        }
    }
    let is_missing =
        |index: &usize| parts.binary_search_by_key(index, |part| part.record.shard.index).is_err();
    let missing: Vec<String> =
        (0..count).filter(is_missing).take(20).map(|index| format!("{index}/{count}")).collect();
    match missing.is_empty() {
        true => Ok(first),
        false => Err(Error::input(format!("missing shards: {}", missing.join(", ")))),
    }
}
