//! HTML, SVG and XML in which users' text stays text.
//!
//! [`markup!`](crate::markup!) is the one way to make [`Markup`]. Its template is a literal, and
//! every value put into it is escaped, unless that value is `Markup` already.
//!
//! ```
//! use paronym_core::{markup, markup::Markup};
//!
//! let words = ["R&D", "<b>"];
//! let items: Markup = words.iter().map(|word| markup!("<li>{word}</li>", word)).collect();
//! let list = markup!(r#"<ul data-share="{share:.1}">{items}</ul>"#, items, share = 0.51);
//!
//! assert_eq!(list.as_str(), r#"<ul data-share="0.5"><li>R&#38;D</li><li>&#60;b&#62;</li></ul>"#);
//! ```
//!
//! A template cannot take a variable that is not listed after it, which would go in unescaped:
//!
//! ```compile_fail
//! let word = "<b>";
//! paronym_core::markup!("<li>{word}</li>");
//! ```

use std::fmt::{self, Display, Formatter, Write};

/// Makes [`Markup`](crate::markup::Markup) from a literal template and named values.
///
/// A value is written `name = expression`, or as `name` alone for a variable. Of the usual format
/// options, only the precision is heeded, as in `{x:.1}`.
#[macro_export]
macro_rules! markup {
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        // Going through `concat!` stops the template from capturing variables.
        $crate::markup::Markup::from_template(::std::format!(
            ::std::concat!($template)
            $(, $name = $crate::markup::Slot(&$crate::markup!(@value $name $($value)?)))*
        ))
    };
}

/// Text that is safe to use as HTML, SVG or XML.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Markup(String);

impl Markup {
    /// For the macro alone.
    #[doc(hidden)]
    pub fn from_template(filled: String) -> Self {
        Self(filled)
    }

    /// Appends more markup.
    pub fn push(&mut self, more: Markup) {
        self.0.push_str(&more.0);
    }

    /// The source text.
    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// The source text, to be written or sent.
    pub fn into_string(self) -> String {
        self.0
    }
}

impl Extend<Markup> for Markup {
    fn extend<I: IntoIterator<Item = Markup>>(&mut self, pieces: I) {
        for piece in pieces {
            self.push(piece);
        }
    }
}

impl FromIterator<Markup> for Markup {
    fn from_iter<I: IntoIterator<Item = Markup>>(pieces: I) -> Self {
        let mut whole = Self::default();
        whole.extend(pieces);
        whole
    }
}

/// What a template can hold: markup as it is, and anything else escaped.
pub trait Content {
    /// Writes the value as it stands in markup.
    fn write(&self, out: &mut Formatter) -> fmt::Result;
}

impl<T: Display + ?Sized> Content for T {
    fn write(&self, out: &mut Formatter) -> fmt::Result {
        match out.precision() {
            Some(precision) => write!(Escaper(out), "{self:.precision$}"),
            None => write!(Escaper(out), "{self}"),
        }
    }
}

impl Content for Markup {
    fn write(&self, out: &mut Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

impl Content for &Markup {
    fn write(&self, out: &mut Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}

/// A value in a template. For the macro alone.
#[doc(hidden)]
pub struct Slot<'a, T: ?Sized>(pub &'a T);

impl<T: Content + ?Sized> Display for Slot<'_, T> {
    fn fmt(&self, out: &mut Formatter) -> fmt::Result {
        self.0.write(out)
    }
}

/// Escapes for text and for attribute values alike. What XML cannot hold becomes U+FFFD.
struct Escaper<W>(W);

impl<W: Write> Write for Escaper<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let mut plain_from = 0;
        for (at, letter) in text.char_indices() {
            let replacement = match letter {
                '&' => "&#38;",
                '<' => "&#60;",
                '>' => "&#62;",
                '"' => "&#34;",
                '\'' => "&#39;",
                '\t' => "&#9;",
                '\n' => "&#10;",
                '\r' => "&#13;",
                '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => "\u{fffd}",
                _ => continue,
            };
            self.0.write_str(&text[plain_from..at])?;
            self.0.write_str(replacement)?;
            plain_from = at + letter.len_utf8();
        }
        self.0.write_str(&text[plain_from..])
    }
}
