//! Every pair of texts that passes the cut-offs.

use super::{options::TextsOptions, vectors::LineVectors};
use crate::{
    Result,
    analysis::{Context, Sink},
    memory::Memory,
    read::poems::Anthology,
    search::footprint,
    write::{AlignedLines, VariantPair},
};
use paronym_core::texts::Method;
use paronym_kernels::texts::{TextPairs, Variant};
use serde_json::{Value, json};
use std::{io, ops::Range, sync::Arc};

/// Aligned pairs are handed on in batches of this many, since each may have thousands of lines.
const PAIRS_AT_ONCE: usize = 64;

/// The variants within one collection of texts, or between two.
pub struct Variants {
    pub(super) sources: Arc<Anthology>,
    pub(super) against: Option<Arc<Anthology>>,
    pub(super) options: TextsOptions,
    pub(super) vectors: LineVectors,
    method: Method,
}

impl Variants {
    /// Checks the options, and makes a vector of each line.
    pub fn new(
        sources: Arc<Anthology>,
        against: Option<Arc<Anthology>>,
        options: &TextsOptions,
        memory: &Memory,
    ) -> Result<Self> {
        options.check(against.is_some())?;
        let method = options.method.checked()?;
        let anthologies: Vec<_> = [&*sources].into_iter().chain(against.as_deref()).collect();
        let vectors = LineVectors::new(&anthologies, &method, memory)?;
        Ok(Self { sources, against, options: options.clone(), vectors, method })
    }

    /// Aligns the pairs, in the order of their first text.
    pub fn run<'a>(&'a self, context: Context, sink: &mut Sink<VariantPair<'a>>) -> Result<()> {
        let pairs = self.pairs()?;
        context.monitor.begin(0, pairs.count(pairs.sources()));
        self.run_rows(&pairs, pairs.sources(), context, |found, _| sink(found))
    }

    /// The same for some first texts. `take` is also told the next text, whenever all the pairs of
    /// those before it have been handed on.
    pub(super) fn run_rows<'a>(
        &'a self,
        pairs: &TextPairs,
        rows: Range<usize>,
        context: Context,
        mut take: impl FnMut(Vec<VariantPair<'a>>, Option<usize>) -> Result<()>,
    ) -> Result<()> {
        let _search = self.vectors.claim_for_search(context)?;
        let stripes = footprint::stripes(context.engine);
        let mut claim = context.memory.claim(stripes, "the job")?;

        let mut take_stripe = |next_row: usize, variants: &[Variant]| {
            for some in variants.chunks(PAIRS_AT_ONCE) {
                let bytes: usize = some.iter().map(|variant| self.row_bytes(variant)).sum();
                claim.grow_to(stripes + bytes)?;
                take(self.rows(some), None)?;
            }
            take(Vec::new(), Some(next_row))
        };
        context.engine.variants(pairs, rows, context.monitor, |rows, variants| {
            take_stripe(rows.end, variants).map_err(io::Error::other)
        })?;
        Ok(())
    }

    pub(super) fn pairs(&self) -> Result<TextPairs<'_>> {
        let collection = &self.vectors.collection;
        let mut pairs = match self.against {
            Some(_) => TextPairs::against(collection, self.sources.text_count(), &self.method)?,
            None => TextPairs::within(collection, &self.method),
        };
        if let Some(k) = self.options.top {
            pairs = pairs.top(k);
        }
        if self.options.alignments {
            pairs = pairs.with_lines();
        }
        Ok(pairs)
    }

    /// All that is needed to get the same result again.
    pub(super) fn settings(&self) -> Value {
        let TextsOptions { top, alignments, both_directions, .. } = self.options;
        let mut settings = json!({
            "input": self.sources.description(),
            "against": self.against.as_deref().map(Anthology::description),
            "settings": {"top": top, "alignments": alignments, "both_directions": both_directions},
            "method": self.method.settings(),
        });
        // Only where it is set, so that shards that were written without the field still merge.
        if self.method.drop_marks {
            settings["method"]["drop_marks"] = true.into();
        }
        settings
    }

    /// The anthology that holds a text of the collection, and the text's number there.
    fn locate(&self, text: usize) -> (&Anthology, usize) {
        let in_second = text.checked_sub(self.sources.text_count());
        self.against.as_deref().zip(in_second).unwrap_or((&self.sources, text))
    }

    fn id(&self, text: usize) -> &str {
        let (anthology, text) = self.locate(text);
        anthology.id(text)
    }

    /// The memory of a pair's rows, and of its text in a file, where each line repeats both ids.
    fn row_bytes(&self, variant: &Variant) -> usize {
        let ids = self.id(variant.source).len() + self.id(variant.target).len();
        (2 * size_of::<AlignedLines>() + 8 * ids) * variant.lines.len()
    }

    fn rows(&self, variants: &[Variant]) -> Vec<VariantPair<'_>> {
        let mut rows = Vec::new();
        for variant in variants {
            let row = self.row(variant);
            let reversed = self.options.both_directions.then(|| reversed(&row));
            rows.push(row);
            rows.extend(reversed);
        }
        rows
    }

    fn row(&self, variant: &Variant) -> VariantPair<'_> {
        let texts = [variant.source, variant.target];
        let [first, second] = texts.map(|text| {
            let (anthology, text) = self.locate(text);
            &anthology.texts[text]
        });
        let lines = variant.lines.iter().map(|line| {
            let [in_first, in_second] = line.positions.map(|at| at as usize);
            AlignedLines {
                positions: [first[in_first].pos, second[in_second].pos],
                weight: line.weight,
            }
        });
        VariantPair {
            ids: texts.map(|text| self.id(text)),
            scores: variant.scores,
            lines: lines.collect(),
        }
    }
}

fn reversed<'a>(pair: &VariantPair<'a>) -> VariantPair<'a> {
    let mut other = pair.clone();
    other.ids.reverse();
    other.scores = pair.scores.reversed();
    for line in &mut other.lines {
        line.positions.reverse();
    }
    other
}
