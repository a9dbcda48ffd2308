//! Shows a scene in an element, and moves it as the pointer and the keys ask.

use super::{
    drawing::draw,
    scene::{Hit, Network, Point, Scene, displacement, distance},
};
use leptos::{
    ev::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent},
    html::Div,
    prelude::*,
};
use paronym_core::markup::Markup;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// The time given to the layout in each frame.
const LAYOUT_MILLISECONDS: f64 = 16.0;
/// A press that moves no further than this many pixels is a click.
const CLICK_SLACK: f64 = 4.0;
/// How far an arrow key pans, in pixels.
const PAN_STEP: f64 = 60.0;
const ZOOM_STEP: f64 = 1.4;

/// A press of the pointer that has not been released.
#[derive(Clone, Copy)]
struct Press {
    start: Point,
    target: Option<Hit>,
    is_drag: bool,
}

/// A scene and the element that shows it.
#[derive(Clone, Copy)]
pub struct Viewport {
    /// The element to draw in.
    pub frame: NodeRef<Div>,
    scene: StoredValue<Scene, LocalStorage>,
    press: StoredValue<Option<Press>>,
    is_redraw_due: StoredValue<bool>,
}

impl Viewport {
    /// Starts to lay out a network. Nothing is drawn until [`Self::redraw`].
    pub fn new(network: Network) -> Self {
        Self {
            frame: NodeRef::new(),
            scene: StoredValue::new_local(Scene::new(network)),
            press: StoredValue::new(None),
            is_redraw_due: StoredValue::new(false),
        }
    }

    /// The picture as it is now.
    pub fn svg(self) -> Markup {
        self.scene.with_value(draw)
    }

    /// Draws the scene in the next animation frame, however often it is called before then.
    pub fn redraw(self) {
        if self.is_redraw_due.try_get_value() == Some(false) {
            self.is_redraw_due.set_value(true);
            request_animation_frame(move || self.draw_now());
        }
    }

    fn draw_now(self) {
        let Some(frame) = self.frame.try_get_untracked().flatten() else { return };
        self.is_redraw_due.set_value(false);

        let is_settling = self.scene.try_update_value(|scene| {
            scene.size = [frame.client_width(), frame.client_height()].map(f64::from);
            scene.settle(LAYOUT_MILLISECONDS)
        });
        let Some(is_settling) = is_settling else { return };

        frame.set_inner_html(self.svg().as_str());
        _ = frame.set_attribute("aria-busy", &is_settling.to_string());
        if is_settling {
            self.redraw();
        }
    }

    fn change(self, change: impl FnOnce(&mut Scene)) {
        self.scene.update_value(change);
        self.redraw();
    }

    /// Brings the whole network into view.
    pub fn fit(self) {
        self.change(Scene::fit);
    }

    /// Magnifies by one step.
    pub fn zoom_in(self) {
        self.zoom_on_middle(ZOOM_STEP);
    }

    /// Shrinks by one step.
    pub fn zoom_out(self) {
        self.zoom_on_middle(1.0 / ZOOM_STEP);
    }

    fn zoom_on_middle(self, factor: f64) {
        self.change(|scene| scene.zoom(factor, scene.size.map(|pixels| pixels / 2.0)));
    }

    fn pan(self, by: Point) {
        self.change(|scene| scene.pan(by));
    }

    /// Begins a click or a drag.
    pub fn pointer_down(self, event: &PointerEvent) {
        let start = self.pointer(event);
        let target = self.scene.with_value(|scene| scene.hit(start));
        self.press.set_value(Some(Press { start, target, is_drag: false }));
        if let Some(frame) = self.frame.get_untracked() {
            _ = frame.set_pointer_capture(event.pointer_id());
        }
    }

    /// Drags a dot or the whole picture, or highlights what is under the pointer.
    pub fn pointer_move(self, event: &PointerEvent) {
        let at = self.pointer(event);
        let Some(press) = self.press.get_value() else { return self.hover(at) };
        if !press.is_drag && distance(press.start, at) <= CLICK_SLACK {
            return;
        }

        self.press.set_value(Some(Press { is_drag: true, ..press }));
        match press.target {
            Some(Hit::Dot(dot)) => self.change(|scene| scene.drag(dot, at)),
            _ => self.slide(displacement(press.start, at)),
        }
    }

    /// Ends a press. Gives what was clicked, if it was a click.
    pub fn pointer_up(self, event: &PointerEvent) -> Option<Hit> {
        let press = self.press.try_update_value(Option::take)??;
        if !press.is_drag {
            return press.target;
        }
        if !matches!(press.target, Some(Hit::Dot(_))) {
            self.pan(displacement(press.start, self.pointer(event)));
        }
        None
    }

    /// Abandons a press.
    pub fn pointer_cancel(self) {
        self.press.set_value(None);
        self.redraw();
    }

    /// Zooms about the pointer.
    pub fn wheel(self, event: &WheelEvent) {
        event.prevent_default();
        let factor = (-event.delta_y() / 400.0).exp().clamp(0.7, ZOOM_STEP);
        let about = self.pointer(event);
        self.change(|scene| scene.zoom(factor, about));
    }

    /// Pans by the arrow keys, and zooms by plus and minus.
    pub fn key_down(self, event: &KeyboardEvent) {
        match event.key().as_str() {
            "+" | "=" => self.zoom_in(),
            "-" => self.zoom_out(),
            "ArrowLeft" => self.pan([PAN_STEP, 0.0]),
            "ArrowRight" => self.pan([-PAN_STEP, 0.0]),
            "ArrowUp" => self.pan([0.0, PAN_STEP]),
            "ArrowDown" => self.pan([0.0, -PAN_STEP]),
            _ => return,
        }
        event.prevent_default();
    }

    fn hover(self, at: Point) {
        let hit = self.scene.with_value(|scene| scene.hit(at));
        if self.scene.with_value(|scene| scene.hovered != hit) {
            self.change(|scene| scene.hovered = hit);
        }
    }

    /// Where the pointer is within the frame.
    fn pointer(self, event: &MouseEvent) -> Point {
        let bounds = self.frame.get_untracked().map(|frame| frame.get_bounding_client_rect());
        let corner = bounds.map_or([0.0; 2], |bounds| [bounds.left(), bounds.top()]);
        displacement(corner, [event.client_x(), event.client_y()].map(f64::from))
    }

    /// Shifts the finished picture while it is dragged, which needs no redrawing.
    fn slide(self, [x, y]: Point) {
        let picture = self.frame.get_untracked().and_then(|frame| frame.first_element_child());
        let Some(picture) = picture else { return };
        let style = format!("will-change: transform; transform: translate({x}px, {y}px)");
        HtmlElement::style(picture.unchecked_ref()).set_css_text(&style);
    }
}
