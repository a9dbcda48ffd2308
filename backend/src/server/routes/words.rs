use super::Routes;
use crate::{
    Error, Result,
    corpus::{Corpus, Word},
    footprint,
    neighbours::Search,
    server::{extract::Fields, lanes::Lane, reply::Reply, visitor::Visitor},
};
use axum::extract::Path;
use paronym_core::{
    Scoring, ScoringSettings,
    align::Mode,
    limits,
    scoring::Scheme,
    wire::{NeighboursReply, NodeFilter, WordsReply},
};
use paronym_kernels::Monitor;
use serde::Deserialize;
use std::sync::Arc;
use utoipa::IntoParams;
use utoipa_axum::routes;

/// Segments in a word that is compared with a whole corpus while the request waits.
const LIVE_SEGMENTS: usize = 100;

pub fn routes() -> Routes {
    Routes::new().routes(routes!(complete_word)).routes(routes!(find_neighbours))
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct WordsQuery {
    /// The start of a spelling.
    q: String,
    /// 10 unless given, and at most 100.
    limit: Option<usize>,
}

/// Completes a spelling, whatever its case and accents.
#[utoipa::path(get, path = "/corpora/{id}/words", params(("id" = String, Path), WordsQuery),
    responses((status = OK, description = "The words", body = WordsReply)))]
async fn complete_word(visitor: Visitor, Path(id): Path<String>, fields: Fields) -> Result<Reply> {
    let WordsQuery { q, limit } = fields.rest()?;
    super::check_word(&q)?;
    let limit = at_most("limit", limit.unwrap_or(10), 100)?;
    let corpus = visitor.open(&id).await?;
    let complete = move |visitor: &Visitor, _: &Monitor| {
        let size = corpus.size();
        visitor.memory.take((limit + 1) * size.views(size.most_pronunciations), "the words")?;
        Ok(corpus.complete(&id, &q, limit))
    };
    visitor.reply(Lane::Typing, complete).await
}

/// The word that a question is about.
#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
pub struct WordQuery {
    /// A spelling, or IPA between slashes.
    word: String,
    /// Which of the spelling's pronunciations, from 1.
    pronunciation: Option<usize>,
}

impl WordQuery {
    pub fn take(fields: &mut Fields) -> Result<Self> {
        fields.take(&["word", "pronunciation"])
    }

    /// The lane for comparing this word with every node of a corpus.
    pub fn lane(&self, corpus: &Corpus) -> Lane {
        const SHORT_WORD: usize = 100;
        const ORDINARY_CORPUS: usize = 200_000;
        let is_quick = self.word.len() <= SHORT_WORD
            && corpus.len() <= ORDINARY_CORPUS
            && corpus.sequences().longest() <= LIVE_SEGMENTS;
        if is_quick { Lane::LookUp } else { Lane::Question }
    }

    pub fn find(&self, corpus: &Corpus) -> Result<Word> {
        live_word(corpus, &self.word, self.pronunciation)
    }
}

pub fn live_word(corpus: &Corpus, text: &str, pronunciation: Option<usize>) -> Result<Word> {
    super::check_word(text)?;
    let word = corpus.pronounced(text, pronunciation)?;
    if word.node.is_none() {
        at_most("the number of segments in a made-up word", word.segments.len(), LIVE_SEGMENTS)?;
    }
    Ok(word)
}

/// Sets aside the memory for a word of a corpus as a reply describes it.
pub fn take_for_word(corpus: &Corpus, visitor: &Visitor) -> Result<()> {
    let size = corpus.size();
    visitor.memory.take(size.views(1) + size.views(size.most_pronunciations), "the word")
}

/// Whether a scoring takes the fast kernels, and so a few milliseconds for one word.
fn is_quick(scoring: &Scoring) -> bool {
    let is_plain = scoring.mode == Mode::Global && scoring.gap_open == 0 && !scoring.secondary;
    is_plain && scoring.table.is_none() && !matches!(scoring.scheme, Scheme::Sca | Scheme::Cognate)
}

pub fn at_most(name: &str, value: usize, most: usize) -> Result<usize> {
    match value > most {
        true => {
            Err(Error::usage(format!("{name} is {value}, and the most for one request is {most}")))
        }
        false => Ok(value),
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct NeighboursQuery {
    /// 20 unless given, and at most 1,000.
    k: Option<usize>,
    /// Another corpus, in which to look for the neighbours.
    against: Option<String>,
}

/// A word's nearest neighbours, by similarity and then by node.
#[utoipa::path(get, path = "/corpora/{id}/neighbours",
    params(("id" = String, Path), WordQuery, NeighboursQuery, NodeFilter, ScoringSettings),
    responses((status = OK, description = "The neighbours", body = NeighboursReply)))]
async fn find_neighbours(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    /// More neighbours take longer than a look-up should.
    const FEW: usize = 100;
    let asked = WordQuery::take(&mut fields)?;
    let scoring = fields.scoring(&visitor.memory)?;
    let filter = fields.filter()?;
    let NeighboursQuery { k, against } = fields.rest()?;
    let k = at_most("k", k.unwrap_or(20), limits::NEIGHBOURS)?;
    let volume = visitor.volume(&id)?;
    let corpus = visitor.open(&id).await?;
    let against = match against.filter(|other| *other != id) {
        Some(other) => Some(visitor.open(&other).await?),
        None => None,
    };
    let targets = Arc::clone(against.as_ref().unwrap_or(&corpus));
    let lane = if is_quick(&scoring) && k <= FEW { asked.lane(&targets) } else { Lane::Question };

    let search = move |visitor: &Visitor, monitor: &Monitor| {
        take_for_word(&corpus, visitor)?;
        let word = &asked.find(&corpus)?;
        let filtered =
            if filter == NodeFilter::default() { 0 } else { footprint::sounds(&targets) };
        let searching = footprint::search(&targets, &scoring, word.segments.len(), 1);
        visitor.memory.take(filtered + searching + targets.size().views(k), "the neighbours")?;
        let (against, table) = (against.as_deref(), volume.table.get());
        let search =
            Search { corpus: &corpus, word, against, scoring: &scoring, filter: &filter, table };
        search.nearest(k, visitor.app.engine(lane), monitor)
    };
    visitor.reply(lane, search).await
}
