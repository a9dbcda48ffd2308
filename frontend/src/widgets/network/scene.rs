//! A network in the plane: its force layout, the camera on it, and what lies under the pointer.

use fjadra::{Collide, Link, ManyBody, PositionX, PositionY, Simulation, SimulationBuilder};

pub type Point = [f64; 2];

#[derive(Clone)]
pub struct Dot {
    pub label: String,
    /// In pixels.
    pub radius: f64,
    pub cluster: usize,
}

#[derive(Clone, Copy)]
pub struct Line {
    pub ends: [usize; 2],
    /// From 0 to 1.
    pub strength: f64,
}

/// Earlier dots have the first claim on room for a label.
#[derive(Clone, Default)]
pub struct Network {
    pub dots: Vec<Dot>,
    pub lines: Vec<Line>,
    /// The dot that is ringed.
    pub centre: Option<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Hit {
    Dot(usize),
    Line(usize),
}

pub struct Scene {
    pub network: Network,
    positions: Vec<Point>,
    /// Until the layout has settled.
    simulation: Option<Simulation>,
    pub size: Point,
    scale: f64,
    offset: Point,
    /// Whether the camera still frames everything by itself.
    follows: bool,
    pub hovered: Option<Hit>,
}

impl Scene {
    pub fn new(network: Network) -> Self {
        let radii: Vec<f64> = network.dots.iter().map(|dot| dot.radius).collect();
        let simulation = SimulationBuilder::default()
            .with_alpha_decay(0.04)
            .build(network.dots.iter().map(|_| fjadra::Node::default()))
            .add_force(
                "link",
                Link::new(network.lines.iter().map(|line| line.ends.into())).distance(55.0),
            )
            .add_force("charge", ManyBody::new().strength(-140.0))
            .add_force("collide", Collide::new().radius(move |dot| radii[dot] + 9.0))
            .add_force("x", PositionX::new().strength(0.05))
            .add_force("y", PositionY::new().strength(0.1));
        let positions = simulation.positions().collect();
        Self {
            network,
            positions,
            simulation: Some(simulation),
            size: [1.0; 2],
            scale: 1.0,
            offset: [0.0; 2],
            follows: true,
            hovered: None,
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
        if self.follows {
            self.fit();
        }
        self.simulation.is_some()
    }

    pub fn fit(&mut self) {
        const MARGIN: f64 = 44.0;
        let range = |axis: usize| {
            self.positions.iter().fold([f64::MAX, f64::MIN], |[low, high], at| {
                [low.min(at[axis]), high.max(at[axis])]
            })
        };
        let ranges = [range(0), range(1)];
        self.scale = [0, 1]
            .map(|axis| {
                (self.size[axis] - 2.0 * MARGIN) / (ranges[axis][1] - ranges[axis][0] + 1.0)
            })
            .into_iter()
            .fold(2.6, f64::min)
            .max(0.01);
        self.offset = [0, 1].map(|axis| {
            self.size[axis] / 2.0 - self.scale * ranges[axis][0].midpoint(ranges[axis][1])
        });
        self.follows = true;
    }

    pub fn pan(&mut self, by: Point) {
        (self.offset, self.follows) = ([0, 1].map(|axis| self.offset[axis] + by[axis]), false);
    }

    pub fn zoom(&mut self, factor: f64, about: Point) {
        let factor = (self.scale * factor).clamp(0.05, 30.0) / self.scale;
        self.scale *= factor;
        (self.offset, self.follows) =
            ([0, 1].map(|axis| about[axis] + (self.offset[axis] - about[axis]) * factor), false);
    }

    /// The dot stays where it is put, so the layout stops.
    pub fn drag(&mut self, dot: usize, to: Point) {
        (self.simulation, self.follows) = (None, false);
        self.positions[dot] = [0, 1].map(|axis| (to[axis] - self.offset[axis]) / self.scale);
    }

    /// In pixels.
    pub fn place(&self, dot: usize) -> Point {
        [0, 1].map(|axis| self.positions[dot][axis] * self.scale + self.offset[axis])
    }

    /// Dots shrink with the view so as not to overlap, but never grow past their own size.
    pub fn radius(&self, dot: usize) -> f64 {
        (self.network.dots[dot].radius * (1.3 * self.scale).min(1.0)).max(2.0)
    }

    pub fn hit(&self, at: Point) -> Option<Hit> {
        let nearest = |count: usize, distance: &dyn Fn(usize) -> f64| {
            (0..count)
                .map(|index| (distance(index), index))
                .filter(|&(distance, _)| distance < 4.0)
                .min_by(|a, b| a.0.total_cmp(&b.0))
                .map(|(_, index)| index)
        };
        let from = |[x, y]: Point| (x - at[0]).hypot(y - at[1]);
        let from_line = |line: usize| {
            let [[x, y], end] = self.network.lines[line].ends.map(|dot| self.place(dot));
            let (dx, dy) = (end[0] - x, end[1] - y);
            let along = (((at[0] - x) * dx + (at[1] - y) * dy) / (dx * dx + dy * dy).max(1e-9))
                .clamp(0.0, 1.0);
            from([x + along * dx, y + along * dy])
        };
        let dot = nearest(self.positions.len(), &|dot| from(self.place(dot)) - self.radius(dot));
        dot.map(Hit::Dot).or_else(|| nearest(self.network.lines.len(), &from_line).map(Hit::Line))
    }
}
