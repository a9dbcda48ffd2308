//! Grouping by distance, and what follows from cognate sets.

use paronym_core::cognates::{
    Distances, Form, Tree, bcubed, correspondences, group, language_distances,
};

/// Forms with no segments, from their languages and concepts.
fn forms(places: &[[usize; 2]]) -> Vec<Form> {
    let form = |&[language, concept]: &[usize; 2]| Form { language, concept, segments: Vec::new() };
    places.iter().map(form).collect()
}

/// Average linkage as it is defined: join the nearest two sets, and start again.
fn group_naively(distances: &Distances, threshold: f64) -> Vec<usize> {
    let mut sets: Vec<Vec<usize>> = (0..distances.len()).map(|form| vec![form]).collect();
    loop {
        let mean = |[a, b]: [usize; 2]| {
            let to_set = |&x: &usize| sets[b].iter().map(|&y| distances.get(x, y)).sum::<f64>();
            sets[a].iter().map(to_set).sum::<f64>() / (sets[a].len() * sets[b].len()) as f64
        };
        let pairs = (0..sets.len()).flat_map(|b| (0..b).map(move |a| [a, b]));
        let nearest = pairs.min_by(|&x, &y| mean(x).total_cmp(&mean(y)));
        let Some([a, b]) = nearest.filter(|&pair| mean(pair) <= threshold + 1e-9) else { break };
        let absorbed = sets.remove(b);
        sets[a].extend(absorbed);
    }
    let set_of = |form| sets.iter().position(|set| set.contains(&form));
    (0..distances.len()).filter_map(set_of).collect()
}

#[test]
fn grouping_is_average_linkage() {
    for seed in 0..200 {
        let mut random = fastrand::Rng::with_seed(seed);
        // No two distances are equal, since a tie may be broken either way.
        let mut steps: Vec<u8> = (0..=255).collect();
        random.shuffle(&mut steps);
        let size = random.usize(..12);
        let distances = Distances::from_fn(size, |a, b| f64::from(steps[a * 12 + b]) / 255.0);
        assert_eq!(group(&distances, 0.4), group_naively(&distances, 0.4), "seed {seed}");
    }
}

#[test]
fn a_higher_threshold_only_joins_sets_even_among_ties() {
    let mut random = fastrand::Rng::with_seed(1);
    let distances = Distances::from_fn(40, |_, _| f64::from(random.u8(1..5)) / 4.0);
    let mut finer = group(&distances, 0.0);
    assert_eq!(finer, (0..40).collect::<Vec<_>>());

    for step in 1..=20 {
        let coarser = group(&distances, f64::from(step) / 20.0);
        for (a, b) in (0..40).flat_map(|a| (0..a).map(move |b| (a, b))) {
            assert!(finer[a] != finer[b] || coarser[a] == coarser[b]);
        }
        finer = coarser;
    }
    assert_eq!(finer, [0; 40]);
}

#[test]
fn distances_survive_json_and_a_wrong_size_is_refused() {
    let distances = Distances::from_fn(3, |a, b| (a + b) as f64 * 0.4);
    let json = serde_json::to_string(&distances).unwrap();
    assert_eq!(json, r#"{"size":3,"steps":[102,204,255]}"#);
    assert_eq!(serde_json::from_str::<Distances>(&json).unwrap(), distances);
    assert!(serde_json::from_str::<Distances>(r#"{"size":4,"steps":[1,2,3]}"#).is_err());
}

#[test]
fn languages_are_compared_on_their_common_concepts() {
    // Language 0 has synonyms for concept 0. 1 and 2 share no concept, and 3 has no form.
    let forms = forms(&[[0, 0], [0, 0], [1, 0], [0, 1], [1, 1], [0, 2], [2, 2]]);
    let distances = language_distances(&forms, &[0, 1, 1, 2, 3, 4, 4], 4);
    assert_eq!(distances.rows[0], [0.0, 0.5, 0.0, 1.0]);
    assert_eq!(distances.rows[1], [0.5, 0.0, 0.5, 1.0]);
    assert_eq!(distances.rows[3], [1.0, 1.0, 1.0, 0.0]);
    assert_eq!(distances.common_concepts[1], [2, 2, 0, 0]);
}

/// The nodes from a language up to the root.
fn lineage(tree: &Tree, language: usize) -> Vec<usize> {
    let leaf = tree.nodes.iter().position(|node| node.language == Some(language));
    std::iter::successors(leaf, |&node| tree.nodes[node].parent).collect()
}

#[test]
fn a_tree_restores_additive_distances_and_is_rooted_halfway() {
    let table = [
        [0.0, 5.0, 9.0, 9.0, 8.0],
        [5.0, 0.0, 10.0, 10.0, 9.0],
        [9.0, 10.0, 0.0, 8.0, 7.0],
        [9.0, 10.0, 8.0, 0.0, 3.0],
        [8.0, 9.0, 7.0, 3.0, 0.0],
    ];
    let tree = Tree::new(&table.map(Vec::from));
    let climb = |from: usize, shared: &[usize]| -> f64 {
        let own = lineage(&tree, from).into_iter().filter(|node| !shared.contains(node));
        own.map(|node| tree.nodes[node].length).sum()
    };

    for (a, row) in table.iter().enumerate() {
        for (b, distance) in row.iter().enumerate() {
            let path = climb(a, &lineage(&tree, b)) + climb(b, &lineage(&tree, a));
            assert!((path - distance).abs() < 1e-9, "{a} to {b} is {path}");
        }
    }
    let height = (0..5).map(|language| climb(language, &[])).fold(0.0, f64::max);
    assert!((height - 5.0).abs() < 1e-9);
}

#[test]
fn any_table_gives_a_binary_tree_with_no_negative_branch() {
    for seed in 0..200 {
        let mut random = fastrand::Rng::with_seed(seed);
        let size = random.usize(..9);
        let top = random.u8(..4);
        let cells = Distances::from_fn(size, |_, _| f64::from(random.u8(..=top)) / 3.0);
        let row = |a| (0..size).map(|b| cells.get(a, b)).collect();
        let tree = Tree::new(&(0..size).map(row).collect::<Vec<_>>());

        assert_eq!(tree.nodes.len(), (2 * size).saturating_sub(1), "seed {seed}");
        assert!((0..size).all(|language| lineage(&tree, language).last() == Some(&0)));
        for node in &tree.nodes {
            assert!(node.length >= 0.0, "seed {seed}");
            assert_eq!(node.children.len(), if node.language.is_some() { 0 } else { 2 });
        }
    }
}

#[test]
fn correspondences_count_sets_and_name_their_forms() {
    let forms = forms(&[[0, 0], [1, 0], [1, 0], [0, 1], [1, 1], [2, 1]]);
    let rows = ["t a t", "s a s", "s a -", "t + u -", "s - u -", "t - u m"];
    let cell = |segment: &str| (segment != "-").then(|| segment.to_owned());
    let alignments = rows.map(|row| row.split(' ').map(cell).collect());
    let found = correspondences(&forms, &[0, 0, 0, 1, 1, 1], &alignments, [0, 1]);

    let listed: Vec<_> =
        found.iter().map(|one| (one.sounds.each_ref().map(Option::as_deref), one.sets)).collect();
    let expected = [
        ([Some("t"), Some("s")], 2),
        ([Some("a"), Some("a")], 1),
        ([Some("t"), None], 1),
        ([Some("u"), Some("u")], 1),
    ];
    assert_eq!(listed, expected);
    assert_eq!(found[0].forms, [[0, 1], [0, 2], [3, 4]]);
}

#[test]
fn bcubed_counts_loans_and_synonyms_as_lingpy_does() {
    let forms = forms(&[[0, 0], [0, 0], [1, 0], [2, 0], [3, 0], [0, 1], [1, 1], [2, 1]]);
    let scores = bcubed(&forms, &[1, 1, 1, -1, -1, 2, 2, 3], &[1, 2, 2, 2, 3, 4, 4, 4]);
    // LingPy 2.6 gives these.
    assert!((scores.precision - 2.0 / 3.0).abs() < 1e-12);
    assert!((scores.recall - 5.0 / 7.0).abs() < 1e-12);
    assert!((scores.f_score - 20.0 / 29.0).abs() < 1e-12);
}
