wire! {
    pub struct CorpusSummary {
        pub id: String,
        pub name: String,
        pub origin: Origin,
        /// Distinct pronunciations.
        pub nodes: usize,
        /// The untied sequences that are one segment in IPA typed against this corpus.
        pub multigraphs: Vec<String>,
        pub keeps_stress: bool,
        pub keeps_breaks: bool,
        pub has_frequencies: bool,
        pub parts_of_speech: Vec<String>,
        /// A BCP 47 tag, where it is known.
        pub language: Option<String>,
        pub credit: Option<String>,
        /// Whether the neighbour table is built. Until then neighbours are computed live.
        pub table_ready: bool,
    }

    pub struct CorpusList {
        pub corpora: Vec<CorpusSummary>,
    }

    /// One distinct pronunciation.
    pub struct NodeView {
        pub node: u32,
        /// Its spellings, the most frequent first.
        pub words: Vec<String>,
        pub ipa: String,
        pub segments: Vec<String>,
        /// Summed over its spellings; per million words in the embedded lexicons.
        pub frequency: f64,
        pub lemmas: Vec<String>,
        pub parts_of_speech: Vec<String>,
    }

    /// A spelling, with its pronunciations in order.
    pub struct WordEntry {
        pub word: String,
        pub pronunciations: Vec<NodeView>,
    }

    pub struct WordsReply {
        /// The corpus and the query that it answers.
        pub corpus: String,
        pub q: String,
        /// The word that the query stands for, if there is one.
        pub exact: Option<WordEntry>,
        /// The commonest words that begin with the query, whatever their case and accents.
        pub words: Vec<WordEntry>,
        /// The nearest spellings, when there is no exact word.
        pub suggestions: Vec<String>,
    }

    /// The word that a question is about.
    pub struct Query {
        /// The spelling, unless IPA was given.
        pub word: Option<String>,
        pub ipa: String,
        pub segments: Vec<String>,
        /// Absent for a made-up word.
        pub node: Option<NodeView>,
        /// Every pronunciation of the spelling.
        pub pronunciations: Vec<String>,
        pub warnings: Vec<String>,
    }

    /// Which nodes may be in an answer.
    #[derive(Default)]
    #[serde(default)]
    #[cfg_attr(feature = "openapi", derive(utoipa::IntoParams), into_params(parameter_in = Query))]
    pub struct NodeFilter {
        pub min_frequency: Option<f64>,
        pub max_frequency: Option<f64>,
        /// In segments.
        pub min_length: Option<usize>,
        pub max_length: Option<usize>,
        /// Parts of speech, such as `NOM,ADJ`.
        pub pos: Option<String>,
        /// Leaves out the other forms of the word's own lemmas.
        pub hide_same_lemma: bool,
    }

    pub struct Neighbour {
        #[serde(flatten)]
        pub node: NodeView,
        pub score: i32,
        pub similarity: f64,
    }

    pub struct NeighboursReply {
        pub query: Query,
        pub neighbours: Vec<Neighbour>,
        /// What computed them.
        pub backend: String,
        /// Whether they were read from the neighbour table.
        pub cached: bool,
    }

    /// Corrections to how a lexicon file is read. A column is a name, or a number from 1.
    #[derive(Default)]
    #[serde(default, deny_unknown_fields)]
    pub struct ReadOptions {
        pub word_column: Option<String>,
        pub ipa_column: Option<String>,
        pub frequency_column: Option<String>,
        pub lemma_column: Option<String>,
        pub pos_column: Option<String>,
        /// Whether the first row names the columns.
        pub header: Option<bool>,
        /// One character, `tab` or `space`.
        pub delimiter: Option<String>,
        /// Such as `windows-1252`.
        pub encoding: Option<String>,
        /// The name of a sheet of a workbook.
        pub sheet: Option<String>,
        pub notation: Option<Notation>,
        /// Whether spaces separate ready-made segments.
        pub segmented: Option<bool>,
        /// Untied sequences that are one segment, such as `tʃ,dʒ,aɪ`.
        pub multigraphs: Option<String>,
        pub keep_stress: bool,
        /// Keeps word breaks and syllable dots as segments, for secondary alignment.
        pub keep_breaks: bool,
        /// Keeps only the first pronunciation of each spelling.
        pub first_pronunciation: bool,
        /// The decimal mark of the frequencies: `.` or `,`.
        pub decimal: Option<char>,
    }

    /// How a lexicon file was read.
    #[derive(Default)]
    pub struct Report {
        pub format: String,
        pub encoding: String,
        pub delimiter: Option<String>,
        /// Whether a row names the columns.
        pub header: bool,
        pub columns: Vec<ColumnReport>,
        pub notation: Notation,
        pub segmented: bool,
        /// Rows that were loaded.
        pub rows: usize,
        pub nodes: usize,
        pub preview: Vec<PreviewRow>,
        /// The inventory, the commonest first.
        pub symbols: Vec<SymbolReport>,
        /// Sequences that the file seems to use as one segment.
        pub suggested_multigraphs: Vec<String>,
        /// Rows that were not loaded; the first 10,000 if there are more.
        pub skipped: Vec<SkippedRow>,
        pub skipped_count: usize,
        pub warnings: Vec<String>,
    }

    pub struct ColumnReport {
        /// From 1.
        pub number: usize,
        pub name: Option<String>,
        /// `word`, `ipa`, `frequency`, `lemma` or `pos`; absent if the column is not read.
        pub role: Option<String>,
        pub example: String,
    }

    pub struct PreviewRow {
        pub line: usize,
        pub word: String,
        pub transcription: String,
        pub segments: Vec<String>,
    }

    pub struct SymbolReport {
        pub symbol: String,
        /// Occurrences among the nodes.
        pub count: usize,
        /// So rare that it may be a slip.
        pub rare: bool,
        /// Not IPA.
        pub unknown: bool,
        /// A word that has it.
        pub example: String,
    }

    pub struct SkippedRow {
        pub line: usize,
        pub reason: String,
    }

    pub struct UploadReply {
        pub id: String,
        pub name: String,
        #[serde(flatten)]
        pub report: Report,
    }
}

crate::named_enum! {
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Origin {
        Embedded = "embedded",
        /// Given to `serve --corpus`.
        Served = "served",
        Uploaded = "uploaded",
    }
}

crate::named_enum! {
    /// How a file writes its sounds.
    #[derive(Default)]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Notation {
        #[default]
        Ipa = "ipa",
        Lexique = "lexique",
        Arpabet = "arpabet",
    }
}

impl NodeFilter {
    /// The names of the fields, in JSON and in URLs.
    pub const FIELDS: &[&str] =
        &["min_frequency", "max_frequency", "min_length", "max_length", "pos", "hide_same_lemma"];
}

impl CorpusSummary {
    /// How to segment IPA that is typed against this corpus.
    pub fn ipa_options(&self) -> crate::ipa::Options {
        let multigraphs =
            crate::ipa::Multigraphs::of_segments(self.multigraphs.iter().map(String::as_str));
        crate::ipa::Options {
            multigraphs,
            keep_stress: self.keeps_stress,
            keep_breaks: self.keeps_breaks,
            ..Default::default()
        }
    }
}
