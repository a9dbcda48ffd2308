use clap::Args;
use paronym_core::wire::NodeFilter;

#[derive(Args)]
#[command(next_help_heading = "Filters")]
pub struct FilterFlags {
    /// Only nodes at least this frequent
    #[arg(long, value_name = "F")]
    min_frequency: Option<f64>,
    /// Only nodes at most this frequent
    #[arg(long, value_name = "F")]
    max_frequency: Option<f64>,
    /// Only nodes of at least this many segments
    #[arg(long, value_name = "N")]
    min_length: Option<usize>,
    /// Only nodes of at most this many segments
    #[arg(long, value_name = "N")]
    max_length: Option<usize>,
    /// Only these parts of speech, such as NOM,ADJ
    #[arg(long, value_name = "LIST")]
    pos: Option<String>,
}

impl FilterFlags {
    pub fn filter(&self) -> NodeFilter {
        let Self { min_frequency, max_frequency, min_length, max_length, .. } = *self;
        NodeFilter {
            min_frequency,
            max_frequency,
            min_length,
            max_length,
            pos: self.pos.clone(),
            hide_same_lemma: false,
        }
    }
}
