//! Finds room for the labels of a scene's dots.

use super::scene::{Hit, LABEL_HEIGHT, Point, Scene};
use paronym_core::{markup, markup::Markup};

/// How far up or down a label that stands on its dot may move, in lines, from the best place on.
const SHIFTS: [f64; 5] = [0.0, -0.5, 0.5, -1.1, 1.1];

/// The room that a label takes.
struct LabelBox {
    dot: usize,
    /// How many of the label's lines it shows.
    lines: usize,
    centre: Point,
    half_size: Point,
}

impl LabelBox {
    /// The places for a label's first `lines`, moved sideways into the frame if need be.
    fn places(scene: &Scene, dot: usize, lines: usize) -> impl Iterator<Item = Self> {
        let half_width = scene.network.dots[dot].half_label_width(lines);
        let half_height = lines as f64 * LABEL_HEIGHT / 2.0;
        let stands_above = scene.network.dots[dot].label.len() == 1;

        let [x, y] = scene.place(dot);
        let x = x.max(half_width).min(scene.size[0] - half_width);
        let y = if stands_above { y - scene.radius(dot) - half_height } else { y };
        let shifts = if stands_above { &SHIFTS[..1] } else { &SHIFTS };
        shifts.iter().map(move |shift| Self {
            dot,
            lines,
            centre: [x, y + shift * LABEL_HEIGHT],
            half_size: [half_width, half_height],
        })
    }

    /// The first of those places that is clear of other dots' labels.
    fn clear_of(taken: &[Self], scene: &Scene, dot: usize, lines: usize) -> Option<Self> {
        let is_clear =
            |room: &Self| !taken.iter().any(|other| other.dot != dot && other.overlaps(room));
        Self::places(scene, dot, lines).find(is_clear)
    }

    fn overlaps(&self, other: &Self) -> bool {
        [0, 1].into_iter().all(|axis| {
            let apart = (self.centre[axis] - other.centre[axis]).abs();
            apart <= self.half_size[axis] + other.half_size[axis] + 1.0
        })
    }

    fn draw(&self, scene: &Scene) -> Markup {
        /// From the top of a line of text to its baseline.
        const ASCENT: f64 = 12.0;

        let x = self.centre[0] as i32;
        let top = self.centre[1] - self.half_size[1];
        let text = |(at, line): (usize, &String)| {
            let y = (top + ASCENT + at as f64 * LABEL_HEIGHT) as i32;
            markup!(r#"<text x="{x}" y="{y}">{line}</text>"#, x, y, line)
        };
        scene.network.dots[self.dot].label.iter().take(self.lines).enumerate().map(text).collect()
    }
}

/// Labels the hovered dot, and then each other that has room. Zooming in makes room for more.
///
/// Every dot gets its first line before any gets its second.
pub fn labels(scene: &Scene, visible: &[usize]) -> Markup {
    let line_count = |dot: usize| scene.network.dots[dot].label.len();
    let (hovered, others): (Vec<usize>, Vec<usize>) =
        visible.iter().partition(|&&dot| scene.hovered == Some(Hit::Dot(dot)));

    let mut taken: Vec<LabelBox> = Vec::new();
    let whole = hovered.into_iter().map(|dot| (dot, line_count(dot)));
    for (dot, lines) in whole.chain(others.into_iter().map(|dot| (dot, 1))) {
        taken.extend(LabelBox::clear_of(&taken, scene, dot, lines));
    }

    let most_lines = visible.iter().map(|&dot| line_count(dot)).max().unwrap_or(0);
    for lines in 2..=most_lines {
        for at in 0..taken.len() {
            let dot = taken[at].dot;
            if (taken[at].lines + 1..=line_count(dot)).contains(&lines)
                && let Some(larger) = LabelBox::clear_of(&taken, scene, dot, lines)
            {
                taken[at] = larger;
            }
        }
    }

    let labels: Markup = taken.iter().map(|room| room.draw(scene)).collect();
    markup!(r#"<g class="labels">{labels}</g>"#, labels)
}
