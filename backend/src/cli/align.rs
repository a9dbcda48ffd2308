use super::{
    console::{columns, print, print_json, warn},
    flags::{ReadFlags, ScoringFlags, one_of},
};
use crate::{Result, alignment::Aligned};
use paronym_core::{
    Units,
    align::TieOrder,
    wire::{AlignRequest, AlignedRows, MatrixView},
};

/// Align two words
#[derive(clap::Args)]
#[command(after_help = "Examples:
  paronym align puissance nuance --gap -2 --matrix-view
  paronym align /baɪt/ bit --corpus en
  paronym align INTENTION EXECUTION --units chars --json")]
pub struct Args {
    /// A spelling, or IPA between slashes
    a: String,
    /// The other word
    b: String,
    /// Where spellings are looked up: fr, en or a file [default: fr]
    #[arg(long)]
    corpus: Option<String>,
    /// What is aligned [default: ipa]
    #[arg(long, value_parser = one_of::<Units>(Units::NAMES))]
    units: Option<Units>,
    /// The order in which tied steps are preferred [default: sub,ins,del]
    #[arg(long, value_name = "ORDER")]
    ties: Option<TieOrder>,
    /// Also list this many of the tied alignments, at most 1,000
    #[arg(long, value_name = "N")]
    alignments: Option<usize>,
    /// Also show the matrix
    #[arg(long)]
    matrix_view: bool,
    /// Answer in JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    scoring: ScoringFlags,
    #[command(flatten)]
    reading: ReadFlags,
}

impl Args {
    pub fn run(self) -> Result<()> {
        let Self { a, b, corpus, units, ties, alignments, matrix_view, .. } = self;
        let request = AlignRequest {
            a,
            b,
            corpus,
            units,
            ties,
            matrix_view,
            alignments,
            scoring: self.scoring.settings()?,
        };
        let reply =
            Aligned::new(&request, &self.reading, &self.reading.segmenting.options())?.reply(&request);
        reply.warnings.iter().for_each(warn);
        if self.json {
            return print_json(&reply);
        }
        let listed = if reply.alignments.is_empty() {
            std::slice::from_ref(&reply.alignment)
        } else {
            &reply.alignments
        };
        listed.iter().try_for_each(|alignment| print(rows(alignment) + "\n"))?;
        print(format!(
            "score {}, similarity {:.2}, optimal alignments {}",
            reply.score, reply.similarity, reply.optimal_count
        ))?;
        reply.matrix.map_or(Ok(()), |matrix| print(format!("\n{}", table(&matrix))))
    }
}

fn rows(alignment: &AlignedRows) -> String {
    columns(
        &alignment.rows.clone().map(|row| row.into_iter().map(|cell| cell.unwrap_or("-".into())).collect()),
    )
}

fn table(matrix: &MatrixView) -> String {
    let mut lines = vec![[vec![String::new(); 2], matrix.b.clone()].concat()];
    for (label, values) in std::iter::once(&String::new()).chain(&matrix.a).zip(&matrix.values) {
        let cells = values.iter().map(|value| value.map_or("·".into(), |value| value.to_string()));
        lines.push(std::iter::once(label.clone()).chain(cells).collect());
    }
    columns(&lines)
}
