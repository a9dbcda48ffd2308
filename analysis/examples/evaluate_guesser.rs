//! Measures how often the guesser is wrong about words that it has not seen.
//!
//! ```sh
//! cargo run --release --example evaluate_guesser -- fr
//! cargo run --release --example evaluate_guesser -- train.tsv test.tsv
//! ```
//!
//! An embedded language is tested on the spellings whose CRC-32 is a multiple of 10, and learned
//! from the rest. A guess is right if it is any of the spelling's listed pronunciations.

use std::{collections::BTreeMap, path::Path, time::Instant};

use paronym_analysis::{
    Error, Result,
    corpus::{Corpus, Embedded, Lexicon},
    memory::Memory,
    pronounce::WordReader,
    read::Source,
};

/// One spelling in so many is kept for the test.
const TEST_ONE_IN: u32 = 10;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [training, test] = match &arguments[..] {
        [language] => split(language)?,
        [training, test] => [Source::open(Path::new(training))?, Source::open(Path::new(test))?],
        _ => return Err(Error::usage("give a language, or a training file and a test file")),
    };
    let training = Lexicon::read(&training, None, &Default::default())?.corpus;
    let test = Lexicon::read(&test, None, &Default::default())?.corpus;

    let memory = Memory::default();
    let start = Instant::now();
    let model = training.guesser_file((&memory).into())?;
    println!("learned from {} spellings in {:.1?}", training.spelling_count(), start.elapsed());
    println!("the model takes {} kB", model.len() / 1000);

    let reader = WordReader::new(&training, &memory).guessing(true);
    let answers = pronunciations(&test);
    let mut wrong = 0;
    for (spelling, listed) in &answers {
        let is_right = reader.read(spelling).is_ok_and(|read| listed.contains(&read.word.segments));
        wrong += usize::from(!is_right);
    }
    let percentage = 100.0 * wrong as f64 / answers.len() as f64;
    println!("{wrong} of {} words are wrong: {percentage:.1}%", answers.len());
    Ok(())
}

/// The training part and the test part of an embedded lexicon.
fn split(language: &str) -> Result<[Source; 2]> {
    let unknown = || Error::usage(format!("{language} is not an embedded language"));
    let source = Embedded::find(language).ok_or_else(unknown)?.source()?;
    let text = String::from_utf8_lossy(source.bytes());

    let mut lines = text.split_inclusive('\n');
    let header = lines.next().unwrap_or_default();
    let mut training = header.to_owned();
    let mut test = header.to_owned();
    for line in lines {
        let spelling = line.split('\t').next().unwrap_or_default();
        let part = if is_for_the_test(spelling) { &mut test } else { &mut training };
        part.push_str(line);
    }

    let source_of = |text: String| Source::new(language, text.into_bytes(), u64::MAX);
    Ok([source_of(training)?, source_of(test)?])
}

fn is_for_the_test(spelling: &str) -> bool {
    let mut crc = flate2::Crc::new();
    crc.update(spelling.as_bytes());
    crc.sum().is_multiple_of(TEST_ONE_IN)
}

/// Each spelling, with the segments of each of its pronunciations.
fn pronunciations(corpus: &Corpus) -> BTreeMap<&str, Vec<Vec<String>>> {
    let mut pronunciations = BTreeMap::<_, Vec<_>>::new();
    for node in 0..corpus.len() {
        for spelling in corpus.spellings(node) {
            let segments = corpus.segments(node).map(str::to_owned).collect();
            pronunciations.entry(spelling).or_default().push(segments);
        }
    }
    pronunciations
}
