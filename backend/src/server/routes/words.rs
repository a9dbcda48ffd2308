use super::Routes;
use crate::{
    Error, Result,
    corpus::{Corpus, Word},
    neighbours::Search,
    server::{access::Visitor, extract::Fields},
    task::Library,
};
use axum::{Json, extract::Path};
use paronym_core::{
    ScoringSettings, limits,
    wire::{NeighboursReply, NodeFilter, WordsReply},
};
use serde::Deserialize;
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
async fn complete_word(visitor: Visitor, Path(id): Path<String>, fields: Fields) -> Result<Json<WordsReply>> {
    let WordsQuery { q, limit } = fields.rest()?;
    super::check_word(&q)?;
    let (app, limit) = (visitor.app.clone(), at_most("limit", limit.unwrap_or(10), 100)?);
    app.compute(move |_, _| Ok(Json(visitor.corpus(&id)?.complete(&id, &q, limit)))).await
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

pub fn at_most(name: &str, value: usize, most: usize) -> Result<usize> {
    match value > most {
        true => Err(Error::usage(format!("{name} is {value}, and the most for one request is {most}"))),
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
) -> Result<Json<NeighboursReply>> {
    let (asked, scoring, filter) = (WordQuery::take(&mut fields)?, fields.scoring()?, fields.filter()?);
    let NeighboursQuery { k, against } = fields.rest()?;
    let (app, k) = (visitor.app.clone(), at_most("k", k.unwrap_or(20), limits::NEIGHBOURS)?);
    app.compute(move |app, monitor| {
        let (volume, corpus) = (visitor.volume(&id)?, visitor.corpus(&id)?);
        let against = against.filter(|other| *other != id).map(|other| visitor.corpus(&other)).transpose()?;
        let (word, against, table) = (&asked.find(&corpus)?, against.as_deref(), volume.table.get());
        let search = Search { corpus: &corpus, word, against, scoring: &scoring, filter: &filter, table };
        search.nearest(k, &app.live, monitor).map(Json)
    })
    .await
}
