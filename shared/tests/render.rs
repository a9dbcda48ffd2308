//! Alignments and matrices as text.

use paronym_core::{Comparison, Scoring, ScoringSettings, Units, render};

fn compare(a: &str, b: &str, units: Units, settings: ScoringSettings) -> Comparison {
    let scoring = Scoring::new(&settings).expect("scoring").in_units(units);
    Comparison::new(units.split(a), units.split(b), &scoring).expect("comparison")
}

#[test]
fn columns_line_up_whatever_their_width() {
    let rows = [
        vec![Some("t͡ʃʰ"), Some("ɑ̃"), None, Some("水"), Some(" ")],
        vec![Some("k"), Some("aː"), Some("n"), None, Some("\n")],
    ];
    assert_eq!(render::text(&rows), "t͡ʃʰ ɑ̃  - 水 ␣\nk   aː n -  ␊\n");
}

#[test]
fn latex_takes_no_segment_for_a_command() {
    let rows = [vec![Some("_"), Some("ʃ"), None], vec![Some("["), Some("\\"), Some("&")]];
    let expected = "\\begin{tabular}{ccc}\n  \\_ & ʃ & -- \\\\\n  \
                    {[} & \\textbackslash{} & \\& \\\\\n\\end{tabular}\n";
    assert_eq!(render::latex(&rows), expected);
}

#[test]
fn the_matrix_is_saved_with_its_labels_as_text() {
    let comparison = compare("a=", "a", Units::Chars, Default::default());
    assert_eq!(render::matrix_csv(&comparison), ",,a\r\n,0,-1\r\na,-1,1\r\n\"'=\",-2,0\r\n");
}

#[test]
fn the_matrix_shows_arrows_and_the_path() {
    let comparison = compare("at", "pat", Units::Ipa, Default::default());
    let expected = [
        "           p    a    t",
        "    [0] [←-1] ←-2  ←-3",
        "a  ↑-1   ↖-1  [↖0] ←-1",
        "t  ↑-2  ↖↑-2  ↑-1  [↖1]",
    ];
    let drawn = render::matrix_text(&comparison, &comparison.best());
    assert_eq!(drawn.lines().collect::<Vec<_>>(), expected);
}

#[test]
fn the_matrix_marks_forbidden_steps() {
    let comparison = compare(
        "+",
        "a",
        Units::Chars,
        ScoringSettings { secondary: Some(true), ..Default::default() },
    );
    let drawn = render::matrix_text(&comparison, &comparison.best());
    assert_eq!((drawn.matches('×').count(), drawn.ends_with("[×←↑-2]\n")), (1, true), "{drawn}");
}
