//! The files that a task writes. None has its real name until all are whole.

use crate::{Error, Kind, Result, error::AtPath};
use paronym_core::{export::byte_size, wire::Format};
use serde::{Deserialize, Serialize};
use std::{
    collections::BTreeMap,
    fs::{self, File, OpenOptions},
    io::{self, BufWriter, Seek, Write},
    path::{Path, PathBuf},
};

/// The suffix of the result itself. The files beside it have suffixes such as `.json`.
pub const RESULT: &str = "";

/// Bytes of records that are gathered before they are written.
pub(crate) const WRITTEN_AT_ONCE: usize = 1 << 17;

/// Tells builds apart that may write other bytes for the same job. The number after the plus is
/// raised whenever a file is read or written differently.
const CHECKPOINT_VERSION: &str = concat!(env!("CARGO_PKG_VERSION"), "+2");

/// How far a task has come: enough to go on from there to the same bytes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Checkpoint {
    /// Another version might write other bytes, so it starts again.
    version: String,
    next_row: usize,
    lengths: BTreeMap<String, u64>,
}

type SaveCheckpoint<'a> = Box<dyn FnMut(&Checkpoint) -> Result<()> + 'a>;

pub struct Outputs<'a> {
    result: PathBuf,
    /// Files that the user named, by suffix.
    named: BTreeMap<String, PathBuf>,
    streams: BTreeMap<String, Stream>,
    quota: u64,
    /// Set for a job, whose partial files outlive the process.
    save: Option<SaveCheckpoint<'a>>,
    resumed: Option<Checkpoint>,
}

struct Stream {
    writer: BufWriter<Box<dyn Write>>,
    length: u64,
    path: PathBuf,
    /// The file under its temporary name. Absent for a pipe or a device.
    partial: Option<(File, PathBuf)>,
}

impl<'a> Outputs<'a> {
    /// For a command. `-` is standard output.
    pub fn new(result: &Path) -> Self {
        let (named, streams) = (BTreeMap::new(), BTreeMap::new());
        Self {
            result: result.to_owned(),
            named,
            streams,
            quota: u64::MAX,
            save: None,
            resumed: None,
        }
    }

    /// For a job, which goes on from `checkpoint` if its partial files are all there.
    pub fn durable(
        result: &Path,
        quota: u64,
        checkpoint: Option<Checkpoint>,
        save: SaveCheckpoint<'a>,
    ) -> Self {
        let mut outputs = Self::new(result);
        (outputs.quota, outputs.save) = (quota, Some(save));
        let holds = |(suffix, &length): (&String, &u64)| {
            fs::metadata(outputs.partial_path(&outputs.path(suffix)))
                .is_ok_and(|file| file.len() >= length)
        };
        outputs.resumed = checkpoint
            .filter(|saved| saved.version == CHECKPOINT_VERSION && saved.lengths.iter().all(holds));
        outputs
    }

    /// Sends the file with this suffix somewhere other than beside the result.
    pub fn name(&mut self, suffix: &str, path: &Path) {
        self.named.insert(suffix.to_owned(), path.to_owned());
    }

    /// Where the file with this suffix goes, unless that is beside the result.
    pub fn elsewhere(&self, suffix: &str) -> Option<&Path> {
        self.named
            .get(suffix)
            .map(PathBuf::as_path)
            .filter(|path| *path != beside(&self.result, suffix))
    }

    /// The row to go on from, if the rows before it are written already.
    pub fn resumed_row(&self) -> Option<usize> {
        self.resumed.as_ref().map(|checkpoint| checkpoint.next_row)
    }

    pub fn length(&self, suffix: &str) -> u64 {
        let saved =
            || self.resumed.as_ref().and_then(|checkpoint| checkpoint.lengths.get(suffix).copied());
        self.streams.get(suffix).map(|stream| stream.length).or_else(saved).unwrap_or(0)
    }

    /// Whether the result is a file, which can have others beside it.
    pub fn is_file(&self) -> bool {
        !is_pipe(&self.result)
    }

    /// The format that the result's name asks for, if any.
    pub fn format(&self) -> Option<Format> {
        self.result.extension()?.to_str()?.to_lowercase().parse().ok()
    }

    /// What has been written to a file so far.
    pub fn read_back(&mut self, suffix: &str) -> Result<File> {
        let stream = self.stream(suffix)?;
        stream.writer.flush()?;
        let path = stream.partial.as_ref().map(|(_, path)| path);
        Ok(File::open(
            path.ok_or(Error::usage("a shard must be written to files, not to a pipe"))?,
        )?)
    }

    /// Refuses at the start a result that could never be finished.
    pub fn reserve(&self, bytes: u64) -> Result<()> {
        match self.is_file() {
            true => check_room(folder_of(&self.result), bytes, self.length(RESULT), self.quota),
            false => Ok(()),
        }
    }

    pub fn write(&mut self, suffix: &str, bytes: &[u8]) -> Result<()> {
        if suffix != RESULT && !self.is_file() && !self.named.contains_key(suffix) {
            return Ok(());
        }
        let written: u64 = self.streams.values().map(|stream| stream.length).sum();
        if written + bytes.len() as u64 > self.quota {
            let message = format!(
                "the result outgrew the job quota of {}; ask for less",
                byte_size(self.quota)
            );
            return Err(Error::new(Kind::TooLarge, message));
        }
        let stream = self.stream(suffix)?;
        stream.length += bytes.len() as u64;
        stream.writer.write_all(bytes).map_err(Error::from)
    }

    pub fn write_json(&mut self, suffix: &str, value: &impl Serialize) -> Result<()> {
        self.write(suffix, (serde_json::to_string_pretty(value)? + "\n").as_bytes())
    }

    /// Records that every row before `next_row` is written.
    pub fn checkpoint(&mut self, next_row: usize) -> Result<()> {
        self.flush()?;
        let lengths =
            self.streams.iter().map(|(suffix, stream)| (suffix.clone(), stream.length)).collect();
        let checkpoint = Checkpoint { version: CHECKPOINT_VERSION.to_owned(), next_row, lengths };
        self.save.as_mut().map_or(Ok(()), |save| save(&checkpoint))
    }

    /// Gives every file its real name, the result last. Returns the paths and sizes, the result's first.
    pub fn finish(mut self) -> Result<Vec<(PathBuf, u64)>> {
        self.stream(RESULT)?;
        self.flush()?;
        // That the result exists means that all is done. So each file's bytes reach the disk before
        // its name does, and the other names before the result's.
        for Stream { partial, path, .. } in self.streams.values_mut().rev() {
            if let Some((file, partial_path)) = partial {
                file.sync_all().at_path(path)?;
                fs::rename(partial_path, &path).at_path(path)?;
                sync_folder(folder_of(path)).at_path(path)?;
            }
            *partial = None;
        }
        Ok(self.streams.values().map(|stream| (stream.path.clone(), stream.length)).collect())
    }

    /// Opens the result now, so that a wrong path fails before the work and not after it.
    pub fn open(&mut self) -> Result<()> {
        let saved = self.resumed.iter().flat_map(|checkpoint| checkpoint.lengths.keys());
        let suffixes: Vec<String> =
            saved.chain(self.named.keys()).cloned().chain([RESULT.into()]).collect();
        suffixes.iter().try_for_each(|suffix| self.stream(suffix).map(drop))
    }

    fn flush(&mut self) -> Result<()> {
        for stream in self.streams.values_mut() {
            stream.writer.flush()?;
            if let Some((file, _)) = stream.partial.as_ref().filter(|_| self.save.is_some()) {
                file.sync_data()?;
            }
        }
        Ok(())
    }

    fn path(&self, suffix: &str) -> PathBuf {
        self.named.get(suffix).cloned().unwrap_or_else(|| beside(&self.result, suffix))
    }

    fn partial_path(&self, path: &Path) -> PathBuf {
        match self.save {
            Some(_) => beside(path, ".partial"),
            None => beside(path, &format!(".{}.partial", std::process::id())),
        }
    }

    fn stream(&mut self, suffix: &str) -> Result<&mut Stream> {
        let stream = match self.streams.remove(suffix) {
            Some(stream) => stream,
            None => {
                self.create(self.path(suffix), self.length(suffix)).at_path(&self.path(suffix))?
            }
        };
        Ok(self.streams.entry(suffix.to_owned()).or_insert(stream))
    }

    fn create(&self, path: PathBuf, length: u64) -> io::Result<Stream> {
        let buffered = |writer: Box<dyn Write>| BufWriter::with_capacity(1 << 16, writer);
        if path == Path::new("-") {
            return Ok(Stream {
                writer: buffered(Box::new(io::stdout())),
                length,
                path,
                partial: None,
            });
        }
        if is_pipe(&path) {
            let device = OpenOptions::new().append(true).open(&path)?;
            return Ok(Stream { writer: buffered(Box::new(device)), length, path, partial: None });
        }
        // Renaming onto a link would replace the link, not its target.
        let path = if path.is_symlink() { fs::canonicalize(&path)? } else { path };
        let partial_path = self.partial_path(&path);
        let mut file =
            OpenOptions::new().write(true).create(true).truncate(false).open(&partial_path)?;
        file.set_len(length)?;
        file.seek(io::SeekFrom::End(0))?;
        Ok(Stream {
            writer: buffered(Box::new(file.try_clone()?)),
            length,
            path,
            partial: Some((file, partial_path)),
        })
    }
}

impl Drop for Outputs<'_> {
    fn drop(&mut self) {
        let partials = self.streams.values().filter_map(|stream| stream.partial.as_ref());
        // A job's partial files are its checkpoint, and the queue decides on them.
        for (_, path) in partials.filter(|_| self.save.is_none()) {
            _ = fs::remove_file(path);
        }
    }
}

pub fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

fn is_pipe(path: &Path) -> bool {
    let is_descriptor =
        ["-", "/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name));
    is_descriptor || fs::metadata(path).is_ok_and(|found| !found.is_file())
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Makes the names in a folder survive a power cut, where the system can.
pub(crate) fn sync_folder(folder: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(folder).and_then(|folder| folder.sync_all()) {
        // Windows cannot open a folder, and some network file systems cannot sync one.
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        outcome => outcome,
    }
}

/// Whether dense output of `bytes`, of which `written` are there already, fits the disk and the quota.
pub(crate) fn check_room(folder: &Path, bytes: u64, written: u64, quota: u64) -> Result<()> {
    let free = fs4::available_space(folder).unwrap_or(u64::MAX);
    let (kind, obstacle) = match () {
        _ if bytes > quota => (Kind::TooLarge, format!("the job quota is {}", byte_size(quota))),
        _ if bytes.saturating_sub(written) > free => {
            (Kind::NoSpace, format!("the disk has {} free", byte_size(free)))
        }
        _ => return Ok(()),
    };
    let size = byte_size(bytes);
    Err(Error::new(
        kind,
        format!(
            "dense output needs {size}, and {obstacle}; use --top, --min-similarity or --limit"
        ),
    ))
}
