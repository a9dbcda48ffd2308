//! Questions about a few texts of a collection, answered while the request waits.

use super::{Anthology, clusters, scanning_bytes, vectorise};
use crate::{
    Error, Kind, Result,
    footprint::STRING,
    memory::{Claim, Memory},
};
use paronym_core::{
    case,
    export::grouped,
    texts::{Collection, Method},
    wire::{TextClustersReply, TextComparison, TextList, TextVariant, VariantsReply},
};
use paronym_kernels::{Engine, Monitor, texts::TextPairs};
use std::sync::Arc;

/// Pairs of lines for the fast kernels, and for the plain aligner, in one request.
const LIVE_SCAN: u64 = 3_000_000_000;
const LIVE_ALIGNMENT: u64 = 50_000_000;

impl Anthology {
    /// The first `most` texts whose id or lines hold `query`, whatever its case.
    pub fn search(&self, query: &str, most: usize) -> TextList {
        let query = case::lower(query.trim());
        let holds = |text: &str| query.is_empty() || case::lower(text).contains(&query);
        let matches = |&text: &usize| {
            holds(self.id(text)) || self.texts[text].iter().any(|line| holds(&line.text))
        };
        let found: Vec<usize> = (0..self.text_count()).filter(matches).collect();
        TextList {
            count: found.len(),
            texts: found.iter().take(most).map(|&text| self.heading(text)).collect(),
        }
    }

    fn find(&self, id: &str) -> Result<usize> {
        let missing =
            || Error::new(Kind::NotFound, format!("there is no text “{id:.80}” in {}", self.name));
        self.texts.get_index_of(id).ok_or_else(missing)
    }
}

/// An anthology with its vectors under one method.
pub struct Reader {
    anthology: Arc<Anthology>,
    method: Method,
    collection: Collection,
    claim: Claim,
}

fn check_live(line_pairs: u64, most: u64) -> Result<()> {
    let message = || {
        format!(
            "{} pairs of lines take too long for a request; run it as a job",
            grouped(line_pairs)
        )
    };
    if line_pairs > most { Err(Error::new(Kind::TooLarge, message())) } else { Ok(()) }
}

impl Reader {
    pub fn new(anthology: Arc<Anthology>, method: Method, memory: &Memory) -> Result<Self> {
        let (collection, claim) = vectorise(&[&anthology], &method, memory)?;
        Ok(Self { anthology, method, collection, claim: claim.detached() })
    }

    pub fn variants(
        &self,
        id: &str,
        k: usize,
        engine: &Engine,
        monitor: &Monitor,
        memory: &Memory,
    ) -> Result<VariantsReply> {
        let _scanning = memory.claim(scanning_bytes(&self.claim, engine), "the search")?;
        let (text, mut variants) = (self.anthology.find(id)?, Vec::new());
        let pairs = TextPairs::within(&self.collection, &self.method).top(k);
        check_live(pairs.count(text..text + 1), LIVE_SCAN)?;
        engine.variants(&pairs, text..text + 1, monitor, |_, found| {
            variants.extend(found.iter().map(|pair| TextVariant {
                text: self.anthology.heading(pair.target),
                scores: pair.scores,
            }));
            Ok(())
        })?;
        Ok(VariantsReply { text: self.anthology.heading(text), variants })
    }

    pub fn compare(&self, ids: [&str; 2], memory: &Memory) -> Result<TextComparison> {
        let texts = [self.anthology.find(ids[0])?, self.anthology.find(ids[1])?];
        let lines = texts.map(|text| &self.anthology.texts[text]);
        check_live(lines[0].len() as u64 * lines[1].len() as u64, LIVE_ALIGNMENT)?;
        let copied =
            lines.iter().copied().flatten().map(|line| 2 * STRING + line.text.len()).sum::<usize>();
        memory.take(copied + (16 << 20), "the two texts")?;
        let written = lines.map(|lines| lines.iter().map(|line| line.text.to_string()).collect());
        Ok(self.collection.compare(texts, written, &self.method))
    }

    pub fn clusters(
        &self,
        engine: &Engine,
        monitor: &Monitor,
        memory: &Memory,
    ) -> Result<TextClustersReply> {
        let _scanning = memory.claim(scanning_bytes(&self.claim, engine), "the search")?;
        let pairs = TextPairs::within(&self.collection, &self.method);
        check_live(pairs.count(pairs.sources()), LIVE_SCAN)?;
        Ok(clusters::find(&self.anthology, &pairs, engine, monitor, memory)?.1)
    }
}
