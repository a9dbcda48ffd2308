use super::{
    Routes,
    words::{WordQuery, at_most, live_word},
};
use crate::{
    Error, Result,
    corpus::{Corpus, Word},
    graph::{Walker, ego_file},
    graph_file::GraphFile,
    neighbours::admitted,
    relatives,
    server::{access::Visitor, extract::Fields},
};
use axum::{
    Json,
    extract::Path,
    http::{Uri, header},
    response::{IntoResponse, Response},
};
use paronym_core::{
    ScoringSettings, limits,
    wire::{EgoReply, Format, MinimalPairsReply, NodeFilter, PathReply, RhymesReply},
};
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
    let (asked, scoring, filter) = (WordQuery::take(&mut fields)?, fields.scoring()?, fields.filter()?);
    let EgoQuery { depth, min_similarity, max_similarity, format } = fields.rest()?;
    let file = format
        .map(|format| GraphFile::new(format).ok_or(Error::usage("the format is gexf or graphml")))
        .transpose()?;
    let ego = visitor.ask(id, move |corpus, app, monitor| {
        let word = asked.find(corpus)?;
        let admitted = admitted_for(corpus, &word, &filter)?;
        let walker = Walker::new(corpus, vec![word], &scoring, &app.live, monitor)?;
        walker.in_range(min_similarity, max_similarity)?.keeping_to(admitted).ego(depth.unwrap_or(1))
    });
    let ego = ego.await?;
    let Some((file, format)) = file.zip(format) else { return Ok(Json(ego).into_response()) };
    let headers = [
        (header::CONTENT_TYPE, "application/xml".to_owned()),
        (header::CONTENT_DISPOSITION, format!("attachment; filename=\"network.{format}\"")),
    ];
    Ok((headers, ego_file(&ego, file, &uri.to_string())).into_response())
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
async fn find_chain(visitor: Visitor, Path(id): Path<String>, mut fields: Fields) -> Result<Json<PathReply>> {
    let (scoring, filter, query) = (fields.scoring()?, fields.filter()?, fields.rest::<PathQuery>()?);
    let chain = visitor.ask(id, move |corpus, app, monitor| {
        let words = vec![
            live_word(corpus, &query.a, query.a_pronunciation)?,
            live_word(corpus, &query.b, query.b_pronunciation)?,
        ];
        let admitted = admitted_for(corpus, &words[0], &filter)?;
        let walker = Walker::new(corpus, words, &scoring, &app.live, monitor)?;
        walker.in_range(query.min_similarity, query.max_similarity)?.keeping_to(admitted).chain()
    });
    chain.await.map(Json)
}

/// The nodes that differ from a word by one substitution.
#[utoipa::path(get, path = "/corpora/{id}/minimal-pairs", params(("id" = String, Path), WordQuery, NodeFilter),
    responses((status = OK, description = "The pairs", body = MinimalPairsReply)))]
async fn minimal_pairs(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Json<MinimalPairsReply>> {
    let (asked, filter, ()) = (WordQuery::take(&mut fields)?, fields.filter()?, fields.none_left()?);
    let pairs = visitor.ask(id, move |corpus, _, _| {
        let word = asked.find(corpus)?;
        Ok(relatives::minimal_pairs(corpus, &word, admitted_for(corpus, &word, &filter)?.as_deref()))
    });
    pairs.await.map(Json)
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
async fn rhymes(visitor: Visitor, Path(id): Path<String>, mut fields: Fields) -> Result<Json<RhymesReply>> {
    let (asked, filter, RhymesQuery { k }) =
        (WordQuery::take(&mut fields)?, fields.filter()?, fields.rest()?);
    let k = at_most("k", k.unwrap_or(200), limits::NEIGHBOURS)?;
    let rhymes = visitor.ask(id, move |corpus, _, _| {
        let word = asked.find(corpus)?;
        Ok(relatives::rhymes(corpus, &word, admitted_for(corpus, &word, &filter)?.as_deref(), k))
    });
    rhymes.await.map(Json)
}
