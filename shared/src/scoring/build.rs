//! Builds the model or the score table of a scoring, for one alphabet.

use super::{
    Model, Scheme, SchemeName, ScoreTable, Scoring, Substitution, context::Context, features,
    heard, markers, preset::Preset, site::Profile, sound::Sound, terms, weights::Weights,
};
use crate::{Error, Symbol, Units, limits};
use std::sync::Arc;

impl Scoring {
    /// The model for sequences whose symbols index `segments`.
    pub fn model(&self, segments: &[String]) -> Result<Model, Error> {
        let is_uniform =
            self.table.is_none() && matches!(self.scheme, Scheme::Simple | Scheme::Levenshtein);
        let substitution = if is_uniform {
            Substitution::Uniform { matched: self.matched, mismatched: self.mismatch }
        } else {
            self.tabulate(segments)?
        };

        let is_marker = self.markers_among(segments);
        let depends_on_position = self.weights.is_some() || is_marker.contains(&true);
        let context = depends_on_position.then(|| {
            let profile = |(segment, is_marker): (&String, bool)| {
                Profile::new(self.sound(segment), is_marker)
            };
            let profiles = segments.iter().zip(is_marker).map(profile).collect();
            let weights = self.weights.as_ref().map(|weights| self.scaled(weights));
            // A table has the score of two markers in it already.
            let marker_pair = self.marker_pair().filter(|_| is_uniform);
            Arc::new(Context::new(profiles, weights, marker_pair))
        });

        Ok(Model { substitution, gap: self.gap, gap_open: self.gap_open, mode: self.mode, context })
    }

    /// What these segments score against each other where they stand in like positions.
    ///
    /// Given back as `matrix`, it changes no score. Repeated segments are listed once, and a pair
    /// that secondary alignment forbids has an empty cell.
    pub fn score_table(&self, segments: &[String]) -> Result<ScoreTable, Error> {
        let mut seen = std::collections::HashSet::new();
        let labels: Vec<String> =
            segments.iter().filter(|&segment| seen.insert(segment)).cloned().collect();

        let is_marker = self.markers_among(&labels);
        let scores = self.tabulate(&labels)?;
        Ok(ScoreTable::from_fn(labels, |a, b| {
            (is_marker[a] == is_marker[b]).then(|| scores.score(a as Symbol, b as Symbol))
        }))
    }

    /// Whether secondary alignment is on and takes this segment for a boundary marker.
    pub fn is_marker(&self, segment: &str) -> bool {
        self.secondary && markers::is_marker(segment, self.boundary.as_deref(), self.units)
    }

    /// Whether each of the segments is a boundary marker.
    fn markers_among(&self, segments: &[String]) -> Vec<bool> {
        segments.iter().map(|segment| self.is_marker(segment)).collect()
    }

    /// What any two markers score, in a scheme that has its own rule for them.
    fn marker_pair(&self) -> Option<i32> {
        (self.scheme == Scheme::Simple).then_some(0)
    }

    fn sound(&self, segment: &str) -> Sound {
        if self.units == Units::Words { Sound::Unknown } else { Sound::of(segment) }
    }

    /// Scores every two segments: by the user's table, else as two markers, else by the scheme.
    fn tabulate(&self, segments: &[String]) -> Result<Substitution, Error> {
        if segments.len() > 2 * limits::SYMBOLS {
            return Err(Error(format!(
                "{} distinct symbols are too many for a table",
                segments.len()
            )));
        }

        let sounds: Vec<Sound> = segments.iter().map(|segment| self.sound(segment)).collect();
        let is_marker = self.markers_among(segments);

        let labels = self.table.as_ref().map(|table| (table, table.find(segments, self.units)));
        let listed = |a: usize, b: usize| {
            let (table, label_of) = labels.as_ref()?;
            table.get(label_of[a]?, label_of[b]?)
        };

        let preset = Preset::of(self.scheme_name());
        let widest = preset.span();
        let graded = |a: usize, b: usize| {
            let distance = match (&self.weights, self.scheme_name()) {
                _ if a == b => 0,
                (Some(weights), _) => weights.distance(sounds[a], sounds[b]).min(widest),
                (None, SchemeName::Features) => features::distance(sounds[a], sounds[b]),
                (None, SchemeName::Heard) => heard::distance(sounds[a], sounds[b]),
                (None, _) => widest,
            };
            self.matched - rescale(distance, widest, self.matched - self.mismatch)
        };

        Ok(Substitution::table(segments.len(), |a, b| {
            let as_markers = self.marker_pair().filter(|_| is_marker[a] && is_marker[b]);
            listed(a, b).or(as_markers).unwrap_or_else(|| graded(a, b))
        }))
    }

    /// The weights in proportion to this scoring's match, mismatch and gap.
    fn scaled(&self, weights: &Weights) -> Weights {
        let preset = Preset::of(self.scheme_name());
        let preset_span = preset.span().abs();
        let span = (self.matched - self.mismatch).abs();
        if span == preset_span && self.gap == preset.gap {
            return weights.clone();
        }

        let first_gap_term = terms::GAP_POSITION.cells().start;
        Weights::from_fn(|term| {
            if term < first_gap_term {
                rescale(weights.0[term], preset_span, span)
            } else {
                rescale(weights.0[term], -preset.gap, -self.gap)
            }
        })
    }
}

/// `value × to / from`, to the nearest whole number. `from` is positive.
fn rescale(value: i32, from: i32, to: i32) -> i32 {
    let product = i64::from(value) * i64::from(to);
    let from = i64::from(from);
    (2 * product + from).div_euclid(2 * from) as i32
}
