//! How the text of a flag is read.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use std::str::FromStr;

/// Parses an enum of the core by its names, and lists them in the help.
pub fn one_of<T>(names: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = String> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(names).try_map(|name| name.parse::<T>())
}

/// Lets `--gap -2` be a flag and its value.
pub fn negatives_are_values(flag: clap::Arg) -> clap::Arg {
    let takes_values = flag.get_action().takes_values();
    flag.allow_negative_numbers(takes_values)
}
