//! A flag for each field of an options struct: `min_similarity` is `--min-similarity`.

use super::scoring::ScoringFlags;
use crate::{
    Error, Result,
    options::{Field, FieldKind, Options, fields_of, from_values},
};
use clap::{
    Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches,
    builder::{BoolishValueParser, PossibleValuesParser, TypedValueParser},
};
use paronym_core::{ScoringOptions, wire::NodeFilter};
use serde_json::{Map, Value, json};
use std::marker::PhantomData;

/// The flags of `T`, to be flattened into a command after its own.
///
/// A field gets none if the command has a flag of its name already, as it does for one that holds
/// the text of a file. The command then sets that field itself.
pub struct OptionFlags<T> {
    given: Map<String, Value>,
    /// These are written out, since `--matrix` names a file.
    scoring: Option<ScoringFlags>,
    options: PhantomData<T>,
}

impl<T: Options> OptionFlags<T> {
    /// The options, with their defaults where no flag was given.
    pub fn options(&self) -> Result<T> {
        let mut values = self.given.clone();
        if let Some(flags) = &self.scoring
            && let Value::Object(settings) = json!(flags.settings()?)
        {
            values.extend(settings);
        }
        from_values(values)
            .map_err(|(name, cause)| Error::usage(cause).at(format!("--{}", long(&name))))
    }

    fn has_scoring() -> bool {
        fields_of::<T>().iter().any(is_for_scoring)
    }
}

impl<T: Options> Args for OptionFlags<T> {
    fn augment_args(mut command: Command) -> Command {
        for field in fields_of::<T>().iter().filter(|field| !is_for_scoring(field)) {
            if command.get_arguments().all(|own| own.get_id() != &field.name) {
                command = command.arg(flag(field));
            }
        }
        if Self::has_scoring() { ScoringFlags::augment_args(command) } else { command }
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<T: Options> FromArgMatches for OptionFlags<T> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Map::new();
        for field in fields_of::<T>().iter() {
            // Only the flags that were made here hold JSON.
            if let Ok(Some(value)) = matches.try_get_one::<Value>(&field.name) {
                given.insert(field.name.clone(), value.clone());
            }
        }
        let scoring = Self::has_scoring().then(|| ScoringFlags::from_arg_matches(matches));
        Ok(Self { given, scoring: scoring.transpose()?, options: PhantomData })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

/// For `Command::mut_args`: lists the flags of the group `T` under a heading of the help.
pub fn under_heading<T: Options>(heading: &'static str) -> impl Fn(Arg) -> Arg {
    let fields = fields_of::<T>();
    move |flag| {
        let is_in_group = fields.iter().any(|field| flag.get_id() == &field.name);
        if is_in_group { flag.help_heading(heading) } else { flag }
    }
}

fn is_for_scoring(field: &Field) -> bool {
    ScoringOptions::FIELDS.contains(&field.name.as_str())
}

fn long(name: &str) -> String {
    name.replace('_', "-")
}

fn flag(field: &Field) -> Arg {
    let mut flag = Arg::new(field.name.clone()).help(help(field));
    flag = match field.name.as_bytes() {
        &[letter] => flag.short(char::from(letter)),
        _ => flag.long(long(&field.name)),
    };
    if NodeFilter::FIELDS.contains(&field.name.as_str()) {
        flag = flag.help_heading("Filters");
    }

    let yes_or_no = BoolishValueParser::new().map(Value::from);
    let parsed = {
        let field = field.clone();
        move |text: &str| field.parse(text)
    };
    match &field.kind {
        FieldKind::Switch => flag.action(ArgAction::SetTrue).value_parser(yes_or_no),
        FieldKind::YesOrNo => {
            flag.value_name("yes|no").value_parser(yes_or_no).hide_possible_values(true)
        }
        FieldKind::Choice(names) => {
            flag.value_name("NAME").value_parser(PossibleValuesParser::new(names).map(Value::from))
        }
        FieldKind::Count | FieldKind::Integer => flag.value_name("N").value_parser(parsed),
        FieldKind::Number => flag.value_name("NUMBER").value_parser(parsed),
        FieldKind::Text => {
            let last_word = field.name.rsplit('_').next().unwrap_or_default();
            flag.value_name(last_word.to_uppercase()).value_parser(parsed)
        }
    }
}

/// The doc comment in the style of clap's own help, with the default after it.
fn help(field: &Field) -> String {
    let text = field.description.trim_end_matches('.').replace('`', "");
    let default = match &field.default {
        Value::Number(number) => number.as_f64().unwrap_or_default().to_string(),
        Value::String(name) => name.clone(),
        _ => return text,
    };
    format!("{text} [default: {default}]")
}
