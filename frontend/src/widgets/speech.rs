use super::small_button;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{SpeechSynthesisUtterance, SpeechSynthesisVoice};

/// Only a voice on this device will do, since any other sends the word to its maker.
fn local_voice(language: &str) -> Option<SpeechSynthesisVoice> {
    let voices = js_sys::Reflect::has(&window(), &"speechSynthesis".into())
        .ok()?
        .then(|| window().speech_synthesis().ok())??
        .get_voices();
    voices
        .iter()
        .map(SpeechSynthesisVoice::unchecked_from_js)
        .find(|voice| voice.local_service() && voice.lang().starts_with(language))
}

/// A button that speaks a spelling, shown where the browser has a local voice for its language.
pub fn speak_button(
    spelling_and_language: impl Fn() -> Option<(String, String)> + Send + Sync + 'static,
) -> AnyView {
    // Browsers find their voices some time after the page has loaded.
    let voices_changed = Trigger::new();
    if let Some(speech) = window().speech_synthesis().ok().filter(|speech| !speech.is_undefined()) {
        let listener = Closure::<dyn Fn()>::new(move || voices_changed.notify()).into_js_value();
        speech.set_onvoiceschanged(Some(listener.unchecked_ref()));
    }
    let button = move || {
        voices_changed.track();
        let (spelling, language) = spelling_and_language()?;
        let voice = local_voice(&language)?;
        Some(small_button("Speak", move || {
            if let (Ok(speech), Ok(utterance)) =
                (window().speech_synthesis(), SpeechSynthesisUtterance::new_with_text(&spelling))
            {
                utterance.set_voice(Some(&voice));
                speech.speak(&utterance);
            }
        }))
    };
    button.into_any()
}
