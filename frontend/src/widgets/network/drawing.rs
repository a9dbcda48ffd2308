//! A scene as SVG. All the lines of one shade are a single path, which keeps thousands of them quick.

use super::scene::{Hit, Scene};
use paronym_core::export::xml_text;
use std::fmt::Write;

/// Clusters past this many share one grey.
const COLOURS: usize = 8;

impl Scene {
    pub fn svg(&self) -> String {
        let [width, height] = self.size.map(|pixels| pixels as i32);
        let places: Vec<[i32; 2]> = (0..self.network.dots.len())
            .map(|dot| self.place(dot).map(|pixels| pixels as i32))
            .collect();
        let mut shades = [const { String::new() }; 4];
        for (index, line) in self.network.lines.iter().enumerate() {
            let [[x, y], [to_x, to_y]] = line.ends.map(|dot| places[dot]);
            let is_lit = [Hit::Line(index), Hit::Dot(line.ends[0]), Hit::Dot(line.ends[1])]
                .iter()
                .any(|&hit| self.hovered == Some(hit));
            if x.max(to_x) >= 0 && y.max(to_y) >= 0 && x.min(to_x) <= width && y.min(to_y) <= height
            {
                _ = write!(
                    shades[if is_lit { 3 } else { (line.strength * 2.99) as usize }],
                    "M{x} {y}L{to_x} {to_y}"
                );
            }
        }
        let mut markup = format!(
            "<svg class=\"figure\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" aria-hidden=\"true\">"
        );
        let density = if self.network.lines.len() > 1200 { " dense" } else { "" };
        shades.iter().zip(0..).for_each(|(path, shade)| {
            _ = write!(markup, "<path class=\"lines shade-{shade}{density}\" d=\"{path}\"/>")
        });
        let visible = || {
            (0..places.len()).filter(|&dot| {
                (-40..width + 40).contains(&places[dot][0])
                    && (-40..height + 40).contains(&places[dot][1])
            })
        };
        for dot in visible() {
            let ([x, y], colour) = (places[dot], self.network.dots[dot].cluster.min(COLOURS));
            let ring = if self.network.centre == Some(dot) { " centre" } else { "" };
            _ = write!(
                markup,
                "<circle class=\"dot cluster-{colour}{ring}\" cx=\"{x}\" cy=\"{y}\" r=\"{:.1}\"/>",
                self.radius(dot)
            );
        }
        let hovered = visible().filter(|&dot| self.hovered == Some(Hit::Dot(dot)));
        markup + &self.labels(hovered.chain(visible()), &places) + "</svg>"
    }

    /// A label is left out where an earlier one is in its way, so zooming in shows more.
    fn labels(&self, dots: impl Iterator<Item = usize>, places: &[[i32; 2]]) -> String {
        let (mut markup, mut taken) = ("<g class=\"labels\">".to_owned(), Vec::<[i32; 3]>::new());
        for dot in dots {
            let (label, [x, y]) = (&self.network.dots[dot].label, places[dot]);
            let (y, half) = (y - self.radius(dot) as i32 - 4, label.chars().count() as i32 * 4 + 4);
            if taken.iter().all(|&[other_x, other_y, other_half]| {
                (x - other_x).abs() > half + other_half || (y - other_y).abs() > 18
            }) {
                taken.push([x, y, half]);
                _ = write!(markup, "<text x=\"{x}\" y=\"{y}\">{}</text>", xml_text(label));
            }
        }
        markup + "</g>"
    }
}
