//! Walks through a corpus's graph, from one word or between two.

use super::{limits::check_word, word_query::WordQuery};
use crate::{
    Error, Result,
    server::{extract::Fields, lanes::Lane, openapi::Params, reply::Reply, visitor::Visitor},
};
use axum::{
    extract::Path,
    http::{Uri, header},
    response::{IntoResponse, Response},
};
use paronym_analysis::{
    Context,
    corpus::Vocabulary,
    graph::{self, EgoOptions, WalkOptions},
    pronounce::WordReader,
    write::GraphFile,
};
use paronym_core::wire::{ChainReply, EgoReply, Format, WithReadings};
use serde::Deserialize;
use utoipa::IntoParams;

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct FormatQuery {
    /// `gexf` or `graphml`, for a file in place of JSON.
    format: Option<Format>,
}

/// The nodes within a few steps of a word, with all the edges among them.
///
/// A network of over 500 nodes or 6,000 edges is trimmed to its strongest part.
#[utoipa::path(
    get,
    path = "/corpora/{id}/ego",
    params(("id" = String, Path), WordQuery, Params<Vocabulary>, FormatQuery, Params<EgoOptions>),
    responses((status = OK, description = "The network", body = WithReadings<EgoReply>)),
)]
pub async fn ego_network(
    visitor: Visitor,
    Path(id): Path<String>,
    uri: Uri,
    mut fields: Fields,
) -> Result<Response> {
    let asked = WordQuery::take(&mut fields)?;
    let vocabulary: Vocabulary = fields.options()?;
    let options: EgoOptions = fields.options()?;
    let FormatQuery { format } = fields.rest()?;
    let file = format.and_then(GraphFile::new);
    if format.is_some() && file.is_none() {
        return Err(Error::usage("the format is gexf or graphml"));
    }
    let corpus = visitor.open(&id, vocabulary).await?;
    visitor.prepare_for(&corpus, &asked.word).await?;

    let walk = move |_: &Visitor, context: Context| {
        let found = asked.read(WordReader::new(&corpus, context))?;
        let network = graph::ego_network(&corpus, &found.word, &options, context)?;
        match file {
            Some(file) => Reply::xml(file.ego_network(&network, &uri.to_string()), context.memory),
            None => Reply::json(&found.beside(network), context.memory),
        }
    };
    let reply = visitor.run(Lane::Question, walk).await?;
    let download = format.map(|format| {
        [(header::CONTENT_DISPOSITION, format!("attachment; filename=\"network.{format}\""))]
    });
    Ok((download, reply).into_response())
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct EndsQuery {
    /// The first word: a spelling, or IPA between slashes. Also `from`.
    #[serde(alias = "from")]
    a: String,
    /// The last word. Also `to`.
    #[serde(alias = "to")]
    b: String,
    /// Which of the first word's pronunciations, from 1.
    a_pronunciation: Option<usize>,
    /// Which of the last word's.
    b_pronunciation: Option<usize>,
    /// Guesses the sounds of a spelling that the corpus lacks.
    #[serde(default)]
    #[param(required = false)]
    guess: bool,
}

/// A chain of neighbours from one word to another: the fewest steps, then the greatest weight.
#[utoipa::path(
    get,
    path = "/corpora/{id}/path",
    params(("id" = String, Path), EndsQuery, Params<Vocabulary>, Params<WalkOptions>),
    responses((
        status = OK,
        description = "The chain, or a threshold that has one",
        body = WithReadings<ChainReply>,
    )),
)]
pub async fn find_chain(
    visitor: Visitor,
    Path(id): Path<String>,
    mut fields: Fields,
) -> Result<Reply> {
    let vocabulary: Vocabulary = fields.options()?;
    let options: WalkOptions = fields.options()?;
    let EndsQuery { a, b, a_pronunciation, b_pronunciation, guess } = fields.rest()?;
    let first = WordQuery { word: a, pronunciation: a_pronunciation, guess };
    let last = WordQuery { word: b, pronunciation: b_pronunciation, guess };
    let corpus = visitor.open(&id, vocabulary).await?;
    for end in [&first, &last] {
        check_word(&end.word)?;
        visitor.prepare_for(&corpus, &end.word).await?;
    }

    let walk = move |_: &Visitor, context: Context| {
        let reader = WordReader::new(&corpus, context);
        graph::chain(&corpus, [first.read(reader)?, last.read(reader)?], &options, context)
    };
    visitor.reply(Lane::Question, walk).await
}
