//! Every pair of texts, written to a file.

use super::{Anthology, clusters, scanning_bytes, vectorise};
use crate::{
    Error, Result, footprint,
    memory::{Claim, Memory},
    outputs::{Outputs, RESULT, WRITTEN_AT_ONCE},
    shards::{Description, Shard},
    table_file::TableFile,
    task::Task,
};
use paronym_core::{
    export::{csv_field, tsv_field},
    texts::{Collection, Method, TextScores},
    wire::{Format, TextsRequest},
};
use paronym_kernels::{
    Engine, Monitor,
    texts::{TextPairs, Variant},
};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::{fmt::Write, io, sync::Arc};

/// The suffix of the file of aligned lines.
pub const ALIGNMENTS: &str = ".alignments.csv";

/// A request to align every pair of texts.
#[derive(Clone, Debug, Default, Serialize, Deserialize, utoipa::ToSchema)]
pub struct TextsOptions {
    /// Compares lines without their vowel points and accents.
    #[serde(default)]
    pub drop_marks: bool,
    #[serde(flatten)]
    pub request: TextsRequest,
}

pub struct TextsTask {
    request: TextsRequest,
    sources: Arc<Anthology>,
    against: Option<Arc<Anthology>>,
    method: Method,
    collection: Collection,
    format: Format,
    shard: Option<Shard>,
    vectors_claim: Claim,
    memory: Memory,
}

impl TextsTask {
    pub fn new(
        options: &TextsOptions,
        sources: Arc<Anthology>,
        against: Option<Arc<Anthology>>,
        shard: Option<Shard>,
        memory: Memory,
    ) -> Result<Self> {
        let request = &options.request;
        let TextsRequest { top, alignments, both_directions, clusters, .. } = *request;
        if top == Some(0) {
            return Err(Error::usage("top is 0; ask for 1 or more matches"));
        } else if top.is_some() && both_directions && against.is_none() {
            return Err(Error::usage(
                "top lists each text's own matches already; leave out both-directions",
            ));
        } else if clusters
            && (top.is_some()
                || alignments
                || both_directions
                || against.is_some()
                || shard.is_some())
        {
            return Err(Error::usage(
                "clusters does not go with top, alignments, both-directions, against or shard",
            ));
        }
        let format = TableFile::in_format(request.format.or(Some(Format::Csv)))?.format();
        let method = Method::new(&request.method)?.dropping_marks(options.drop_marks);
        let anthologies: Vec<&Anthology> =
            [&*sources].into_iter().chain(against.as_deref()).collect();
        let (collection, vectors_claim) = vectorise(&anthologies, &method, &memory)?;
        Ok(Self {
            request: request.clone(),
            sources,
            against,
            method,
            collection,
            format,
            shard,
            vectors_claim,
            memory,
        })
    }

    fn pairs(&self) -> Result<TextPairs<'_>> {
        let pairs = match self.against {
            Some(_) => {
                TextPairs::against(&self.collection, self.sources.text_count(), &self.method)?
            }
            None => TextPairs::within(&self.collection, &self.method),
        };
        let pairs = if let Some(k) = self.request.top { pairs.top(k) } else { pairs };
        Ok(if self.request.alignments { pairs.with_lines() } else { pairs })
    }

    /// The anthology that holds a text of the collection, and the text's number there.
    fn locate(&self, text: usize) -> (&Anthology, usize) {
        match self.against.as_deref().zip(text.checked_sub(self.sources.text_count())) {
            Some(found) => found,
            None => (&self.sources, text),
        }
    }

    /// Pipelines read these files, so they have no byte-order mark and their lines end in LF.
    fn write_records(&self, variant: &Variant, pairs: &mut String, lines: &mut String) {
        let texts = [variant.source, variant.target].map(|text| self.locate(text));
        let directions = [([0, 1], variant.scores), ([1, 0], variant.scores.reversed())];
        for (sides, scores) in &directions[..1 + usize::from(self.request.both_directions)] {
            let ids = sides.map(|side| texts[side].0.id(texts[side].1));
            let ([a, b], gap) = match self.format {
                Format::Csv => (ids.map(csv_field), ','),
                _ => (ids.map(tsv_field), '\t'),
            };
            let TextScores { sim_raw, sim_l, sim_r, sim } = scores;
            _ = writeln!(
                pairs,
                "{a}{gap}{b}{gap}{sim_raw:.6}{gap}{sim_l:.6}{gap}{sim_r:.6}{gap}{sim:.6}"
            );
            let [a, b] = ids.map(csv_field);
            for line in &variant.lines {
                let pos = sides.map(|side| {
                    texts[side].0.texts[texts[side].1][line.positions[side] as usize].pos
                });
                _ = writeln!(lines, "{a},{},{b},{},{:.6}", pos[0], pos[1], line.weight);
            }
        }
    }

    fn settings(&self) -> Value {
        let TextsRequest { top, alignments, both_directions, .. } = self.request;
        let mut settings = json!({
            "input": self.sources.description(),
            "against": self.against.as_deref().map(Anthology::description),
            "settings": {"top": top, "alignments": alignments, "both_directions": both_directions},
            "method": self.method.settings(),
            "format": self.format,
        });
        // Only where it is set, so that parts that were written without the field still merge.
        if self.method.drop_marks {
            settings["method"]["drop_marks"] = true.into();
        }
        settings
    }

    fn write_pairs(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<()> {
        let (pairs, Shard { index, count }) =
            (self.pairs()?, self.shard.unwrap_or(Shard { index: 0, count: 1 }));
        let rows = pairs.shard(index, count);
        let left = outputs.resumed_row().unwrap_or(rows.start)..rows.end;
        monitor.begin(pairs.count(rows.start..left.start), pairs.count(rows));

        let head = "p1_id,p2_id,sim_raw,sim_l,sim_r,sim\n"
            .replace(',', if self.format == Format::Csv { "," } else { "\t" });
        let files = [(RESULT, &*head), (ALIGNMENTS, "p1_id,pos1,p2_id,pos2,sim\n")];
        let files = &files[..1 + usize::from(self.request.alignments)];
        if outputs.resumed_row().is_none() {
            files.iter().try_for_each(|(suffix, head)| outputs.write(suffix, head.as_bytes()))?;
        }
        let mut claim = self.memory.claim(footprint::STRIPES, "the job")?;
        engine.variants(&pairs, left, monitor, |rows, variants| {
            let mut records = [String::new(), String::new()];
            for (at, variant) in variants.iter().enumerate() {
                // Each aligned line repeats both ids.
                let ids: usize = [variant.source, variant.target]
                    .map(|text| self.locate(text))
                    .iter()
                    .map(|(anthology, text)| anthology.id(*text).len())
                    .sum();
                claim
                    .grow_to(footprint::STRIPES + 8 * ids * variant.lines.len())
                    .map_err(io::Error::other)?;
                let [pairs, lines] = &mut records;
                self.write_records(variant, pairs, lines);
                if pairs.len() + lines.len() >= WRITTEN_AT_ONCE || at + 1 == variants.len() {
                    for ((suffix, _), text) in files.iter().zip(&mut records) {
                        outputs.write(suffix, text.as_bytes()).map_err(io::Error::other)?;
                        text.clear();
                    }
                }
            }
            outputs.checkpoint(rows.end).map_err(io::Error::other)
        })?;
        let description = Description::new("texts", self.settings(), self.shard);
        files
            .iter()
            .fold(description, |description, (suffix, head)| {
                description.joined(suffix, head.len(), 0)
            })
            .write(outputs)
    }

    fn write_clusters(
        &self,
        engine: &Engine,
        outputs: &mut Outputs,
        monitor: &Monitor,
    ) -> Result<()> {
        let (clusters, overview) =
            clusters::find(&self.sources, &self.pairs()?, engine, monitor, &self.memory)?;
        let file = TableFile::new(self.format == Format::Csv);
        outputs.write(RESULT, file.line(&["poem_id", "cluster"]).as_bytes())?;
        for (text, cluster) in clusters.iter().enumerate() {
            outputs.write(
                RESULT,
                file.line(&[self.sources.id(text), &cluster.to_string()]).as_bytes(),
            )?;
        }
        let mut settings = self.settings();
        settings
            .as_object_mut()
            .into_iter()
            .zip(json!(overview).as_object())
            .for_each(|(all, more)| all.extend(more.clone()));
        Description::new("texts", settings, None).write(outputs)
    }
}

impl Task for TextsTask {
    fn title(&self) -> String {
        let against =
            self.against.as_ref().map_or(String::new(), |other| format!(" against {}", other.name));
        format!(
            "{} in {}{against}",
            if self.request.clusters { "Clusters of variants" } else { "Variants" },
            self.sources.name
        )
    }

    fn file_name(&self) -> String {
        format!("{}.{}", if self.request.clusters { "clusters" } else { "variants" }, self.format)
    }

    fn run(&self, engine: &Engine, outputs: &mut Outputs, monitor: &Monitor) -> Result<String> {
        let _scanning =
            self.memory.claim(scanning_bytes(&self.vectors_claim, engine), "the search")?;
        match self.request.clusters {
            true => self.write_clusters(engine, outputs, monitor)?,
            false => self.write_pairs(engine, outputs, monitor)?,
        }
        Ok(format!("{} ({})", engine.backend(), engine.device()))
    }
}
