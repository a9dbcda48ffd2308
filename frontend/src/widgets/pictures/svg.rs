//! The outer element that pictures of a fixed size share.

use paronym_core::{markup, markup::Markup};

/// An SVG element round `content`. Screen readers skip it, and read its frame's label instead.
pub fn svg(class: &str, [width, height]: [usize; 2], content: Markup) -> Markup {
    markup!(
        "<svg class=\"{class}\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\">{content}</svg>",
        class,
        width,
        height,
        content,
    )
}
