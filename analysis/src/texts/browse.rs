//! Questions about a few texts of a collection, answered while a request waits.

use super::{closest, clusters, vectors::LineVectors};
use crate::{
    Error, Kind, Result,
    analysis::Context,
    memory::{Memory, STRING},
    read::poems::Anthology,
};
use paronym_core::{
    export::grouped,
    texts::Method,
    wire::{ClosestPairs, TextClustersReply, TextComparison, TextVariant, VariantsReply},
};
use paronym_kernels::texts::TextPairs;
use std::sync::Arc;

/// Pairs of lines that the fast kernels go through in one request.
const LIVE_SCAN: u64 = 3_000_000_000;
/// The same for the plain aligner.
const LIVE_ALIGNMENT: u64 = 50_000_000;

/// A collection with its vectors under one method, to be asked many questions.
pub struct TextBrowser {
    anthology: Arc<Anthology>,
    method: Method,
    vectors: LineVectors,
}

impl TextBrowser {
    /// Makes a vector of each line. Their memory stays set aside for as long as the browser lives.
    pub fn new(anthology: Arc<Anthology>, method: Method, memory: &Memory) -> Result<Self> {
        let mut vectors = LineVectors::new(&[&anthology], &method, memory)?;
        vectors.claim = vectors.claim.detached();
        Ok(Self { anthology, method, vectors })
    }

    /// The `k` closest variants of the text with this id.
    pub fn variants(&self, id: &str, k: usize, context: Context) -> Result<VariantsReply> {
        let _search = self.vectors.claim_for_search(context)?;
        let text = self.anthology.find(id)?;
        let pairs = self.pairs().top(k);
        check_live(pairs.count(text..text + 1), LIVE_SCAN)?;

        let mut variants = Vec::new();
        context.engine.variants(&pairs, text..text + 1, context.monitor, |_, found| {
            for pair in found {
                let text = self.anthology.heading(pair.target);
                variants.push(TextVariant { text, scores: pair.scores });
            }
            Ok(())
        })?;
        Ok(VariantsReply { text: self.anthology.heading(text), variants })
    }

    /// The two texts with these ids, aligned line by line.
    pub fn compare(&self, ids: [&str; 2], memory: &Memory) -> Result<TextComparison> {
        /// The matrix of cosines, and the aligner's own rows.
        const FOR_THE_ALIGNMENT: usize = 16 << 20;

        let texts = [self.anthology.find(ids[0])?, self.anthology.find(ids[1])?];
        let lines = texts.map(|text| &self.anthology.texts[text]);
        check_live(lines[0].len() as u64 * lines[1].len() as u64, LIVE_ALIGNMENT)?;

        let copies = lines.into_iter().flatten().map(|line| 2 * STRING + line.text.len());
        memory.take(copies.sum::<usize>() + FOR_THE_ALIGNMENT, "the two texts")?;
        let written = lines.map(|lines| lines.iter().map(|line| line.text.to_string()).collect());
        Ok(self.vectors.collection.compare(texts, written, &self.method))
    }

    /// The `k` pairs that are most alike. Of a large collection, only the first texts are compared
    /// with all the others.
    pub fn closest(&self, k: usize, context: Context) -> Result<ClosestPairs> {
        let _search = self.vectors.claim_for_search(context)?;
        let pairs = self.pairs();
        let searched = closest::affordable_texts(&pairs, LIVE_SCAN);
        check_live(pairs.count(0..searched), LIVE_SCAN)?;
        closest::find(&self.anthology, &pairs, searched, k, context)
    }

    /// The clusters of variants in the whole collection.
    pub fn clusters(&self, context: Context) -> Result<TextClustersReply> {
        let _search = self.vectors.claim_for_search(context)?;
        let pairs = self.pairs();
        check_live(pairs.count(pairs.sources()), LIVE_SCAN)?;
        let (_, overview) = clusters::find(&self.anthology, &pairs, context)?;
        Ok(overview)
    }

    fn pairs(&self) -> TextPairs<'_> {
        TextPairs::within(&self.vectors.collection, &self.method)
    }
}

fn check_live(line_pairs: u64, most: u64) -> Result<()> {
    if line_pairs <= most {
        return Ok(());
    }
    let count = grouped(line_pairs);
    let message = format!("{count} pairs of lines take too long for a request; run it as a job");
    Err(Error::new(Kind::TooLarge, message))
}
