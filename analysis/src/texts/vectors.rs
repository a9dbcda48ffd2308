//! Turns the lines of texts into vectors, whose cosines say how alike two lines are.

use crate::{
    Error, Kind, Result,
    analysis::Context,
    memory::{Claim, Memory},
    read::poems::Anthology,
};
use paronym_core::texts::{Collection, Embeddings, Method};

/// The texts of each anthology in turn, as vectors in one space.
pub struct LineVectors {
    pub collection: Collection,
    pub claim: Claim,
}

impl LineVectors {
    pub fn new(anthologies: &[&Anthology], method: &Method, memory: &Memory) -> Result<Self> {
        let width_of = |anthology: &Anthology| Some(anthology.vectors.as_ref()?.columns);
        let width = width_of(anthologies[0]);
        if anthologies.iter().any(|anthology| width_of(anthology) != width) {
            return Err(Error::usage(
                "give vectors of the same width for both collections, or for neither",
            ));
        }

        let mut claim = memory.claim(0, "the vectors of the lines")?;
        let collection = match width {
            None => from_ngrams(anthologies, method, memory, &mut claim)?,
            Some(width) => {
                check_no_ngram_settings(method)?;
                from_own_vectors(anthologies, width, &mut claim)?
            }
        };
        Ok(Self { collection, claim })
    }

    /// Sets aside what the kernels take: the vectors laid out for each thread, and a stripe.
    pub fn claim_for_search(&self, context: Context) -> Result<Claim> {
        let bytes = self.claim.bytes() / 2 + (8 << 20) * context.engine.threads();
        context.memory.claim(bytes, "the search")
    }
}

fn from_ngrams(
    anthologies: &[&Anthology],
    method: &Method,
    memory: &Memory,
    claim: &mut Claim,
) -> Result<Collection> {
    let texts = || anthologies.iter().flat_map(|anthology| anthology.texts.values());
    // A line is copied a few times while it is cleaned, and before its length is checked.
    let longest = texts().flatten().map(|line| line.text.len()).max().unwrap_or(0);
    let _cleaning = memory.claim(12 * longest, "the longest line")?;

    let lines = texts().map(|lines| lines.iter().map(|line| &line.text));
    let read = Collection::from_lines_within(lines, method, |bytes| claim.grow_to(bytes));
    // The method has been checked, so what the core refuses is a line.
    read.map_err(|error| if error.kind == Kind::Usage { Error::input(error) } else { error })
}

fn check_no_ngram_settings(method: &Method) -> Result<()> {
    let ngram_settings = |method: &Method| {
        (method.ngram, method.weighting, method.dim, method.min_ngrams, method.drop_marks)
    };
    if ngram_settings(method) == ngram_settings(&Method::default()) {
        return Ok(());
    }
    Err(Error::usage(
        "ngram, weighting, dim, min-ngrams and drop-marks do not apply to your own vectors",
    ))
}

/// The user's vectors are in the order of the file, and are put in the order of the texts.
fn from_own_vectors(
    anthologies: &[&Anthology],
    width: usize,
    claim: &mut Claim,
) -> Result<Collection> {
    let count: usize = anthologies.iter().map(|anthology| anthology.line_count()).sum();
    claim.grow_to(count * (size_of::<f32>() * width + 16))?;

    let mut values = Vec::with_capacity(count * width);
    let mut line_counts = Vec::new();
    for anthology in anthologies {
        let Some(vectors) = &anthology.vectors else { continue };
        for lines in anthology.texts.values() {
            line_counts.push(lines.len());
            for line in lines {
                values.extend_from_slice(&vectors.values[line.row * width..][..width]);
            }
        }
    }
    let embeddings = Embeddings::new(values, width).map_err(Error::input)?;
    Collection::from_embeddings(&line_counts, embeddings).map_err(Error::input)
}
