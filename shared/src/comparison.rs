use crate::{
    Alphabet, Error, Model, Scoring, Similarity, Symbol,
    align::{Matrix, Path, TieOrder},
    export::grouped,
    limits,
    scoring::Pair,
};

/// Two sequences of segments, aligned.
#[derive(Clone, Debug)]
pub struct Comparison {
    pub a: Vec<String>,
    pub b: Vec<String>,
    pub matrix: Matrix<Pair<Model, Vec<Symbol>>>,
    pub similarity: Similarity,
}

impl Comparison {
    pub fn new(a: Vec<String>, b: Vec<String>, scoring: &Scoring) -> Result<Self, Error> {
        let too_long = || {
            let (a, b, most) = (grouped(a.len()), grouped(b.len()), grouped(limits::MATRIX_CELLS));
            Error(format!("{a} × {b} segments need more than {most} cells; align shorter parts"))
        };
        if (a.len() + 1).saturating_mul(b.len() + 1) > limits::MATRIX_CELLS {
            return Err(too_long());
        }
        let mut alphabet = Alphabet::default();
        let symbols_a = alphabet.intern_all(&a).ok_or_else(too_long)?;
        let symbols_b = alphabet.intern_all(&b).ok_or_else(too_long)?;
        let model = scoring.model(alphabet.segments())?;
        let matrix =
            Matrix::new(Pair::new(model.clone(), symbols_a.clone(), symbols_b.clone()), model.mode);
        let similarity = model.similarity(matrix.score(), &symbols_a, &symbols_b);
        Ok(Self { a, b, matrix, similarity })
    }

    /// The optimal alignment that the default tie order prefers.
    pub fn best(&self) -> Path {
        self.preferred(TieOrder::default())
    }

    pub fn preferred(&self, ties: TieOrder) -> Path {
        self.matrix.alignments(ties).next().unwrap_or_default()
    }

    /// The segments of `a` and of `b` along a path, with `None` for a gap.
    pub fn rows(&self, path: &Path) -> [Vec<Option<&str>>; 2] {
        [(0, &self.a), (1, &self.b)].map(|(side, segments)| {
            path.columns()
                .map(|column| column[side].map(|index| segments[index].as_str()))
                .collect()
        })
    }

    /// Whether the matrix is small enough to draw.
    pub fn is_drawable(&self) -> bool {
        (self.a.len() + 1) * (self.b.len() + 1) <= limits::DRAWN_CELLS
    }
}
