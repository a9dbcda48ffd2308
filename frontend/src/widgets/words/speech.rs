//! Speaks a word with the browser's own voices.

use super::{notation::is_ipa, word::Word};
use crate::{server::Session, widgets::controls::SmallButton};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{SpeechSynthesis, SpeechSynthesisUtterance, SpeechSynthesisVoice};

/// A button that speaks a spelling. It is shown only if there is a local voice for its language.
#[component]
pub fn SpeakButton(
    /// The word to speak.
    word: Word,
) -> impl IntoView {
    let session = Session::current();

    // Browsers find their voices some time after the page has loaded.
    let voices_changed = Trigger::new();
    if let Some(synthesiser) = synthesiser() {
        let listener = Closure::<dyn Fn()>::new(move || voices_changed.notify()).into_js_value();
        synthesiser.set_onvoiceschanged(Some(listener.unchecked_ref()));
    }

    move || {
        voices_changed.track();
        let spelling = word.sounds.get().map(|sounds| sounds.text).filter(|text| !is_ipa(text))?;
        let language = session.corpus(&word.corpus.get())?.language?;
        let voice = local_voice(&language)?;
        Some(view! { <SmallButton label="Speak" on_click=move || speak(&spelling, &voice) /> })
    }
}

fn synthesiser() -> Option<SpeechSynthesis> {
    window().speech_synthesis().ok().filter(|synthesiser| !synthesiser.is_undefined())
}

/// A voice on this device. Any other would send the word to its maker.
fn local_voice(language: &str) -> Option<SpeechSynthesisVoice> {
    let voices = synthesiser()?.get_voices();
    voices
        .iter()
        .map(SpeechSynthesisVoice::unchecked_from_js)
        .find(|voice| voice.local_service() && voice.lang().starts_with(language))
}

fn speak(spelling: &str, voice: &SpeechSynthesisVoice) {
    let Some(synthesiser) = synthesiser() else { return };
    let Ok(utterance) = SpeechSynthesisUtterance::new_with_text(spelling) else { return };
    utterance.set_voice(Some(voice));
    synthesiser.speak(&utterance);
}
