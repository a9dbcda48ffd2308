//! A network that can be panned, zoomed, dragged and clicked.

mod drawing;
mod scene;

pub use scene::{Dot, Hit, Line, Network};

use super::{actions, small_button};
use crate::save;
use leptos::{
    ev::{self, KeyboardEvent, MouseEvent, PointerEvent, WheelEvent},
    html::Div,
    prelude::*,
};
use scene::{Point, Scene};

#[derive(Clone, Copy)]
struct Grip {
    start: Point,
    on: Option<Hit>,
    has_moved: bool,
}

#[derive(Clone, Copy)]
struct Stage {
    scene: StoredValue<Scene, LocalStorage>,
    frame: NodeRef<Div>,
    is_scheduled: StoredValue<bool>,
}

impl Stage {
    /// Changes the scene now, and redraws it at most once a frame.
    fn change(self, change: impl FnOnce(&mut Scene)) {
        self.scene.update_value(change);
        if self.is_scheduled.try_update_value(|is_scheduled| std::mem::replace(is_scheduled, true))
            == Some(false)
        {
            request_animation_frame(move || self.draw());
        }
    }

    fn draw(self) {
        let Some(frame) = self.frame.try_get_untracked().flatten() else { return };
        self.is_scheduled.set_value(false);
        let is_settling = self.scene.try_update_value(|scene| {
            scene.size = [frame.client_width(), frame.client_height()].map(f64::from);
            let is_settling = scene.settle(16.0);
            frame.set_inner_html(&scene.svg());
            _ = frame.set_attribute("aria-busy", &is_settling.to_string());
            is_settling
        });
        if is_settling == Some(true) {
            self.change(|_| {});
        }
    }

    fn pointer(self, event: &MouseEvent) -> Point {
        let corner = self
            .frame
            .get_untracked()
            .map(|frame| frame.get_bounding_client_rect())
            .map_or([0.0; 2], |bounds| [bounds.left(), bounds.top()]);
        [f64::from(event.client_x()) - corner[0], f64::from(event.client_y()) - corner[1]]
    }

    /// Slides the finished picture while it is panned, which needs no redrawing.
    fn slide(self, [x, y]: Point) {
        if let Some(picture) =
            self.frame.get_untracked().and_then(|frame| frame.first_element_child())
        {
            let picture: web_sys::HtmlElement = wasm_bindgen::JsCast::unchecked_into(picture);
            web_sys::HtmlElement::style(&picture).set_css_text(&format!(
                "will-change: transform; transform: translate({x}px, {y}px)"
            ));
        }
    }

    fn zoom(self, factor: f64) {
        self.change(|scene| scene.zoom(factor, scene.size.map(|pixels| pixels / 2.0)));
    }
}

/// `name` labels the picture and its file. `more` are buttons beside its own.
pub fn network(
    name: &'static str,
    network: Network,
    on_click: Callback<Hit>,
    more: Vec<AnyView>,
) -> AnyView {
    let stage = Stage {
        scene: StoredValue::new_local(Scene::new(network)),
        frame: NodeRef::new(),
        is_scheduled: StoredValue::new(false),
    };
    let grip = StoredValue::new(None::<Grip>);
    stage.frame.on_load(move |_| stage.change(|_| {}));
    let resizing = window_event_listener(ev::resize, move |_| stage.change(|_| {}));
    on_cleanup(move || resizing.remove());

    let press = move |event: PointerEvent| {
        let start = stage.pointer(&event);
        grip.set_value(Some(Grip {
            start,
            on: stage.scene.with_value(|scene| scene.hit(start)),
            has_moved: false,
        }));
        stage
            .frame
            .get_untracked()
            .inspect(|frame| _ = frame.set_pointer_capture(event.pointer_id()));
    };
    let travel = move |event: PointerEvent| {
        let at = stage.pointer(&event);
        let Some(held) = grip.get_value() else {
            let (hit, before) = stage.scene.with_value(|scene| (scene.hit(at), scene.hovered));
            return if hit != before {
                stage.change(|scene| scene.hovered = hit)
            };
        };
        let by = [at[0] - held.start[0], at[1] - held.start[1]];
        if held.has_moved || by[0].hypot(by[1]) > 4.0 {
            grip.set_value(Some(Grip { has_moved: true, ..held }));
            if let Some(Hit::Dot(dot)) = held.on {
                stage.change(|scene| scene.drag(dot, at))
            } else {
                stage.slide(by)
            }
        }
    };
    let release = move |event: PointerEvent| {
        let at = stage.pointer(&event);
        match grip.try_update_value(Option::take).flatten() {
            Some(Grip { has_moved: false, on: Some(hit), .. }) => on_click.run(hit),
            Some(Grip { has_moved: true, on: None | Some(Hit::Line(_)), start }) => {
                stage.change(|scene| scene.pan([at[0] - start[0], at[1] - start[1]]))
            }
            _ => {}
        }
    };
    let abandon = move |_| {
        grip.set_value(None);
        stage.change(|_| {});
    };
    let wheel = move |event: WheelEvent| {
        event.prevent_default();
        stage.change(|scene| {
            scene.zoom((-event.delta_y() / 400.0).exp().clamp(0.7, 1.4), stage.pointer(&event))
        });
    };
    let key = move |event: KeyboardEvent| {
        match event.key().as_str() {
            "+" | "=" => stage.zoom(1.4),
            "-" => stage.zoom(1.0 / 1.4),
            key => {
                let steps = [
                    ("ArrowLeft", [60.0, 0.0]),
                    ("ArrowRight", [-60.0, 0.0]),
                    ("ArrowUp", [0.0, 60.0]),
                    ("ArrowDown", [0.0, -60.0]),
                ];
                let Some((_, by)) = steps.into_iter().find(|step| step.0 == key) else { return };
                stage.change(|scene| scene.pan(by));
            }
        }
        event.prevent_default();
    };
    let mut buttons = vec![
        small_button("Zoom in", move || stage.zoom(1.4)),
        small_button("Zoom out", move || stage.zoom(1.0 / 1.4)),
        small_button("Fit", move || stage.change(Scene::fit)),
        small_button("Save as SVG", move || {
            save::svg(&format!("{}.svg", name.to_lowercase()), &stage.scene.with_value(Scene::svg))
        }),
    ];
    buttons.extend(more);
    view! {
        <div node_ref=stage.frame class="network" tabindex="0" role="application" aria-busy="true"
            aria-label=format!("{name}. The arrow keys pan, and plus and minus zoom. A table below lists the same.")
            on:pointerdown=press on:pointermove=travel on:pointerup=release on:pointercancel=abandon on:wheel=wheel on:keydown=key />
        {actions(buttons)}
    }
    .into_any()
}
