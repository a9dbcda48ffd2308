//! Unicode's forms NFD and NFC.
//!
//! The iterators of `unicode_normalization` bring its tables for NFKD too, which would be a
//! twentieth of the web app's download. So the browser gets the same forms from that crate's
//! functions for single characters.

#[cfg(target_arch = "wasm32")]
pub use small::NormalForms;
#[cfg(not(target_arch = "wasm32"))]
pub use unicode_normalization::UnicodeNormalization as NormalForms;

#[cfg(any(target_arch = "wasm32", test))]
mod small {
    use std::vec::IntoIter;
    use unicode_normalization::char::{canonical_combining_class, compose, decompose_canonical};

    pub trait NormalForms {
        fn nfd(&self) -> IntoIter<char>;
        fn nfc(&self) -> IntoIter<char>;
    }

    impl NormalForms for str {
        fn nfd(&self) -> IntoIter<char> {
            let mut parts = Vec::with_capacity(self.len());
            for c in self.chars() {
                decompose_canonical(c, |part| parts.push(part));
            }
            for marks in parts.split_mut(|&c| canonical_combining_class(c) == 0) {
                marks.sort_by_key(|&mark| canonical_combining_class(mark));
            }
            parts.into_iter()
        }

        fn nfc(&self) -> IntoIter<char> {
            let mut composed: Vec<char> = Vec::with_capacity(self.len());
            let mut base = None;
            // The class of the last mark that did not join the base. It blocks those up to its own.
            let mut blocking = None;
            for c in self.nfd() {
                let class = canonical_combining_class(c);
                if let Some(at) = base.filter(|_| blocking < Some(class))
                    && let Some(joined) = compose(composed[at], c)
                {
                    composed[at] = joined;
                    continue;
                }

                if class == 0 {
                    base = Some(composed.len());
                }
                blocking = (class > 0).then_some(class);
                composed.push(c);
            }
            composed.into_iter()
        }
    }
}

#[test]
fn the_browser_gets_the_forms_that_the_server_does() {
    let pieces: Vec<char> =
        "acséệǖçΩÅﬁ가\u{1100}\u{1161}\u{11a8}\u{9c7}\u{9be}\u{958}\u{f73}\u{344}\
                             \u{301}\u{302}\u{303}\u{308}\u{323}\u{327}\u{334}\u{361} "
            .chars()
            .collect();
    let mut random = fastrand::Rng::with_seed(0);
    for _ in 0..20_000 {
        let length = random.usize(0..7);
        let text: String = (0..length).map(|_| pieces[random.usize(..pieces.len())]).collect();
        assert!(small::NormalForms::nfd(&*text).eq(text.nfd()), "{text:?}");
        assert!(small::NormalForms::nfc(&*text).eq(text.nfc()), "{text:?}");
    }
}
