//! Every node's nearest neighbours under the default scoring, computed once and cached.
//!
//! The file is a tag with the format's version, the corpus's fingerprint, a CRC-32 of the rest,
//! and then six bytes for each neighbour: its node and its score, little-endian.

use crate::{
    Result,
    corpus::Corpus,
    outputs::{Outputs, RESULT},
};
use paronym_core::Scoring;
use paronym_kernels::{Engine, Monitor, Pairs, Selection};
use std::{fs, path::Path};

const TAG: &[u8] = b"paronym neighbours 1\n";
const ENTRY: usize = 6;
const DEPTH: usize = 50;

pub struct Table {
    entries: Vec<u8>,
    /// Neighbours of each node.
    depth: usize,
    /// What computed it.
    pub backend: String,
}

impl Table {
    /// A cache that is missing, stale or damaged is rebuilt.
    pub fn load_or_build(
        corpus: &Corpus,
        path: &Path,
        engine: &Engine,
        monitor: &Monitor,
    ) -> Result<Self> {
        let depth = DEPTH.min(corpus.len() - 1);
        let identity = [TAG, corpus.fingerprint().as_bytes()].concat();
        let size = corpus.len() * depth * ENTRY;
        if let Some((entries, backend)) =
            fs::read(path).ok().and_then(|bytes| unpack(bytes, &identity, size))
        {
            return Ok(Self { entries, depth, backend });
        }
        let model = Scoring::default().model(corpus.alphabet().segments())?;
        let pairs = Pairs::within(corpus.sequences(), &model)?;
        let mut entries = Vec::with_capacity(size);
        engine.edges(&pairs, Selection::Top(depth), 0..corpus.len(), monitor, |_, edges| {
            for edge in edges {
                entries.extend(
                    edge.target.to_le_bytes().into_iter().chain((edge.score as i16).to_le_bytes()),
                );
            }
            Ok(())
        })?;
        let table = Self { entries, depth, backend: engine.describe(&pairs) };
        if let Err(error) = table.save(path, &identity) {
            tracing::warn!(%error, "the neighbour table could not be cached");
        }
        Ok(table)
    }

    fn save(&self, path: &Path, identity: &[u8]) -> Result<()> {
        let body = [&self.entries, self.backend.as_bytes()];
        let mut outputs = Outputs::new(path);
        [identity, &checksum(&body), body[0], body[1]]
            .iter()
            .try_for_each(|part| outputs.write(RESULT, part))?;
        outputs.finish().map(drop)
    }

    /// The node and score of the `k` nearest, if the table goes that deep.
    pub fn nearest(&self, node: usize, k: usize) -> Option<impl Iterator<Item = (u32, i32)>> {
        let (entries, _) = self.entries[node * self.depth * ENTRY..].as_chunks::<ENTRY>();
        let read = |&[a, b, c, d, low, high]: &[u8; ENTRY]| {
            (u32::from_le_bytes([a, b, c, d]), i16::from_le_bytes([low, high]).into())
        };
        (k <= self.depth).then(|| entries[..k].iter().map(read))
    }
}

fn checksum(parts: &[&[u8]]) -> [u8; 4] {
    let mut crc = flate2::Crc::new();
    parts.iter().for_each(|part| crc.update(part));
    crc.sum().to_le_bytes()
}

/// The entries, and the name of the back end that follows them.
fn unpack(mut bytes: Vec<u8>, identity: &[u8], size: usize) -> Option<(Vec<u8>, String)> {
    let (stored, body) = bytes.strip_prefix(identity)?.split_first_chunk::<4>()?;
    let backend = String::from_utf8(body.get(size..)?.to_vec())
        .ok()
        .filter(|_| *stored == checksum(&[body]))?;
    bytes.drain(..identity.len() + 4);
    bytes.truncate(size);
    Some((bytes, backend))
}
