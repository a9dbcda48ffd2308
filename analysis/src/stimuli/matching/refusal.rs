//! Says why two lists cannot be had, and what would help.

use super::search::{Problem, Search};
use crate::{Error, Result, analysis::Context};
use paronym_core::export::{counted, grouped};

/// `names` has the split, and then each control.
pub fn refusal(
    problem: &Problem,
    search: &Search,
    names: &[String],
    count: usize,
    context: Context,
) -> Result<Error> {
    let words = counted(problem.split.values.len(), "word");
    if problem.split.spread == 0.0 {
        let split = &names[0];
        return Ok(Error::input(format!(
            "no pair can be had: {split} does not vary among the {words}"
        )));
    }

    let most = search.most_below(count)?;
    let found = match most {
        0 => "no pair".to_owned(),
        _ => format!("only {}", counted(most, "pair")),
    };
    let mut message = format!("{found} can be had from the {words}, and not {}. ", grouped(count));
    match worst_control(problem, count, context)? {
        Some((control, without)) if without > most => {
            let name = &names[1 + control];
            let without = grouped(without);
            message += &format!(
                "The control most in the way is {name}: without it, {without} can. Ask for fewer \
                 pairs, drop that control, or let pairs differ more (--tolerance)"
            );
        }
        _ if problem.controls.len() > 1 && 2 * most < problem.split.values.len() * 3 / 4 => {
            message += "No one control is to blame. Drop several, or let pairs differ more \
                        (--tolerance)";
        }
        _ => message += "Ask for fewer pairs, or give more words to choose from",
    }
    Ok(Error::input(message))
}

/// The control whose absence gives the most pairs, and how many of `count` those are.
fn worst_control(
    problem: &Problem,
    count: usize,
    context: Context,
) -> Result<Option<(usize, usize)>> {
    let without = |control: usize| {
        let mut problem = problem.clone();
        problem.controls.remove(control);
        (control, Search::new(problem, context))
    };
    let searches = (0..problem.controls.len()).map(without);
    let Some((control, search)) = searches.max_by_key(|(_, search)| search.loose_pairs()) else {
        return Ok(None);
    };
    let most = match search.lists(count)? {
        Some(_) => count,
        None => search.most_below(count)?,
    };
    Ok(Some((control, most)))
}
