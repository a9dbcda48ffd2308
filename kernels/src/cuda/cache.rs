//! Keeps compiled kernels from one run of the program to the next.
//!
//! An entry is its key, the code, and the code's CRC-32. The key is the format's version, the
//! compiler's version, its options and the whole source. So no entry is ever out of date.

use super::version::Version;
use crate::KernelCache;

/// The first line of an entry. Its number changes with the format.
const HEADING: &str = "paronym kernel 1";

/// The place of one compiled file in a cache.
pub struct CacheEntry {
    cache: KernelCache,
    key: String,
}

impl CacheEntry {
    pub fn new(cache: KernelCache, compiler: Version, options: &[String], source: &str) -> Self {
        let options = options.join(" ");
        Self { cache, key: format!("{HEADING}\nNVRTC {compiler} {options}\n{source}\0") }
    }

    fn name(&self) -> String {
        format!("{:08x}", crc32fast::hash(self.key.as_bytes()))
    }

    /// The code, if it is there and whole.
    pub fn read(&self) -> Option<Vec<u8>> {
        let bytes = (self.cache.read)(&self.name())?;
        let (code, sum) = bytes.strip_prefix(self.key.as_bytes())?.split_last_chunk()?;
        let is_whole = !code.is_empty() && crc32fast::hash(code) == u32::from_le_bytes(*sum);
        is_whole.then(|| code.to_vec())
    }

    pub fn write(&self, code: &[u8]) {
        let sum = crc32fast::hash(code).to_le_bytes();
        (self.cache.write)(&self.name(), &[self.key.as_bytes(), code, &sum].concat());
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::RefCell;

    thread_local!(static KEPT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) });

    /// An entry of a cache in which all names collide.
    fn entry(minor: u32, option: &str, source: &str) -> CacheEntry {
        let cache = KernelCache {
            read: |_| Some(KEPT.with_borrow(Vec::clone)),
            write: |_, bytes| KEPT.set(bytes.to_vec()),
        };
        CacheEntry::new(cache, Version { major: 12, minor }, &[option.to_owned()], source)
    }

    #[test]
    fn only_a_whole_entry_with_the_same_key_is_read() {
        let own = entry(4, "sm_86", "source");
        own.write(b"code");
        assert_eq!(own.read(), Some(b"code".to_vec()));
        for other in
            [entry(5, "sm_86", "source"), entry(4, "sm_75", "source"), entry(4, "sm_86", "s")]
        {
            assert!(other.read().is_none() && other.name() != own.name());
        }

        let whole = KEPT.take();
        for at in 0..whole.len() {
            KEPT.set(whole[..at].to_vec());
            assert_eq!(own.read(), None, "cut at {at}");

            KEPT.set(whole.clone());
            KEPT.with_borrow_mut(|bytes| bytes[at] ^= 4);
            assert_eq!(own.read(), None, "changed at {at}");
        }
    }
}
