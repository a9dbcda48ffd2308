//! Aligns whole texts as sequences of line vectors, after Janicki (2022), "Optimizing the weighted
//! sequence alignment algorithm for large-scale text similarity computation".
//!
//! Two lines weigh more the greater their cosine, gaps are free, and the heaviest alignment scores
//! the texts. A [`Weight`] is an integer, so a sum is the same on every back end.
//!
//! ```text
//! Lilla istu kamperissa,     Lilla istus kammeris,
//! Pitkin mere rantaa.        -
//! Kui miull’ ei ole varraa?  Kui mul ei ole raha.
//! ```
//!
//! ```
//! use paronym_core::texts::{Collection, Method};
//!
//! let ingrian = "Lilla istu kamperissa,\nPitkin mere rantaa.\nKui miull’ ei ole varraa?";
//! let estonian = "Lilla istus kammeris,\nKui mul ei ole raha.";
//! let method = Method::default();
//! let texts = Collection::from_lines([ingrian.lines(), estonian.lines()], &method)?;
//!
//! let alignment = texts.align([0, 1], &method);
//! let paired: Vec<_> = alignment.lines.iter().map(|pair| pair.positions).collect();
//! assert_eq!(paired, [[0, 0], [2, 1]]);
//! assert_eq!(format!("{:.1}", alignment.scores.sim), "0.4");
//! # Ok::<(), paronym_core::Error>(())
//! ```

mod alignment;
mod clean;
mod collection;
mod embeddings;
mod ngram_counter;
mod ngrams;
mod scores;
mod settings;

pub use alignment::{LinePair, TextAlignment};
pub use clean::{clean_line, has_vowel_points, without_marks};
pub use collection::{Collection, Vectors};
pub use embeddings::Embeddings;
pub use ngrams::Ngrams;
pub use scores::{TextScores, Weight};
pub use settings::{Method, TextSettings, Weighting};
