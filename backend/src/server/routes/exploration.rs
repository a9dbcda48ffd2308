use super::{
    Routes,
    words::{WordQuery, at_most, live_word, take_for_word},
};
use crate::{
    Error, Result,
    corpus::{Corpus, Word},
    footprint,
    graph::{Walker, ego_file},
    graph_file::GraphFile,
    neighbours::admitted,
    relatives,
    server::{extract::Fields, lanes::Lane, reply::Reply, visitor::Visitor},
};
use axum::{
    extract::Path,
    http::{Uri, header},
    response::{IntoResponse, Response},
};
use paronym_core::{
    Scoring, ScoringSettings, limits,
    wire::{EgoReply, Format, MinimalPairsReply, NodeFilter, PathReply, RhymesReply},
};
use paronym_kernels::Monitor;
use serde::Deserialize;
use utoipa::IntoParams;
use utoipa_axum::routes;

pub fn routes() -> Routes {
    Routes::new()
        .routes(routes!(ego_network))
        .routes(routes!(find_chain))
        .routes(routes!(minimal_pairs))
        .routes(routes!(rhymes))
}

fn admitted_for(corpus: &Corpus, word: &Word, filter: &NodeFilter) -> Result<Option<Vec<bool>>> {
    admitted(corpus, filter, &word.node.map(|node| corpus.lemmas(node)).unwrap_or_default())
}

/// A walker from these words, if there is room for its searches and for so many nodes in the reply.
fn walker<'a>(
    visitor: &'a Visitor,
    corpus: &'a Corpus,
    words: Vec<Word>,
    scoring: &Scoring,
    monitor: &'a Monitor,
) -> Result<Walker<'a>> {
    /// What a walk remembers of a node that it has reached.
    const FOR_A_NODE: usize = 80;
    /// The nodes of the largest network. Each is in the answer, and again escaped in its file.
    const LISTED_NODES: usize = 500;
    let engine = &visitor.app.questions;
    let longest =
        words.iter().map(|word| word.segments.len()).fold(corpus.sequences().longest(), usize::max);
    let searching =
        footprint::search(corpus, scoring, longest, engine.threads()) + footprint::REQUEST_STRIPES;
    let walking = FOR_A_NODE * corpus.len() + footprint::sounds(corpus);
    visitor
        .memory
        .take(searching + walking + 12 * corpus.size().views(LISTED_NODES), "the walk")?;
    Walker::new(corpus, words, scoring, engine, monitor)
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct EgoQuery {
    /// 1, 2 or 3 steps; 1 unless given.
    depth: Option<usize>,
    /// 40 unless given.
    min_similarity: Option<f64>,
    max_similarity: Option<f64>,
    /// `gexf` or `graphml`, for a file in place of JSON.
    format: Option<Format>,
}

/// The nodes within a few steps of a word, with all the edges among them.
///
/// A network of over 500 nodes or 6,000 edges is trimmed to its strongest part.
#[utoipa::path(get, path = "/corpora/{id}/ego", params(("id" = String, Path), WordQuery, EgoQuery, NodeFilter, ScoringSettings),
    responses((status = OK, description = "The network", body = EgoReply)))]
async fn ego_network(
    visitor: Visitor,
    Path(id): Path<String>,
    uri: Uri,
    mut fields: Fields,
) -> Result<Response> {
    let (asked, scoring, filter) =
        (WordQuery::take(&mut fields)?, fields.scoring(&visitor.memory)?, fields.filter()?);
    let EgoQuery { depth, min_similarity, max_similarity, format } = fields.rest()?;
    let file = format
        .map(|format| GraphFile::new(format).ok_or(Error::usage("the format is gexf or graphml")))
        .transpose()?;
    let corpus = visitor.open(&id).await?;
    let ego = move |visitor: &Visitor, monitor: &Monitor| {
        take_for_word(&corpus, visitor)?;
        let word = asked.find(&corpus)?;
        let admitted = admitted_for(&corpus, &word, &filter)?;
        let walker = walker(visitor, &corpus, vec![word], &scoring, monitor)?;
        let ego = walker
            .in_range(min_similarity, max_similarity)?
            .keeping_to(admitted)
            .ego(depth.unwrap_or(1))?;
        match file {
            Some(file) => Reply::xml(ego_file(&ego, file, &uri.to_string()), &visitor.memory),
            None => Reply::json(&ego, &visitor.memory),
        }
    };
    let name = format.map(|format| {
        [(header::CONTENT_DISPOSITION, format!("attachment; filename=\"network.{format}\""))]
    });
    Ok((name, visitor.run(Lane::Question, ego).await?).into_response())
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct PathQuery {
    /// The first word: a spelling, or IPA between slashes. Also `from`.
    #[serde(alias = "from")]
    a: String,
    /// The last word. Also `to`.
    #[serde(alias = "to")]
    b: String,
    /// Which of the first word's pronunciations, from 1.
    a_pronunciation: Option<usize>,
    b_pronunciation: Option<usize>,
    /// 40 unless given.
    min_similarity: Option<f64>,
    max_similarity: Option<f64>,
}

/// A chain of neighbours from one word to another: the fewest steps, then the greatest weight.
#[utoipa::path(get, path = "/corpora/{id}/path", params(("id" = String, Path), PathQuery, NodeFilter, ScoringSettings),
    responses((status = OK, description = "The chain, or a threshold that has one", body = PathReply)))]
async fn find_chain(visitor: Visitor, Path(id): Path<String>, mut fields: Fields) -> Result<Reply> {
    let (scoring, filter, query) =
        (fields.scoring(&visitor.memory)?, fields.filter()?, fields.rest::<PathQuery>()?);
    let corpus = visitor.open(&id).await?;
    let chain = visitor.reply(Lane::Question, move |visitor, monitor| {
        let corpus = &*corpus;
        let words = vec![
            live_word(corpus, &query.a, query.a_pronunciation)?,
            live_word(corpus, &query.b, query.b_pronunciation)?,
        ];
        let admitted = admitted_for(corpus, &words[0], &filter)?;
        let walker = walker(visitor, corpus, words, &scoring, monitor)?;
        walker.in_range(query.min_similarity, query.max_similarity)?.keeping_to(admitted).chain()
    });
    chain.await
}

/// The nodes that differ from a word by one substitution.
#[utoipa::path(get, path = "/corpora/{id}/minimal-pairs", params(("id" = String, Path), WordQuery, NodeFilter),
    responses((status = OK, description = "The pairs", body = MinimalPairsReply)))]
async fn minimal_pairs(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let (asked, filter, ()) =
        (WordQuery::take(&mut fields)?, fields.filter()?, fields.none_left()?);
    let corpus = visitor.open(&id).await?;
    let pairs = visitor.reply(asked.lane(&corpus), move |visitor, _| {
        let corpus = &*corpus;
        take_for_word(corpus, visitor)?;
        let word = asked.find(corpus)?;
        let most = word.segments.len() * corpus.alphabet().segments().len();
        visitor.memory.take(2 * corpus.size().views(most), "the pairs")?;
        Ok(relatives::minimal_pairs(
            corpus,
            &word,
            admitted_for(corpus, &word, &filter)?.as_deref(),
        ))
    });
    pairs.await
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct RhymesQuery {
    /// 200 unless given, and at most 1,000.
    k: Option<usize>,
}

/// The nodes that rhyme with a word, the richest first.
#[utoipa::path(get, path = "/corpora/{id}/rhymes", params(("id" = String, Path), WordQuery, RhymesQuery, NodeFilter),
    responses((status = OK, description = "The rhymes", body = RhymesReply)))]
async fn rhymes(visitor: Visitor, Path(id): Path<String>, mut fields: Fields) -> Result<Reply> {
    let (asked, filter, RhymesQuery { k }) =
        (WordQuery::take(&mut fields)?, fields.filter()?, fields.rest()?);
    let k = at_most("k", k.unwrap_or(200), limits::NEIGHBOURS)?;
    let corpus = visitor.open(&id).await?;
    let rhymes = visitor.reply(asked.lane(&corpus), move |visitor, _| {
        let corpus = &*corpus;
        take_for_word(corpus, visitor)?;
        visitor.memory.take(16 * corpus.len() + corpus.size().views(k), "the rhymes")?;
        let word = asked.find(corpus)?;
        Ok(relatives::rhymes(corpus, &word, admitted_for(corpus, &word, &filter)?.as_deref(), k))
    });
    rhymes.await
}
