//! Splits the scores that depend on position into terms that few rows of a profile can hold.
//!
//! A lexicon has thousands of environments, and a profile row for each would take longer to build
//! than the search. But a step's cost is a sum, and each term reads only a little of the target's
//! environment. A few hundred rows then serve them all.

use super::costs::Costs;
use crate::prefix::Direction;
use paronym_core::scoring::{Context, Environment, PackedSite};

/// What the steps into one row or column read of its word.
#[derive(Clone, Copy, Default)]
pub struct Place {
    /// The segment that they consume.
    pub segment: PackedSite,
    /// The site that ends where a gap would stand, once that segment is consumed.
    pub gap_after: PackedSite,
}

impl Place {
    #[inline]
    pub fn new(context: &Context, environment: Environment, direction: Direction) -> Self {
        let segment = context.site(environment);
        let gap_after = match direction {
            Direction::Forward => segment,
            Direction::Backward => context.site(Environment {
                symbol: environment.before,
                after: environment.symbol,
                ..Environment::default()
            }),
        };
        Self { segment, gap_after }
    }
}

/// A part of the cost of a step.
#[derive(Clone, Copy)]
pub enum Term {
    /// A substitution, between segments in like places.
    Substitution,
    /// What unlike places add to it.
    Displacement,
    /// An insertion, if its right flank were the dearest.
    InsertionCharge,
    /// How much less its right flank costs.
    InsertionRelief,
    /// A deletion, if the segment were the dearest to lose.
    DeletionCharge,
}

impl Term {
    pub const ALL: [Self; 5] = [
        Self::Substitution,
        Self::Displacement,
        Self::InsertionCharge,
        Self::InsertionRelief,
        Self::DeletionCharge,
    ];

    /// Targets' places with the same key share this term's row.
    #[inline(always)]
    fn target_key(self, costs: &Costs, Place { segment, gap_after }: &Place) -> usize {
        match self {
            Self::Substitution => segment.symbol.into(),
            Self::Displacement => segment.place_key(),
            Self::InsertionCharge if costs.has_flanks() => gap_after.left_key(),
            Self::InsertionCharge => gap_after.ends_at_boundary.into(),
            Self::InsertionRelief if costs.has_flanks() => gap_after.right_key(),
            Self::InsertionRelief => 0,
            Self::DeletionCharge if costs.has_flanks() => segment.own_key(),
            Self::DeletionCharge => segment.is_marker.into(),
        }
    }

    /// Sources' places with the same key pay the same in each row.
    #[inline(always)]
    pub fn source_key(self, costs: &Costs, Place { segment, gap_after }: &Place) -> [usize; 2] {
        let loss = (segment.loss - costs.ranges.loss[0]) as usize;
        match self {
            Self::Substitution => [segment.symbol.into(), 0],
            Self::Displacement => [segment.place_key(), 0],
            Self::InsertionCharge if costs.has_flanks() => [segment.own_key(), loss],
            Self::InsertionCharge => [segment.is_marker.into(), loss],
            Self::InsertionRelief if costs.has_flanks() => [segment.own_key(), 0],
            Self::InsertionRelief => [0, 0],
            Self::DeletionCharge if costs.has_flanks() => {
                [gap_after.left_key(), gap_after.right_key()]
            }
            Self::DeletionCharge => [gap_after.ends_at_boundary.into(), 0],
        }
    }

    /// Its cost for a source's place and a target's, or `None` if the step is forbidden.
    #[inline(always)]
    pub fn cost(
        self,
        costs: &Costs,
        context: &Context,
        source: &Place,
        target: &Place,
    ) -> Option<i64> {
        let usual_gap = costs.insertion(costs.model.gap);
        let [_, dearest_loss] = costs.ranges.loss;
        let [_, dearest_right] = costs.ranges.right;
        Some(match self {
            Self::Substitution => {
                let listed = &costs.model.substitution;
                let listed = listed.score(source.segment.symbol, target.segment.symbol);
                costs.substitution(context.in_like_places(
                    listed,
                    &source.segment,
                    &target.segment,
                )?)
            }
            Self::Displacement => context.displacement(&source.segment, &target.segment).into(),
            Self::InsertionCharge => {
                let left = context.left_flank(&source.segment, &target.gap_after)?;
                usual_gap + i64::from(source.segment.loss + left + dearest_right)
            }
            Self::InsertionRelief => {
                (dearest_right - context.right_flank(&source.segment, &target.gap_after)).into()
            }
            Self::DeletionCharge => {
                let left = context.left_flank(&target.segment, &source.gap_after)?;
                let right = context.right_flank(&target.segment, &source.gap_after);
                usual_gap + i64::from(dearest_loss + left + right)
            }
        })
    }
}

/// What the row of one token takes.
#[derive(Clone, Copy)]
pub struct TokenTerms {
    /// The number of a profile row for each of [`Term::ALL`].
    pub rows: [u32; 5],
    /// How much less than the dearest its segment costs to lose.
    pub deletion_relief: u32,
}

/// The terms of all the targets' environments. Without a context there are none.
#[derive(Default)]
pub struct Terms {
    pub by_token: Vec<TokenTerms>,
    /// For each profile row, its term and a place that has it. `None` for a row that is not read.
    pub rows: Vec<Option<(Term, Place)>>,
}

impl Terms {
    pub fn new(costs: &Costs, environments: &[Environment], direction: Direction) -> Self {
        let Some(context) = costs.model.context() else { return Self::default() };

        const UNREAD: u32 = 0;
        let mut rows = vec![None];
        let mut numbers: [Vec<Option<u32>>; 5] = Default::default();
        let mut row_of = |term: Term, place: Place| {
            let key = term.target_key(costs, &place);
            let numbers = &mut numbers[term as usize];
            numbers.resize(numbers.len().max(key + 1), None);
            *numbers[key].get_or_insert_with(|| {
                rows.push(Some((term, place)));
                rows.len() as u32 - 1
            })
        };

        let of_token = |&environment: &Environment| {
            let place = Place::new(context, environment, direction);
            let rows = Term::ALL.map(|term| match term {
                Term::Substitution if environment.symbol.is_none() => UNREAD,
                _ => row_of(term, place),
            });
            let deletion_relief = (costs.ranges.loss[1] - place.segment.loss) as u32;
            TokenTerms { rows, deletion_relief }
        };
        Self { by_token: environments.iter().map(of_token).collect(), rows }
    }
}
