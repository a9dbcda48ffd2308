//! Questions about one word of a corpus.

use super::{
    limits::{at_most, check_word},
    word_query::WordQuery,
};
use crate::{
    Result,
    server::{extract::Fields, lanes::Lane, openapi::Params, reply::Reply, visitor::Visitor},
};
use axum::extract::Path;
use paronym_analysis::{
    Context,
    corpus::Vocabulary,
    neighbours::{NeighboursOptions, Search},
    pronounce::WordReader,
    relatives::{self, RhymesOptions},
};
use paronym_core::{
    limits,
    wire::{
        AllRhymesReply, MinimalPairsReply, NeighboursReply, NodeFilter, WithReadings, WordsReply,
    },
};
use serde::Deserialize;
use utoipa::IntoParams;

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
#[utoipa::path(
    get,
    path = "/corpora/{id}/words",
    params(("id" = String, Path), WordsQuery, Params<Vocabulary>),
    responses((status = OK, description = "The words", body = WordsReply)),
)]
pub async fn complete_word(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let vocabulary: Vocabulary = fields.options()?;
    let WordsQuery { q, limit } = fields.rest()?;
    check_word(&q)?;
    let limit = at_most("limit", limit.unwrap_or(10), 100)?;
    let corpus = visitor.open(&id, vocabulary).await?;

    let complete = move |_: &Visitor, context: Context| {
        context.memory.take(corpus.completion_bytes(limit), "the words")?;
        Ok(corpus.complete(&id, &q, limit))
    };
    visitor.reply(Lane::Typing, complete).await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct AgainstQuery {
    /// Another corpus, in which to look for the neighbours.
    against: Option<String>,
}

/// A word's nearest neighbours, by similarity and then by node.
///
/// It gives at most 1,000.
#[utoipa::path(
    get,
    path = "/corpora/{id}/neighbours",
    params(
        ("id" = String, Path),
        WordQuery,
        Params<Vocabulary>,
        AgainstQuery,
        Params<NeighboursOptions>,
    ),
    responses((status = OK, description = "The neighbours", body = WithReadings<NeighboursReply>)),
)]
pub async fn find_neighbours(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let asked = WordQuery::take(&mut fields)?;
    let vocabulary: Vocabulary = fields.options()?;
    let options: NeighboursOptions = fields.options()?;
    let AgainstQuery { against } = fields.rest()?;
    at_most("k", options.k, limits::NEIGHBOURS)?;

    let entry = visitor.corpus_entry(&id)?;
    let corpus = visitor.open(&id, vocabulary).await?;
    visitor.prepare_for(&corpus, &asked.word).await?;
    let against = match against.filter(|other| *other != id) {
        Some(other) => Some(visitor.open(&other, vocabulary).await?),
        None => None,
    };
    let targets = against.as_ref().unwrap_or(&corpus);
    let lane = if options.is_quick() { asked.lane(targets) } else { Lane::Question };

    let search = move |_: &Visitor, context: Context| {
        let mut search = Search::new(&corpus);
        search.against = against.as_deref();
        search.table = entry.table.get().filter(|_| vocabulary.is_whole());
        let found = asked.read(WordReader::new(&corpus, context).facing(search.against))?;
        Ok(found.beside(search.nearest(&found.word, &options, context)?))
    };
    visitor.reply(lane, search).await
}

/// The nodes that differ from a word by one substitution.
#[utoipa::path(
    get,
    path = "/corpora/{id}/minimal-pairs",
    params(("id" = String, Path), WordQuery, Params<Vocabulary>, Params<NodeFilter>),
    responses((status = OK, description = "The pairs", body = WithReadings<MinimalPairsReply>)),
)]
pub async fn minimal_pairs(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let asked = WordQuery::take(&mut fields)?;
    let vocabulary: Vocabulary = fields.options()?;
    let filter: NodeFilter = fields.only_options()?;
    let corpus = visitor.open(&id, vocabulary).await?;
    visitor.prepare_for(&corpus, &asked.word).await?;

    let lane = asked.lane(&corpus);
    let search = move |_: &Visitor, context: Context| {
        let found = asked.read(WordReader::new(&corpus, context))?;
        Ok(found.beside(relatives::minimal_pairs(&corpus, &found.word, &filter, context.memory)?))
    };
    visitor.reply(lane, search).await
}

/// The nodes that rhyme with a word, the richest first, and then its near rhymes.
///
/// It gives at most 1,000 of each.
#[utoipa::path(
    get,
    path = "/corpora/{id}/rhymes",
    params(("id" = String, Path), WordQuery, Params<Vocabulary>, Params<RhymesOptions>),
    responses((status = OK, description = "The rhymes", body = WithReadings<AllRhymesReply>)),
)]
pub async fn rhymes(visitor: Visitor, Path(id): Path<String>, mut fields: Fields) -> Result<Reply> {
    let asked = WordQuery::take(&mut fields)?;
    let vocabulary: Vocabulary = fields.options()?;
    let options: RhymesOptions = fields.only_options()?;
    at_most("k", options.k, limits::NEIGHBOURS)?;
    at_most("near", options.near, limits::NEIGHBOURS)?;
    let corpus = visitor.open(&id, vocabulary).await?;
    visitor.prepare_for(&corpus, &asked.word).await?;

    let lane = asked.lane(&corpus);
    let search = move |_: &Visitor, context: Context| {
        let found = asked.read(WordReader::new(&corpus, context))?;
        Ok(found.beside(relatives::rhymes(&corpus, &found.word, &options, context.memory)?))
    };
    visitor.reply(lane, search).await
}
