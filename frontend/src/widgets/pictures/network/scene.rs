//! A network in the plane: its force layout, the camera on it, and what lies under the pointer.

use fjadra::{Collide, Link, ManyBody, PositionX, PositionY, Simulation, SimulationBuilder};
use leptos::prelude::window;

/// The room left round a network that is fitted to its frame, in pixels.
const MARGIN: f64 = 44.0;
/// How near the pointer must be to a dot or a line, in pixels.
const REACH: f64 = 4.0;
/// The height of a line of a label, in pixels.
pub const LABEL_HEIGHT: f64 = 16.0;

/// An x and a y.
pub type Point = [f64; 2];

/// A node of a network.
#[derive(Clone)]
pub struct Dot {
    /// The lines of its label. One line stands above it, and several stand on it.
    pub label: Vec<String>,
    /// Its radius at full size, in pixels.
    pub radius: f64,
    /// The number of its cluster, which picks its colour.
    pub cluster: usize,
}

impl Dot {
    /// Half the width of its label's first `lines`, in pixels.
    pub fn half_label_width(&self, lines: usize) -> f64 {
        let longest = self.label.iter().take(lines).map(|line| line.chars().count()).max();
        longest.unwrap_or(0) as f64 * 3.7 + 4.0
    }

    /// How far the layout keeps other dots' room from its centre.
    fn room(&self) -> f64 {
        let for_label = match self.label.len() {
            ..=1 => 0.0,
            lines => self.half_label_width(lines).hypot(lines as f64 * LABEL_HEIGHT / 2.0),
        };
        for_label.max(self.radius + 9.0)
    }
}

/// An edge of a network.
#[derive(Clone, Copy)]
pub struct Line {
    /// The indexes of the dots that it joins.
    pub ends: [usize; 2],
    /// How dark it is, from 0 to 1.
    pub strength: f64,
}

/// What to lay out and draw.
#[derive(Clone, Default)]
pub struct Network {
    /// The nodes. Where labels would overlap, the earlier dot gets its own.
    pub dots: Vec<Dot>,
    /// The edges.
    pub lines: Vec<Line>,
    /// The index of a dot to ring.
    pub centre: Option<usize>,
}

/// What is under the pointer.
#[derive(Clone, Copy, PartialEq)]
pub enum Hit {
    /// The dot with this index.
    Dot(usize),
    /// The line with this index.
    Line(usize),
}

/// A network with a place for each dot, seen through a camera.
pub struct Scene {
    /// The dots and lines.
    pub network: Network,
    /// The width and height of the frame, in pixels.
    pub size: Point,
    /// What to highlight.
    pub hovered: Option<Hit>,
    /// Where each dot is, in the layout's own units.
    positions: Vec<Point>,
    /// `None` once the layout has settled.
    simulation: Option<Simulation>,
    /// Pixels for each unit of the layout.
    scale: f64,
    /// Where the layout's origin is in the frame, in pixels.
    offset: Point,
    /// Whether the camera keeps everything in view, as it does until the user moves it.
    is_fitting: bool,
}

impl Scene {
    /// Starts the layout, which [`Self::settle`] moves on.
    pub fn new(network: Network) -> Self {
        let rooms: Vec<f64> = network.dots.iter().map(Dot::room).collect();
        let links = network.lines.iter().map(|line| line.ends.into());
        // The stronger pull keeps the layout to the frame's shape, which is upright on a phone.
        let [pull_across, pull_down] = if is_narrow() { [0.16, 0.1] } else { [0.05, 0.1] };
        let simulation = SimulationBuilder::default()
            .with_alpha_decay(0.04)
            .build(network.dots.iter().map(|_| fjadra::Node::default()))
            .add_force("link", Link::new(links).distance(55.0))
            .add_force("charge", ManyBody::new().strength(-140.0))
            .add_force("collide", Collide::new().radius(move |dot| rooms[dot]))
            .add_force("x", PositionX::new().strength(pull_across))
            .add_force("y", PositionY::new().strength(pull_down));

        Self {
            network,
            size: [1.0; 2],
            hovered: None,
            positions: simulation.positions().collect(),
            simulation: Some(simulation),
            scale: 1.0,
            offset: [0.0; 2],
            is_fitting: true,
        }
    }

    /// Moves the layout on for about `milliseconds`. Returns whether it has more to do.
    pub fn settle(&mut self, milliseconds: f64) -> bool {
        if let Some(simulation) = &mut self.simulation {
            let deadline = js_sys::Date::now() + milliseconds;
            while !simulation.is_finished() && js_sys::Date::now() < deadline {
                simulation.tick(1);
            }
            self.positions = simulation.positions().collect();
            self.simulation.take_if(|simulation| simulation.is_finished());
        }
        if self.is_fitting {
            self.fit();
        }
        self.simulation.is_some()
    }

    /// Brings the whole network into view, and keeps it there.
    pub fn fit(&mut self) {
        let [left, right] = self.extent(0);
        let [top, bottom] = self.extent(1);
        let [width, height] = self.size;

        let scale_across = (width - 2.0 * MARGIN) / (right - left + 1.0);
        let scale_down = (height - 2.0 * MARGIN) / (bottom - top + 1.0);
        self.scale = scale_across.min(scale_down).clamp(0.01, 2.6);
        self.offset = [
            width / 2.0 - self.scale * left.midpoint(right),
            height / 2.0 - self.scale * top.midpoint(bottom),
        ];
        self.is_fitting = true;
    }

    /// The least and the greatest position along an axis.
    fn extent(&self, axis: usize) -> [f64; 2] {
        let along = || self.positions.iter().map(|position| position[axis]);
        [along().fold(f64::MAX, f64::min), along().fold(f64::MIN, f64::max)]
    }

    /// Moves the picture by some pixels.
    pub fn pan(&mut self, by: Point) {
        self.offset = [0, 1].map(|axis| self.offset[axis] + by[axis]);
        self.is_fitting = false;
    }

    /// Magnifies the picture, keeping the pixel `about` where it is.
    pub fn zoom(&mut self, factor: f64, about: Point) {
        let factor = (self.scale * factor).clamp(0.05, 30.0) / self.scale;
        self.scale *= factor;
        self.offset = [0, 1].map(|axis| about[axis] + (self.offset[axis] - about[axis]) * factor);
        self.is_fitting = false;
    }

    /// Moves a dot to a pixel, and stops the layout so that it stays there.
    pub fn drag(&mut self, dot: usize, to: Point) {
        self.positions[dot] = [0, 1].map(|axis| (to[axis] - self.offset[axis]) / self.scale);
        self.simulation = None;
        self.is_fitting = false;
    }

    /// Where a dot is in the frame, in pixels.
    pub fn place(&self, dot: usize) -> Point {
        [0, 1].map(|axis| self.positions[dot][axis] * self.scale + self.offset[axis])
    }

    /// A dot's radius in pixels. Dots shrink with the view, but never grow past their full size.
    pub fn radius(&self, dot: usize) -> f64 {
        (self.network.dots[dot].radius * (1.3 * self.scale).min(1.0)).max(2.0)
    }

    /// The dot at a pixel, or else the line.
    pub fn hit(&self, at: Point) -> Option<Hit> {
        let to_dot = |dot| distance(at, self.place(dot)) - self.radius(dot);
        if let Some(dot) = nearest_in_reach((0..self.positions.len()).map(to_dot)) {
            return Some(Hit::Dot(dot));
        }
        let to_line = |line: &Line| distance_to_line(at, line.ends.map(|dot| self.place(dot)));
        nearest_in_reach(self.network.lines.iter().map(to_line)).map(Hit::Line)
    }
}

/// Whether the window is so narrow that the frame is no wider than it is tall.
fn is_narrow() -> bool {
    window().inner_width().ok().and_then(|width| width.as_f64()).is_some_and(|width| width < 600.0)
}

/// The index of the least distance, if that is within reach.
fn nearest_in_reach(distances: impl Iterator<Item = f64>) -> Option<usize> {
    let in_reach = distances.enumerate().filter(|&(_, distance)| distance < REACH);
    in_reach.min_by(|(_, a), (_, b)| a.total_cmp(b)).map(|(index, _)| index)
}

/// The way from one point to another.
pub fn displacement(from: Point, to: Point) -> Point {
    [to[0] - from[0], to[1] - from[1]]
}

/// How far apart two points are.
pub fn distance(from: Point, to: Point) -> f64 {
    let [dx, dy] = displacement(from, to);
    dx.hypot(dy)
}

fn distance_to_line(point: Point, [start, end]: [Point; 2]) -> f64 {
    let [dx, dy] = displacement(start, end);
    let [x, y] = displacement(start, point);
    // The nearest point of the line is this share of the way along it.
    let along = ((x * dx + y * dy) / (dx * dx + dy * dy).max(1e-9)).clamp(0.0, 1.0);
    distance([x, y], [along * dx, along * dy])
}
