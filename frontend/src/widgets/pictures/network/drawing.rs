//! A scene as SVG.

use super::{
    labels::labels,
    scene::{Hit, Scene},
};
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
