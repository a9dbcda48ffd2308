//! Aligning two words or many, and reading the small files that requests carry as text.

use super::limits::{at_most, check_word};
use crate::{
    Result,
    server::{
        extract::{Form, JsonBody},
        lanes::Lane,
        reply::Reply,
        visitor::Visitor,
    },
};
use paronym_analysis::{
    Context,
    align::{AlignOptions, Alignment, ManyAligned, MultialignOptions},
    corpus::{Embedded, Vocabulary},
    read::small_file::{self, DecodeOptions},
};
use paronym_core::wire::{AlignReply, DecodedText, MultialignReply, WithReadings};

/// Bytes in a file for `/decode`.
const SMALL_FILE: u64 = 8 << 20;
/// Words in one request to `/multialign`.
const MOST_WORDS: usize = 5000;

/// Aligns two words.
#[utoipa::path(
    post,
    path = "/align",
    request_body = AlignOptions,
    responses((status = OK, description = "The alignment", body = WithReadings<AlignReply>)),
)]
pub async fn align(visitor: Visitor, JsonBody(request): JsonBody<AlignOptions>) -> Result<Reply> {
    check_word(&request.a)?;
    check_word(&request.b)?;

    let mut corpora = [None, None];
    for (at, text) in [&request.a, &request.b].into_iter().enumerate() {
        if let Some(id) = request.corpora()[at] {
            let corpus = visitor.open(id, Vocabulary::WHOLE).await?;
            visitor.prepare_for(&corpus, text).await?;
            corpora[at] = Some(corpus);
        }
    }

    let lane = if is_quick(&request) { Lane::LookUp } else { Lane::Question };
    let align = move |_: &Visitor, context: Context| {
        let corpora = corpora.each_ref().map(Option::as_deref);
        Ok(Alignment::new(&request, corpora, &Default::default(), context.into())?.answer)
    };
    visitor.reply(lane, align).await
}

/// Whether it takes no longer than looking a word up.
fn is_quick(request: &AlignOptions) -> bool {
    const SHORT_PAIR: usize = 300;
    const FEW_ALIGNMENTS: usize = 20;
    // The words of an upload may be long.
    let is_embedded = request.corpora().iter().flatten().all(|id| Embedded::find(id).is_some());
    is_embedded
        && request.a.len() + request.b.len() <= SHORT_PAIR
        && request.scoring.matrix.is_none()
        && request.alignments.is_none_or(|count| count <= FEW_ALIGNMENTS)
}

/// Aligns up to 5,000 words with each other, of which several hundred may be different.
#[utoipa::path(
    post,
    path = "/multialign",
    request_body = MultialignOptions,
    responses((status = OK, description = "A row for each word", body = MultialignReply)),
)]
pub async fn multialign(
    visitor: Visitor,
    JsonBody(request): JsonBody<MultialignOptions>,
) -> Result<Reply> {
    let lines = request.table.as_ref().map_or(0, |table| table.lines().count());
    at_most("the number of words", request.words.len().max(lines), MOST_WORDS)?;
    request.words.iter().try_for_each(|word| check_word(word))?;

    let mut corpus = None;
    if let Some(id) = request.corpus() {
        let opened = visitor.open(id, Vocabulary::WHOLE).await?;
        for word in &request.words {
            visitor.prepare_for(&opened, word).await?;
        }
        if request.table.is_some() {
            visitor.prepare_guesser(&opened).await?;
        }
        corpus = Some(opened);
    }

    let align = move |_: &Visitor, context: Context| {
        let plain = Default::default();
        Ok(ManyAligned::new(&request, corpus.as_deref(), &plain, context.into())?.into_reply())
    };
    visitor.reply(Lane::Question, align).await
}

#[derive(serde::Serialize, utoipa::ToSchema)]
struct FileForm {
    #[schema(format = Binary)]
    file: String,
    #[serde(flatten)]
    options: DecodeOptions,
}

/// A small file as plain UTF-8 text, for the fields that take a file's text.
///
/// It may be gzipped or in any encoding. A workbook comes back as TSV. Nothing is kept.
#[utoipa::path(
    post,
    path = "/decode",
    request_body(content = FileForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "The text", body = DecodedText)),
)]
pub async fn decode(visitor: Visitor, mut form: Form<SMALL_FILE>) -> Result<Reply> {
    let decode = move |_: &Visitor, _: Context| {
        let file = form.file("file")?;
        small_file::decode(&file, &form.rest()?)
    };
    visitor.reply(Lane::Question, decode).await
}
