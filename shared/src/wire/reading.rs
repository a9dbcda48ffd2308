//! How a lexicon file is to be read, and the report on how it was.

wire! {
    /// Corrections to how a lexicon file is read. A column is a name, or a number from 1.
    #[derive(Default)]
    #[serde(default, deny_unknown_fields)]
    pub struct ReadOptions {
        /// The column of spellings.
        pub word_column: Option<String>,
        /// The column of transcriptions.
        pub ipa_column: Option<String>,
        /// The column of frequencies.
        pub frequency_column: Option<String>,
        /// The column of lemmas.
        pub lemma_column: Option<String>,
        /// The column of parts of speech.
        pub pos_column: Option<String>,
        /// Whether the first row names the columns.
        pub header: Option<bool>,
        /// What separates the columns: one character, `tab` or `space`.
        pub delimiter: Option<String>,
        /// The file's character encoding, such as `windows-1252`.
        pub encoding: Option<String>,
        /// The name of a sheet of a workbook.
        pub sheet: Option<String>,
        /// How the transcriptions are written.
        pub notation: Option<Notation>,
        /// Whether spaces separate ready-made segments.
        pub segmented: Option<bool>,
        /// Runs of letters that are one segment even with no tie bar, such as `tʃ,dʒ,aɪ`.
        pub multigraphs: Option<String>,
        /// Keeps stress marks as segments.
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
        /// The kind of file that it was taken for.
        pub format: String,
        /// The character encoding in which it was read.
        pub encoding: String,
        /// What separates its columns, if it is delimited text.
        pub delimiter: Option<String>,
        /// Whether a row names the columns.
        pub header: bool,
        /// Each column, and what it was used for.
        pub columns: Vec<ColumnReport>,
        /// How its transcriptions are written.
        pub notation: Notation,
        /// Whether spaces were taken to separate ready-made segments.
        pub segmented: bool,
        /// How many rows were loaded.
        pub rows: usize,
        /// How many distinct pronunciations they have.
        pub nodes: usize,
        /// The first rows that were loaded, to check the reading by.
        pub preview: Vec<PreviewRow>,
        /// The inventory of segments, the commonest first.
        pub symbols: Vec<SymbolReport>,
        /// Sequences that the file seems to use as one segment.
        pub suggested_multigraphs: Vec<String>,
        /// Rows that were not loaded; the first 10,000 if there are more.
        pub skipped: Vec<SkippedRow>,
        /// How many rows were not loaded in all.
        pub skipped_count: usize,
        /// What had to be guessed, and how to correct it.
        pub warnings: Vec<String>,
    }

    /// One column of a lexicon file.
    pub struct ColumnReport {
        /// Its place from the left, from 1.
        pub number: usize,
        /// Its heading, if the file has a header.
        pub name: Option<String>,
        /// `word`, `ipa`, `frequency`, `lemma` or `pos`; absent if the column is not read.
        pub role: Option<String>,
        /// The start of its first filled cell.
        pub example: String,
    }

    /// One row of a lexicon file, as it was understood.
    pub struct PreviewRow {
        /// Its line in the file, from 1.
        pub line: usize,
        /// The spelling.
        pub word: String,
        /// The pronunciation, as the file writes it.
        pub transcription: String,
        /// The IPA segments that were read from it.
        pub segments: Vec<String>,
    }

    /// One segment of a lexicon's inventory.
    pub struct SymbolReport {
        /// The segment, with its diacritics.
        pub symbol: String,
        /// How often it occurs among the distinct pronunciations.
        pub count: usize,
        /// Whether it is so rare that it may be a typing slip.
        pub rare: bool,
        /// Whether it is not IPA.
        pub unknown: bool,
        /// A word that has it.
        pub example: String,
    }

    /// A row of a file that was not loaded.
    pub struct SkippedRow {
        /// Its line in the file, from 1.
        pub line: usize,
        /// What is wrong with it.
        pub reason: String,
    }

    /// A lexicon that has been uploaded.
    pub struct UploadReply {
        /// What requests call the new corpus.
        pub id: String,
        /// Its name for people to read.
        pub name: String,
        /// How the file was read.
        #[serde(flatten)]
        pub report: Report,
    }
}

crate::named_enum! {
    /// How a file writes its sounds.
    #[derive(Default)]
    #[cfg_attr(feature = "openapi", derive(utoipa::ToSchema))]
    Notation {
        /// The International Phonetic Alphabet.
        #[default]
        Ipa = "ipa",
        /// The code of the French database Lexique, with one character for each sound.
        Lexique = "lexique",
        /// ARPAbet, as in the CMU Pronouncing Dictionary.
        Arpabet = "arpabet",
    }
}
