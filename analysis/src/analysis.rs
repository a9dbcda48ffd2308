//! What every analysis of a corpus has in common.

use crate::{
    Result,
    corpus::{Corpus, Learning},
    memory::Memory,
};
use paronym_kernels::{Backend, Engine, Monitor};
use serde_json::Value;
use std::sync::Arc;

/// What an analysis runs with.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Context<'a> {
    /// The threads or the card that compute.
    pub engine: &'a Engine,
    /// Is told of progress, and can cancel the work.
    pub monitor: &'a Monitor,
    /// Is asked before anything large is allocated.
    pub memory: &'a Memory,
}

impl<'a> Context<'a> {
    /// The defaults of [`Monitor`] and [`Memory`] never cancel and have no limit.
    pub fn new(engine: &'a Engine, monitor: &'a Monitor, memory: &'a Memory) -> Self {
        Self { engine, monitor, memory }
    }
}

impl<'a> From<Context<'a>> for Learning<'a> {
    fn from(Context { engine, monitor, memory }: Context<'a>) -> Self {
        Self { memory, engine: Some(engine), monitor: Some(monitor) }
    }
}

/// Takes an analysis's rows in order, a batch at a time. An error stops the analysis.
pub type Sink<'a, Row> = dyn FnMut(Vec<Row>) -> Result<()> + 'a;

/// A function from a corpus and options to rows.
///
/// It has two steps, so that a server can refuse bad options at once and compute later.
pub trait Analysis: Sized + Send {
    /// The name of its result, and the `kind` in the `.json` file beside that.
    const NAME: &str;

    /// Everything that a user may choose. Its `Default` holds the defaults.
    type Options: Default;
    /// One row of the result.
    type Row: Send;
    /// What is known of the whole result once it is computed.
    type Summary;

    /// Checks the options against the corpus, without the long work.
    fn new(corpus: Arc<Corpus>, options: &Self::Options, memory: &Memory) -> Result<Self>;

    /// Computes the rows.
    fn run(&self, context: Context, sink: &mut Sink<Self::Row>) -> Result<Self::Summary>;

    /// What it computes, in a line, for a corpus of this name.
    fn title(&self, corpus: &str) -> String;

    /// A JSON object of all that is needed to get the same result again.
    fn settings(&self, summary: &Self::Summary) -> Value;

    /// What had to be assumed about the input.
    fn notes(&self) -> Vec<String> {
        Vec::new()
    }

    /// What fell short during the work.
    fn closing_notes(_summary: &Self::Summary) -> Vec<String> {
        Vec::new()
    }

    /// The columns that the options add after the row's own.
    fn added_columns(&self) -> Vec<String> {
        Vec::new()
    }

    /// A paragraph for a paper's methods, where the analysis has one.
    fn methods(&self) -> String {
        String::new()
    }

    /// A few rows about the whole result, under their header, for a person to read.
    fn overview(_summary: &Self::Summary) -> Vec<Vec<String>> {
        Vec::new()
    }

    /// What computed the result, where that may not be the engine's fastest path.
    fn computed_on(_summary: &Self::Summary) -> Option<String> {
        None
    }

    /// Both steps at once, with all the rows in memory. It suits a result of few and small rows.
    fn collect(
        corpus: Arc<Corpus>,
        options: &Self::Options,
        context: Context,
    ) -> Result<Vec<Self::Row>> {
        Ok(Self::new(corpus, options, context.memory)?.gather(context)?.0)
    }

    /// The second step, with all the rows in memory.
    fn gather(&self, context: Context) -> Result<(Vec<Self::Row>, Self::Summary)> {
        let mut rows = Vec::new();
        let mut keep = |batch: Vec<Self::Row>| {
            context.memory.take(size_of_val(&batch[..]), "the rows")?;
            rows.extend(batch);
            Ok(())
        };
        let summary = self.run(context, &mut keep)?;
        Ok((rows, summary))
    }

    /// As [`Self::collect`], on every core and with no limit on memory.
    fn rows(corpus: Arc<Corpus>, options: &Self::Options) -> Result<Vec<Self::Row>> {
        let engine = Engine::new(Backend::Auto, &Default::default())?;
        let monitor = Monitor::default();
        Self::collect(corpus, options, Context::new(&engine, &monitor, &Memory::default()))
    }
}
