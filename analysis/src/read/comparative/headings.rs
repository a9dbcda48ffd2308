//! What the columns of word lists are called. Each list is in order of preference, and written as
//! [`column_name`] gives a heading.

use crate::read::columns::column_name;

/// Names with spaces between them.
#[derive(Clone, Copy)]
pub struct Names(&'static str);

impl Names {
    /// Whether a heading is one of them.
    pub fn has(self, heading: &str) -> bool {
        let name = column_name(heading);
        self.0.split(' ').any(|known| known == name)
    }

    /// Whether any word of a heading is one of them, as in `French gloss`.
    pub fn has_word_of(self, heading: &str) -> bool {
        heading.split(|c: char| !c.is_alphabetic()).take(8).any(|word| self.has(word))
    }

    /// The names, for [`find_column`](crate::read::find_column).
    pub fn listed(self) -> Vec<&'static str> {
        self.0.split(' ').collect()
    }
}

pub const LANGUAGE: Names = Names(
    "doculect language languagename taxon taxa doculects languages variety lect dialect lang \
     languageid langue sprache lengua idioma lingua taal язык 语言",
);

pub const CONCEPT: Names = Names(
    "concept gloss meaning concepts conceptname parameter parametername englishgloss glosses \
     meanings concepticongloss sense parameterid sens signification glose bedeutung konzept \
     begriff concepto significado glosa conceito concetto betekenis значение 词义",
);

/// What the concepts may be called, in a table with no better name for them.
pub const LIKELY_CONCEPT: Names = Names("english translation item word definition");

pub const FORM: Names = Names(
    "ipa transcription ipatranscription phonetic phoneticform phonemic pronunciation form \
     counterpart word value lexeme reflex entry orthography forme mot wort forma palabra \
     palavra parola woord слово форма",
);

pub const SEGMENTS: Names = Names("tokens segments ipatokens tokenizedcounterpart");

pub const ALIGNMENT: Names = Names("alignment");

pub const ID: Names = Names("id wordid rowid formid");

pub const SET: Names = Names(
    "cogid cognatesetid cognateset cognateclass cognateid cognacy cognate cognates cogset cog set \
     cogids partialids",
);

/// A word of a heading that shows that the column has no language's words.
pub const ASIDE: Names = Names(
    "id no nr num number note notes comment comments remark remarks gloss glosses meaning concept \
     concepticon translation definition description pos speech class category field domain source \
     sources reference references page swadesh rank index etymology loan borrowed type cogid \
     cognate cognates cognacy notas notizen anmerkung anmerkungen bemerkung kommentar wortart \
     remarque remarques commentaire categorie categoria comentarios fuente quelle \
     glosa glose significado bedeutung traduction traduccion similarity date speaker",
);

/// Columns that say something of a language, in a table with a row for each.
pub const ABOUT_LANGUAGE: Names = Names(
    "id no nr iso isocode iso6393 iso639p3code code glottocode glottolog family subgroup group \
     branch latitude longitude lat lon region country location speaker source sources note notes \
     comment comments remarks",
);

/// The languages in which field lists give their glosses.
pub const GLOSS_LANGUAGE: Names = Names(
    "english french spanish portuguese german russian chinese mandarin indonesian malay hindi \
     arabic swahili tokpisin thai francais espanol portugues deutsch anglais ingles",
);

/// Meanings that nearly every word list has, which show where a table keeps its concepts.
pub const BASIC_MEANINGS: Names = Names(
    "i you we all one two three four five big long small woman man fish bird dog louse tree leaf \
     skin blood bone egg hair head ear eye nose mouth tooth tongue foot knee hand heart drink eat \
     see hear sleep die come sun moon star water rain stone fire night name new red white black \
     mother father house",
);

/// What a column holds that belongs to one language's, as `German IPA` does to `German`.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Sounds,
    Spelling,
    Set,
    Note,
}

impl Part {
    /// The part that a word of a heading names, if any.
    pub fn named(word: &str) -> Option<Self> {
        const PARTS: [(Part, Names); 4] = [
            (Part::Sounds, Names("ipa transcription phonetic phonemic pronunciation tokens")),
            (Part::Spelling, Names("orthography orth spelling written word form")),
            (Part::Set, Names("cogid cognate cognates cognacy cog set")),
            (Part::Note, Names("note notes comment comments remarks etymology")),
        ];
        let named = PARTS.into_iter().find(|(_, names)| names.has(word)).map(|(part, _)| part);
        // STARLING heads a language's sets with its name and this sign.
        named.or((word == "#").then_some(Self::Set))
    }
}
