//! The cognate sets of a word list, while the request waits. Nothing is kept.

use super::uploads;
use crate::{
    Error, Result,
    server::{extract::Form, lanes::Lane, reply::Reply, visitor::Visitor},
};
use paronym_analysis::{
    Context,
    cognates::{CognateSets, CognatesOptions, overview},
    read::{
        Source,
        comparative::{ComparativeList, ComparativeOptions},
    },
    write::{ListFileOptions, ListFormat},
};
use paronym_core::wire::{CognatesReply, FilePreview};
use serde::Serialize;
use utoipa::ToSchema;

/// Any visitor may send a list of up to this size.
type ListUpload = Form<{ 16 << 20 }>;

#[derive(Serialize, ToSchema)]
struct WordListForm {
    /// A table, a workbook or a zip of CLDF. The field may be repeated, for the files of CLDF.
    #[schema(format = Binary)]
    file: String,
    #[serde(flatten)]
    reading: ComparativeOptions,
}

#[derive(Serialize, ToSchema)]
struct CognatesForm {
    #[serde(flatten)]
    list: WordListForm,
    #[serde(flatten)]
    options: CognatesOptions,
}

#[derive(Serialize, ToSchema)]
struct CognatesFileForm {
    #[serde(flatten)]
    search: CognatesForm,
    /// A file with the number of each word's set, one a line, in place of the sets that are found.
    #[schema(format = Binary)]
    sets: Option<String>,
    #[serde(flatten)]
    output: ListFileOptions,
}

/// Takes the list and the corrections to its reading, and refuses whatever else is left.
fn received(mut form: ListUpload, visitor: &Visitor) -> Result<(Source, ComparativeOptions)> {
    let file = uploads::as_one_file(form.files("file")?, visitor)?;
    Ok((file, form.only_options()?))
}

fn read(form: ListUpload, visitor: &Visitor) -> Result<ComparativeList> {
    let (file, reading) = received(form, visitor)?;
    ComparativeList::read(&file, &reading)
}

/// Shows how a word list would be read.
///
/// A row has a word's line, language, concept, form and segments. The roles of the columns are
/// `language`, `concept`, `ipa`, `segments`, `id` and `set`, and `words` for the column of one
/// language or concept.
#[utoipa::path(
    post,
    path = "/preview/wordlist",
    request_body(content = WordListForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "How it was read, or why not", body = FilePreview)),
)]
pub async fn preview_word_list(visitor: Visitor, form: ListUpload) -> Result<Reply> {
    let preview = |visitor: &Visitor, _: Context| {
        let (file, reading) = received(form, visitor)?;
        Ok(ComparativeList::preview(&file, &reading)?.0)
    };
    visitor.reply(Lane::Question, preview).await
}

/// Sorts the words of each concept into cognate sets.
#[utoipa::path(
    post,
    path = "/cognates",
    request_body(content = CognatesForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "The words and their sets", body = CognatesReply)),
)]
pub async fn find_cognates(visitor: Visitor, mut form: ListUpload) -> Result<Reply> {
    let options: CognatesOptions = form.fields.options()?;
    let find = move |visitor: &Visitor, context: Context| {
        overview(&read(form, visitor)?, &options, context)
    };
    visitor.reply(Lane::Bulk, find).await
}

/// Gives a word list's sets, each aligned, as the file that the command `cognates` writes.
#[utoipa::path(
    post,
    path = "/cognates/file",
    request_body(content = CognatesFileForm, content_type = "multipart/form-data"),
    responses((status = OK, description = "The file")),
)]
pub async fn write_cognates(visitor: Visitor, mut form: ListUpload) -> Result<Reply> {
    let options: CognatesOptions = form.fields.options()?;
    let output: ListFileOptions = form.fields.options()?;

    let write = move |visitor: &Visitor, context: Context| {
        let given = form.optional_file("sets")?;
        let list = read(form, visitor)?;
        let sets = match given {
            Some(file) => CognateSets::given(&list, &set_numbers(&file, &list)?, context)?,
            None => CognateSets::find(&list, &options, context)?,
        };
        let media_type = match output.format {
            Some(ListFormat::Cldf) => "application/zip",
            _ => "text/plain; charset=utf-8",
        };
        Reply::file(media_type, sets.file(&output, context.memory)?, context.memory)
    };
    visitor.run(Lane::Bulk, write).await
}

fn set_numbers(file: &Source, list: &ComparativeList) -> Result<Vec<usize>> {
    let text = file.text(None)?.content;
    let mut numbers = Vec::new();
    for (line, cell) in (1..).zip(text.lines()).filter(|(_, cell)| !cell.trim().is_empty()) {
        let refusal = |reason: &str| Error::input(format!("sets, line {line}: {reason}"));
        if numbers.len() == list.words.len() {
            return Err(refusal("there are more sets than words; give one for each word"));
        }
        let number = cell.trim().parse();
        numbers.push(number.map_err(|_| refusal(&format!("“{cell:.40}” is not a whole number")))?);
    }
    Ok(numbers)
}
