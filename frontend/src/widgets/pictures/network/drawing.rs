//! A scene as SVG.

use super::scene::{Hit, LABEL_HEIGHT, Point, Scene};
use crate::widgets::pictures::svg::svg;
use paronym_core::{markup, markup::Markup};
use std::fmt::Write;

/// How many clusters have a colour of their own. The rest share one grey.
const COLOURS: usize = 8;
/// The shade of the lines under the pointer. Those below it go from weak to strong.
const HOVER_SHADE: usize = 3;
/// With more lines than this, all are drawn fainter.
const DENSE_LINES: usize = 1200;
/// A dot is drawn if its centre is within this many pixels of the frame.
const OVERHANG: i32 = 40;

/// An x and a y in whole pixels.
type Pixel = [i32; 2];

/// Draws what is within the frame.
pub fn draw(scene: &Scene) -> Markup {
    let size @ [width, height] = scene.size.map(|pixels| pixels as i32);
    let place = |dot| scene.place(dot).map(|pixels| pixels as i32);
    let places: Vec<Pixel> = (0..scene.network.dots.len()).map(place).collect();

    let is_visible = |&dot: &usize| {
        let [x, y] = places[dot];
        (-OVERHANG..width + OVERHANG).contains(&x) && (-OVERHANG..height + OVERHANG).contains(&y)
    };
    let visible: Vec<usize> = (0..places.len()).filter(is_visible).collect();

    let mut content = lines(scene, &places, size);
    content.extend(visible.iter().map(|&dot| circle(scene, dot, places[dot])));
    content.push(labels(scene, &visible));
    svg("figure", size.map(|pixels| pixels as usize), content)
}

/// One path for all the lines of each shade, which keeps thousands of them quick.
fn lines(scene: &Scene, places: &[Pixel], [width, height]: Pixel) -> Markup {
    let mut paths = [const { String::new() }; HOVER_SHADE + 1];
    for (index, line) in scene.network.lines.iter().enumerate() {
        let [[x, y], [to_x, to_y]] = line.ends.map(|dot| places[dot]);
        if x.max(to_x) < 0 || y.max(to_y) < 0 || x.min(to_x) > width || y.min(to_y) > height {
            continue;
        }
        let shade = match scene.hovered {
            Some(Hit::Line(hovered)) if hovered == index => HOVER_SHADE,
            Some(Hit::Dot(hovered)) if line.ends.contains(&hovered) => HOVER_SHADE,
            _ => (line.strength * 2.99) as usize,
        };
        _ = write!(paths[shade], "M{x} {y}L{to_x} {to_y}");
    }

    let density = if scene.network.lines.len() > DENSE_LINES { " dense" } else { "" };
    let path = |(shade, data): (usize, &String)| {
        markup!(r#"<path class="lines shade-{shade}{density}" d="{data}"/>"#, shade, density, data)
    };
    paths.iter().enumerate().map(path).collect()
}

fn circle(scene: &Scene, dot: usize, [x, y]: Pixel) -> Markup {
    markup!(
        r#"<circle class="dot cluster-{colour}{ring}" cx="{x}" cy="{y}" r="{radius:.1}"/>"#,
        colour = scene.network.dots[dot].cluster.min(COLOURS),
        ring = if scene.network.centre == Some(dot) { " centre" } else { "" },
        x,
        y,
        radius = scene.radius(dot),
    )
}

/// The room that a label takes.
struct LabelBox {
    centre: Point,
    half_size: Point,
}

impl LabelBox {
    /// The room of a dot's label, moved sideways into the frame if need be.
    fn of(scene: &Scene, at: usize) -> Self {
        let dot = &scene.network.dots[at];
        let half_width = dot.half_label_width();
        let half_height = dot.label.len() as f64 * LABEL_HEIGHT / 2.0;

        let [x, y] = scene.place(at);
        let lift = if dot.label.len() == 1 { scene.radius(at) + half_height } else { 0.0 };
        let x = x.max(half_width).min(scene.size[0] - half_width);
        Self { centre: [x, y - lift], half_size: [half_width, half_height] }
    }

    fn overlaps(&self, other: &Self) -> bool {
        [0, 1].into_iter().all(|axis| {
            let apart = (self.centre[axis] - other.centre[axis]).abs();
            apart <= self.half_size[axis] + other.half_size[axis] + 1.0
        })
    }
}

/// Labels the hovered dot, and then each other that has room. Zooming in makes room for more.
fn labels(scene: &Scene, visible: &[usize]) -> Markup {
    /// From the top of a line of text to its baseline.
    const ASCENT: f64 = 12.0;

    let hovered = visible.iter().filter(|&&dot| scene.hovered == Some(Hit::Dot(dot)));
    let mut labels = Markup::default();
    let mut taken: Vec<LabelBox> = Vec::new();
    for &dot in hovered.chain(visible) {
        let room = LabelBox::of(scene, dot);
        if taken.iter().any(|other| other.overlaps(&room)) {
            continue;
        }
        let x = room.centre[0] as i32;
        let top = room.centre[1] - room.half_size[1];
        for (at, line) in scene.network.dots[dot].label.iter().enumerate() {
            let y = (top + ASCENT + at as f64 * LABEL_HEIGHT) as i32;
            labels.push(markup!(r#"<text x="{x}" y="{y}">{line}</text>"#, x, y, line));
        }
        taken.push(room);
    }
    markup!(r#"<g class="labels">{labels}</g>"#, labels)
}
