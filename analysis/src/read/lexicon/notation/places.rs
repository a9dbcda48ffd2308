//! Kaldi marks each sound's place in its word, as in `k_B æ_I t_E`.

/// A sound without that mark.
pub fn without_place(token: &str) -> &str {
    ["_B", "_I", "_E", "_S"].iter().find_map(|place| token.strip_suffix(place)).unwrap_or(token)
}
