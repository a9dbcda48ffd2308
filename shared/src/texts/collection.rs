use super::{Embeddings, Method, Ngrams, ngrams::NgramCounter};
use crate::{Error, limits, wire::TextComparison};
use std::ops::Range;

#[derive(Clone, Debug)]
pub enum Vectors {
    /// Equal lines share a vector.
    Ngrams(Ngrams),
    /// A line's vector is the row with its number.
    Embeddings(Embeddings),
}

/// Texts as sequences of line vectors. Texts are numbered from 0, and so are the kept lines of all
/// the texts together. To compare two collections, chain them into one, so that they share a vocabulary.
#[derive(Clone, Debug)]
pub struct Collection {
    /// Each text's first line, and then the number of lines.
    starts: Vec<usize>,
    lines: Vec<Line>,
    vectors: Vectors,
}

#[derive(Clone, Copy, Debug)]
struct Line {
    vector: u32,
    position: u32,
}

impl Collection {
    /// Cleans the lines of each text and counts their n-grams.
    pub fn from_lines(
        texts: impl IntoIterator<Item: IntoIterator<Item: AsRef<str>>>,
        method: &Method,
    ) -> Result<Self, Error> {
        Self::from_lines_within(texts, method, |_| Ok(()))
    }

    /// As [`Self::from_lines`], for a caller that limits memory. After each line, `allow` is told
    /// about how many bytes are in use, and may stop the work.
    pub fn from_lines_within<E: From<Error>>(
        texts: impl IntoIterator<Item: IntoIterator<Item: AsRef<str>>>,
        method: &Method,
        mut allow: impl FnMut(usize) -> Result<(), E>,
    ) -> Result<Self, E> {
        let mut counter = NgramCounter::new(method);
        let (mut starts, mut lines) = (vec![0], Vec::new());
        for text in texts {
            for (position, line) in (0..).zip(text) {
                let too_long = || {
                    let (line, text, most) = (position + 1, starts.len(), Ngrams::MOST_IN_A_LINE);
                    Error(format!(
                        "line {line} of text {text} has more than {most} n-grams; break it into shorter lines"
                    ))
                };
                lines.push(Line {
                    vector: counter.add(line.as_ref()).ok_or_else(too_long)?,
                    position,
                });
                allow(counter.bytes() + size_of_val(&lines[..]))?;
            }
            starts.push(lines.len());
        }
        let (ngrams, enough) = counter.finish();
        let is_kept = |line: &Line| enough[line.vector as usize];
        let (mut read, mut kept) = (0, 0);
        for end in &mut starts[1..] {
            kept += lines[read..*end].iter().filter(|line| is_kept(line)).count();
            read = std::mem::replace(end, kept);
        }
        lines.retain(is_kept);
        Ok(Self { starts, lines, vectors: Vectors::Ngrams(ngrams) })
    }

    /// Texts of so many lines each, with a row for every line, text by text. No line is dropped.
    pub fn from_embeddings(line_counts: &[usize], embeddings: Embeddings) -> Result<Self, Error> {
        let (rows, total) = (embeddings.count(), line_counts.iter().sum::<usize>());
        if rows != total {
            return Err(Error(format!(
                "the vectors have {rows} rows, but the texts have {total} lines; give one row for each line"
            )));
        }
        let (mut starts, mut lines) = (vec![0], Vec::with_capacity(total));
        for &count in line_counts {
            let first = lines.len() as u32;
            lines.extend(
                (0..count as u32).map(|position| Line { vector: first + position, position }),
            );
            starts.push(lines.len());
        }
        Ok(Self { starts, lines, vectors: Vectors::Embeddings(embeddings) })
    }

    pub fn text_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// The kept lines of one text.
    #[inline]
    pub fn lines(&self, text: usize) -> Range<usize> {
        self.lines_of(text..text + 1)
    }

    /// The kept lines of consecutive texts.
    #[inline]
    pub fn lines_of(&self, texts: Range<usize>) -> Range<usize> {
        self.starts[texts.start]..self.starts[texts.end]
    }

    /// Where a kept line stood in its text, from 0, before any was dropped.
    pub fn position(&self, line: usize) -> u32 {
        self.lines[line].position
    }

    pub fn vectors(&self) -> &Vectors {
        &self.vectors
    }

    /// Which of the [`Self::vectors`] a line has.
    #[inline]
    pub fn vector(&self, line: usize) -> usize {
        self.lines[line].vector as usize
    }

    /// The cosine of two lines, before the threshold; 0 if either has a zero vector.
    #[inline]
    pub fn cosine(&self, lines: [usize; 2]) -> f64 {
        let vectors = lines.map(|line| self.vector(line));
        match &self.vectors {
            Vectors::Ngrams(ngrams) => ngrams.cosine(vectors),
            Vectors::Embeddings(embeddings) => embeddings.cosine(vectors),
        }
    }

    /// Aligns two texts, whose lines as written are `written`, and gives their heat map too.
    /// A dropped line has cosines of 0 there.
    pub fn compare(
        &self,
        texts: [usize; 2],
        written: [Vec<String>; 2],
        method: &Method,
    ) -> TextComparison {
        let [rows, columns] = written.each_ref().map(Vec::len);
        let cosines = (rows.saturating_mul(columns) <= limits::DRAWN_CELLS).then(|| {
            let mut cosines = vec![vec![0.0; columns]; rows];
            for [a, b] in
                self.lines(texts[0]).flat_map(|a| self.lines(texts[1]).map(move |b| [a, b]))
            {
                cosines[self.position(a) as usize][self.position(b) as usize] =
                    self.cosine([a, b]) as f32;
            }
            cosines
        });
        TextComparison { texts: written, alignment: self.align(texts, method), cosines }
    }
}
