//! Which segments are the boundary markers of secondary alignment.

use crate::{Error, Units, ipa::marks};

/// Stands for every tone in a list of markers.
const TONES: &str = "tones";

/// The entries of a list such as `+,_,tones`. An entry that is only a space stays one.
fn entries(list: &str) -> impl Iterator<Item = &str> {
    let trimmed =
        list.split(',').map(|entry| if entry.trim().is_empty() { entry } else { entry.trim() });
    trimmed.filter(|entry| !entry.is_empty())
}

/// Refuses a list that names no marker.
pub fn check(list: &str) -> Result<String, Error> {
    match entries(list).next() {
        Some(_) => Ok(list.to_owned()),
        None => Err(Error(format!(
            "boundary is “{list}”, which names no marker; give a list such as +,_,tones"
        ))),
    }
}

/// Whether a segment is a boundary marker, by the user's list or else by default.
pub fn is_marker(segment: &str, list: Option<&str>, units: Units) -> bool {
    let is_tone = segment.starts_with(marks::is_tone);
    let Some(list) = list else {
        return is_tone || segment.chars().all(marks::is_break);
    };

    entries(list).any(|entry| match entry {
        TONES => is_tone,
        _ if units == Units::Words => entry == segment,
        // `+_` names two markers, since no segment is spelt so.
        _ if entry.chars().all(|c| c.is_ascii_punctuation() || c == ' ') => entry.contains(segment),
        _ => entry == segment || units.split(entry).iter().any(|named| named == segment),
    })
}
