//! The analyses as a program uses them, with no command line or server.

use paronym_analysis::{
    Analysis, Kind,
    corpus::{Corpus, Lexicon},
    graph::{Clusters, ClustersOptions},
    histogram::Histogram,
    pairs::{AllPairs, PairsOptions},
    read::Source,
};
use std::sync::Arc;

/// Two families of words, by falling frequency.
fn corpus() -> Arc<Corpus> {
    let file = "word,ipa,frequency\ncat,kæt,5\nbat,bæt,4\nmat,mæt,3\ndog,dɒɡ,2\nfog,fɒɡ,1\n";
    let source = Source::new("words.csv", file.into(), u64::MAX).expect("it is plain text");
    Lexicon::read(&source, None, &Default::default()).expect("it is a lexicon").corpus.into()
}

fn pairs(choose: impl FnOnce(&mut PairsOptions)) -> Vec<(u32, u32, i32)> {
    let mut options = PairsOptions::default();
    choose(&mut options);
    let rows = AllPairs::rows(corpus(), &options).expect("the options agree");
    rows.iter().map(|pair| (pair.source, pair.target, pair.score)).collect()
}

#[test]
fn a_threshold_keeps_the_pairs_that_dense_scores_put_above_it() {
    let mut every_pair = pairs(|options| options.dense = true);
    assert_eq!(every_pair.len(), 10);

    every_pair.retain(|&(_, _, score)| score > 0);
    assert_eq!(every_pair, [(0, 1, 1), (0, 2, 1), (1, 2, 1), (3, 4, 1)]);
    assert_eq!(pairs(|options| options.min_similarity = Some(30.0)), every_pair);
}

#[test]
fn each_family_is_a_cluster() {
    let mut options = ClustersOptions::default();
    options.min_similarity = 30.0;
    let rows = Clusters::rows(corpus(), &options).unwrap();
    let clusters: Vec<_> = rows.iter().map(|row| (row.word.as_str(), row.cluster)).collect();
    assert_eq!(clusters, [("cat", 0), ("bat", 0), ("mat", 0), ("dog", 1), ("fog", 1)]);
}

#[test]
fn a_histogram_counts_every_pair() {
    let rows = Histogram::rows(corpus(), &Default::default()).unwrap();
    let scores = rows.iter().filter(|row| row.measure == "score");
    let scores: Vec<_> = scores.map(|row| (row.value, row.pairs, row.pairs_at_least)).collect();
    assert_eq!(scores, [(-3.0, 6, 10), (1.0, 4, 4)]);
}

#[test]
fn options_that_disagree_are_refused() {
    let error = AllPairs::rows(corpus(), &PairsOptions::default()).unwrap_err();
    assert_eq!(error.kind, Kind::Usage);
}
