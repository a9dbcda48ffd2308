//! Every command, with its summary and its examples. A new one is a variant and an arm of `run`.

use super::{
    align, cognates, console, distance, doctor, evaluate, flags, inspect, measures, merge,
    multialign, neighbours, pairs, path, pronounce, rhymes, segment, serve, stimuli, table, texts,
    word_list,
};
use crate::Result;
use clap::{CommandFactory, Parser, builder::ArgPredicate};
use paronym_analysis::{
    graph::{Clusters, ClustersOptions},
    histogram::{Histogram, HistogramOptions},
    stimuli::{ContrastsOptions, MatchOptions, PseudowordsOptions},
};

/// How words sound alike: alignments, neighbourhoods and all pairs of a lexicon.
///
/// With no command, it serves the web app. A corpus is fr, en, de, es or a file. A word is a
/// spelling, a phrase, or IPA between slashes.
#[derive(Parser)]
#[command(name = "paronym", version, max_term_width = 110)]
#[command(after_help = "Examples:
  paronym
  paronym align puissance nuance
  paronym neighbours /pɥisɑ̃/
  paronym pairs fr --min-similarity 60 -o edges.tsv")]
pub enum Command {
    /// Serve the web app and the HTTP API
    #[command(after_help = "Examples:
  paronym serve
  paronym serve --bind 127.0.0.1:8080 --corpus examples/lexicon.csv")]
    Serve(serve::Args),

    /// Split IPA into segments, one line for each variant
    #[command(after_help = "Examples:
  paronym segment /pɥi.sɑ̃s/
  paronym segment 'baɪt(s)' --multigraphs aɪ")]
    Segment(segment::Args),

    /// Align two words, or a file of pairs
    #[command(after_help = "Examples:
  paronym align puissance nuance --gap -2 --matrix-view
  paronym align /baɪt/ bit --corpus en
  paronym align house Haus --corpus en --against de
  paronym align INTENTION EXECUTION --units chars --json
  paronym align --batch examples/cognates.psa --scheme cognate -o aligned.tsv")]
    Align(align::Args),

    /// Align many words with each other
    #[command(after_help = "Examples:
  paronym multialign /dɔːtər/ /tɔxtər/ /dɔtːər/ /datɐ/
  paronym multialign nation notion national --corpus en --json
  paronym multialign --words examples/daughter.msa -o aligned.msa")]
    Multialign(multialign::Args),

    /// List the words that sound most like one
    #[command(after_help = "Examples:
  paronym neighbours puissant -k 10 --hide-same-lemma
  paronym neighbours /blɪk/ --corpus en --json
  paronym neighbours smeeple --corpus en --guess --common --scheme heard
  paronym neighbours soupe --against en")]
    Neighbours(neighbours::Args),

    /// List a word's perfect rhymes, and then its near ones
    #[command(after_help = "Example:\n  paronym rhymes orange --corpus en --common")]
    Rhymes(rhymes::Args),

    /// Give the sounds of words, and guess those that the corpus lacks
    #[command(after_help = "Examples:
  paronym pronounce smeeple 'grey tape' --corpus en --alternatives 3
  paronym pronounce --words examples/stimuli.csv --corpus en -o sounds.csv")]
    Pronounce(pronounce::Args),

    /// Score all pairs of a corpus
    #[command(after_help = "Examples:
  paronym pairs fr --min-similarity 60 -o edges.tsv
  paronym pairs en --max-distance 1 -o network.gexf
  paronym pairs fr --limit 2000 --top 5 -o graph.gexf
  paronym pairs fr --limit 2000 --dense -o scores.npy")]
    Pairs(pairs::Args),

    /// Join the parts written with --shard into what one run writes
    #[command(after_help = "Example:
  paronym pairs fr --top 5 --shard 0/2 -o part0.tsv
  paronym pairs fr --top 5 --shard 1/2 -o part1.tsv
  paronym merge part0.tsv part1.tsv -o top.tsv")]
    Merge(merge::Args),

    /// Show how a lexicon file is read
    #[command(after_help = "Examples:
  paronym inspect en
  paronym inspect examples/lexicon.csv --ipa-column 2 --json")]
    Inspect(inspect::Args),

    /// Density, PLD20, phonotactic probability and more, for a list of words or for every node
    #[command(after_help = "Examples:
  paronym measures en --words examples/stimuli.csv -o measures.csv
  paronym measures en --words examples/stimuli.csv --columns all --keep-columns --guess
  paronym measures en --words examples/stimuli.csv --against de
  paronym measures fr --ranges syllables=2,old20=2.. --limit 50
  paronym measures fr --min-density 20 --min-length 4 --limit 50 -o -")]
    Measures(measures::Args),

    /// Choose two lists of words that differ in one measure and agree in others
    #[command(after_help = "Examples:
  paronym match fr --split density --control length,frequency -n 50 -o lists.csv
  paronym match en --split frequency --control old20 --ranges syllables=2")]
    Match(word_list::Args<MatchOptions>),

    /// Make non-words that are like the words of a list
    #[command(after_help = "Example:\n  paronym pseudowords en --words examples/stimuli.csv -k 10")]
    #[command(mut_arg("words", |flag| flag.required(true)))]
    Pseudowords(word_list::Args<PseudowordsOptions>),

    /// Count each two sounds' minimal pairs, and give their functional load
    #[command(after_help = "Examples:
  paronym contrasts fr -o contrasts.csv
  paronym contrasts en --common --sounds θ,f")]
    Contrasts(table::Args<ContrastsOptions>),

    /// Find the Leiden clusters of a corpus's graph
    #[command(after_help = "Example:\n  paronym clusters fr --min-similarity 50 -o clusters.tsv")]
    Clusters(table::Args<ClustersOptions>),

    /// Count all pairs by score and by similarity, to help choose a threshold
    #[command(after_help = "Example:\n  paronym histogram fr --limit 20000 -o histogram.tsv")]
    Histogram(table::Args<HistogramOptions>),

    /// Find a chain of neighbours from one word to another
    #[command(after_help = "Example:\n  paronym path trottoir falaise")]
    Path(path::Args),

    /// The edit distance of two words, sentences or files
    #[command(after_help = "Examples:
  paronym distance INTENTION EXECUTION --sub 2 --align
  paronym distance --files examples/poems/{ingrian,estonian}.txt
  paronym distance --batch examples/transcripts.txt --units words
  paronym distance --transcripts examples/reference.trn examples/hypothesis.trn --units tokens")]
    Distance(distance::Args),

    /// Hold our alignments or cognate sets against those of experts
    #[command(after_help = "Examples:
  paronym evaluate examples/cognates.psa --scheme sca --misses
  paronym evaluate examples/cognates.psa --scheme sca --compare '--mode local'
  paronym evaluate examples/daughter.msa --misses")]
    Evaluate(evaluate::Args),

    /// Sort a word list's words into cognate sets, and align each set
    #[command(after_help = "Examples:
  paronym cognates examples/wordlist.csv -o sets.tsv
  paronym cognates sets.tsv --keep-sets -o sets.nex --nexus mrbayes
  paronym cognates examples/wordlist.csv --threshold 0.6 -o tree.nwk")]
    Cognates(cognates::Args),

    /// Align every pair of poems in a collection, line by line
    #[command(after_help = "Examples:
  paronym texts examples/poems -o variants.csv --alignments lines.csv
  paronym texts examples/poems --top 1 --min-sim-raw 0 -o -")]
    Texts(texts::Args),

    /// Show the back ends that were found, why one is missing, and a self-check
    #[command(after_help = "Examples:\n  paronym doctor\n  paronym doctor --json")]
    Doctor(doctor::Args),

    /// Print a script that completes commands and flags in your shell
    #[command(after_help = "Example:\n  paronym completions bash > paronym.bash")]
    Completions { shell: clap_complete::Shell },
}

impl Command {
    pub fn run(self) -> Result<()> {
        match self {
            Self::Serve(args) => args.run(),
            Self::Segment(args) => args.run(),
            Self::Align(args) => args.run(),
            Self::Multialign(args) => args.run(),
            Self::Neighbours(args) => args.run(),
            Self::Rhymes(args) => args.run(),
            Self::Pronounce(args) => args.run(),
            Self::Pairs(args) => args.run(),
            Self::Merge(args) => args.run(),
            Self::Inspect(args) => args.run(),
            Self::Measures(args) => args.run(),
            Self::Match(args) => stimuli::match_lists(args),
            Self::Pseudowords(args) => stimuli::make_pseudowords(args),
            Self::Contrasts(args) => stimuli::count_contrasts(args),
            Self::Clusters(args) => args.run::<Clusters>(),
            Self::Histogram(args) => args.run::<Histogram>(),
            Self::Path(args) => args.run(),
            Self::Distance(args) => args.run(),
            Self::Evaluate(args) => args.run(),
            Self::Cognates(args) => args.run(),
            Self::Texts(args) => args.run(),
            Self::Doctor(args) => args.run(),
            Self::Completions { shell } => {
                let mut script = Vec::new();
                clap_complete::generate(shell, &mut definition(), "paronym", &mut script);
                console::print(String::from_utf8_lossy(&script))
            }
        }
    }
}

/// The commands, with the rules that hold in all of them.
pub fn definition() -> clap::Command {
    Command::command().mut_subcommands(|command| {
        keep_breaks_for_boundaries(command).mut_args(flags::negatives_are_values)
    })
}

/// Makes `--secondary` and `--boundary` imply `--keep-breaks`, so that a corpus is read with them.
fn keep_breaks_for_boundaries(mut command: clap::Command) -> clap::Command {
    let has = |command: &clap::Command, id| command.get_arguments().any(|flag| flag.get_id() == id);
    let causes = [("secondary", "true".into()), ("boundary", ArgPredicate::IsPresent)];
    for (cause, condition) in causes {
        if has(&command, "keep_breaks") && has(&command, cause) {
            command = command
                .mut_arg("keep_breaks", |flag| flag.default_value_if(cause, condition, "true"));
        }
    }
    command
}

#[test]
fn flags_do_not_clash() {
    definition().debug_assert();
}

#[test]
fn every_flag_has_help() {
    for command in
        definition().get_subcommands().filter(|command| command.get_name() != "completions")
    {
        for flag in command.get_arguments() {
            let help = flag.get_help().map(ToString::to_string).unwrap_or_default();
            assert!(help.starts_with(char::is_alphabetic), "{} {}", command, flag.get_id());
        }
    }
}
